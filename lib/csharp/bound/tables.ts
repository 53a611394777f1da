// What the binder reads of the library's tables. The rest of a table says how to write TypeScript.

/**
 * Members, by their C# signatures. Each value becomes its symbol's `entry`. An entry with a
 * property `constant` is a constant of that value, and one with a `refusal` is an error with that message.
 * Where C#'s rules leave a tie, the first is taken.
 *
 * - `int Count`, `static string Empty`, `set int Capacity`
 * - `T this[int index]`, `set T this[int index]`
 * - `new(IEnumerable<T> items)`
 * - `bool TryGetValue(K key, out V value)`, `static string Join(string s, params object[] values)`
 * - `string[] Split(char separator, StringSplitOptions options = default)`
 * - `Enumerable<R> Select<T, R>(this IEnumerable<T> source, Func<T, R> selector)`
 * - `static T? Least<T>(T[] all) where T : struct`
 * - `decimal operator +(decimal a, decimal b)`, `decimal operator -(decimal a)`
 * - `implicit operator BigInteger(long value)`, `explicit operator int(BigInteger value)`
 *
 * `T?` means what it does in C#. Tuples are written `(int Index, T Item)`.
 */
export type Signatures = Readonly<Record<string, unknown>>;

export interface TypeTable {
  /**
   * `"string"`, `"Dictionary<K, V>"`, `"IComparer<in T>"`. Such a type is seen everywhere. One with
   * dots, as `"Xunit.Assert"`, is seen where C# would see it, and so are its extension methods.
   * `"Array<T>"`, `"MultiArray<T>"`, `"Nullable<T>"` and `"Enum<T>"` have the members of `T[]`,
   * of `T[,]`, of nullables and of enums.
   * A name of `I` and another capital is an interface's. A type with `Invoke` is a delegate.
   */
  readonly name: string;
  /** Base types and interfaces, whose members it inherits: `["IList<T>"]`. All inherit `object`'s. */
  readonly bases?: readonly string[];
  /** Value types have one, and no others. */
  readonly default?: unknown;
  /** Whether it is an enum held as a number, so that operators and casts work on it. */
  readonly isEnum?: boolean;
  /** Present if a collection expression can make one. */
  readonly fromArray?: unknown;
  /** The properties that deconstruction gives. */
  readonly positions?: readonly string[];
  readonly members: Signatures;
}

export interface Tables<Table extends TypeTable = TypeTable> {
  /** `Func`, `Action`, `Predicate`, `Comparison`, `Converter`, `EventHandler` and tuples need none. */
  readonly types: readonly Table[];
  /** The extension methods that are seen everywhere. */
  readonly extensions: Signatures;
}
