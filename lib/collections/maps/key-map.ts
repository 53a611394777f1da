/** Gives the value for a key that is new. */
export type Create<V> = (key: unknown) => V;

/** A value for each key, under some equality. It keeps no order, and no value is `undefined`. */
export interface KeyMap<V> {
  /** The value of `key`. If it has none and `create` is given, the key is added first. */
  lookUp(key: unknown, create?: Create<V>): V | undefined;
  /** Takes `key` out, and gives the value that it had. */
  remove(key: unknown): V | undefined;
}

export interface Entry<V> {
  readonly key: unknown;
  readonly value: V;
}

/** Keeps each key's value under what stands in for the key. */
export function byStandIn<V>(standInFor: (key: unknown) => unknown, map: KeyMap<V>): KeyMap<V> {
  return {
    lookUp: (key, create) => map.lookUp(standInFor(key), create && (() => create(key))),
    remove: (key) => map.remove(standInFor(key)),
  };
}
