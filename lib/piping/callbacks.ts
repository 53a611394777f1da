import { InvalidOperationError } from "../errors.js";
import { isPromise } from "../values.js";

export const AWAIT_FIRST =
  'Await in a select before this operator, with fromAsync from "truelinq/async".';

/** Passes on what a `callback` returned, unless it is a promise. */
export function notPromise<V>(result: V, callback: string): V {
  if (!isPromise(result)) return result;
  // It is refused here, so its own failure must not end the process too.
  if (result instanceof Promise) result.catch(() => {});
  throw new InvalidOperationError(`The ${callback} returned Promise. ${AWAIT_FIRST}`);
}
