// What the parsers of all options share. Each step also moves past the spaces that follow it.
import type { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import { requireWithin, type Limit } from "../../query/model/limits.js";
import { fault, located, unsupported, type Place } from "../request/place.js";
import { LONGEST_URL, type Option, type Request } from "../request/url.js";
import type { Expression } from "./tree.js";

const SPACE = /\s*/y;

const NAME = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}\p{Cf}]*/uy;

export class Scanner {
  readonly #option: Option;
  /** The request's options, among which are its aliases. An alias itself has none. */
  readonly #options: Request["options"] | undefined;
  readonly #aliased = new Map<string, Expression>();
  readonly #counts = new Map<Limit, number>();
  #aliasedLength = 0;
  #position = 0;
  #depth = 0;

  private constructor(option: Option, options: Request["options"] | undefined) {
    this.#option = option;
    this.#options = options;
    this.#advance(0);
  }

  /** Parses the whole of an option's text. */
  static read<Result>(
    option: Option,
    options: Request["options"] | undefined,
    parse: (scanner: Scanner) => Result,
  ): Result {
    const scanner = new Scanner(option, options);
    const result = parse(scanner);
    if (scanner.atEnd) return result;
    throw fault(scanner.place, `Unexpected ${scanner.#describeNext()}.`);
  }

  get place(): Place {
    return { option: this.#option.start.option, position: this.#position };
  }

  get atEnd(): boolean {
    return this.#position === this.#option.text.length;
  }

  /** Whether `symbol` comes next. */
  sees(symbol: string): boolean {
    return this.#option.text.startsWith(symbol, this.#position);
  }

  /** What a sticky pattern matches here, without moving. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#position;
    return pattern.exec(this.#option.text) ?? undefined;
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    if (match) this.#advance(match[0].length);
    return match;
  }

  accept(symbol: string): boolean {
    const isNext = this.sees(symbol);
    if (isNext) this.#advance(symbol.length);
    return isNext;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.expected(quote(symbol));
  }

  /** Moves past one of the words, in any case, and gives it. */
  word<const Word extends string>(...words: readonly Word[]): Word | undefined {
    const next = this.peek(NAME)?.[0].toLowerCase();
    const word = words.find((candidate) => candidate === next);
    if (word) this.match(NAME);
    return word;
  }

  name(what: string): string {
    const match = this.match(NAME);
    if (!match) throw this.expected(what);
    return match[0];
  }

  /** One item or more, with `separator` between them. Each counts against `limit`. */
  separated<Item>(separator: string, limit: Limit, parse: () => Item): Item[] {
    const items: Item[] = [];
    do {
      this.count(limit);
      items.push(parse());
    } while (this.accept(separator));
    return items;
  }

  /** Counts one more in the whole option, so that it is not read far past a query's limit. */
  count(limit: Limit): void {
    const count = (this.#counts.get(limit) ?? 0) + 1;
    this.#counts.set(limit, count);
    located(this.place, () => requireWithin(limit, count));
  }

  /** Parses one level further in. The limit keeps any text from filling the stack. */
  nested<Result>(parse: () => Result): Result {
    located(this.place, () => requireWithin("levels of nesting", ++this.#depth));
    const result = parse();
    this.#depth--;
    return result;
  }

  parenthesized<Result>(parse: () => Result): Result {
    this.expect("(");
    const result = this.nested(parse);
    this.expect(")");
    return result;
  }

  /** The value of an alias, if it has one. It is parsed once, however often it is named. */
  aliased(alias: `@${string}`, parse: (scanner: Scanner) => Expression): Expression | undefined {
    if (!this.#options) throw unsupported(this.#option.start, "An alias inside an alias");
    const option = this.#options.get(alias);
    this.#aliasedLength += option?.text.length ?? 0;
    if (this.#aliasedLength > LONGEST_URL) {
      throw fault(
        this.place,
        `With its aliases, a request is limited to ${LONGEST_URL} characters.`,
      );
    }
    if (option && !this.#aliased.has(alias)) {
      this.#aliased.set(alias, Scanner.read(option, undefined, parse));
    }
    return this.#aliased.get(alias);
  }

  expected(what: string): ArgumentError {
    return fault(this.place, `Expected ${what}, but found ${this.#describeNext()}.`);
  }

  #describeNext(): string {
    return this.atEnd ? "the end" : quote((this.peek(NAME) ?? this.peek(/./suy)!)[0]);
  }

  #advance(length: number): void {
    this.#position += length;
    this.#position += this.peek(SPACE)![0].length;
  }
}
