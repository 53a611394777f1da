import { childrenOf, type AnyNode } from "../../../lib/csharp/syntax/walk.js";
import { read } from "./read.js";

const TYPE_KINDS = /^(named|array|nullable|tuple)Type$/;

/**
 * The items of `source` as `kind name(children)`. A type, a name or a number is shown as written.
 * Throws if it has errors.
 */
export function outline(source: string): string {
  const { program, errors } = read(source);
  if (errors.length > 0) throw new Error(errors.join("\n"));

  function show(node: AnyNode): string {
    if (TYPE_KINDS.test(node.kind) || node.kind === "name" || node.kind === "number") {
      return source.slice(node.start, node.end);
    }
    const children = childrenOf(node).sort((a, b) => a.start - b.start);
    const name = "name" in node && node.name ? ` ${node.name}` : "";
    return node.kind + name + (children.length > 0 ? `(${children.map(show).join(", ")})` : "");
  }
  return program!.items.map(show).join("; ");
}
