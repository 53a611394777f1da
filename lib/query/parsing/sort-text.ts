// Reads sort text: "lastName, age desc", or "lastName,-age".
import { requireWithin } from "../model/limits.js";
import type { SortKey } from "../model/sort-key.js";
import type { Reader } from "./argument-reader.js";
import { Scanner } from "./text-scanner.js";

/** A word, or a run of spaces that no backslash holds. */
const PIECE = /(?:\\[^]|\S)+|\s+/g;
const DIRECTION = /^(asc|desc)(?:ending)?$/i;

export function parseSortText(text: unknown, reader: Reader, paramName = "text"): SortKey[] {
  const scanner = new Scanner(text, paramName);
  const keys: SortKey[] = [];
  if (scanner.atEnd) return keys;
  do {
    requireWithin("sort keys", keys.push(parseKey(scanner, reader, paramName)));
  } while (scanner.accept(","));
  if (!scanner.atEnd) throw scanner.expected("a comma");
  return keys;
}

function parseKey(scanner: Scanner, reader: Reader, paramName: string): SortKey {
  const sign = scanner.accept("-") ? "desc" : scanner.accept("+") ? "asc" : undefined;
  const names = [scanner.name()];
  while (scanner.accept(".")) names.push(scanner.name());

  // A name may hold spaces, so the direction has been read as its last word.
  const { written, position } = names[names.length - 1];
  const pieces = written.match(PIECE)!;
  const last = pieces[pieces.length - 1];
  const word = pieces.length > 1 ? DIRECTION.exec(last)?.[1].toLowerCase() : undefined;
  if (word) {
    const start = position + written.length - last.length;
    if (sign) throw scanner.fault(start, "A key has a sign or a direction, not both.");
    names[names.length - 1] = { written: pieces.slice(0, -2).join(""), position };
  }
  const field = scanner.resolve(names, reader, (path) => reader.field(path, paramName));
  return Object.freeze({ field, direction: (word ?? sign) === "desc" ? "desc" : "asc" });
}
