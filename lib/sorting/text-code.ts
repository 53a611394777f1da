import { isNull } from "../values.js";
import { SIGN, type KeyCode } from "./key-code.js";
import { NOT_PLAIN, weightOf } from "./weights.js";

const CHARACTERS_PER_WORD = 4;

/** Strings that are still alike after this many words are compared. */
const MAX_WORDS = 16;

/** The weight of the place after a string's end, which comes before any character. */
const ENDED = 0;

export type Text = string | null | undefined;

export function isText(key: unknown): key is Text {
  return typeof key === "string" || isNull(key);
}

/** The code for strings: a byte for each character's weight, for as long as they are plain. */
export class TextCode implements KeyCode {
  /** It is blind to accents and case, and takes null for "". */
  readonly exact = false;
  readonly #keys: readonly Text[];

  constructor(keys: readonly Text[]) {
    this.#keys = keys;
  }

  wordAt(position: number, depth: number): number | undefined {
    const text = this.#keys[position] ?? "";
    const end = (depth + 1) * CHARACTERS_PER_WORD;
    let word = 0;
    for (let index = end - CHARACTERS_PER_WORD; index < end; index++) {
      const weight = weightAt(text, index);
      if (weight === NOT_PLAIN) return undefined;
      word = (word << 8) | weight;
    }
    // What follows can change the last letter: "и" with a breve after it is "й".
    return weightAt(text, end) === NOT_PLAIN ? undefined : word ^ SIGN;
  }

  isLast(word: number, depth: number): boolean {
    return (word & 0xff) === ENDED || depth + 1 === MAX_WORDS;
  }
}

function weightAt(text: string, index: number): number {
  return index < text.length ? weightOf(text.charCodeAt(index)) : ENDED;
}
