// The namespaces of a file, and the `using` directives of each.
import type { SourceFile } from "../../bound/symbols.js";
import type * as Syntax from "../../syntax/nodes.js";
import { dottedName } from "../names/type-lookup.js";
import { qualified, type Region, type World } from "../state/site.js";

interface Placed extends Syntax.Span {
  readonly region: Region & { usings: Syntax.UsingDirective[] };
  readonly outer?: Placed;
}

/** Declares a file's namespaces, and gives a function that finds the region that a node stands in. */
export function regionsOf(
  world: World,
  file: SourceFile,
  globalUsings: readonly Syntax.UsingDirective[],
): (node: Syntax.Span) => Region {
  const placed: Placed[] = [
    { start: -1, end: Infinity, region: { file, namespace: "", usings: [...globalUsings] } },
  ];
  const around = ({ start }: Syntax.Span): Placed => {
    let [low, high] = [0, placed.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (placed[middle].start < start) low = middle;
      else high = middle;
    }
    let found = placed[low];
    while (found.end <= start) found = found.outer!;
    return found;
  };
  for (const node of file.syntax.namespaces) {
    const outer = around(node);
    let { region } = outer;
    for (const part of dottedName(node.path).split(".")) {
      region = { file, parent: region, namespace: qualified(region.namespace, part), usings: [] };
      world.namespaces.add(region.namespace);
    }
    placed.push({ start: node.start, end: node.end, region, outer });
  }
  for (const using of file.syntax.usings)
    if (!using.global) around(using).region.usings.push(using);
  return (node) => around(node).region;
}
