// The types of path strings. Nothing here exists at run time.

type Nullish = null | undefined;
type Callable = (...args: never[]) => unknown;
type Leaf = string | number | boolean | bigint | symbol | Date;

/** The fields that every date has. */
export type DatePartName = "year" | "quarter" | "month" | "day" | "hour";

/** Whether nothing is known about a value's properties, so that any path may be right. */
type IsOpen<T> = unknown extends T ? true : [keyof T] extends [never] ? IsBare<T> : false;
type IsBare<T> = [object] extends [T] ? true : false;

/** The names of an object's data: its properties, less the methods. */
type DataKey<T> = {
  [K in keyof T]-?: K extends string | number
    ? IsOpen<T[K]> extends true
      ? `${K}`
      : NonNullable<T[K]> extends Callable
        ? never
        : `${K}`
    : never;
}[keyof T];

type Property<T, K extends string> = K extends keyof T
  ? T[K]
  : K extends `${infer N extends number}`
    ? T[N & keyof T]
    : [T, K] extends [Date, DatePartName]
      ? number
      : never;

/** Keeps the compiler from guessing a row type from a path. TypeScript 5.0 has no `NoInfer`. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** What a list gives once it is flattened. */
export type ElementOf<T> = T extends readonly (infer E)[] ? E : T;

/** A collection as paths read it: a Map as an object, and any other as an array. */
type Opened<T> =
  T extends ReadonlyMap<unknown, infer V>
    ? Record<string, V | undefined>
    : T extends Leaf | readonly unknown[] | Uint8Array
      ? T
      : T extends Iterable<infer E>
        ? E[]
        : T;

/** A member of a collection's own, such as a Set's `size`, comes before those of its elements. */
type OpenedFor<T, Name extends string> =
  T extends Iterable<unknown>
    ? Name extends keyof T
      ? T[Name] extends Callable
        ? Opened<T>
        : T
      : Opened<T>
    : T;

/** The names that may follow a value of type `T`. */
type NextName<T> = T extends string
  ? "length"
  : T extends Date
    ? DatePartName
    : T extends Leaf | Nullish
      ? never
      : T extends readonly (infer E)[]
        ? | "length"
          | `${number}`
          | (E extends Leaf | Nullish | readonly unknown[] ? never : DataKey<E>)
        : DataKey<T>;

export type Head<P extends string> = P extends `${infer Name}.${string}` ? Name : P;
type Tail<P extends string> = P extends `${string}.${infer Rest}` ? Rest : never;

/** The type of what path `P` reads from a `T`. */
export type ValueAt<T, P extends string> = string extends P
  ? unknown
  : IsOpen<T> extends true
    ? unknown
    : P extends `${string}\\${string}`
      ? unknown
      : P extends unknown
        ? ReadName<OpenedFor<T, Head<P>>, P>
        : never;

type ReadRest<T, P extends string> = [Tail<P>] extends [never] ? T : ValueAt<T, Tail<P>>;

type ReadName<T, P extends string> = T extends Nullish
  ? undefined
  : T extends readonly (infer E)[]
    ? Head<P> extends "length"
      ? ReadRest<number, P>
      : Head<P> extends `${number}`
        ? ReadRest<Head<P> extends keyof T ? T[Head<P>] : E | undefined, P>
        : ElementOf<ValueAt<E, P>>[]
    : Head<P> extends NextName<T>
      ? ReadRest<Property<T, Head<P>>, P>
      : undefined;

/** What one name leads to, with the lists on the way opened. */
type Step<T, Name extends string> = T extends readonly (infer E)[]
  ? Name extends "length"
    ? number
    : Name extends `${number}`
      ? E
      : Property<NonNullable<E>, Name>
  : T extends Nullish
    ? never
    : Property<T, Name>;

