import { FormatError } from "./errors.js";

const DIGITS = /^([\da-f]{8})(-?)([\da-f]{4})\2([\da-f]{4})\2([\da-f]{4})\2([\da-f]{12})$/;

/** `Guid.Empty`. A `Guid` is held as text in this form, in lower case. */
export const EMPTY_GUID: string = "00000000-0000-0000-0000-000000000000";

/** `Guid.NewGuid`. */
export function newGuid(): string {
  return (globalThis as unknown as { crypto: { randomUUID(): string } }).crypto.randomUUID();
}

/** `Guid.Parse`, which gives the one form in which equal ids are equal text. */
export function parseGuid(text: string): string {
  const guid = tryParseGuid(text);
  if (guid === undefined) throw new FormatError("Unrecognized Guid format.");
  return guid;
}

/** `Guid.TryParse`: the id, or `undefined`. */
export function tryParseGuid(text: string | null | undefined): string | undefined {
  const bare = (text ?? "").trim().replace(/^\{(.{36})\}$|^\((.{36})\)$/, "$1$2");
  const digits = bare.toLowerCase();
  return DIGITS.test(digits) ? digits.replace(DIGITS, "$1-$3-$4-$5-$6") : undefined;
}
