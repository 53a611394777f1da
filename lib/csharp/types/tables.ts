import type { Code } from "../output/code.js";
import type { Type } from "./type.js";

/** A translated expression, with its C# type. */
export interface Value extends Code {
  readonly type: Type;
  /** Its value, if it is a literal or a constant. A `char` is a string, a `decimal` its digits. */
  readonly constant?: string | number | boolean;
  /** For a static member of the library, its C# name: `"StringComparison.Ordinal"`. */
  readonly member?: string;
  /** The elements of an array that is written out in place, or gathered for `params`. */
  readonly elements?: readonly Value[];
}

/** What a table's entry may ask of the translator. */
export interface Context {
  /** Whether the program has a `catch`, and so may depend on an index or a divisor being checked. */
  readonly catches: boolean;
  /**
   * Imports a name, and gives what to call it. It comes from `truelinq` if that exports it, from
   * `truelinq/operators` (the sums) or decimal.js, and else from `truelinq/csharp/runtime`.
   */
  use(name: string): string;
  /** Whether the program anywhere tests a variable or a member of this value's name for null. */
  isTestedForNull(value: Value): boolean;
  /** Records a fact about the whole program. */
  note(fact: string): void;
  /** Whether any place in the program, earlier or later, notes the fact. */
  noted(fact: string): boolean;
  /** Says, at the expression being translated, that the output may not give .NET's answer. */
  warn(message: string): void;
  /** Says that the expression cannot be translated, and gives code to stand in its place. */
  fail(message: string): Code;
  /** The type as TypeScript writes it, or `undefined` if a part of it is not known. */
  typeText(type: Type): string | undefined;
  /** `default(T)`, which is the text `undefined` for a reference or a nullable. */
  defaultOf(type: Type): Value;
  isValueType(type: Type): boolean;
  /** `type` seen as a base type or interface: `List<int>` and "IEnumerable" give `[int]`. */
  argumentsAs(type: Type, baseName: string): readonly Type[] | undefined;
  /** `value is T`. */
  test(value: Value, type: Type): Code;
  /** `(T)value`. */
  cast(value: Value, type: Type): Value;
  /** A C# binary operator, such as `==` or `+`, on any types. */
  operate(left: Value, operator: string, right: Value): Value;
  /** A sequence as an `Enumerable`: `from(value)`, or the value itself if it is one already. */
  query(value: Value): Code;
  /** The output's name for a property of an anonymous or declared type. */
  propertyName(name: string): string;
  /** Lets `build` mention the value several times, although it is evaluated once. */
  once(value: Value, build: (value: Value) => Code): Code;
  /** An arrow function, whose parameters get free names like those given. */
  lambda(parameters: Readonly<Record<string, Type>>, body: (...values: Value[]) => Code): Code;
  /** A function like `callback` with `change` applied to its result. A lambda is changed in place. */
  mapResult(callback: Value, change: (result: Value) => Code): Code;
  /**
   * Call this where an operation is left to the value at run time: for a declared class, record or
   * struct, a type parameter, `object` or an unknown type. The translator then gives a record its
   * `toString`, or warns if the program puts a type there that cannot be told at run time.
   */
  leaveToRunTime(type: Type, operation: "text" | "order" | "equality"): void;
  /** The text of a record that can have no `toString`, as one from `declarations`. Else `undefined`. */
  inlineText(value: Value): Code | undefined;
}

/** One use of a member. Arguments are in the signature's order, and converted to its types. */
export interface Call {
  readonly context: Context;
  /** The instance, or an extension method's `this` argument. Static members must not read it. */
  readonly receiver: Value;
  /**
   * Without the `this` argument, and without optional ones left off the end. `params` arrive as one
   * array. An `out` argument is a declared variable to assign to. A setter's value comes last.
   * An argument for `object` keeps its own type, and a lambda's type has its real result.
   */
  readonly args: readonly Value[];
  /** The type parameters of the type and of the method, by name. Any may be unknown. */
  readonly types: Readonly<Record<string, Type>>;
  readonly returns: Type;
  /** Whether the result is thrown away, so that `set.add(x)` will do for `set.tryAdd(x)`. */
  readonly isStatement: boolean;
  /** Fills in a template for this call. */
  readonly fill: (template: string) => Code;
}

