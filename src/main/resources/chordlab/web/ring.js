// What stands still between two ticks: nodes, their arcs, their labels and their pointers.
"use strict";

const TURN = 100000;
const HUES = ["blue", "amber", "green", "pink", "sky", "faint"];
/** Up to so many nodes, labels stand upright and list what a node holds. */
const FEW = 12;
/** Up to so many, every successor pointer is drawn. Beyond, only stale ones are. */
const SOME = 64;
/** Of an overlay that is no ring, all table entries are drawn while there are no more than this. */
const MOST_LINKS = 400;

class Ring {
  pen = new Pen(document.createElement("canvas"));
  /** @type {Map<number, number>} where each node is drawn, which keeps close ones apart */
  turns = new Map();
  /** @type {number[]} by place in the layout */
  hues = [];
  sized = new Change();
  labelled = new Change();
  painted = new Change();

  /**
   * @param {Film} film
   * @param {(node: number, adding: boolean) => void} select
   */
  constructor(film, select) {
    this.film = film;
    this.select = select;
    this.layout = film.layoutAt(0);
    this.groups = new Groups(film, 0);
  }

  /** @param {number} node */
  turnOf(node) {
    const name = this.film.names[node];
    return name.outside ? CENTRE : (this.turns.get(node) ?? name.turn);
  }

  /**
   * Where a key is drawn, so that it stays between the nodes between which it lies.
   * @param {number} turn
   */
  turnOfKey(turn) {
    const nodes = this.layout.nodes;
    const next = countWhile(nodes, (node) => this.film.names[node].turn < turn);
    const [low, high] = [next - 1, next].map((place) => {
      const laps = Math.floor(place / nodes.length);
      const node = nodes[place - laps * nodes.length];
      return { real: this.film.names[node].turn + laps, drawn: this.turnOf(node) + laps };
    });
    return low.drawn + ((high.drawn - low.drawn) * (turn - low.real)) / (high.real - low.real);
  }

  /**
   * @param {Point} point
   * @returns {number} the node that is there, or -1
   */
  nodeAt(point) {
    const distances = this.layout.nodes.map((node) => {
      const place = this.pen.point(this.turnOf(node));
      return Math.hypot(place.x - point.x, place.y - point.y);
    });
    const least = Math.min(...distances);
    return least < 1.2 * this.pen.unit ? this.layout.nodes[distances.indexOf(least)] : -1;
  }

  /**
   * @param {number} frame
   * @param {number} selected a node, or -1
   * @param {Pen} front which is kept at the same size
   */
  update(frame, selected, front) {
    const { clientWidth, clientHeight } = byId("stage");
    const resized = this.sized.in(clientWidth, clientHeight, devicePixelRatio);
    if (resized) {
      const { hosts } = this.film.layoutAt(0);
      const margin = new Set(hosts).size < hosts.length ? 5 : 4.3;
      [this.pen, front].forEach((pen) => pen.fit(clientWidth, clientHeight, margin));
    }
    const layout = this.film.layoutAt(frame);
    this.layout = layout;
    const copies =
      layout.nodes.length > FEW
        ? []
        : layout.nodes.map((node) => this.film.cards[node].at(frame)?.copies);
    if (this.labelled.in(layout, JSON.stringify(copies), this.sized.last.join())) {
      this.turns = new Map(layout.nodes.map((node, i) => [node, layout.turns[i] / TURN]));
      this.chooseHues();
      this.label(frame);
    }
    if (this.painted.in(frame, selected, ink("ink")) || resized) {
      this.pen.context.clearRect(0, 0, clientWidth, clientHeight);
      this.groups = new Groups(this.film, frame);
      if (this.film.hasGroups) {
        this.groups.paint(this, selected);
      } else if (this.film.about.isRing) {
        this.paintArcs(selected);
        this.paintPointers(frame, selected);
      } else {
        this.paintLinks(frame, selected);
      }
      layout.nodes.forEach((node, place) => this.paintNode(place, node === selected));
      this.groups.paintLeaders(this);
      if (this.film.names.some((name) => name.outside)) {
        this.pen.shape(this.pen.centre, 4, 0.7 * this.pen.unit, ink("ink"), Math.PI / 4);
        const { x, y } = this.pen.centre;
        this.pen.text({ x, y: y + 1.3 * this.pen.unit }, "admin", ink("ink"), 1);
      }
    }
    front.context.clearRect(0, 0, clientWidth, clientHeight);
    front.context.drawImage(this.pen.canvas, 0, 0, clientWidth, clientHeight);
  }

