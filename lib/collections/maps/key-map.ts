/** Gives the value for a key that is new. */
export type Create<V> = (key: unknown) => V;

/** What to do with a key. A function means "find it, and add it first if it is missing". */
export type Action<V> = "find" | "remove" | Create<V>;

/**
 * A value for each key, under some equality. It acts on a key and gives its value, or `undefined`
 * if it has none, so no value may be `undefined`. It keeps no order.
 */
export type KeyMap<V> = (key: unknown, action: Action<V>) => V | undefined;

export interface Entry<V> {
  readonly key: unknown;
  readonly value: V;
}

/** Keeps each key's value under what stands in for the key. */
export function byStandIn<V>(standInFor: (key: unknown) => unknown, map: KeyMap<V>): KeyMap<V> {
  return (key, action) =>
    map(standInFor(key), typeof action === "function" ? () => action(key) : action);
}
