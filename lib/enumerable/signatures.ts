// The types in the signatures of the sync and the async catalogue.

/** A number that may be missing, as `sum` and `average` take them. */
export type NullableNumber = number | null | undefined;

/** What `min` and `max` give over `T`s: `undefined` only if they can be null. */
export type Aggregated<T> = T extends null | undefined ? undefined : T;

/** `T`, in a place from which it must not be inferred. */
export type NoInference<T> = [T][T extends unknown ? 0 : never];

/** A lone function is always taken for a predicate, so it cannot be a default value. */
export type NotFunction<D> = D extends (...args: never[]) => unknown ? never : D;

/** An iterable, or a function that gives one. */
export type Sequence<T> = Iterable<T> | (() => Iterable<T>);

/** The elements of a union such as `Cat[] | Dog[]`, for which `Iterable<T>` infers no `T`. */
export type ElementOf<S> = S extends Sequence<infer T> ? T : never;

/**
 * What `from` adds to the `T` that it infers: the elements of a union of sequences. A source of the
 * type `any` adds nothing, so that its `T` can come from the type that is expected of the result.
 */
export type KnownElementOf<S> =
  S extends Sequence<infer T> ? (unknown extends T ? never : T) : never;

/** An iterator that `using` accepts, where the compiler's `lib` knows of `Symbol.dispose`. */
export type ClosableIterator<T> = IterableIterator<T> &
  Pick<Generator, Extract<keyof Generator, DisposeSymbol>>;

type DisposeSymbol = SymbolConstructor extends { readonly dispose: infer Key } ? Key : never;

/** What a test may answer. Null counts as false, so an optional flag will do. */
export type Truth = boolean | null | undefined;

/**
 * A function that gives a `Truth`. Written as one signature, it would let a block that forgot its
 * `return` pass for one that gives `undefined`.
 */
export type Test<Args extends unknown[], Strict = boolean, Loose = Truth> =
  | ((...args: Args) => Strict)
  | { (...args: Args): Loose; <Same extends Args>(...args: Same): Loose };

/** A test of an element. */
export type Predicate<T> = Test<[element: T]>;

/** A test of an element and its index. */
export type IndexedPredicate<T> = Test<[element: T, index: number]>;

/**
 * Whether a key selector returns something. A result other than `void` fails this constraint, and
 * is inferred as all of it: so the answer is known even where the key's type is generic.
 */
export type Returns = void | "a key";

/** A function that gives a key. `(row) => { id: row.id }` is a block, and gives none. */
export type KeySelector<T, K, R extends Returns> = ((element: T) => K) & ReturnsAKey<R>;

type ReturnsAKey<R> = "a key" extends R
  ? unknown
  : void extends R
    ? ((element: never) => R | PromiseLike<R>) &
        "This returns nothing. Put an object key in parentheses."
    : unknown;

/** Matches no argument. It is there so that the error for a misplaced result selector says so. */
export type MisplacedResultSelector =
  "A result selector comes third: groupBy(keySelector, undefined, resultSelector).";
