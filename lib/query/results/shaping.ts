// Turns a row into a result: only what is allowed and selected, under its public names.
import { listForAny } from "../../paths/collections.js";
import { isUnloadedCollection } from "../../paths/entities.js";
import { omitting, Walk } from "../../paths/omission/without.js";
import { toPathTree, WHOLE, type PathTree } from "../../paths/path-tree.js";
import { prune } from "../../paths/prune.js";
import { enterArray, pathReader } from "../../paths/read.js";
import { isNull } from "../../values.js";
import type { Selection } from "../model/selection.js";
import { aliasesOf, type View } from "../rules/allowed-fields.js";
import { partsOf } from "../rules/plan.js";

type Shaper = (value: unknown) => unknown;

export function toShaper(view: View, { include, omit }: Selection): Shaper {
  const selected = include ? toPathTree(include) : WHOLE;
  if (omit.length === 0) return shaperOf(view, selected);
  const allowedOf = shaperOf(view, listedPart(view, selected));
  const omitted = toPathTree(omit);
  const omittedInRow = view.renames
    ? toPathTree(partsOf(view, { include: omit, omit: [] }).map(([, source]) => source))
    : omitted;
  const trees = [omitted];
  return (row) => {
    const allowed = view.children ? allowedOf(row) : row;
    const origin = { row, omit: omittedInRow, allowed, json: undefined };
    return selected.ends
      ? new Walk(origin).copy(allowed, trees, "")
      : prune(allowed, selected, omitting(trees, origin));
  };
}

/** The selected paths, as far as the rules list their names. */
function listedPart(view: View, selected: PathTree): PathTree {
  if (!view.children || selected.ends) return WHOLE;
  const children = selectedChildren(view, selected).map(
    ([name, child, part]) => [name, listedPart(child, part)] as const,
  );
  return { ends: false, children: new Map(children) };
}

function shaperOf(view: View, selected: PathTree): Shaper {
  if (!view.renames) {
    const tree = allowedPart(view, selected);
    return (value) => prune(value, tree);
  }
  const members = selectedChildren(view, selected).map(([name, child, part]) => ({
    name,
    read: pathReader(child.source),
    shape: shaperOf(child, part),
  }));
  const firstNames = aliasesOf(view).map(([, [name]]) => name);
  const build = (value: unknown, nesting: number): unknown => {
    if (isNull(value)) return value;
    // A view with no source of its own reads from its parent's value, even if that is a tuple.
    if (view.source.length > 0) {
      if (isUnloadedCollection(value)) return undefined;
      const list = listForAny(value, firstNames);
      if (list) return Array.from(list, (element) => build(element, enterArray(nesting)));
    }
    const result: Record<string, unknown> = {};
    for (const { name, read, shape } of members) {
      const member = shape(read(value));
      if (member !== undefined) result[name] = member;
    }
    return result;
  };
  return (value) => build(value, 0);
}

function allowedPart(view: View, selected: PathTree): PathTree {
  if (!view.children) return selected;
  const children = selectedChildren(view, selected).map(
    ([name, child, part]) => [name, allowedPart(child, part)] as const,
  );
  return { ends: false, children: new Map(children) };
}

function selectedChildren(view: View, selected: PathTree): [string, View, PathTree][] {
  const children = view.children!;
  return selected.ends
    ? [...children].map(([name, child]) => [name, child, WHOLE])
    : [...selected.children].map(([name, part]) => [name, children.get(name)!, part]);
}
