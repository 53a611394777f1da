// Unary and binary operators, with their operands converted and their constants folded.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Binary, Expression, Placeholder, Unary } from "../../bound/tree.js";
import { BOOL, is, isFailed, unwrapped } from "../../bound/types.js";
import { checkConstants } from "../checks/constants.js";
import { foldBinary, foldUnary } from "../rules/constants.js";
import { canConvert } from "../rules/conversions.js";
import { adviceOn, convert } from "../rules/convert.js";
import {
  type Choice,
  chooseBinary,
  chooseUnary,
  isComparison,
  isEquality,
  isNull,
  isNullable,
} from "../rules/operators.js";
import { describeOperand, type Operand, placeholder, settle } from "../state/operand.js";
import { fail, failAfter, failureIn, type Site } from "../state/site.js";
import { shown } from "./literals.js";

/** Converts the operands for an operator, which is lifted if one of them needs that. */
function applied(site: Site, { takes, gives }: Choice, operands: readonly Operand[]) {
  const { catalog } = site;
  const isLifted = operands.some((operand, index) => {
    const type = takes[index];
    return type !== undefined && isNullable(operand) && !canConvert(catalog, operand, type);
  });
  const values = operands.map((operand, index) => {
    const type = takes[index];
    return type
      ? convert(site, operand, isLifted ? catalog.nullableOf(type) : type)
      : settle(operand);
  });
  return { values, isLifted, type: isLifted ? catalog.nullableOf(gives) : gives };
}

function compareTuples(
  site: Site,
  syntax: Origin,
  operator: Binary["operator"],
  operands: readonly Operand[],
): Expression | undefined {
  const typeIn = (operand: Operand): Type | undefined => operand.type && unwrapped(operand.type);
  const sizes = operands.map((operand) => {
    const type = typeIn(operand);
    return type?.kind === "tuple"
      ? type.elements.length
      : operand.kind === "pending"
        ? operand.parts?.length
        : undefined;
  });
  if (
    !sizes.some(Boolean) ||
    operands.some((operand) => isNull(operand) || operand.type?.kind === "unknown")
  )
    return undefined;
  // One that has no type of its own, as `(1, null)` or `default`, takes the other's.
  const other = operands.map(typeIn).find(Boolean);
  if (!other || (sizes.every(Boolean) && sizes[0] !== sizes[1])) return undefined;
  const [left, right] = operands.map((operand) =>
    operand.type ? settle(operand) : convert(site, operand, other),
  );
  const [a, b] = [unwrapped(left.type), unwrapped(right.type)];
  if (a.kind !== "tuple" || b.kind !== "tuple") return undefined;
  // A constant may convert where its type does not, as in `(big, small) == (1, 0)`.
  const partOf = (tuple: Expression, type: Type, index: number): Placeholder => ({
    ...placeholder(syntax, type),
    constant: tuple.kind === "tuple" ? tuple.elements[index].constant : undefined,
  });
  const pairs = a.elements.map(({ type }, index) => {
    const [first, second] = [
      partOf(left, type, index),
      partOf(right, b.elements[index].type, index),
    ];
    return { left: first, right: second, test: operate(site, syntax, operator, first, second) };
  });
  const isLifted = operands.some(isNullable);
  return {
    kind: "binary",
    syntax,
    type: BOOL,
    operator,
    left,
    right,
    operation: "tuple",
    isLifted,
    context: site.checking,
    pairs,
  };
}

function refuse(
  site: Site,
  at: Origin,
  operator: string,
  operands: readonly Operand[],
): Expression {
  const failed = operands.map(({ type }) => type && failureIn(site, type)).find(Boolean);
  if (failed) return failAfter(site, at, failed);
  const types = operands.map(describeOperand).join(" and ");
  const advice = operands.map((operand) => adviceOn(operand)).find(Boolean) ?? "";
  return fail(site, at, "no-operator", `There is no operator ${operator} for ${types}.${advice}`);
}

/** `at` is where the operator itself stands. */
export function operate(
  site: Site,
  syntax: Origin,
  operator: Binary["operator"],
  first: Operand,
  second: Operand,
  at = syntax,
): Expression {
  const operands = [first, second];
  const failed = operands.find(({ type }) => type && isFailed(type));
  const isNullTest = isEquality(operator) && operands.some(isNull);
  if (failed && (failed.kind === "failed" || !isNullTest)) return failAfter(site, at, failed.type!);
  const tuples = isEquality(operator) && compareTuples(site, syntax, operator, operands);
  if (tuples) return tuples;
  const choice = chooseBinary(site, operator, first, second);
  if (!choice) return refuse(site, at, operator, operands);
  const { operation, method } = choice;
  const { values, isLifted, type } = applied(site, choice, operands);
  const [left, right] = operation === "concat" ? values.map((value) => shown(site, value)) : values;
  if (operation === "numeric") checkConstants(site, at, operator, left, right);
  const areTexts = values.every(
    (value) => is(value.type, "string") && value.constant !== undefined,
  );
  const constant =
    operation === "concat"
      ? areTexts
        ? values.map((value) => value.constant).join("")
        : undefined
      : method
        ? undefined
        : foldBinary(operator, left.constant, right.constant, site.catalog.underlyingOf(left.type));
  return {
    kind: "binary",
    syntax,
    type: isComparison(operator) ? choice.gives : type,
    constant,
    operator,
    left,
    right,
    operation,
    method,
    isLifted,
    context: site.checking,
  };
}

/** Gives nothing for a `++` or `--` that the type does not declare. */
export function tryUnary(
  site: Site,
  syntax: Origin,
  operator: Unary["operator"],
  given: Operand,
): Expression | undefined {
  const choice = chooseUnary(site, operator, given);
  if (!choice) return undefined;
  const { operation, method } = choice;
  const { values, isLifted, type } = applied(site, choice, [given]);
  const [operand] = values;
  const constant =
    method && !is(type, "decimal")
      ? undefined
      : foldUnary(operator, operand.constant, site.catalog.underlyingOf(type));
  return {
    kind: "unary",
    syntax,
    type,
    constant,
    operator,
    operand,
    operation,
    method,
    isLifted,
    context: site.checking,
  };
}

export function operateOn(
  site: Site,
  syntax: Origin,
  operator: Unary["operator"],
  operand: Operand,
): Expression {
  if (operand.type && isFailed(operand.type)) return failAfter(site, syntax, operand.type);
  return tryUnary(site, syntax, operator, operand) ?? refuse(site, syntax, operator, [operand]);
}
