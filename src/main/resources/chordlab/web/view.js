// One film on the screen: what is selected, and the drawing of each moment.
"use strict";

const TABS = ["events", "node", "lookup", "charts", "messages", "settings", "group"];
/** Beyond the lesson, the ticks for which a path stays on the ring. */
const PATH_TICKS = 45;
/** A step of up to so many ticks lists its messages, if they are no more than so many. */
const SHORT_STEP_TICKS = 30;
const MOST_LISTED = 14;

class View {
  tab = "events";
  /** A node, or -1. */
  selected = -1;
  /** A trip, or 0. */
  chosen = 0;
  /** What clicks have put into the field of nodes. */
  clicked = "";
  pen = new Pen(typed("ring", HTMLCanvasElement));
  hinted = new Change();
  stepped = new Change();
  signed = new Change();
  painted = new Change();

  /**
   * @param {Playback} playback
   * @param {Charts} charts
   */
  constructor(playback, charts) {
    this.playback = playback;
    this.charts = charts;
    this.film = playback.film;
    this.filter = new Filter(this.film.about);
    this.ring = new Ring(this.film, (node, adding) => this.select(node, adding));
    this.traffic = new Traffic(this.ring, this.pen);
    this.diagram = new Diagram(this.ring);
    this.panels = new Panels(this.film, (trip) => this.choose(trip));
    write("title", this.film.about.title);
    document.title = `${this.film.about.title} \u2013 chordlab`;
  }

  /**
   * @param {number} node
   * @param {boolean} [adding] to the nodes on which an action works
   */
  select(node, adding = false) {
    const who = typed("who", HTMLInputElement);
    const id = this.film.names[node]?.id ?? "";
    who.value = adding && who.value ? `${who.value},${id}` : id;
    this.clicked = who.value;
    this.selected = node;
    this.chosen = 0;
    if (this.tab !== "group" || !this.ring.groups.of(node)) {
      this.tab = node < 0 ? "events" : "node";
    }
  }

  /** @param {number} places clockwise from the selected node */
  selectAlong(places) {
    const nodes = this.ring.layout.nodes;
    const from = nodes.includes(this.selected)
      ? nodes.indexOf(this.selected)
      : Math.min(0, -places);
    this.select(nodes[(from + places + nodes.length) % nodes.length]);
  }

  /** @param {number} trip */
  choose(trip) {
    this.chosen = trip;
    this.selected = -1;
    this.tab = "lookup";
  }

  /** @param {MouseEvent} event */
  click(event) {
    const point = { x: event.offsetX, y: event.offsetY };
    const trip = this.traffic.tripAt(point);
    if (trip > 0) {
      this.choose(trip);
    } else {
      this.select(this.ring.nodeAt(point), event.shiftKey);
    }
  }

  /** The frame at which the present step began. */
  get firstFrame() {
    return this.playback.step === 0 ? 0 : this.playback.steps[this.playback.step].frame;
  }

  /**
   * The trip that was clicked, or else the latest that somebody asked for.
   * @param {number} frame
   */
  trip(frame) {
    const { time, end } = this.playback;
    const last = this.film.beats
      .upTo(frame, 500)
      .findLast(({ value }) => value.loud && value.trip > 0);
    if (this.chosen || !last) {
      return this.chosen;
    }
    const isRecent =
      last.frame >= this.firstFrame && (time <= end || time - last.tick < PATH_TICKS);
    return isRecent || !Traffic.isEnd(last.value) ? last.value.trip : 0;
  }

  /**
   * A lesson's choice of messages lasts; its choice of a panel, for one step.
   * @param {number} frame
   */
  followHints(frame) {
    const hints = this.film.hints.upTo(frame);
    const messages = hints.findLast(({ value }) => value[0] === "messages");
    if (this.hinted.in(messages ?? this)) {
      this.filter.choose(messages?.value[1] ?? "lookup operation membership extension");
    }
    const panel = hints.findLast(
      (hint) => hint.value[0] !== "messages" && hint.frame >= this.firstFrame,
    );
    if (this.stepped.in(this.playback.step, panel)) {
      const [tab, id] = panel?.value ?? ["events", ""];
      this.tab = tab;
      this.selected = this.film.names.findIndex((name) => name.id === id);
      this.chosen = 0;
    }
  }

  draw() {
    const { frame, flightTime } = this.playback;
    this.followHints(frame);
    this.filter.update(this.film.types);
    const trip = this.trip(frame);
    const { clientWidth, clientHeight } = byId("stage");
    if (
      this.painted.in(
        frame,
        flightTime,
        trip,
        this.selected,
        this.filter.state,
        ink("ink"),
        clientWidth,
        clientHeight,
      )
    ) {
      this.ring.update(frame, this.selected, this.pen);
      this.traffic.paintTrips(frame, trip, this.filter.purposes.has("LOOKUP"));
      this.traffic.paintMessages(frame, flightTime, this.filter);
    }
    this.showSigns(frame);
    this.showClock();
    this.showTab(frame, trip);
  }