/**
 * How a member is written: a template, or a function. A function may give a `Value`, to state a more
 * exact type than the signature's, or a constant.
 *
 * In a template, `$this` is the receiver, `$query` the receiver as an `Enumerable`, `$0` an
 * argument, `$args` all the arguments with `params` spread, `$T` a type parameter as TypeScript,
 * `<$K, $V>` type arguments that are left out if one is unknown, and `@name` an import. Parentheses
 * are added as needed, and what is mentioned twice is evaluated once.
 */
export type Emit = string | ((call: Call) => Code | Value);

/**
 * Members, by their C# signatures. Of overloads that fit equally well, the first is taken.
 *
 * - `int Count`, `static string Empty`, `set int Capacity`
 * - `T this[int index]`, `set T this[int index]`
 * - `new(IEnumerable<T> items)`
 * - `bool TryGetValue(K key, out V value)`, `static string Join(string s, params object[] values)`
 * - `string[] Split(char separator, StringSplitOptions options = default)`
 * - `Enumerable<R> Select<T, R>(this IEnumerable<T> source, Func<T, R> selector)`
 * - `decimal operator +(decimal a, decimal b)`, `decimal operator -(decimal a)`
 * - `implicit operator decimal(long value)`, `explicit operator int(decimal value)`
 *
 * `Enumerable<T>` is an `IEnumerable<T>` that is known to be held as truelinq's class. `T?` is
 * `T | undefined` whatever `T` is. Tuples are written `(int Index, T Item)`.
 */
export type Members = Readonly<Record<string, Emit>>;

export interface LibraryType {
  /** `"string"`, `"Math"`, `"Dictionary<K, V>"`. `"Array<T>"` has the instance members of `T[]`. */
  readonly name: string;
  /** Base types and interfaces, whose members it inherits: `["IList<T>"]`. All inherit `object`'s. */
  readonly bases?: readonly string[];
  /** A template for the TypeScript type: `"$T[]"`, `"@Dictionary<$K, $V>"`. Static classes have none. */
  readonly typescript?: string;
  /** A template for `default(T)`. Value types have one, and no others. */
  readonly default?: string;
  /** A template for `$this is T`, if that can be told at run time. */
  readonly test?: string;
  /** Makes one from the array `$0`, for `[1, 2]` and `new T { 1, 2 }`. */
  readonly fromArray?: Emit;
  /** Whether it is an enum held as a number, so that operators and casts work on it. */
  readonly isEnum?: boolean;
  /** The properties that deconstruction gives, if it is held as an array of them. */
  readonly positions?: readonly string[];
  readonly members: Members;
}

/** All that the translator knows of .NET's library. */
export interface Library {
  /** Besides .NET's own, `"Enum<T>"` has the instance members of every enum `T`. */
  readonly types: readonly LibraryType[];
  readonly extensions: Members;
  /** What `ToString` gives, as a string. Null gives "". */
  text(context: Context, value: Value, format?: string, alignment?: Value): Code;
  /** As `text`, for a hole of a template literal or an operand of `+`, where an `int` needs nothing. */
  embedded(context: Context, value: Value, format?: string, alignment?: Value): Code;
  /** `EqualityComparer<T>.Default.Equals`, for two values of one type. */
  equals(context: Context, left: Value, right: Value): Code;
  /** A number that is the same for values that `equals` finds equal. */
  hash(context: Context, values: readonly Value[]): Code;
  /** A `decimal` literal, given its digits: `"1.50"`. */
  decimal(context: Context, digits: string): Code;
}
