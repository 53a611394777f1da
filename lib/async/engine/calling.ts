// How an operator calls its callback: with a wait only if the result is a promise.
import type { End } from "../../engine/cursor.js";
import { isPromise } from "../../values.js";
import type { Awaitable } from "../types.js";
import { isElement, Wait } from "./cursor.js";
import { throwIfAborted } from "./signals.js";
import { streaming, type AsyncSource } from "./source.js";

export type AsyncSelector<T, R> = (element: T, index: number) => Awaitable<R>;
export type KeySelector<T, K = unknown> = (element: T) => Awaitable<K>;

export interface Keyed<K, T> {
  readonly key: K;
  readonly element: T;
}

/** The outcome that yields nothing for an element. */
export const SKIP: unique symbol = Symbol("skip");

/** What to yield for an element, once the callback's result for it is known. */
type Outcome<V, T, R> = (result: V, element: T) => R | typeof SKIP | End;

export function calling<T, V, R>(
  source: AsyncSource<T>,
  callback: AsyncSelector<T, V>,
  outcome: Outcome<V, T, R>,
): AsyncSource<R> {
  return streaming<T, R>(source, ({ next }, signal) => {
    let index = 0;
    let element: T;
    let call: Wait<V> | undefined;
    return () => {
      for (;;) {
        let result: Awaitable<V>;
        if (call) {
          result = call.value;
          call = undefined;
        } else {
          const step = next();
          if (!isElement(step)) return step;
          throwIfAborted(signal);
          result = callback((element = step), index++);
          if (isPromise(result)) return (call = new Wait<V>(result));
        }
        const output = outcome(result, element);
        if (output !== SKIP) return output;
      }
    };
  });
}

/** The same for a key selector, which is given no index. */
export function byKey<T, K, R>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T, K>,
  outcome: Outcome<K, T, R>,
): AsyncSource<R> {
  return calling(source, (element) => keySelector(element), outcome);
}

/** Each element beside its key. */
export function withKeys<T, K>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T, K>,
): AsyncSource<Keyed<K, T>> {
  return byKey(source, keySelector, (key, element) => ({ key, element }));
}
