// The trace's controls.
import { byId, fill } from "../page/dom.js";
import type { Recording, Step } from "../running/protocol.js";
import { narrate } from "./narration.js";
import { Pipeline } from "./pipeline.js";

/** How long a step is shown. Those in which no element moves or is judged go by sooner. */
const MILLISECONDS: Record<Step["type"], number> = {
  build: 900,
  log: 1100,
  open: 350,
  pull: 400,
  pass: 750,
  call: 750,
  drop: 750,
  result: 900,
  error: 1200,
  close: 550,
};

const MAX_MARKS = 300;
const NO_RECORDING: Recording = { stages: [], steps: [], isPartial: false };

export class Player {
  readonly #pipeline = new Pipeline(byId("pipeline"));
  readonly #slider = byId<HTMLInputElement>("position");
  readonly #speed = byId<HTMLSelectElement>("speed");
  #recording = NO_RECORDING;
  #position = 0;
  #timer: number | undefined;
  readonly #markLine: (line: number | undefined) => string;

  /** `markLine` marks a line of the code, and gives its text. */
  constructor(markLine: (line: number | undefined) => string) {
    this.#markLine = markLine;
    byId("play").onclick = () => this.#toggle();
    byId("rewind").onclick = () => this.#seek(0);
    byId("back").onclick = () => this.#seek(this.#position - 1);
    byId("forward").onclick = () => this.#seek(this.#position + 1);
    byId("end").onclick = () => this.#seek(Infinity);
    this.#slider.oninput = () => this.#seek(this.#slider.valueAsNumber);
    this.#slider.onkeydown = (event) => {
      if (event.key !== " ") return;
      event.preventDefault();
      this.#toggle();
    };
  }

  load(recording = NO_RECORDING, at: "start" | "end"): void {
    const { steps } = (this.#recording = recording);
    this.#pipeline.load(recording);
    this.#slider.max = String(steps.length);
    byId("trace").classList.toggle("empty", steps.length === 0);
    byId("cut-short").hidden = !recording.isPartial;
    const stride = Math.ceil(steps.length / MAX_MARKS);
    const marks = steps
      .filter((_, index) => index % stride === 0)
      .map(({ type }) => Object.assign(document.createElement("i"), { className: type }));
    fill(byId("marks"), ...marks);
    this.#pause();
    this.#show(at === "start" ? 0 : steps.length, 0);
  }

  #seek(target: number): void {
    this.#pause();
    const position = Math.max(0, Math.min(target, this.#recording.steps.length));
    this.#show(position, Math.abs(position - this.#position) === 1 ? 350 : 0);
  }

  #toggle(): void {
    if (this.#timer !== undefined) return this.#pause();
    if (this.#position === this.#recording.steps.length) this.#show(0, 0);
    this.#setPlaying(true);
    this.#advance();
  }

  #advance(): void {
    const { steps } = this.#recording;
    const duration = MILLISECONDS[steps[this.#position].type] / Number(this.#speed.value);
    this.#show(this.#position + 1, duration * 0.7);
    if (this.#position === steps.length) this.#pause();
    else this.#timer = window.setTimeout(() => this.#advance(), duration);
  }

  #pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#setPlaying(false);
  }

  #setPlaying(isPlaying: boolean): void {
    byId("play").classList.toggle("playing", isPlaying);
    byId("play-label").textContent = isPlaying ? "Pause" : "Play";
    // A screen reader could not keep up with playing.
    byId("narration").ariaLive = isPlaying ? "off" : "polite";
  }

  #show(position: number, milliseconds: number): void {
    const { steps } = this.#recording;
    this.#position = position;
    this.#slider.value = String(position);
    byId("counter").textContent = `${position} / ${steps.length}`;
    byId("marks").style.setProperty("--played", `${(100 * position) / (steps.length || 1)}%`);
    byId("narration").dataset.type = steps[position - 1]?.type ?? "";
    fill(byId("sentence"), ...narrate(this.#recording, position));
    byId("line").textContent = this.#markLine(steps[position - 1]?.line);
    this.#pipeline.show(position, milliseconds);
  }
}
