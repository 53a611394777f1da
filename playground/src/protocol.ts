// What passes between the page and the worker. All of it is plain data, with values as text.
import type { Execution } from "../../lib/trace/index.js";

export const TIME_LIMIT_SECONDS = 3;
/** A query is stopped after this many steps. */
export const STEP_LIMIT = 500_000;
/** How many of its first steps can be played. */
export const PLAYABLE_STEPS = 2000;

export interface Request {
  readonly code: string;
  readonly json: string;
}

/** A value as it is shown. Two with the same `identity` are the same value. */
export interface Item {
  readonly identity: string;
  readonly label: string;
  readonly detail: string;
  /** For a row that is labelled by its name: its other fields. */
  readonly facts?: string | undefined;
}

export interface StageInfo {
  readonly name: string;
  readonly execution: Execution;
  readonly inputs: readonly number[];
  readonly isSource: boolean;
  /** The arguments, as code. */
  readonly code: string;
}

/** The first elements of a source that is an array. */
export interface Contents {
  readonly items: readonly Item[];
  readonly length: number;
}

export type StageStep = { readonly stage: number; readonly run: number } & (
  | { readonly type: "build"; readonly contents?: Contents | undefined }
  | { readonly type: "open"; readonly code: string; readonly contents?: Contents | undefined }
  | { readonly type: "pull"; readonly reader: number; readonly readerRun: number }
  | {
      readonly type: "pass";
      readonly reader: number;
      readonly readerRun: number;
      readonly item: Item;
    }
  | {
      readonly type: "call";
      readonly args: readonly Item[];
      readonly item: Item;
      /** Set when the value is a key by which the operator gathers. */
      readonly group?: { readonly id: number; readonly label: string } | undefined;
    }
  | { readonly type: "drop"; readonly item: Item }
  | { readonly type: "result"; readonly item: Item }
  | { readonly type: "error"; readonly message: string }
  | { readonly type: "close"; readonly reason: "finished" | "early" | "failed" }
);

export type Step = StageStep | { readonly type: "log"; readonly text: string };

export interface Recording {
  readonly stages: readonly StageInfo[];
  readonly steps: readonly Step[];
  /** Whether the query went on after the last of `steps`. */
  readonly isPartial: boolean;
}

export interface Table {
  readonly summary: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface Cell {
  readonly text: string;
  readonly kind: "number" | "text" | "missing" | "structure";
}

/** Something that went wrong, in plain words. */
export interface Problem {
  readonly title: string;
  readonly advice: string;
  /** The error as it was thrown. */
  readonly original?: string | undefined;
  readonly line?: number | undefined;
}

export interface Outcome {
  /** Missing if the code never started, or never came back. */
  readonly recording?: Recording | undefined;
  readonly table?: Table | undefined;
  readonly problem?: Problem | undefined;
  readonly logs: readonly string[];
}
