// The stages as cards joined by wires, with the elements moving between them.
import { element, fill } from "../page/dom.js";
import type { Recording, StageInfo, Step } from "../running/protocol.js";
import { boardAt, type Board } from "./board.js";
import { drawCard } from "./card.js";
import { wire } from "./wire.js";

const SVG = "http://www.w3.org/2000/svg";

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
