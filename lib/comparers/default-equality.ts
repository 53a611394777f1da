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

/** The same place in two keys, and what each of them holds there. */
export interface Place {
  readonly left: unknown;
  readonly right: unknown;
  readonly name?: string | number;
  readonly parent?: Place;
}

/** Comparing a pair of objects twice is harmless, so small keys go without the record of them. */
const UNGUARDED_PLACES = 64;

/** The equality of keys when no comparer is given. */
export function equalsDefault(left: unknown, right: unknown): boolean {
  return isContainer(left) ? !findDifference(left, right) : leavesEqual(left, right);
}

/** Whether `value` is compared by its contents: an array or a plain object, with no `equals`. */
export function isContainer(value: unknown): value is Members {
  return (
    isObject(value) && !isFunction(value.equals) && (Array.isArray(value) || isPlainObject(value))
  );
}

/**
 * Finds where two keys differ, if they do, and prefers a place that their marks tell apart.
 * It goes breadth first, so that entities part at their ids before their links are followed.
 */
export function findDifference(left: unknown, right: unknown): Place | undefined {
  const places: Place[] = [];
  let entered: Map<unknown, Set<unknown>> | undefined;
  let unmarked: Place | undefined;
  // The first place is not queued, so that keys with identical members queue nothing.
  for (let place: Place = { left, right }, next = 0; place; place = places[next++]) {
    const { left, right } = place;
    if (places.length > UNGUARDED_PLACES && isObject(left)) {
      const partners = (entered ??= new Map<unknown, Set<unknown>>()).get(left) ?? new Set();
      if (partners.has(right)) continue;
      entered.set(left, partners.add(right));
    }
    const containers = isContainer(left) && isContainer(right);
    if (containers ? queueMembers(left, right, place, places) : leavesEqual(left, right)) continue;
    if (marksDiffer(place)) return place;
    unmarked = place;
  }
  return unmarked;
}

export function marksDiffer({ left, right }: Place): boolean {
  return !sameValueZero(markOf(left), markOf(right));
}

/** A `Map` key that equal values share. It does not look inside a container's members. */
export function markOf(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  if (isFunction(value.equals)) {
    const hash = value.getHashCode ?? value.hashCode;
    if (isFunction(hash)) return checkedHash(hash.call(value));
    // Temporal's valueOf throws. Its text will do, less the time zone, which may have aliases.
    if (tagOf(value).startsWith("Temporal.")) {
      return (value as { toString(): string }).toString().split("[")[0];
    }
    if (ArrayBuffer.isView(value)) return (value as unknown as Uint8Array).join(); // A Buffer.
    return numericValue(value);
  }
  if (Array.isArray(value)) return value.length;
  return isPlainObject(value) ? Object.keys(value).sort().join() : (numericValue(value) ?? value);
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

/** Queues the members that are not identical. False if the containers differ in shape. */
function queueMembers(left: Members, right: Members, parent: Place, places: Place[]): boolean {
  if (Array.isArray(left) !== Array.isArray(right)) return false;
  const names = Array.isArray(left) ? undefined : Object.keys(left);
  const otherNames = names ? Object.keys(right) : right;
  const { length } = (names ?? left) as unknown[];
  if (length !== otherNames.length) return false;
  for (let index = 0; index < length; index++) {
    const name = names ? names[index] : index;
    if (names && name !== otherNames[index] && !Object.hasOwn(right, name)) return false;
    if (left[name] !== right[name]) {
      places.push({ left: left[name], right: right[name], name, parent });
    }
  }
  return true;
}

function leavesEqual(left: unknown, right: unknown): boolean {
  if (sameValueZero(left ?? null, right ?? null)) return true;
  if (!isObject(left) || !isObject(right)) return false;
  if (isFunction(left.equals) !== isFunction(right.equals)) return false;
  if (isFunction(left.equals)) {
    return sameClass(left, right, "equals") && checkedEquals(left.equals(right as never));
  }
  const number = sameClass(left, right, "constructor") ? numericValue(left) : undefined;
  return number !== undefined && sameValueZero(number, numericValue(right));
}
