// The host's types, named so that they compile with the DOM's declarations, Node's or neither.

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** The `AbortSignal` that your project's types declare, so that `fetch` accepts it. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : BareSignal;

/** What stands for `AbortSignal` in a project whose types do not declare it. */
export interface BareSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** A web `ReadableStream`, which not every browser or set of types makes async iterable. */
export interface WebStream<T> {
  // Inference pairs overloads from the last one backwards, and a stream's plain reader is not last.
  getReader(): { read(): Promise<{ value?: T | undefined }> };
  getReader(options?: never): unknown;
}

/** Whatever an async query can read: an iterable of either kind, a stream, or a promise of one. */
export type AsyncSequence<T> = Awaitable<AsyncIterable<T> | Iterable<Awaitable<T>> | WebStream<T>>;
