import { requireInteger, requireString, wrongArgument } from "../arguments.js";
import { joinPath } from "../paths/segments.js";
import { readCondition, type Condition } from "./condition.js";
import { pathEntries, requireRecord } from "./input.js";
import { Reader, type Schema } from "./reader.js";
import type { SortKey } from "./sort-key.js";
import { parseSortText } from "./sort-text.js";
import type { ValueType } from "./types.js";
import { readValueType } from "./value-type.js";
import { OPEN, toAliases, toView, type View } from "./view.js";

/** A query's rules once they have been checked. */
export interface Rules extends Schema {
  /** Whether `allow` was given. Only then may outside text name fields. */
  readonly hasAllow: boolean;
  readonly wholeRows: boolean;
  readonly scope: Condition | undefined;
  readonly defaultOrder: readonly SortKey[];
  readonly maxTake: number | undefined;
}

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
