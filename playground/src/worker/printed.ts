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

  /** Ends the line with `text`, and gives the whole of it if there was room. */
  endLine(text: string): string | undefined {
    if (this.isFull) return undefined;
    const line = this.#lines.length < MAX_LINES ? this.#unfinished + text : undefined;
    this.#lines.push(line ?? `Only ${MAX_LINES} lines are shown.`);
    this.#unfinished = "";
    this.#onChange();
    return line;
  }

  continueLine(text: string): void {
    if (this.isFull || text === "" || this.#unfinished.length === LINE_WIDTH) return;
    this.#unfinished = (this.#unfinished + text).slice(0, LINE_WIDTH);
    this.#onChange();
  }
}
