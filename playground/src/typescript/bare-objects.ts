// `p => { name: p.name }` is a block that returns nothing. No type is wrong, so it needs its own hint.
import { typescriptLanguage } from "@codemirror/lang-javascript";

export const BARE_OBJECT = {
  title: "These braces make a block, not an object",
  advice: "To give an object, put it in parentheses: (p) => ({ name: p.name }).",
};

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A field that is not a loop's label, a spread, or names alone. */
const OBJECT_START =
  /^\{\s*(?:(?:[\p{ID_Continue}$]+|"[^"\n]*"|'[^'\n]*')\s*:(?!\s*(?:for|while|do|switch)\b)|\.\.\.|(?!return\b|debugger\b)[\p{ID_Continue}$]+\s*[,}])/u;

export function findBareObjects(code: string): Span[] {
  const spans: Span[] = [];
  typescriptLanguage.parser.parse(code).iterate({
    enter({ name, from, node }) {
      const isBody = name === "Block" && node.parent?.name === "ArrowFunction";
      if (isBody && OBJECT_START.test(code.slice(from, from + 200))) {
        spans.push({ from, to: endOfBraces(code, from) });
      }
    },
  });
  return spans;
}

/** The parser loses its way in such a block, so its end is found by counting. */
function endOfBraces(code: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of code.slice(start).matchAll(/"[^"\n]*"|'[^'\n]*'|[{}]/g)) {
    if (token === "{") depth++;
    if (token === "}") depth--;
    if (depth === 0) return start + index + 1;
  }
  return code.length;
}
