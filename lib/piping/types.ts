// An operator's type gives its synchronous result, and the async `pipe` works out its own from it.
// Overloads on the operator would do too, but TypeScript infers from only the last of them.

/**
 * An async query, as its `pipe` hands it to an operator. No value has this type, so an operator can
 * be given a stream only through `pipe`, which knows the type of the result.
 */
export interface PipedStream<T> extends AsyncIterable<T> {
  // A member that the query has too. With any other, TypeScript would not infer `T` from the query.
  readonly pipe: never;
}

/** What an operator of `truelinq/operators` reads: any iterable, or an async query through `pipe`. */
export type PipeSource<T> = Iterable<T> | PipedStream<T>;
