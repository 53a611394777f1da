import { NotSupportedError } from "./errors.js";

let firstReached: Error | undefined;

/** Stands where the translator reported an error. */
export function untranslated(reason: string): never {
  const error = new NotSupportedError(reason);
  firstReached ??= error;
  throw error;
}

/** The first error that `untranslated` has thrown since this was last asked, even if it was caught. */
export function takeUntranslated(): Error | undefined {
  const error = firstReached;
  firstReached = undefined;
  return error;
}

/** The value of a static field whose initializer threw. To use it is to throw. */
export function unusable(error: unknown): never {
  const fail = (): never => untranslated((error as Error).message);
  return new Proxy(fail, {
    get: fail,
    set: fail,
    has: fail,
    ownKeys: fail,
    getPrototypeOf: fail,
  }) as never;
}
