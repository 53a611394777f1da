import { requireNumber } from "../../arguments.js";
import { ArgumentOutOfRangeError } from "../../errors.js";
import { Percentile } from "../../totals/percentile.js";
import { identity, isNull } from "../../values.js";
import { requireSynchronous } from "../arguments.js";
import { immediate, type DualOperator } from "../operator.js";
import type { Amount } from "../sums.js";
import { toNumber } from "./kinds.js";

type Selector = (element: unknown) => unknown;

/**
 * The middle value, or the point halfway between the two in the middle. Nulls are skipped, and the
 * median of nothing is null.
 *
 * Immediate. It keeps the values, but does not sort them all.
 *
 * @example
 * from([9, 1, null, 4, 2]).pipe(median()); // => 3
 * from(["ox", "horse", "elk"]).pipe(median((s) => s.length)); // => 3
 */
export function median(): DualOperator<Amount, number | null>;
export function median<T>(selector: (element: T) => Amount): DualOperator<T, number | null>;
export function median(selector: Selector = identity): DualOperator<unknown, number | null> {
  return percentileOf("median", 0.5, selector);
}

/**
 * The value that lies `fraction` of the way through the sorted values. Between two values it
 * interpolates, as SQL's `percentile_cont` does. Nulls are skipped, and nothing gives null.
 *
 * Immediate. It keeps the values, but does not sort them all. Throws `ArgumentOutOfRangeError`
 * unless `fraction` is from 0 to 1.
 *
 * @example
 * from([10, 20, 30]).pipe(percentile(0.75)); // => 25
 * from([{ ms: 0 }, { ms: 100 }]).pipe(percentile(0.95, (call) => call.ms)); // => 95
 */
export function percentile(fraction: number): DualOperator<Amount, number | null>;
export function percentile<T>(
  fraction: number,
  selector: (element: T) => Amount,
): DualOperator<T, number | null>;
export function percentile(
  fraction: number,
  selector: Selector = identity,
): DualOperator<unknown, number | null> {
  if (requireNumber(fraction, "fraction") < 0 || fraction > 1) {
    const message = `Expected 0 to 1, such as 0.95 for the 95th percentile, but got ${fraction}.`;
    throw new ArgumentOutOfRangeError("fraction", message);
  }
  return percentileOf("percentile", fraction, selector);
}

function percentileOf(
  name: string,
  fraction: number,
  selector: Selector,
): DualOperator<unknown, number | null> {
  requireSynchronous(selector, "selector");
  const label = `a ${name}`;
  return immediate(name, () => {
    const total = new Percentile(fraction);
    return {
      add(element) {
        const value = selector(element);
        if (!isNull(value)) total.add(toNumber(value, label));
      },
      result: () => total.result(),
    };
  });
}
