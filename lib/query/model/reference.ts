import { ArgumentError, InvalidOperationError } from "../../errors.js";
import { joinPath, type Segments } from "../../paths/segments.js";
import type { ValueType } from "../types/arguments.js";
import type { DatePart } from "./date-part.js";

/** A field that a query names. Inside a subquery, both paths start at the list's element. */
export interface Reference {
  /** The public path, which is all that JSON may show. */
  readonly name: Segments;
  /** The path in the row. */
  readonly source: Segments;
  /** What an error may call the field. A field of the rules has no name that callers may see. */
  readonly label: string | undefined;
  /** What the rule `types` says that it holds. */
  readonly type?: ValueType;
  /** Set if its last name is that of a date's part. */
  readonly part?: DatePart | undefined;
}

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
