import type { Token, TokenKind } from "./token.js";

export const REST_OF_LINE = /[^\n\r\u0085\u2028\u2029]*/y;

/** A position in the source, and the tokens found before it. */
export class Scanner {
  position = 0;
  readonly tokens: Token[] = [];
  /** Set by the space before a token, and taken by that token. */
  blankLineBefore = false;

  constructor(readonly source: string) {}

  get atEnd(): boolean {
    return this.position >= this.source.length;
  }

  /** The current character, which is empty at the end. */
  get character(): string {
    return this.source.charAt(this.position);
  }

  /** What a sticky pattern matches here, or an empty string. */
  peek(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    return pattern.test(this.source) ? this.source.slice(this.position, pattern.lastIndex) : "";
  }

  /** Like `peek`, and moves past the match. */
  take(pattern: RegExp): string {
    const text = this.peek(pattern);
    this.position += text.length;
    return text;
  }

  /** Adds a token that ends here. */
  add(kind: TokenKind, start: number, text: string, value = text): Token {
    const { position: end, blankLineBefore } = this;
    const token = { kind, start, end, text, value, partner: undefined, blankLineBefore };
    this.tokens.push(token);
    this.blankLineBefore = false;
    return token;
  }
}
