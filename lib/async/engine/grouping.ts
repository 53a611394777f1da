import { dictionaryKey } from "../../callbacks.js";
import { Groups } from "../../collections/groups.js";
import type { Equality } from "../../comparers/equality.js";
import { doNothing } from "../../engine/cursor.js";
import type { Awaitable } from "../types.js";
import { byKey, calling, withKeys, type Keyed, type KeySelector } from "./calling.js";
import { last } from "./elements.js";
import { afterReading } from "./scan.js";
import { arraySource, deferred, over, sourceWith, type AsyncSource } from "./source.js";

/** Each element's key, and then its value. */
export function entries<T, K, V>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T, K>,
  valueSelector: KeySelector<T, V> | undefined,
): AsyncSource<Keyed<K, V>> {
  const keyed = withKeys(source, keySelector);
  const valued = !valueSelector
    ? keyed
    : calling(
        keyed,
        ({ element }) => valueSelector(element),
        (element: V, { key }) => ({ key, element }),
      );
  return sourceWith(keyed, valued.open as AsyncSource<Keyed<K, V>>["open"]);
}

/** Reads all the entries into a list for each key, then goes on with `sequel`. */
export function afterGathering<K, E, R>(
  source: AsyncSource<Keyed<K, E>>,
  equality: Equality,
  sequel: (groups: Groups<K, E[]>) => AsyncSource<R>,
): AsyncSource<R> {
  return deferred(source, () => {
    const groups = new Groups<K, E[]>(equality, () => []);
    return afterReading(
      source,
      ({ key, element }) => groups.findOrStart(key).value.push(element),
      () => sequel(groups),
    );
  });
}

export function gather<K, E>(
  source: AsyncSource<Keyed<K, E>>,
  equality: Equality,
): Promise<Groups<K, E[]>> {
  const result = afterGathering(source, equality, (groups) => arraySource([groups]));
  return last(result) as Promise<Groups<K, E[]>>;
}

export function aggregateBy<T, K, A>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T, K>,
  seedSelector: (key: K) => Awaitable<A>,
  func: (accumulator: A, element: T) => Awaitable<A>,
  equality: Equality,
): AsyncSource<[K, A]> {
  return deferred(over(source), () => {
    const groups = new Groups(equality, seedSelector);
    const rows = byKey(source, keySelector, (key, element) => ({
      group: groups.findOrStart(dictionaryKey(key)),
      element,
    }));
    // A new group's value is its seed, which may still be a promise.
    const seeded = calling(
      rows,
      ({ group }) => group.value,
      (value: A, row) => ((row.group.value = value), row),
    );
    const folded = calling(
      seeded,
      ({ group, element }) => func(group.value as A, element),
      (value: A, { group }) => void (group.value = value),
    );
    return afterReading(folded, doNothing, () =>
      arraySource(groups.all.map(({ key, value }): [K, A] => [key, value as A])),
    );
  });
}
