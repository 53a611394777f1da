import { requireInteger, requireString, wrongArgument } from "../arguments.js";
import { readCondition, type Condition } from "./condition.js";
import { requireRecord } from "./input.js";
import { Reader } from "./reader.js";
import type { SortKey } from "./sort-key.js";
import { parseSortText } from "./sort-text.js";
import { OPEN, toAliases, toView, type View } from "./view.js";

/** A query's rules once they have been checked. */
export interface Rules {
  /** Whether `allow` was given. Only then may outside text name fields. */
  readonly hasAllow: boolean;
  readonly view: View;
  readonly wholeRows: boolean;
  readonly scope: Condition | undefined;
  readonly defaultOrder: readonly SortKey[];
  readonly maxTake: number | undefined;
}

const KEYS = ["allow", "wholeRows", "scope", "defaultOrder", "maxTake"];

/** Only `undefined` leaves a rule out. A null, like a misspelt key, would lift it in silence. */
export function readRules(rules: unknown = {}): Rules {
  const members = requireRecord(rules, "rules", KEYS);
  const { allow, wholeRows = false, scope, defaultOrder = "", maxTake } = members;
  if (typeof wholeRows !== "boolean") throw wrongArgument(wholeRows, "wholeRows", "a boolean");
  const reader = new Reader(OPEN, "rules");
  const sortText = requireString(defaultOrder, "defaultOrder");
  return Object.freeze({
    hasAllow: allow !== undefined,
    view: allow === undefined || allow === "*" ? OPEN : toView(toAliases(allow)),
    wholeRows,
    scope: scope === undefined ? undefined : readCondition(scope, reader),
    defaultOrder: Object.freeze(parseSortText(sortText, reader, "defaultOrder")),
    maxTake: maxTake === undefined ? undefined : requireInteger(maxTake, "maxTake", 1),
  });
}
