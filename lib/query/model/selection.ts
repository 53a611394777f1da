import { toPathTree, type PathTree } from "../../paths/path-tree.js";
import type { Segments } from "../../paths/segments.js";
import { requireWithin } from "./limits.js";

/** The parts of a row that results hold, by their public paths. What is omitted stays out. */
export interface Selection {
  /** Without it, all that the rules allow. */
  readonly include?: readonly Segments[];
  readonly omit: readonly Segments[];
  /** Without `include`, the parts that a SQL source loads besides those that it always does. */
  readonly expand?: readonly Segments[] | undefined;
}

export const EVERYTHING: Selection = Object.freeze({ omit: Object.freeze([]) });

/** What both selections hold. */
export function narrow(first: Selection, second: Selection): Selection {
  const both =
    first.include && second.include
      ? overlap(toPathTree(second.include), toPathTree(first.include))
      : (first.include ?? second.include);
  const expand = both ? [] : [...(first.expand ?? []), ...(second.expand ?? [])];
  return Object.freeze({
    include: both && simplify(both),
    omit: simplify([...first.omit, ...second.omit]),
    expand: expand.length > 0 ? simplify(expand) : undefined,
  });
}

/** Each path once, and none that lies under another. */
function simplify(paths: readonly Segments[]): readonly Segments[] {
  const simple = outermost(toPathTree(paths));
  requireWithin("selected fields", simple.length);
  return Object.freeze(simple.map((path) => Object.freeze(path)));
}

function outermost(tree: PathTree): Segments[] {
  if (tree.ends) return [[]];
  return [...tree.children].flatMap(([name, child]) => under(name, outermost(child)));
}

function overlap(left: PathTree, right: PathTree): Segments[] {
  if (left.ends || right.ends) return outermost(left.ends ? right : left);
  return [...left.children].flatMap(([name, child]) => {
    const other = right.children.get(name);
    return other ? under(name, overlap(child, other)) : [];
  });
}

function under(name: string, paths: Segments[]): Segments[] {
  return paths.map((path) => [name, ...path]);
}
