// The host's types, named so that they compile with the DOM's declarations, Node's or neither.
import type { Test, Truth } from "../enumerable/signatures.js";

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

/** What starts an async query: a sequence, or a function that gives one. */
export type AsyncSequenceOrFactory<T> = AsyncSequence<T> | ((signal: Signal) => AsyncSequence<T>);

/** The elements of a union such as `Cat[] | Dog[]`, for which `AsyncSequence<T>` infers no `T`. */
export type AsyncElementOf<S> =
  S extends AsyncIterable<infer T>
    ? T
    : S extends Awaitable<Iterable<infer T>>
      ? Awaited<T>
      : never;

/** A source of the type `any` adds nothing, so that `fromAsync` can infer from the expected type. */
export type KnownAsyncElementOf<S> =
  S extends AsyncIterable<infer T>
    ? unknown extends T
      ? never
      : T
    : S extends Awaitable<Iterable<infer T>>
      ? unknown extends T
        ? never
        : Awaited<T>
      : never;

/** An iterator that `await using` accepts, where the compiler's `lib` knows of `Symbol.asyncDispose`. */
export type ClosableAsyncIterator<T> = AsyncIterableIterator<T> &
  Pick<AsyncGenerator, Extract<keyof AsyncGenerator, DisposeSymbol>>;

type DisposeSymbol = SymbolConstructor extends { readonly asyncDispose: infer Key } ? Key : never;

/** The elements of any {@link AsyncSequence}. */
export type ArrivingFrom<S> = S extends AsyncIterable<unknown> | Iterable<unknown>
  ? AsyncElementOf<S>
  : S extends PromiseLike<infer Promised>
    ? ArrivingFrom<Promised>
    : S extends WebStream<infer T>
      ? T
      : never;

/** A test of an element, which may wait. */
export type AsyncPredicate<T> = Test<[element: T], Awaitable<boolean>, Awaitable<Truth>>;

/** A test of an element and its index, which may wait. */
export type AsyncIndexedPredicate<T> = Test<
  [element: T, index: number],
  Awaitable<boolean>,
  Awaitable<Truth>
>;
