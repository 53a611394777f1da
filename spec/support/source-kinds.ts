import { Enumerable, from } from "truelinq";
import { PolicedSource } from "./policed-source.js";

const isByte = (value: unknown) => Object.is(value, typeof value === "number" && value & 255);

/** An iterable that offers no shortcut at all. */
export function opaque<T>(elements: Iterable<T>): Iterable<T> {
  return { [Symbol.iterator]: () => elements[Symbol.iterator]() };
}

/**
 * Ways to hold the same elements, so that one assertion reaches every shortcut.
 * A kind gives `false` for elements that it cannot hold. Each can be enumerated again.
 */
export const SOURCE_KINDS: Record<string, (elements: unknown[]) => Iterable<unknown> | false> = {
  "a frozen array": (elements) => Object.freeze([...elements]),
  "an iterable": (elements) => new PolicedSource(elements),
  "a generator function": (elements) =>
    from(function* () {
      yield* elements;
    }),
  "a typed array": (elements) => elements.every(isByte) && Uint8Array.from(elements as number[]),
  "a set": (elements) => new Set(elements).size === elements.length && new Set(elements),
  "a filtered array": (elements) => from(["x", ...elements]).where((_, index) => index > 0),
  "a projected array": (elements) => from(elements.map((x) => [x])).select(([x]) => x),
  "a projected range": (elements) =>
    Enumerable.range(0, elements.length).select((i) => elements[i]),
  "a slice": (elements) =>
    from(["x", ...elements, "y"])
      .skip(1)
      .take(elements.length),
  "a concatenation": (elements) => from(elements.slice(0, 1)).concat(elements.slice(1)),
  "an ordering": (elements) => from(elements).orderBy(() => 0),
  "a reversal": (elements) => from([...elements].reverse()).reverse(),
  "a flattened lookup": (elements) =>
    from(elements)
      .toLookup(() => 0)
      .selectMany((group) => group),
  "a memoized query": (elements) => from(opaque(elements)).memoize(),
};
