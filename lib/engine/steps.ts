// The commonest operators as data. `loop.ts` walks a list of them, and `truelinq/jit` copies it.
import type { Cursor } from "./cursor.js";

export type Predicate<T> = (element: T, index: number) => unknown;
export type Selector<T, R> = (element: T, index: number) => R;

/** A callback as a step holds it. The function that made the step has done the typing. */
export type StepCallback = (element: unknown, index?: number) => unknown;

/** `take` and `skip` are both a slice. */
export type Operator = "where" | "select" | "selectMany" | "takeWhile" | "skipWhile" | "slice";

/** What one operator does to each element. */
export interface Step {
  readonly operator: Operator;
  /** Every operator but a slice has one. */
  readonly callback: StepCallback | undefined;
  /** False for the callback of `sum`, `first` and their kin, to which .NET passes no index. */
  readonly takesIndex: boolean;
  /** The `Bounds` of a slice, or the `Flattening` of a `selectMany`. */
  readonly detail: Bounds | Flattening | undefined;
}

/** The indices from `start` up to `end`. */
export interface Bounds {
  readonly start: number;
  readonly end: number;
}

export interface Flattening {
  /** Checks and opens a sequence that the callback has returned. */
  readonly open: (inner: unknown) => Cursor<unknown>;
  readonly resultSelector: ((outer: unknown, inner: unknown) => unknown) | undefined;
}

/** A step in one run of a query, and the head of the list of those that follow it. */
export interface Stage {
  readonly step: Step;
  /** The callback of a `where`, and that of a `select`, where the loop finds them soonest. */
  readonly predicate: StepCallback | undefined;
  readonly selector: StepCallback | undefined;
  readonly takesIndex: boolean;
  /** The index of the next element to reach this stage, or `PAST_SKIPPING`. */
  index: number;
  readonly next: Stage | undefined;
}

export function stageOf(step: Step, next: Stage | undefined): Stage {
  const { operator, callback, takesIndex } = step;
  const predicate = operator === "where" ? callback : undefined;
  const selector = operator === "select" ? callback : undefined;
  return { step, predicate, selector, takesIndex, index: 0, next };
}

/** The `index` of a `skipWhile` once its predicate has failed, as it then has no use for one. */
export const PAST_SKIPPING = -1;

/** Takes one element. It returns `true` to stop the run. */
export type Visitor<T> = (element: T) => boolean | void;

/** Where the results of a run go. An array or a total is an object, so that `add` is inlined. */
export type Sink<T> = Visitor<T> | { readonly kind: "array" | "total"; add(element: T): void };

/** How a run, or a part of one, came out: there may be more, a step ended it, or the sink did. */
export type Outcome = "more" | "ended" | "stopped";

/**
 * Passes `count` elements of `array` through `stages`, which are new, and on to `sink`. Before each
 * element, it checks that the array's length has not changed.
 */
export type ArrayLoop = (
  array: readonly unknown[],
  start: number,
  count: number,
  stages: Stage | undefined,
  sink: Sink<unknown>,
) => Outcome;
