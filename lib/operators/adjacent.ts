// Operators over runs of equal keys. An element is compared with the first of the run, not with
// the one just before it: that matters to a comparer with a tolerance.
import type { NoInference } from "../enumerable/signatures.js";
import {
  ArgumentError,
  Grouping,
  type Enumerable,
  type EqualityComparerLike,
  type IEqualityComparer,
} from "../index.js";
import type { PipeSource } from "../piping/types.js";
import { requireKeys, toEquals } from "./arguments.js";
import { streaming, type DualOperator } from "./operator.js";
import { endingWith, mapping, SKIP } from "./pulls.js";

/**
 * The first element of each run of equal elements, or of equal keys. In first place, a function is
 * the key selector and an object the comparer.
 *
 * Deferred, streaming.
 *
 * @example
 * from([1, 1, 2, 1]).pipe(distinctUntilChanged()).toArray(); // => [1, 2, 1]
 * from(["ox", "ax", "elk"]).pipe(distinctUntilChanged((s) => s.length)).toArray(); // => ["ox", "elk"]
 */
export function distinctUntilChanged(): <T>(source: PipeSource<T>) => Enumerable<T>;
export function distinctUntilChanged<T, K>(
  keySelector: (element: T) => K,
  comparer?: EqualityComparerLike<K> | null,
): DualOperator<T, Enumerable<T>>;
export function distinctUntilChanged<T>(
  comparer: IEqualityComparer<NoInference<T>> | null | undefined,
): DualOperator<T, Enumerable<T>>;
export function distinctUntilChanged(
  ...args: unknown[]
): DualOperator<unknown, Enumerable<unknown>> {
  const keyed = args.length > 1 || typeof args[0] === "function";
  const [keySelector, comparer] = (keyed ? args : [(element: unknown) => element, args[0]]) as [
    (element: unknown) => unknown,
    EqualityComparerLike<unknown> | undefined,
  ];
  requireKeys(keySelector, comparer);
  if (keySelector.length === 2) {
    // RxJS takes a comparer here. As a key selector, it would drop all but the first element.
    const hint = "To compare two elements, pass { equals }.";
    throw new ArgumentError("A key selector takes one parameter, not two.", "keySelector", hint);
  }
  const equals = toEquals(comparer);
  return streaming("distinctUntilChanged", (next, { keys }) => {
    const keyOf = keys(keySelector);
    let started = false;
    let runKey: unknown;
    return mapping(next, (element) => {
      const key = keyOf(element);
      if (started && equals(runKey, key)) return SKIP;
      started = true;
      runKey = key;
      return element;
    });
  });
}

/**
 * A `Grouping` for each run of equal keys. Unlike with `groupBy`, a key can come up again.
 *
 * Deferred, streaming. It holds one run, and reads one element beyond it.
 *
 * @example
 * from([1, 3, 4, 5]).pipe(groupAdjacent((n) => n % 2)).select((run) => [run.key, run.toArray()]).toArray();
 * // => [[1, [1, 3]], [0, [4]], [1, [5]]]
 */
export function groupAdjacent<T, K>(
  keySelector: (element: T) => K,
  comparer?: EqualityComparerLike<K> | null,
): DualOperator<T, Enumerable<Grouping<K, T>>> {
  requireKeys<T, K>(keySelector, comparer);
  const equals = toEquals(comparer);
  return streaming<T, Grouping<K, T>>("groupAdjacent", (next, { keys }) => {
    const keyOf = keys(keySelector);
    let run: { key: K; elements: T[] } | undefined;
    const finishedRuns = mapping<T, Grouping<K, T>>(next, (element) => {
      const key = keyOf(element);
      if (run && equals(run.key, key)) {
        run.elements.push(element);
        return SKIP;
      }
      const finished = run;
      run = { key, elements: [element] };
      return finished ? new Grouping(finished.key, finished.elements) : SKIP;
    });
    return endingWith(finishedRuns, () => (run ? [new Grouping(run.key, run.elements)] : []));
  });
}
