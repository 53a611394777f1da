import { messageOf } from "../errors.js";
import { Is, type Constraint } from "./constraint.js";
import { areUnique, inSameOrder, isSameValue } from "./equality.js";
import { areEquivalent, type Shape } from "./equivalence.js";
import { check, checkType, rejectionOf, thrownBy, type Message } from "./failure.js";
import { itemsOf, show, type ItemOf, type TypeToken } from "./values.js";

type Predicate<T> = (item: ItemOf<T>) => boolean;

/** What an assertion has picked out, and the way on to further assertions. */
export interface Found<T, Which> {
  readonly and: Should<T>;
  readonly which: Which;
}

export interface Equivalence {
  readonly shape?: Shape;
  readonly isStrict?: boolean;
}

/** `*` stands for any text and `?` for a character. */
function fitsWildcards(text: string, pattern: string, flags = ""): boolean {
  const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`, `s${flags}`).test(
    text,
  );
}

/** What `Should().Throw<T>()` has caught. */
export class Thrown<E> {
  constructor(readonly which: E) {}

  /** Ignores case and line breaks, and allows the wildcards `*` and `?`. */
  withMessage(pattern: string, because?: Message): this {
    const message = messageOf(this.which as Error);
    const [text, wanted] = [message, pattern].map((each) => each.replace(/[\r\n]/g, ""));
    check(fitsWildcards(text, wanted, "i"), () => `the message ${show(pattern)}`, message, because);
    return this;
  }

  withParameterName(name: string, because?: Message): this {
    const { paramName } = this.which as { paramName?: string };
    check(paramName === name, () => `the parameter ${show(name)}`, paramName, because);
    return this;
  }

  withInnerException<Inner>(type: TypeToken<Inner>, because?: Message): Thrown<Inner> {
    return new Thrown(checkType((this.which as Error).cause, type, false, because));
  }

  where(matches: (error: E) => boolean, because?: Message): this {
    check(matches(this.which), () => "an error that meets the condition", this.which, because);
    return this;
  }
}

/** The assertions of FluentAssertions. Each throws if it does not hold. */
export class Should<T> {
  #items: ItemOf<T>[] | undefined;
  #isNegated = false;

  constructor(readonly subject: T) {}

  get and(): this {
    return this;
  }

  /** Turns the next assertion into its opposite, as `NotBe` is of `Be`. */
  get not(): this {
    this.#isNegated = true;
    return this;
  }

  /** A lazy sequence is read once. */
  get #all(): ItemOf<T>[] {
    return (this.#items ??= itemsOf(this.subject) as ItemOf<T>[]);
  }

  #check(holds: boolean, expectation: () => string, because: Message): this {
    const isNegated = this.#isNegated;
    this.#isNegated = false;
    const worded = (): string => (isNegated ? "not " : "") + expectation();
    check(holds !== isNegated, worded, this.#items ?? this.subject, because);
    return this;
  }

  satisfy(constraint: Constraint, because?: Message): this {
    return this.#check(constraint.matches(this.subject), () => constraint.toString(), because);
  }

  be(expected: unknown, because?: Message): this {
    return this.#check(isSameValue(this.subject, expected), () => show(expected), because);
  }

  beTrue(because?: Message): this {
    return this.be(true, because);
  }

  beFalse(because?: Message): this {
    return this.be(false, because);
  }

  beNull(because?: Message): this {
    return this.be(undefined, because);
  }

  beSameAs(expected: unknown, because?: Message): this {
    return this.satisfy(Is.sameAs(expected), because);
  }

  beOneOf(values: Iterable<unknown>, because?: Message): this {
    const holds = [...values].some((value) => isSameValue(this.subject, value));
    return this.#check(holds, () => `one of ${show(values)}`, because);
  }

  beApproximately(expected: unknown, tolerance: unknown, because?: Message): this {
    return this.satisfy(Is.equalTo(expected).within(tolerance), because);
  }

  beEquivalentTo(expected: unknown, how: Equivalence = {}, because?: Message): this {
    const { shape = { items: "value" }, isStrict = false } = how;
    const holds = areEquivalent(expected, this.subject, shape, isStrict);
    return this.#check(holds, () => `the equivalent of ${show(expected)}`, because);
  }

  allBeEquivalentTo(expected: unknown, { shape = "value" }: Equivalence, because?: Message): this {
    const holds = this.#all.every((item) => areEquivalent(expected, item, shape, false));
    return this.#check(holds, () => `only equivalents of ${show(expected)}`, because);
  }

  beOfType<R>(type: TypeToken<R>, because?: Message): Found<T, R> {
    return { and: this.satisfy(Is.typeOf(type), because), which: this.subject as unknown as R };
  }

  beAssignableTo<R>(type: TypeToken<R>, because?: Message): Found<T, R> {
    return { and: this.satisfy(Is.instanceOf(type), because), which: this.subject as unknown as R };
  }

  match(pattern: string, because?: Message): this {
    const holds = fitsWildcards(this.#all.join(""), pattern);
    return this.#check(holds, () => `a match for ${show(pattern)}`, because);
  }

  beEmpty(because?: Message): this {
    return this.haveCount(0, because);
  }

  beNullOrEmpty(because?: Message): this {
    return this.#check(this.subject == null || this.#all.length === 0, () => "nothing", because);
  }

  haveCount(count: number, because?: Message): this {
    return this.#check(this.#all.length === count, () => `a count of ${count}`, because);
  }

  equal(expected: Iterable<unknown> | undefined, because?: Message): this {
    const holds =
      expected == null ? this.subject == null : inSameOrder([...expected], this.#all, isSameValue);
    return this.#check(holds, () => show(expected), because);
  }

  /** A part of a string, or an element of a collection. */
  contain(expected: unknown, because?: Message): this {
    if (typeof this.subject === "string") return this.satisfy(Is.contain(expected), because);
    return this.containAll([expected], because);
  }

  /** Its opposite is to contain none of them. */
  containAll(expected: Iterable<unknown>, because?: Message): this {
    const { subject } = this;
    const has = (wanted: unknown): boolean =>
      subject instanceof Set
        ? subject.has(wanted)
        : this.#all.some((item) => isSameValue(item, wanted));
    const holds = this.#isNegated ? [...expected].some(has) : [...expected].every(has);
    return this.#check(holds, () => `to find ${show(expected)}`, because);
  }

  containMatching(matches: Predicate<T>, because?: Message): Found<T, ItemOf<T>> {
    const index = this.#all.findIndex((item) => matches(item));
    const and = this.#check(index >= 0, () => "an item that meets the condition", because);
    return { and, which: this.#all[index] };
  }

  containSingle(matches: Predicate<T> = () => true, because?: Message): Found<T, ItemOf<T>> {
    const found = this.#all.filter((item) => matches(item));
    return { and: this.#check(found.length === 1, () => "one item", because), which: found[0] };
  }

  /** Others may stand between them. */
  containInOrder(expected: Iterable<unknown>, because?: Message): this {
    const wanted = [...expected];
    let found = 0;
    for (const item of this.#all) {
      if (found < wanted.length && isSameValue(item, wanted[found])) found++;
    }
    return this.#check(found === wanted.length, () => `${show(wanted)} in that order`, because);
  }

  containKey<V>(
    this: Should<ReadonlyMap<unknown, V> | undefined>,
    key: unknown,
    because?: Message,
  ): Found<ReadonlyMap<unknown, V> | undefined, V> {
    return { and: this.satisfy(Is.containKey(key), because), which: this.subject!.get(key)! };
  }

  onlyContain(matches: Predicate<T>, because?: Message): this {
    const holds = this.#all.every((item) => matches(item));
    return this.#check(holds, () => "only items that meet the condition", because);
  }

  allSatisfy(inspect: (item: ItemOf<T>) => unknown): this {
    for (const item of this.#all) inspect(item);
    return this;
  }

  satisfyRespectively(inspectors: readonly ((item: ItemOf<T>) => unknown)[]): this {
    this.haveCount(inspectors.length).#all.forEach((item, index) => inspectors[index](item));
    return this;
  }

  containEquivalentOf(expected: unknown, { shape = "value" }: Equivalence): this {
    const holds = this.#all.some((item) => areEquivalent(expected, item, shape, false));
    return this.#check(holds, () => `an equivalent of ${show(expected)}`, undefined);
  }

  /** The last is at -1. */
  haveElementAt(index: number, expected: unknown): this {
    const holds = this.#all.slice(index).length > 0 && isSameValue(this.#all.at(index), expected);
    return this.#check(holds, () => `${show(expected)} at ${index}`, undefined);
  }

  onlyHaveUniqueItems(because?: Message): this {
    return this.#check(areUnique(this.#all, isSameValue), () => "unique items", because);
  }

  beInOrder(direction: "ascending" | "descending", key?: (item: ItemOf<T>) => unknown): this {
    const keys = key ? this.#all.map((item) => key(item)) : this.#all;
    const constraint = direction === "ascending" ? Is.ordered : Is.ordered.descending;
    return this.#check(constraint.matches(keys), () => `${direction} order`, undefined);
  }

  get #action(): () => unknown {
    return this.subject as () => unknown;
  }

  throw<E>(type: TypeToken<E>, because?: Message): Thrown<E> {
    return new Thrown(checkType(thrownBy(this.#action), type, false, because));
  }

  throwExactly<E>(type: TypeToken<E>, because?: Message): Thrown<E> {
    return new Thrown(checkType(thrownBy(this.#action), type, true, because));
  }

  async throwAsync<E>(type: TypeToken<E>, because?: Message): Promise<Thrown<E>> {
    return new Thrown(checkType(await rejectionOf(this.#action), type, false, because));
  }

  async throwExactlyAsync<E>(type: TypeToken<E>, because?: Message): Promise<Thrown<E>> {
    return new Thrown(checkType(await rejectionOf(this.#action), type, true, because));
  }

  /** `NotThrow`, of a function that gives something. */
  giveResult<R>(): Found<T, R> {
    return { and: this, which: this.#action() as R };
  }

  async giveResultAsync<R>(): Promise<Found<T, R>> {
    return { and: this, which: (await this.#action()) as R };
  }

  notThrow(type: TypeToken = Error, because?: Message): void {
    should(thrownBy(this.#action)).not.beAssignableTo(type, because);
  }

  async notThrowAsync(type: TypeToken = Error, because?: Message): Promise<void> {
    should(await rejectionOf(this.#action)).not.beAssignableTo(type, because);
  }
}

/** FluentAssertions' `subject.Should()`. */
export function should<T>(subject: T): Should<T> {
  return new Should(subject);
}
