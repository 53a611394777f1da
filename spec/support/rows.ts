// What a table of operators is made of. `describeOperators` turns one into specs.

/** A value of the type `any` has, for callbacks over elements of every type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

type Callback = (...args: Loose[]) => unknown;

/** A good argument, and the bad ones that must be refused at the call under its name. */
export interface Argument {
  /** Faults are staged in a sequence, in a callback and in the methods of a comparer object. */
  readonly kind: "sequence" | "callback" | "comparer" | "value";
  readonly value: unknown;
  readonly refused: readonly unknown[];
  /** Whether a sync operator must refuse an async function here. */
  readonly synchronous?: boolean;
}

/** One overload shape of one operator. */
export interface Row {
  readonly method: string;
  /** By parameter name, in order. */
  readonly args: Readonly<Record<string, Argument>>;
  /** Groupings are written `{ key, elements }`; a query, a map or a set as an array. */
  readonly expected: unknown;
  /** Set when the call itself runs the query. */
  readonly immediate?: boolean;
  /** The elements to run on, if not `NUMBERS`. */
  readonly source?: readonly unknown[];
  /** Leads from the source to the query that has the method, as `thenBy` needs. */
  readonly on?: (query: Loose) => unknown;
  /** Set when the operator keeps its source open, and replays a failure, as `memoize` does. */
  readonly remembers?: boolean;
}

export const NUMBERS: readonly number[] = [3, 1, 4, 1, 5];

const NOT_FUNCTIONS = [null, undefined, 42, "x => x", {}];
const NOT_INTEGERS = [null, undefined, 1.5, NaN, "3", 1n, 2 ** 53];
const NOT_COMPARERS = [42, "ordinal", {}, false];

/** A second sequence, given as its elements. */
export function sequence(
  value: readonly unknown[],
  refused: readonly unknown[] = [null, undefined, 42, {}, Promise.resolve([])],
): Argument {
  return { kind: "sequence", value, refused };
}

/** A callback whose result may be anything, a promise included. */
export function callback(value: Callback, refused: readonly unknown[] = NOT_FUNCTIONS): Argument {
  return { kind: "callback", value, refused };
}

/** A predicate or a key selector. */
export function synchronous(value: Callback, refused?: readonly unknown[]): Argument {
  return { ...callback(value, refused), synchronous: true };
}

/** An order or an equality, as a bare function of two parameters or as an object. */
export function comparer(value: Callback | Record<string, Callback>): Argument {
  return typeof value === "function"
    ? callback(value, [...NOT_COMPARERS, (only: unknown) => only])
    : { kind: "comparer", value, refused: NOT_COMPARERS };
}

/** A safe integer. `alsoRefused` are those out of its range. */
export function integer(value: number, ...alsoRefused: unknown[]): Argument {
  return plain(value, [...NOT_INTEGERS, ...alsoRefused]);
}

/** Any other argument. */
export function plain(value: unknown, refused: readonly unknown[] = []): Argument {
  return { kind: "value", value, refused };
}

export function deferred(
  method: string,
  args: Row["args"],
  expected: unknown,
  more?: Partial<Row>,
): Row {
  return { method, args, expected, ...more };
}

export function immediate(
  method: string,
  args: Row["args"],
  expected: unknown,
  more?: Partial<Row>,
): Row {
  return { method, args, expected, immediate: true, ...more };
}
