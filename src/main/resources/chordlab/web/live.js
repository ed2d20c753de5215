// The page's side of `chordlab demo`: it asks the model for frames, and hands it the user's actions.
"use strict";

const POLL_MILLIS = 100;
const ACTIONS = [
  "lookup",
  "put",
  "get",
  "join",
  "leave",
  "crash",
  "restart",
  "partition",
  "heal",
  "change",
];

class Live {
  /** Requests go one at a time, so that frames arrive in order. */
  queue = Promise.resolve();
  /** @type {View | undefined} */
  view;
  isLost = false;

  /** @param {(playback: Playback) => View} show */
  constructor(show) {
    this.show = show;
    document.body.classList.add("is-live");
    ACTIONS.forEach(
      (action) => (byId(`do-${action}`).onclick = () => this.enqueue(() => this.act(action))),
    );
    for (const [field, button] of [
      ["key", "do-lookup"],
      ["value", "do-put"],
    ]) {
      byId(field).onkeydown = (event) => void (event.key === "Enter" && byId(button).click());
    }
    byId("save").onclick = () => this.enqueue(() => this.save());
    const lessons = typed("lessons", HTMLSelectElement);
    lessons.onchange = () => {
      const text = lessons.value;
      lessons.selectedIndex = 0;
      lessons.blur();
      this.enqueue(() => this.restart("pick", { text }));
    };
    byId("settings").onsubmit = (event) => {
      event.preventDefault();
      this.enqueue(() => this.restart("change", { values: Live.changedFields("first") }));
    };
    this.poll();
  }

  poll() {
    this.enqueue(() => this.catchUp()).then(() =>
      setTimeout(() => this.poll(), this.isLost ? 3000 : POLL_MILLIS),
    );
  }

  /** @param {() => Promise<void>} task */
  enqueue(task) {
    this.queue = this.queue
      .then(task)
      .catch((/** @type {Error} */ error) => Live.tell(error.message));
    return this.queue;
  }

  /** @param {string} text */
  static tell(text) {
    write("notice", text);
    byId("notice").hidden = text === "";
  }

  /**
   * @param {string} route
   * @param {object} request
   */
  async ask(route, request) {
    const response = await fetch(route, { method: "POST", body: JSON.stringify(request) }).catch(
      () => undefined,
    );
    if (this.isLost && response) {
      Live.tell("");
    }
    this.isLost = !response;
    if (!response?.ok) {
      throw new Error(
        response
          ? await response.text()
          : "chordlab has stopped. What it has sent can still be played.",
      );
    }
    const answer = await response.json();
    if (answer.mistake) {
      throw new Error(answer.mistake);
    }
    return answer;
  }

  /** The ticks by which the model is kept ahead of the page. */
  get lead() {
    return Math.ceil(1 + (this.view?.playback.pace ?? 0) / 2);
  }

  async catchUp() {
    const playback = this.view?.playback;
    const film = playback?.film;
    const lead = playback?.mode === "playing" ? this.lead : 1;
    const tick = playback?.isPastLesson ? Math.floor(playback.time) + lead : 0;
    /** @type {Reel} */
    const reel = await this.ask("reel", {
      epoch: film?.about.epoch ?? 0,
      from: film?.ticks.length ?? 0,
      tick,
    });
    if (!playback || !film || reel.about.epoch !== film.about.epoch) {
      this.load(reel);
      return;
    }
    // A memcached client has made time pass, and the class should see why.
    if (reel.about.clients && reel.about.head > Math.max(tick, film.about.head)) {
      if (!playback.isPastLesson || playback.mode === "paused") {
        playback.seek(film.about.head);
      }
      playback.mode = "playing";
    }
    film.extend(reel);
    if (reel.about.full) {
      Live.tell("The recording is full. Pick a lesson, or start anew under Parameters.");
    }
  }

  /** @param {Reel} reel */
  load(reel) {
    const film = new Film(reel);
    const end = reel.about.end ?? 0;
    const playback = new Playback(film, end, true);
    playback.mode = film.narration.items.length > 0 ? "paused" : "playing";
    // After a reload, the page returns to the present; an action at the start would undo it all.
    if (reel.about.head > end + 1) {
      playback.seek(reel.about.head);
      playback.mode = "playing";
    }
    this.view = this.show(playback);
    typed("who", HTMLInputElement).value = "";
    const lessons = (reel.about.lessons ?? []).map(([name, title]) => new Option(title, name));
    const prompt = Object.assign(new Option("Pick a lesson"), { disabled: true, selected: true });
    byId("lessons").replaceChildren(prompt, new Option("Free play", ""), ...lessons);
    byId("fields").replaceChildren(...(reel.about.parameters ?? []).map(Live.field));
    byId("fields").oninput = Live.hideUnusedFields;
    Live.hideUnusedFields();
  }

  /** A protocol's own parameters appear once the form chooses that protocol. */
  static hideUnusedFields() {
    const chosen = Live.inputs().flatMap(({ name, value }) =>
      value.split(/[,;\s]+/).map((word) => `${name}=${word}`.toLowerCase()),
    );
    for (const input of Live.inputs()) {
      const owners = (input.dataset.owners ?? "").toLowerCase().split(" ").filter(Boolean);
      /** @type {HTMLElement} */ (input.parentElement).hidden =
        owners.length > 0 && !owners.some((owner) => chosen.includes(owner));
    }
  }

