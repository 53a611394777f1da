// What the tables are written against.
import type { Constant, Type } from "../bound/symbols.js";
import type { Tables, TypeTable } from "../bound/tables.js";
import type { Code } from "../tree/build.js";
import type { Expression, TypeNode } from "../tree/nodes.js";

/** A lowered expression. Its type has a `?` just if TypeScript takes it to be possibly undefined. */
export interface Value {
  readonly kind: "value";
  readonly code: Expression;
  readonly type: Type;
  readonly constant?: Constant;
  /** Whether it may be a null string, or hold one, whatever its type says. */
  readonly isDoubtful?: boolean;
  /** For a static member of the library, its C# name: `"StringComparison.Ordinal"`. */
  readonly member?: string;
  /** The elements of an array that is written out in place, or gathered for `params`. */
  readonly elements?: readonly Value[];
  /** What to call it if it must be put in a variable. */
  readonly name?: string;
  /** For an argument, its C#. */
  readonly written?: string;
}

/** What can be done with a value without knowing its type. */
export type RunTimeUse = "text" | "order" | "equality";

/** What a table's entry may ask of the translator. */
export interface Context {
  /** Whether `long` and `ulong` are bigints, and every integer operation is to be .NET's. */
  readonly isExact: boolean;
  /** Whether the code shows that it cares for overflow: it is exact, has large numbers, or has a `try`. */
  readonly mindsOverflow: boolean;
  /** Whether the function, with its lambdas, calls `Console.Write`. */
  readonly writesPartLines: boolean;
  /** Says, at the expression being translated, that the output may not give .NET's answer. */
  warn(message: string): void;
  /** Records a fact about the outermost type, or the top-level statements, that the call is in. */
  note(fact: string): void;
  /** Warns if each of the facts is noted there, earlier or later. No code depends on a fact. */
  warnIf(facts: readonly string[], message: string): void;
  /** Says that the expression cannot be translated, and gives code to stand in its place. */
  fail(message: string): Code;
  /** The type as TypeScript has it, or `undefined` if a part of it is not known. */
  typeNode(type: Type): TypeNode | undefined;
  /** The class or the enum as a value, if the type has one. */
  classOf(type: Type): Expression | undefined;
  defaultOf(type: Type): Value;
  isValueType(type: Type): boolean;
  /** `type` seen as a base type or interface: `List<int>` and "IEnumerable" give `[int]`. */
  argumentsAs(type: Type, baseName: string): readonly Type[] | undefined;
  /** The public members of an instance of one of the program's types. A method's `type` is its result. */
  membersOf(type: Type): readonly { key: string; type: Type; isMethod: boolean }[];
  /** `value is T`. The value may be mentioned more than once. */
  test(value: Value, type: Type): Expression;
  /** `(T)value`, of a reference. */
  cast(value: Value, type: Type): Value;
  /** A sequence as an `Enumerable`: `from(value)`, or the value itself if it is one already. */
  query(value: Value): Code;
  /** The output's name for a property of an anonymous type. */
  propertyName(name: string): string;
  /** Lets `build` mention the value several times, although it is evaluated once. */
  once(value: Value, build: (value: Value) => Code): Code;
  /** An arrow function, whose parameters get free names like those given. */
  lambda(parameters: Readonly<Record<string, Type>>, body: (...values: Value[]) => Code): Code;
  /**
   * Call this where an operation is left to the value at run time: for a type parameter, `object` or
   * an unknown type. The translator warns if the program puts a type there that cannot be told then.
   */
  leaveToRunTime(type: Type, use: RunTimeUse): void;
  /** What `ToString` gives for a class, a struct or a record of the program's. Null gives "". */
  declaredText(value: Value, format?: Value): Code;
}

/**
 * One use of a member. Arguments are in the signature's order, and converted to its types. Wherever
 * an entry puts them, each is evaluated once, in C#'s order.
 */
export interface Call {
  readonly context: Context;
  /** The instance, or an extension method's `this` argument. Static members must not read it. */
  readonly receiver: Value;
  /**
   * Without the `this` argument, and without optional ones left off the end. `params` arrive as one
   * array. An `out` argument is a variable to assign to. A setter's value comes last.
   * An argument keeps its own type where converting it takes no code, as for `object`.
   */
  readonly args: readonly Value[];
  /** The type parameters of the type and of the method, by name. Any may be unknown. */
  readonly types: Readonly<Record<string, Type>>;
  readonly returns: Type;
  /** Whether the result is thrown away, so that `set.add(x)` will do for `set.tryAdd(x)`. */
  readonly isStatement: boolean;
  /** Of an indexer: whether the function shows the index to be in range. */
  readonly isInRange: boolean;
  /** Fills in a template for this call. `more` has the code for further holes, by name. */
  readonly fill: (template: string, more?: Readonly<Record<string, Code>>) => Expression;
}

/**
 * How a member is written: a template, or a function. A function may give a `Value`, to say more of
 * the result than the signature does.
 *
 * A template is one TypeScript expression. `$this` is the receiver, `$query` the receiver as an
 * `Enumerable`, `$0` an argument, `$args` all the arguments with `params` spread, `$T` a type
 * parameter, `<$K, $V>` type arguments that are left out if one is unknown, and `@name` an import.
 *
 * A `long` that a signature names is a number to its entry, even with `exact`, unless the entry
 * `takesBigints`.
 */
export type Emit = string | (((call: Call) => Code) & { readonly takesBigints?: boolean });

/** Members, by their C# signatures. `Enumerable<T>` is an `IEnumerable<T>` that is held as truelinq's class. */
export type Members = Readonly<Record<string, Emit>>;

export interface LibraryType extends TypeTable {
  /** A template for the TypeScript type: `"$T[]"`, `"@Dictionary<$K, $V>"`. Static classes have none. */
  readonly typescript?: string;
  /** A template for `default(T)`. */
  readonly default?: string;
  /** A template for `$this is T`, if that can be told at run time. */
  readonly test?: string;
  /** Makes one from the array `$0`, for `[1, 2]` and `new T { 1, 2 }`. */
  readonly fromArray?: Emit;
  readonly members: Members;
}

export type Library = Tables<LibraryType>;
