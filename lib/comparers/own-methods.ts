// The equality, hash and order of a class that says them itself, by methods of the usual names.
import { wrongResult } from "../callbacks.js";
import {
  isFunction,
  isObject,
  isPlainObject,
  numericValue,
  sameClass,
  sameValueZero,
  type Members,
} from "../values.js";

type Method = (other: unknown) => unknown;

/** What an order gives for two objects that it cannot compare. */
export const NO_ORDER: unique symbol = Symbol();

export function hasOwnEquality(value: Members): boolean {
  return equalityMethodOf(value) !== undefined || numericValue(value) !== undefined;
}

export function ownEquals(left: Members, right: Members): boolean {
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

export function ownMark(value: Members): unknown {
  if (!equalityMethodOf(value)) return numericValue(value) ?? value;
  const hash = value.getHashCode ?? value.hashCode;
  if (isFunction(hash)) return checkedHash(hash.call(value));
  if (ArrayBuffer.isView(value)) return (value as unknown as Uint8Array).join(); // A Buffer.
  return numericValue(value);
}

export function ownOrder(left: Members, right: Members): unknown {
  const type = left.constructor as unknown as Members | undefined;
  const otherType = right.constructor as unknown as Members | undefined;
  if (isFunction(type?.compare) && type.compare === otherType?.compare) {
    return type.compare(left as never, right as never);
  }
  const method = numberOrderMethodOf(left);
  return method && related(left, right, method) ? (left[method] as Method)(right) : NO_ORDER;
}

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
