import type { Emit } from "../contract.js";
import { forBigints } from "../entries.js";

/** One of C#'s integer types. */
export interface IntegerType {
  readonly name: string;
  /** Its name in `Convert.ToInt32` and the like. */
  readonly systemName: string;
  readonly min: number;
  readonly max: number;
}

/** The commonest first, since of overloads that fit equally well the first is taken. */
export const INTEGER_TYPES: readonly IntegerType[] = [
  { name: "int", systemName: "Int32", min: -(2 ** 31), max: 2 ** 31 - 1 },
  { name: "long", systemName: "Int64", min: -(2 ** 63), max: 2 ** 63 },
  { name: "uint", systemName: "UInt32", min: 0, max: 2 ** 32 - 1 },
  { name: "ulong", systemName: "UInt64", min: 0, max: 2 ** 64 },
  { name: "short", systemName: "Int16", min: -32768, max: 32767 },
  { name: "ushort", systemName: "UInt16", min: 0, max: 65535 },
  { name: "byte", systemName: "Byte", min: 0, max: 255 },
  { name: "sbyte", systemName: "SByte", min: -128, max: 127 },
];

/** The argument that names the type to a helper, which takes `int` by default. */
export function typeArgument({ name }: IntegerType): string {
  return name === "int" ? "" : `, "${name}"`;
}

/** `plain`, or for a 64-bit type that is held as a bigint, `exact`. */
export function byWidth({ name }: IntegerType, exact: Emit, plain: Emit): Emit {
  return name.endsWith("long") ? forBigints(exact, plain) : plain;
}

/** Reads an integer from the text that a template gives, and throws if it does not fit the type. */
export function parsed(type: IntegerType, text: string): Emit {
  return byWidth(
    type,
    `@parseBigInteger(${text}, "${type.name}")`,
    `@parseInteger(${text}${typeArgument(type)})`,
  );
}
