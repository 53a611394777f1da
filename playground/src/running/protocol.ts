// What passes between the page and the worker. The code that runs there can forge the worker's
// answer, so the answer is a schema, which the page checks. It holds values only as text.
import * as v from "valibot";

export interface Request {
  /** TypeScript. */
  readonly code: string;
  readonly data: unknown;
  /** Whether it was translated from C#, where `var result = …` gives a result too. */
  readonly isCSharp?: boolean | undefined;
  /** The data's columns, in the order in which they were written. */
  readonly columns?: readonly string[] | undefined;
  readonly check?: Check | undefined;
}

/** How to check an answer to an exercise. */
export interface Check {
  /** TypeScript that is known to be right. */
  readonly answer: string;
  /** The data to try both on, after the request's own. */
  readonly otherData: readonly unknown[];
  readonly demands: readonly Demand[];
}

/**
 * What a task asks for besides the right values: their order, no more elements read than the known
 * answer reads, or a query that is written before its source grows and is run afterwards.
 */
export type Demand = "order" | "few reads" | "deferral";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A value as it is shown. Two with the same `identity` are the same value. */
const ITEM = v.object({
  identity: v.string(),
  label: v.string(),
  detail: v.string(),
  /** For a row that is labelled by its name: its other fields. */
  facts: v.optional(v.string()),
});

const STAGE_INFO = v.object({
  name: v.string(),
  execution: v.picklist(["streaming", "buffering", "immediate"]),
  inputs: v.array(count),
  isSource: v.boolean(),
  /** The arguments, as code. */
  code: v.string(),
});

/** The first elements of a source that is an array. */
const CONTENTS = v.object({ items: v.array(ITEM), length: count });

/** The line of the code that a step or a problem belongs to. */
const line = v.optional(count);
const at = { stage: count, run: count, line };
const edge = { ...at, reader: count, readerRun: count };

const STEP = v.variant("type", [
  v.object({ type: v.literal("build"), ...at, contents: v.optional(CONTENTS) }),
  v.object({ type: v.literal("open"), ...at, code: v.string(), contents: v.optional(CONTENTS) }),
  v.object({ type: v.literal("pull"), ...edge }),
  v.object({ type: v.literal("pass"), ...edge, item: ITEM }),
  v.object({
    type: v.literal("call"),
    ...at,
    args: v.array(ITEM),
    item: ITEM,
    /** Set when the value is a key by which the operator gathers. */
    group: v.optional(v.object({ id: v.number(), label: v.string() })),
  }),
  v.object({ type: v.literal("drop"), ...at, item: ITEM }),
  v.object({ type: v.literal("result"), ...at, item: ITEM }),
  v.object({ type: v.literal("error"), ...at, message: v.string() }),
  v.object({
    type: v.literal("close"),
    ...at,
    reason: v.picklist(["finished", "early", "failed"]),
  }),
  v.object({ type: v.literal("log"), line, text: v.string() }),
]);

const RECORDING = v.object({
  stages: v.array(STAGE_INFO),
  steps: v.array(STEP),
  /** Whether the query went on after the last of `steps`. */
  isPartial: v.boolean(),
});

export interface Table {
  /** How many elements there are, and how many are left out. */
  summary: string;
  /** None, if the elements have no fields. */
  columns: string[];
  rows: Cell[][];
  isCut: boolean;
}

export type Cell =
  | { kind: "number" | "text" | "missing" | "structure" | "error"; text: string }
  | { kind: "table"; table: Table };

const TABLE: v.GenericSchema<Table> = v.object({
  summary: v.string(),
  columns: v.array(v.string()),
  rows: v.array(
    v.array(
      v.variant("kind", [
        v.object({
          kind: v.picklist(["number", "text", "missing", "structure", "error"]),
          text: v.string(),
        }),
        v.object({ kind: v.literal("table"), table: v.lazy(() => TABLE) }),
      ]),
    ),
  ),
  isCut: v.boolean(),
});

/** The value of a statement. */
const RESULT = v.object({ code: v.string(), table: TABLE });

/** Something that went wrong, in plain words. */
const PROBLEM = v.object({
  title: v.string(),
  advice: v.string(),
  /** The error as it was thrown. */
  original: v.optional(v.string()),
  line,
});

/** What came of checking an answer: on the first data on which it failed, if there was any. */
const VERDICT = v.object({
  isRight: v.boolean(),
  message: v.string(),
  expected: TABLE,
  actual: v.optional(TABLE),
  /** The data, if it is not that on the page. */
  otherData: v.optional(v.array(RESULT)),
});

export const OUTCOME = v.object({
  /** Missing if the code never started, or never came back. */
  recording: v.optional(RECORDING),
  results: v.optional(v.array(RESULT)),
  problem: v.optional(PROBLEM),
  verdict: v.optional(VERDICT),
  logs: v.optional(v.array(v.string())),
});

/** Sent while the code runs, in case it never ends: where it is, and what it has printed. */
export const POSITION = v.object({
  type: v.literal("position"),
  line,
  logs: v.array(v.string()),
});

export type Position = v.InferOutput<typeof POSITION>;
export type Item = v.InferOutput<typeof ITEM>;
export type StageInfo = v.InferOutput<typeof STAGE_INFO>;
export type Contents = v.InferOutput<typeof CONTENTS>;
export type Step = v.InferOutput<typeof STEP>;
export type StageStep = Exclude<Step, { type: "log" }>;
export type Recording = v.InferOutput<typeof RECORDING>;
export type Result = v.InferOutput<typeof RESULT>;
export type Problem = v.InferOutput<typeof PROBLEM>;
export type Verdict = v.InferOutput<typeof VERDICT>;
export type Outcome = v.InferOutput<typeof OUTCOME>;
