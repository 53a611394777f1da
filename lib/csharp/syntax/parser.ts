import type { Diagnostics } from "../diagnostics.js";
import { SyntaxFault } from "../tokens/fault.js";
import { MAX_DEPTH } from "../tokens/limits.js";
import type { Tokenized } from "../tokens/tokenize.js";
import { Comments } from "./comments.js";
import { Cursor } from "./cursor.js";
import { tooDeep } from "./depth.js";
import type { Block, Expression, TypeNode, Unsupported } from "./nodes.js";
import type { Precedence } from "./precedence.js";

/**
 * What the rules in grammar/ share. C#'s grammar is circular, so the rules that close the circle
 * are reached through the abstract methods, and the files import one another in one direction.
 */
export abstract class Parser extends Cursor {
  readonly comments: Comments;
  /** What was found at each bracket that was tried as part of a type, so that none is tried twice. */
  readonly triedTypes = new Map<number, { found: unknown; next: number }>();
  /** Inside a query, words such as `where` are keywords. */
  openQueries = 0;
  /** Whether the next body is a member's, so that an error in it spoils that member alone. */
  isAtMember = false;
  readonly #diagnostics: Diagnostics;
  #depth = 0;

  constructor({ tokens, comments }: Tokenized, diagnostics: Diagnostics) {
    super(tokens);
    this.comments = new Comments(comments, this);
    this.#diagnostics = diagnostics;
  }

  abstract expression(): Expression;
  /** An expression whose operators bind at least as tightly as `precedence`. */
  abstract operand(precedence: Precedence): Expression;
  abstract block(): Block;

  /** Runs a rule that may reach itself again. */
  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_DEPTH) throw tooDeep(this.start);
    const result = read();
    this.#depth--;
    return result;
  }

  /** Reports a construct that has just been passed, and gives the node that stands for it. */
  unsupported(start: number, construct: string, advice: string): Unsupported {
    return this.#report(
      start,
      start,
      "unsupported-syntax",
      `${construct} is not translated. ${advice}`,
    );
  }

  /** Runs a rule. After an error of syntax, it reports that, and lets `skip` pass the text instead. */
  recovering<Result>(read: () => Result, skip: () => void): Result | Unsupported {
    const { index, start, openQueries } = this;
    const depth = this.#depth;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      Object.assign(this, { index, openQueries });
      this.#depth = depth;
      skip();
      return this.#report(start, error.start, "syntax", error.message);
    }
  }

  #report(
    start: number,
    errorStart: number,
    code: Unsupported["code"],
    message: string,
  ): Unsupported {
    this.#diagnostics.error({ start: errorStart }, message, code);
    return { kind: "unsupported", errorStart, code, message, start, end: this.end };
  }
}

export const NO_TYPES: readonly TypeNode[] = Object.freeze([]);
