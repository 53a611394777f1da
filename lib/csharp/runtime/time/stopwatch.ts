import { TimeSpan } from "./time-span.js";
import { preciseNow } from "./timers.js";

/** .NET's `Stopwatch`. */
export class Stopwatch {
  #before = 0;
  #startedAt: number | undefined;

  get isRunning(): boolean {
    return this.#startedAt !== undefined;
  }

  get elapsed(): TimeSpan {
    return TimeSpan.fromMilliseconds(this.#milliseconds);
  }

  get #milliseconds(): number {
    return this.#before + (this.#startedAt === undefined ? 0 : preciseNow() - this.#startedAt);
  }

  start(): this {
    this.#startedAt ??= preciseNow();
    return this;
  }

  stop(): void {
    this.#before = this.#milliseconds;
    this.#startedAt = undefined;
  }

  reset(): this {
    this.#before = 0;
    this.#startedAt = undefined;
    return this;
  }
}
