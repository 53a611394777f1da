import type * as Syntax from "./nodes.js";

export type AnyNode =
  | Syntax.Program
  | Syntax.Namespace
  | Syntax.UsingDirective
  | Syntax.Attribute
  | Syntax.Item
  | Syntax.Member
  | Syntax.Accessor
  | Syntax.Parameter
  | Syntax.TypeParameter
  | Syntax.Declarator
  | Syntax.SwitchSection
  | Syntax.SwitchLabel
  | Syntax.Catch
  | Syntax.Expression
  | Syntax.Argument
  | Syntax.Hole
  | Syntax.SwitchArm
  | Syntax.MemberInitializer
  | Syntax.IndexInitializer
  | Syntax.Spread
  | Syntax.Designation
  | Syntax.QueryClause
  | Syntax.Ordering
  | Syntax.Pattern
  | Syntax.Subpattern
  | Syntax.TypeNode
  | Syntax.TupleTypeElement;

/** The nodes directly inside `node`. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  // Several times as fast as `Object.values`, on nodes of so many shapes.
  for (const key in node) {
    const field: unknown = node[key as keyof AnyNode];
    if (typeof field !== "object") continue;
    if (!Array.isArray(field)) children.push(field as AnyNode);
    else for (const item of field) if (typeof item === "object") children.push(item as AnyNode);
  }
  return children;
}

/**
 * Every node inside `root`, each before those inside it. A node for which `skip` holds is given,
 * but not entered.
 */
export function descendants(root: AnyNode, skip?: (node: AnyNode) => boolean): AnyNode[] {
  const found: AnyNode[] = [];
  const waiting = childrenOf(root).reverse();
  while (waiting.length > 0) {
    const node = waiting.pop()!;
    found.push(node);
    if (skip?.(node)) continue;
    const children = childrenOf(node);
    while (children.length > 0) waiting.push(children.pop()!);
  }
  return found;
}