/** `Whole` if the path is right, else the paths that would be right where it goes wrong. */
type Check<T, P extends string, Done extends string, Whole> =
  IsOpen<T> extends true
    ? Whole
    : Head<P> extends NextName<OpenedFor<T, Head<P>>>
      ? [Tail<P>] extends [never]
        ? Whole
        : Check<Step<OpenedFor<T, Head<P>>, Head<P>>, Tail<P>, `${Done}${Head<P>}.`, Whole>
      : `${Done}${NextName<T | Opened<T>>}`;

/**
 * Checks the path `P` against the row type `T`. It follows `P` alone, so a row type may be
 * recursive and of any size. A plain `string` passes: it is checked when the query is built.
 */
export type PathIn<T, P extends string> = string extends P
  ? P
  : P extends `${string}\\${string}`
    ? P
    : Check<T, P, "", P>;

/**
 * The paths of `T`, for where no single path can be inferred, as in rules and criteria.
 * The first two names are checked, and the third if nothing nests below it. Going deeper would
 * make the union explode for types that link to each other.
 */
export type Path<T> = PathsTo<T, [1, 1], never> | `${string}\\${string}`;

/** With the parts of dates too. `Path` lacks them, so that a table by path need not list them. */
export type FieldPath<T> = Path<T> | PathsTo<T, [1, 1], DatePartName>;

/** The depth of the last name that is checked. An ORM's types would go on for ever. */
type Last = ["last"];

type PathsTo<T, Depth extends unknown[], OfDate extends string> =
  IsOpen<T> extends true
    ? string
    : T extends Leaf | Nullish
      ? T extends Date
        ? OfDate
        : NextName<T>
      : Depth extends Last
        ? string
        : Depth extends [unknown, ...infer Less]
          ? PathsBelow<T | Opened<T>, Less, OfDate>
          : IsFlat<ElementOf<Opened<T>>> extends true
            ? PathsBelow<T | Opened<T>, Last, OfDate>
            : string;

type IsFlat<T> = [T] extends [Leaf | Nullish]
  ? true
  : [T[keyof T]] extends [Leaf | Nullish | Callable]
    ? true
    : false;

type PathsBelow<T, Depth extends unknown[], OfDate extends string> = T extends readonly (infer E)[]
  ? "length" | `${number}` | `${number}.${string}` | PathsOfObject<E, Depth, OfDate>
  : PathsOfObject<T, Depth, OfDate>;

type PathsOfObject<T, Depth extends unknown[], OfDate extends string> =
  IsOpen<T> extends true
    ? string
    : T extends Leaf | Nullish | readonly unknown[]
      ? never
      : { [K in DataKey<T>]: K | `${K}.${PathsTo<Property<T, K>, Depth, OfDate>}` }[DataKey<T>];

/** A `T` of which any part may have been left out. */
export type PartialRow<T> = unknown extends T
  ? T
  : T extends Leaf | Nullish | Callable
    ? T
    : T extends readonly (infer E)[]
      ? readonly PartialRow<E>[]
      : { [K in keyof T]?: PartialRow<T[K]> };

/** A `T` with only the paths `P`. */
export type Selected<T, P extends string> = string extends P
  ? PartialRow<T>
  : IsOpen<T> extends true
    ? T
    : T extends Nullish
      ? T
      : T extends string | readonly unknown[]
        ? SelectedList<T, P>
        : T extends Date
          ? { [K in P]: number }
          : { [K in keyof T as K extends Head<P> ? K : never]: SelectedUnder<T[K], K & string, P> };

type SelectedList<T, P extends string> = [P] extends ["length"]
  ? { length: number }
  : [Extract<Head<P>, `${number}`>] extends [never]
    ? Selected<ElementOf<T>, P>[]
    : (PartialRow<ElementOf<T>> | undefined)[];

type SelectedUnder<V, K extends string, P extends string> = K extends P
  ? V
  : SelectedIn<V, P extends `${K}.${infer Rest}` ? Rest : never>;

type SelectedIn<V, P extends string> = Selected<OpenedFor<V, Head<P>>, P>;

/** A path given name by name, so that a name may hold a dot. */
export type PathNames = readonly (string | number)[];
