import { dictionaryKey } from "../callbacks.js";
import { Groups } from "../collections/groups.js";
import type { Equality } from "../comparers/equality.js";
import { collectionModified } from "./failures.js";
import { ArraySource, buffered } from "./indexed.js";
import { scan } from "./scan.js";
import type { Source } from "./source.js";

/** Reads all of `source` into a list for each key. */
export function gather<T, K, E>(
  source: Source<T>,
  keySelector: (element: T) => K,
  elementSelector: ((element: T) => E) | undefined,
  equality: Equality,
): Groups<K, E[]> {
  const groups = new Groups<K, E[]>(equality, () => []);
  const add = (element: T): void => {
    const elements = groups.findOrStart(keySelector(element)).value;
    elements.push(elementSelector ? elementSelector(element) : (element as unknown as E));
  };
  if (source instanceof ArraySource) {
    // In a loop of its own, `add` is inlined. In the one that all operators share, it cannot be.
    const { array } = source as ArraySource<T>;
    const { length } = array;
    for (let index = 0; index < length; index++) {
      add(array[index]);
      if (array.length !== length) throw collectionModified();
    }
  } else {
    scan(source, add);
  }
  return groups;
}

export function aggregateBy<T, K, A>(
  source: Source<T>,
  keySelector: (element: T) => K,
  seedSelector: (key: K) => A,
  func: (accumulator: A, element: T) => A,
  equality: Equality,
): Source<[K, A]> {
  return buffered(source.depth, () => {
    const groups = new Groups(equality, seedSelector);
    scan(source, (element) => {
      const group = groups.findOrStart(dictionaryKey(keySelector(element)));
      group.value = func(group.value, element);
    });
    return groups.all.map(({ key, value }): [K, A] => [key, value]);
  });
}
