// What the two text parsers share: names, punctuation, and errors that give a position.
import { ArgumentError } from "../../errors.js";
import { quote, type Segments } from "../../paths/segments.js";
import type { Reader } from "./argument-reader.js";
import { requireText } from "./checks.js";

/** A name as it was written, with its backslashes. */
export interface Name {
  readonly written: string;
  readonly position: number;
}

const SPACE = /\s*/y;
/** Words and the spaces between them, up to the next punctuation. */
const NAME = /(?![-+])(?:\\[^]|[^\s\\,.()*])(?:\s*(?:\\[^]|[^\s\\,.()*]))*/y;
/** The longest start of a name that cannot be a slip such as `age dsc` or `age:desc`. */
const PLAIN = /^(?:\\[^]|[\p{L}\p{M}\p{N}_$@-])*/u;

export class Scanner {
  readonly #text: string;
  readonly #paramName: string;
  #position = 0;

  constructor(text: unknown, paramName: string) {
    this.#text = requireText(text ?? "", paramName);
    this.#paramName = paramName;
    this.#match(SPACE);
  }

  get atEnd(): boolean {
    return this.#position === this.#text.length;
  }

  /** Moves past `symbol` if it comes next. */
  accept(symbol: string): boolean {
    if (this.#text[this.#position] !== symbol) return false;
    this.#position++;
    this.#match(SPACE);
    return true;
  }

  name(): Name {
    const position = this.#position;
    const written = this.#match(NAME);
    if (!written) throw this.expected("a field name");
    this.#match(SPACE);
    return { written, position };
  }

  /** Hands a path to `admit`, and adds the position to what it throws. */
  resolve<R>(names: readonly Name[], reader: Reader, admit: (path: Segments) => R): R {
    const path = names.map(({ written }) => written.replace(/\\([^])/g, "$1"));
    let admitted: R;
    try {
      admitted = admit(path);
    } catch (error) {
      throw this.#error(names[names.length - 1].position, (error as ArgumentError).message);
    }
    // Nothing vouches for a name that the rules do not list, so it has to look like one.
    for (const { written, position } of names.slice(reader.listed(path))) {
      const { length } = PLAIN.exec(written)![0];
      if (length === written.length) continue;
      const hint = "If it is part of the name, put a backslash before each space or symbol.";
      throw this.fault(position + length, `Unexpected ${quote(written.slice(length))}.`, hint);
    }
    return admitted;
  }

  expected(what: string): ArgumentError {
    const found = this.atEnd ? "the end" : quote(this.#text[this.#position]);
    return this.fault(this.#position, `Expected ${what}, but found ${found}.`);
  }

  fault(position: number, message: string, hint?: string): ArgumentError {
    return this.#error(position, new ArgumentError(message, this.#paramName, hint).message);
  }

  #error(position: number, message: string): ArgumentError {
    const error = new ArgumentError(`At position ${position} of ${quote(this.#text)}: ${message}`);
    return Object.assign(error, { paramName: this.#paramName });
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const text = pattern.exec(this.#text)?.[0] ?? "";
    this.#position += text.length;
    return text;
  }
}
