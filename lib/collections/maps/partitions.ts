// The two ways in which a branch of the key tree parts the values found at one place in its keys.
// Equal values share a part. Unequal ones may too.
import { markOf, type Place } from "../../comparers/default-equality.js";
import { classOrder, shareEquality } from "../../comparers/value-classes.js";
import { isObject, sameValueZero, type Members } from "../../values.js";
import type { KeyMap } from "./key-map.js";
import { nativeMap } from "./native-map.js";
import { sortedMap } from "./sorted-map.js";

export function marksDiffer({ left, right }: Place): boolean {
  return !sameValueZero(markOf(left), markOf(right));
}

/** An order that does not tie a value with itself could never find it again. */
export function ordersDiffer({ left, right }: Place): boolean {
  return tryOrder(left, left) === 0 && Math.abs(tryOrder(left, right)) > 0;
}

/** Values that cannot be compared with `sample` share one part, which may branch in its turn. */
export function partitionByOrder<Part>(sample: unknown): KeyMap<Part> {
  const ordered = sortedMap<Part>(
    (left, right) => (classOrder(left as Members, right as Members) as number) || 0,
  );
  const others = nativeMap<Part>();
  return (value, action) =>
    Number.isNaN(tryOrder(sample, value)) ? others(null, action) : ordered(value, action);
}

/** The order of two values of one class, or NaN if they have none. */
function tryOrder(left: unknown, right: unknown): number {
  if (!isObject(left) || !isObject(right) || !shareEquality(left, right)) return NaN;
  try {
    const order = classOrder(left, right);
    return typeof order === "number" ? order : NaN;
  } catch {
    // Nobody asked for an order. Sums in two currencies refuse one, and are merely unequal.
    return NaN;
  }
}
