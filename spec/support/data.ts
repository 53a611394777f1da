import fc from "fast-check";

export function identity<T>(value: T): T {
  return value;
}

/** The array of what `make` gives for 0 up to `length`. */
export function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** Checks a property on the same cases in every run. */
export function check<T>(property: fc.IProperty<T>, numRuns = 200): void {
  fc.assert(property, { seed: 20_26, numRuns });
}

/** Park and Miller's generator, for inputs too large for fast-check: numbers between 0 and 1. */
export function seededRandom(seed = 1): () => number {
  let state = seed * 7919;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** The numbers from 0 up to `length`, in an order that is mixed but always the same. */
export function scrambled(length: number): number[] {
  const random = seededRandom(length + 1);
  const draws = times(length, random);
  return times(length, identity).sort((left, right) => draws[left] - draws[right]);
}
