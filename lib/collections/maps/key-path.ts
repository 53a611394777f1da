import { isContainer, type Place } from "../../comparers/default-equality.js";

/** One reading of one key. A key may change between two lookups, so each has its own. */
export interface Reading {
  readonly key: unknown;
}

/**
 * The way from a key to a place inside it. Paths share their beginnings, and each remembers what it
 * last led to. So a lookup takes no step twice, however many paths run down one linked list.
 */
export class KeyPath {
  readonly #parent: KeyPath | undefined;
  readonly #name: string | number;
  #extensions: Map<string | number, KeyPath> | undefined;
  #lastReading: Reading | undefined;
  #lastValue: unknown;

  /** With no arguments, the path to the key itself. */
  constructor(parent?: KeyPath, name: string | number = "") {
    this.#parent = parent;
    this.#name = name;
  }

  /** The path that goes on from this one to `place`. */
  to(place: Place): KeyPath {
    const names: (string | number)[] = [];
    for (let step = place; step.parent; step = step.parent) names.push(step.name!);
    return names.reduceRight<KeyPath>((path, name) => path.#extend(name), this);
  }

  /** What the key holds at this path, or null if it has no such place. */
  read(reading: Reading): unknown {
    return KeyPath.#walk(this, reading);
  }

  #extend(name: string | number): KeyPath {
    this.#extensions ??= new Map();
    const extension = this.#extensions.get(name) ?? new KeyPath(this, name);
    this.#extensions.set(name, extension);
    return extension;
  }

  /** It does not recurse, since a key may be deeper than the stack. */
  static #walk(path: KeyPath, reading: Reading): unknown {
    const unread: KeyPath[] = [];
    while (path.#parent && path.#lastReading !== reading) {
      unread.push(path);
      path = path.#parent;
    }
    let value = path.#parent ? path.#lastValue : reading.key;
    for (const step of unread.reverse()) {
      value = isContainer(value) && Object.hasOwn(value, step.#name) ? value[step.#name] : null;
      step.#lastReading = reading;
      step.#lastValue = value;
    }
    return value;
  }
}
