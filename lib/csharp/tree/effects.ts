// Questions about what evaluating an expression does. Any call is taken to change anything.
import { bare, type Code } from "./build.js";
import type { Expression, Name, Node } from "./nodes.js";
import { isAssignment, mayShortCircuit } from "./operators.js";
import { forEachChild, someNode } from "./walk.js";

/** `none` gives the same value at any time, and `reads` as long as nothing else changes anything. */
export const Effect = { none: 0, reads: 1, changes: 2 } as const;

/** Functions that read only their arguments, change nothing and do not throw. */
const QUIET = new Set([
  "Decimal",
  "decimal",
  "from",
  "keysOf",
  "long",
  "Math",
  "Number",
  "String",
  "ulong",
]);

function isQuiet(callee: Expression): boolean {
  const root = callee.kind === "access" ? callee.object : callee;
  if (root.kind !== "name" || (root.name.role !== "free" && root.name.role !== "imported"))
    return false;
  return QUIET.has(root.name.wanted);
}

/** The effect of a node's own step, apart from its children's. */
export function ownEffect(node: Node): number {
  switch (node.kind) {
    case "name":
      return node.name.isStable ? Effect.none : Effect.reads;
    case "access": {
      const isLibrary =
        node.object.kind === "name" &&
        (node.object.name.source !== undefined || QUIET.has(node.object.name.wanted));
      if (node.nature === "constant" || isLibrary) return Effect.none;
      return node.nature === "active" ? Effect.changes : Effect.reads;
    }
    case "index":
      return Effect.reads;
    case "call":
    case "new":
      return isQuiet(node.callee) ? Effect.none : Effect.changes;
    case "prefix":
      if (node.operator === "...") return Effect.reads;
      return ["++", "--", "await", "yield"].includes(node.operator) ? Effect.changes : Effect.none;
    case "postfix":
      return node.operator === "!" ? Effect.none : Effect.changes;
    case "binary":
      return isAssignment(node.operator) ? Effect.changes : Effect.none;
    default:
      return Effect.none;
  }
}

export function effectOf(code: Code): number {
  const root = bare(code);
  if (root.kind === "name" || root.kind === "literal") return ownEffect(root);
  let effect: number = Effect.none;
  const visit = (node: Node): void => {
    effect = Math.max(effect, ownEffect(node));
    if (effect < Effect.changes && node.kind !== "lambda") forEachChild(node, visit);
  };
  visit(root);
  return effect;
}

/** Whether it is short, and gives the same if it is evaluated again at once: `x`, `a.b[0]`, `3`. */
export function isRepeatable(code: Code): boolean {
  const node = bare(code);
  switch (node.kind) {
    case "name":
    case "literal":
      return true;
    case "access":
      return node.nature !== "active" && !node.isOptional && isRepeatable(node.object);
    case "index":
      return !node.isOptional && isRepeatable(node.object) && isRepeatable(node.index);
    case "postfix":
      return node.operator === "!" && isRepeatable(node.operand);
    default:
      return false;
  }
}

/** Whether the child, of a node that is evaluated, may not be. */
export function mayBeSkipped(child: Node, parent: Node): boolean {
  switch (parent.kind) {
    case "conditional":
      return child !== parent.test;
    case "binary":
      return child !== parent.left && mayShortCircuit(parent.operator);
    case "call":
      return child !== parent.callee && isOptionalChain(parent);
    case "index":
      return child !== parent.object && isOptionalChain(parent);
    default:
      return false;
  }
}

/** What a link of a chain of accesses and calls is applied to. */
export function linkedTo(node: Expression): Expression | undefined {
  if (node.kind === "access" || node.kind === "index") return node.object;
  if (node.kind === "postfix" && node.operator === "!") return node.operand;
  return node.kind === "call" ? node.callee : undefined;
}

function isOptionalChain(node: Expression): boolean {
  for (let link: Expression | undefined = node; link; link = linkedTo(link)) {
    if ("isOptional" in link && link.isOptional) return true;
  }
  return false;
}

export function mentions(node: Node, name: Name): boolean {
  return someNode(node, (each) => each.kind === "name" && each.name === name);
}

/** Whether it awaits, other than in a function of its own. */
export function awaits(node: Node): boolean {
  return someNode(
    node,
    (each) =>
      (each.kind === "prefix" && each.operator === "await") ||
      (each.kind === "forOf" && each.isAwaited),
    ({ kind }) => kind === "lambda" || kind === "function",
  );
}

export function isUndefined(code: Code): boolean {
  const node = bare(code);
  if (node.kind === "as" || node.kind === "postfix") return isUndefined(node.operand);
  return node.kind === "literal" && node.value === undefined;
}

/** Whether it is a call of the imported function. */
export function isCallOf(
  node: Expression,
  exported: string,
): node is Expression & { args: readonly Expression[] } {
  if (node.kind !== "call" && node.kind !== "new") return false;
  return node.callee.kind === "name" && node.callee.name.source?.exported === exported;
}

/** TypeScript refuses `??` after what is plainly not null. */
export function isPlainlyPresent(code: Expression): boolean {
  if (code.kind === "as" || code.kind === "postfix") return isPlainlyPresent(code.operand);
  if (code.kind === "conditional")
    return isPlainlyPresent(code.whenTrue) && isPlainlyPresent(code.whenFalse);
  if (code.kind === "binary") return !mayShortCircuit(code.operator) && code.operator !== "=";
  return (
    ["literal", "template", "array", "object", "lambda"].includes(code.kind) && !isUndefined(code)
  );
}