  /** @param {number} place */
  hue(place) {
    return this.film.hasGroups
      ? ink(this.groups.of(this.layout.nodes[place])?.hue ?? "line")
      : ink(HUES[this.hues[place]]);
  }

  /** A host keeps its colour, unless it has one node and a neighbour has the same. */
  chooseHues() {
    const { hosts } = this.layout;
    const hues = hosts.map((host) => host % HUES.length);
    const members = new Set(hosts).size < hosts.length ? [] : Film.members(this.layout);
    members.forEach((place, i) => {
      const neighbours = [i - 1, (i + 1) % members.length].map(
        (other) => hues[members.at(other) ?? place],
      );
      if (hues[place] === neighbours[0] && members.length > 1) {
        hues[place] = HUES.findIndex((_, hue) => !neighbours.includes(hue));
      }
    });
    this.hues = hues;
  }

  /** @param {number} selected */
  paintArcs(selected) {
    const { turns, nodes } = this.layout;
    const members = Film.members(this.layout);
    members.forEach((place, i) => {
      const from = i > 0 ? turns[members[i - 1]] : turns[members[members.length - 1]] - TURN;
      this.pen.arc(
        from / TURN,
        turns[place] / TURN,
        this.hue(place),
        nodes[place] === selected ? 0.9 : 0.4,
      );
    });
  }

  /**
   * @param {number} frame
   * @param {number} selected
   */
  paintPointers(frame, selected) {
    /** @type {(node: number, entry: Entry, colour: string, width: number, depth: number) => void} */
    const point = (node, entry, colour, width, depth) => {
      if (entry.node >= 0 && entry.node !== node) {
        const stale = entry.truth !== undefined;
        const way = this.pen.way(this.turnOf(node), this.turnOf(entry.node), depth);
        // In a partition, the colour tells the sides' rings apart.
        const side =
          this.layout.sides.length > 0 ? this.layout.sides[this.layout.nodes.indexOf(node)] : 0;
        this.pen.arrow(
          way,
          ink(stale ? (side % 2 === 1 ? "blue" : "red") : colour),
          stale ? Math.max(width, 0.13) : width,
          stale,
        );
      }
    };
    const nodes = Film.members(this.layout).map((place) => this.layout.nodes[place]);
    for (const node of nodes) {
      const successor = this.film.cards[node].at(frame)?.successors[0];
      if (successor && (nodes.length <= SOME || successor.truth !== undefined)) {
        point(node, successor, "line", 0.09, 0.15);
      }
    }
    if (nodes.includes(selected)) {
      const card = this.film.cards[selected].at(frame);
      Film.others(card).forEach((node) => point(selected, { node }, "faint", 0.12, 0.7));
      card?.fingers.forEach((finger) => point(selected, finger.entry, "faint", 0.12, 0.7));
    }
  }

  /**
   * The table entries of an overlay that is no ring. One that names no member is stale.
   * @param {number} frame
   * @param {number} selected
   */
  paintLinks(frame, selected) {
    const members = new Set(Film.members(this.layout).map((place) => this.layout.nodes[place]));
    /** @type {(node: number) => number[]} */
    const entries = (node) => Film.others(this.film.cards[node].at(frame));
    /** @type {(from: number, to: number, colour: string, width: number) => void} */
    const link = (from, to, colour, width) => {
      const stale = !members.has(to);
      const way = this.pen.way(this.turnOf(from), this.turnOf(to), 0.7);
      this.pen.arrow(way, ink(stale ? "red" : colour), width, stale);
    };
    this.pen.arc(0, 1, ink("panel"), 0.15);
    if (members.has(selected)) {
      entries(selected).forEach((to) => link(selected, to, "faint", 0.12));
    } else if ([...members].reduce((sum, node) => sum + entries(node).length, 0) <= MOST_LINKS) {
      members.forEach((node) => entries(node).forEach((to) => link(node, to, "line", 0.04)));
    }
  }

