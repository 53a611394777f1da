// The lambdas and comparers that a case may name. oracle/Catalogue.cs holds their twins.
import { Decimal } from "decimal.js";
import { Comparer, EqualityComparer, StringComparer, type Grouping } from "truelinq";
import { show } from "./values.js";

type Unary = (value: unknown) => unknown;
export type Lambda = (first: unknown, second?: unknown) => unknown;

const isNull = (value: unknown) => value === null || value === undefined;

/** Passes null through, as C#'s lifted operators do. */
function lift<T>(lambda: (value: T) => unknown): Unary {
  return (value) => (isNull(value) ? value : lambda(value as T));
}

/** A small number that depends on all of a value, which gives every type keys and predicates. */
function weight(value: unknown): number {
  const text = show(value);
  let sum = 7;
  for (let index = 0; index < text.length; index++)
    sum = (sum * 31 + text.charCodeAt(index)) % 9973;
  return sum;
}

// A native Map cannot hold both zeros, so no comparer may tell them apart.
const bucket = (value: unknown) => (isNull(value) ? 0 : 1 + (weight(value === 0 ? 0 : value) % 4));

const unary: Record<string, Unary> = {
  self: (x) => x,
  weight,
  text: show,
  sometimesNull: (x) => (weight(x) % 3 === 0 ? null : x),
  inTuple: (x) => [weight(x) % 2, x],
  inRecord: (x) => ({ a: weight(x) % 2, b: x }),
  always: () => true,
  never: () => false,
  often: (x) => weight(x) % 5 !== 0,
  isNull,
  isTrue: (x) => x === true,
  not: (x) => x !== true,
  even: lift((x: number) => x % 2 === 0),
  positive: lift((x: number) => x > 0),
  mod3: lift((x: number) => (x % 3) | 0),
  mod10: lift((x: number) => (x % 10) | 0),
  negate: lift((x: number) => 0 - x),
  label: lift((x: number) => `Order-line-${x}`),
  daysLater: lift((x: number) => new Date(x * 86_400_000)),
  price: lift((x: number) => new Decimal(x).div(100)),
  page: lift((x: number) => new URL(`https://example.net/${x}`)),
  tenth: lift((x: number) => x / 10),
  inverse: lift((x: number) => 1 / x),
  root: lift(Math.sqrt),
  length: lift((x: string) => x.length),
  initial: lift(([first = ""]: string) => first),
  weekday: lift((x: Date) => x.getUTCDay()),
  item1: lift((x: unknown[]) => x[0]),
  item2: lift((x: unknown[]) => x[1]),
  a: lift((x: { a: unknown }) => x.a),
  b: lift((x: { b: unknown }) => x.b),
  key: lift((x: Grouping<unknown, unknown>) => x.key),
  elements: lift((x: Grouping<unknown, unknown>) => [...x]),
  size: lift((x: unknown[]) => x.length),
  head: lift((x: unknown[]) => x[0]),
  orEmpty: (x) => x ?? [],
  twice: (x) => [x, x],
  upToThree: (x) => [0, 1, 2].slice(0, weight(x) % 4),
};

const binary: Record<string, Lambda | undefined> = {
  left: (x) => x,
  right: (_, y) => y,
  pair: (x, y) => [x, y],
  record: (a, b) => ({ a, b }),
};

export function arity(name: string): number {
  return binary[name.split("|", 1)[0]] ? 2 : 1;
}

/** "pair|weight|even" passes its arguments to `pair`, and each result on to the next name. */
export function lambda(name: string): Lambda {
  const names = name.split("|");
  const combine = binary[names[0]];
  const rest = names.slice(combine ? 1 : 0).map((next) => unary[next]);
  return (x, y) => rest.reduce((value, next) => next(value), combine ? combine(x, y) : x);
}

const forStrings = {
  ordinal: StringComparer.ordinal,
  ordinalIgnoreCase: StringComparer.ordinalIgnoreCase,
  invariantCulture: StringComparer.invariantCulture,
  invariantCultureIgnoreCase: StringComparer.invariantCultureIgnoreCase,
};

export const compareBuckets = (x: unknown, y: unknown) => bucket(x) - bucket(y);
const sameBucket = (x: unknown, y: unknown) => bucket(x) === bucket(y);

/** The order comparers, but for the two `byBucket` ones, which the twin makes so that they can fail. */
export const orders: Record<string, unknown> = {
  ...forStrings,
  default: Comparer.default,
  reversed: Comparer.default.reverse(),
  reversedFunction: (x: unknown, y: unknown) => Comparer.default.compare(y, x),
};

export const equalities: Record<string, unknown> = {
  ...forStrings,
  default: EqualityComparer.default,
  byBucket: { equals: sameBucket, getHashCode: bucket },
  byBucketUnhashed: { equals: sameBucket },
  byBucketFunction: sameBucket,
};
