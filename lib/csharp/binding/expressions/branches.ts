// Expressions that give one of several values.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Expression } from "../../bound/tree.js";
import { admitsNull, isFailed, nonNull, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { canConvert, convertsImplicitly } from "../rules/conversions.js";
import { conditionOf, convert, step } from "../rules/convert.js";
import { bestType } from "../rules/inference.js";
import { describeOperand, type Operand, placeholder, settle } from "../state/operand.js";
import { fail, failAfter, nested, operandOf, type Site, valueOf } from "../state/site.js";
import { bindPattern } from "./patterns.js";

/** The type that some of the values have and all convert to. */
function naturalType(
  { catalog }: Site,
  values: readonly Operand[],
  isConditional: boolean,
): Type | undefined {
  const fits = (type: Type | undefined): boolean =>
    type !== undefined &&
    type.kind !== "null" &&
    values.every((value) => canConvert(catalog, value, type));
  const best = bestType(catalog, values);
  // In `b ? count : 1`, the constant may be what converts.
  const fitting = values.map(({ type }) => type).filter(fits);
  if (isConditional && fitting.length === 1 && !fits(best)) return fitting[0];
  return fits(best) ? best : undefined;
}

/** A choice among values. Where they have no type in common, each converts to where it goes. */
function choiceOf(
  site: Site,
  syntax: Syntax.Conditional | Syntax.SwitchExpression,
  values: readonly Operand[],
  make: (type: Type, values: Expression[]) => Expression,
): Operand {
  const { catalog } = site;
  const isConditional = syntax.kind === "conditional";
  const type = naturalType(site, values, isConditional);
  const convertTo = (to: Type): Expression =>
    make(
      to,
      values.map((value) => convert(site, value, to)),
    );
  if (type && isFailed(type)) return convertTo(type);
  const describeAll = (): string => [...new Set(values.map(describeOperand))].join(" or ");
  return {
    kind: "pending",
    syntax,
    get description() {
      return describeAll();
    },
    type,
    converts: (to) => {
      // One that has a type is converted whole, if that can be done.
      if (type && convertsImplicitly(catalog, type, to)) return false;
      return values.every((value) => canConvert(catalog, value, to));
    },
    convert: convertTo,
    settle: () =>
      type
        ? convertTo(type)
        : fail(
            site,
            syntax,
            "no-conversion",
            `This gives ${describeAll()}, which have no type in common.`,
          ),
  };
}

export function bindConditional(site: Site, syntax: Syntax.Conditional): Operand {
  const condition = conditionOf(site, syntax.condition);
  const values = [operandOf(site, syntax.whenTrue), operandOf(site, syntax.whenFalse)];
  return choiceOf(site, syntax, values, (type, [whenTrue, whenFalse]) => {
    const isConstant = [condition, whenTrue, whenFalse].every(
      ({ constant }) => constant !== undefined,
    );
    const constant = isConstant ? (condition.constant ? whenTrue : whenFalse).constant : undefined;
    return { kind: "conditional", syntax, type, constant, condition, whenTrue, whenFalse };
  });
}

export function bindSwitchExpression(site: Site, syntax: Syntax.SwitchExpression): Operand {
  const value = valueOf(site, syntax.value);
  const arms = syntax.arms.map((arm) => {
    const inner = nested(site);
    const pattern = bindPattern(inner, arm.pattern, value.type);
    const when = arm.when && conditionOf(inner, arm.when);
    return { kind: "arm", syntax: arm, pattern, when, value: operandOf(inner, arm.value) } as const;
  });
  const results = arms.map((arm) => arm.value);
  return choiceOf(site, syntax, results, (type, values) => ({
    kind: "switchExpression",
    syntax,
    type,
    value,
    arms: arms.map((arm, index) => ({ ...arm, value: values[index] })),
  }));
}

function coalescedType({ catalog }: Site, left: Type, right: Operand): Type | undefined {
  const present = nonNull(left);
  if (left.kind === "null") return right.type;
  if (left.kind === "unknown")
    return left.name || !right.type
      ? present
      : (bestType(catalog, [placeholder(right.syntax, UNKNOWN), right]) ?? UNKNOWN);
  const mayBeNull = right.type !== undefined && admitsNull(right.type);
  if (canConvert(catalog, right, present)) return mayBeNull ? catalog.nullableOf(present) : present;
  if (canConvert(catalog, right, left)) return left;
  return right.type && convertsImplicitly(catalog, present, right.type) ? right.type : undefined;
}

export function coalesce(site: Site, syntax: Origin, first: Operand, second: Operand): Expression {
  const left = settle(first);
  if (left.kind === "failed") return failAfter(site, syntax, left.type);
  const isNever = site.catalog.isValueType(left.type) && left.type.kind !== "nullable";
  const type = isNever ? undefined : coalescedType(site, left.type, second);
  if (!type)
    return fail(
      site,
      syntax,
      "no-operator",
      `There is no operator ?? for ${describeOperand(left)} and ${describeOperand(second)}.`,
    );
  const present = step(
    site,
    left.syntax,
    left.type.kind === "null" ? type : nonNull(left.type),
    type,
  );
  return { kind: "coalesce", syntax, type, left, present, right: convert(site, second, type) };
}
