// Code that never ends cannot give an outcome, so the page is told as it goes where it has got to.

/** Reading the clock costs more than a lap, so a loop does it at laps 8, 16, 32 and so on. */
const FIRST_LOOK = 8;
/** In milliseconds. A loop that ends sooner is not what holds the code up. */
const BRIEF = 20;

/** What compiled code calls. */
export class Progress {
  /** The line of the latest statement to start, outside any function or block. */
  statementLine: number | undefined;
  /** That line, or the line of a loop that is taking long. */
  line: number | undefined;
  /** The longest that a loop has gone round within that statement, in milliseconds. */
  #longest = 0;
  readonly #onMove: () => void;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
  }

  at(line: number): void {
    this.statementLine = line;
    this.#longest = 0;
    this.#moveTo(line);
  }

  /**
   * Gives what a loop calls on each lap. The loop to blame is the one that has gone round for the
   * longest: those inside it start afresh, and those around it are stuck.
   */
  loop(line: number): () => void {
    let [laps, nextLook, start] = [0, FIRST_LOOK, 0];
    return () => {
      if (++laps < nextLook) return;
      nextLook *= 2;
      const now = performance.now();
      start ||= now;
      if (now - start <= Math.max(this.#longest, BRIEF)) return;
      this.#longest = now - start;
      this.#moveTo(line);
    };
  }

  #moveTo(line: number): void {
    if (line === this.line) return;
    this.line = line;
    this.#onMove();
  }
}
