import type { Choices, ColumnType, Mark } from "./choices.js";

/** What was made of the Data pane's text. */
export interface Reading {
  readonly value: unknown;
  /** How it was read, and anything about that which may surprise. */
  readonly notes: readonly string[];
  readonly doubts: readonly Doubt[];
  /** The fields whose numbers are written with a fraction, be it only that of 10.00. */
  readonly fractional: readonly string[];
  /** Set if the text is CSV or TSV. */
  readonly table?: TableReading;
}

/** A place where the text can be read in two ways. */
export interface Doubt {
  readonly question: string;
  readonly answers: readonly Answer[];
}

export interface Answer {
  readonly label: string;
  /** All the choices, once this answer is given. */
  readonly choices: Choices;
}

export type Value = string | number | boolean | null;

export interface TableReading {
  readonly separator: string;
  /** Missing if the numbers have none, or do not agree. */
  readonly decimalMark: Mark | undefined;
  readonly header: readonly number[];
  /** In the order of the text, which an object does not keep for a name such as 2024. */
  readonly columns: readonly { readonly name: string; readonly type: ColumnType }[];
  /** The first and last rows, and those that are left out or in doubt. */
  readonly preview: readonly PreviewRow[];
}

export interface PreviewRow {
  readonly number: number;
  readonly values: readonly Value[];
  readonly isLeftOut: boolean;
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

/** Text that is no table as it is read now, but may be one with other choices. */
export class TableError extends DataError {}
