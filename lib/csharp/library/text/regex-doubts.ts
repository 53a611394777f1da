// Where a pattern means something else to JavaScript than to .NET.
import { tokenize } from "../../runtime/regex/pattern.js";

export const SURROGATES =
  "JavaScript matches a character beyond U+FFFF as one, and .NET as two. Check the pattern against such text.";
const STALE_CAPTURE =
  ".NET keeps what a group captured in an earlier round of a loop, and JavaScript forgets it. Match the repeated part on its own.";
const UNSET_REFERENCE =
  "A reference to a group that captured nothing fails in .NET, and matches in JavaScript. Write the two cases out.";

interface Group {
  hasCapture: boolean;
  hasAlternatives: boolean;
  /** Whether it can match while a capture inside it does not. */
  maySkipCapture: boolean;
}

export function doubtsOf(pattern: string, options: number): string[] {
  const tokens = tokenize(pattern, options);
  const doubts = /\\p\{Cs\}|\\ud[89a-f]|[\ud800-\udfff]/i.test(pattern) ? [SURROGATES] : [];
  const open: Group[] = [{ hasCapture: false, hasAlternatives: false, maySkipCapture: false }];
  tokens.forEach((token, index) => {
    const group = open.at(-1)!;
    if (token.startsWith("(")) {
      open.push({
        hasCapture: /^\((?:\?[<']\w.*)?$/.test(token),
        hasAlternatives: false,
        maySkipCapture: false,
      });
    } else if (token === "|") group.hasAlternatives = true;
    else if (token === ")" && open.length > 1) close(open, tokens[index + 1] ?? "", doubts);
    else if (/^\\[1-9k]/.test(token) && open.some((each) => each.maySkipCapture))
      doubts.push(UNSET_REFERENCE);
  });
  return doubts;
}

function close(open: Group[], quantifier: string, doubts: string[]): void {
  const group = open.pop()!;
  const outer = open.at(-1)!;
  if (group.maySkipCapture && /^[*+{]/.test(quantifier)) doubts.push(STALE_CAPTURE);
  const isOptional =
    /^(?:[*?]|\{0)/.test(quantifier) || outer.hasAlternatives || quantifier === "|";
  outer.hasCapture ||= group.hasCapture;
  outer.maySkipCapture ||= group.maySkipCapture || (group.hasCapture && isOptional);
}
