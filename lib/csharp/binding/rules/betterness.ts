// Which of two conversions, and so which of two overloads, C# prefers. Each comparison gives 1 if
// the first is better, -1 if the second is, and else 0.
import type { Catalog } from "../../bound/catalog.js";
import type { Type } from "../../bound/symbols.js";
import {
  areSame,
  haveSameForm,
  is,
  isInteger,
  partsOf,
  unwrapped,
  widthOf,
} from "../../bound/types.js";
import type { Operand } from "../state/operand.js";
import { convertsImplicitly } from "./conversions.js";

export function prefer(first: boolean, second: boolean): number {
  return Number(first) - Number(second);
}

/** The verdict of several comparisons, if they do not disagree. */
export function agreed(verdicts: readonly number[]): number {
  return prefer(verdicts.includes(1), verdicts.includes(-1));
}

function compareTargets(catalog: Catalog, a: Type, b: Type): number {
  const byConversion = prefer(convertsImplicitly(catalog, a, b), convertsImplicitly(catalog, b, a));
  if (byConversion !== 0) return byConversion;
  if (is(a, "Task") && haveSameForm(a, b) && partsOf(a).length === 1)
    return compareTargets(catalog, partsOf(a)[0], partsOf(b)[0]);
  const [first, second] = [unwrapped(a), unwrapped(b)];
  return isInteger(first) && isInteger(second)
    ? prefer(widthOf(first).isSigned, widthOf(second).isSigned)
    : 0;
}

function compareFrom(catalog: Catalog, from: Type | undefined, a: Type, b: Type): number {
  if (from?.kind === "unknown") return prefer(is(a, "object"), is(b, "object"));
  return (from ? prefer(areSame(from, a), areSame(from, b)) : 0) || compareTargets(catalog, a, b);
}

function areWrittenAlike(a: Type | undefined, b: Type): boolean {
  if (a?.kind !== "named" || b.kind !== "named") return true;
  return (
    a.standsFor === b.standsFor &&
    (!haveSameForm(a, b) || a.args.every((part, index) => areWrittenAlike(part, b.args[index])))
  );
}

/** Tells apart the types that the tables join, as `Task` and `ValueTask`. */
function isWrittenAs(catalog: Catalog, operand: Operand, type: Type): boolean {
  const callable = operand.kind === "pending" && operand.callable;
  const delegate = callable && catalog.delegateOf(type);
  // Of another type, as a list is of a sequence, the plain one is meant.
  if (!delegate)
    return operand.type && haveSameForm(operand.type, type)
      ? areWrittenAlike(operand.type, type)
      : type.kind !== "named" || !type.standsFor;
  return (
    is(delegate.returns, "Task") &&
    areWrittenAlike(callable.resultFor(delegate.types), delegate.returns)
  );
}

export function compareConversions(catalog: Catalog, operand: Operand, a: Type, b: Type): number {
  if (areSame(a, b))
    return prefer(isWrittenAs(catalog, operand, a), isWrittenAs(catalog, operand, b));
  if (operand.kind !== "pending") return compareFrom(catalog, operand.type, a, b);
  const { callable, elements, parts } = operand;
  const [first, second] = callable ? [catalog.delegateOf(a), catalog.delegateOf(b)] : [];
  if (callable && first && second) {
    if (!first.types.every((type, index) => areSame(type, second.types[index] ?? type))) return 0;
    const byResult = prefer(!is(first.returns, "void"), !is(second.returns, "void"));
    return (
      byResult ||
      compareFrom(catalog, callable.resultFor(first.types), first.returns, second.returns)
    );
  }
  if (elements) {
    const [x, y] = [catalog.elementOf(a), catalog.elementOf(b)];
    if (x && y && !areSame(x, y))
      return agreed(elements.map((each) => compareConversions(catalog, each, x, y)));
  }
  if (parts && a.kind === "tuple" && haveSameForm(a, b)) {
    const others = partsOf(b);
    return agreed(
      parts.map((part, index) =>
        compareConversions(catalog, part, a.elements[index].type, others[index]),
      ),
    );
  }
  return compareFrom(catalog, operand.type, a, b);
}

/** A type parameter is less specific than any other type. */
export function compareSpecificity(a: Type, b: Type): number {
  if (a.kind === "parameter" || b.kind === "parameter")
    return prefer(a.kind !== "parameter", b.kind !== "parameter");
  if (!haveSameForm(a, b)) return 0;
  const others = partsOf(b);
  return agreed(partsOf(a).map((part, index) => compareSpecificity(part, others[index])));
}
