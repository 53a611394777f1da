import { isOfType, show, type TypeToken } from "./values.js";

export class AssertionError extends Error {
  override name = "AssertionError";
}

/** Ends a test early, without a failure. */
export class TestEnded extends Error {
  constructor(
    readonly outcome: "passed" | "skipped",
    message = "",
  ) {
    super(message);
  }
}

export type Message = string | null | undefined;

/** `expectation` goes on from "Expected". It is only worded if the check fails. */
export function check(
  holds: boolean,
  expectation: () => string,
  actual: unknown,
  message?: Message,
): void {
  if (holds) return;
  const failure = `Expected ${expectation()}, but found ${show(actual)}.`;
  throw new AssertionError(message ? `${message}\n${failure}` : failure);
}

/** What `action` throws, or `undefined`. */
export function thrownBy(action: () => unknown): Error | undefined {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    return error as Error;
  }
  if (!(result instanceof Promise)) return undefined;
  result.catch(() => {});
  throw new AssertionError("This code is asynchronous. Await an assertion that is, too.");
}

export async function rejectionOf(action: () => unknown): Promise<Error | undefined> {
  try {
    await action();
  } catch (error) {
    return error as Error;
  }
  return undefined;
}

export function checkType<T>(
  value: unknown,
  type: TypeToken<T>,
  isExact: boolean,
  message?: Message,
): T {
  const name = typeof type === "string" ? type : type.name;
  const expectation = (): string => (isExact ? `exactly ${name}` : name);
  check(isOfType(value, type, isExact), expectation, value, message);
  return value as T;
}