  static inputs() {
    return /** @type {HTMLInputElement[]} */ ([...byId("fields").querySelectorAll("[name]")]);
  }

  /** @param {Field} field */
  static field({ name, help, value, present, isLive, choices, owners }) {
    const input =
      choices.length > 0
        ? make("select", "", ...choices.map((choice) => new Option(choice)))
        : make("input", "");
    Object.assign(input, { name, value: present });
    Object.assign(input.dataset, { first: value, present, owners: owners.join(" ") });
    return make("label", "", name, input, make("small", "", isLive ? `Live. ${help}` : help));
  }

  /** @param {"first" | "present"} since the run's values with which the form is compared */
  static changedFields(since) {
    return Object.fromEntries(
      Live.inputs()
        .filter((input) => input.value !== input.dataset[since])
        .map((input) => [input.name, input.value]),
    );
  }

  /**
   * @param {string} route
   * @param {object} request
   */
  async restart(route, request) {
    await this.ask(route, request);
    Live.tell("");
    await this.catchUp();
  }

  /** @param {string} action */
  async act(action) {
    const view = this.view;
    if (!view) {
      return;
    }
    const { time, frontier, speed, isPastLesson } = view.playback;
    const isPresent = isPastLesson && time >= frontier;
    const request = {
      text: Live.line(action, view),
      tick: isPresent ? Number.MAX_SAFE_INTEGER : Math.floor(time),
    };
    if (!isPresent && !Live.mayUndo(view)) {
      return;
    }
    const changes = action === "change" ? Live.changedFields("present") : {};
    const { tick } = await this.ask("act", request);
    for (const input of Live.inputs()) {
      input.dataset.present = changes[input.name] ?? input.dataset.present;
    }
    Live.tell("");
    await this.catchUp();
    const now = this.view ?? view;
    now.playback.seek(tick);
    now.draw();
    Object.assign(now.playback, { mode: "playing", speed });
    Object.assign(now, {
      chosen: 0,
      selected: -1,
      tab: view.tab === "charts" ? "charts" : "events",
    });
    now.filter.choose([...view.filter.purposes].join(" "));
  }

  /**
   * Whether an action may be taken in the past. It asks if something would be lost.
   * @param {View} view
   */
  static mayUndo({ film, playback }) {
    const frame = playback.frame;
    const loses =
      !playback.isPastLesson ||
      film.beats.items.some((beat) => beat.frame > frame && beat.value.loud);
    if (loses && film.about.clients) {
      throw new Error("With memcached clients, time cannot turn back. Press End, and act there.");
    }
    return (
      !loses ||
      confirm(`Acting here undoes all that comes after tick ${Math.floor(playback.time)}.`)
    );
  }

  /**
   * The line of a lesson that a button stands for.
   * @param {string} action
   * @param {View} view
   */
  static line(action, view) {
    const [key, value, who] = ["key", "value", "who"].map((id) =>
      typed(id, HTMLInputElement).value.trim(),
    );
    const layout = view.ring.layout;
    /** @type {(place: number) => string} */
    const idAt = (place) => view.film.names[layout.nodes[place]].id;
    const members = Film.members(layout).map(idAt);
    /** @type {(text: string, what: string) => string} */
    const needed = (text, what) => {
      if (text === "") {
        throw new Error(`First ${what}.`);
      }
      return text;
    };
    /** @type {(text: string) => string} */
    const quoted = (text) => `"${text.replace(/["\u201c\u201d\\]/g, "\\$&")}"`;
    // The field keeps the node that was clicked last. That is no wish to add it, or to ask it once dead.
    const wasClicked = who === view.clicked;
    const living = wasClicked && !members.includes(who.split(",")[0]) ? "" : who;
    const from = living === "" ? "" : ` from ${living}`;
    const anyKey = BigInt.asUintN(
      view.film.about.bits,
      crypto.getRandomValues(new BigUint64Array(1))[0],
    );
    const half = [...new Set(layout.hosts)]
      .filter((_, i) => i % 2 === 0)
      .map((host) => idAt(layout.hosts.indexOf(host)));
    /** @type {Record<string, () => string>} */
    const rest = {
      lookup: () => quoted(key || String(anyKey)) + from,
      get: () => quoted(needed(key, "type a key")) + from,
      put: () =>
        `${quoted(needed(key, "type a key"))} ${quoted(needed(value, "type a value"))}${from}`,
      join: () => (wasClicked ? "" : who),
      partition: () => living || half.filter((id) => members.includes(id)).join(),
      heal: () => "",
      change: () =>
        needed(
          Object.entries(Live.changedFields("present"))
            .map(([name, text]) => quoted(`${name}=${text}`))
            .join(" "),
          "edit a parameter",
        ),
    };
    return `${action} ${rest[action]?.() ?? needed(who, "click a node, or type its identifier")}`;
  }

  async save() {
    const { text } = await this.ask("lesson", {});
    const link = Object.assign(make("a", ""), {
      download: "my.lesson",
      href: URL.createObjectURL(new Blob([text])),
    });
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
