import { isNull } from "../../values.js";
import type { SortKey } from "../model/sort-key.js";
import { requireFit } from "../model/value-type.js";
import type { Reader } from "./argument-reader.js";
import { requireOneOf, requireRecord } from "./checks.js";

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