  /**
   * @param {number} frame
   * @param {number} trip
   */
  showTab(frame, trip) {
    byId("tab-group").hidden = !this.film.hasGroups;
    if (this.tab === "group" && !this.film.hasGroups) {
      this.tab = "events";
    }
    for (const tab of TABS) {
      byId(tab).toggleAttribute("hidden", tab !== this.tab);
      byId(`tab-${tab}`).ariaSelected = String(tab === this.tab);
    }
    if (this.tab === "events") {
      this.panels.showEvents(this.firstFrame, frame, this.fewMessages(frame));
    } else if (this.tab === "node") {
      this.panels.showNode(this.selected, frame);
    } else if (this.tab === "lookup") {
      this.panels.showLookup(trip, frame);
    } else if (this.tab === "charts") {
      this.charts.show(this.film, frame);
    } else if (this.tab === "group") {
      this.diagram.show(frame, this.playback.flightTime, this.selected, this.filter);
    }
  }

  /**
   * The messages of a short step in which no lookup is told, as sentences.
   * @param {number} frame
   * @returns {Stamped<Beat>[]}
   */
  fewMessages(frame) {
    const { film, firstFrame } = this;
    const { steps, stepStart, stepEnd, time, end } = this.playback;
    const lastFrame = film.frameAt(stepEnd);
    const tellsLookup = film.beats
      .upTo(lastFrame, 9)
      .some((beat) => beat.frame >= firstFrame && beat.value.trip > 0);
    if (steps.length === 0 || time > end || stepEnd - stepStart > SHORT_STEP_TICKS || tellsLookup) {
      return [];
    }
    const sent = film.messages
      .upTo(lastFrame, SHORT_STEP_TICKS)
      .filter(({ tick }) => tick > stepStart)
      .flatMap(({ value, ...stamp }) =>
        Film.letters(value)
          .filter(([type]) => this.filter.passes(film.types[type]))
          .map(([type, from, to, delay]) => {
            const text = `${film.types[type][1]}: ${film.names[from].id} \u2192 ${film.names[to].id}${delay < 0 ? ", lost" : ""}`;
            return {
              ...stamp,
              value: { kind: "MESSAGE", text, trip: 0, loud: true, from, to, key: "", turn: 0 },
            };
          }),
      );
    return sent.length > MOST_LISTED ? [] : sent.filter((message) => message.frame <= frame);
  }

  /** @param {number} frame */
  showSigns(frame) {
    const layout = this.film.layoutAt(frame);
    const ideal = this.film.ideal.at(frame);
    if (this.signed.in(layout, ideal)) {
      const [right, wrong] = this.film.about.isRing
        ? ["Ring ideal", "Ring not ideal"]
        : ["Tables name only members", "Tables name a non-member"];
      write("ideal", ideal ? `\u2713 ${right}` : `\u2717 ${wrong}`);
      byId("ideal").className = ideal ? "sign right" : "sign stale";
      byId("split").hidden = layout.sides.length === 0;
      write("split", layout.oneWay ? "B cannot reach A" : "Network split");
      const members = Film.members(layout).length;
      write("census", members === 1 ? "1 member" : `${members} members`);
    }
  }

  showClock() {
    const { steps, step, time, mode, speed, end, isPastLesson, isLastStep, stepEnd } =
      this.playback;
    const narrated = steps.length > 0 && time <= end;
    const invitation = this.playback.goesOn
      ? "Click a node to see what it knows, or act with the buttons below."
      : (this.film.about.caption ?? "Press Play.");
    write("say", narrated ? steps[step].value : invitation);
    byId("say").classList.toggle("short", !narrated);
    byId("turning").toggleAttribute("hidden", !narrated);
    write("chapter", `Step ${step + 1} of ${steps.length}${time < stepEnd ? " \u2026" : ""}`);
    typed("previous", HTMLButtonElement).disabled = step === 0;
    typed("next", HTMLButtonElement).disabled = isPastLesson && isLastStep;
    write("play", mode === "paused" ? "Play" : "Pause");
    write("tick", `tick ${Math.floor(time)}`);
    const timeline = typed("time", HTMLInputElement);
    timeline.min = String(this.playback.start);
    timeline.max = String(this.film.about.head);
    timeline.value = String(Math.floor(time));
    const speeds = typed("speed", HTMLSelectElement);
    if (speeds.value !== String(speed) && !speeds.matches(":focus")) {
      speeds.value = String(speed);
    }
  }
}
