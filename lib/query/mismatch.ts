import { ArgumentError, InvalidOperationError } from "../errors.js";
import { joinPath } from "../paths/segments.js";
import type { Reference } from "./reader.js";

/**
 * The error for a field that a runner cannot use as it was asked to. A caller's field is named as
 * the caller knows it. A fault in the rules is the server's, and its path stays out of the message.
 */
export function mismatch({ label, source }: Reference, problem: string): Error {
  if (label !== undefined) return new ArgumentError(`The field ${label} ${problem}.`);
  return new InvalidOperationError(`A field of the query's rules ${problem}.`, {
    cause: { path: joinPath(source) },
  });
}
