// What lies between tokens: white space, comments and preprocessor directives.
import type { Diagnostics } from "../diagnostics.js";
import { LINE_BREAK } from "../lines.js";
import { SyntaxFault } from "./fault.js";
import type { Scanner } from "./scanner.js";
import { words, type Comment } from "./token.js";

/** Includes the Ctrl+Z with which old editors end a file. */
const SPACE = /[\p{Zs}\t\v\f\ufeff\cZ]+/uy;
const LINE_END = new RegExp(LINE_BREAK, "y");
const REST_OF_LINE = /[^\n\r\u0085\u2028\u2029]*/y;
const DIRECTIVE = /#[ \t]*(?:[a-z]+|[!:])/y;

/** These change nothing that a program does. The last three follow an `#if`, which is reported. */
const IGNORED_DIRECTIVES = words(
  "region endregion nullable pragma line warning define undef ! : elif else endif",
);
const OPENERS = words("( [ {");

/** Moves to the next token, and adds the comments on the way to `comments`. */
export function skipSpace(scanner: Scanner, comments: Comment[], diagnostics: Diagnostics): void {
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
    else if (!skipDirective(scanner, diagnostics)) return;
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

function skipDirective(scanner: Scanner, diagnostics: Diagnostics): boolean {
  const start = scanner.position;
  const name = scanner.take(DIRECTIVE).slice(1).trim();
  if (!name) return false;
  scanner.take(REST_OF_LINE);
  if (!IGNORED_DIRECTIVES.has(name)) {
    diagnostics.error(
      { start },
      `\`#${name}\` is not translated. Remove it, and keep only the code that you want.`,
    );
  }
  return true;
}
