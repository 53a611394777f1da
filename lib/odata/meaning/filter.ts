// Turns an expression into a criterion. An expression is true, false or null, and a criterion has no
// third outcome. So each is asked for the rows that make it true, or for those that make it false.
import type { CriterionJSON } from "../../query/types/json.js";
import { fault, unsupported } from "../request/place.js";
import type { Binary, Comparator, Expression, Lambda, Literal } from "../syntax/tree.js";
import { comparison, isAmong } from "./comparisons.js";
import { allOf, ALWAYS, anyOf, NEVER, not } from "./criteria.js";
import { constantOf, fieldIn, operandOf } from "./operands.js";
import type { Scope } from "./scope.js";
import { indexTest, TEXT_TESTS, textTest } from "./text-tests.js";
import { hasValue, testsItself } from "./value-lists.js";

/** The operator that says the same when its operands change sides. */
const MIRRORED = { eq: "eq", ne: "ne", lt: "gt", le: "ge", gt: "lt", ge: "le" } as const;

/** The rows for which an expression gives `outcome`. */
export function rowsWhere(expression: Expression, outcome: boolean, scope: Scope): CriterionJSON {
  switch (expression.kind) {
    case "not":
      return rowsWhere(expression.operand, !outcome, scope);
    case "and":
    case "or": {
      const parts = expression.operands.map((operand) => rowsWhere(operand, outcome, scope));
      return (expression.kind === "and") === outcome ? allOf(parts) : anyOf(parts);
    }
    default:
      scope.countTest(expression.at);
      return rowsWhereTest(expression, outcome, scope);
  }
}

function rowsWhereTest(test: Expression, outcome: boolean, scope: Scope): CriterionJSON {
  const orOpposite = (holds: CriterionJSON): CriterionJSON => (outcome ? holds : not(holds));
  if (test.kind === "binary") return orOpposite(binaryTest(test, scope));
  if (test.kind === "any" || test.kind === "all") return orOpposite(lambdaTest(test, scope));
  if (test.kind === "path") return scope.compare(scope.field(test), "=", outcome);
  if (test.kind === "call" && test.name in TEXT_TESTS) {
    return textTest(test, TEXT_TESTS[test.name as keyof typeof TEXT_TESTS], outcome, scope);
  }
  const literal = constantOf(test);
  if (literal?.type === "null") return NEVER;
  if (literal?.type === "boolean") return literal.value === outcome ? ALWAYS : NEVER;
  throw fault(test.at, "Expected a condition, which is true or false.");
}

function binaryTest({ at, operator, left, right }: Binary, scope: Scope): CriterionJSON {
  if (operator === "in") return inTest(left, right, scope);
  if (right.kind === "list") throw unsupported(right.at, `A list after "${operator}"`, 'Use "in".');
  const [before, after] = [constantOf(left), constantOf(right)];
  if (after) return valueTest(left, operator, after, scope);
  if (before) return valueTest(right, MIRRORED[operator], before, scope);
  throw unsupported(at, "Comparing one field with another", "Text has to be in single quotes.");
}

function valueTest(
  subject: Expression,
  operator: Comparator,
  value: Literal,
  scope: Scope,
): CriterionJSON {
  const constant = constantOf(subject);
  if (constant || isCondition(subject)) {
    if (operator === "ne") return not(valueTest(subject, "eq", value, scope));
    if (operator !== "eq") throw unsupported(subject.at, `"${operator}" without a field`);
    return constant
      ? constantEquals(subject, constant, value)
      : conditionEquals(subject, value, scope);
  }
  if (subject.kind === "call" && subject.name === "indexof") {
    return indexTest(subject, operator, value, scope);
  }
  if (subject.kind !== "call" || subject.name !== "date") {
    return comparison(operandOf(subject, scope), operator, value, scope);
  }
  if (value.type !== "date" && value.type !== "null") {
    throw fault(subject.at, "date gives a day, so compare it with one, such as 2020-01-31.");
  }
  return comparison(fieldIn(subject, scope), operator, value, scope);
}

function isCondition(expression: Expression): boolean {
  if (expression.kind === "call") return expression.name in TEXT_TESTS;
  return !["path", "literal", "list"].includes(expression.kind);
}

/** Clients that join filters start from `1 eq 1`, and test an alias by `@city eq null`. */
function constantEquals({ at }: Expression, left: Literal, right: Literal): CriterionJSON {
  if (left.type === "null" || right.type === "null")
    return left.type === right.type ? ALWAYS : NEVER;
  if (left.type !== right.type || !["string", "number", "boolean"].includes(left.type)) {
    throw unsupported(at, "Comparing these two values");
  }
  return JSON.stringify(left) === JSON.stringify(right) ? ALWAYS : NEVER;
}

function conditionEquals(condition: Expression, value: Literal, scope: Scope): CriterionJSON {
  if (value.type === "boolean") return rowsWhere(condition, value.value, scope);
  if (value.type === "null") {
    return not(anyOf([true, false].map((outcome) => rowsWhere(condition, outcome, scope))));
  }
  const hint = condition.kind === "not" ? " To negate a comparison, write not (…)." : "";
  throw fault(condition.at, `A condition can only be compared with true, false or null.${hint}`);
}

function inTest(left: Expression, right: Expression, scope: Scope): CriterionJSON {
  const sought = constantOf(left);
  if (sought && right.kind === "path") {
    const list = scope.field(right);
    return hasValue(list.path, isAmong(list, [sought], scope), left.at);
  }
  if (right.kind !== "list") throw fault(right.at, "Expected a list of values in parentheses.");
  const literals = right.operands.map((item) => {
    if (item.kind === "literal") return item.literal;
    throw unsupported(item.at, "A list inside a list");
  });
  const isOperand = left.kind === "path" || (left.kind === "call" && left.name !== "date");
  if (isOperand && !sought) return isAmong(operandOf(left, scope), literals, scope);
  if (literals.length === 0) throw unsupported(left.at, "An empty list after anything but a field");
  return anyOf(literals.map((literal) => valueTest(left, "eq", literal, scope)));
}

/** `all` holds unless some element fails to make its test true. */
function lambdaTest({ kind, at, list, test }: Lambda, scope: Scope): CriterionJSON {
  if (test && testsItself(test.body, test.variable)) {
    const values = scope.field(list);
    const passes = rowsWhere(test.body, true, scope.overValues(values, test.variable));
    return kind === "any"
      ? hasValue(values.path, passes, at)
      : not(hasValue(values.path, not(passes), at));
  }
  // A subquery takes only a list of rows, but every list has a length.
  if (!test && !scope.hasListedFields(list))
    return scope.compare(scope.field(list, "length"), ">", 0);
  const { path, inside } = scope.overRows(list, test?.variable ?? "");
  const passes = test ? rowsWhere(test.body, true, inside) : ALWAYS;
  return kind === "any" ? { path, any: passes } : { path, all: passes };
}
