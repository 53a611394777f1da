interface Host {
  setTimeout(task: () => void, delay: number): { unref?(): void };
  clearTimeout(timer: unknown): void;
  readonly performance: { now(): number };
}

const host = globalThis as unknown as Host;

/** A longer wait would end at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** Gives the function that stops it. A negative time is .NET's `Timeout.Infinite`. */
export function startTimer(milliseconds: number, task: () => void, keepsAlive = true): () => void {
  const wait = milliseconds < 0 ? LONGEST_WAIT : Math.min(milliseconds, LONGEST_WAIT);
  const timer = host.setTimeout(task, wait);
  if (!keepsAlive) timer.unref?.();
  return () => host.clearTimeout(timer);
}

export function preciseNow(): number {
  return host.performance.now();
}
