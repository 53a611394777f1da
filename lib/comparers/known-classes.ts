// The value classes of other packages: one entry for each. They are recognised by their shape, so
// none is imported, and values from two copies of a package, or two versions, are of one class.
import { isFunction, isPlainObject, numericValue, tagOf, type Members } from "../values.js";
import { compareDecimals, decimalText, isDecimal } from "./decimals.js";
import { compareOrdinal } from "./ordinal.js";
import { NO_ORDER, ownEquals, ownMark, ownOrder } from "./own-methods.js";

/** How the values of a class are compared and hashed, and what they stand for in a `Query`. */
export interface ValueClass<T = Members> {
  equals(this: void, left: T, right: T): boolean;
  /**
   * A `Map` key that equal values share: the value itself if it is compared by reference, and
   * `undefined` if it has an equality but nothing to hash.
   */
  mark(this: void, value: T): unknown;
  /** A number, or `NO_ORDER`. */
  compare(this: void, left: T, right: T): unknown;
  /** The number that a value stands for, as decimal text. */
  decimal?(this: void, value: T): string;
  /** The time that it stands for: nanoseconds since 1970, or milliseconds as a number. */
  instant?(this: void, value: T): bigint | number | undefined;
  /** The text that it stands for, which a client sends in its place. */
  text?(this: void, value: T): string;
}

export interface KnownClass<T = Members> extends ValueClass<T> {
  /** It must give one answer for all the instances of a prototype. */
  recognises(this: void, value: Members): boolean;
}

/** Any class that has no entry, and the default for one that has. */
export const BY_OWN_METHODS: ValueClass = { equals: ownEquals, mark: ownMark, compare: ownOrder };

/** For values that are equal exactly when their keys are. */
function byKey<T>(
  keyOf: (value: T) => unknown,
  compare: (left: T, right: T) => unknown = () => NO_ORDER,
): ValueClass<T> {
  return { equals: (left, right) => keyOf(left) === keyOf(right), mark: keyOf, compare };
}

/** These classes have no `equals`, unless a subclass has given them an equality of its own. */
function hasMethods(value: Members, ...names: string[]): boolean {
  return !isFunction(value.equals) && names.every((name) => isFunction(value[name]));
}

interface Ordered {
  readonly version: string;
  compare(other: unknown): number;
}

const byCompare = (left: Ordered, right: Ordered): number => left.compare(right);

function idClass(isBinary: boolean): KnownClass<{ toHexString(): string }> {
  const text = (id: { toHexString(): string }): string => id.toHexString();
  return {
    recognises: (value) => isId(value) && (value._bsontype === "Binary") === isBinary,
    ...byKey(text, (left, right) => compareOrdinal(text(left), text(right))),
    text,
  };
}

/** Whether `value` is one of bson's ids, and so of MongoDB's or Mongoose's: an ObjectId or a UUID. */
export function isId(value: Members): boolean {
  return isFunction(value.toHexString) && "_bsontype" in value;
}

const BSON_NUMBERS: readonly unknown[] = ["Long", "Int32", "Double"];

type Timestamp = Record<"seconds" | "nanoseconds", number>;

/** Each unit, and how many of it make the one before. */
const DURATION_UNITS = {
  days: 0,
  hours: 24,
  minutes: 60,
  seconds: 60,
  milliseconds: 1000,
  microseconds: 1000,
  nanoseconds: 1000,
};

type Duration = Record<string, number>;

/** The nanoseconds of the units that have a fixed length. Temporal counts a day as 24 hours. */
function fixedPartOf(duration: Duration): bigint {
  return Object.entries(DURATION_UNITS).reduce(
    (total, [unit, perLarger]) => total * BigInt(perLarger) + BigInt(duration[unit]),
    0n,
  );
}

function calendarPartOf({ years, months, weeks }: Duration): string {
  return [years, months, weeks].join();
}

