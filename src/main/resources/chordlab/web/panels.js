// The panels that tell in words what happened, what a node knows, and how a lookup went.
"use strict";

const MOST_EVENTS = 40;

class Panels {
  events = new Change();
  node = new Change();
  lookup = new Change();

  /**
   * @param {Film} film
   * @param {(trip: number) => void} choose
   */
  constructor(film, choose) {
    this.film = film;
    this.choose = choose;
  }

  /**
   * Of the lookups that nobody asked for by hand, only the ends are listed.
   * @param {number} first the frame from which on events are shown
   * @param {number} frame
   * @param {Stamped<Beat>[]} more
   */
  showEvents(first, frame, more) {
    if (!this.events.in(first, this.film.beats.count(frame), more.length)) {
      return;
    }
    const rows = this.film.beats
      .upTo(frame, 20 * MOST_EVENTS)
      .filter((beat) => beat.frame >= first && (beat.value.loud || Traffic.isEnd(beat.value)))
      .slice(-MOST_EVENTS)
      .concat(more)
      .sort((a, b) => a.frame - b.frame)
      .map((beat) => this.row(beat, beat.value.trip > 0));
    const panel = byId("events");
    panel.replaceChildren(...rows);
    panel.scrollTop = panel.scrollHeight;
  }

  /**
   * @param {Stamped<Beat>} beat
   * @param {boolean} opens whether a click shows its lookup
   */
  row({ tick, value }, opens) {
    const quiet = opens && !value.loud && ["CORRECT", "DONE"].includes(value.kind);
    const isBrief = opens && !value.loud && value.text.startsWith("Key ");
    const words = isBrief ? `A lookup of ${value.key} is ${value.kind.toLowerCase()}.` : value.text;
    const text = make("span", quiet ? "quiet" : value.kind, words);
    const row = make(opens ? "button" : "div", "event", make("time", "", `t=${tick}`), text);
    if (opens) {
      // A click would be lost when the list is renewed between press and release.
      row.onpointerdown = () => this.choose(value.trip);
      row.onclick = () => this.choose(value.trip);
    }
    return row;
  }

  /**
   * @param {number} trip
   * @param {number} frame
   */
  showLookup(trip, frame) {
    const beats = this.film.trips.get(trip)?.upTo(frame) ?? [];
    if (this.lookup.in(trip, beats.length)) {
      const rows = beats.map((beat) => this.row(beat, false));
      const hint = make(
        "p",
        "hint",
        "Click a lookup among the events, or its diamond on the ring.",
      );
      byId("lookup").replaceChildren(...(rows.length > 0 ? rows : [hint]));
    }
  }

  /**
   * @param {number} node
   * @param {number} frame
   */
  showNode(node, frame) {
    const layout = this.film.layoutAt(frame);
    const state = Film.state(layout, layout.nodes.indexOf(node));
    const card = this.film.cards[node]?.at(frame);
    const badge = this.film.badges[node]?.at(frame);
    if (!this.node.in(node, layout, card, badge)) {
      return;
    }
    if (node < 0) {
      byId("node").replaceChildren(make("p", "hint", "Click a node on the ring."));
      return;
    }
    const name = `Node ${this.film.names[node].id}`;
    if (state === "m" && card) {
      const members = Film.members(layout).map((place) => layout.nodes[place]);
      const before = this.film.names[members.at(members.indexOf(node) - 1) ?? node].id;
      const arc = `${BigInt.asUintN(this.film.about.bits, BigInt(before) + 1n)} to ${this.film.names[node].id}`;
      const owner = this.film.about.isRing ? `${name} owns ${arc}` : name;
      const title = this.film.hasGroups ? `${name}: ${badge?.status ?? "in no group"}` : owner;
      byId("node").replaceChildren(make("h2", "", title), this.table(node, card, members));
    } else {
      byId("node").replaceChildren(
        make("h2", "", name + (state === "j" ? " is joining" : " is not a member")),
      );
    }
  }

  /**
   * @param {number} node
   * @param {Card} card
   * @param {number[]} members
   */
  table(node, card, members) {
    /** @type {(title: string, cells: (Node | string)[]) => HTMLElement} */
    const row = (title, cells) =>
      make(
        "tr",
        "",
        make("th", "", title),
        make("td", "", ...cells.flatMap((cell) => [", ", cell]).slice(1)),
      );
    const bits = this.film.about.bits;
    /** @type {(slot: number) => string} */
    const reach = (slot) => (slot < 10 ? `+${2 ** slot}` : `+2^${slot}`);
    /** @type {(slot: number) => bigint} */
    const start = (slot) =>
      BigInt.asUintN(bits, BigInt(this.film.names[node].id) + (1n << BigInt(slot)));
    const fingers = card.fingers.flatMap(({ low, high, entry }) =>
      bits <= 6
        ? Array.from({ length: high - low + 1 }, (_, i) =>
            row(`Finger ${reach(low + i)} (key ${start(low + i)})`, [this.entry(entry)]),
          )
        : [
            row(low < high ? `Fingers ${reach(low)} to ${reach(high)}` : `Finger ${reach(low)}`, [
              this.entry(entry),
            ]),
          ],
    );
    const others = Object.entries(card.others).map(([kind, nodes]) =>
      row(
        kind.charAt(0).toUpperCase() + kind.slice(1),
        nodes.map((node) => {
          const id = this.film.names[node].id;
          return members.includes(node) ? id : make("span", "stale", `${id} \u2717`);
        }),
      ),
    );
    const truths = card.successors.map((entry) => entry.truth ?? entry.node);
    const successors = card.successors.map((entry) => {
      const name = this.film.names[entry.node]?.id ?? "none";
      return truths.includes(entry.node) ? name : make("span", "stale", `${name} \u2717`);
    });
    const copies = card.copies.map((copy) => {
      const note = (copy.owned ? "" : " (copy)") + (copy.stale ? " \u2717 stale" : "");
      return make("span", copy.stale ? "stale" : "", `${copy.key}=${copy.value}${note}`);
    });
    const more = card.held > copies.length ? [`and ${card.held - copies.length} more`] : [];
    const keys = row("Keys", copies.length > 0 ? [...copies, ...more] : ["none"]);
    if (!this.film.about.isRing) {
      return make("table", "", ...(others.length > 0 ? others : [row("Knows", ["none"])]), keys);
    }
    return make(
      "table",
      "",
      row("Predecessor", [this.entry(card.predecessor)]),
      row("Successors", successors),
      ...(card.successors.some(({ truth }) => truth !== undefined)
        ? [
            row(
              "\u2026 should be",
              truths.map((truth) => this.film.names[truth].id),
            ),
          ]
        : []),
      ...fingers,
      ...others,
      keys,
    );
  }

  /** @param {Entry} entry */
  entry({ node, truth }) {
    const name = node < 0 ? "none" : this.film.names[node].id;
    return truth === undefined
      ? name
      : make("span", "stale", `${name} \u2717 should be ${this.film.names[truth].id}`);
  }
}
