// An async cursor never awaits. When it cannot go on, it hands a `Wait` up to the one loop that
// drives the query, and is asked again later. So a promise costs one `await`, however many
// operators stand above it, and a callback that returns no promise costs none.
import { doNothing, END, type End } from "../../engine/cursor.js";
import type { Awaitable, Signal } from "../types.js";

/** "Not yet". Whoever waits for `promise` stores its `value`, and only then calls `next` again. */
export class Wait<V = unknown> {
  pending = true;
  value = undefined as V;

  constructor(readonly promise: Awaitable<V>) {}

  /** Does the waiting, for a reader that has other things to watch meanwhile. */
  listen(onReady: () => void, onError: (error: unknown) => void): void {
    Promise.resolve(this.promise).then(
      (value) => {
        this.pending = false;
        this.value = value;
        onReady();
      },
      (error: unknown) => {
        this.pending = false;
        onError(error);
      },
    );
  }
}

export type Step<T> = T | End | Wait;

/**
 * One enumeration. Its reader calls `next` until it gives `END`, by when the cursor has released
 * all it holds. A reader that stops sooner, or meets an error, calls `close` and then nothing else.
 */
export interface AsyncCursor<T> {
  readonly next: () => Step<T>;
  /** May come during a wait. Does nothing the second time, or after `END`. */
  readonly close: () => Promise<void>;
  /** The iterator that `next` merely passes on, for a reader that will await each pull itself. */
  readonly takeOver?: () => AsyncIterator<Awaitable<T>>;
}

type Closable = Pick<AsyncCursor<unknown>, "close"> | undefined;

export function isElement<T>(step: Step<T>): step is T {
  return step !== END && !(step instanceof Wait);
}

export function closeNothing(): Promise<void> {
  return Promise.resolve();
}

/** Closes a cursor on account of an error, which a failure to close must not hide. */
export async function closeQuietly(cursor: Closable): Promise<void> {
  await cursor?.close().catch(doNothing);
}

/** Closes cursors in turn, even if one fails. After an abort, none waits for the one before. */
export async function closeAll(
  cursors: readonly Closable[],
  signal: Signal | undefined,
): Promise<void> {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    const closing = cursor?.close().catch((error: unknown) => errors.push(error));
    if (closing && !signal?.aborted) await closing;
  }
  if (errors.length > 0) throw errors[0];
}

/** For a cursor that may give `END` while its inputs are still open: closes them first. */
export function finishing<T>({ next, close }: AsyncCursor<T>): AsyncCursor<T> {
  let ended = false;
  return {
    next() {
      if (ended) return END;
      const step = next();
      ended = step === END;
      return ended ? new Wait(close()) : step;
    },
    close,
  };
}
