import { requireInteger } from "../../arguments.js";
import { Groups } from "../../collections/groups.js";
import { toEquality } from "../../comparers/equality.js";
import type { Enumerable, EqualityComparerLike } from "../../index.js";
import { notPromise } from "../../piping/callbacks.js";
import { Queue } from "../../queue.js";
import { isNull } from "../../values.js";
import { requireSynchronous } from "../arguments.js";
import { buffering, immediate, streaming, type DualOperator } from "../operator.js";
import { mapping } from "../pulls.js";
import { Plan } from "./plan.js";
import type { Summary, Totals } from "./types.js";

/**
 * Works out several totals in one pass. A total is `"count"`, or one of `sum`, `average`, `median`,
 * `min`, `max` and `countDistinct` with a selector. Nulls are skipped, and sums are exact for
 * decimals as written. With no values, a count or a sum is 0, and the others are null.
 *
 * Immediate. Throws `InvalidOperationError` on a value that a total cannot take.
 *
 * @example
 * from([0.1, null, 0.2]).pipe(summarize({ n: "count", total: { sum: (x) => x }, top: { max: (x) => x } }));
 * // => { n: 3, total: 0.3, top: 0.2 }
 */
export function summarize<T, Named>(totals: Named & Totals<T>): DualOperator<T, Summary<Named>> {
  const plan = new Plan(totals);
  return immediate("summarize", () => {
    const accumulators = plan.start("once");
    return {
      add: (element) => plan.add(accumulators, element),
      result: () => plan.summary(accumulators) as Summary<Named>,
    };
  });
}

/**
 * `[key, totals]` for each key, in order of first appearance. `totals` are as for `summarize`. Null
 * is a key like any other.
 *
 * Deferred, buffering. It keeps no elements: only a median or a distinct count keeps values.
 *
 * @example
 * from(["ox", "elk", "emu"]).pipe(summarizeBy((s) => s[0], { n: "count", letters: { sum: (s) => s.length } })).toArray();
 * // => [["o", { n: 1, letters: 2 }], ["e", { n: 2, letters: 6 }]]
 */
export function summarizeBy<T, K, Named>(
  keySelector: (element: T) => K,
  totals: Named & Totals<T>,
  comparer?: EqualityComparerLike<K> | null,
): DualOperator<T, Enumerable<[key: K, totals: Summary<Named>]>> {
  requireSynchronous(keySelector, "keySelector");
  const plan = new Plan(totals);
  const equality = toEquality(comparer);
  return buffering<T, [K, Summary<Named>]>("summarizeBy", () => {
    const groups = new Groups(equality, (_: K) => plan.start("once"));
    return {
      add(element) {
        const key = notPromise(keySelector(element), "key selector");
        plan.add(groups.findOrStart(key).value, element);
      },
      result: () =>
        groups.all.map(({ key, value }) => [key, plan.summary(value) as Summary<Named>]),
    };
  });
}

/**
 * Each element with the totals so far, that element included. `totals` are as for `summarize`.
 *
 * Deferred, streaming. Only a median or a distinct count keeps values.
 *
 * @example
 * from([5, 7]).pipe(running({ balance: { sum: (n) => n } })).toArray();
 * // => [[5, { balance: 5 }], [7, { balance: 12 }]]
 */
export function running<T, Named>(
  totals: Named & Totals<T>,
): DualOperator<T, Enumerable<[element: T, totals: Summary<Named>]>> {
  const plan = new Plan(totals);
  return streaming<T, [T, Summary<Named>]>("running", (next) => {
    const accumulators = plan.start("running");
    return mapping(next, (element): [T, Summary<Named>] => {
      plan.add(accumulators, element);
      return [element, plan.summary(accumulators) as Summary<Named>];
    });
  });
}

/**
 * Each element with the totals of the last `size` elements, that element included. The first few
 * have the totals of as many as there are. `totals` are as for `summarize`.
 *
 * Deferred, streaming. A selector is called once for each element, and sums do not drift. Throws
 * `ArgumentOutOfRangeError` if `size` is less than 1.
 *
 * @example
 * from([2, 4, 9]).pipe(moving(2, { mean: { average: (n) => n } })).toArray();
 * // => [[2, { mean: 2 }], [4, { mean: 3 }], [9, { mean: 6.5 }]]
 */
export function moving<T, Named>(
  size: number,
  totals: Named & Totals<T>,
): DualOperator<T, Enumerable<[element: T, totals: Summary<Named>]>> {
  requireInteger(size, "size", 1);
  const plan = new Plan(totals);
  return streaming<T, [T, Summary<Named>]>("moving", (next) => {
    const accumulators = plan.startMoving();
    const window = new Queue<unknown[]>();
    return mapping(next, (element): [T, Summary<Named>] => {
      if (window.size === size) {
        window.shift().forEach((value, index) => {
          if (!isNull(value)) accumulators[index].remove(value);
        });
      }
      const values: unknown[] = [];
      plan.add(accumulators, element, values);
      window.push(values);
      return [element, plan.summary(accumulators) as Summary<Named>];
    });
  });
}
