// Parses the options that are a single word or number.
import { quote } from "../../paths/segments.js";
import { fault, unsupported } from "../request/place.js";
import type { Scanner } from "./scanner.js";

/** A body has no annotations, so it is the same under each of these parameters. */
const JSON_FORMAT =
  /(?:application\/)?json(?:; ?(?:(?:odata\.)?(?:metadata=(?:none|minimal)|streaming=\w+)|charset=utf-8))*$/iy;

export function parseWhole(scanner: Scanner): number {
  const at = scanner.place;
  const digits = scanner.match(/\d+/y)?.[0];
  if (digits === undefined) throw scanner.expected("a whole number from 0");
  if (Number.isSafeInteger(Number(digits))) return Number(digits);
  throw fault(at, "The number is too large.");
}

export function parseBoolean(scanner: Scanner): boolean {
  const word = scanner.word("true", "false");
  if (!word) throw scanner.expected("true or false");
  return word === "true";
}

export function parseFormat(scanner: Scanner): void {
  if (scanner.match(JSON_FORMAT)) return;
  const [format] = scanner.peek(/.*/sy)!;
  throw unsupported(scanner.place, `The format ${quote(format)}`, "Expected json.");
}
