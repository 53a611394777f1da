import { joinPath } from "../paths/segments.js";
import { isNull } from "../values.js";
import { requireOneOf, requireRecord } from "./input.js";
import type { Reader, Reference } from "./reader.js";
import type { Scalar } from "./scalar.js";
import { requireFit } from "./value-type.js";

export interface SortKey {
  readonly field: Reference;
  readonly direction: "asc" | "desc";
  readonly nulls?: "first" | "last";
  readonly rank?: readonly Scalar[];
}

export const SORT_OPTIONS = ["direction", "nulls", "rank"];

/** The key for `orderBy(field, how)`, or none if its direction is "none". */
export function readSortKeys(path: unknown, how: unknown, reader: Reader): SortKey[] {
  const field = reader.field(path, "field");
  const isShort = isNull(how) || typeof how === "string";
  const options = requireRecord(isShort ? { direction: how } : how, "how", SORT_OPTIONS);
  const given = options.direction ?? "asc";
  const direction = requireOneOf(given, "direction", ["asc", "desc", "none"], "direction");
  const nulls = isNull(options.nulls)
    ? undefined
    : requireOneOf(options.nulls, "place for nulls", ["first", "last"], "nulls");
  const rank = isNull(options.rank) ? undefined : reader.values(options.rank, "rank");
  for (const value of rank ?? []) requireFit(field, field.type, "=", value);
  return direction === "none" ? [] : [Object.freeze({ field, direction, nulls, rank })];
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
