import type { Code } from "../output/code.js";
import type { Catalog } from "./catalog.js";
import { commonType, conversionCost, Cost, fitsIn } from "./conversions.js";
import type { Value } from "./tables.js";
import { is, isInteger, nonNull, type Type, UNKNOWN } from "./type.js";

/** What a condition shows not to be null, by the text of each such expression. */
export interface Implications {
  readonly whenTrue: readonly string[];
  readonly whenFalse: readonly string[];
}

/** A value, with what only the emitter needs to know of it. */
export interface Operand extends Value {
  readonly pending?: Pending;
  /** Whether a test has shown that this nullable is not null. */
  readonly isPresent?: boolean;
  readonly implies?: Implications;
  /** The C# name of the variable that it reads. */
  readonly variable?: string;
  readonly neverReturns?: boolean;
  /** The size of a number that it is known to hold at some time. */
  readonly magnitude?: number;
  /** Whether it has just been promoted from a narrower type of number. */
  readonly isWidened?: boolean;
  /** Whether it keeps its value for as long as its scope lasts. */
  readonly isStable?: boolean;
  /** Called if it is compared, since TypeScript refuses to compare two different literal types. */
  readonly widen?: () => void;
  /** For a member of an undeclared type: calls it, in case it is a method named as a callback. */
  readonly asMethod?: (args: readonly Operand[]) => Code;
  /** For a lambda: writes it again, with a change to what it returns. */
  readonly withResult?: (change: (result: Value) => Code) => Code;
}

/** An expression whose meaning depends on where it goes: a lambda, `new()`, `[]`, a tuple. */
export interface Pending {
  /** Whether it has a type even with nowhere to go. */
  readonly hasType: boolean;
  readonly callable?: Callable;
  cost(target: Type): number | undefined;
  /** `isInferred` says that TypeScript will take the target's type from this very expression. */
  adapt(target: Type, isInferred: boolean): Operand;
  /** Its meaning with no target. */
  settle(): Operand;
}

/** A lambda, or a method that is named without being called. */
export interface Callable {
  accepts(arity: number): boolean;
  /** The parameters' types, where they are written. */
  readonly parameters?: readonly Type[];
  /** All that it may return, given its parameters' types. */
  resultsFor(parameters: readonly Type[]): readonly Operand[] | undefined;
}

export function typed(
  code: Code,
  type: Type,
  constant?: Value["constant"],
  magnitude?: number,
): Operand {
  return { text: code.text, precedence: code.precedence, type, constant, magnitude };
}

export function pending(meaning: Pending, type: Type = UNKNOWN): Operand {
  return { text: "undefined", precedence: 0, type, pending: meaning };
}

export function settle(operand: Operand): Operand {
  return operand.pending ? operand.pending.settle() : operand;
}

export function hasType(operand: Operand): boolean {
  return operand.pending?.hasType ?? true;
}

export function costOf(catalog: Catalog, operand: Operand, target: Type): number | undefined {
  if (operand.pending)
    return target.kind === "unknown" ? Cost.unknown : operand.pending.cost(target);
  const { constant, type } = operand;
  const cost = conversionCost(catalog, type, target);
  if (cost !== undefined || typeof constant !== "number" || !is(type, "int", "long")) return cost;
  const inner = nonNull(target);
  if (is(type, "long") && !is(inner, "ulong")) return undefined;
  const fits = isInteger(inner) ? fitsIn(constant, inner) : constant === 0 && catalog.isEnum(inner);
  return fits ? 2 * Cost.slight : undefined;
}

/** The type that all the operands convert to, as for the arms of a conditional. */
export function bestType(catalog: Catalog, operands: readonly Operand[]): Type | undefined {
  const types = operands.filter(hasType).map(({ type }) => type);
  // Beside `[1]` or `new()`, a null says nothing of the type.
  if (types.length < operands.length && types.every(({ kind }) => kind === "null"))
    return undefined;
  let best: Type | undefined = types[0];
  for (const type of types.slice(1)) best &&= commonType(catalog, best, type);
  return (
    best ?? types.find((type) => operands.every((o) => costOf(catalog, o, type) !== undefined))
  );
}
