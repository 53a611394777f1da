// Checks the numbers of a page. They often come from a client, so the errors are in its words.
import { wrongArgument } from "../../arguments.js";
import { ArgumentOutOfRangeError } from "../../errors.js";

/** A whole number from `least` on. `name` is the parameter, which the message calls `label`. */
export function readWhole(value: unknown, name: string, least: number, label = name): number {
  if (typeof value !== "number") throw wrongArgument(value, name, "a number");
  if (Number.isSafeInteger(value) && value >= least) return value;
  const from = least > -Infinity ? ` from ${least}` : "";
  throw outOfRange(name, `Expected ${label} to be a whole number${from}, but got ${value}.`);
}

/** As in LINQ, a count may be infinite, and a negative one is 0. */
export function readCount(count: unknown): number {
  const isEndless = count === Infinity || count === -Infinity;
  return Math.max(
    0,
    isEndless ? count : readWhole(count, "count", -Infinity, "the number of rows"),
  );
}

export function requireWithinMaxTake(count: number, name: string, maxTake = Infinity): number {
  if (count <= maxTake) return count;
  throw outOfRange(name, `Ask for at most ${maxTake} rows at a time, not ${count}.`);
}

/** The error's own message is .NET's, which speaks of arguments and parameters. */
function outOfRange(name: string, message: string): Error {
  return Object.assign(new ArgumentOutOfRangeError(name, message), { message });
}
