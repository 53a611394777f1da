import { CLOSERS, CLOSING, pairBrackets } from "./brackets.js";
import { nestedTooDeeply, SyntaxFault } from "./fault.js";
import { MAX_LENGTH, MAX_NESTING } from "./limits.js";
import { Preprocessor } from "./preprocessor.js";
import { Scanner } from "./scanner.js";
import { skipSpace } from "./space.js";
import { scanCharacter, scanString, STRING_START } from "./strings.js";
import { KEYWORDS, type Comment, type Token } from "./token.js";

const WORD = /@?[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}]*/uy;
// Takes any letters that follow too, so that a bad suffix is reported as part of its number.
const NUMBER = /0[xb]\w*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:e[+-]\d)?\w*/iy;
// `>>` is left as two tokens, since it may close two lists of type arguments.
const SYMBOL = /=>|->|::|\.\.|\+\+|--|&&|\|\||(?:\?\?|<<|[-+*/%&|^!=<>])=?|[~?:.]/y;

export interface Tokenized {
  /** The last is of kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  readonly defines: readonly string[];
}

/** Splits C# into tokens, or throws a `SyntaxFault`. `defines` are the symbols for `#if`. */
export function tokenize(source: string, defines: readonly string[] = []): Tokenized {
  if (source.length > MAX_LENGTH) {
    const limit = MAX_LENGTH.toLocaleString("en");
    throw new SyntaxFault(0, `The source is over ${limit} characters. Translate it in parts.`);
  }
  const scanner = new Scanner(source);
  const comments: Comment[] = [];
  const preprocessor = new Preprocessor(defines);
  let openHoles = 0;

  function scanHoleExpression(): void {
    if (++openHoles > MAX_NESTING) throw nestedTooDeeply(scanner.position);
    let depth = 0;
    for (;;) {
      skipSpace(scanner, comments, preprocessor);
      if (scanner.atEnd || (depth <= 0 && scanner.peek(/\}|:(?!:)/y))) break;
      if (CLOSERS.has(scanner.character)) depth++;
      if (CLOSING.has(scanner.character)) depth--;
      scanToken(scanner, scanHoleExpression);
    }
    openHoles--;
  }

  skipSpace(scanner, comments, preprocessor);
  while (!scanner.atEnd) {
    scanToken(scanner, scanHoleExpression);
    skipSpace(scanner, comments, preprocessor);
  }
  preprocessor.finish();
  scanner.add("end", source.length, "");
  pairBrackets(scanner.tokens);
  return { tokens: scanner.tokens, comments, defines: preprocessor.defined };
}

function scanToken(scanner: Scanner, scanHoleExpression: () => void): Token | void {
  const start = scanner.position;
  const { character } = scanner;
  if ("(),;[]{}".includes(character)) {
    scanner.position++;
    return scanner.add("symbol", start, character);
  }
  const word = scanner.take(WORD);
  if (word) {
    return scanner.add(KEYWORDS.has(word) ? "keyword" : "identifier", start, word, withoutAt(word));
  }
  const number = scanner.take(NUMBER);
  if (number) return scanner.add("number", start, "", number);
  const symbol = scanner.take(SYMBOL);
  if (symbol) return scanner.add("symbol", start, symbol);
  if (character === "'") return scanCharacter(scanner);
  if (scanner.peek(STRING_START)) return scanString(scanner, scanHoleExpression);
  throw new SyntaxFault(start, strayCharacter(scanner.peek(/[^]/uy)));
}

const withoutAt = (word: string) => (word.startsWith("@") ? word.slice(1) : word);

function strayCharacter(character: string): string {
  if ("“”‘’".includes(character)) return `\`${character}\` is a curly quote. Use a straight one.`;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const shown = /[\p{P}\p{S}]/u.test(character) ? `${character} (U+${code})` : `U+${code}`;
  return `The character ${shown} has no meaning in C#. Remove it.`;
}
