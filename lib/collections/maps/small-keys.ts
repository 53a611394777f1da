// The default equality for small keys, such as `[city, age]` or a Date, which are hashed whole.
import { equalsDefault, isContainer } from "../../comparers/default-equality.js";
import { instanceMark } from "../../comparers/value-classes.js";
import { isObject, type Members } from "../../values.js";
import { hashOfNumber, hashOfPrimitive, hashOfText, mix, SEED } from "./hashes.js";

// A key beyond these limits is better told from the others by a few of its parts.
const MAX_DEPTH = 2;
const MAX_ELEMENTS = 64;
const MAX_PROPERTIES = 8;
const MAX_TEXT_LENGTH = 128;

/**
 * The hash of all of a key. There is none for a key that is large or cyclic, or that holds an
 * object with nothing to hash. Of two equal keys, both have a hash or neither has.
 */
export function hashOfKey(key: unknown, depth = 0): number | undefined {
  if (typeof key === "string") return key.length > MAX_TEXT_LENGTH ? undefined : hashOfText(key);
  if (typeof key === "number") return hashOfNumber(key);
  if (typeof key === "function" || typeof key === "symbol") return undefined;
  if (!isObject(key)) return hashOfPrimitive(key ?? null);
  if (!isContainer(key)) {
    const mark = instanceMark(key);
    return mark === undefined || mark === key ? undefined : hashOfKey(mark);
  }
  if (depth === MAX_DEPTH) return undefined;
  return Array.isArray(key) ? hashOfArray(key, depth) : hashOfRecord(key, depth);
}

export function hashOfArray(array: readonly unknown[], depth = 0): number | undefined {
  if (array.length > MAX_ELEMENTS) return undefined;
  let hash = SEED;
  for (let index = 0; index < array.length; index++) {
    const member = hashOfKey(array[index], depth + 1);
    if (member === undefined) return undefined;
    hash = mix(hash + 1, member);
  }
  return hash;
}

export function hashOfRecord(record: Members, depth = 0): number | undefined {
  let hash = 0;
  let count = 0;
  // Unlike Object.keys, for…in makes no array, and the engine reads its members faster.
  for (const name in record) {
    if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
    const member = count < MAX_PROPERTIES ? hashOfKey(record[name], depth + 1) : undefined;
    if (member === undefined) return undefined;
    // A sum, since the order of the properties plays no part.
    hash = (hash + mix(hashOfName(name, count++), member)) | 0;
  }
  return hash;
}

export function arraysEqual(left: readonly unknown[], right: readonly unknown[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (left[index] !== right[index] && !equalsDefault(left[index], right[index])) return false;
  }
  return true;
}

/** Quick where both have the same members in the same order, as from one key selector. */
export function recordsEqual(left: Members, right: Members): boolean {
  const names = Object.keys(left);
  let count = 0;
  for (const name in right) {
    if (name !== names[count++] || left[name] !== right[name]) return equalsDefault(left, right);
  }
  return count === names.length;
}

const lastNames: string[] = [];
const lastNameHashes: number[] = [];

/** One key after another has the same names, so the last at each position is remembered. */
function hashOfName(name: string, position: number): number {
  if (lastNames[position] !== name) {
    lastNames[position] = name;
    lastNameHashes[position] = hashOfText(name) + 1;
  }
  return lastNameHashes[position];
}
