import { wrongArgument } from "../../arguments.js";
import { isFunction, isObject } from "../../values.js";
import type { Signal } from "../types.js";

export interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

// Every runtime has it, but the language's own types do not.
declare const AbortController: new () => Controller;

export function newController(): Controller {
  return new AbortController();
}

export function requireSignal(signal: Signal): Signal {
  const value: unknown = signal;
  if (isObject(value) && "aborted" in value && isFunction(value.addEventListener)) return signal;
  const hint = isObject(value) && value.signal ? "Pass the controller's signal." : undefined;
  throw wrongArgument(signal, "signal", "an AbortSignal", hint);
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** Calls `listener` when any of `signals` aborts, until the function it returns is called. */
export function onAbort(
  signals: readonly Signal[],
  listener: (reason: unknown) => void,
): () => void {
  const notify = (): void => listener(signals.find((signal) => signal.aborted)?.reason);
  for (const signal of signals) signal.addEventListener("abort", notify);
  return () => {
    for (const signal of signals) signal.removeEventListener("abort", notify);
  };
}
