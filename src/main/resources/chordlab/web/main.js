// Starts the page, and binds its controls and keys.
"use strict";

/** @type {Record<string, string>} the button that each key presses */
const BUTTONS = {
  " ": "play",
  ".": "step",
  ",": "back",
  arrowright: "next",
  pagedown: "next",
  arrowleft: "previous",
  pageup: "previous",
  t: "theme",
  "?": "help",
  l: "do-lookup",
  p: "do-put",
  g: "do-get",
  j: "do-join",
  v: "do-leave",
  c: "do-crash",
  r: "do-restart",
  s: "do-partition",
  h: "do-heal",
};

/** @param {View} view */
function bindControls(view) {
  const playback = view.playback;
  const timeline = typed("time", HTMLInputElement);
  const speeds = typed("speed", HTMLSelectElement);
  byId("play").onclick = () => playback.toggle();
  byId("step").onclick = () => playback.seek(Math.floor(playback.time) + 1);
  byId("back").onclick = () => playback.seek(Math.ceil(playback.time) - 1);
  byId("next").onclick = () => playback.next();
  byId("previous").onclick = () => playback.previous();
  byId("ring").onpointerdown = (event) => view.click(event);
  timeline.oninput = () => playback.seek(timeline.valueAsNumber);
  speeds.onchange = () => {
    playback.speed = Number(speeds.value);
    speeds.blur();
  };
  TABS.forEach((tab) => (byId(`tab-${tab}`).onclick = () => (view.tab = tab)));
}

/** @param {View} view */
function bindKeys(view) {
  const playback = view.playback;
  /** @type {Record<string, () => void>} */
  const commands = {
    "+": () => playback.hasten(1),
    "=": () => playback.hasten(1),
    "-": () => playback.hasten(-1),
    home: () => playback.seek(0),
    end: () => playback.seek(playback.film.about.head),
    "]": () => view.selectAlong(1),
    "[": () => view.selectAlong(-1),
    escape: () => view.select(-1),
  };
  document.onkeydown = (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    const key = event.key.toLowerCase();
    if (target.matches("select, input:not([type=range], [type=checkbox]), dialog *")) {
      if (key === "escape") {
        target.blur();
      }
      return;
    }
    const isOwnKey = key === " " && target.matches("[type=checkbox]");
    const button = document.getElementById(BUTTONS[key] ?? `tab-${TABS[Number(key) - 1]}`);
    const command = commands[key] ?? (button?.offsetParent ? () => button.click() : undefined);
    if (command && !isOwnKey && !event.metaKey && event.ctrlKey === event.altKey) {
      event.preventDefault();
      command();
    }
  };
}

function start() {
  const theme = document.documentElement.dataset;
  theme.theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  byId("theme").onclick = () => (theme.theme = theme.theme === "dark" ? "light" : "dark");
  byId("help").onclick = () => typed("guide", HTMLDialogElement).showModal();
  byId("speed").append(...SPEEDS.map((speed) => new Option(`speed \u00d7${speed}`, String(speed))));

  const charts = new Charts();
  /** @type {View | undefined} */
  let view;
  /** @param {Playback} playback */
  const show = (playback) => {
    view = new View(playback, charts);
    bindControls(view);
    bindKeys(view);
    view.draw();
    return view;
  };
  /** @type {Reel | null} */
  const reel = JSON.parse(byId("reel").textContent ?? "null");
  if (reel) {
    const playback = new Playback(new Film(reel), reel.about.head, false);
    if (reel.about.shown !== undefined) {
      playback.seek(reel.about.shown);
    }
    const shown = show(playback);
    if (reel.about.trip) {
      shown.choose(reel.about.trip);
    }
  } else {
    new Live(show);
  }

  let before = 0;
  /** @param {number} now */
  const animate = (now) => {
    requestAnimationFrame(animate);
    view?.playback.pass(Math.min(0.25, (now - before) / 1000));
    before = now;
    view?.draw();
  };
  requestAnimationFrame(animate);
}

start();
