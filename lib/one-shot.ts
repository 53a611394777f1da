import { requireIterable } from "./arguments.js";
import { InvalidOperationError } from "./errors.js";

const spent = new WeakSet<object>();

/** Takes an iterator for its one enumeration. A second would silently read it as empty. */
export function claim<I extends object>(iterator: I): I {
  if (spent.has(iterator)) {
    throw new InvalidOperationError(
      "This iterator can be read only once. To read it again, use from(() => …) or .memoize().",
    );
  }
  spent.add(iterator);
  return iterator;
}

/** An argument for `for…of` or a spread, under the same rule. */
export function readOnce<T>(iterable: Iterable<T>, name: string): Iterable<T> {
  return { [Symbol.iterator]: () => claim(requireIterable(iterable, name)[Symbol.iterator]()) };
}
