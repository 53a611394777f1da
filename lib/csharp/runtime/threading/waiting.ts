import { InvalidOperationError } from "../../../errors.js";
import { OperationCanceledError } from "../rare-errors.js";
import type { CancellationToken } from "./cancellation.js";

/** .NET's `TaskCompletionSource`. */
export class TaskCompletionSource<T = void> {
  readonly task: Promise<T>;
  #settle: ((outcome: () => T) => void) | undefined;

  constructor() {
    this.task = new Promise<() => T>((resolve) => (this.#settle = resolve)).then((end) => end());
    // A task that fails with nobody waiting for it does not end the process in .NET.
    this.task.catch(() => {});
  }

  /** The task gives what `outcome` gives, or fails with what it throws. */
  trySet(outcome: () => T): boolean {
    const settle = this.#settle;
    this.#settle = undefined;
    settle?.(outcome);
    return settle !== undefined;
  }

  set(outcome: () => T): void {
    if (this.trySet(outcome)) return;
    throw new InvalidOperationError(
      "An attempt was made to transition a task to a final state when it had already completed.",
    );
  }
}

/** .NET's `SemaphoreSlim`, for waits that are awaited. */
export class Semaphore {
  #count: number;
  readonly #waiting = new Set<() => void>();

  constructor(count: number) {
    this.#count = count;
  }

  get currentCount(): number {
    return this.#count;
  }

  async wait(token?: CancellationToken): Promise<void> {
    token?.throwIfCancellationRequested();
    if (this.#count > 0) return void this.#count--;
    await new Promise<void>((resolve, reject) => {
      const registration = token?.register(() => {
        this.#waiting.delete(enter);
        reject(new OperationCanceledError());
      });
      const enter = (): void => {
        registration?.dispose();
        resolve();
      };
      this.#waiting.add(enter);
    });
  }

  /** Gives the count before. */
  release(count = 1): number {
    const before = this.#count;
    this.#count += count;
    for (const enter of [...this.#waiting].slice(0, this.#count)) {
      this.#waiting.delete(enter);
      this.#count--;
      enter();
    }
    return before;
  }

  dispose(): void {
    this.#waiting.clear();
  }
}
