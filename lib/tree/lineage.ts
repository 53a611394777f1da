// Tells whether a node repeats one of its ancestors, without climbing through them: in a deep
// tree, that would make every walk quadratic.
import type { Mark, MarkSet, Place } from "./place.js";

const NO_MARKS: MarkSet = { mark: { id: -1, leastDepth: 0 } };

/** A `Dictionary` for keys, or a `WeakMap` for objects. */
interface MarkTable {
  get(key: unknown): Mark | undefined;
  set(key: unknown, mark: Mark): unknown;
}

export class Lineage {
  readonly #marks: MarkTable;
  #count = 0;

  constructor(marks: MarkTable) {
    this.#marks = marks;
  }

  /** To be called before any child of `place` is tested. */
  noteParent({ key, depth }: Place): void {
    if (key === undefined) return;
    const mark = this.#marks.get(key);
    if (!mark) this.#marks.set(key, { id: this.#count++, leastDepth: depth });
    else if (depth < mark.leastDepth) mark.leastDepth = depth;
  }

  /** Constant time in a true tree, where a value has one depth. Logarithmic where it is shared. */
  repeatsAncestor({ key, depth, parent }: Place): boolean {
    const mark = key === undefined ? undefined : this.#marks.get(key);
    return !!mark && mark.leastDepth < depth && contains(this.#lineTo(parent), mark);
  }

  #lineTo(last: Place | undefined): MarkSet {
    const missing: Place[] = [];
    for (; last && !last.line; last = last.parent) missing.push(last);
    let line = last?.line ?? NO_MARKS;
    for (const place of missing.reverse()) {
      const mark = this.#marks.get(place.key);
      if (mark) line = including(line, mark, mark.id);
      place.line = line;
    }
    return line;
  }
}

function including(set: MarkSet | undefined, mark: Mark, bits: number): MarkSet {
  if (!set) return { mark, even: undefined, odd: undefined };
  return bits & 1
    ? { mark: set.mark, even: set.even, odd: including(set.odd, mark, bits >>> 1) }
    : { mark: set.mark, even: including(set.even, mark, bits >>> 1), odd: set.odd };
}

function contains(set: MarkSet | undefined, mark: Mark): boolean {
  for (let bits = mark.id; set && set.mark !== mark; bits >>>= 1) {
    set = bits & 1 ? set.odd : set.even;
  }
  return set !== undefined;
}
