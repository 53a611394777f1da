// Turns `$select` and `$expand` into a selection.
import { joinPath, startsWith, type Segments } from "../../paths/segments.js";
import { partsOf } from "../../query/rules/plan.js";
import type { QueryJSON } from "../../query/types/json.js";
import { unsupported, type Place } from "../request/place.js";
import type { Shape } from "../syntax/lists.js";
import type { Scope } from "./scope.js";

type SelectionJSON = Pick<QueryJSON, "select" | "omit" | "expand">;

export function selectionOf(shape: Shape, scope: Scope): SelectionJSON {
  const { named, omitted } = pathsOf(shape, [], scope, false);
  const paths = named.filter((path) => path.length > 0).map(joinPath);
  const omit = omitted.map(joinPath);
  return paths.length === named.length ? { select: paths, omit } : { expand: paths, omit };
}

interface Paths {
  /** A shape's own path is among them if it takes every field. */
  readonly named: readonly Segments[];
  readonly omitted: readonly Segments[];
}

/** Inside a value that is selected whole, an inner `$select` can only take away the others. */
function pathsOf(shape: Shape, parent: Segments, scope: Scope, isInWhole: boolean): Paths {
  const selected = shape.select?.map((path) => scope.part(path, parent)) ?? [parent];
  const isWhole = selected.some((path) => path.length === parent.length);
  const expansions = (shape.expand ?? []).map((expansion) => {
    const path = scope.part(expansion.path, parent);
    const isAround = (other: Segments): boolean =>
      other.length < path.length && startsWith(path, other);
    return { path, ...pathsOf(expansion, path, scope, isInWhole || selected.some(isAround)) };
  });
  // To select a field that is also expanded adds nothing to what its expansion says.
  const expanded = new Set(expansions.map(({ path }) => joinPath(path)));
  const named = [
    ...selected.filter((path) => !expanded.has(joinPath(path))),
    ...expansions.flatMap((each) => each.named),
  ];
  const others =
    isInWhole && !isWhole ? othersUnder(parent, named, shape.select![0].at, scope) : [];
  return { named, omitted: [...others, ...expansions.flatMap((each) => each.omitted)] };
}

function othersUnder(
  parent: Segments,
  kept: readonly Segments[],
  at: Place,
  scope: Scope,
): Segments[] {
  const others = partsOf(scope.schema.view, { include: [parent], omit: [] })
    .map(([name]) => name)
    .filter((name) => !kept.some((path) => startsWith(name, path)));
  // Where a value is allowed whole, nothing says what other fields it has.
  if (!others.some((name) => kept.some((path) => startsWith(path, name)))) return others;
  throw unsupported(
    at,
    "This $select inside $expand",
    "Give a $select at each level around it too.",
  );
}
