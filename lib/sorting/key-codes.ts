// Turns keys into rows of unsigned 32-bit words that are in the keys' default order.
import { compareInvariant } from "../comparers/default-order.js";
import { isDate, isNull, isObject, numericValue } from "../values.js";

export interface KeyCode {
  /** How many words a key has. */
  readonly length: number;
  /** Whether keys with the same words always tie. If not, they still have to be compared. */
  readonly exact: boolean;
  readonly wordAt: (position: number, depth: number) => number;
}

/** The code for keys that are all numbers, all Dates or all booleans, nulls aside. */
export function numericCode(keys: readonly unknown[]): KeyCode | undefined {
  const kind = typeof keys.find((key) => !isNull(key));
  if (kind === "string") return undefined;
  const words = new Int32Array(keys.length * 2); // Null stays 0, 0.
  const bits = new DataView(new ArrayBuffer(8));
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position];
    if (isNull(key)) continue;
    const number = typeof key !== kind ? null : typeof key === "number" ? key : toNumber(key);
    if (typeof number !== "number") return undefined;
    if (number !== number) {
      words[position * 2 + 1] = 1; // NaN lies between null and -Infinity.
      continue;
    }
    bits.setFloat64(0, number + 0); // -0 must tie with 0.
    // A double's bits are in order once a negative's are all flipped, and a positive's sign is.
    const flip = bits.getInt32(0) >> 31;
    words[position * 2] = bits.getInt32(0) ^ (flip | 0x80000000);
    words[position * 2 + 1] = bits.getInt32(4) ^ flip;
  }
  return { length: 2, exact: true, wordAt: (position, depth) => words[position * 2 + depth] };
}

function toNumber(key: unknown): unknown {
  if (typeof key === "boolean") return Number(key);
  // A subclass of Date may have an order of its own.
  const isPlainDate =
    isObject(key) && !key.compareTo && !("compare" in key.constructor) && isDate(key);
  return isPlainDate && numericValue(key);
}

/** Printable ASCII and white space: each has one collation weight, whatever stands beside it. */
const UNWEIGHTED = /[^\t-\r -~]/;
/** 74 weights and one for "no more characters". Five such digits fit in a word. */
const WEIGHT_BASE = 75;
const CHARACTERS_PER_WORD = 5;
const MAX_WORDS = 16;

let asciiWeights: Uint8Array | undefined;

/** The code for ASCII strings, nulls aside. It is blind to case, which only breaks ties. */
export function asciiCode(keys: readonly unknown[]): KeyCode | undefined {
  let longest = 0;
  for (const key of keys) {
    if (isNull(key)) continue;
    if (typeof key !== "string" || UNWEIGHTED.test(key)) return undefined;
    longest = Math.max(longest, key.length);
  }
  const weights = (asciiWeights ??= weighAscii());
  return {
    length: Math.min(Math.ceil(longest / CHARACTERS_PER_WORD), MAX_WORDS),
    exact: false,
    wordAt(position, depth) {
      const text = (keys[position] ?? "") as string;
      const start = depth * CHARACTERS_PER_WORD;
      let word = 0;
      for (let index = start; index < start + CHARACTERS_PER_WORD; index++) {
        const weight = index < text.length ? weights[text.charCodeAt(index)] : 0;
        word = (Math.imul(word, WEIGHT_BASE) + weight) | 0;
      }
      return word;
    },
  };
}

/** Asks the collator for the weights, so that they cannot disagree with it. */
function weighAscii(): Uint8Array {
  const folded = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code).toLowerCase());
  const alphabet = [...new Set(folded)].filter((character) => !UNWEIGHTED.test(character));
  alphabet.sort(compareInvariant);
  return Uint8Array.from(folded, (character) => alphabet.indexOf(character) + 1);
}
