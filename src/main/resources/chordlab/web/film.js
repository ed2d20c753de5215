// The frames that the model has sent, indexed so that any moment can be looked up. A frame holds
// what has changed; chordlab.view.Film writes them. Nodes appear by their numbers.
"use strict";

/**
 * @typedef {{id: string, label: string, turn: number, outside: boolean}} Name
 * @typedef {{nodes: number[], hosts: number[], turns: number[], states: string, sides: number[],
 *   oneWay: boolean}} Layout
 * @typedef {{node: number, truth?: number}} Entry
 * @typedef {{key: string, value: string, owned: boolean, stale: boolean}} Copy
 * @typedef {{predecessor: Entry, successors: Entry[], copies: Copy[], held: number,
 *   others: Record<string, number[]>, fingers: {low: number, high: number, entry: Entry}[]}} Card
 * @typedef {{group: string, leads: boolean, next: number, span: number[], status: string}} Badge
 * @typedef {{kind: string, text: string, trip: number, loud: boolean, from: number, to: number,
 *   key: string, turn: number}} Beat
 * @typedef {{tick: number[], nodes?: Name[], types?: [string, string][], messages?: number[],
 *   layout?: Layout[], cards?: [number, Card][], beats?: Beat[], outcomes?: [string, number][],
 *   cues?: [string, string][], ideal?: boolean[], badges?: [number, Badge?][],
 *   ringTypes?: number[], sampled?: boolean[]}} Frame
 * @typedef {{name: string, label: string, help: string, value: string, choices: string[],
 *   owners: string[], present: string, isLive: boolean}} Field
 * @typedef {{title: string, bits: number, isRing: boolean, hasExtensions: boolean, head: number,
 *   epoch?: number, full?: boolean, end?: number, clients?: boolean,
 *   lessons?: [string, string][], parameters?: Field[], first?: number, shown?: number,
 *   trip?: number, caption?: string}} About
 * @typedef {{about: About, frames: Frame[]}} Reel
 */

/**
 * @template T
 * @typedef {{frame: number, tick: number, value: T}} Stamped
 */

/**
 * How many items at the start of a list pass a test that all others fail.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} passes
 */
function countWhile(items, passes) {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * The values that something took, in order.
 * @template T
 */
class Track {
  /** @type {Stamped<T>[]} */
  items = [];

  /** @param {number} frame */
  count(frame) {
    return countWhile(this.items, (item) => item.frame <= frame);
  }

  /**
   * @param {number} frame
   * @returns {T | undefined}
   */
  at(frame) {
    return this.items[this.count(frame) - 1]?.value;
  }

  /**
   * The last few up to a frame.
   * @param {number} frame
   * @param {number} [most]
   */
  upTo(frame, most = Infinity) {
    const end = this.count(frame);
    return this.items.slice(Math.max(0, end - most), end);
  }
}

class Film {
  /** @type {number[]} */
  ticks = [];
  /** @type {Name[]} */
  names = [];
  /** @type {[string, string][]} the purpose and the name of each type of message */
  types = [];
  /** @type {Track<number[]>} type, sender, receiver and delay, again and again; -1 if it is lost */
  messages = new Track();
  /** @type {Set<number>} the types that are not the store's */
  ringTypes = new Set();
  /** @type {Track<boolean>} the frames that lack some of the store's messages */
  sampled = new Track();
  longestDelay = 1;
  /** @type {Track<Badge | undefined>[]} */
  badges = [];
  hasGroups = false;
  /** @type {Track<Layout>} */
  layouts = new Track();
  /** @type {Track<Card>[]} */
  cards = [];
  /** @type {Track<boolean>} */
  ideal = new Track();
  /** @type {Track<Beat>} */
  beats = new Track();
  /** @type {Map<number, Track<Beat>>} */
  trips = new Map();
  /** @type {Track<[string, number]>} outcome and hops */
  outcomes = new Track();
  /** @type {Track<string>} */
  narration = new Track();
  /** @type {Track<[string, string]>} what the lesson asks to be shown */
  hints = new Track();

  /** @param {Reel} reel */
  constructor(reel) {
    this.about = reel.about;
    this.extend(reel);
  }

  /** @param {Reel} reel */
  extend(reel) {
    Object.assign(this.about, reel.about);
    reel.frames.forEach((frame) => this.add(frame));
  }

  /** @param {Frame} frame */
  add(frame) {
    const stamp = { frame: this.ticks.length, tick: frame.tick[0] };
    /** @type {<T>(track: Track<T>, value: T) => void} */
    const put = (track, value) => void track.items.push({ ...stamp, value });
    this.ticks.push(stamp.tick);
    for (const name of frame.nodes ?? []) {
      this.names.push(name);
      this.cards.push(new Track());
      this.badges.push(new Track());
    }
    this.types.push(...(frame.types ?? []));
    if (frame.messages) {
      put(this.messages, frame.messages);
      this.longestDelay = Math.max(
        this.longestDelay,
        ...frame.messages.filter((_, i) => i % 4 === 3),
      );
    }
    frame.layout?.forEach((layout) => put(this.layouts, layout));
    frame.cards?.forEach(([node, card]) => put(this.cards[node], card));
    frame.badges?.forEach(([node, badge]) => put(this.badges[node], badge));
    this.hasGroups ||= frame.badges !== undefined;
    frame.ringTypes?.forEach((type) => this.ringTypes.add(type));
    frame.sampled?.forEach((sampled) => put(this.sampled, sampled));
    frame.ideal?.forEach((ideal) => put(this.ideal, ideal));
    frame.outcomes?.forEach((outcome) => put(this.outcomes, outcome));
    frame.cues?.forEach((cue) =>
      cue[0] === "say" ? put(this.narration, cue[1]) : put(this.hints, cue),
    );
    for (const beat of frame.beats ?? []) {
      put(this.beats, beat);
      if (beat.trip > 0) {
        const trip = this.trips.get(beat.trip) ?? new Track();
        this.trips.set(beat.trip, trip);
        put(trip, beat);
      }
    }
  }

  /**
   * The last frame of a tick, or before it.
   * @param {number} tick
   */
  frameAt(tick) {
    return countWhile(this.ticks, (other) => other <= tick) - 1;
  }

  /** @param {number} frame */
  layoutAt(frame) {
    return this.layouts.at(frame) ?? this.layouts.items[0].value;
  }

  /**
   * The messages of a frame, each as type, sender, receiver and delay.
   * @param {number[]} messages
   */
  static letters(messages) {
    return Array.from({ length: messages.length / 4 }, (_, i) => messages.slice(4 * i, 4 * i + 4));
  }

  /**
   * The places in a layout of its members.
   * @param {Layout} layout
   */
  static members(layout) {
    return layout.nodes.map((_, i) => i).filter((i) => Film.state(layout, i) === "m");
  }

  /**
   * The nodes in a member's tables that are no successor, predecessor or finger.
   * @param {Card | undefined} card
   */
  static others(card) {
    return [...new Set(Object.values(card?.others ?? {}).flat())];
  }

  /**
   * m for a member, j for a node that is joining, g for one that has gone.
   * @param {Layout} layout
   * @param {number} place
   */
  static state(layout, place) {
    return layout.states.charAt(place).toLowerCase();
  }

  /**
   * A, B and so on, for sides and for a few hosts.
   * @param {number} number
   */
  static letter(number) {
    return number < 26 ? String.fromCharCode(65 + number) : String(number);
  }
}
