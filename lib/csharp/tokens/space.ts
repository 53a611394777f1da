// What lies between tokens: white space, comments and preprocessor directives.
import { LINE_BREAK } from "../lines.js";
import { SyntaxFault } from "./fault.js";
import type { Preprocessor } from "./preprocessor.js";
import { REST_OF_LINE, type Scanner } from "./scanner.js";
import { words, type Comment } from "./token.js";

/** Includes the Ctrl+Z with which old editors end a file. */
const SPACE = /[\p{Zs}\t\v\f\ufeff\cZ]+/uy;
const LINE_END = new RegExp(LINE_BREAK, "y");
const OPENERS = words("( [ {");

/** Moves to the next token, and adds the comments on the way to `comments`. */
export function skipSpace(scanner: Scanner, comments: Comment[], preprocessor: Preprocessor): void {
  if (scanner.character === " ") scanner.position++;
  if (surelyStartsToken(scanner.character)) return;

  const before = scanner.tokens.length;
  const firstComment = comments.length;
  // A comment after an opening bracket speaks of what follows.
  let mayTrail = before > 0 && !OPENERS.has(scanner.tokens[before - 1].text);
  let lineIsEmpty = false;

  for (;;) {
    scanner.take(SPACE);
    if (scanner.take(LINE_END) || scanner.atEnd) {
      for (let index = firstComment; mayTrail && index < comments.length; index++) {
        comments[index] = { ...comments[index], trailing: true };
      }
      if (scanner.atEnd) return;
      scanner.blankLineBefore ||= lineIsEmpty;
      mayTrail = false;
      lineIsEmpty = true;
      continue;
    }
    const text = takeComment(scanner);
    if (text) comments.push({ text, before, trailing: false });
    else if (!preprocessor.skip(scanner)) return;
    lineIsEmpty = false;
  }
}

/** Most tokens follow one space or none, and this spares them the patterns. */
function surelyStartsToken(character: string): boolean {
  return character > "#" && character <= "~" && character !== "/";
}

function takeComment(scanner: Scanner): string {
  const { source, position: start } = scanner;
  if (source.startsWith("//", start)) return scanner.take(REST_OF_LINE).trimEnd();
  if (!source.startsWith("/*", start)) return "";
  const end = source.indexOf("*/", start + 2);
  if (end < 0) throw new SyntaxFault(start, "This comment is never closed. End it with `*/`.");
  scanner.position = end + 2;
  return source.slice(start, scanner.position).replace(/\r\n?/g, "\n");
}
