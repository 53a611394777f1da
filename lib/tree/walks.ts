// The four orders, over nodes of any kind. None recurses, and none asks for a node's children
// before it needs the first of them.
import { ArgumentError } from "../errors.js";

/**
 * The order of a walk. `"pre"`: a node, then its descendants. `"post"`: its descendants, then the
 * node. `"level"`: by depth. `"childrenFirst"`: a node's children, then each one's descendants.
 */
export type TreeOrder = "pre" | "post" | "level" | "childrenFirst";

/** A node's children, or `undefined` when it is plain that there are none. */
export type Expand<N> = (node: N) => Iterable<N> | undefined;

export type Walk = <N>(roots: Iterable<N>, expand: Expand<N>) => Iterable<N>;

export function walkFor(order: TreeOrder = "pre"): Walk {
  switch (order) {
    case "pre":
    case "post":
      return (roots, expand) => depthFirst(roots, expand, order);
    case "level":
      return byLevel;
    case "childrenFirst":
      return childrenFirst;
    default:
      throw new ArgumentError(
        `Expected "pre", "post", "level" or "childrenFirst", but got ${String(order)}.`,
        "order",
      );
  }
}

function* depthFirst<N>(roots: Iterable<N>, expand: Expand<N>, order: TreeOrder): Generator<N> {
  const open = [roots[Symbol.iterator]()];
  const parents: N[] = [];
  let failure: { error: unknown } | undefined;
  try {
    while (open.length > 0) {
      const step = open[open.length - 1].next();
      if (step.done) {
        open.pop();
        if (parents.length > 0) yield parents.pop()!;
        continue;
      }
      if (order === "pre") yield step.value;
      const children = expand(step.value);
      if (children) open.push(children[Symbol.iterator]());
      if (order === "pre") continue;
      if (children) parents.push(step.value);
      else yield step.value;
    }
  } catch (error) {
    failure = { error };
  } finally {
    unwind(open, failure);
  }
}

/** Closes what nested `for…of` loops would: the innermost first, and the first error wins. */
function unwind(open: Iterator<unknown>[], failure: { error: unknown } | undefined): void {
  while (open.length > 0) {
    try {
      open.pop()!.return?.();
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}

function* byLevel<N>(roots: Iterable<N>, expand: Expand<N>): Generator<N> {
  let level = yield* collect(roots, []);
  while (level.length > 0) {
    const below: N[] = [];
    for (const node of level) {
      const children = expand(node);
      if (children) yield* collect(children, below);
    }
    level = below;
  }
}

function* childrenFirst<N>(roots: Iterable<N>, expand: Expand<N>): Generator<N> {
  const pending = (yield* collect(roots, [])).reverse();
  while (pending.length > 0) {
    const children = expand(pending.pop()!);
    if (!children) continue;
    for (const child of (yield* collect(children, [])).reverse()) pending.push(child);
  }
}

/** Yields each node, and adds it to `list`. */
function* collect<N>(nodes: Iterable<N>, list: N[]): Generator<N, N[]> {
  for (const node of nodes) {
    list.push(node);
    yield node;
  }
  return list;
}
