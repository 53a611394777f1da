// What an instance of a value class stands for in a query. The core says which class it is of.
import { TEMPORAL_PLAIN, WEB_URL, type ValueClass } from "../../comparers/known-classes.js";
import { NO_ORDER } from "../../comparers/own-methods.js";
import { classOrder, isValueObject, valueClassOf } from "../../comparers/value-classes.js";
import { entityOf } from "../../paths/entities.js";
import { numericValue, type Members } from "../../values.js";
import { EXACT_DECIMAL, plainDecimal } from "./decimal-text.js";
import type { Boxed, BoxedDecimal, BoxedInstant, BoxedObject } from "./scalar.js";
import { NANOSECONDS_PER_MILLISECOND } from "./time-text.js";

/** An instance that a client sends as text: an id, a URL, or a Temporal value that has no zone. */
export interface Textual {
  readonly kind: "textual";
  readonly text: string;
  /** The `text` of the instance that a client's text stands for, if it stands for one. */
  readonly spell: (given: string) => string | undefined;
  /** Its order against a text that `spell` gave, where that is not the order of the texts. */
  readonly compare?: ((spelt: string) => number) | undefined;
}

/** What `value` stands for, or `undefined` if it is not of a value class. */
export function standIn(value: Members): number | Date | Boxed | Textual | undefined {
  if (value[EXACT_DECIMAL]) return { kind: "decimal", text: String(value.text) };
  const valueClass = valueClassOf(value);
  const { decimal, instant, text } = valueClass;
  if (text) return asTextual(text(value), value, valueClass);
  const converted = decimal ? asNumber(decimal(value)) : asInstant(instant?.(value));
  return converted ?? asObject(value);
}

function asNumber(written: string): number | BoxedDecimal | undefined {
  if (/^(?:NaN|-?Infinity)$/.test(written)) return Number(written);
  const text = plainDecimal(written);
  return text === undefined ? undefined : { kind: "decimal", text };
}

/** A time that is invalid stands for an invalid Date. */
function asInstant(time: bigint | number | undefined): BoxedInstant | Date | undefined {
  if (typeof time === "bigint") return { kind: "instant", nanoseconds: time };
  if (Number.isNaN(time)) return new Date(NaN);
  return Number.isInteger(time)
    ? asInstant(BigInt(time!) * NANOSECONDS_PER_MILLISECOND)
    : undefined;
}

/** The constructor of a URL, or of a Temporal value. */
interface TextualClass {
  new (text: string): { toString(): string };
  from(text: string): { toString(): string };
  compare?(value: unknown, text: string): number;
}

const lowerCase = (text: string): string => text.toLowerCase();

function asTextual(text: string, value: Members, valueClass: ValueClass): Textual {
  const Class = value.constructor as unknown as TextualClass;
  if (valueClass === WEB_URL) {
    return { kind: "textual", text, spell: (given) => textOf(() => new Class(given)) ?? given };
  }
  if (valueClass !== TEMPORAL_PLAIN) return { kind: "textual", text, spell: lowerCase };
  return {
    kind: "textual",
    text,
    spell: (given) => textOf(() => Class.from(given)),
    compare: Class.compare && ((spelt) => Class.compare!(value, spelt)),
  };
}

function textOf(parse: () => { toString(): string }): string | undefined {
  try {
    return parse().toString();
  } catch {
    return undefined;
  }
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
