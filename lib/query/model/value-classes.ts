// What instances of value classes stand for. They are known by their methods, not by an import.
import { decimalText, isDecimal } from "../../comparers/decimals.js";
import { isId } from "../../comparers/known-classes.js";
import { classOrder, isValueObject, NO_ORDER } from "../../comparers/value-classes.js";
import { entityOf } from "../../paths/entities.js";
import { isFunction, isPlainObject, numericValue, tagOf, type Members } from "../../values.js";
import { EXACT_DECIMAL, plainDecimal } from "./decimal-text.js";
import type { Boxed, BoxedDecimal, BoxedInstant, BoxedObject } from "./scalar.js";
import { NANOSECONDS_PER_MILLISECOND } from "./time-text.js";

/** An instance that a client sends as text: an id, a URL, or a Temporal value that has no zone. */
export interface Textual {
  readonly kind: "textual";
  readonly text: string;
  /** The `text` of the instance that a client's text stands for, if it stands for one. */
  readonly spell: (given: string) => string | undefined;
}

type Methods = Readonly<Record<string, (...args: unknown[]) => unknown>>;

/** What `value` stands for, or `undefined` if it is not of a value class. */
export function standIn(value: Members): number | Date | Boxed | Textual | undefined {
  return asNumber(value) ?? asTextual(value) ?? asInstant(value) ?? asObject(value);
}

const BSON_NUMBERS: readonly unknown[] = ["Long", "Int32", "Double"];

function asNumber(value: Members): number | BoxedDecimal | undefined {
  if (value[EXACT_DECIMAL]) return { kind: "decimal", text: String(value.text) };
  const isBson = BSON_NUMBERS.includes(value._bsontype) && !isPlainObject(value);
  if (!isBson && !isDecimal(value)) return undefined;
  const written = isBson ? textOf(value) : decimalText(value);
  if (/^(?:NaN|-?Infinity)$/.test(written)) return Number(written);
  const text = plainDecimal(written);
  return text === undefined ? undefined : { kind: "decimal", text };
}

const lowerCase = (text: string): string => text.toLowerCase();

function spellUrl(text: string): string {
  const { URL } = globalThis as unknown as { URL: new (text: string) => { href: string } };
  try {
    return new URL(text).href;
  } catch {
    return text;
  }
}

function asTextual(value: Members): Textual | undefined {
  if (isId(value)) {
    return { kind: "textual", text: value.toHexString(), spell: lowerCase };
  }
  const tag = tagOf(value);
  if (tag === "URL") return { kind: "textual", text: String(value.href), spell: spellUrl };
  if (!tag.startsWith("Temporal.Plain")) return undefined;
  const spell = (given: string): string | undefined => {
    try {
      return String((value.constructor as unknown as Methods).from(given));
    } catch {
      return undefined;
    }
  };
  return { kind: "textual", text: textOf(value), spell };
}

/** A time that is invalid stands for an invalid Date. */
function asInstant(value: Members): BoxedInstant | Date | undefined {
  const at = (nanoseconds: bigint): BoxedInstant => ({ kind: "instant", nanoseconds });
  if (typeof value.epochNanoseconds === "bigint") return at(value.epochNanoseconds);
  if (!isFunction(value.toDate ?? value.toJSDate)) return undefined;
  const { seconds, nanoseconds } = value;
  if (Number.isInteger(seconds) && Number.isInteger(nanoseconds)) {
    // Firestore's Timestamp.
    return at(BigInt(seconds as number) * 1_000_000_000n + BigInt(nanoseconds as number));
  }
  // Luxon, Day.js and Moment.
  const milliseconds = numericValue(value);
  if (Number.isNaN(milliseconds)) return new Date(NaN);
  if (!Number.isInteger(milliseconds)) return undefined;
  return at(BigInt(milliseconds!) * NANOSECONDS_PER_MILLISECOND);
}

function asObject(value: Members): BoxedObject | undefined {
  // A Mongoose document and a Sequelize row have an `equals` too.
  if (entityOf(value)) return undefined;
  const isValue = isValueObject(value) || hasOrder(value);
  return isValue ? { kind: "object", value } : undefined;
}

/** Whether the core can sort instances of this class. */
export function hasOrder(value: object): boolean {
  const members = value as Members;
  return classOrder(members, members) !== NO_ORDER || numericValue(value) !== undefined;
}

function textOf(value: { toString(): string }): string {
  return value.toString();
}
