// Small questions about the bound tree.
import type { Body } from "../bound/program.js";
import type { MemberSymbol, VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { type BoundNode, childrenOf } from "../bound/walk.js";

export function rootsOf({ chained, code }: Body): BoundNode[] {
  return [chained, code].filter((node) => node !== undefined);
}

/** What is under any conversions that are not written. */
export function unconverted(node: Bound.Expression): Bound.Expression {
  return node.kind === "convert" && !node.isExplicit && !node.method
    ? unconverted(node.value)
    : node;
}

export function isFunction(node: BoundNode): node is Bound.Lambda | Bound.LocalFunction {
  return node.kind === "lambda" || node.kind === "function";
}

/** Whether `test` holds for the node or for any inside it. A barrier is not looked into. */
export function holds(
  node: BoundNode,
  test: (node: BoundNode) => boolean,
  isBarrier?: (node: BoundNode) => boolean,
): boolean {
  return (
    test(node) ||
    (!isBarrier?.(node) && childrenOf(node).some((child) => holds(child, test, isBarrier)))
  );
}

export function uses(node: BoundNode, symbol: VariableSymbol): boolean {
  return holds(node, (each) => each.kind === "variable" && each.symbol === symbol);
}

/** The member that a node calls, reads or makes a delegate of. */
export function memberOf(node: BoundNode): MemberSymbol | undefined {
  if (node.kind === "member" || node.kind === "indexer") return node.member.symbol;
  if (node.kind === "backingField") return node.property;
  if (node.kind === "foreach") return node.getEnumerator?.symbol;
  if (node.kind === "parts") return node.splitter.method?.symbol;
  if (node.kind === "objectPattern") return node.positional?.splitter.method?.symbol;
  return "method" in node ? node.method?.symbol : undefined;
}

/** The variable, field or property that an expression is, if it is one. */
export function symbolOf(node: Bound.Expression): VariableSymbol | MemberSymbol | undefined {
  if (node.kind === "variable" || node.kind === "declare") return node.symbol;
  return node.kind === "member" || node.kind === "backingField" ? memberOf(node) : undefined;
}

const NONE: readonly never[] = [];

function isWritten({ modifier }: Pick<Bound.Argument, "modifier">): boolean {
  return modifier === "ref" || modifier === "out";
}

/** What a node itself assigns to. */
export function targetsOf(node: BoundNode): readonly Bound.Expression[] {
  if (node.kind === "assign" || node.kind === "compound") return [node.target];
  if (node.kind === "place") return [node.place];
  if (!("arguments" in node) || !node.arguments.some(isWritten)) return NONE;
  return node.arguments.filter(isWritten).map(({ value }) => value);
}

/** The instance that a call is on. An extension method's is its first argument. */
export function receiverOf(node: Bound.Call): Bound.Expression | undefined {
  const isExtension = node.method.symbol.parameters[0]?.modifier === "this";
  const receiver = isExtension
    ? node.arguments.find(({ index }) => index === 0)?.value
    : node.receiver;
  return receiver && unconverted(receiver);
}

/** Whether the statement after it can never be reached through it. */
export function alwaysLeaves(node: Bound.Statement | undefined): boolean {
  if (node?.kind === "block") return alwaysLeaves(node.statements.at(-1));
  if (node?.kind === "if") return alwaysLeaves(node.then) && alwaysLeaves(node.else);
  return (
    node !== undefined && ["return", "throw", "break", "continue", "yieldBreak"].includes(node.kind)
  );
}

/** The variables that a node itself declares. */
export function declaredBy(node: BoundNode): readonly VariableSymbol[] {
  if (node.kind === "declarator" || node.kind === "declare") return [node.symbol];
  if (node.kind === "lambda")
    return node.parameters.flatMap((each) => [each, ...(each.carries ?? [])]);
  if (node.kind === "function") return node.symbol.parameters;
  return "variable" in node && node.variable ? [node.variable] : NONE;
}
