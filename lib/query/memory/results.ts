// Turns a row into a result: only what is allowed and selected, under its public names.
import { without } from "../../paths/omit.js";
import { toPathTree, type PathTree } from "../../paths/path-tree.js";
import { prune } from "../../paths/prune.js";
import { enterArray, pathReader } from "../../paths/read.js";
import { isNull } from "../../values.js";
import type { Selection } from "../model/selection.js";
import type { View } from "../rules/allowed-fields.js";

type Shaper = (value: unknown) => unknown;

const WHOLE: PathTree = { ends: true, children: new Map() };

export function toShaper(view: View, { include, omit }: Selection): Shaper {
  const shape = shaperOf(view, include ? toPathTree(include) : WHOLE);
  if (omit.length === 0) return shape;
  const omitted = toPathTree(omit);
  return (row) => without(shape(row), omitted);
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
  const build = (value: unknown, nesting: number): unknown => {
    if (isNull(value)) return value;
    // A view with no source of its own reads from its parent's value, even if that is a tuple.
    if (view.source.length > 0 && Array.isArray(value)) {
      return value.map((element) => build(element, enterArray(nesting)));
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
