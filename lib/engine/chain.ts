// A run of concat, append, prepend and union is a tree. Walking it without recursion lets a query
// that was built in a loop have any number of links.
import { above } from "./depth.js";

/** What makes two elements of a union the same. */
export type Sameness = readonly [keySelector: unknown, comparer: unknown];

/** Two sources, of the sync or the async kind, one after the other. */
export interface Link<S> {
  readonly first: S;
  readonly second: S;
  /** Set for a union. */
  readonly sameness: Sameness | undefined;
  /** That of the outermost union at or beneath this link. */
  readonly inherited: Sameness | undefined;
  readonly depth: number;
}

export interface Linkable<S> {
  readonly depth: number;
  readonly link?: Link<S>;
}

export function link<S extends Linkable<S>>(first: S, second: S, sameness?: Sameness): Link<S> {
  function depthOver({ link, depth }: S): number {
    // A part that this link can walk through adds nothing to the stack.
    const isAbsorbed = link !== undefined && (!sameness || agree(link.inherited, sameness));
    return isAbsorbed ? depth : above(depth);
  }
  return {
    first,
    second,
    sameness,
    inherited: sameness ?? first.link?.inherited ?? second.link?.inherited,
    depth: Math.max(depthOver(first), depthOver(second)),
  };
}

/** Gives the parts of a chain in order, then `undefined`. A union absorbs the unions like it. */
export function partsOf<S extends Linkable<S>>(root: Link<S>): () => S | undefined {
  const pending = [root.second, root.first];
  return () => {
    let part = pending.pop();
    while (part?.link && agree(part.link.sameness, root.sameness)) {
      pending.push(part.link.second);
      part = part.link.first;
    }
    return part;
  };
}

function agree(inner: Sameness | undefined, outer: Sameness | undefined): boolean {
  return !inner || inner.every((part, index) => part === outer?.[index]);
}
