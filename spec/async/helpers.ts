import { expect } from "chai";

/** What `promise` rejects with. */
export function rejectionOf(promise: PromiseLike<unknown>): PromiseLike<unknown> {
  return promise.then(
    () => expect.fail("Expected a rejection."),
    (error) => error,
  );
}

/** Lets every promise that can settle do so. */
export function quiet(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function never(): Promise<never> {
  return new Promise(() => {});
}

/** A promise that the spec settles by hand. */
export function gate<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

export async function* generate<T>(...elements: T[]): AsyncGenerator<T> {
  yield* elements;
}

/** Gives `elements`, and then never answers. */
export function stalling<T>(...elements: T[]) {
  const source = {
    closes: 0,
    [Symbol.asyncIterator]: () => ({
      next: async () => (elements.length > 0 ? { value: elements.shift()! } : never()),
      return: async () => (source.closes++, { done: true as const, value: undefined }),
    }),
  };
  return source;
}

/** Fails any spec of the enclosing suite that leaves a rejection unhandled or causes a warning. */
export function forbidStrayEvents(): void {
  const strays: unknown[] = [];
  const note = (event: unknown) => strays.push(event);
  before(() => void process.on("unhandledRejection", note).on("warning", note));
  after(() => void process.off("unhandledRejection", note).off("warning", note));
  afterEach(async () => {
    await quiet();
    expect(strays.splice(0)).to.eql([]);
  });
}
