// How text becomes the terms that search compares.
import { stemmer } from "stemmer";

export const WORD = /[\p{L}\p{N}]+/gu;

/** Words that hold a question together, and say nothing of its subject. */
const FILLERS = new Set(
  "a an the of to in on for and or is are it its do does i my how what can with by as".split(" "),
);

/** A word's stem, so that "sorted" finds "sorting". A filler has none. */
export function termOf(word: string): string | undefined {
  const lowerCase = word.toLowerCase();
  return FILLERS.has(lowerCase) ? undefined : stemmer(lowerCase);
}

export function termsOf(text: string): string[] {
  return wordsOf(text).flatMap((word) => termOf(word) ?? []);
}

/** `decimalSum` is indexed under itself, and under "decimal" and "sum". */
export function indexTermsOf(word: string): string[] {
  const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
  return (parts.length > 1 ? [word, ...parts] : parts).flatMap((part) => termOf(part) ?? []);
}

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}
