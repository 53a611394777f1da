// The translator's side of host/Shapes.cs: a tree as a sorted list of `start-end kind`.
import { descendants, type AnyNode } from "../../../lib/csharp/syntax/walk.js";
import { read } from "./read.js";

/** Each line is an expression, then how Roslyn reads it. */
export const RECORDED_SHAPES = "spec/csharp/syntax/roslyn.jsonl";

const NUMBER_TYPES = {
  int: "Int32",
  uint: "UInt32",
  long: "Int64",
  ulong: "UInt64",
  float: "Single",
  double: "Double",
  decimal: "Decimal",
};

const PLAIN_KINDS = new Set(
  `is as call conditional range parenthesized tuple cast switchExpression switchArm with lambda new
  newArray anonymous collection spread declaration throwExpression interpolated query from let where
  join ordering select group notPattern recursivePattern listPattern slicePattern variable`.split(
    /\s+/,
  ),
);

function kindOf(node: AnyNode): string | undefined {
  if ("operator" in node) return `${node.kind} ${node.operator}`;
  switch (node.kind) {
    case "member":
      return `member ${node.conditional ? "?" : ""}${node.name}/${node.typeArguments.length}`;
    case "element":
      return node.conditional ? "element ?" : "element";
    case "number":
      return `number ${NUMBER_TYPES[node.type]}`;
    case "string":
    case "char":
      return `text ${node.value.split("").map((unit) => unit.charCodeAt(0))}`;
    default:
      return PLAIN_KINDS.has(node.kind) ? node.kind : undefined;
  }
}

/** How the parser reads an expression, or its errors. */
export function shapesOf(expression: string): string[] {
  const prefix = "return ";
  const { program, errors } = read(prefix + expression);
  if (errors.length > 0) return errors;
  return [...descendants(program!, ({ kind }) => kind === "typePattern")]
    .flatMap((node) => (node.kind === "typePattern" ? (node.designation ?? []) : node))
    .filter(kindOf)
    .map((node) => `${node.start - prefix.length}-${node.end - prefix.length} ${kindOf(node)}`)
    .sort();
}
