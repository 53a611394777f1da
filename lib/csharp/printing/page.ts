import { canBreak, type Layout, leadOf, type Piece, widthOf } from "./layout.js";

const WIDTH = 100;
/** Deeper code is not indented further, so that the output's size stays linear. */
const MAX_INDENT = 40;

export interface Printed {
  readonly code: string;
  /** For each line of `code`, the line of the C# that it comes from, or 0. */
  readonly sourceLines: readonly number[];
}

/** The lines of the output, as they are written. */
class Page {
  readonly lines: string[] = [];
  readonly sourceLines: number[] = [];
  #indent = 0;
  #text = "";
  #above: string[] = [];
  #beside: string[] = [];
  #sourceLine = 0;
  #latestSourceLine = 0;

  #fits(width: number): boolean {
    return 2 * this.#indent + this.#text.length + width <= WIDTH;
  }

  #emit(text: string, sourceLine: number): void {
    this.lines.push(text === "" ? "" : "  ".repeat(this.#indent) + text);
    this.sourceLines.push(text === "" ? 0 : sourceLine);
  }

  /** Ends the line, and indents the next. */
  newLine(indent: number): void {
    for (const comment of this.#above) this.#emit(comment, 0);
    const code = this.#text.trim();
    const text = this.#beside.length > 0 ? [code, ...this.#beside].join(" ").trim() : code;
    if (text !== "" || this.#above.length === 0)
      this.#emit(text, this.#sourceLine || this.#latestSourceLine);
    this.#indent = Math.min(indent, MAX_INDENT);
    this.#text = "";
    this.#above = [];
    this.#beside = [];
    this.#sourceLine = 0;
  }

  /** `tail` is the width of what must follow on the same line. */
  write(piece: Piece, indent: number, isFlat: boolean, tail: number): void {
    if (typeof piece === "string") {
      this.#text += piece;
      return;
    }
    switch (piece.kind) {
      case "row":
      case "fill":
        return this.#writeAll(piece, indent, isFlat, tail);
      case "group":
        return this.#writeAll(piece, indent, isFlat || this.#fits(piece.width + tail), tail);
      case "indent":
        return this.#writeAll(piece, indent + 1, isFlat, tail);
      case "break":
        return isFlat ? this.write(piece.flat, indent, true, 0) : this.newLine(indent);
      case "ifBroken":
        return this.write(isFlat ? "" : piece.text, indent, true, 0);
      case "hug": {
        const isHugged = isFlat || this.#fits(piece.opening);
        return this.write(isHugged ? piece.hugged : piece.apart, indent, isFlat, tail);
      }
      case "above":
        return void this.#above.push(piece.comment);
      case "beside":
        return void this.#beside.push(piece.comment);
      case "source":
        this.#latestSourceLine = piece.line;
        this.#sourceLine ||= piece.line;
    }
  }

  #writeAll(
    { kind, pieces }: Layout & { pieces: readonly Piece[] },
    indent: number,
    isFlat: boolean,
    tail: number,
  ): void {
    if (isFlat) {
      for (const piece of pieces) this.write(piece, indent, true, 0);
      return;
    }
    const tails = [tail];
    for (let index = pieces.length - 1, after = tail; index > 0; index--) {
      after = leadOf(pieces[index]) + (canBreak(pieces[index]) ? 0 : after);
      tails.push(after);
    }
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const isFilled =
        kind === "fill" && canBreak(piece) && this.#fits(widthOf(pieces[index + 1] ?? "") + 2);
      this.write(piece, indent, isFilled, tails.pop()!);
    }
  }
}

export function layOut(piece: Piece): Printed {
  const page = new Page();
  page.write(piece, 0, false, 0);
  page.newLine(0);
  if (page.lines.at(-1) === "") page.lines.pop();
  const code = page.lines.map((line) => `${line}\n`).join("");
  return { code, sourceLines: page.sourceLines.slice(0, page.lines.length) };
}
