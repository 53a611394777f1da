import { FormatError } from "../errors.js";

export const MONTHS: readonly string[] = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

/** What each format of one letter stands for under the invariant culture. */
const STANDARD_PATTERNS: Readonly<Record<string, string>> = {
  d: "MM/dd/yyyy",
  D: "dddd, dd MMMM yyyy",
  f: "dddd, dd MMMM yyyy HH:mm",
  F: "dddd, dd MMMM yyyy HH:mm:ss",
  g: "MM/dd/yyyy HH:mm",
  G: "MM/dd/yyyy HH:mm:ss",
  m: "MMMM dd",
  o: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  t: "HH:mm",
  T: "HH:mm:ss",
  u: "yyyy-MM-dd HH:mm:ss'Z'",
  U: "dddd, dd MMMM yyyy HH:mm:ss",
  y: "yyyy MMMM",
};

/** A quoted or escaped text, a fraction with its point, or a run of one character. */
const TOKEN = /'[^']*'|"[^"]*"|\\.|\.F+|([a-zA-Z])\1*|./gs;

/** The tokens of a standard or custom format for dates. */
export function dateTokens(format: string): string[] {
  const pattern: string | undefined =
    format.length > 1
      ? format
      : STANDARD_PATTERNS["MORY".includes(format) ? format.toLowerCase() : format];
  if (!pattern) throw new FormatError("Input string was not in a correct format.");
  return pattern.match(TOKEN)!.filter((token) => token !== "%");
}
