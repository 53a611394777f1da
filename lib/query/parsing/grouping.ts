// Checks the arguments of `groupBy`.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import {
  bareName,
  joinPath,
  quote,
  startsWith,
  toSegments,
  type Segments,
} from "../../paths/segments.js";
import { FIELD_TOTALS, type Grouping, type Total } from "../model/grouping.js";
import { requireWithin } from "../model/limits.js";
import { mismatch, type Reference } from "../model/reference.js";
import type { Selection } from "../model/selection.js";
import { isNumericType } from "../model/value-type.js";
import type { Reader } from "./argument-reader.js";
import { isRecord, requireList, requireRecord } from "./checks.js";

const EXPECTED = `"count", or an object with one of ${FIELD_TOTALS.join(", ")}`;

/** `selection` is the query's so far: a key or a total must not show what that leaves out. */
export function readGrouping(
  fields: unknown,
  totals: unknown,
  reader: Reader,
  selection: Selection,
): Grouping {
  const readField = (field: unknown, paramName: string): Reference => {
    const reference = reader.field(field, paramName);
    if (isSelected(reference.name, selection, reader)) return reference;
    const message = `The field ${reference.label} is not among those that the query selects.`;
    throw new ArgumentError(message, paramName);
  };
  const keys = requireList(fields, "fields", "group keys").map((key) => readField(key, "fields"));
  if (!isRecord(totals)) throw wrongArgument(totals, "totals", "an object of named totals");
  const entries = Object.entries(totals);
  requireWithin("totals", entries.length);
  const grouping = Object.freeze({
    keys: Object.freeze(keys),
    totals: Object.freeze(entries.map(([name, total]) => readTotal(name, total, readField))),
  });
  requireDistinctNames(grouping);
  return grouping;
}

function isSelected(path: Segments, { include, omit }: Selection, reader: Reader): boolean {
  if (include && !include.some((included) => startsWith(path, included))) return false;
  // A name that the rules do not list may reach what is omitted by a detour, as `_doc.pin` and
  // `_pin` do, or `PIN` on SQLite.
  const unlisted = path.slice(reader.listed(path)).flatMap(looseNames);
  return !omit.some(
    (omitted) =>
      startsWith(path, omitted) ||
      startsWith(omitted, path) ||
      unlisted.includes(looseNames(omitted[omitted.length - 1]).pop()!),
  );
}

/** A flat row spells several names in one key. */
function looseNames(key: string): string[] {
  return key.split(".").map((name) => bareName(name).toLowerCase());
}

function readTotal(
  name: string,
  total: unknown,
  readField: (field: unknown, paramName: string) => Reference,
): Total {
  if (toSegments(name, "totals")[0] !== name) {
    throw new ArgumentError(
      `The name of the total ${quote(name)} has a dot or an escape.`,
      "totals",
    );
  }
  if (total === "count") return Object.freeze({ name, kind: total });
  const members = isRecord(total) ? requireRecord(total, "totals", FIELD_TOTALS) : {};
  const kinds = FIELD_TOTALS.filter((kind) => kind in members);
  if (kinds.length !== 1) {
    throw new ArgumentError(`The total ${quote(name)} must be ${EXPECTED}.`, "totals");
  }
  const [kind] = kinds;
  const field = readField(members[kind], "totals");
  if ((kind === "sum" || kind === "average") && field.type && !isNumericType(field.type)) {
    throw mismatch(field, `holds ${field.type}, which cannot be added`);
  }
  return Object.freeze({ name, kind, field });
}

function requireDistinctNames({ keys, totals }: Grouping): void {
  const paths = [...keys.map(({ name }) => name), ...totals.map(({ name }) => [name])];
  if (paths.length === 0) throw new ArgumentError("A grouping needs a field or a total.", "fields");
  const clash = paths.find((path, index) =>
    paths.some((other, otherIndex) => otherIndex !== index && startsWith(other, path)),
  );
  if (clash) {
    throw new ArgumentError(`The name ${quote(joinPath(clash))} is used twice in the grouping.`);
  }
}
