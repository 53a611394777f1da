import { areEqual } from "./equality.js";
import { check } from "./failure.js";
import { show } from "./values.js";

type Callable = (...args: never[]) => unknown;

/** A use of a member. Reading a property has no arguments. */
interface Use {
  readonly name: string;
  readonly args: readonly unknown[];
}

class Matcher {
  constructor(readonly matches: (value: never) => boolean) {}
}

function fits(pattern: Use, use: Use): boolean {
  const fitsArgument = (wanted: unknown, at: number): boolean =>
    wanted instanceof Matcher
      ? wanted.matches(use.args[at] as never)
      : areEqual(wanted, use.args[at]);
  return pattern.name === use.name && pattern.args.every(fitsArgument);
}

/** What a mock does for the calls that fit a pattern. */
export class Setup<Result> {
  #answer: Callable | undefined;
  #callback: Callable | undefined;

  returns(value: Result | undefined): this {
    return this.answers(() => value);
  }

  answers(answer: Callable): this {
    this.#answer = answer;
    return this;
  }

  throws(error: Error): this {
    return this.answers(() => {
      throw error;
    });
  }

  callback(callback: Callable): this {
    this.#callback = callback;
    return this;
  }

  /** @internal */
  run(args: never[], fallback: () => unknown): unknown {
    this.#callback?.(...args);
    return (this.#answer ?? fallback)(...args);
  }
}

/** Moq's loose mock of an interface. */
export class Mock<T> {
  readonly object: T;
  readonly #defaults: Readonly<Record<string, unknown>>;
  readonly #setups: [Use, Setup<unknown>][] = [];
  readonly #uses: Use[] = [];

  /** `defaults` has each property's value, and for each method a function that gives its result. */
  constructor(defaults: Readonly<Record<string, unknown>>) {
    this.#defaults = defaults;
    this.object = this.#standIn((use, fallback) => {
      this.#uses.push(use);
      const [, setup] = this.#setups.find(([pattern]) => fits(pattern, use)) ?? [];
      return setup ? setup.run(use.args as never[], fallback) : fallback();
    });
  }

  /** In a setup, an argument that stands for all those that `matches` accepts. */
  static matching<Value>(matches: (value: Value) => boolean = () => true): Value {
    return new Matcher(matches) as Value;
  }

  /** Of several that fit a call, the last is taken. */
  setup<Result>(use: (mock: T) => Result): Setup<Result> {
    const setup = new Setup<Result>();
    this.#setups.unshift([this.#patternOf(use), setup]);
    return setup;
  }

  verify(use: (mock: T) => unknown, [least, most]: readonly number[] = [1, Infinity]): void {
    const pattern = this.#patternOf(use);
    const count = this.#uses.filter((made) => fits(pattern, made)).length;
    const expectation = (): string => `${show(least)} to ${show(most)} uses of ${pattern.name}`;
    check(count >= least && count <= most, expectation, count);
  }

  #patternOf(use: (mock: T) => unknown): Use {
    const uses: Use[] = [];
    use(this.#standIn((made) => void uses.push(made)));
    check(uses.length === 1, () => "one use of a member of the mock", uses.length);
    return uses[0];
  }

  #standIn(answer: (use: Use, fallback: () => unknown) => unknown): T {
    const standIn = Object.create({}) as T;
    for (const [name, value] of Object.entries(this.#defaults)) {
      const method = (...args: unknown[]): unknown =>
        answer({ name, args }, value as () => unknown);
      const get = (): unknown => answer({ name, args: [] }, () => value);
      Object.defineProperty(
        standIn,
        name,
        typeof value === "function" ? { value: method } : { get, set: () => {} },
      );
    }
    return standIn;
  }
}
