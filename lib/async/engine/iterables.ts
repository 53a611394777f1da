// The edge at which whatever a user can pass as a sequence becomes a source.
import { wrongArgument } from "../../arguments.js";
import { doNothing } from "../../engine/cursor.js";
import { sourceOf } from "../../engine/iterables.js";
import type { Source } from "../../engine/source.js";
import { identity, isFunction, isPromise, type Members } from "../../values.js";
import type { AsyncSequence, Awaitable, Signal } from "../types.js";
import { calling } from "./calling.js";
import { guarded } from "./cancellation.js";
import { closeNothing, Wait, type AsyncCursor } from "./cursor.js";
import { newController } from "./signals.js";
import { arraySource, deferred, LEAF, sourceWith, type AsyncSource } from "./source.js";
import { holdErrors, isStreamOrAsyncIterable, streamOpener } from "./streams.js";

/** Where an `AsyncEnumerable` shows its source, so that a second query reads it directly. */
export const ASYNC_SOURCE: unique symbol = Symbol();

/** The source for an argument called `name`. It neither copies nor reads. */
export function asyncSourceOf<T>(sequence: AsyncSequence<T>, name: string): AsyncSource<T> {
  const members = (sequence ?? {}) as unknown as Members;
  if (members[ASYNC_SOURCE]) return guarded(members[ASYNC_SOURCE] as AsyncSource<T>);
  // Before promises, since the query objects of some drivers are both, and iterating them streams.
  if (isStreamOrAsyncIterable(members)) {
    return sourceWith(LEAF, streamOpener<T>(members));
  }
  if (isFunction(members[Symbol.iterator])) {
    const elements = lifted(sourceOf(sequence as Iterable<Awaitable<T>>, name));
    return awaitingEach(elements, Array.isArray(sequence) ? sequence : undefined);
  }
  if (isPromise(sequence)) return promised(sequence as PromiseLike<AsyncSequence<T>>, name);
  const hint = isFunction(sequence)
    ? "Wrap a function in fromAsync."
    : "For an object, use Object.entries.";
  throw wrongArgument(sequence, name, "an iterable, an async iterable or a stream", hint);
}

/** Calls `factory` for each enumeration. */
export function factorySource<T>(factory: (signal: Signal) => AsyncSequence<T>): AsyncSource<T> {
  return sourceWith(LEAF, (signal) =>
    asyncSourceOf(factory(signal ?? newController().signal), "source").open(signal),
  );
}

/** A sequence of one element. */
export function only<T>(element: Awaitable<T>): AsyncSource<T> {
  holdRejection(element);
  return awaitingEach(arraySource([element]));
}

/** Given the `array` that `source` reads, its first promise is the cue to watch all the others. */
function awaitingEach<T>(
  source: AsyncSource<Awaitable<T>>,
  array?: readonly unknown[],
): AsyncSource<T> {
  return deferred(source, () => {
    let unwatched = array;
    const watching = (element: Awaitable<T>): Awaitable<T> => {
      if (unwatched && element instanceof Promise) {
        unwatched.forEach(holdRejection);
        unwatched = undefined;
      }
      return element;
    };
    return calling<Awaitable<T>, T, T>(source, watching, identity);
  });
}

function lifted<T>(source: Source<T>): AsyncSource<T> {
  return sourceWith({ depth: source.depth, signals: LEAF.signals }, () => {
    const { next, close } = source.open();
    return { next, close: () => new Promise((resolve) => resolve(close())) };
  });
}

function promised<T>(promise: PromiseLike<AsyncSequence<T>>, name: string): AsyncSource<T> {
  if (promise instanceof Promise) promise.then(holdErrors).catch(doNothing);
  return sourceWith(LEAF, (signal) => {
    const arrival = Promise.resolve(promise);
    let wait: Wait<AsyncSequence<T>> | undefined;
    let cursor: AsyncCursor<T> | undefined;
    let awaited = true;
    return {
      next() {
        if (!wait) return (wait = new Wait<AsyncSequence<T>>(arrival));
        awaited = false;
        return (cursor ??= asyncSourceOf(wait.value, name).open(signal)).next();
      },
      close() {
        if (cursor) return cursor.close();
        if (awaited) arrival.then(discard).catch(doNothing);
        awaited = false;
        return closeNothing();
      },
    };
  });
}

/** A promise may fail before its turn. Any other thenable is left alone, as `then` may start it. */
function holdRejection(value: unknown): void {
  if (value instanceof Promise) value.catch(doNothing);
}

/** Closes a stream that has arrived after its reader left. */
async function discard(sequence: unknown): Promise<void> {
  const members = sequence as Members;
  if (!members[ASYNC_SOURCE] && isStreamOrAsyncIterable(members)) {
    await streamOpener(members)().close();
  }
}
