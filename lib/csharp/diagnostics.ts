import type { DiagnosticCode } from "./codes.js";
import { positionFinder } from "./lines.js";

/** Something that the translator has to say about a place in the C#. */
export interface Diagnostic {
  /** An error marks what could not be translated, and a warning what may give another answer. */
  readonly severity: "error" | "warning";
  /** Names the kind of fault, as `"unknown-name"`. It stays the same in later releases. */
  readonly code?: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 code units. */
  readonly column: number;
  /** What is the matter, and what to do about it. */
  readonly message: string;
}

/** A diagnostic as the translator gives it, which always has a code. */
export interface CodedDiagnostic extends Diagnostic {
  readonly code: string;
}

/** A place in the source. Every token and node is one. */
export interface Located {
  /** The offset of its first character. */
  readonly start: number;
}

/** A diagnostic, before its line and column are worked out. */
export interface Report extends Located, Pick<Diagnostic, "severity" | "message"> {
  readonly code: DiagnosticCode;
  /** The type or member that is missing, by which causes are counted: `"Path"`, `"string.Copy"`. */
  readonly cause?: string;
}

/** Gathers the diagnostics of one file, from every stage. One that is reported twice is kept once. */
export class Diagnostics {
  readonly #source: string;
  readonly #reports = new Map<string, Report>();

  constructor(source: string) {
    this.#source = source;
  }

  error({ start }: Located, message: string, code: DiagnosticCode = "syntax"): void {
    this.add({ severity: "error", code, start, message });
  }

  warning({ start }: Located, message: string, code: DiagnosticCode = "may-differ"): void {
    this.add({ severity: "warning", code, start, message });
  }

  add(report: Report): void {
    this.#reports.set(`${report.start} ${report.severity} ${report.message}`, report);
  }

  /** All that was reported, in the order of the source. */
  get reports(): Report[] {
    return [...this.#reports.values()].sort((a, b) => a.start - b.start);
  }

  toArray(): CodedDiagnostic[] {
    const positionOf = positionFinder(this.#source);
    return this.reports.map(({ severity, code, start, message }) => ({
      severity,
      code,
      ...positionOf(start),
      message,
    }));
  }
}
