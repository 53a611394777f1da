import { SyntaxFault } from "../tokens/fault.js";
import type { Token } from "../tokens/token.js";

/** A position among the tokens. An `offset` counts tokens from it. */
export class Cursor {
  index = 0;

  constructor(readonly tokens: readonly Token[]) {}

  get token(): Token {
    return this.tokens[this.index];
  }

  /** Where the current token starts. */
  get start(): number {
    return this.token.start;
  }

  /** Where the token before it ends. */
  get end(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  get atEnd(): boolean {
    return this.token.kind === "end";
  }

  peek(offset: number): Token {
    return this.tokens[Math.min(this.index + offset, this.tokens.length - 1)];
  }

  at(text: string, offset = 0): boolean {
    return this.peek(offset).text === text;
  }

  atIdentifier(offset = 0): boolean {
    return this.peek(offset).kind === "identifier";
  }

  /** Whether no space parts a token from the next. */
  touchesNext(offset = 0): boolean {
    return this.peek(offset).end === this.peek(offset + 1).start;
  }

  /** The offset of the token after the one at `offset`, and after all that it brackets. */
  past(offset = 0): number {
    return (this.peek(offset).partner ?? this.index + offset) + 1 - this.index;
  }

  next(): Token {
    const { token } = this;
    if (!this.atEnd) this.index++;
    return token;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.index++;
    return true;
  }

  /** Takes the token if it is one of `texts`, and gives which. */
  acceptAny<Text extends string>(...texts: Text[]): Text | undefined {
    return texts.includes(this.token.text as Text) ? (this.next().text as Text) : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`\`${text}\``);
  }

  identifier(): string {
    if (!this.atIdentifier()) throw this.expected("a name");
    return this.next().value;
  }

  expected(what: string): SyntaxFault {
    return new SyntaxFault(this.start, `Expected ${what} here, but found ${describe(this.token)}.`);
  }

  /** Runs `read`, and moves back if it gives nothing. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const { index } = this;
    const result = read();
    if (result === undefined) this.index = index;
    return result;
  }

  /** Runs `test`, and moves back. */
  lookAhead(test: () => boolean): boolean {
    const { index } = this;
    const result = test();
    this.index = index;
    return result;
  }

  /** One or more items, with commas between. */
  separated<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(",")) items.push(read());
    return items;
  }

  /** Items between two brackets, with commas between them. Except in parentheses, one may follow the last. */
  bracketed<Item>(open: string, close: string, read: () => Item): Item[] {
    this.expect(open);
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(read());
      if (!this.at(close) && !this.accept(",")) throw this.expected(`\`,\` or \`${close}\``);
      if (close === ")" && this.at(close) && this.at(",", -1))
        throw this.expected("more after the comma");
    }
    return items;
  }
}

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the input";
  if (kind === "format") return "`:`. In a string's hole, put `? :` in parentheses";
  return text ? `\`${text}\`` : `a ${kind}`;
}
