import { doNothing, type End } from "../../engine/cursor.js";
import type { Signal } from "../types.js";
import { Wait, type AsyncCursor } from "./cursor.js";
import { newController, onAbort, throwIfAborted, type Controller } from "./signals.js";
import type { AsyncSource } from "./source.js";

interface Input<T> {
  readonly source: AsyncSource<T>;
  /** Lets the source give up a pull that is no longer wanted. */
  readonly controller: Controller;
  cursor?: AsyncCursor<T>;
  pulling: boolean;
}

/**
 * Pulls from sources in the background, for an operator that waits for several things at once. It
 * races no promises, since a race keeps memory for as long as its slowest promise is pending.
 */
export class Intake<T> {
  readonly #inputs: readonly Input<T>[];
  readonly #onArrival: (step: T | End, place: number) => void;
  readonly #release: () => void;
  #wake = doNothing;
  #failure: { error: unknown } | undefined;
  #closed = false;

  /** `onArrival` is given the answer to each `request`, with the place of its source. */
  constructor(
    sources: readonly AsyncSource<T>[],
    signal: Signal | undefined,
    onArrival: (step: T | End, place: number) => void,
  ) {
    throwIfAborted(signal);
    this.#inputs = sources.map((source) => ({
      source,
      controller: newController(),
      pulling: false,
    }));
    this.#onArrival = onArrival;
    this.#release = onAbort(signal ? [signal] : [], (reason) => {
      this.#fail(reason);
      for (const { controller } of this.#inputs) controller.abort(reason);
    });
  }

  /** Asks a source for one element, unless it has been asked. True if it answered at once. */
  request(place: number): boolean {
    const input = this.#inputs[place];
    // After a failure, a source is still opened, since only then can it be closed.
    if (input.pulling || this.#closed || (this.#failure && input.cursor)) return false;
    try {
      throwIfAborted(input.controller.signal);
      const step = (input.cursor ??= input.source.open(input.controller.signal)).next();
      if (step instanceof Wait) {
        this.#resumeAfter(step, place);
        return false;
      }
      if (!this.#failure) this.#onArrival(step, place);
      this.wake();
      return !this.#failure;
    } catch (error) {
      this.#fail(error);
      return false;
    }
  }

  /** Waits for the next arrival, or a call of `wake`. Throws if a source has failed. */
  wait(): Wait {
    if (this.#failure) throw this.#failure.error;
    return new Wait(new Promise<void>((resolve) => (this.#wake = resolve)));
  }

  wake(): void {
    this.#wake();
  }

  /** Closes the sources side by side, so that a slow one keeps no other open. */
  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    this.#release();
    const errors: unknown[] = [];
    const closings = this.#inputs.map(async ({ controller, cursor, pulling }) => {
      if (pulling) controller.abort(this.#failure?.error);
      await cursor?.close().catch((error: unknown) => errors.push(error));
    });
    await Promise.all(closings);
    if (errors.length > 0) throw errors[0];
  }

  #resumeAfter(wait: Wait, place: number): void {
    const input = this.#inputs[place];
    input.pulling = true;
    wait.listen(
      () => {
        input.pulling = false;
        this.request(place);
      },
      (error) => {
        input.pulling = false;
        this.#fail(error);
      },
    );
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.wake();
  }
}
