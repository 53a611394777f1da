import {
  requireInteger,
  requireString,
  requireSynchronous,
  wrongArgument,
} from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { joinPath, quote, toSegments } from "../../paths/segments.js";
import { readTimeZone } from "../dates/zones.js";
import { segmentsOf } from "../field.js";
import { OPERATORS } from "../model/condition.js";
import type { Reference } from "../model/reference.js";
import { OPEN, toView, type Alias, type View } from "../rules/allowed-fields.js";
import type { Rules } from "../rules/rules.js";
import type { ValueType } from "../types/arguments.js";
import type { OwnOperator } from "../types/rules.js";
import { Reader } from "./argument-reader.js";
import { isRecord, pathEntries, requireFlag, requireOneOf, requireRecord } from "./checks.js";
import { readCondition } from "./criterion.js";
import { parseSortText } from "./sort-text.js";

const TYPES: readonly ValueType[] = ["string", "number", "bigint", "boolean", "date"];
const KEYS = [
  "allow",
  "wholeRows",
  "types",
  "scope",
  "defaultOrder",
  "maxTake",
  "cursorSecret",
  "timeZone",
  "allowTotals",
  "operators",
];
const SHORTEST_SECRET = 16;
const OPERATOR_NAME = /^\S(?:.{0,62}\S)?$/;

/** Only `undefined` leaves a rule out. A null, like a misspelt key, would lift it in silence. */
export function readRules(rules: unknown = {}): Rules {
  const members = requireRecord(rules, "rules", KEYS);
  const { allow, scope, defaultOrder = "", maxTake, cursorSecret } = members;
  const view = allow === undefined || allow === "*" ? OPEN : toView(toAliases(allow));
  const typed = readTypes(members.types, view);
  const typesBy = (path: "name" | "source"): Map<string, ValueType> =>
    new Map(typed.map(([field, type]) => [joinPath(field[path]), type]));
  const rowTypes = typesBy("source");
  const operators = members.operators === undefined ? undefined : readOperators(members.operators);
  const timeZone = members.timeZone === undefined ? undefined : readTimeZone(members.timeZone);
  const reader = new Reader({ view: OPEN, types: rowTypes, operators, timeZone }, "rules");
  const sortText = requireString(defaultOrder, "defaultOrder");
  return Object.freeze({
    hasAllow: allow !== undefined,
    view,
    types: members.types === undefined ? undefined : typesBy("name"),
    rowTypes,
    operators,
    timeZone,
    wholeRows: requireFlag(members.wholeRows, "wholeRows"),
    allowTotals: requireFlag(members.allowTotals, "allowTotals"),
    scope: scope === undefined ? undefined : readCondition(scope, reader),
    defaultOrder: Object.freeze(parseSortText(sortText, reader, "defaultOrder")),
    maxTake: maxTake === undefined ? undefined : requireInteger(maxTake, "maxTake", 1),
    cursorSecret: cursorSecret === undefined ? undefined : readSecret(cursorSecret),
  });
}

function readSecret(secret: unknown): string {
  const text = requireString(secret, "cursorSecret");
  if (text.length >= SHORTEST_SECRET) return text;
  throw new ArgumentError(`A secret has at least ${SHORTEST_SECRET} characters.`, "cursorSecret");
}

function readTypes(types: unknown, view: View): [Reference, ValueType][] {
  const reader = new Reader({ view }, "code");
  return pathEntries(types, "types").map(([path, type]) => [
    reader.field(path, "types"),
    readValueType(type, "types"),
  ]);
}

function readOperators(operators: unknown): Map<string, OwnOperator> {
  if (!isRecord(operators)) throw wrongArgument(operators, "operators", "an object of functions");
  const entries = Object.entries(operators);
  for (const [name, operator] of entries) {
    requireOwnOperatorName(name);
    requireSynchronous(operator, "operators");
  }
  return new Map(entries as [string, OwnOperator][]);
}

export function requireOwnOperatorName(name: string): void {
  if (OPERATORS.some((builtIn) => builtIn === name)) {
    throw new ArgumentError(
      `The built-in operator ${quote(name)} cannot be replaced.`,
      "operators",
    );
  }
  if (!OPERATOR_NAME.test(name)) {
    const message = "An operator's name has 1 to 64 characters, with no space at either end.";
    throw new ArgumentError(message, "operators");
  }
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
