// Pairing brackets beforehand lets the parser look past any of them in one step, so that it decides
// between a lambda, a cast and a tuple without trying each.
import { nestedTooDeeply, SyntaxFault } from "./fault.js";
import { MAX_NESTING } from "./limits.js";
import { PREDEFINED_TYPES, words, type Token } from "./token.js";

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
export const CLOSING = words(") ] }");

/** Besides names and brackets, what may stand between the `<` and `>` of a type. */
const WITHIN_TYPES = words(", . :: ? in out");

/** Sets the `partner` of each opening bracket, and of each `<` that may begin type arguments. */
export function pairBrackets(tokens: readonly Token[]): void {
  const open: { bracket: Token; outerAngles: Token[] }[] = [];
  let angles: Token[] = [];

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (CLOSERS.has(token.text)) {
      if (open.length === MAX_NESTING) throw nestedTooDeeply(token.start);
      open.push({ bracket: token, outerAngles: token.text === "{" ? [] : angles });
      angles = [];
    } else if (CLOSING.has(token.text)) {
      const innermost = open.pop();
      if (!innermost) {
        throw new SyntaxFault(token.start, `This \`${token.text}\` closes nothing. Remove it.`);
      }
      if (CLOSERS.get(innermost.bracket.text) !== token.text) throw neverClosed(innermost.bracket);
      innermost.bracket.partner = index;
      angles = innermost.outerAngles;
    } else if (token.text === "<") {
      angles.push(token);
    } else if (token.text === ">") {
      const angle = angles.pop();
      if (angle) angle.partner = index;
    } else if (!mayBeWithinType(token)) {
      angles.length = 0;
    }
  }
  if (open.length > 0) throw neverClosed(open[open.length - 1].bracket);
}

function mayBeWithinType({ kind, text }: Token): boolean {
  return kind === "identifier" || PREDEFINED_TYPES.has(text) || WITHIN_TYPES.has(text);
}

function neverClosed({ start, text }: Token): SyntaxFault {
  return new SyntaxFault(
    start,
    `This \`${text}\` is never closed. Add its \`${CLOSERS.get(text)}\`.`,
  );
}
