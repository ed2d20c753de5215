// The page's clock. A lesson's narration parts its film into steps, and several steps may share a
// tick, so a moment is a step and a time.
"use strict";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];
const TICKS_A_SECOND = 3;
const LONGEST_STEP_SECONDS = 12;
const LETTERS_A_SECOND = 16;

class Playback {
  /** In ticks, with a fraction. */
  time = 0;
  step = 0;
  speed = 1;
  /** @type {"paused" | "step" | "playing"} "step" pauses at the end of the step */
  mode = "paused";
  secondsInStep = 0;
  /** The latest time that has been shown. */
  frontier = 0;

  /**
   * @param {Film} film
   * @param {number} end the tick at which the lesson ends
   * @param {boolean} goesOn whether the model can run beyond that
   */
  constructor(film, end, goesOn) {
    this.film = film;
    this.end = end;
    this.goesOn = goesOn;
  }

  /** The film of a large finished run begins after tick 0. */
  get start() {
    return this.film.about.first ?? 0;
  }

  get steps() {
    return this.film.narration.items;
  }

  get frame() {
    const next = this.steps[this.step + 1];
    return Math.max(0, Math.min(this.film.frameAt(this.time), next ? next.frame - 1 : Infinity));
  }

  get stepStart() {
    return this.step === 0 ? this.start : this.steps[this.step].tick;
  }

  get stepEnd() {
    return this.steps[this.step + 1]?.tick ?? this.end;
  }

  get isLastStep() {
    return this.step + 1 >= this.steps.length;
  }

  get isPastLesson() {
    return this.isLastStep && this.time >= this.end;
  }

  /** Where messages are drawn. Between two ticks, those of the first have set out. */
  get flightTime() {
    const isStepping =
      this.mode === "paused" && Number.isInteger(this.time) && this.time !== this.stepEnd;
    return this.time + (isStepping ? 0.4 : 0);
  }

  /** Ticks a second. A long step is hurried. */
  get pace() {
    const hurry = this.isPastLesson ? 0 : (this.stepEnd - this.stepStart) / LONGEST_STEP_SECONDS;
    return this.speed * Math.max(TICKS_A_SECOND, this.steps.length > 0 ? hurry : 0);
  }

  /** @param {number} seconds */
  pass(seconds) {
    if (this.mode === "paused") {
      return;
    }
    const free = this.isPastLesson && this.goesOn && this.mode === "playing";
    const limit = free ? this.film.about.head : Math.max(this.time, this.stepEnd);
    this.time = Math.min(limit, this.time + seconds * this.pace);
    this.frontier = Math.max(this.frontier, this.time);
    this.secondsInStep += seconds * this.speed;
    if (free || this.time < limit) {
      return;
    }
    if (this.mode === "step" || this.isLastStep) {
      this.mode = "paused";
    } else if (this.secondsInStep * LETTERS_A_SECOND > this.steps[this.step].value.length) {
      this.enter(this.step + 1);
      this.mode = this.isPastLesson ? "paused" : this.mode;
    }
  }

  /** @param {number} step */
  enter(step) {
    this.step = step;
    this.time = this.stepStart;
    this.secondsInStep = 0;
  }

  toggle() {
    if (this.isPastLesson && !this.goesOn) {
      this.enter(0);
    }
    this.mode = this.mode === "paused" ? "playing" : "paused";
  }

  /** Plays what is left of this step, or skips it if it is playing, or else plays the next. */
  next() {
    if (this.time < this.stepEnd && this.mode === "step") {
      this.time = this.stepEnd;
    } else if (this.time >= this.stepEnd && !this.isLastStep) {
      this.enter(this.step + 1);
    }
    this.mode = "step";
  }

  /** Shows the step before as it ended. */
  previous() {
    this.enter(Math.max(0, this.step - 1));
    this.time = this.stepEnd;
    this.mode = "paused";
  }

  /** @param {number} tick */
  seek(tick) {
    this.time = Math.max(this.start, Math.min(this.film.about.head, tick));
    this.frontier = Math.max(this.frontier, this.time);
    const begun = countWhile(this.steps, (step) => step.tick < this.time);
    this.step = Math.max(
      0,
      (this.time >= this.end && this.time > 0 ? this.steps.length : begun) - 1,
    );
    this.mode = "paused";
  }

  /** @param {number} notches */
  hasten(notches) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + notches] ?? this.speed;
  }
}
