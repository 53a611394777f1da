import type { Constant, Origin, Type } from "../../bound/symbols.js";
import type { Expression, Literal, Placeholder } from "../../bound/tree.js";
import { describe, UNKNOWN } from "../../bound/types.js";
import type { Report } from "../../diagnostics.js";

/** An expression that has not yet been converted to the type of where it goes. */
export type Operand = Expression | Pending;

/** An expression whose meaning depends on where it goes: a lambda, `new()`, `[]`, a tuple. */
export interface Pending {
  readonly kind: "pending";
  readonly syntax: Origin;
  /** What it is, for messages: `"a function"`. */
  readonly description: string;
  /** The type that it has by itself, if it has one. */
  readonly type?: Type;
  readonly callable?: Callable;
  /** Those of a tuple. */
  readonly parts?: readonly Operand[];
  /** Those of a collection expression. A spread is a placeholder for its elements. */
  readonly elements?: readonly Operand[];
  /** Names the usual mistake that keeps it from converting, if this is it. */
  advice?(target?: Type): string | undefined;
  converts(target: Type): boolean;
  /** Either this or `settle` is called, and only once. */
  convert(target: Type): Expression;
  /** Its meaning with nowhere to go. */
  settle(): Expression;
}

/** A lambda, or a method that is named without being called. */
export interface Callable {
  accepts(arity: number): boolean;
  /** The parameters' types, where they are written. */
  readonly parameters?: readonly Type[];
  /** What it gives for parameters of these types, if that has a type. */
  resultFor(parameters: readonly Type[]): Type | undefined;
  /** The errors in its body, for parameters of these types or else the last that were tried. */
  errorsFor(parameters?: readonly Type[]): readonly Report[];
  /** What it gave for the last parameters that were tried. */
  lastResults(): readonly Operand[];
}

/** One argument of a call, before the overload is chosen. */
export interface Given {
  readonly value: Operand;
  readonly name?: string;
  readonly modifier?: "ref" | "out" | "in";
}

export function settle(operand: Operand): Expression {
  return operand.kind === "pending" ? operand.settle() : operand;
}

export function literal(syntax: Origin, type: Type, constant: Constant): Literal {
  return { kind: "literal", syntax, type, constant };
}

export function placeholder(syntax: Origin, type: Type): Placeholder {
  return { kind: "placeholder", syntax, type };
}

/** What takes the type of where it goes, whatever that is: `default`, `_`, `out var x`. */
export function ofAnyType(
  syntax: Origin,
  description: string,
  make: (type: Type) => Expression,
): Pending {
  return {
    kind: "pending",
    syntax,
    description,
    converts: () => true,
    convert: make,
    settle: () => make(UNKNOWN),
  };
}

export function positional(values: readonly Operand[]): Given[] {
  return values.map((value) => ({ value }));
}

export function describeOperand(operand: Operand): string {
  if (operand.kind !== "pending") return describe(operand.type);
  const result = operand.callable?.lastResults()[0];
  if (result) return `${operand.description} that gives ${describeOperand(result)}`;
  return operand.type ? describe(operand.type) : operand.description;
}
