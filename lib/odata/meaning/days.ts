// Compares a field with a date that has no time, which stands for the whole day.
// When a day starts depends on the rule `timeZone`, and for a DATE column on the driver. The field's
// own part `day` knows both. So a range in UTC, which an index can serve, settles all but the hours
// around midnight, and the part settles those.
import type { CriterionJSON } from "../../query/types/json.js";
import type { Comparator } from "../syntax/tree.js";
import { allOf, anyOf, not } from "./criteria.js";
import type { Field, Scope } from "./scope.js";

const DAY = 86_400_000;

/** What a database can hold. */
const EARLIEST = Date.parse("0001-01-01T00:00:00Z");
const LATEST = Date.parse("9999-12-31T23:59:59.999Z");

export function dayComparison(
  field: Field,
  operator: Exclude<Comparator, "ne">,
  date: string,
  scope: Scope,
): CriterionJSON {
  const first = Date.parse(date) + (operator === "gt" || operator === "le" ? DAY : 0);
  const against = (op: "<" | ">=", daysLater: number): CriterionJSON => {
    const time = Math.min(Math.max(first + daysLater * DAY, EARLIEST), LATEST);
    return scope.compare(field, op, { $date: new Date(time).toISOString() });
  };
  const isOn = (...daysLater: number[]): CriterionJSON =>
    scope.compare(
      scope.dayOf(field),
      "in",
      daysLater.map((days) => new Date(first + days * DAY).getUTCDate()),
    );

  if (operator === "eq") return allOf([against(">=", -1), against("<", 2), isOn(0)]);
  if (operator === "ge" || operator === "gt") {
    return allOf([against(">=", -1), anyOf([against(">=", 1), isOn(0, 1)])]);
  }
  return allOf([against("<", 1), anyOf([against("<", -1), not(isOn(0, 1))])]);
}
