import { round } from "../numbers/math.js";
import { Is, type Constraint } from "./constraint.js";
import { areEqual, isSameValue, type Equals } from "./equality.js";
import {
  AssertionError,
  check,
  checkType,
  rejectionOf,
  TestEnded,
  thrownBy,
  type Message,
} from "./failure.js";
import { finishBeforeTheEnd } from "./suite.js";
import { itemsOf, show, type TypeToken } from "./values.js";

type Action = () => unknown;
type Items<T> = Iterable<T> | null | undefined;
type Comparer<T> = { equals(left: T, right: T): boolean } | ((left: T, right: T) => boolean);

function toEquals<T>(comparer: Comparer<T>): Equals {
  return typeof comparer === "function"
    ? (comparer as Equals)
    : (left, right) => comparer.equals(left as T, right as T);
}

/** Reads a lazy sequence once, so that a failure can show it. */
function settled(value: unknown): unknown {
  const isLazy = typeof (value as { toArray?: unknown } | undefined)?.toArray === "function";
  return isLazy && "selectMany" in (value as object) ? itemsOf(value) : value;
}

/** The assertions of xUnit, NUnit and MSTest. Each throws if it does not hold. */
export const Assert = {
  that(actual: unknown, constraint: Constraint, message?: Message): void {
    const isDeferred = typeof actual === "function" && !constraint.isAboutThrowing;
    const value: unknown = isDeferred ? (actual as Action)() : actual;
    check(constraint.matches(value), () => constraint.toString(), value, message);
  },

  true(condition: boolean | undefined, message?: Message): void {
    check(condition === true, () => "True", condition, message);
  },

  false(condition: boolean | undefined, message?: Message): void {
    check(condition === false, () => "False", condition, message);
  },

  null(value: unknown, message?: Message): void {
    check(value == null, () => "null", value, message);
  },

  notNull<T>(value: T, message?: Message): NonNullable<T> {
    check(value != null, () => "a value", value, message);
    return value!;
  },

  /** Collections are equal if their elements are. */
  equal<T>(expected: unknown, actual: unknown, comparer?: Comparer<T>): void {
    const [left, right] = [expected, actual].map(settled);
    const holds = comparer ? toEquals(comparer)(expected, actual) : areEqual(left, right);
    check(holds, () => show(left), right);
  },

  notEqual<T>(expected: unknown, actual: unknown, comparer?: Comparer<T>): void {
    const holds = comparer ? toEquals(comparer)(expected, actual) : areEqual(expected, actual);
    check(!holds, () => "another value", actual);
  },

  /** By `Equals` alone, as in MSTest. */
  areEqual(expected: unknown, actual: unknown, message?: Message): void {
    check(isSameValue(expected, actual), () => show(expected), actual, message);
  },

  areNotEqual(expected: unknown, actual: unknown, message?: Message): void {
    check(!isSameValue(expected, actual), () => "another value", actual, message);
  },

  equalItems<T>(expected: Items<T>, actual: Items<T>, comparer: Comparer<T>): void {
    check(areEqual(expected, actual, { equals: toEquals(comparer) }), () => show(expected), actual);
  },

  /** Both are rounded to so many decimal places, with halves to even. */
  equalRounded(expected: number, actual: number, places: number): void {
    Assert.equal(round(expected, places), round(actual, places));
  },

  close(expected: unknown, actual: unknown, tolerance: unknown, message?: Message): void {
    Assert.that(actual, Is.equalTo(expected).within(tolerance), message);
  },

  same(expected: unknown, actual: unknown, message?: Message): void {
    check((expected ?? null) === (actual ?? null), () => "the same instance", actual, message);
  },

  notSame(expected: unknown, actual: unknown, message?: Message): void {
    check((expected ?? null) !== (actual ?? null), () => "another instance", actual, message);
  },

  /** A set or a dictionary is asked itself, and so uses its own comparer. */
  contains(expected: unknown, actual: unknown, message?: Message): void {
    const constraint = actual instanceof Set ? Is.containKey(expected) : Is.contain(expected);
    Assert.that(actual, constraint, message);
  },

  doesNotContain(expected: unknown, actual: unknown, message?: Message): void {
    const { not } = Is;
    const constraint = actual instanceof Set ? not.containKey(expected) : not.contain(expected);
    Assert.that(actual ?? "", constraint, message);
  },

  any<T>(items: Items<T>, matches: (item: T) => boolean): void {
    Assert.that(items, Is.some.satisfying(matches));
  },

  none<T>(items: Items<T>, matches: (item: T) => boolean): void {
    Assert.that(items, Is.none.satisfying(matches));
  },

  all<T>(items: Items<T>, inspect: (item: T, index: number) => unknown): void {
    (itemsOf(items) as T[]).forEach((item, index) => inspect(item, index));
  },

  collection<T>(items: Items<T>, ...inspectors: ((item: T) => unknown)[]): void {
    const found = itemsOf(items) as T[];
    Assert.hasCount(inspectors.length, found);
    found.forEach((item, index) => inspectors[index](item));
  },

  hasCount(count: number, items: unknown, message?: Message): void {
    const found = itemsOf(items);
    check(found.length === count, () => `a count of ${count}`, found, message);
  },

  empty(items: unknown, message?: Message): void {
    Assert.hasCount(0, items, message);
  },

  notEmpty(items: unknown, message?: Message): void {
    Assert.that(items, Is.not.empty, message);
  },

  single<T>(items: Items<T>, matches: (item: T) => boolean = () => true): T {
    const found = (itemsOf(items) as T[]).filter((item) => matches(item));
    Assert.hasCount(1, found);
    return found[0];
  },

  isType<T>(type: TypeToken<T>, value: unknown, message?: Message): T {
    return checkType(value, type, true, message);
  },

  isInstance<T>(type: TypeToken<T>, value: unknown, message?: Message): T {
    return checkType(value, type, false, message);
  },

  /** The error must be of this very class. */
  throws<T>(type: TypeToken<T>, action: Action, message?: Message): T {
    return checkType(thrownBy(action), type, true, message);
  },

  throwsAny<T>(type: TypeToken<T>, action: Action, message?: Message): T {
    return checkType(thrownBy(action), type, false, message);
  },

  async throwsAsync<T>(type: TypeToken<T>, action: Action, message?: Message): Promise<T> {
    return checkType(await rejectionOf(action), type, true, message);
  },

  async throwsAnyAsync<T>(type: TypeToken<T>, action: Action, message?: Message): Promise<T> {
    return checkType(await rejectionOf(action), type, false, message);
  },

  doesNotThrow(action: Action, message?: Message): void {
    Assert.null(thrownBy(action), message);
  },

  /** For what NUnit waits for in place, which JavaScript cannot: the test does not end before it. */
  eventually(assertion: Promise<unknown>): void {
    finishBeforeTheEnd(assertion);
  },

  thrownBy,
  rejectionOf,

  fail(message?: Message): never {
    throw new AssertionError(message ?? "The test failed.");
  },

  pass(message?: string): never {
    throw new TestEnded("passed", message);
  },

  skip(message?: string): never {
    throw new TestEnded("skipped", message);
  },
};
