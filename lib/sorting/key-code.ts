/** Spells each key of a column as a row of signed 32-bit words, which are in the keys' order. */
export interface KeyCode {
  /** Whether keys with the same words always tie. If not, they still have to be compared. */
  readonly exact: boolean;
  /** A word of the key at `position`, or `undefined` if only a comparison can place that key. */
  wordAt(position: number, depth: number): number | undefined;
  /** Whether the keys that have `word` at `depth` have no further word. */
  isLast(word: number, depth: number): boolean;
}

/** The sign bit. Flipping it turns the order of unsigned words into that of signed ones. */
export const SIGN = 1 << 31;
