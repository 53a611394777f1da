import type { Compare } from "../comparers/default-order.js";

/** One `orderBy` or `thenBy`. */
export interface Level<T> {
  readonly keySelector: (element: T) => unknown;
  readonly compare: Compare<unknown>;
  /** 1 for ascending, -1 for descending. */
  readonly direction: number;
}

/** A level's keys, one for each element. Sorting moves positions, never keys or elements. */
export interface Column {
  readonly keys: unknown[];
  readonly compare: Compare<unknown>;
  readonly direction: number;
}
