// Turns keys into rows of unsigned 32-bit words that are in the keys' default order.
import { compareInvariant } from "../comparers/default-order.js";
import { isNull, isObject, numericValue, type Members } from "../values.js";

export interface KeyCode {
  /** How many words a key has. */
  readonly length: number;
  /** Whether keys with the same words always tie. If not, they still have to be compared. */
  readonly exact?: true;
  readonly wordAt: (position: number, depth: number) => number;
}

const bits = new DataView(new ArrayBuffer(8));

/** The code for keys that are all numbers, all Dates or all booleans, nulls aside. */
export function numericCode(keys: readonly unknown[]): KeyCode | undefined {
  const isUniform =
    allAre(keys, (key) => typeof key === "number") ||
    allAre(keys, (key) => typeof key === "boolean") ||
    // A subclass of Date may have an order of its own.
    allAre(keys, (key) => !key.compareTo && key.constructor === Date);
  if (!isUniform) return undefined;
  return {
    length: 2,
    exact: true,
    wordAt(position, depth) {
      const key = keys[position];
      if (isNull(key)) return 0;
      const number = isObject(key) ? (numericValue(key) as number) : +key;
      if (number !== number) return 1; // NaN lies between null and -Infinity.
      bits.setFloat64(0, number + 0); // -0 must tie with 0.
      // A double's bits are in order once a negative's are all flipped, and a positive's sign is.
      const flip = bits.getInt32(0) >> 31;
      return bits.getInt32(depth * 4) ^ (depth ? flip : flip | (1 << 31));
    },
  };
}

function allAre(keys: readonly unknown[], test: (key: Members) => boolean): boolean {
  return keys.every((key) => isNull(key) || test(key as Members));
}

/** Printable ASCII and white space: each has one collation weight, whatever stands beside it. */
const UNWEIGHTED = /[^\t-\r -~]/;
const CHARACTERS_PER_WORD = 4;
/** Strings that are still alike after this many words are compared. */
const MAX_WORDS = 16;

let asciiWeights: number[] | undefined;

/** The code for ASCII strings, nulls aside. It is blind to case, which only breaks ties. */
export function asciiCode(keys: readonly unknown[]): KeyCode | undefined {
  if (!allAre(keys, (key) => typeof key === "string" && !UNWEIGHTED.test(key))) return undefined;
  const weights = (asciiWeights ??= weighAscii());
  return {
    length: MAX_WORDS,
    wordAt(position, depth) {
      const text = (keys[position] ?? "") as string;
      const start = depth * CHARACTERS_PER_WORD;
      let word = 0;
      for (let index = start; index < start + CHARACTERS_PER_WORD; index++) {
        word = (word << 8) | weights[text.charCodeAt(index) || 0];
      }
      return word;
    },
  };
}

/** Asks the collator for the weights, so that they cannot disagree with it. NUL weighs 0, and stands for no character. */
function weighAscii(): number[] {
  const folded = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code).toLowerCase());
  const alphabet = [...folded].sort(compareInvariant);
  return folded.map((character) => alphabet.indexOf(character));
}
