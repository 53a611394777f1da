// What the tracer must know about each method, since it only watches them from outside.
import type { OrderedEnumerable } from "../enumerable/enumerable.js";
import type { Arguments } from "../enumerable/overloads.js";
import { isObject } from "../values.js";
import type { Execution } from "./events.js";

export type MethodName = keyof OrderedEnumerable<unknown> & string;

export interface Method {
  readonly execution: Execution;
  /** The names of the leading parameters that take a further sequence. */
  readonly sequences?: readonly string[];
  /** The position of an argument that is data, even if it is a function. */
  readonly dataAt?: (args: Arguments) => number;
  /**
   * Set if it can drop elements: how many it may hold back. When it pulls again while holding more,
   * the oldest will never be passed on.
   */
  readonly holds?: (args: Arguments) => number;
  /** Whether the elements of its second sequence can be dropped too. */
  readonly merges?: true;
  /** Whether it ignores the elements that fail its predicate. */
  readonly matches?: true;
}

const streaming: Method = { execution: "streaming" };
const buffering: Method = { execution: "buffering" };
const immediate: Method = { execution: "immediate" };

const first = (): number => 0;
const none = (): number => 0;
const count = ([held]: Arguments): number => Math.max(0, held as number);

const filter: Method = { ...streaming, holds: none };
const withData: Method = { ...streaming, dataAt: first };
const union: Method = { ...filter, sequences: ["second"], merges: true };
const setFilter: Method = { ...buffering, sequences: ["second"], holds: none };
const outerJoin: Method = { ...buffering, sequences: ["inner"] };
const search: Method = { ...immediate, matches: true };
const searchOrDefault: Method = { ...search, dataAt: () => 1 };

/** A range holds back as many elements as its first bound that counts from the end. */
function heldByRange([range]: Arguments): number {
  const bounds = isObject(range) ? [range.start, range.end] : [];
  return (bounds.find(isObject)?.fromEnd as number | undefined) ?? 0;
}

export const METHODS: Readonly<Record<MethodName, Method>> = {
  where: filter,
  ofType: { ...filter, dataAt: first },
  cast: withData,
  select: streaming,
  selectMany: filter,
  index: streaming,

  take: { ...streaming, holds: heldByRange },
  takeLast: { ...buffering, holds: count },
  takeWhile: filter,
  skip: filter,
  skipLast: { ...streaming, holds: count },
  skipWhile: filter,
  chunk: streaming,

  orderBy: buffering,
  orderByDescending: buffering,
  order: buffering,
  orderDescending: buffering,
  thenBy: buffering,
  thenByDescending: buffering,
  reverse: buffering,
  shuffle: buffering,

  concat: { ...streaming, sequences: ["second"] },
  append: withData,
  prepend: withData,
  defaultIfEmpty: withData,
  zip: { ...filter, sequences: ["second", "third"] },

  distinct: filter,
  distinctBy: filter,
  union,
  unionBy: union,
  intersect: setFilter,
  intersectBy: setFilter,
  except: setFilter,
  exceptBy: setFilter,

  groupBy: buffering,
  countBy: buffering,
  aggregateBy: buffering,

  join: { ...outerJoin, holds: none },
  leftJoin: outerJoin,
  rightJoin: outerJoin,
  fullJoin: outerJoin,
  groupJoin: outerJoin,

  first: search,
  firstOrDefault: searchOrDefault,
  last: search,
  lastOrDefault: searchOrDefault,
  single: search,
  singleOrDefault: searchOrDefault,
  elementAt: immediate,
  elementAtOrDefault: immediate,

  any: search,
  all: immediate,
  contains: { ...immediate, dataAt: first },
  sequenceEqual: { ...immediate, sequences: ["second"] },

  count: search,
  longCount: search,
  tryGetNonEnumeratedCount: immediate,
  sum: immediate,
  average: immediate,
  min: immediate,
  minBy: immediate,
  max: immediate,
  maxBy: immediate,
  aggregate: { ...immediate, dataAt: (args) => (args.length > 1 ? 0 : -1) },
  stringJoin: immediate,

  toArray: immediate,
  toList: immediate,
  toHashSet: immediate,
  toDictionary: immediate,
  toLookup: immediate,
  toJSON: immediate,

  asEnumerable: streaming,
  forEach: immediate,
  memoize: streaming,
  pipe: immediate,
};
