import { expect } from "chai";

/** Expects exactly this class of error, not a subclass, with exactly this message. */
export function expectError(
  action: () => unknown,
  type: new (...args: never[]) => Error,
  message: string,
): void {
  expect(action).to.throw(type).that.includes({ name: type.name, message });
}

/** Expects an `ArgumentError`, of any subclass, that blames this parameter. */
export function expectRefusal(action: () => unknown, paramName: string): void {
  expect(action).to.throw().with.property("paramName", paramName);
}

/** Expects these elements, both from the iterator protocol and from `toArray`'s own loop. */
export function expectElements(
  query: Iterable<unknown> & { toArray(): unknown[] },
  expected: readonly unknown[],
): void {
  expect([...query], "enumerated").to.eql(expected);
  expect(query.toArray(), "toArray").to.eql(expected);
}

/** Wraps `callback`, and keeps the arguments of each call in `calls`. */
export function spy<A extends unknown[], R>(callback: (...args: A) => R) {
  const calls: A[] = [];
  const recording = (...args: A): R => {
    calls.push(args);
    return callback(...args);
  };
  return Object.assign(recording, { calls });
}

/** How often a built-in method is called while `action` runs. */
export function callsDuring(prototype: object, method: string, action: () => unknown): number {
  const original = prototype[method];
  let calls = 0;
  prototype[method] = function (...args: unknown[]) {
    calls++;
    return original.apply(this, args);
  };
  try {
    action();
    return calls;
  } finally {
    prototype[method] = original;
  }
}

/** Expects `compare` to put each value before all later ones, and to tie it with itself. */
export function expectRising<T>(compare: (left: T, right: T) => number, values: T[]): void {
  const signs = values.map((left) => values.map((right) => Math.sign(compare(left, right)) + 0));
  expect(signs).to.eql(values.map((_, row) => values.map((_, column) => Math.sign(row - column))));
}
