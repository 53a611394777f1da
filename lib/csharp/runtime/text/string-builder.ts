import { outOfRange } from "../errors.js";
import { insertText, replace, substring } from "./strings.js";

type Piece = string | number | bigint | null | undefined;

/** .NET's `StringBuilder`. Its methods change it, and return it. */
export class StringBuilder {
  /** What has been built. Engines join strings lazily, so appending to it is cheap. */
  text: string;

  constructor(text?: string | null) {
    this.text = text ?? "";
  }

  get length(): number {
    return this.text.length;
  }

  set length(length: number) {
    if (length < 0) throw outOfRange("value");
    this.text = this.text.slice(0, length).padEnd(length, "\0");
  }

  append(piece: Piece): this {
    this.text += piece ?? "";
    return this;
  }

  appendLine(piece?: Piece): this {
    return this.append(piece).append("\n");
  }

  insert(index: number, piece: Piece): this {
    this.text = insertText(this.text, index, String(piece ?? ""));
    return this;
  }

  remove(start: number, length: number): this {
    this.text = substring(this.text, 0, start) + substring(this.text, start + length);
    return this;
  }

  replace(old: string, replacement: string | null | undefined): this {
    this.text = replace(this.text, old, replacement);
    return this;
  }

  /** C#'s `builder[index] = char`. */
  set(index: number, char: string): this {
    return this.remove(index, 1).insert(index, char);
  }

  clear(): this {
    this.text = "";
    return this;
  }

  toString(): string {
    return this.text;
  }
}
