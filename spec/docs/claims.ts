// Reads the results that an example states: `expression; // => literal`, and
// `expression; // throws ErrorName`, which may go on with a colon and the start of the message.
import ts from "typescript";
import { descendants, parse } from "./compiler.js";
import { placeIn, type Example } from "./examples.js";

export type Claim = { statement: ts.ExpressionStatement; place: string } & (
  { literal: string } | { errorName: string; message: string }
);

const CLAIM = /^\s*(=>|throws [A-Z])/;

/** Throws on a result that cannot be checked, which must not pass for one that was. */
export function claimsOf(example: Example): Claim[] {
  const { code } = example;
  const nodes = descendants(parse(code), ts.isJSDoc);
  const commentsAt = (offset: number) => [
    ...(ts.getTrailingCommentRanges(code, offset) ?? []),
    ...(ts.getLeadingCommentRanges(code, offset) ?? []),
  ];
  const bodyOf = ({ pos, end }: ts.CommentRange) => code.slice(pos + 2, end).replace(/^ /, "");
  const statements = nodes.filter(ts.isExpressionStatement);
  const offsets = new Set([0, ...nodes.map(({ end }) => end)]);

  return [...offsets].flatMap((offset) => {
    const comments = commentsAt(offset);
    const statement = statements.find(({ end }) => end === offset);
    return comments.flatMap((comment, index) => {
      if (!CLAIM.test(bodyOf(comment))) return [];
      const place = placeIn(example, comment.pos);
      if (!statement || index > 0) {
        throw new Error(`${place}: A result must come right after an expression and its ";".`);
      }
      return { statement, place, ...readClaim(comments.map(bodyOf), place) };
    });
  });
}

function readClaim(lines: string[], place: string) {
  const thrown = /^\s*throws (\w+)(?:: (.+))?$/.exec(lines[0]);
  if (thrown) return { errorName: thrown[1], message: thrown[2] ?? "" };

  // The literal ends on the first line that completes it, so that prose may follow.
  const literal = lines
    .map((_, last) => lines.slice(0, last + 1).join("\n"))
    .map((text) => text.replace(/^\s*=>/, ""))
    .find(isExpression);
  if (literal === undefined) throw new Error(`${place}: This result is not a literal: ${lines[0]}`);
  return { literal };
}

function isExpression(text: string): boolean {
  try {
    new Function(`return (${text}\n)`);
    return true;
  } catch {
    return false;
  }
}
