import { requireInteger, requireString, wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { joinPath, toSegments } from "../../paths/segments.js";
import { segmentsOf } from "../field.js";
import { OPEN, toView, type Alias, type View } from "../rules/allowed-fields.js";
import type { Rules } from "../rules/rules.js";
import type { ValueType } from "../types/arguments.js";
import { Reader } from "./argument-reader.js";
import { isRecord, pathEntries, requireOneOf, requireRecord } from "./checks.js";
import { readCondition } from "./criterion.js";
import { parseSortText } from "./sort-text.js";

const TYPES: readonly ValueType[] = ["string", "number", "bigint", "boolean", "date"];
const KEYS = ["allow", "wholeRows", "types", "scope", "defaultOrder", "maxTake"];

/** Only `undefined` leaves a rule out. A null, like a misspelt key, would lift it in silence. */
export function readRules(rules: unknown = {}): Rules {
  const members = requireRecord(rules, "rules", KEYS);
  const { allow, wholeRows = false, types, scope, defaultOrder = "", maxTake } = members;
  if (typeof wholeRows !== "boolean") throw wrongArgument(wholeRows, "wholeRows", "a boolean");
  const view = allow === undefined || allow === "*" ? OPEN : toView(toAliases(allow));
  const reader = new Reader({ view: OPEN }, "rules");
  const sortText = requireString(defaultOrder, "defaultOrder");
  return Object.freeze({
    hasAllow: allow !== undefined,
    view,
    types: types === undefined ? undefined : readTypes(types, view),
    wholeRows,
    scope: scope === undefined ? undefined : readCondition(scope, reader),
    defaultOrder: Object.freeze(parseSortText(sortText, reader, "defaultOrder")),
    maxTake: maxTake === undefined ? undefined : requireInteger(maxTake, "maxTake", 1),
  });
}

function readTypes(types: unknown, view: View): Map<string, ValueType> {
  const reader = new Reader({ view }, "code");
  return new Map(
    pathEntries(types, "types").map(([path, type]) => [
      joinPath(reader.field(path, "types").name),
      readValueType(type, "types"),
    ]),
  );
}

function toAliases(allow: unknown): Alias[] {
  if (Array.isArray(allow)) {
    if (allow.includes("*")) throw new ArgumentError('Write "*" alone, not in a list.', "allow");
    return Array.from(allow, (field) => segmentsOf(field, "allow")).map((path) => [path, path]);
  }
  if (!isRecord(allow)) {
    throw wrongArgument(allow, "allow", 'a list of paths, an object of names and paths, or "*"');
  }
  return Object.entries(allow).map(([name, field]) => [
    toSegments(name, "allow"),
    segmentsOf(field, "allow"),
  ]);
}

export function readValueType(type: unknown, paramName: string): ValueType {
  return requireOneOf(type, "type", TYPES, paramName);
}
