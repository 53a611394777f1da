import type { StringComparer } from "../../../comparers/string-comparer.js";
import { ArgumentError } from "../../../errors.js";
import { outOfRange, requireAtMost, checkCount } from "../errors.js";
import { isWhiteSpace } from "./chars.js";
import { searchable } from "./compare.js";

/** The options of .NET's `Split`. */
export interface SplitOptions {
  /** The most parts to give. The last holds the rest of the text. */
  readonly count?: number;
  readonly removeEmpty?: boolean;
  readonly trim?: boolean;
}

/** `string.IsNullOrWhiteSpace`. */
export function isNullOrWhiteSpace(text: string | null | undefined): boolean {
  return !text || !/\P{White_Space}/u.test(text);
}

/** .NET's `Substring`, which takes a length, and throws for a range outside the text. */
export function substring(text: string, start: number, length = text.length - start): string {
  requireStart(text, start);
  checkCount(length, "length");
  if (start + length > text.length) {
    throw outOfRange("length", "Index and length must refer to a location within the string.");
  }
  return text.slice(start, start + length);
}

/** A string's `Remove`. */
export function removeText(text: string, start: number, count?: number): string {
  if (count === undefined) {
    requireStart(text, start);
    return text.slice(0, start);
  }
  checkCount(start, "startIndex");
  requireAtMost(count, text.length - start, "count");
  return text.slice(0, start) + text.slice(start + count);
}

/** A string's `Insert`. */
export function insertText(text: string, start: number, value: string): string {
  requireAtMost(start, text.length, "startIndex");
  return text.slice(0, start) + value + text.slice(start);
}

/** .NET's `Replace`: every occurrence, with no special meaning for "$". */
export function replace(
  text: string,
  old: string,
  replacement: string | null | undefined,
  comparer?: StringComparer,
): string {
  if (old === "") throw new ArgumentError("The value cannot be an empty string.", "oldValue");
  if (!comparer) return text.split(old).join(replacement ?? "");
  const kept: string[] = [];
  let start = 0;
  for (const { length } of searchable(text, comparer).split(searchable(old, comparer))) {
    kept.push(text.slice(start, start + length));
    start += length + old.length;
  }
  return kept.join(replacement ?? "");
}

/** .NET's `Trim`: of the given characters, or else of white space. */
export function trim(text: string, chars?: Iterable<string>): string {
  return trimEnd(trimStart(text, chars), chars);
}

/** .NET's `TrimStart`. */
export function trimStart(text: string, chars?: Iterable<string>): string {
  const isTrimmed = charTest(chars);
  let start = 0;
  while (start < text.length && isTrimmed(text[start])) start++;
  return text.slice(start);
}

/** .NET's `TrimEnd`. */
export function trimEnd(text: string, chars?: Iterable<string>): string {
  const isTrimmed = charTest(chars);
  let end = text.length;
  while (end > 0 && isTrimmed(text[end - 1])) end--;
  return text.slice(0, end);
}

/**
 * .NET's `Split`. With no separators, it splits at each white-space character.
 *
 * @example
 * split("a, b;;c", [",", ";"], { removeEmpty: true, trim: true }); // => ["a", "b", "c"]
 */
export function split(
  text: string,
  separators?: string | readonly string[] | null,
  options: SplitOptions = {},
): string[] {
  const { count = Infinity, removeEmpty = false } = options;
  checkCount(count, "count");
  const parts: string[] = [];
  const part = (start: number, end?: number): string =>
    options.trim ? trim(text.slice(start, end)) : text.slice(start, end);
  let start = 0;
  for (const match of count > 1 ? text.matchAll(separatorPattern(separators)) : []) {
    const found = part(start, match.index);
    if (found || !removeEmpty) {
      if (parts.length === count - 1) break;
      parts.push(found);
    }
    start = match.index + match[0].length;
  }
  const rest = part(start);
  if (count > 0 && (rest || !removeEmpty)) parts.push(rest);
  return parts;
}

/** Text that stands for itself in a regular expression. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Pads as C#'s `{value,width}` does: on the left, or on the right if `width` is negative. */
export function align(text: string, width: number): string {
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}

function separatorPattern(separators: string | readonly string[] | null | undefined): RegExp {
  const listed = typeof separators === "string" ? [separators] : (separators ?? []);
  if (listed.length === 0) return /\p{White_Space}/gu;
  return new RegExp(listed.filter(Boolean).map(escapePattern).join("|") || "(?!)", "g");
}

function charTest(chars: Iterable<string> = []): (char: string) => boolean {
  const listed = [...chars].join("");
  return listed ? (char) => listed.includes(char) : isWhiteSpace;
}

function requireStart(text: string, start: number): void {
  checkCount(start, "startIndex");
  if (start > text.length) {
    throw outOfRange("startIndex", "startIndex cannot be larger than length of string.");
  }
}
