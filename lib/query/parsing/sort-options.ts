import { requireString } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import { isNull } from "../../values.js";
import { requireWithin } from "../model/limits.js";
import { mismatch, type Reference } from "../model/reference.js";
import type { SortKey } from "../model/sort-key.js";
import { requireFit } from "../model/value-type.js";
import type { Reader } from "./argument-reader.js";
import { requireOneOf, requireRecord } from "./checks.js";

export const SORT_OPTIONS = ["direction", "nulls", "rank", "locale"];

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
  const rank = isNull(options.rank) ? undefined : reader.values(options.rank, "rank", field.type);
  for (const value of rank ?? []) requireFit(field, field.type, "=", value);
  const locale = isNull(options.locale) ? undefined : readLocale(options.locale, field);
  if (locale && rank) throw new ArgumentError("A key has a rank or a locale, not both.", "locale");
  return direction === "none" ? [] : [Object.freeze({ field, direction, nulls, rank, locale })];
}

function readLocale(locale: unknown, field: Reference): string {
  const tag = requireString(locale, "locale");
  requireWithin("characters in a locale", tag.length);
  if (field.type && field.type !== "string") {
    throw mismatch(field, `holds ${field.type}, and a locale orders only text`);
  }
  // For a language that it lacks, Intl would take the machine's own.
  const [supported] = supportedLocales(tag);
  if (supported) return supported;
  throw new ArgumentError(
    `Unknown locale ${quote(tag)}.`,
    "locale",
    'Expected a tag such as "sv".',
  );
}

function supportedLocales(tag: string): string[] {
  try {
    return Intl.Collator.supportedLocalesOf(tag);
  } catch {
    return [];
  }
}
