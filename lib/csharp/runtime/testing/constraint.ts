import { messageOf } from "../errors.js";
import {
  areEqual,
  areUnique,
  compare,
  inAnyOrder,
  isAmong,
  isInOrder,
  type Comparing,
  type Equals,
} from "./equality.js";
import { thrownBy } from "./failure.js";
import { isObject, isOfType, itemsOf, show, type TypeToken } from "./values.js";

type Test = (actual: unknown) => boolean;

interface Modifiers extends Comparing {
  readonly isDescending?: boolean;
}

/** One word of a constraint: a test, what changes the test that follows it, or `and` or `or`. */
interface Part {
  readonly name: string;
  readonly operands?: readonly unknown[];
  readonly test?: (actual: unknown, how: Modifiers) => boolean;
  readonly how?: Modifiers;
  readonly wrap?: (inner: Test) => Test;
  /** Whether it wraps all that follows, and not only the next test. */
  readonly takesRest?: boolean;
}

function propertyOf(value: unknown, name: string): unknown {
  const object = Object(value) as Record<string, unknown>;
  const key = [name, name.charAt(0).toLowerCase() + name.slice(1)].find((key) => key in object);
  if (key !== undefined) return object[key];
  if (name === "Count" || name === "Length") return itemsOf(value).length;
  throw new TypeError(`${show(value)} has no property ${name}.`);
}

const equalsBy =
  (how: Comparing): Equals =>
  (expected, actual) =>
    areEqual(expected, actual, { ...how, ordersSets: true });

/** NUnit throws for a null that is ordered, so no `not` can make that pass. */
function order(actual: unknown, bound: unknown): number {
  if (actual == null) throw new TypeError("Null cannot be compared.");
  return compare(actual, bound);
}

function textOf(value: unknown, { ignoresCase }: Comparing): string {
  if (typeof value !== "string") throw new TypeError(`Expected text, but found ${show(value)}.`);
  return ignoresCase ? value.toLowerCase() : value;
}

/** NUnit's constraints, such as `Is.not.null.and.greaterThan(3)`. Each step gives a new one. */
export class Constraint {
  readonly #parts: readonly Part[];

  constructor(parts: readonly Part[] = []) {
    this.#parts = parts;
  }

  matches(actual: unknown): boolean {
    const parts = [...this.#parts].reverse();
    const accept = (name: string): boolean => parts.at(-1)?.name === name && !!parts.pop();
    function single(): Test {
      const { test, how = {}, wrap, takesRest } = parts.pop() ?? {};
      if (wrap) return wrap(takesRest ? either() : single());
      return (value) => test?.(value, how) ?? true;
    }
    function both(): Test {
      const tests = [single()];
      while (accept("and")) tests.push(single());
      return (value) => tests.every((test) => test(value));
    }
    function either(): Test {
      const tests = [both()];
      while (accept("or")) tests.push(both());
      return (value) => tests.some((test) => test(value));
    }
    return either()(actual);
  }

  /** Whether it is about what a function throws, and not about what it gives. */
  get isAboutThrowing(): boolean {
    return this.#parts[0]?.name === "throws";
  }

  toString(): string {
    return this.#parts
      .flatMap(({ name, operands = [], how }) => [
        name,
        ...operands.map((operand) => show(operand)),
        ...(how?.tolerance === undefined ? [] : [`within ${show(how.tolerance)}`]),
      ])
      .join(" ");
  }

  #then(part: Part): Constraint {
    return new Constraint([...this.#parts, part]);
  }

  #test(name: string, test: Part["test"], ...operands: unknown[]): Constraint {
    return this.#then({ name, test, operands });
  }

  #modified(how: Modifiers): Constraint {
    const last = this.#parts[this.#parts.length - 1];
    return new Constraint([...this.#parts.slice(0, -1), { ...last, how: { ...last.how, ...how } }]);
  }

  #counting(name: string, holds: (matching: number, all: number) => boolean): Constraint {
    const wrap = (inner: Test) => (actual: unknown) => {
      const items = itemsOf(actual);
      return holds(items.filter((item) => inner(item)).length, items.length);
    };
    return this.#then({ name, wrap, takesRest: true });
  }

  get and(): Constraint {
    return this.#then({ name: "and" });
  }

  get or(): Constraint {
    return this.#then({ name: "or" });
  }

  get with(): Constraint {
    return this.#parts.at(-1)?.test ? this.and : this;
  }

  get not(): Constraint {
    return this.#then({ name: "not", wrap: (inner) => (actual) => !inner(actual) });
  }

  get all(): Constraint {
    return this.#counting("all", (matching, all) => matching === all);
  }

  get some(): Constraint {
    return this.#counting("some", (matching) => matching > 0);
  }

  get none(): Constraint {
    return this.#counting("none", (matching) => matching === 0);
  }

  exactly(count: number): Constraint {
    return this.#counting(`exactly ${count}`, (matching) => matching === count);
  }

  property(name: string): Constraint {
    const read = (actual: unknown): unknown =>
      name === "Message" && actual instanceof Error ? messageOf(actual) : propertyOf(actual, name);
    return this.#then({ name, wrap: (inner) => (actual) => inner(read(actual)) });
  }

  get throws(): Constraint {
    const wrap = (inner: Test) => (action: unknown) => {
      const error = thrownBy(action as () => unknown);
      return error !== undefined && inner(error);
    };
    return this.#then({ name: "throws", wrap, takesRest: true });
  }

  get nothing(): Constraint {
    const test = (action: unknown): boolean => thrownBy(action as () => unknown) === undefined;
    return new Constraint([{ name: "throws", operands: [undefined], test }]);
  }

  get null(): Constraint {
    return this.#test("null", (actual) => actual == null);
  }

  get true(): Constraint {
    return this.equalTo(true);
  }

  get false(): Constraint {
    return this.equalTo(false);
  }

  get empty(): Constraint {
    return this.#test("empty", (actual) => itemsOf(actual).length === 0);
  }

  get unique(): Constraint {
    return this.#test("unique", (actual, how) => areUnique(itemsOf(actual), equalsBy(how)));
  }

  get ordered(): Constraint {
    return this.#test("ordered", (actual, { isDescending }) =>
      isInOrder(itemsOf(actual), isDescending ? -1 : 1),
    );
  }

