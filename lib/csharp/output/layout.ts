import { Mark } from "./marks.js";
import { Page } from "./page.js";
import { type Group, type Piece, scan, spansLines, widthOf, type Word } from "./pieces.js";

const WIDTH = 100;

/** Where a long expression is broken, the loosest operators first. */
const BINARY_LEVELS = [["??"], ["||"], ["&&"], ["===", "!==", "==", "!="], ["+", "-"], ["*", "/"]];

type Pieces = readonly Piece[];

function symbolOf(piece: Piece | undefined): string {
  return piece?.kind === "operator" ? piece.text.trim() : "";
}

function isText(piece: Piece | undefined, pattern: RegExp): boolean {
  return piece?.kind === "text" && pattern.test(piece.text);
}

function isBlock(piece: Piece | undefined): boolean {
  return piece?.kind === "group" && piece.pieces[0]?.kind === "newline";
}

/** Cuts at each piece that passes the test, which is left out. */
function split(
  pieces: Pieces,
  isCut: (piece: Piece) => boolean,
): { parts: Piece[][]; cuts: Word[] } {
  const parts: Piece[][] = [[]];
  const cuts: Word[] = [];
  for (const piece of pieces) {
    if (isCut(piece)) {
      cuts.push(piece as Word);
      parts.push([]);
    } else parts[parts.length - 1].push(piece);
  }
  return { parts, cuts };
}

/** Whether it is a literal or a block, which may open on the line of what comes before it. */
function isBracketed(pieces: Pieces): boolean {
  const [first, ...rest] = pieces;
  if (first?.kind !== "group" || rest.some(({ kind }) => kind === "operator" || kind === "group"))
    return false;
  return first.open !== "(" || isBracketed(first.pieces);
}

/** The width up to the bracket at which a last argument can open, if it has one. */
function openingWidth(argument: Pieces): number | undefined {
  if (isBracketed(argument)) return 1;
  const block = argument.findIndex(isBlock);
  if (block >= 0) return widthOf(argument.slice(0, block)) + 1;
  const arrow = argument.findIndex((piece) => symbolOf(piece) === "=>");
  const opens = arrow >= 0 && isBracketed(argument.slice(arrow + 1));
  return opens ? widthOf(argument.slice(0, arrow + 1)) + 2 : undefined;
}