  /**
   * @param {number} place
   * @param {boolean} selected
   */
  paintNode(place, selected) {
    const { pen, layout } = this;
    const at = pen.point(layout.turns[place] / TURN);
    const state = Film.state(layout, place);
    const room = Math.min(0.8 * pen.unit, (2 * pen.radius) / layout.nodes.length);
    const size = Math.max(room, (selected || state !== "m" ? 0.35 : 0.1) * pen.unit);
    const side = layout.sides[place] ?? -1;
    if (selected) {
      pen.shape(at, 0, size + 0.25 * pen.unit, ink("ink"));
    }
    if (state === "g") {
      pen.shape(at, 0, size, ink("paper"));
      pen.cross(at, 0.65 * size, ink("red"));
      return;
    }
    if (size > 0.3 * pen.unit) {
      pen.shape(at, 0, size + 0.1 * pen.unit, ink("paper"));
    }
    pen.shape(at, 0, size, this.hue(place));
    if (state === "j") {
      pen.shape(at, 0, 0.65 * size, ink("paper"));
    }
    if (side >= 0) {
      pen.shape(at, 0, 0.85 * size, ink(side % 2 === 0 ? "ink" : "paper"));
      pen.text(
        at,
        Film.letter(side),
        ink(side % 2 === 0 ? "paper" : "ink"),
        (1.3 * size) / pen.unit,
        false,
      );
    }
  }

  /** @param {number} frame */
  label(frame) {
    const { nodes, hosts, states } = this.layout;
    const few = nodes.length <= FEW;
    const sharesHosts = new Set(hosts).size < hosts.length && nodes.length <= SOME;
    const labels = nodes.flatMap((node, place) => {
      const state = Film.state(this.layout, place);
      if (states[place] === state) {
        return [];
      }
      const name = this.film.names[node];
      const host = sharesHosts ? ` ${Film.letter(hosts[place])}` : "";
      const label = make("button", state === "g" ? "gone" : "", name.label + host);
      label.title = `Node ${name.id}`;
      label.tabIndex = -1;
      label.onpointerdown = (event) => this.select(node, event.shiftKey);
      const card = few && state === "m" ? this.film.cards[node].at(frame) : undefined;
      const lines = card?.copies.map((copy) => `${copy.key}=${copy.value}`) ?? [];
      label.append(
        ...(lines.length > 2 ? [`${card?.held} keys`] : lines).map((line) =>
          make("small", "", line),
        ),
      );
      return [{ label, turn: this.turnOf(node) }];
    });
    byId("labels").replaceChildren(...labels.map(({ label }) => label));
    labels.forEach(({ label, turn }) => this.place(label, turn, nodes.length <= 2 * FEW));
    const boxes = labels.map(({ label }) => label.getBoundingClientRect());
    /** @type {(a: DOMRect, b: DOMRect) => boolean} */
    const meet = (a, b) =>
      a.left < b.right + 3 && b.left < a.right + 3 && a.top < b.bottom && b.top < a.bottom;
    if (
      nodes.length <= 2 * FEW &&
      boxes.some((a, i) => boxes.slice(i + 1).some((b) => meet(a, b)))
    ) {
      labels.forEach(({ label, turn }) => this.place(label, turn, false));
    }
  }

  /**
   * Upright, or else along a ray, where labels have the most room.
   * @param {HTMLElement} label
   * @param {number} turn
   * @param {boolean} upright
   */
  place(label, turn, upright) {
    const at = this.pen.point(turn, (this.layout.nodes.length > SOME ? 0.5 : 1.05) * this.pen.unit);
    const [sin, cos] = [Math.sin(2 * Math.PI * turn), Math.cos(2 * Math.PI * turn)];
    const reach = 50 / Math.max(Math.abs(sin), Math.abs(cos));
    label.style.left = `${at.x}px`;
    label.style.top = `${at.y}px`;
    label.style.fontSize = upright ? "1.35rem" : "1.1rem";
    label.style.transform = upright
      ? `translate(${reach * sin - 50}%, ${-reach * cos - 50}%)`
      : `translate(-50%, -50%) rotate(${turn + (sin < 0 ? 0.25 : -0.25)}turn) translate(${sin < 0 ? -50 : 50}%)`;
    if (!upright) {
      label.querySelectorAll("small").forEach((line) => line.remove());
    }
  }
}
