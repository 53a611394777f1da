// The equality, hash and order that an object's own class gives it.
import { wrongResult } from "../callbacks.js";
import {
  isFunction,
  isObject,
  isPlainObject,
  numericValue,
  sameClass,
  sameValueZero,
  tagOf,
  type Members,
} from "../values.js";
import { knownClassOf } from "./known-classes.js";

type Method = (other: unknown) => unknown;

/** Whether an instance is compared by its value, and not by reference. */
export function isValueObject(value: Members): boolean {
  return !!(knownClassOf(value) ?? equalityMethodOf(value)) || numericValue(value) !== undefined;
}

/** The equality of two objects that are not both containers. */
export function instancesEqual(left: Members, right: Members): boolean {
  const known = knownClassOf(left);
  if (known !== knownClassOf(right)) return false;
  if (known) return known.text(left) === known.text(right);
  const method = equalityMethodOf(left);
  if (method !== equalityMethodOf(right)) return false;
  if (!related(left, right, method ?? "constructor")) return false;
  if (method) {
    const result = (left[method] as Method)(right);
    // A method of another name may turn out to mean something else, which is no error.
    return method === "equals" ? checkedEquals(result) : result === true;
  }
  const number = numericValue(left);
  return number !== undefined && sameValueZero(number, numericValue(right));
}

/**
 * A `Map` key that equal instances share: the instance itself if it is compared by reference, and
 * `undefined` if its class has an equality but nothing to hash.
 */
export function instanceMark(value: Members): unknown {
  const known = knownClassOf(value);
  if (known) return known.text(value);
  if (!equalityMethodOf(value)) return numericValue(value) ?? value;
  const hash = value.getHashCode ?? value.hashCode;
  if (isFunction(hash)) return checkedHash(hash.call(value));
  // Temporal's valueOf throws. Its text will do, less the time zone, which may have aliases.
  if (tagOf(value).startsWith("Temporal.")) {
    return (value as { toString(): string }).toString().split("[")[0];
  }
  if (ArrayBuffer.isView(value)) return (value as unknown as Uint8Array).join(); // A Buffer.
  return numericValue(value);
}

/** What the order of their class returns for two objects, or `NO_ORDER` if they share none. */
export function classOrder(left: Members, right: Members): unknown {
  if (isFunction(left.compareTo) && isFunction(right.compareTo)) {
    const order = (left.compareTo as Method)(right);
    // NaN is what comes of reading the fields of an unrelated class.
    return Number.isNaN(order) && !sameClass(left, right, "compareTo") ? NO_ORDER : order;
  }
  const type = left.constructor as unknown as Members | undefined;
  const otherType = right.constructor as unknown as Members | undefined;
  if (isFunction(type?.compare) && type.compare === otherType?.compare) {
    return type.compare(left as never, right as never);
  }
  const known = knownClassOf(left);
  if (known?.compare && known === knownClassOf(right)) return known.compare(left, right);
  const method = numberOrderMethodOf(left);
  return method && related(left, right, method) ? (left[method] as Method)(right) : NO_ORDER;
}

export const NO_ORDER: unique symbol = Symbol();

/** Whether `left`'s equality method would be asked about `right`. */
export function shareEquality(left: Members, right: Members): boolean {
  const method = equalityMethodOf(left);
  return !!method && method === equalityMethodOf(right) && related(left, right, method);
}

/** Checks what a user's `equals` returned. */
export function checkedEquals(result: unknown): boolean {
  if (typeof result !== "boolean") throw wrongResult("equality comparer", result, "a boolean");
  return result;
}

/** Checks what a user's `getHashCode` returned: an object would make equal keys differ. */
export function checkedHash(result: unknown): unknown {
  if (isObject(result) || result === undefined) {
    throw wrongResult("hash function", result, "a number or a string");
  }
  return result;
}

function equalityMethodOf(value: Members): string | undefined {
  if (isFunction(value.equals)) return "equals";
  if (isFunction(value.isEqual) && value.isEqual.length === 1 && !isPlainObject(value)) {
    return "isEqual";
  }
  // Query builders and jQuery have an `eq` too, but no order beside it.
  return numberOrderMethodOf(value) && !isPlainObject(value) ? "eq" : undefined;
}

/** The short names that classes of numbers use. Each counts only beside an equality method. */
function numberOrderMethodOf(value: Members): string | undefined {
  if (!isFunction(value.eq) && !isFunction(value.equals)) return undefined;
  if (isFunction(value.cmp)) return "cmp";
  if (isFunction(value.comparedTo)) return "comparedTo";
  // An entity with `equals` may well have a `compare` for its password, but it has no `lt`.
  const isNumber = isFunction(value.equals) && isFunction(value.lt);
  return isNumber && isFunction(value.compare) ? "compare" : undefined;
}

/** Whether two objects are of one class. bson tags its classes, so that its copies agree. */
function related(left: Members, right: Members, method: string): boolean {
  return sameClass(left, right, method) || (!!left._bsontype && left._bsontype === right._bsontype);
}
