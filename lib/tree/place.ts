/** A position in a tree. Each enumeration makes its own. */
export interface Place {
  readonly value: unknown;
  /** What makes two nodes the same one. `undefined` for a value that may repeat. */
  key: unknown;
  readonly parent: Place | undefined;
  readonly depth: number;
  /** Among the children that the parent's value gave. */
  readonly index: number;
  /** Places that share it are known to be the same position. */
  serial: number;
  /** The marks from the root down to here, once they have been needed. */
  line: MarkSet | undefined;
  /** The `TreeNode` for this place, once it has been needed. */
  node: unknown;
}

/** What a tree knows of a value, or of a key, that has been a parent in it. */
export interface Mark {
  readonly id: number;
  leastDepth: number;
}

/** An immutable set of marks: a binary tree that branches on the bits of their ids. */
export interface MarkSet {
  readonly mark: Mark;
  readonly even?: MarkSet | undefined;
  readonly odd?: MarkSet | undefined;
}

let lastSerial = 0;

export function newPlace(value: unknown, parent?: Place, index = 0): Place {
  const depth = parent ? parent.depth + 1 : 0;
  const serial = ++lastSerial;
  return { value, key: undefined, parent, depth, index, serial, line: undefined, node: undefined };
}

/** Whether the same indexes lead to both places from one root. */
export function samePosition(left: Place, right: Place): boolean {
  if (left.depth !== right.depth) return false;
  for (let a = left, b = right; a.serial !== b.serial; a = a.parent, b = b.parent!) {
    if (!a.parent || a.index !== b.index) return false;
  }
  // Noted all the way up, or comparing two walks of a deep tree would be quadratic.
  for (let a = left, b = right; a.serial !== b.serial; a = a.parent!, b = b.parent!) {
    a.serial = b.serial = Math.min(a.serial, b.serial);
  }
  return true;
}
