/** The value under a key, which is worked out if there is none. */
export function ensure<Key, Value>(
  cache: {
    get(key: Key): Value | undefined;
    has(key: Key): boolean;
    set(key: Key, value: Value): unknown;
  },
  key: Key,
  find: () => Value,
): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known!;
  const value = find();
  cache.set(key, value);
  return value;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  ensure(groups, key, () => []).push(item);
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}
