import { doNothing, END } from "../../engine/cursor.js";
import type { Signal } from "../types.js";
import { closeQuietly, Wait, type AsyncCursor } from "./cursor.js";
import { newController, onAbort, throwIfAborted } from "./signals.js";
import { sourceWith, type AsyncSource } from "./source.js";

/** Only notes the signal, so that it covers the operators that are yet to be added as well. */
export function withCancellation<T>(source: AsyncSource<T>, signal: Signal): AsyncSource<T> {
  return { ...source, signals: including(source.signals, signal) };
}

/** Puts the signals of a finished query into effect. */
export function guarded<T>(source: AsyncSource<T>): AsyncSource<T> {
  if (source.signals.length === 0) return source;
  return sourceWith({ depth: source.depth + 1, signals: [] }, (outer) =>
    guardedCursor(source, including(source.signals, outer)),
  );
}

function including(signals: readonly Signal[], signal: Signal | undefined): readonly Signal[] {
  return !signal || signals.includes(signal) ? signals : [...signals, signal];
}

function guardedCursor<T>(source: AsyncSource<T>, signals: readonly Signal[]): AsyncCursor<T> {
  signals.forEach(throwIfAborted);
  const merged = signals.length > 1 ? newController() : undefined;
  const signal = merged?.signal ?? signals[0];
  let input: AsyncCursor<T> | undefined;
  let interrupt: (reason: unknown) => void = doNothing;

  const release = onAbort(signals, (reason) => {
    interrupt(reason);
    merged?.abort(reason);
    // The reader may never come back. Not at once, though: a callback may be aborting mid-pull.
    void Promise.resolve().then(close);
  });

  function untilAborted(wait: Wait): Promise<void> {
    return new Promise((resolve, reject) => {
      interrupt = reject;
      wait.listen(resolve, reject);
      throwIfAborted(signal);
    });
  }

  async function close(): Promise<void> {
    try {
      if (signal.aborted) void closeQuietly(input);
      else if (input) await untilAborted(new Wait(input.close()));
    } finally {
      release();
    }
  }

  return {
    next() {
      throwIfAborted(signal);
      const step = (input ??= source.open(signal)).next();
      if (step instanceof Wait) return new Wait(untilAborted(step));
      throwIfAborted(signal);
      if (step === END) release();
      return step;
    },
    close,
  };
}
