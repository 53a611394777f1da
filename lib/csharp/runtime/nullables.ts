import { InvalidOperationError } from "../../errors.js";

/** A nullable's `Value`, which throws for null. */
export function required<T>(
  value: T | null | undefined,
  message = "Nullable object must have a value.",
): T {
  if (value == null) throw new InvalidOperationError(message);
  return value;
}

/**
 * Both results of a `Try` method: whether it worked, and what its `out` variable gets.
 *
 * @example
 * attempt(tryParseInteger("x"), 0); // => { ok: false, value: 0 }
 */
export function attempt<T>(result: T | undefined, fallback: T): { ok: boolean; value: T } {
  return { ok: result !== undefined, value: result ?? fallback };
}
