import { isFunction, isObject, isPlainObject, sameValueZero, type Members } from "../values.js";
import { instanceMark, instancesEqual } from "./value-classes.js";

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
 * Finds where two keys differ, if they do: at the first place that `isPreferred`, or else at any.
 * It goes breadth first, so that entities part at their ids before their links are followed.
 */
export function findDifference(
  left: unknown,
  right: unknown,
  isPreferred?: (place: Place) => boolean,
): Place | undefined {
  if (left === right) return undefined;
  const places: Place[] = [{ left, right }];
  let entered: Pairs | undefined;
  let difference: Place | undefined;
  for (const place of places) {
    const { left, right } = place;
    if (isContainer(left) && isContainer(right)) {
      if (places.length > UNGUARDED_PLACES) entered ??= new Map();
      if (entered && !enter(entered, left, right)) continue;
      if (queueMembers(left, right, place, places)) continue;
    } else if (leavesEqual(left, right)) {
      continue;
    }
    if (!isPreferred || isPreferred(place)) return place;
    difference = place;
  }
  return difference;
}

/** A `Map` key that equal values share. It does not look inside a container's members. */
export function markOf(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  if (!isContainer(value)) return instanceMark(value);
  return Array.isArray(value) ? value.length : Object.keys(value).sort().join();
}

/** The containers that have been compared: each left one, with its partners on the right. */
type Pairs = Map<object, Set<object>>;

/** Records a pair. False if it was there already, as it will be on a cycle. */
function enter(pairs: Pairs, left: object, right: object): boolean {
  const partners = pairs.get(left) ?? new Set();
  if (partners.has(right)) return false;
  pairs.set(left, partners.add(right));
  return true;
}

/** Queues the members that are not identical. False if the containers differ in shape. */
function queueMembers(left: Members, right: Members, parent: Place, places: Place[]): boolean {
  const queue = (name: string | number): void => {
    if (left[name] === right[name]) return;
    places.push({ left: left[name], right: right[name], name, parent });
  };
  if (Array.isArray(left) !== Array.isArray(right)) return false;
  if (Array.isArray(left)) {
    if (left.length !== right.length) return false;
    // A test of its own, since the engine reads slowly where it meets both names and indices.
    for (let index = 0; index < left.length; index++)
      if (left[index] !== right[index]) queue(index);
    return true;
  }
  const names = Object.keys(left);
  const otherNames = Object.keys(right);
  const isShared = (name: string, index: number): boolean =>
    name === otherNames[index] || Object.hasOwn(right, name);
  if (names.length !== otherNames.length || !names.every(isShared)) return false;
  names.forEach(queue);
  return true;
}

function leavesEqual(left: unknown, right: unknown): boolean {
  if (sameValueZero(left ?? null, right ?? null)) return true;
  return isObject(left) && isObject(right) && instancesEqual(left, right);
}
