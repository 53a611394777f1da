// Questions about the next few tokens that several rules ask.
import { PREDEFINED_TYPES, words } from "../../tokens/token.js";
import type { Parser } from "../parser.js";

const QUERY_KEYWORDS = words(
  "from let where join on equals into orderby ascending descending select group by",
);
const PATTERN_KEYWORDS = words("and or when");
const EXPRESSION_STARTS = words(`
  ( [ $" + - ! ~ ++ -- ^ .. base checked default delegate false new null sizeof stackalloc static
  this throw true typeof unchecked`);

export function atQueryKeyword(parser: Parser, offset = 0): boolean {
  return parser.openQueries > 0 && QUERY_KEYWORDS.has(parser.peek(offset).text);
}

/** Whether an identifier is a name, and not a word that carries on a query, pattern or `with`. */
export function atName(parser: Parser, offset = 0): boolean {
  if (!parser.atIdentifier(offset) || atQueryKeyword(parser, offset)) return false;
  const { text } = parser.peek(offset);
  const following = parser.peek(offset + 1);
  if (text === "with") return following.text !== "{";
  if (!PATTERN_KEYWORDS.has(text)) return true;
  return following.kind === "symbol" && /^(?:[)\]},;.?:]|&&|\|\|)$/.test(following.text);
}

export function startsExpression(parser: Parser, offset = 0): boolean {
  const { kind, text } = parser.peek(offset);
  if (kind === "identifier") return atName(parser, offset);
  if (kind === "number" || kind === "string" || kind === "char") return true;
  return EXPRESSION_STARTS.has(text) || PREDEFINED_TYPES.has(text);
}

/** The operator here. `>>` and its kin are several tokens, as many as they have `>`. */
export function peekOperator(parser: Parser): string {
  let { text } = parser.token;
  for (let offset = 0; text === ">" || text === ">>"; offset++) {
    const following = parser.peek(offset + 1).text;
    if (!parser.touchesNext(offset) || (following !== ">" && following !== ">=")) break;
    text += following;
  }
  return text;
}

export function takeOperator(parser: Parser): string {
  const operator = peekOperator(parser);
  parser.index += operator.startsWith(">") ? operator.replace("=", "").length : 1;
  return operator;
}
