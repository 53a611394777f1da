import { SyntaxFault } from "../tokens/fault.js";
import { MAX_DEPTH } from "../tokens/limits.js";
import { childrenOf, type AnyNode } from "./walk.js";

export function tooDeep(start: number): SyntaxFault {
  return new SyntaxFault(
    start,
    `This chain of operators, calls or clauses is more than ${MAX_DEPTH} levels deep. ` +
      "Split it into several statements.",
  );
}

/** The parser builds chains in loops, so their depth is only known afterwards. A class checks its own members. */
export function checkDepth(node: AnyNode, depth = 0): void {
  if (depth > MAX_DEPTH) throw tooDeep(node.start);
  if (node.kind === "class") return;
  const children = childrenOf(node);
  // Clauses lie side by side, but become a chain of calls.
  const levels = node.kind === "query" || node.kind === "orderby" ? 2 * children.length : 1;
  for (const child of children) checkDepth(child, depth + levels);
}
