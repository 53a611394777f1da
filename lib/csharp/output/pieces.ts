import { Mark, NOTE } from "./marks.js";

/** Emitted text, as a tree of brackets. A width is infinite if the piece cannot go on one line. */
export type Piece = Word | Group;

export interface Word {
  readonly kind: "text" | "operator" | "separator" | "newline" | "note";
  readonly text: string;
  readonly width: number;
}

export interface Group {
  readonly kind: "group";
  readonly open: string;
  readonly close: string;
  readonly pieces: readonly Piece[];
  readonly width: number;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const STRING = /"(?:[^"\\]|\\.)*"/y;
const REGEX = /\/(?:\[(?:[^\]\\\n]|\\.)*\]|[^/\\[\n]|\\.)+\//y;
const OPERATOR = / (?:=>|[?:]|(?:\?\?|\|\||&&|[-+*/%|&^]|<<|>>>?)=?|[=!]==?|[<>]=?|=) /y;
const WORD = /(?:\??\.)?[\p{L}\p{N}_$]+|[^]/uy;

export function widthOf(pieces: readonly Piece[]): number {
  let width = 0;
  for (const piece of pieces) width += piece.width;
  return width;
}

/** Whether the calls of a chain stood on different lines of the C#, and so should here. */
export function spansLines(pieces: readonly Piece[]): boolean {
  const lines = pieces.filter(
    (piece, index) =>
      piece.kind === "note" &&
      piece.text[0] === Mark.line &&
      index > 0 &&
      pieces[index - 1].kind !== "newline",
  ) as Word[];
  return lines.some(({ text }) => text !== lines[0].text);
}

class Scanner {
  #position = 0;

  constructor(readonly text: string) {}

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    if (!pattern.test(this.text)) return undefined;
    return this.#takeTo(pattern.lastIndex);
  }

  #takeTo(end: number): string {
    const taken = this.text.slice(this.#position, end);
    this.#position = end;
    return taken;
  }

  /** A template literal is never broken, so the notes in its holes move before it. */
  #template(pieces: Piece[]): void {
    const start = this.#position++;
    while (this.#position < this.text.length && this.text[this.#position] !== "`") {
      if (this.text.startsWith("${", this.#position)) {
        this.#position += 2;
        this.pieces("}");
      } else this.#position += this.text[this.#position] === "\\" ? 2 : 1;
    }
    const whole = this.text.slice(start, ++this.#position);
    for (const note of whole.match(NOTE) ?? []) {
      if (note[0] !== Mark.line) pieces.push({ kind: "note", text: note, width: 0 });
    }
    const text = whole.replace(NOTE, "").replaceAll("\n", " ");
    pieces.push({ kind: "text", text, width: text.length });
  }

  #group(open: string): Group {
    this.#position++;
    const close = CLOSERS[open];
    const pieces = this.pieces(close);
    const width = spansLines(pieces) ? Infinity : widthOf(pieces) + 2;
    return { kind: "group", open, close, pieces, width };
  }

  #word(character: string, isInTypeArguments: boolean): Word {
    const word = (kind: Word["kind"], text: string, width = text.length): Word => ({
      kind,
      text,
      width,
    });
    if (character === "\n") return word("newline", this.#takeTo(this.#position + 1), Infinity);
    if (character >= Mark.line && character <= Mark.beside) {
      const text = this.#takeTo(this.text.indexOf(Mark.end, this.#position) + 1);
      return word("note", text, character === Mark.line ? 0 : Infinity);
    }
    if (!isInTypeArguments) {
      const operator = character === " " ? this.#take(OPERATOR) : undefined;
      if (operator) return word("operator", operator);
      if ((character === "," || character === ";") && this.text[this.#position + 1] === " ") {
        return word("separator", this.#takeTo(this.#position + 2));
      }
    }
    const literal =
      character === '"' ? this.#take(STRING) : character === "/" ? this.#take(REGEX) : undefined;
    return word("text", literal ?? this.#take(WORD)!);
  }

  pieces(close?: string): Piece[] {
    const pieces: Piece[] = [];
    let angles = 0;
    while (this.#position < this.text.length) {
      const character = this.text[this.#position];
      if (character === close) break;
      if (character === "`") this.#template(pieces);
      else if (character in CLOSERS) pieces.push(this.#group(character));
      else {
        // Operators have spaces around them, so a bare `<` opens type arguments.
        if (character === "<") angles++;
        else if (character === ">" && this.text[this.#position - 1] !== "=") angles--;
        pieces.push(this.#word(character, angles > 0));
      }
    }
    this.#position++;
    return pieces;
  }
}

export function scan(text: string): Piece[] {
  return new Scanner(text).pieces();
}