/** Whether the brackets are a call's or an index's, and not those of a literal or an operand. */
function appliesTo(previous: Piece | undefined, group: Group): boolean {
  if (previous?.kind === "group" || isText(previous, /[\p{L}\p{N}_$>"`]$/u)) return true;
  return group.open === "[" && (previous?.kind === "note" || isText(previous, /[!.]$/));
}

/** Cuts a chain before each method that is called on the result of a call. */
function linksOf(pieces: Pieces): Piece[][] {
  const links: Piece[][] = [[]];
  let notes: Piece[] = [];
  let followsCall = false;
  pieces.forEach((piece, index) => {
    if (piece.kind === "note" && piece.text[0] !== Mark.beside && index > 0) {
      notes.push(piece);
      return;
    }
    const next = pieces[index + 1];
    const isCall = next?.kind === "group" ? next.open === "(" : isText(next, /^<$/);
    if (isCall && isText(piece, /^\??\./) && (followsCall || notes.length > 0)) links.push([]);
    links[links.length - 1].push(...notes, piece);
    notes = [];
    if (piece.kind === "group" && piece.open === "(") followsCall = true;
    else if (isText(piece, /^ $/)) followsCall = false;
  });
  links[links.length - 1].push(...notes);
  return links;
}

/** Breaks what is too long for a line, much as Prettier would. `tail` is the width that must follow. */
class Layout {
  readonly page = new Page();

  #fits(width: number): boolean {
    return this.page.column + width <= WIDTH;
  }

  lines(pieces: Pieces, indent: number): void {
    split(pieces, ({ kind }) => kind === "newline").parts.forEach((line, index) => {
      if (index > 0) this.page.newLine(indent);
      this.#expression(line, indent, 0);
    });
  }

  #expression(whole: Pieces, indent: number, tail: number, continued = indent + 1): void {
    let start = 0;
    let end = whole.length;
    while (start < end && whole[start].kind === "note") start++;
    while (end > start && whole[end - 1].kind === "note") end--;
    const pieces = whole.slice(start, end);
    this.page.writeFlat(whole.slice(0, start));
    if (this.#fits(widthOf(pieces) + tail) && !spansLines(pieces)) this.page.writeFlat(pieces);
    else this.#broken(pieces, indent, tail, continued);
    this.page.writeFlat(whole.slice(end));
  }

  #broken(pieces: Pieces, indent: number, tail: number, continued: number): void {
    const first = pieces.findIndex((piece) =>
      /^(?:\?|=>|(?:[-+*/%|&^]|\?\?)?=)$/.test(symbolOf(piece)),
    );
    const symbol = symbolOf(pieces[first]);
    if (symbol === "?") return this.#conditional(pieces, indent, tail);
    if (symbol !== "") {
      const right = pieces.slice(first + 1);
      this.#sequence(pieces.slice(0, first), indent, symbol.length + 2);
      this.page.writeFlat([pieces[first]]);
      const movesDown =
        symbol === "=>"
          ? !isBracketed(right)
          : right.some((piece) => symbolOf(piece) !== "") &&
            openingWidth(right) === undefined &&
            !right.some((piece) => symbolOf(piece) === "=>");
      if (!movesDown) return this.#expression(right, indent, tail);
      this.page.newLine(indent + 1);
      return this.#expression(right, indent + 1, tail, indent + 1);
    }
    const level = BINARY_LEVELS.find((symbols) =>
      pieces.some((p) => symbols.includes(symbolOf(p))),
    );
    if (level) {
      const { parts, cuts } = split(pieces, (piece) => level.includes(symbolOf(piece)));
      parts.forEach((part, index) => {
        if (index > 0) this.page.newLine(continued);
        this.#expression(part, index > 0 ? continued : indent, cuts[index]?.width ?? tail);
        this.page.write(cuts[index]?.text ?? "");
      });
      return;
    }
    const links = linksOf(pieces);
    const isChain = links.length > 2 || (links.length === 2 && !this.#opensInPlace(pieces));
    if (!isChain) return this.#sequence(pieces, indent, tail);
    links.forEach((link, index) => {
      if (index > 0) this.page.newLine(indent + 1);
      this.#sequence(link, index > 0 ? indent + 1 : indent, index === links.length - 1 ? tail : 0);
    });
  }

  /** Whether all before the last bracket goes on this line. */
  #opensInPlace(pieces: Pieces): boolean {
    const last = pieces.map(({ kind }) => kind).lastIndexOf("group");
    return this.#fits(widthOf(pieces.slice(0, last)) + 1);
  }

  /** A chain of conditions is set as a table, with a line for each. */
  #conditional(pieces: Pieces, indent: number, tail: number): void {
    let depth = 0;
    const { parts, cuts } = split(pieces, (piece) => {
      const symbol = symbolOf(piece);
      if (symbol === "?") depth++;
      else if (symbol === ":") depth--;
      return symbol === "?" ? depth === 1 : symbol === ":" && depth === 0;
    });
    this.#expression(parts[0], indent, 0);
    cuts.forEach((cut, index) => {
      const part = parts[index + 1];
      const staysOnLine = symbolOf(cut) === "?" && cuts.length > 2 && this.#fits(widthOf(part) + 3);
      if (!staysOnLine) this.page.newLine(indent + 1);
      this.page.write(staysOnLine ? cut.text : cut.text.trimStart());
      this.#expression(part, indent + 2, index === cuts.length - 1 ? tail : 0);
    });
  }

  /** Writes pieces one after another, and opens up each bracket that does not fit. */
  #sequence(pieces: Pieces, indent: number, tail: number): void {
    pieces.forEach((piece, index) => {
      if (piece.kind !== "group" || piece.pieces.length === 0) return this.page.writeFlat([piece]);
      let after = 0;
      let next = index + 1;
      for (; next < pieces.length && pieces[next].kind !== "group"; next++) {
        if (pieces[next].kind !== "note") after += pieces[next].width;
      }
      after += next < pieces.length ? 1 : tail;
      if (this.#fits(piece.width + after)) return this.page.writeFlat([piece]);
      this.#group(piece, appliesTo(pieces[index - 1], piece), indent, after);
    });
  }

  #group(group: Group, isApplied: boolean, indent: number, tail: number): void {
    const { page } = this;
    page.write(group.open);
    if (isBlock(group)) {
      this.lines(group.pieces.slice(0, -1), indent + 1);
      page.newLine(indent);
      return page.write(group.close);
    }
    const inner = group.open === "{" ? group.pieces.slice(1, -1) : group.pieces;
    const { parts, cuts } = split(inner, ({ kind }) => kind === "separator");
    const last = parts[parts.length - 1];
    const before = inner.slice(0, inner.length - last.length);
    const opening = group.open === "(" ? openingWidth(last) : undefined;
    const hasEarlierLambda = before.some((piece) => symbolOf(piece) === "=>");
    if (opening !== undefined && !hasEarlierLambda && this.#fits(widthOf(before) + opening)) {
      page.writeFlat(before);
      this.#expression(last, indent, tail + 1);
      return page.write(group.close);
    }
    const isCallee = group.open === "(" && !isApplied && symbolOf(inner[1]) === "=>";
    if (isCallee || isText(inner[0], /^const$/)) {
      this.#expression(inner, indent, tail + 1);
      return page.write(group.close);
    }
    const isList = group.open === "{" || (group.open === "(") === isApplied;
    const endsInComma = isList && !isText(last[0], /^\.$/);
    const isFilled =
      group.open === "[" && parts.every((part) => part.length <= 3 && widthOf(part) < 12);
    parts.forEach((part, index) => {
      if (isFilled && index > 0 && this.#fits(widthOf(part) + 2)) page.write(" ");
      else page.newLine(indent + 1);
      this.#expression(part, indent + 1, 1, isList ? indent + 2 : indent + 1);
      page.write(cuts[index]?.text.trim() ?? (endsInComma ? "," : ""));
    });
    page.newLine(indent);
    page.write(group.close);
  }
}

/** Indents emitted text, breaks its long lines and puts its comments in place. */
export function layOut(text: string): { code: string; sourceLines: number[] } {
  const layout = new Layout();
  layout.lines(scan(text), 0);
  const { page } = layout;
  page.newLine(0);
  const length = page.lines.at(-1) === "" ? page.lines.length - 1 : page.lines.length;
  const code = page.lines
    .slice(0, length)
    .map((line) => `${line}\n`)
    .join("");
  return { code, sourceLines: page.sourceLines.slice(0, length) };
}
