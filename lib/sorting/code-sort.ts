// Sorting without comparing: keys are spelt as words, and the words are sorted.
import { compareDefault } from "../comparers/default-order.js";
import { newInts } from "../int-arrays.js";
import { comparisonSort, SHORT_RUN, sortAndMerge } from "./comparison-sort.js";
import type { KeyCode } from "./key-code.js";
import type { Column } from "./level.js";
import { numberCode } from "./number-code.js";
import { rankCode } from "./rank-code.js";
import { isText, TextCode } from "./text-code.js";
import { wordSort, type Rows } from "./word-sort.js";

/** Sorts by the first word of each key, then each run of ties by the next word, and so on. */
export function codeSort(positions: Int32Array, columns: readonly Column[]): void {
  new CodeSort(positions, columns).sortByLevel(0, positions.length, 0);
}

function codeOf({ keys, compare }: Column): KeyCode | undefined {
  if (compare !== compareDefault) return undefined;
  if (!keys.every(isText)) return numberCode(keys);
  return rankCode(keys, codeSort) ?? new TextCode(keys);
}

/** Each method sorts the positions from `start` up to `end`, which tie in all that came before. */
class CodeSort {
  readonly #columns: readonly Column[];
  readonly #rows: Rows;
  /** By level. A column is coded only once a long run of ties needs it. */
  readonly #codes: (KeyCode | undefined)[] = [];

  constructor(positions: Int32Array, columns: readonly Column[]) {
    this.#columns = columns;
    this.#rows = { positions, words: newInts(positions.length) };
  }

  sortByLevel(start: number, end: number, level: number): void {
    if (level === this.#columns.length) return;
    const code = end - start > SHORT_RUN ? this.#codeAt(level) : undefined;
    if (code) this.#sortByWord(start, end, level, code, 0);
    else comparisonSort(this.#rows.positions, start, end, this.#columns, level);
  }

  #codeAt(level: number): KeyCode | undefined {
    if (!(level in this.#codes)) this.#codes[level] = codeOf(this.#columns[level]);
    return this.#codes[level];
  }

  /** Keys that have no word at this depth are set aside, sorted by comparing, and merged back. */
  #sortByWord(start: number, end: number, level: number, code: KeyCode, depth: number): void {
    const { positions, words } = this.#rows;
    const flip = this.#flipAt(level);
    const uncoded: number[] = [];
    let codedEnd = start;
    for (let index = start; index < end; index++) {
      const position = positions[index];
      const word = code.wordAt(position, depth);
      if (word === undefined) {
        uncoded.push(position);
      } else {
        positions[codedEnd] = position;
        words[codedEnd] = word ^ flip;
        codedEnd++;
      }
    }
    wordSort(this.#rows, start, codedEnd);
    this.#sortTies(start, codedEnd, level, code, depth);
    if (uncoded.length > 0) {
      sortAndMerge(positions, start, codedEnd, new Int32Array(uncoded), this.#columns, level);
    }
  }

  #sortTies(start: number, end: number, level: number, code: KeyCode, depth: number): void {
    const { positions, words } = this.#rows;
    for (let first = start, after = start; first < end; first = after) {
      const word = words[first];
      while (after < end && words[after] === word) after++;
      if (after - first === 1) continue;
      if (!code.isLast(word ^ this.#flipAt(level), depth)) {
        this.#sortByWord(first, after, level, code, depth + 1);
      } else if (code.exact) {
        this.sortByLevel(first, after, level + 1);
      } else {
        comparisonSort(positions, first, after, this.#columns, level);
      }
    }
  }

  /** The bits to flip in a word: flipping them all reverses the order. */
  #flipAt(level: number): number {
    return this.#columns[level].direction < 0 ? ~0 : 0;
  }
}
