import type { Node } from "./nodes.js";

const SIGNATURE = ["typeParameters", "parameters", "returns", "body"];
const NONE: readonly string[] = [];

/** The fields that hold nodes, in the order of evaluation. */
const FIELDS: Readonly<Record<Node["kind"], readonly string[]>> = {
  typeName: ["typeArguments"],
  arrayType: ["element"],
  unionType: ["types"],
  tupleType: ["parts"],
  objectType: ["parts"],
  functionType: ["parameters", "returns"],
  labelled: ["type"],
  typeParameter: ["bound"],
  name: NONE,
  literal: NONE,
  regex: NONE,
  omitted: NONE,
  template: ["parts"],
  array: ["items"],
  object: ["items"],
  property: ["value"],
  access: ["object"],
  index: ["object", "index"],
  call: ["callee", "typeArguments", "args"],
  new: ["callee", "typeArguments", "args"],
  prefix: ["operand"],
  postfix: ["operand"],
  binary: ["left", "right"],
  conditional: ["test", "whenTrue", "whenFalse"],
  sequence: ["items"],
  as: ["operand", "type"],
  lambda: SIGNATURE,
  parameter: ["target", "type", "value"],
  let: ["value", "body"],
  block: ["statements"],
  variable: ["target", "type", "value"],
  expression: ["value"],
  return: ["value"],
  throw: ["value"],
  break: NONE,
  continue: NONE,
  comment: NONE,
  if: ["test", "whenTrue", "whenFalse"],
  while: ["test", "body"],
  do: ["body", "test"],
  for: ["variables", "first", "test", "body", "step"],
  forOf: ["source", "target", "body"],
  switch: ["value", "cases"],
  case: ["labels", "body"],
  try: ["body", "handler", "finalizer"],
  handler: ["target", "body"],
  function: SIGNATURE,
  class: ["typeParameters", "base", "interfaces", "members"],
  interface: ["typeParameters", "interfaces", "members"],
  enum: ["members"],
  alias: ["typeParameters", "type"],
  field: ["type", "value"],
  method: ["key", ...SIGNATURE],
  staticBlock: ["body"],
};

type Part = Node | string | undefined;
type Fields = Record<string, Part | Part[]>;

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // Every pass comes through here, so the commonest kinds are spared the table.
  switch (node.kind) {
    case "name":
    case "literal":
      return;
    case "access":
      return visit(node.object);
    case "binary":
      visit(node.left);
      return visit(node.right);
  }
  for (const field of FIELDS[node.kind]) {
    const part = (node as unknown as Fields)[field];
    if (typeof part !== "object") continue;
    if (!Array.isArray(part)) visit(part);
    else for (const item of part) if (typeof item === "object") visit(item);
  }
}

/** The node with each child changed. It is the same object if no child was. */
export function mapChildren<N extends Node>(node: N, change: (child: Node) => Node): N {
  let copy: Fields | undefined;
  for (const field of FIELDS[node.kind]) {
    const part = (node as unknown as Fields)[field];
    if (typeof part !== "object") continue;
    const changed = Array.isArray(part) ? mapItems(part, change) : change(part);
    if (changed !== part) (copy ??= { ...node } as unknown as Fields)[field] = changed;
  }
  return (copy as unknown as N | undefined) ?? node;
}

function mapItems(items: Part[], change: (child: Node) => Node): Part[] {
  let copy: Part[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const changed = typeof item === "object" ? change(item) : item;
    if (changed !== item) (copy ??= [...items])[index] = changed;
  }
  return copy ?? items;
}

/** Whether `test` holds for the node or for any inside it. A `barrier` is not looked into. */
export function someNode(
  node: Node,
  test: (node: Node) => boolean,
  isBarrier?: (node: Node) => boolean,
): boolean {
  if (test(node)) return true;
  if (isBarrier?.(node)) return false;
  let isFound = false;
  forEachChild(node, (child) => void (isFound ||= someNode(child, test, isBarrier)));
  return isFound;
}
