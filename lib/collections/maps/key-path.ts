import { isContainer, type Place } from "../../comparers/default-equality.js";

/** One reading of one key. A key may change between two lookups, so each has its own. */
export interface Reading {
  readonly key: unknown;
}

/**
 * The way from a key to a place inside it. Paths share their beginnings, and each remembers what it
 * last led to. So a lookup takes no step twice, however many paths run down one linked list.
 */
export interface KeyPath {
  /** The path to the key itself has none. */
  readonly parent?: KeyPath;
  readonly name: string | number;
  readonly children: Map<unknown, KeyPath>;
  reading?: Reading;
  value?: unknown;
}

export function newPath(parent?: KeyPath, name: string | number = ""): KeyPath {
  return { parent, name, children: new Map() };
}

export function pathTo(place: Place, root: KeyPath): KeyPath {
  const names: (string | number)[] = [];
  for (let step = place; step.parent; step = step.parent) names.push(step.name!);
  let path = root;
  for (const name of names.reverse()) {
    if (!path.children.has(name)) path.children.set(name, newPath(path, name));
    path = path.children.get(name)!;
  }
  return path;
}

/** What the key holds at `path`, or null. It does not recurse: a key may be deeper than the stack. */
export function read(path: KeyPath, reading: Reading): unknown {
  // Most keys differ in a member of their own.
  if (path.parent && !path.parent.parent) return memberOf(reading.key, path.name);
  const unread: KeyPath[] = [];
  while (path.parent && path.reading !== reading) {
    unread.push(path);
    path = path.parent;
  }
  let value = path.parent ? path.value : reading.key;
  for (let step = unread.pop(); step; step = unread.pop()) {
    value = memberOf(value, step.name);
    step.reading = reading;
    step.value = value;
  }
  return value;
}

function memberOf(value: unknown, name: string | number): unknown {
  return isContainer(value) && Object.hasOwn(value, name) ? value[name] : null;
}
