import { linkedTo } from "../tree/effects.js";
import type { Binary, Expression } from "../tree/nodes.js";
import { BINARY_PRECEDENCE, Precedence } from "../tree/operators.js";

export function precedenceOf(node: Expression): number {
  switch (node.kind) {
    case "sequence":
      return Precedence.comma;
    case "binary":
      return BINARY_PRECEDENCE.get(node.operator)!;
    case "lambda":
      return node.isGenerator ? Precedence.primary : Precedence.assignment;
    case "conditional":
      return Precedence.conditional;
    case "as":
      return Precedence.relational;
    case "prefix":
      return node.operator === "yield" || node.operator === "..."
        ? Precedence.assignment
        : Precedence.unary;
    case "postfix":
      return node.operator === "!" ? Precedence.primary : Precedence.unary;
    case "literal":
      return isNegative(node) ? Precedence.unary : Precedence.primary;
    default:
      return Precedence.primary;
  }
}

export function isNegative(node: Expression): boolean {
  const value = node.kind === "literal" ? node.value : undefined;
  return (
    (typeof value === "number" || typeof value === "bigint") && (value < 0 || Object.is(value, -0))
  );
}

const BITS: readonly number[] = [
  Precedence.bitOr,
  Precedence.bitXor,
  Precedence.bitAnd,
  Precedence.shift,
];

/** Whether an operand needs parentheses, for JavaScript or for a reader. */
export function isBracketedIn(operand: Expression, { operator }: Binary, isLeft: boolean): boolean {
  const [inner, outer] = [precedenceOf(operand), BINARY_PRECEDENCE.get(operator)!];
  if (outer === Precedence.assignment) return inner < (isLeft ? Precedence.primary : outer);
  if (operator === "**") return inner < Precedence.primary;
  // After `x as T`, an operator could be read as going on with the type.
  if (operand.kind === "as" || inner < outer) return true;
  if (operand.kind !== "binary") return false;
  if (inner === outer) {
    if (outer <= Precedence.and) return false;
    return (
      !isLeft ||
      outer === Precedence.equality ||
      outer === Precedence.shift ||
      outer === Precedence.relational
    );
  }
  return BITS.includes(outer) || (outer < Precedence.and && inner <= Precedence.and);
}

/** Whether its text would open with a brace or `function`, and so be read as a statement. */
export function opensLikeStatement(node: Expression): boolean {
  switch (node.kind) {
    case "object":
      return true;
    case "lambda":
      return node.isGenerator === true;
    case "binary":
      return !isBracketedIn(node.left, node, true) && opensLikeStatement(node.left);
    case "conditional":
      return opensLikeStatement(node.test);
    case "sequence":
      return opensLikeStatement(node.items[0]);
    case "as":
    case "postfix":
      return opensLikeStatement(node.operand);
    default: {
      const object = linkedTo(node);
      return (
        object !== undefined &&
        precedenceOf(object) === Precedence.primary &&
        opensLikeStatement(object)
      );
    }
  }
}
