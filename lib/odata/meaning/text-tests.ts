// `contains`, `startswith`, `endswith` and `indexof`. Each of them gives null for a null.
import type { TextOperator } from "../../query/model/condition.js";
import type { CriterionJSON } from "../../query/types/json.js";
import { fault, unsupported } from "../request/place.js";
import type { Call, Comparator, Literal } from "../syntax/tree.js";
import { fitsCase } from "./comparisons.js";
import { allOf, ALWAYS, anyOf, NEVER, not } from "./criteria.js";
import { constantOf, operandOf } from "./operands.js";
import type { Scope } from "./scope.js";

export const TEXT_TESTS = {
  contains: "contains",
  startswith: "startsWith",
  endswith: "endsWith",
} as const;

const COMPARISONS: Record<Exclude<Comparator, "ne">, (left: number, right: number) => boolean> = {
  eq: (left, right) => left === right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
};

/** The rows for which a test of text gives `outcome`. */
export function textTest(
  call: Call,
  op: TextOperator,
  outcome: boolean,
  scope: Scope,
): CriterionJSON {
  const operand = operandOf(call.operands[0], scope);
  const { at } = call.operands[1];
  const sought = constantOf(call.operands[1]);
  if (!sought) throw unsupported(at, `Looking for anything but a value with "${call.name}"`);
  if (sought.type === "null") return NEVER;
  if (sought.type !== "string") throw fault(at, `${call.name} looks for text in single quotes.`);
  const holds = fitsCase(operand, sought.text)
    ? scope.compare(operand, op, sought.text, operand.recase !== undefined)
    : NEVER;
  return outcome ? holds : allOf([scope.compare(operand, "!=", null), not(holds)]);
}

/** A query can tell three places of a text apart: nowhere, at the start, and anywhere later. */
export function indexTest(
  call: Call,
  operator: Comparator,
  literal: Literal,
  scope: Scope,
): CriterionJSON {
  if (operator === "ne") return not(indexTest(call, "eq", literal, scope));
  const test = (op: TextOperator, outcome: boolean): CriterionJSON =>
    textTest(call, op, outcome, scope);
  if (literal.type !== "number")
    throw unsupported(call.at, "Comparing indexof with anything but a number");
  const bound = Number(literal.text);
  const holdsAt = (index: number): boolean => COMPARISONS[operator](index, bound);
  const later = [1, Math.max(1, Math.floor(bound)), Infinity].map(holdsAt);
  if (later.includes(!later[0])) {
    throw unsupported(call.at, `indexof with "${operator} ${bound}"`, "Compare it with -1 or 0.");
  }
  const isFound = test("contains", true);
  const ifMissing = holdsAt(-1) ? test("contains", false) : NEVER;
  if (holdsAt(0) && !later[0]) return anyOf([ifMissing, test("startsWith", true)]);
  const ifLater = later[0]
    ? allOf([isFound, holdsAt(0) ? ALWAYS : not(test("startsWith", true))])
    : NEVER;
  return anyOf([ifMissing, ifLater]);
}
