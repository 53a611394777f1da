import type { Comment } from "../tokens/token.js";
import type { Cursor } from "./cursor.js";
import type { Trivia } from "./nodes.js";

/** Hands each comment to exactly one node, as the cursor passes it. */
export class Comments {
  readonly #all: readonly Comment[];
  readonly #cursor: Cursor;
  #next = 0;
  /** Passed, but not yet attached. Those of the innermost node come last. */
  readonly #waiting: string[] = [];

  constructor(all: readonly Comment[], cursor: Cursor) {
    this.#all = all;
    this.#cursor = cursor;
  }

  /** Reads a node, and gives it the comments before it, inside it and at the end of its line. */
  around<Node extends Trivia>(read: () => Node): Node {
    const cursor = this.#cursor;
    const { blankLineBefore } = cursor.token;
    this.#passTrailing(cursor.index);
    const outer = this.#waiting.length;
    const node = read();

    this.#pass(cursor.index - 1);
    const leading = this.#waiting.splice(outer);
    this.#passTrailing(cursor.at(",") ? cursor.index + 1 : cursor.index);
    addComments(node, "leadingComments", leading);
    addComments(node, "trailingComments", this.#waiting.splice(outer));
    return blankLineBefore ? Object.assign(node, { blankLineBefore }) : node;
  }

  /** Takes the comments that end the line of the token before the cursor. */
  takeTrailing(): string[] {
    const { index } = this.#cursor;
    this.#pass(index - 1);
    const outer = this.#waiting.length;
    this.#passTrailing(index);
    return this.#waiting.splice(outer);
  }

  /** Takes the other comments directly before the cursor. */
  takeLeading(): string[] {
    const { index } = this.#cursor;
    this.#passTrailing(index);
    const outer = this.#waiting.length;
    this.#pass(index);
    return this.#waiting.splice(outer);
  }

  /** Takes every comment that no node has taken. */
  takeRest(): string[] {
    this.#pass(Infinity);
    return this.#waiting.splice(0);
  }

  /** Passes all comments before the token at `index`. */
  #pass(index: number): void {
    while (this.#next < this.#all.length && this.#all[this.#next].before <= index) {
      this.#waiting.push(this.#all[this.#next++].text);
    }
  }

  /** Likewise, but leaves those that lead that token. */
  #passTrailing(index: number): void {
    this.#pass(index - 1);
    while (this.#all[this.#next]?.before === index && this.#all[this.#next].trailing) {
      this.#waiting.push(this.#all[this.#next++].text);
    }
  }
}

type Place = "leadingComments" | "trailingComments" | "closingComments";

export function addComments<Node extends Trivia>(
  node: Node,
  place: Place,
  comments: string[],
): Node {
  if (comments.length === 0) return node;
  const earlier = (node as Partial<Record<Place, readonly string[]>>)[place] ?? [];
  return Object.assign(node, { [place]: [...earlier, ...comments] });
}
