// The values that a query holds.
import { isDate, isObject, typeName } from "../../values.js";
import { formatTime, NANOSECONDS_PER_MILLISECOND } from "./time-text.js";

export interface BoxedDecimal {
  readonly kind: "decimal";
  /** Its plain spelling. */
  readonly text: string;
}

/** A time since 1970. */
export interface BoxedInstant {
  readonly kind: "instant";
  readonly nanoseconds: bigint;
}

/** A value of a class that only its own methods can compare. */
export interface BoxedObject {
  readonly kind: "object";
  readonly value: object;
}

/** What an instance of a value class stands for, where no primitive and no Date can. */
export type Boxed = BoxedDecimal | BoxedInstant | BoxedObject;

export type Scalar = string | number | bigint | boolean | Date | null | Boxed;

export function isBoxed(value: Scalar): value is Boxed {
  return isObject(value) && !isDate(value);
}

/** A Date, unless that would lose a part of a millisecond. */
export function timeScalar(nanoseconds: bigint): Date | BoxedInstant {
  return nanoseconds % NANOSECONDS_PER_MILLISECOND === 0n
    ? new Date(Number(nanoseconds / NANOSECONDS_PER_MILLISECOND))
    : { kind: "instant", nanoseconds };
}

/** A value as an operator of one's own gets it: a copy, with exact numbers and times as text. */
export function plainValue(value: Scalar): unknown {
  if (!isBoxed(value)) return isDate(value) ? new Date(value) : value;
  if (value.kind === "object") return value.value;
  return value.kind === "decimal" ? value.text : formatTime(value.nanoseconds);
}

/** What an error calls a value. */
export function nameOfKind(value: Scalar): string {
  if (!isBoxed(value)) return typeName(value);
  return value.kind === "object" ? typeName(value.value) : value.kind;
}
