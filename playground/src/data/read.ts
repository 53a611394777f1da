import type { Choices } from "./choices.js";
import { readJson } from "./json.js";
import type { Reading } from "./reading.js";
import { readDelimited } from "./table/delimited.js";

/** As it is when it is copied from Markdown. */
const FENCED = /^(\s*)```\w*(\n.*)\n```\s*$/s;

export const NO_DATA: Reading = { value: undefined, notes: [], doubts: [], fractional: [] };

/** Reads JSON, NDJSON, CSV or TSV, whichever the text is. Throws a `DataError`. */
export function readData(given: string, choices: Choices = {}): Reading {
  const text = plainText(given);
  if (text.trim() === "") return NO_DATA;
  return readJson(text) ?? readDelimited(text, choices);
}

/** Without a byte-order mark or a fence. Every line keeps its number. */
export function plainText(given: string): string {
  return given
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(FENCED, "$1$2");
}

/** A file's text, in the encodings in which spreadsheets and Windows save it. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
