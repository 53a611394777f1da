// Compares a field with values. In OData a comparison is true or false, also of a null.
import { safeNumber } from "../../query/model/decimal-text.js";
import type { CriterionJSON, ValueJSON } from "../../query/types/json.js";
import { fault, unsupported } from "../request/place.js";
import type { Comparator, Literal } from "../syntax/tree.js";
import { allOf, anyOf, NEVER, not } from "./criteria.js";
import { dayComparison } from "./days.js";
import type { Operand } from "./operands.js";
import type { Scope } from "./scope.js";

const ORDERS = { lt: "<", le: "<=", gt: ">", ge: ">=" } as const;

export function comparison(
  operand: Operand,
  operator: Comparator,
  literal: Literal,
  scope: Scope,
): CriterionJSON {
  if (operator === "eq") return isAmong(operand, [literal], scope);
  if (operator === "ne") return not(isAmong(operand, [literal], scope));
  if (literal.type === "null") {
    return operator === "le" || operator === "ge" ? isAmong(operand, [literal], scope) : NEVER;
  }
  if (operand.recase) throw unsupported(operand.at, `"${operator}" after tolower or toupper`);
  if (literal.type === "enum") throw unsupported(operand.at, `"${operator}" with an enum value`);
  if (isNotANumber(literal)) return NEVER;
  if (literal.type === "date") return dayComparison(operand, operator, literal.text, scope);
  return scope.compare(operand, ORDERS[operator], valueOf(literal));
}

export function isAmong(
  operand: Operand,
  literals: readonly Literal[],
  scope: Scope,
): CriterionJSON {
  const possible = literals.filter((literal) => canEqual(operand, literal));
  const ranges = possible.map((literal) => rangeOf(operand, literal, scope));
  const values = possible.flatMap((literal, index) =>
    ranges[index] ? [] : spellingsOf(literal, operand),
  );
  const inRanges = ranges.filter((range) => range !== undefined);
  if (values.length === 0) return anyOf(inRanges);
  const ignoreCase = operand.recase !== undefined;
  const listed =
    values.length === 1
      ? scope.compare(operand, "=", values[0], ignoreCase)
      : scope.compare(operand, "in", values, ignoreCase);
  return anyOf([listed, ...inRanges]);
}

/** The test for a literal that is not looked up as a value. */
function rangeOf(operand: Operand, literal: Literal, scope: Scope): CriterionJSON | undefined {
  if (literal.type === "date") return dayComparison(operand, "eq", literal.text, scope);
  if (literal.type !== "dateTime" || operand.type !== undefined) return undefined;
  // Text that holds a time would equal no Date, in silence. An order throws, and names the field.
  return allOf([
    comparison(operand, "ge", literal, scope),
    comparison(operand, "le", literal, scope),
  ]);
}

/** Whether a text has the case that `tolower` or `toupper` gives the field. */
export function fitsCase({ recase }: Operand, text: string): boolean {
  return recase === undefined || recase(text) === text;
}

function canEqual(operand: Operand, literal: Literal): boolean {
  if (literal.type === "string") return fitsCase(operand, literal.text);
  if (!operand.recase || literal.type === "null") return !isNotANumber(literal);
  throw fault(operand.at, "tolower and toupper give text, so compare them with text.");
}

/** The values that a row may hold for a literal. */
function spellingsOf(literal: Literal, { type }: Operand): ValueJSON[] {
  switch (literal.type) {
    case "number":
      // OData does not tell a number from a bigint. A decimal equals either.
      return [type === "number" ? valueOf(literal) : { $decimal: literal.text }];
    case "guid":
      return [literal.text, literal.text.toUpperCase()];
    default:
      return [valueOf(literal)];
  }
}

function valueOf(literal: Literal): ValueJSON {
  switch (literal.type) {
    case "null":
      return null;
    case "boolean":
      return literal.value;
    case "nonFinite":
      return { $number: String(literal.value) as "NaN" };
    case "number":
      return safeNumber(literal.text) ?? { $decimal: literal.text };
    case "dateTime":
      return { $instant: literal.text };
    default:
      return literal.text;
  }
}

function isNotANumber(literal: Literal): boolean {
  return literal.type === "nonFinite" && Number.isNaN(literal.value);
}
