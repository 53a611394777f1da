// The collator orders strings by their letters' primary weights first, and lets accents and case
// only break ties. A character is "plain" if it has exactly one such weight, whichever plain
// characters stand beside it. The weights come from the engine's collator, whatever its version.

/** Characters that have one weight in every version of Unicode's root collation. */
const ALPHABET = /[\t-\r -~ıþα-ωа-џ–—‘-”]/;

/** The weight of a character that is not plain. Those of plain ones start at 1, and fit a byte. */
export const NOT_PLAIN = 255;

const UNWEIGHED = 0;

/** By code unit, as far as the last character of the alphabet. */
const weights = new Uint8Array(0x2020);

let collator: Intl.Collator | undefined;
let sortedAlphabet: string[] | undefined;

export function weightOf(codeUnit: number): number {
  if (codeUnit >= weights.length) return NOT_PLAIN;
  if (weights[codeUnit] === UNWEIGHED) weights[codeUnit] = weigh(String.fromCharCode(codeUnit));
  return weights[codeUnit];
}

/** "É" weighs as "e" does. "æ" is two letters to the collator, and a soft hyphen is none. */
function weigh(character: string): number {
  // Some marks weigh as letters do, but a run of marks may be reordered before it is weighed.
  if (/\p{M}/u.test(character)) return NOT_PLAIN;
  collator ??= new Intl.Collator("en", { sensitivity: "base" });
  const { compare } = collator;
  sortedAlphabet ??= Array.from(weights, (_, codeUnit) => String.fromCharCode(codeUnit))
    .filter((letter) => ALPHABET.test(letter))
    .sort(compare);
  const index = sortedAlphabet.findIndex((letter) => compare(letter, character) === 0);
  return index < 0 ? NOT_PLAIN : index + 1;
}
