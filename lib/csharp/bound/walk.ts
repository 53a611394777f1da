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

/** The kinds of nodes, by the fields that hold their children in the order of evaluation. */
const KINDS: Readonly<Record<string, readonly BoundNode["kind"][]>> = {
  receiver: ["member", "tupleElement", "anonymousMember", "methodGroup", "unknownMember"],
  "receiver indices": ["element", "unknownElement"],
  "receiver arguments": ["indexer", "call"],
  "receiver range": ["slice"],
  "receiver access": ["conditionalAccess"],
  "target arguments": ["invoke", "unknownCall"],
  "arguments initializers": ["new"],
  "value initializers": ["with"],
  "sizes elements": ["array", "collection", "tuple"],
  members: ["anonymous"],
  parts: ["interpolated"],
  "value alignment": ["hole"],
  "value each": ["spread"],
  "value steps": ["convert"],
  "value pattern": ["is"],
  "value arms": ["switchExpression"],
  "value sections": ["switch"],
  "value target": ["deconstruct"],
  "value place": ["place"],
  "value body": ["lock"],
  "splitter parts": ["parts"],
  "target value": ["assign", "compound"],
  operand: ["unary"],
  "left right pairs": ["binary", "binaryPattern"],
  "left present right": ["coalesce"],
  "condition whenTrue whenFalse": ["conditional"],
  "from to": ["range"],
  "positional properties": ["objectPattern"],
  "length element before slice after": ["listPattern"],
  "pattern when value": ["arm", "label", "notPattern"],
  statements: ["block"],
  "labels statements": ["section"],
  expression: ["expressionStatement"],
  "declarators disposal": ["variables"],
  "condition then else": ["if"],
  "condition body": ["while"],
  "body condition": ["do"],
  "variables initializers condition body steps": ["for"],
  "source target body": ["foreach"],
  "body catches finally": ["try"],
  "when body": ["catch", "lambda", "function"],
  "resource body disposal": ["using"],
};

const FIELDS = new Map(
  Object.entries(KINDS).flatMap(([names, kinds]) => kinds.map((kind) => [kind, names.split(" ")])),
);

/** Any other kind has no children, or only this one. A `subject` is never a child. */
const VALUE = ["value"];

/** The fields of what groups nodes without being one, such as an argument or a splitter. */
const IN_GROUPS = "left right test value splitter reads patterns read pattern".split(" ");

function gather(holder: object, names: readonly string[], into: BoundNode[]): void {
  for (const name of names) add((holder as Record<string, unknown>)[name], into);
}

function add(part: unknown, into: BoundNode[]): void {
  if (typeof part !== "object" || part === null) return;
  if (Array.isArray(part)) for (const item of part) add(item, into);
  else if ("kind" in part) into.push(part as BoundNode);
  else gather(part, IN_GROUPS, into);
}

/** The nodes directly inside `node`, in the order of evaluation. */
export function childrenOf(node: BoundNode): BoundNode[] {
  // Every analysis comes through here, so the commonest kinds are spared the table.
  switch (node.kind) {
    case "literal":
    case "variable":
    case "this":
      return [];
    case "binary":
      if (node.pairs) break;
      return [node.left, node.right];
    case "member":
      return node.receiver ? [node.receiver] : [];
    case "call": {
      const args = node.arguments.map(({ value }): BoundNode => value);
      return node.receiver ? [node.receiver, ...args] : args;
    }
    case "lambda":
      return [node.body];
    case "expressionStatement":
      return [node.expression];
    case "block":
      return [...node.statements];
  }
  const children: BoundNode[] = [];
  gather(node, FIELDS.get(node.kind) ?? VALUE, children);
  return children;
}

/** Calls `enter` for `node` and all inside it, but not inside a node for which it gives `false`. */
export function visit(node: BoundNode, enter: (node: BoundNode) => boolean | void): void {
  if (enter(node) === false) return;
  for (const child of childrenOf(node)) visit(child, enter);
}