/** Temporal's `valueOf` throws. Its text will do, less the time zone, which may have aliases. */
const TEMPORAL: ValueClass = { ...BY_OWN_METHODS, mark: (value) => textOf(value).split("[")[0] };

export const TEMPORAL_PLAIN: KnownClass = {
  recognises: (value) => tagOf(value).startsWith("Temporal.Plain"),
  ...TEMPORAL,
  text: textOf,
};

/** It has no order, as .NET's `Uri` has none. */
export const WEB_URL: KnownClass = {
  recognises: (value) => hasMethods(value) && tagOf(value) === "URL",
  ...byKey(textOf),
  text: textOf,
};

export const KNOWN_CLASSES: readonly KnownClass<unknown>[] = [
  idClass(false), // ObjectId
  idClass(true), // UUID
  { recognises: isDecimal, ...byKey(decimalText, compareDecimals), decimal: decimalText },
  {
    recognises: (value) => BSON_NUMBERS.includes(value._bsontype) && !isPlainObject(value),
    ...BY_OWN_METHODS,
    decimal: textOf,
  },
  {
    recognises: (value) => value._bsontype === "Binary" && hasMethods(value, "toJSON"),
    ...byKey(
      (bytes: { sub_type: number; toJSON(): string }) => `${bytes.sub_type} ${bytes.toJSON()}`,
    ),
  },
  // Firestore's Timestamp
  {
    recognises: (value) => hasMethods(value, "isEqual", "toMillis") && "nanoseconds" in value,
    ...byKey(
      (time: Timestamp) => `${time.seconds} ${time.nanoseconds}`,
      (left, right) => left.seconds - right.seconds || left.nanoseconds - right.nanoseconds,
    ),
    instant: timestampInstant,
  },
  // semver's versions, and then its ranges
  {
    recognises: (value) => hasMethods(value, "compare", "comparePre", "compareBuild"),
    ...byKey(
      (value: Ordered) => value.version,
      (left, right) => left.compare(right.version),
    ),
  },
  {
    recognises: (value) => hasMethods(value, "intersects", "test") && "loose" in value,
    ...byKey(textOf),
  },
  // The dates of @internationalized/date, and then its Time
  {
    recognises: (value) => hasMethods(value, "compare", "cycle") && "calendar" in value,
    ...byKey<Ordered>(textOf, byCompare),
  },
  {
    recognises: (value) => hasMethods(value, "compare", "cycle") && "millisecond" in value,
    ...byKey<Ordered>(textOf, byCompare),
  },
  WEB_URL,
  TEMPORAL_PLAIN,
  {
    recognises: (value) => hasMethods(value) && tagOf(value) === "Temporal.Duration",
    ...byKey(
      (duration: Duration) => `${calendarPartOf(duration)} ${fixedPartOf(duration)}`,
      // A month has no length until it is given a date.
      (left, right) =>
        calendarPartOf(left) === calendarPartOf(right)
          ? Number(fixedPartOf(left) - fixedPartOf(right))
          : NO_ORDER,
    ),
  },
  {
    recognises: (value) => tagOf(value).startsWith("Temporal."),
    ...TEMPORAL,
    instant: (time: Members) => time.epochNanoseconds as bigint,
  },
  // Luxon, Day.js, Moment and their like
  {
    recognises: (value) =>
      isFunction(value.toDate ?? value.toJSDate) || typeof value.epochNanoseconds === "bigint",
    ...BY_OWN_METHODS,
    instant: (time: Members) =>
      (time.epochNanoseconds as bigint | undefined) ?? timestampInstant(time) ?? numericValue(time),
  },
];

function timestampInstant({ seconds, nanoseconds }: Partial<Timestamp>): bigint | undefined {
  if (!Number.isInteger(seconds) || !Number.isInteger(nanoseconds)) return undefined;
  return BigInt(seconds!) * 1_000_000_000n + BigInt(nanoseconds!);
}

function textOf(value: { toString(): string }): string {
  return value.toString();
}
