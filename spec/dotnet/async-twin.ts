// Lets twin.ts run a case on truelinq/async.
import { AsyncEnumerable, fromAsync } from "truelinq/async";
import { callsOf, type Case } from "./case.js";
import { syncSubject, type Subject } from "./twin.js";

/** The async class, given callbacks that return their results at once. */
export const asyncSubject: Subject = {
  ...syncSubject,
  factories: AsyncEnumerable,
  from: (source) => fromAsync(source as AsyncIterable<unknown>),
  lazy: (open) => ({
    [Symbol.asyncIterator]() {
      const iterator = open();
      return { next: later(iterator.next), return: later(iterator.return) };
    },
  }),
  opaque: (query) =>
    fromAsync({
      [Symbol.asyncIterator]: () => (query as AsyncIterable<unknown>)[Symbol.asyncIterator](),
    }),
  async loop(query, visit) {
    for await (const element of query as AsyncIterable<unknown>) if (!visit(element)) break;
  },
};

/** The async class, given callbacks that return promises. */
export const asyncCallbackSubject: Subject = { ...asyncSubject, callback: later };

/** As in .NET, the async class lacks two methods. */
export function hasAsyncForm(testCase: Case): boolean {
  return !callsOf(testCase).some(([name]) =>
    /^(AsEnumerable|TryGetNonEnumeratedCount)$/.test(name),
  );
}

/** The work is done after a wait, so that a caller who does not wait for it shows in the trace. */
function later<A extends unknown[], R>(work: (...values: A) => R): (...values: A) => Promise<R> {
  return async (...values) => {
    await Promise.resolve();
    return work(...values);
  };
}
