// Text with the places where its lines may break. Each piece knows its widths, so that laying it
// out takes one pass.

export type Piece = string | Layout;

interface Widths {
  /** On one line. It is infinite if the piece cannot go on one. */
  readonly width: number;
  /** Up to the first place where a line may break. */
  readonly lead: number;
  readonly canBreak: boolean;
}

export type Layout = Widths &
  (
    | { readonly kind: "row" | "group" | "indent" | "fill"; readonly pieces: readonly Piece[] }
    | { readonly kind: "break"; readonly flat: string }
    | { readonly kind: "ifBroken"; readonly text: string }
    | {
        readonly kind: "hug";
        readonly opening: number;
        readonly hugged: Piece;
        readonly apart: Piece;
      }
    | { readonly kind: "above" | "beside"; readonly comment: string }
    | { readonly kind: "source"; readonly line: number }
  );

export function widthOf(piece: Piece): number {
  return typeof piece === "string" ? piece.length : piece.width;
}

export function leadOf(piece: Piece): number {
  return typeof piece === "string" ? piece.length : piece.lead;
}

export function canBreak(piece: Piece): boolean {
  return typeof piece !== "string" && piece.canBreak;
}

function container(kind: "row" | "group" | "indent" | "fill", pieces: readonly Piece[]): Layout {
  let width = 0;
  let lead = 0;
  let breaks = false;
  for (const piece of pieces) {
    width += widthOf(piece);
    if (!breaks) lead += leadOf(piece);
    breaks ||= canBreak(piece);
  }
  return { kind, pieces, width, lead, canBreak: breaks };
}

export function row(pieces: readonly Piece[]): Piece {
  return pieces.every((piece) => typeof piece === "string")
    ? pieces.join("")
    : container("row", pieces);
}

/** Its own breaks are all taken if it does not fit on the line, and else none is. */
export function group(pieces: readonly Piece[]): Piece {
  return container("group", pieces);
}

export function indent(pieces: readonly Piece[]): Piece {
  return container("indent", pieces);
}

/** Each of its own breaks is taken only if what follows does not fit. */
export function fill(pieces: readonly Piece[]): Piece {
  return container("fill", pieces);
}

function lineBreak(flat: string, width: number): Layout {
  return { kind: "break", flat, width, lead: 0, canBreak: true };
}

export const SPACE = lineBreak(" ", 1);
export const SOFT = lineBreak("", 0);
export const HARD = lineBreak(" ", Infinity);
export const LAST_COMMA: Layout = {
  kind: "ifBroken",
  text: ",",
  width: 0,
  lead: 1,
  canBreak: false,
};

/** `hugged` if its first `opening` characters fit on the line, and else `apart`. */
export function hug(opening: number, hugged: Piece, apart: Piece): Piece {
  return {
    kind: "hug",
    opening,
    hugged,
    apart,
    width: widthOf(hugged),
    lead: leadOf(apart),
    canBreak: true,
  };
}

/** A comment for the line that the piece falls on, which is then kept apart from its neighbours. */
export function comment(kind: "above" | "beside", text: string): Piece {
  return { kind, comment: text, width: Infinity, lead: 0, canBreak: false };
}

/** Says which line of the C# the text after it comes from. */
export function source(line: number): Piece {
  return { kind: "source", line, width: 0, lead: 0, canBreak: false };
}

export function joined(pieces: readonly Piece[], ...between: Piece[]): Piece[] {
  const all: Piece[] = [];
  for (const piece of pieces) {
    if (all.length > 0) all.push(...between);
    all.push(piece);
  }
  return all;
}

/** A list between brackets, with an item on each line if it is too long for one. */
export function bracketed(
  open: string,
  items: readonly Piece[],
  close: string,
  last: Piece = LAST_COMMA,
): Piece {
  if (items.length === 0) return open + close;
  const edge = open === "{" ? SPACE : SOFT;
  return group([open, indent([edge, ...joined(items, ",", SPACE), last]), edge, close]);
}

/** Lines between braces. */
export function braced(lines: readonly Piece[]): Piece {
  return lines.length === 0 ? "{}" : row(["{", indent([HARD, ...joined(lines, HARD)]), HARD, "}"]);
}
