import { Mark } from "./marks.js";
import type { Piece } from "./pieces.js";

/** Deeper code is not indented further, so that the output's size stays linear. */
const MAX_INDENT = 40;

/** The lines of the output, as they are written. */
export class Page {
  readonly lines: string[] = [];
  /** For each line, the line of the C# that it comes from, or 0. */
  readonly sourceLines: number[] = [];
  #indent = 0;
  #text = "";
  #above: string[] = [];
  #beside: string[] = [];
  #sourceLine = 0;
  #latestSourceLine = 0;

  get column(): number {
    return 2 * this.#indent + this.#text.length;
  }

  write(text: string): void {
    this.#text += text;
  }

  #note(note: string): void {
    const content = note.slice(1, -1);
    if (note[0] === Mark.above) this.#above.push(content);
    else if (note[0] === Mark.beside) this.#beside.push(content);
    else {
      this.#latestSourceLine = Number(content);
      this.#sourceLine ||= this.#latestSourceLine;
    }
  }

  writeFlat(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      if (piece.kind === "note") this.#note(piece.text);
      else if (piece.kind !== "group") this.#text += piece.text;
      else {
        this.#text += piece.open;
        this.writeFlat(piece.pieces);
        this.#text += piece.close;
      }
    }
  }

  #emit(text: string, sourceLine: number): void {
    this.lines.push(text === "" ? "" : "  ".repeat(this.#indent) + text);
    this.sourceLines.push(text === "" ? 0 : sourceLine);
  }

  /** Ends the line, and indents the next. */
  newLine(indent: number): void {
    for (const comment of this.#above) this.#emit(comment, 0);
    const text = [this.#text.trim(), ...this.#beside].join(" ").trim();
    const isWanted =
      text !== "" || (this.#above.length === 0 && /[^{]$/.test(this.lines.at(-1) ?? ""));
    if (/^[}]/.test(text) && this.lines.at(-1) === "") {
      this.lines.pop();
      this.sourceLines.pop();
    }
    if (isWanted) this.#emit(text, this.#sourceLine || this.#latestSourceLine);
    this.#indent = Math.min(indent, MAX_INDENT);
    this.#text = "";
    this.#above = [];
    this.#beside = [];
    this.#sourceLine = 0;
  }
}
