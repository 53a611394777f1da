// Value classes of other packages, recognised by their shape. So none is imported, and values from
// two copies of a package, or from two versions, are still of one class.
import { isFunction, type Members } from "../values.js";
import { compareDecimals, decimalText, isDecimal } from "./decimals.js";
import { compareOrdinal } from "./ordinal.js";

export interface KnownClass<T = unknown> {
  /** A text that exactly the equal values share. */
  text(this: void, value: T): string;
  compare?(this: void, left: T, right: T): number;
}

interface Id {
  toHexString(): string;
}

interface Timestamp {
  readonly seconds: number;
  readonly nanoseconds: number;
}

interface Version {
  readonly version: string;
  compare(version: string): number;
}

interface CalendarDate {
  compare(other: CalendarDate): number;
}

const DECIMAL: KnownClass<object> = { text: decimalText, compare: compareDecimals };

const OBJECT_ID: KnownClass<Id> = { text: hexOf, compare: compareIds };

const UUID: KnownClass<Id> = { text: hexOf, compare: compareIds };

const FIRESTORE_TIMESTAMP: KnownClass<Timestamp> = {
  text: (time) => `${time.seconds} ${time.nanoseconds}`,
  compare: (left, right) => left.seconds - right.seconds || left.nanoseconds - right.nanoseconds,
};

const SEMVER: KnownClass<Version> = {
  text: (value) => value.version,
  compare: (left, right) => left.compare(right.version),
};

/** Of the package `@internationalized/date`. */
const CALENDAR_DATE: KnownClass<CalendarDate> = {
  text: String,
  compare: (left, right) => left.compare(right),
};

/** It has no order, as .NET's `Uri` has none. */
const WEB_URL: KnownClass = { text: String };

export function knownClassOf(value: Members): KnownClass | undefined {
  if (value instanceof Date) return undefined; // By far the commonest instance among keys.
  if (isId(value)) return value._bsontype === "Binary" ? UUID : OBJECT_ID;
  if (isDecimal(value)) return DECIMAL;
  // The rest have no `equals`, unless a subclass has given them an equality of its own.
  if (isFunction(value.equals)) return undefined;
  if (isFunction(value.isEqual) && isFunction(value.toMillis) && "nanoseconds" in value) {
    return FIRESTORE_TIMESTAMP;
  }
  if (isFunction(value.compare)) {
    if (isFunction(value.comparePre) && isFunction(value.compareBuild)) return SEMVER;
    if (isFunction(value.cycle) && "calendar" in value) return CALENDAR_DATE;
  }
  return value[Symbol.toStringTag] === "URL" ? WEB_URL : undefined;
}

/** Whether `value` is one of bson's ids, and so of MongoDB's or Mongoose's: an ObjectId or a UUID. */
export function isId(value: Members): value is Members & Id {
  return isFunction(value.toHexString) && "_bsontype" in value;
}

function hexOf(id: Id): string {
  return id.toHexString();
}

function compareIds(left: Id, right: Id): number {
  return compareOrdinal(hexOf(left), hexOf(right));
}
