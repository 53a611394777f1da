import { joinPath } from "../../paths/segments.js";
import type { Reference } from "./reference.js";
import type { Scalar } from "./scalar.js";

export interface SortKey {
  readonly field: Reference;
  readonly direction: "asc" | "desc";
  readonly nulls?: "first" | "last";
  readonly rank?: readonly Scalar[];
  /** The canonical tag of the language whose order text takes. Never with a rank. */
  readonly locale?: string;
}

/** Drops each key that can break no tie, as an earlier one has sorted by the same value. */
export function withoutRepeats(keys: readonly SortKey[]): SortKey[] {
  const sorted = new Set<string>();
  return keys.filter(({ field, rank }) => {
    const path = joinPath(field.source);
    if (sorted.has(path)) return false;
    if (!rank) sorted.add(path);
    return true;
  });
}

export function nullsComeFirst({ direction, nulls }: SortKey): boolean {
  return nulls ? nulls === "first" : direction === "asc";
}

/** The places of a ranked key's values, always to be sorted ascending. The first entry counts. */
export interface Ranking {
  readonly places: readonly (readonly [value: Scalar, place: number])[];
  readonly unlisted: number;
}

export function rankingOf({ direction, nulls }: SortKey, rank: readonly Scalar[]): Ranking {
  const places = rank.map((value, index): [Scalar, number] => [
    value,
    direction === "asc" ? index + 1 : rank.length - index,
  ]);
  if (nulls) places.unshift([null, nulls === "first" ? 0 : rank.length + 2]);
  return { places, unlisted: rank.length + 1 };
}
