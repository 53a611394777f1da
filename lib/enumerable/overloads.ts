// Tells overloads apart, by the number and kind of their arguments, and checks those arguments.
import { requireFunction, requireSynchronous } from "../arguments.js";
import { keyOfPair } from "../collections/dictionary.js";
import { toCompare, type ComparerLike } from "../comparers/comparer.js";
import { compareDefault, type Compare } from "../comparers/default-order.js";
import { toEquality, type Equality, type EqualityComparerLike } from "../comparers/equality.js";
import { END } from "../engine/cursor.js";
import { ArgumentError } from "../errors.js";
import type { Level } from "../sorting/level.js";
import { identity, isFunction, isNull } from "../values.js";

/** A callback as an overload's implementation sees it: the signatures have done the typing. */
export type Callback = (...args: unknown[]) => unknown;

/** The arguments of an overloaded call. An explicit `undefined` counts as one, as C#'s null does. */
export type Arguments = readonly unknown[];

type EqualityArgument = EqualityComparerLike<unknown> | null | undefined;

/** Checks a callback: `requireSynchronous`, or `requireFunction` where a promise is awaited. */
type Check = (callback: unknown, name: string) => unknown;

/** The predicate of `count`, `any`, `first` and their kin, if there is one. */
export function optionalPredicate(
  args: Arguments,
  check: Check = requireSynchronous,
): Callback | undefined {
  return args.length === 0 ? undefined : (check(args[0], "predicate") as Callback);
}

/** For the `OrDefault` methods, where a lone function is the predicate. */
export function predicateAndDefault(
  args: Arguments,
  check?: Check,
): [Callback | undefined, unknown] {
  return args.length > 1 || isFunction(args[0])
    ? [optionalPredicate(args, check), args[1]]
    : [undefined, args[0]];
}

/** The selector of `sum` and `average`, if there is one. */
export function optionalSelector(args: Arguments): Callback | undefined {
  return args.length === 0 ? undefined : requireFunction(args[0] as Callback, "selector");
}

/** For `min` and `max`, which take a selector or a comparer. */
export function selectorOrComparer(args: Arguments): [Callback | undefined, Compare<unknown>] {
  if (args.length > 1) throw new ArgumentError("Give a selector or a comparer, not both.");
  if (args.length === 0 || isFunction(args[0])) return [optionalSelector(args), compareDefault];
  // Given any comparer, .NET's Min reads on past NaN, so this must not pass for the default order.
  const compare = toCompare(args[0] as ComparerLike<unknown>);
  return [undefined, (left, right) => compare(left, right)];
}

/** The arguments of `aggregate`. With one of them alone, `END` stands for the seed. */
export function aggregateArguments(args: Arguments): [unknown, Callback, Callback] {
  const [seed, func] = args.length < 2 ? [END, args[0]] : args;
  return [
    seed,
    requireFunction(func as Callback, "func"),
    args.length > 2 ? requireFunction(args[2] as Callback, "resultSelector") : identity,
  ];
}

/** For `aggregateBy`, where a function is the seed selector. */
export function seedSelector(seed: unknown): Callback {
  return (key) => (isFunction(seed) ? (seed as Callback)(key) : seed);
}

/** For slots that hold a selector or a comparer: a function is the selector. */
export function selectorAndComparer(
  rest: Arguments,
  name: string,
): [Callback | undefined, EqualityArgument] {
  return rest.length > 1 || isFunction(rest[0])
    ? [requireFunction(rest[0] as Callback, name), rest[1] as EqualityArgument]
    : [undefined, rest[0] as EqualityArgument];
}

/** What follows the key in `groupBy`: the element selector, the result selector, the equality. */
export function groupByArguments(
  rest: Arguments,
): [Callback | undefined, Callback | undefined, Equality] {
  if (rest.length < 3 && !isFunction(rest[1])) {
    const [elementSelector, comparer] = selectorAndComparer(rest, "elementSelector");
    return [elementSelector, undefined, toEquality(comparer)];
  }
  const elementSelector = rest[0] as Callback | undefined;
  if (elementSelector !== undefined) requireFunction(elementSelector, "elementSelector");
  const [result, comparer] = selectorAndComparer(rest.slice(1), "resultSelector");
  return [elementSelector, result, toEquality(comparer)];
}

/** What follows `inner` in a join: the two key selectors, the result selector, the equality. */
export function joinArguments(
  [, outerKeySelector, innerKeySelector, ...rest]: Arguments,
  requireKeySelector: Check,
): [Callback, Callback, Callback, Equality] {
  requireKeySelector(outerKeySelector, "outerKeySelector");
  requireKeySelector(innerKeySelector, "innerKeySelector");
  const [result = pair, comparer] = selectorAndComparer(rest, "resultSelector");
  return [outerKeySelector as Callback, innerKeySelector as Callback, result, toEquality(comparer)];
}

/** The key selector, element selector and comparer of `toDictionary`, which may work on pairs. */
export function dictionaryArguments(
  args: Arguments,
  requireKeySelector: Check,
): [Callback, Callback, EqualityArgument] {
  const [first, ...rest] = args;
  if (rest.length === 0 && !isFunction(first)) {
    return [keyOfPair, (entry) => (entry as unknown[])[1], first as EqualityArgument];
  }
  requireKeySelector(first, "keySelector");
  const [elementSelector = identity, comparer] = selectorAndComparer(rest, "elementSelector");
  return [first as Callback, elementSelector, comparer];
}

/** Whether the second argument of `zip` is a result selector, and not a third sequence. */
export function zipsWithSelector(rest: Arguments): boolean {
  if (rest.length > 0 && isNull(rest[0])) requireFunction(rest[0], "resultSelector");
  return isFunction(rest[0]);
}

/** What the joins without a result selector give, and `zip`. */
export function pair(first: unknown, second: unknown): unknown[] {
  return [first, second];
}

/** One level of an ordering. `byMethod` is the method to suggest for a selector given as a comparer. */
export function toLevel<T, K>(
  keySelector: (element: T) => K,
  comparer: ComparerLike<K> | null | undefined,
  direction: 1 | -1,
  byMethod?: string,
): Level<T> {
  return { keySelector, compare: toCompare(comparer, byMethod) as Compare<unknown>, direction };
}
