import { takeUntranslated } from "../untranslated.js";
import { AssertionError, checkType, rejectionOf, TestEnded } from "./failure.js";
import { show, type TypeToken } from "./values.js";

/** What is used of `node:test`'s `it`. */
export type It = (
  title: string,
  run: (context: { skip(reason?: string): void }) => Promise<void>,
) => unknown;

/** How the instance of a test class is made, and what runs around each test. */
export interface Fixture<T> {
  create(): T | Promise<T>;
  setUp?(instance: T): unknown;
  tearDown?(instance: T): unknown;
}

export interface TestOptions {
  /** The reason not to run it. */
  readonly skip?: string;
  /** The very class of the error that it must throw. */
  readonly throws?: TypeToken;
  /** How often it must pass. */
  readonly repeat?: number;
  /** How often it may be tried. */
  readonly retry?: number;
}

/** A row of data that says more than its arguments, as NUnit's `TestCaseData` does. */
export interface Row extends TestOptions {
  readonly values: readonly unknown[];
  readonly title?: string;
  readonly result?: { readonly value: unknown };
}

export interface Suite<T> {
  (title: string, run: (instance: T) => unknown, options?: TestOptions): void;
  /** A test for each row. If there are none, or they cannot be made, that is a failing test. */
  each(
    name: string,
    rows: () => Iterable<Row>,
    run: (instance: T, row: Row) => unknown,
    options?: TestOptions,
  ): void;
}

let unfinished: Promise<Error | undefined>[] = [];

export function finishBeforeTheEnd(assertion: Promise<unknown>): void {
  unfinished.push(rejectionOf(() => assertion));
}

/** A test that reaches code that is not ported fails, even if it expects an error or catches it. */
async function runOnce<T>(
  fixture: Fixture<T>,
  run: (instance: T) => unknown,
  { throws }: TestOptions,
): Promise<Error | undefined> {
  takeUntranslated();
  unfinished = [];
  const error = await rejectionOf(async () => {
    const instance = await fixture.create();
    try {
      await fixture.setUp?.(instance);
      if (throws) checkType(await rejectionOf(() => run(instance)), throws, true);
      else await run(instance);
      for (const failure of await Promise.all(unfinished)) if (failure) throw failure;
    } finally {
      await fixture.tearDown?.(instance);
    }
  });
  return takeUntranslated() ?? error;
}

/** Gives the function that defines the tests of one class, on `node:test`'s `it`. */
export function testsOf<T>(it: It, fixture: Fixture<T>): Suite<T> {
  function test(title: string, run: (instance: T) => unknown, options: TestOptions = {}): void {
    const { skip, repeat = 1, retry = 1 } = options;
    it(title, async (context) => {
      if (skip !== undefined) return context.skip(skip);
      for (let passes = 0, failures = 0; passes < repeat;) {
        const error = await runOnce(fixture, run, options);
        if (error instanceof TestEnded && error.outcome === "skipped") {
          return context.skip(error.message);
        }
        if (error === undefined || error instanceof TestEnded) passes++;
        else if (++failures >= retry || !(error instanceof AssertionError)) throw error;
      }
    });
  }

  const each: Suite<T>["each"] = (name, makeRows, run, options) => {
    if (options?.skip !== undefined) return test(name, () => {}, options);
    try {
      const rows = [...makeRows()];
      if (rows.length === 0) throw new AssertionError("There are no rows of data.");
      for (const row of rows) {
        const title = row.title ?? `${name}(${row.values.map(showBriefly).join(", ")})`;
        test(title, (instance) => run(instance, row), { ...options, ...row });
      }
    } catch (error) {
      it(name, () => Promise.reject(error as Error));
    }
  };
  return Object.assign(test, { each });
}

const MAX_SHOWN = 50;

function showBriefly(value: unknown): string {
  const text = show(value);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}
