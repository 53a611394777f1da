import { doNothing, END } from "../../engine/cursor.js";
import { Queue } from "../../queue.js";
import { isPromise } from "../../values.js";
import type { Awaitable, Signal } from "../types.js";
import { closeNothing, Wait, type AsyncCursor } from "./cursor.js";
import { newController, onAbort, throwIfAborted, type Controller } from "./signals.js";
import { over, sourceWith, type AsyncSource } from "./source.js";

export type ConcurrentSelector<T, R> = (element: T, index: number, signal: Signal) => Awaitable<R>;

/** A place for one call at a time. With one signal for all, Node would warn of their listeners. */
interface Slot<R> {
  readonly controller: Controller;
  /** Set from when the call has finished until the reader takes it. */
  result?: { readonly value: R } | undefined;
}

export function selectConcurrent<T, R>(
  source: AsyncSource<T>,
  selector: ConcurrentSelector<T, R>,
  limit: number,
  ordered: boolean,
): AsyncSource<R> {
  return sourceWith(over(source), (signal) =>
    concurrentCursor(source, selector, limit, ordered, signal),
  );
}

/** At most `limit` calls have started and not been taken, which bounds the results held too. */
function concurrentCursor<T, R>(
  source: AsyncSource<T>,
  selector: ConcurrentSelector<T, R>,
  limit: number,
  ordered: boolean,
  signal: Signal | undefined,
): AsyncCursor<R> {
  throwIfAborted(signal);
  const slots: Slot<R>[] = [];
  const freeSlots: Slot<R>[] = [];
  // The order in which the reader gets results. A call joins it as it starts, or as it finishes.
  const line = new Queue<Slot<R>>();
  // Lets the source give up a pull that was made ahead, and is no longer wanted.
  const upstream = newController();
  let input: AsyncCursor<T> | undefined;
  let state: "idle" | "pulling" | "drained" = "idle";
  let stopped: { reason: unknown } | undefined;
  let started = 0;
  let taken = 0;
  let allowed = 0;
  let wake = doNothing;
  const release = onAbort(signal ? [signal] : [], (reason) => {
    stop(reason);
    upstream.abort(reason);
  });

  /** The first reason wins: what the aborted calls go on to throw is only its echo. */
  function stop(reason: unknown): void {
    if (stopped) return;
    stopped = { reason };
    for (const { controller } of slots) controller.abort(reason);
    if (state === "pulling") upstream.abort(reason);
    wake();
  }

  function newSlot(): Slot<R> {
    const slot = { controller: newController() };
    slots.push(slot);
    return slot;
  }

  function start(element: T): void {
    const slot = freeSlots.pop() ?? newSlot();
    if (ordered) line.push(slot);
    const result = selector(element, started++, slot.controller.signal);
    const store = (value: R): void => {
      // A call that was aborted may have cut its work short.
      if (stopped) return;
      slot.result = { value };
      if (!ordered) line.push(slot);
      wake();
    };
    if (isPromise(result)) Promise.resolve<R>(result).then(store, stop);
    else store(result);
  }

  function resume(): void {
    state = "idle";
    fill();
    wake();
  }

  function fill(): void {
    try {
      while (!stopped && state === "idle" && started < allowed) {
        const step = (input ??= source.open(upstream.signal)).next();
        if (step === END) {
          state = "drained";
        } else if (step instanceof Wait) {
          state = "pulling";
          step.listen(resume, stop);
        } else if (!stopped) {
          start(step);
        }
      }
    } catch (error) {
      stop(error);
    }
  }

  return {
    next() {
      // Only a request makes room, so that a reader that has had enough starts no further call.
      allowed = taken + limit;
      fill();
      const slot = line.first;
      if (slot?.result) {
        const { value } = slot.result;
        slot.result = undefined;
        freeSlots.push(line.shift());
        taken++;
        return value;
      }
      if (stopped) throw stopped.reason;
      if (state !== "drained" || taken < started) {
        return new Wait(new Promise<void>((resolve) => (wake = resolve)));
      }
      release();
      stopped = { reason: undefined };
      return END;
    },
    close() {
      release();
      stop(undefined);
      return input?.close() ?? closeNothing();
    },
  };
}