  equalTo(expected: unknown): Constraint {
    return this.#test("equal to", (actual, how) => equalsBy(how)(expected, actual), expected);
  }

  sameAs(expected: unknown): Constraint {
    return this.#test("the same as", (actual) => (actual ?? null) === (expected ?? null), expected);
  }

  greaterThan(bound: unknown): Constraint {
    return this.#test("greater than", (actual) => order(actual, bound) > 0, bound);
  }

  lessThan(bound: unknown): Constraint {
    return this.#test("less than", (actual) => order(actual, bound) < 0, bound);
  }

  atLeast(bound: unknown): Constraint {
    return this.#test("at least", (actual) => order(actual, bound) >= 0, bound);
  }

  atMost(bound: unknown): Constraint {
    return this.#test("at most", (actual) => order(actual, bound) <= 0, bound);
  }

  inRange(low: unknown, high: unknown): Constraint {
    const test: Test = (actual) => order(actual, low) >= 0 && order(actual, high) <= 0;
    return this.#test("in the range", test, [low, high]);
  }

  typeOf(type: TypeToken): Constraint {
    return this.#test("exactly", (actual) => isOfType(actual, type, true), type);
  }

  instanceOf(type: TypeToken): Constraint {
    return this.#test("an instance of", (actual) => isOfType(actual, type, false), type);
  }

  equivalentTo(expected: unknown): Constraint {
    const test: Part["test"] = (actual, how) =>
      inAnyOrder(itemsOf(expected), itemsOf(actual), equalsBy(how));
    return this.#test("equivalent to", test, expected);
  }

  subsetOf(expected: unknown): Constraint {
    const test: Part["test"] = (actual, how) =>
      isAmong(itemsOf(actual), itemsOf(expected), equalsBy(how));
    return this.#test("a subset of", test, expected);
  }

  supersetOf(expected: unknown): Constraint {
    const test: Part["test"] = (actual, how) =>
      isAmong(itemsOf(expected), itemsOf(actual), equalsBy(how));
    return this.#test("a superset of", test, expected);
  }

  /** A part of a string, or an element of a collection. */
  contain(expected: unknown): Constraint {
    const test: Part["test"] = (actual, how) =>
      isObject(actual)
        ? itemsOf(actual).some((item) => equalsBy(how)(expected, item))
        : textOf(actual, how).includes(textOf(expected, how));
    return this.#test("containing", test, expected);
  }

  containKey(key: unknown): Constraint {
    return this.#test("with the key", (actual) => (actual as Set<unknown>).has(key), key);
  }

  startWith(start: string): Constraint {
    const test: Part["test"] = (actual, how) => textOf(actual, how).startsWith(textOf(start, how));
    return this.#test("starting with", test, start);
  }

  endWith(end: string): Constraint {
    const test: Part["test"] = (actual, how) => textOf(actual, how).endsWith(textOf(end, how));
    return this.#test("ending with", test, end);
  }

  satisfying<T>(predicate: (actual: T) => boolean): Constraint {
    return this.#test("matching a condition", (actual) => predicate(actual as T));
  }

  within(tolerance: unknown): Constraint {
    return this.#modified({ tolerance });
  }

  using<T>(equals: (expected: T, actual: T) => boolean): Constraint {
    return this.#modified({ equals: equals as Equals });
  }

  get percent(): Constraint {
    return this.#modified({ isPercent: true });
  }

  get ignoreCase(): Constraint {
    return this.#modified({ ignoresCase: true });
  }

  get descending(): Constraint {
    return this.#modified({ isDescending: true });
  }
}

/** The start of a constraint. NUnit's `Has` and `Does` are other words for it. */
export const Is = /* @__PURE__ */ new Constraint();
export { Is as Does, Is as Has };
