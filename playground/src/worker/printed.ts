const MAX_LINES = 200;
export const LINE_WIDTH = 500;

/** What the code has printed, as much of it as is shown. */
export class Printed {
  readonly #lines: string[] = [];
  #unfinished = "";
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get lines(): string[] {
    return this.#unfinished ? [...this.#lines, this.#unfinished] : [...this.#lines];
  }

  get isFull(): boolean {
    return this.#lines.length > MAX_LINES;
  }

  /** Says whether there was room for it. */
  add(line: string): boolean {
    if (this.isFull) return false;
    const hasRoom = this.#lines.length < MAX_LINES;
    this.#lines.push(hasRoom ? line : `Only ${MAX_LINES} lines are shown.`);
    this.#onChange();
    return hasRoom;
  }

  /** Takes text that may end anywhere in a line, and gives the lines that it completes. */
  completedBy(text: string): string[] {
    if (this.isFull) return [];
    const before = this.#unfinished;
    const lines = `${before}${text}`.split("\n").map((line) => line.slice(0, LINE_WIDTH));
    this.#unfinished = lines.pop()!;
    if (lines.length === 0 && this.#unfinished !== before) this.#onChange();
    return lines;
  }
}
