import { positionFinder } from "./lines.js";

/** Something that the translator has to say about a place in the C#. */
export interface Diagnostic {
  /** An error marks what could not be translated, and a warning what may give another answer. */
  readonly severity: "error" | "warning";
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 code units. */
  readonly column: number;
  /** What is the matter, and what to do about it. */
  readonly message: string;
}

/** A place in the source. Every token and node is one. */
export interface Located {
  /** The offset of its first character. */
  readonly start: number;
}

/** Gathers the diagnostics of every stage. One that is reported twice is kept once. */
export class Diagnostics {
  readonly #source: string;
  readonly #reports = new Map<string, Located & Pick<Diagnostic, "severity" | "message">>();

  constructor(source: string) {
    this.#source = source;
  }

  error(at: Located, message: string): void {
    this.#report("error", at, message);
  }

  warning(at: Located, message: string): void {
    this.#report("warning", at, message);
  }

  /** All that was reported, in the order of the source. */
  toArray(): Diagnostic[] {
    const reports = [...this.#reports.values()].sort((a, b) => a.start - b.start);
    const positionOf = positionFinder(this.#source);
    return reports.map(({ severity, start, message }) => ({
      severity,
      ...positionOf(start),
      message,
    }));
  }

  #report(severity: Diagnostic["severity"], { start }: Located, message: string): void {
    this.#reports.set(`${start} ${severity} ${message}`, { severity, start, message });
  }
}
