import { KeyNumbers } from "../../collections/key-numbers.js";
import type { Equality } from "../../comparers/equality.js";
import { link } from "../../engine/chain.js";
import { byKey, SKIP, type KeySelector } from "./calling.js";
import { chained } from "./combining.js";
import { afterReading } from "./scan.js";
import { deferred, over, type AsyncSource } from "./source.js";

export function distinct<T>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T>,
  equality: Equality,
): AsyncSource<T> {
  return deferred(over(source), () => unseen(source, keySelector, new KeyNumbers(equality)));
}

export function union<T>(
  first: AsyncSource<T>,
  second: AsyncSource<T>,
  keySelector: KeySelector<T>,
  equality: Equality,
): AsyncSource<T> {
  const all = chained(link(first, second, [keySelector, equality.origin ?? equality]));
  return { ...all, open: distinct(all, keySelector, equality).open };
}

export function except<T>(
  first: AsyncSource<T>,
  keys: AsyncSource<unknown>,
  keySelector: KeySelector<T>,
  equality: Equality,
): AsyncSource<T> {
  return deferred(over(first, keys), () =>
    withTableOf(keys, equality, (seen) => unseen(first, keySelector, seen)),
  );
}

export function intersect<T>(
  first: AsyncSource<T>,
  keys: AsyncSource<unknown>,
  keySelector: KeySelector<T>,
  equality: Equality,
): AsyncSource<T> {
  return deferred(over(first, keys), () =>
    withTableOf(keys, equality, (wanted) =>
      byKey(first, keySelector, (key, element) => (wanted.delete(key) ? element : SKIP)),
    ),
  );
}

function unseen<T>(
  source: AsyncSource<T>,
  keySelector: KeySelector<T>,
  seen: KeyNumbers,
): AsyncSource<T> {
  return byKey(source, keySelector, (key, element) => (seen.add(key) ? element : SKIP));
}

function withTableOf<T>(
  keys: AsyncSource<unknown>,
  equality: Equality,
  sequel: (table: KeyNumbers) => AsyncSource<T>,
): AsyncSource<T> {
  const table = new KeyNumbers(equality);
  return afterReading(
    keys,
    (key) => table.add(key),
    () => sequel(table),
  );
}
