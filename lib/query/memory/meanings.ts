// What a value in a row stands for, which a query learns only as it runs.
import { isCollection } from "../../paths/collections.js";
import { isDate, isObject, isPlainObject, type Members } from "../../values.js";
import { exactNumber, plainDecimal } from "../model/decimal-text.js";
import { timeScalar, type Boxed, type Scalar } from "../model/scalar.js";
import { NANOSECONDS_PER_MILLISECOND } from "../model/time-text.js";
import { standIn, type Textual } from "../model/value-classes.js";

/** An object that is no single value: a list, a plain object, or an instance of an unknown class. */
export interface Composite {
  readonly kind: "list" | "record" | "unknown";
  readonly value: Members;
}

export type Instance = Boxed | Textual | Composite;
export type Meaning = Scalar | Instance;

export function meaningOf(held: unknown): Meaning {
  if (!isObject(held)) return (held ?? null) as Meaning;
  if (isDate(held)) return held;
  if (isCollection(held)) return { kind: "list", value: held };
  return standIn(held) ?? { kind: isPlainObject(held) ? "record" : "unknown", value: held };
}

/** A Date of no subclass, which has no equality or order but that of its time. */
export function isPlainDate(held: unknown): held is Date {
  return held instanceof Date && held.constructor === Date;
}

export function isInstance(meaning: Meaning): meaning is Instance {
  return isObject(meaning) && !isDate(meaning);
}

/** The plain spelling of a finite number, a bigint, a decimal, or text that spells one. */
export function decimalOf(meaning: Meaning): string | undefined {
  if (isInstance(meaning)) return meaning.kind === "decimal" ? meaning.text : undefined;
  if (typeof meaning === "bigint") return String(meaning);
  const isWritten = typeof meaning === "number" || typeof meaning === "string";
  return isWritten ? plainDecimal(String(meaning)) : undefined;
}

/** The nanoseconds since 1970 of a valid Date, or of an instant. */
export function instantOf(meaning: Meaning): bigint | undefined {
  if (isInstance(meaning)) return meaning.kind === "instant" ? meaning.nanoseconds : undefined;
  if (!isDate(meaning) || Number.isNaN(meaning.getTime())) return undefined;
  return BigInt(meaning.getTime()) * NANOSECONDS_PER_MILLISECOND;
}

/** A key that the core finds equal for equal values, or `undefined` for what is no single value. */
export function identityOf(meaning: Meaning): unknown {
  if (!isInstance(meaning)) return meaning;
  switch (meaning.kind) {
    case "decimal":
      return exactNumber(meaning.text) ?? meaning;
    case "instant":
      return timeScalar(meaning.nanoseconds);
    case "textual":
      return meaning.text;
    case "object":
      return meaning.value;
    default:
      return undefined;
  }
}
