// Characters, and strings of every kind: regular, verbatim or raw, and each of them interpolated.
import { takeEscape } from "./escapes.js";
import { SyntaxFault } from "./fault.js";
import type { Scanner } from "./scanner.js";
import type { Token } from "./token.js";

export const STRING_START = /(?:\$+@?|@\$?)?"/y;

const QUOTES = /"+/y;
const BRACES = /\{+|\}+/y;
const PLAIN_TEXT = /[^"\\{}\n\r]+/y;
const PLAIN_FORMAT = /[^"\\}\n\r]+/y;
const PLAIN_CHARACTER = /[^'\\\n\r]/y;

interface Style {
  readonly start: number;
  readonly kind: "regular" | "verbatim" | "raw";
  /** How many quotes close the string. */
  readonly quotes: number;
  /** How many braces open a hole. Zero if the string is not interpolated. */
  readonly braces: number;
}

export function scanCharacter(scanner: Scanner): void {
  const start = scanner.position++;
  const value = scanner.character === "\\" ? takeEscape(scanner) : scanner.take(PLAIN_CHARACTER);
  if (value.length !== 1 || scanner.character !== "'") {
    throw new SyntaxFault(start, "Single quotes hold one character. Put text in double quotes.");
  }
  scanner.position++;
  scanner.add("char", start, "", value);
}

/** `scanExpression` adds the tokens of a hole, up to its `:` or `}`. */
export function scanString(scanner: Scanner, scanExpression: () => void): void {
  const style = takeOpening(scanner);
  const texts: Token[] = [];
  if (style.braces === 0) {
    const value = takeText(scanner, style);
    scanner.position += style.quotes;
    texts.push(scanner.add("string", style.start, "", value));
  } else {
    scanner.add("symbol", style.start, '$"');
    for (;;) {
      texts.push(scanner.add("text", scanner.position, "", takeText(scanner, style)));
      if (scanner.character === '"') break;
      scanHole(scanner, style, scanExpression);
    }
    addSymbol(scanner, '"', style.quotes);
  }
  if (style.kind === "raw") removeMargin(texts, style);
}

function takeOpening(scanner: Scanner): Style {
  const start = scanner.position;
  const prefix = scanner.peek(STRING_START).slice(0, -1);
  scanner.position += prefix.length;
  const braces = prefix.replace("@", "").length;
  const quotes = scanner.peek(QUOTES).length;
  const verbatim = prefix.includes("@");
  if (quotes >= 3 && !verbatim) {
    scanner.position += quotes;
    return { start, kind: "raw", quotes, braces };
  }
  if (braces > 1) throw new SyntaxFault(start, "Only a raw string may have several `$`. Use one.");
  scanner.position++;
  return { start, kind: verbatim ? "verbatim" : "regular", quotes: 1, braces };
}

function addSymbol(scanner: Scanner, symbol: string, length: number): void {
  const start = scanner.position;
  scanner.position += length;
  scanner.add("symbol", start, symbol);
}

/** Reads up to the closing quotes, or the braces that open a hole. */
function takeText(scanner: Scanner, style: Style): string {
  let text = "";
  for (;;) {
    text += scanner.take(PLAIN_TEXT);
    const { character } = scanner;
    const endsLine = character === "\n" || character === "\r";
    if (scanner.atEnd || (endsLine && style.kind === "regular")) {
      throw new SyntaxFault(style.start, "This string is never closed. Add its closing quote.");
    }
    if (character === '"' || (style.braces > 0 && "{}".includes(character))) {
      const run = scanner.peek(character === '"' ? QUOTES : BRACES).length;
      const { written, meant } = literalMarks(character, run, style);
      text += character.repeat(meant);
      scanner.position += written;
      if (written === run) continue;
      if (character !== "}") return text;
      throw new SyntaxFault(scanner.position, "This `}` closes no hole. Write `}}` for a brace.");
    }
    if (character === "\\" && style.kind === "regular") {
      text += takeEscape(scanner);
    } else {
      text += character;
      scanner.position++;
    }
  }
}

/** Of a run of quotes or braces: how many are text, and how many characters those stand for. */
function literalMarks(mark: string, run: number, style: Style): { written: number; meant: number } {
  if (style.kind === "raw") {
    const needed = mark === '"' ? style.quotes : style.braces;
    const written = run < needed ? run : run - needed;
    return { written, meant: written };
  }
  const pairs = mark === '"' && style.kind === "regular" ? 0 : Math.floor(run / 2);
  return { written: pairs * 2, meant: pairs };
}

function scanHole(scanner: Scanner, style: Style, scanExpression: () => void): void {
  const start = scanner.position;
  addSymbol(scanner, "{", style.braces);
  scanExpression();
  if (scanner.character === ":") {
    const formatStart = scanner.position++;
    scanner.add("format", formatStart, "", takeFormat(scanner, style));
  }
  if (!scanner.source.startsWith("}".repeat(style.braces), scanner.position)) {
    throw new SyntaxFault(start, "This hole in the string is never closed. End it with `}`.");
  }
  addSymbol(scanner, "}", style.braces);
}

function takeFormat(scanner: Scanner, style: Style): string {
  let format = scanner.take(PLAIN_FORMAT);
  while (scanner.character === "\\") {
    format += style.kind === "regular" ? takeEscape(scanner) : scanner.source[scanner.position++];
    format += scanner.take(PLAIN_FORMAT);
  }
  return format;
}

/** A raw string of several lines loses its first and last, and the last one's indentation. */
function removeMargin(texts: Token[], { start }: Style): void {
  const first = texts[0];
  const last = texts[texts.length - 1];
  const opening = /^[ \t]*(?=[\r\n])/.exec(first.value);
  if (!opening) return;

  const margin = last.value.slice(last.value.lastIndexOf("\n") + 1);
  if (!last.value.includes("\n") || margin.trim() !== "") {
    throw new SyntaxFault(start, "Put the closing quotes of this raw string on a line alone.");
  }
  for (const text of texts) {
    text.value = text.value.replace(/\n([ \t]*)/g, (_, indent: string) => {
      return `\n${indent.slice(margin.length)}`;
    });
  }
  first.value = first.value.slice(opening[0].length).replace(/^\r?\n/, "");
  last.value = last.value.replace(/\r?\n$/, "");
}
