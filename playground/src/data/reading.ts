/** What was made of the Data pane's text. */
export interface Reading {
  readonly value: unknown;
  /** How it was read, and anything about that which may surprise. */
  readonly notes: readonly string[];
}

/** Text that is not data. The message says what to do. */
export class DataError extends Error {
  constructor(
    readonly title: string,
    advice: string,
    /** What the parser said. */
    readonly original?: string,
  ) {
    super(advice);
  }
}
