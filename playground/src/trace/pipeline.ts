// The stages as cards joined by wires, with the elements moving between them.
import { element, fill } from "../dom.js";
import type { Recording, StageInfo, Step } from "../protocol.js";
import { boardAt, type Board } from "./board.js";
import { drawCard } from "./card.js";

const SVG = "http://www.w3.org/2000/svg";
/** Wires meet a card at the height of its name, which stays put as the card fills. */
const WIRE_HEIGHT = 22;

export class Pipeline {
  readonly #root: HTMLElement;
  readonly #wires = document.createElementNS(SVG, "svg");
  #recording: Recording = { stages: [], steps: [], isPartial: false };
  #cards: HTMLElement[] = [];
  #step: Step | undefined;
  #board: Board | undefined;

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#wires.classList.add("wires");
    this.#wires.ariaHidden = "true";
    new ResizeObserver(() => this.#drawWires()).observe(root);
  }

  load(recording: Recording): void {
    this.#recording = recording;
    this.#cards = recording.stages.map(() => element("article", "stage"));
    const columns = columnsOf(recording.stages).map((stages) =>
      element("div", "column", ...stages.map((stage) => this.#cards[stage])),
    );
    fill(this.#root, this.#wires, ...columns);
  }

  /** Shows the board after `position` steps. Elements glide there, if given the time. */
  show(position: number, milliseconds: number): void {
    const { stages, steps } = this.#recording;
    const before = new Map(this.#chips().map((chip) => [chip.dataset.token, rectangleOf(chip)]));
    const board = (this.#board = boardAt(this.#recording, position));
    const step = (this.#step = steps[position - 1]);
    const active = step && step.type !== "log" ? step.stage : undefined;
    this.#cards.forEach((card, stage) => {
      drawCard(card, stage, stages[stage], board.stages[stage]);
      card.classList.toggle("active", stage === active);
    });
    for (const chip of this.#chips()) {
      chip.classList.toggle("focus", chip.dataset.token === board.focus?.id);
    }
    this.#drawWires();
    if (milliseconds > 0 && active !== undefined) this.#glide(before, active, milliseconds);
    if (active !== undefined) this.#reveal(this.#cards[active]);
  }

  #chips(): HTMLElement[] {
    return [...this.#root.querySelectorAll<HTMLElement>("[data-token]")];
  }

  #glide(before: Map<string | undefined, DOMRect>, active: number, duration: number): void {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    for (const chip of this.#chips()) {
      // An element that was only just made comes out of the stage that made it.
      const maker = chip.matches(".focus") ? this.#cards[active].querySelector(".trays") : null;
      const from = before.get(chip.dataset.token) ?? (maker && rectangleOf(maker));
      const to = rectangleOf(chip);
      if (!from || (from.x === to.x && from.y === to.y)) continue;
      const translate = [`${from.x - to.x}px ${from.y - to.y}px`, "0 0"];
      chip.animate({ translate }, { duration, easing: "ease-in-out" });
    }
  }

  /** Scrolls sideways only: the page itself stays where the reader put it. */
  #reveal(card: HTMLElement): void {
    const frame = rectangleOf(this.#root);
    const { left, right } = rectangleOf(card);
    if (left < frame.left) this.#root.scrollLeft += left - frame.left - 20;
    else if (right > frame.right) this.#root.scrollLeft += right - frame.right + 20;
  }

  #drawWires(): void {
    const isVertical = getComputedStyle(this.#root).flexDirection === "column";
    const step = this.#step;
    const paths = this.#recording.stages.flatMap(({ inputs }, reader) =>
      inputs.map((input) => {
        const isLive = step && "reader" in step && step.reader === reader && step.stage === input;
        const path = document.createElementNS(SVG, "path");
        // A request points upstream until it is answered, so the whole chain of demand shows.
        const backwards = this.#board?.stages[reader]?.shown.awaits === input;
        path.setAttribute(
          "d",
          wire(this.#cards[input], this.#cards[reader], isVertical, backwards),
        );
        if (isLive) path.classList.add(step.type);
        else if (backwards) path.classList.add("asked");
        return path;
      }),
    );
    // Where wires share a stretch, the one in use goes on top.
    this.#wires.replaceChildren(...paths.sort((a, b) => a.classList.length - b.classList.length));
  }
}

function rectangleOf(target: Element): DOMRect {
  return target.getBoundingClientRect();
}

/** A curve from one card to another, with an arrowhead at one end. */
function wire(from: HTMLElement, to: HTMLElement, isVertical: boolean, backwards: boolean): string {
  const middleOf = (card: HTMLElement): number => card.offsetLeft + card.offsetWidth / 2;
  const point = (along: number, across: number): string =>
    isVertical ? `${across},${along}` : `${along},${across}`;
  const [start, startAcross, end, endAcross] = isVertical
    ? [from.offsetTop + from.offsetHeight + 3, middleOf(from), to.offsetTop - 3, middleOf(to)]
    : [
        from.offsetLeft + from.offsetWidth + 3,
        from.offsetTop + WIRE_HEIGHT,
        to.offsetLeft - 3,
        to.offsetTop + WIRE_HEIGHT,
      ];
  const bend = (start + end) / 2 - 3;
  const [tip, tipAcross, barb] = backwards ? [start, startAcross, 5] : [end, endAcross, -5];
  const lean = Math.max(-8, Math.min(8, endAcross - startAcross));
  const turn = Math.abs(lean);
  return [
    `M${point(start, startAcross)} L${point(bend - turn, startAcross)}`,
    `Q${point(bend, startAcross)} ${point(bend, startAcross + lean)}`,
    `L${point(bend, endAcross - lean)} Q${point(bend, endAcross)} ${point(bend + turn, endAcross)}`,
    `L${point(end, endAcross)}`,
    `M${point(tip + barb, tipAcross - 5)} L${point(tip, tipAcross)} L${point(tip + barb, tipAcross + 5)}`,
  ].join(" ");
}

/** Each stage stands after all that it reads, and a source right before its first reader. */
function columnsOf(stages: readonly StageInfo[]): number[][] {
  const depths: number[] = [];
  const depthOf = (stage: number): number => {
    if (depths[stage] === undefined) {
      // Set first, in case a query is defined in terms of itself.
      depths[stage] = 0;
      depths[stage] = Math.max(-1, ...stages[stage].inputs.map(depthOf)) + 1;
    }
    return depths[stage];
  };
  const columns: number[][] = [];
  stages.forEach(({ inputs }, stage) => {
    const readers = [...stages.keys()].filter((other) => stages[other].inputs.includes(stage));
    const floats = inputs.length === 0 && readers.length > 0;
    const column = floats ? Math.min(...readers.map(depthOf)) - 1 : depthOf(stage);
    (columns[column] ??= []).push(stage);
  });
  return columns.filter(Boolean);
}
