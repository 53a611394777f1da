import type * as Syntax from "../../syntax/nodes.js";
import { type AnyNode, childrenOf, descendants } from "../../syntax/walk.js";

/** The names that a piece of the source uses. */
export interface Mentions {
  readonly names: ReadonlySet<string>;
  /** Those after a dot. */
  readonly members: ReadonlySet<string>;
  /** The variables and members that it may change. */
  readonly assigned: ReadonlySet<string>;
  /** Those that have a member changed, which replaces them if they are structs or tuples. */
  readonly holders: ReadonlySet<string>;
}

/** What an assignment, an increment or a `ref` argument changes. */
function targetOf(node: AnyNode): Syntax.Expression | undefined {
  switch (node.kind) {
    case "assignment":
      return node.left;
    case "unary":
    case "postfix":
      return node.operator === "++" || node.operator === "--" ? node.operand : undefined;
    case "argument":
      return node.modifier === "ref" || node.modifier === "out" ? node.value : undefined;
    default:
      return undefined;
  }
}

/** Each path that is assigned, from its end: `a.B.C` gives `["C", "B", "a"]`. */
export function pathsAssignedBy(target: Syntax.Expression): string[][] {
  if (target.kind === "name") return [[target.name]];
  if (target.kind === "member")
    return [[target.name, ...(pathsAssignedBy(target.target)[0] ?? [])]];
  if (target.kind === "parenthesized") return pathsAssignedBy(target.value);
  return target.kind === "tuple"
    ? target.elements.flatMap(({ value }) => pathsAssignedBy(value))
    : [];
}

const known = new WeakMap<AnyNode, Mentions>();

export function mentionsOf(root: AnyNode): Mentions {
  const cached = known.get(root);
  if (cached) return cached;
  const found = {
    names: new Set<string>(),
    members: new Set<string>(),
    assigned: new Set<string>(),
    holders: new Set<string>(),
  };
  const waiting = [root];
  for (const node of waiting) {
    for (const child of childrenOf(node)) waiting.push(child);
    if (node.kind === "name" || node.kind === "namedType") found.names.add(node.name);
    if (node.kind === "member") found.members.add(node.name);
    const target = targetOf(node);
    for (const [name, ...holders] of target ? pathsAssignedBy(target) : []) {
      found.assigned.add(name);
      for (const holder of holders) found.holders.add(holder);
    }
  }
  known.set(root, found);
  return found;
}

/** Whether it is sure to give the same value when evaluated again, and to change nothing. */
export function isPure(root: Syntax.Expression): boolean {
  return [root, ...descendants(root)].every(
    (node) => node.kind !== "call" && node.kind !== "new" && !targetOf(node),
  );
}

function isFunction({ kind }: AnyNode): boolean {
  return kind === "lambda" || kind === "function";
}

/** Whether a function's own body, and not one nested in it, has a node of one of these kinds. */
export function bodyHas(body: AnyNode, ...kinds: AnyNode["kind"][]): boolean {
  return descendants(body, isFunction).some(({ kind }) => kinds.includes(kind));
}

export function isIterator(body: Syntax.Expression | Syntax.Block | undefined): boolean {
  return body?.kind === "block" && bodyHas(body, "yieldReturn", "yieldBreak");
}
