/** What a cursor gives when it has no more elements. No user can hold it. */
export const END: unique symbol = Symbol();
export type End = typeof END;

/**
 * One enumeration. Its reader calls `next` until it gives `END`, by when the cursor has released
 * all it holds. A reader that stops sooner, or meets an error, calls `close` and then nothing else.
 */
export interface Cursor<T> {
  readonly next: () => T | End;
  /** Does nothing the second time, or after `END`. */
  readonly close: () => void;
}

export function doNothing(): void {}

/** Closes a cursor that is no longer needed, and ends the one that was reading it. */
export function finish(cursor: Cursor<unknown>): End {
  cursor.close();
  return END;
}

/** Closes a cursor on account of `error`, which a failure to close must not hide. */
export function abandon(cursor: Cursor<unknown> | undefined, error: unknown): never {
  try {
    cursor?.close();
  } catch {
    // As in `for…of`, the first error wins.
  }
  throw error;
}

/** Closes two cursors in turn, the second even if the first fails. */
export function closeBoth(
  first: Cursor<unknown> | undefined,
  second: Cursor<unknown> | undefined,
): void {
  try {
    first?.close();
  } catch (error) {
    abandon(second, error);
  }
  second?.close();
}
