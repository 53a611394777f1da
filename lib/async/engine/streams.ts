// Cursors over async iterators, and over the streams that need more care than their iterators give.
import { doNothing, END } from "../../engine/cursor.js";
import { InvalidOperationError } from "../../errors.js";
import { claim } from "../../one-shot.js";
import { isFunction, isObject, isPromise, typeName, type Members } from "../../values.js";
import { Wait, type AsyncCursor } from "./cursor.js";

interface Reader<T> {
  read(): Promise<IteratorResult<T>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

interface NodeStream {
  on(event: "error", listener: (error: unknown) => void): void;
  readonly closed?: boolean;
  destroy?(): void;
  close?(): void;
}

export function isStreamOrAsyncIterable(source: Members): boolean {
  return isFunction(source[Symbol.asyncIterator]) || isFunction(source.getReader);
}

function isNodeStream(source: Members): boolean {
  return isFunction(source.on) && isFunction(source.pause);
}

const watched = new WeakMap<object, unknown[]>();

/**
 * A Node stream may fail before its turn, and an `error` event with no listener ends the process.
 * This keeps the first for the reader. A stream gets one listener, however many queries hold it.
 */
export function holdErrors(value: unknown): void {
  if (!isObject(value) || !isNodeStream(value) || watched.has(value)) return;
  const errors: unknown[] = [];
  watched.set(value, errors);
  (value as unknown as NodeStream).on("error", (error) => (errors[0] ??= error));
}

/** Gives the function that opens `source` for an enumeration. */
export function streamOpener<T>(source: Members): () => AsyncCursor<T> {
  if (isFunction(source.getReader)) {
    const stream = source as { getReader(): Reader<T> };
    return () => iteratorCursor(readerIterator(claimed(stream).getReader()));
  }
  if (!isNodeStream(source)) {
    return () => iteratorCursor(claimed(iteratorOf<T>(source)));
  }
  holdErrors(source);
  const stream = source as unknown as NodeStream;
  // A readline interface reads whether or not anyone listens, and only its iterator keeps the lines.
  const isReadline = isFunction(source.question);
  const lines = isReadline && !source.closed ? iteratorOf<T>(source) : undefined;
  return () => {
    // A Node stream may give a new iterator each time, but not its data again.
    claimed(source);
    const errors = watched.get(source)!;
    if (errors.length > 0 && !lines) {
      closeNodeStream(stream, true);
      throw errors[0];
    }
    if (isReadline && !lines) {
      throw new InvalidOperationError(
        "This readline interface closed before the query got it. Make it in fromAsync(() => …).",
      );
    }
    return iteratorCursor(lines ?? iteratorOf<T>(source), (stuck) =>
      closeNodeStream(stream, stuck),
    );
  };
}

function iteratorOf<T>(source: Members): AsyncIterator<T> {
  const iterator = (source as unknown as AsyncIterable<T>)[Symbol.asyncIterator]();
  if (isObject(iterator) && typeof iterator.next === "function") return iterator;
  throw brokenProtocol("iterable", iterator, "an iterator");
}

/** Does what the iterator's `return()` leaves undone. */
function closeNodeStream(stream: NodeStream, stuck: boolean): void {
  if (stream.destroy) {
    if (stuck) stream.destroy();
  } else if (!stream.closed) {
    // A readline interface would go on reading its input.
    stream.close?.();
  }
}

/** Passes on what an iterator's `next` resolved to, unless that breaks the protocol. */
export function iteratorResult<T>(step: IteratorResult<T>): IteratorResult<T> {
  if (!isObject(step)) throw brokenProtocol("iterator", step, "{ value, done }");
  return step;
}

/** `onClose` is told whether `return()` is stuck: a generator's is, before a pull or during one. */
function iteratorCursor<T>(
  iterator: AsyncIterator<T>,
  onClose?: (stuck: boolean) => void,
): AsyncCursor<T> {
  let open = true;
  let started = false;
  let pull: Wait<IteratorResult<T>> | undefined;
  let promised: Wait<T> | undefined;
  return {
    next() {
      if (pull) {
        const step = iteratorResult(pull.value);
        pull = undefined;
        if (step.done) {
          open = false;
          return END;
        }
        const { value } = step;
        return isPromise(value) ? (promised = new Wait<T>(value)) : value;
      }
      if (promised) {
        const { value } = promised;
        promised = undefined;
        return value;
      }
      started = true;
      return (pull = new Wait(iterator.next()));
    },
    takeOver() {
      started = true;
      return iterator;
    },
    async close() {
      if (!open) return;
      open = false;
      const busy = pull?.pending;
      onClose?.(busy || !started);
      const closing = Promise.resolve(iterator.return?.());
      // A generator answers `return()` only after the pull, which may never finish.
      if (busy) closing.catch(doNothing);
      else await closing;
    },
  };
}

/** Unlike a web stream's own iterator, its reader can be cancelled during a read. */
function readerIterator<T>(reader: Reader<T>): AsyncIterator<T> {
  return {
    async next() {
      const step = await reader.read();
      if (step.done) reader.releaseLock();
      return step;
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return { done: true, value: await cancelled };
    },
  };
}

/** The core's one-shot rule, with the way out that applies here. */
function claimed<S extends object>(source: S): S {
  try {
    return claim(source);
  } catch {
    throw new InvalidOperationError(
      "This iterator or stream can be read only once. " +
        "To read it again, use fromAsync(() => …) or .memoize().",
    );
  }
}

function brokenProtocol(culprit: string, result: unknown, expected: string): Error {
  return new InvalidOperationError(
    `The async ${culprit} returned ${typeName(result)}. Expected ${expected}.`,
  );
}
