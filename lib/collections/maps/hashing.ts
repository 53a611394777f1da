// 32-bit hashes that agree with the default equality.
import { isContainer } from "../../comparers/default-equality.js";
import { instanceMark } from "../../comparers/value-classes.js";
import { isObject, type Members } from "../../values.js";

// A key beyond these limits is better told from the others by a few of its parts.
const MAX_DEPTH = 2;
const MAX_MEMBERS = 64;
const MAX_TEXT_LENGTH = 128;

/** Random, so that nobody can prepare keys that collide. No result depends on it. */
const SEED = Math.floor(Math.random() * 2 ** 30);

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);

/**
 * The hash of all of a small key. There is none for a key that is large or cyclic, or that holds an
 * object with nothing to hash. Of two equal keys, both have a hash or neither has.
 */
export function hashOfKey(key: unknown, depth = 0): number | undefined {
  if (!isObject(key)) return hashOfMark(key);
  if (!isContainer(key as unknown)) {
    const mark = instanceMark(key);
    return mark === undefined ? undefined : hashOfMark(mark);
  }
  if (depth === MAX_DEPTH) return undefined;
  return Array.isArray(key) ? hashOfArray(key, depth + 1) : hashOfRecord(key, depth + 1);
}

/** The hash of a primitive, of any length. */
export function hashOfPrimitive(value: unknown): number {
  if (typeof value === "number") return hashOfNumber(value);
  return hashOfText(typeof value === "string" ? value : String(value ?? null));
}

function hashOfMark(mark: unknown): number | undefined {
  switch (typeof mark) {
    case "string":
      return mark.length > MAX_TEXT_LENGTH ? undefined : hashOfText(mark);
    case "object":
    case "function":
    case "symbol":
      return mark === null ? hashOfPrimitive(mark) : undefined;
    default:
      return hashOfPrimitive(mark);
  }
}

function hashOfArray(array: readonly unknown[], depth: number): number | undefined {
  if (array.length > MAX_MEMBERS) return undefined;
  let hash = SEED;
  for (let index = 0; index < array.length; index++) {
    const member = hashOfKey(array[index], depth);
    if (member === undefined) return undefined;
    hash = mix(hash + 1, member);
  }
  return hash;
}

function hashOfRecord(record: Members, depth: number): number | undefined {
  const names = Object.keys(record);
  if (names.length > MAX_MEMBERS) return undefined;
  let hash = 0;
  for (const name of names) {
    const member = hashOfKey(record[name], depth);
    if (member === undefined) return undefined;
    // A sum, since the order of the properties plays no part.
    hash = (hash + mix(hashOfText(name) + 1, member)) | 0;
  }
  return hash;
}

function hashOfNumber(number: number): number {
  if ((number | 0) === number) return mix(SEED, number); // -0 goes with 0.
  if (Number.isNaN(number)) return SEED; // Its bits vary.
  double[0] = number;
  return mix(mix(SEED, doubleWords[0]), doubleWords[1]);
}

function hashOfText(text: string): number {
  let hash = SEED;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** The product carries each bit upwards, and the shift brings the high bits back down. */
function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
