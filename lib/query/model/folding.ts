// What it means to ignore case and accents. A database has to take the same steps, or refuse.

/** Text to replace, and what replaces it. */
export type Fold = readonly [from: string, to: string];

/** Where lower case leaves two spellings of one capital: İ, Σ, SS, S and Μ. */
export const CASE_FOLDS: readonly Fold[] = [
  ["i\u0307", "i"],
  ["ς", "σ"],
  ["ß", "ss"],
  ["ſ", "s"],
  ["\u00b5", "\u03bc"],
];

/** I is the capital of both. A comparison keeps them apart, since it may be of two logins. */
export const SEARCH_FOLDS: readonly Fold[] = [["ı", "i"]];

/** Letters with a stroke, which Unicode does not take apart. */
export const ACCENT_FOLDS: readonly Fold[] = [
  ["ł", "l"],
  ["ø", "o"],
  ["đ", "d"],
  ["ħ", "h"],
];

const BEYOND_ASCII = /[^ -~]/;
const ACCENTS = /[\u0300-\u036f]/g;

export function foldCase(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return replaceEach(text.normalize().toLowerCase(), CASE_FOLDS).normalize();
}

export function foldForSearch(text: string, ignoreAccents: boolean): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  const folded = replaceEach(foldCase(text), SEARCH_FOLDS);
  if (!ignoreAccents) return folded;
  return replaceEach(folded.normalize("NFD").replace(ACCENTS, ""), ACCENT_FOLDS).normalize();
}

function replaceEach(text: string, folds: readonly Fold[]): string {
  return folds.reduce((result, [from, to]) => result.replaceAll(from, to), text);
}
