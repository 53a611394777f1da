import { readDelimited } from "./delimited.js";
import { readJson } from "./json.js";
import type { Reading } from "./reading.js";

/** As it is when it is copied from Markdown. */
const FENCED = /^\s*```\w*\n(.*)\n```\s*$/s;

/** Reads JSON, NDJSON, CSV or TSV, whichever the text is. Throws a `DataError`. */
export function readData(given: string): Reading {
  const plain = given.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  const text = FENCED.exec(plain)?.[1] ?? plain;
  if (text.trim() === "") return { value: undefined, notes: [] };
  return readJson(text) ?? readDelimited(text);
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
