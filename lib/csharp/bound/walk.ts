import type * as Bound from "./tree.js";

export type BoundNode =
  | Bound.Expression
  | Bound.Statement
  | Bound.Pattern
  | Bound.Target
  | Bound.Spread
  | Bound.Hole
  | Bound.AnonymousInitializer
  | Bound.SwitchArm
  | Bound.Declarator
  | Bound.SwitchSection
  | Bound.SwitchLabel
  | Bound.Catch;

/** The fields that may hold nodes, in the order of evaluation. A `subject` is not a child. */
const FIELDS = `receiver source resource variables declarators place target left operand condition
  from value splitter reads positional patterns properties read length pattern when labels arguments
  indices range sizes elements members parts alignment each present right to whenTrue whenFalse access
  arms pairs test initializers element before slice after expression then else body steps sections
  statements catches finally disposal`.split(/\s+/);
const ORDER = new Map(FIELDS.map((name, index) => [name, index]));
/** Those that do not follow the order above. */
const EXCEPTIONS: Readonly<Record<string, readonly string[]>> = {
  do: ["body", "condition"],
  for: ["variables", "initializers", "condition", "body", "steps"],
  arm: ["pattern", "when", "value"],
  deconstruct: ["value", "target"],
  place: ["value", "place"],
  foreach: ["source", "target", "body"],
  collection: ["elements"],
  typeof: [],
};

function gather(part: unknown, into: BoundNode[]): void {
  if (typeof part !== "object" || part === null) return;
  if (Array.isArray(part)) for (const item of part) gather(item, into);
  else if ("kind" in part) into.push(part as BoundNode);
  else if (!("symbol" in part)) gatherFields(part, fieldsOf(part), into);
}

function fieldsOf(holder: object): string[] {
  const names = Object.keys(holder).filter((name) => ORDER.has(name));
  return names.sort((a, b) => ORDER.get(a)! - ORDER.get(b)!);
}

function gatherFields(holder: object, names: readonly string[], into: BoundNode[]): void {
  for (const name of names) gather((holder as Record<string, unknown>)[name], into);
}

/** The nodes directly inside `node`, in the order of evaluation. */
export function childrenOf(node: BoundNode): BoundNode[] {
  const children: BoundNode[] = [];
  gatherFields(node, EXCEPTIONS[node.kind] ?? fieldsOf(node), children);
  return children;
}

/** Calls `enter` for `node` and all inside it, but not inside a node for which it gives `false`. */
export function visit(node: BoundNode, enter: (node: BoundNode) => boolean | void): void {
  if (enter(node) === false) return;
  for (const child of childrenOf(node)) visit(child, enter);
}
