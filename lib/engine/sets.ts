import { KeyNumbers } from "../collections/key-numbers.js";
import type { Equality } from "../comparers/equality.js";
import { link } from "./chain.js";
import { chained } from "./combining.js";
import { above } from "./depth.js";
import { collectionModified } from "./failures.js";
import { ArraySource } from "./indexed.js";
import { scan } from "./scan.js";
import { deferred, type Source } from "./source.js";
import { where } from "./stepped.js";

type KeySelector<T> = (element: T) => unknown;

export function distinct<T>(
  source: Source<T>,
  keySelector: KeySelector<T>,
  equality: Equality,
): Source<T> {
  const firsts = deferred(above(source.depth), () => {
    const seen = new KeyNumbers(equality);
    return where(source, (element) => seen.add(keySelector(element)), false);
  });
  if (source instanceof ArraySource) {
    firsts.collect = () => distinctOfArray((source as ArraySource<T>).array, keySelector, equality);
  }
  return firsts;
}

/** In a loop of its own, `add` is inlined. In the one that all operators share, it cannot be. */
function distinctOfArray<T>(
  array: readonly T[],
  keySelector: KeySelector<T>,
  equality: Equality,
): T[] {
  const seen = new KeyNumbers(equality);
  const firsts: T[] = [];
  const { length } = array;
  for (let index = 0; index < length; index++) {
    const element = array[index];
    if (seen.add(keySelector(element))) firsts.push(element);
    if (array.length !== length) throw collectionModified();
  }
  return firsts;
}

export function union<T>(
  first: Source<T>,
  second: Source<T>,
  keySelector: KeySelector<T>,
  equality: Equality,
): Source<T> {
  const root = link(first, second, [keySelector, equality.origin ?? equality]);
  const elements = distinct(chained(root), keySelector, equality);
  return { depth: root.depth, link: root, open: () => elements.open() };
}

export function except<T>(
  first: Source<T>,
  keys: Source<unknown>,
  keySelector: KeySelector<T>,
  equality: Equality,
): Source<T> {
  return deferred(above(first.depth, keys.depth), () => {
    const seen = setOf(keys, equality);
    return where(first, (element) => seen.add(keySelector(element)));
  });
}

export function intersect<T>(
  first: Source<T>,
  keys: Source<unknown>,
  keySelector: KeySelector<T>,
  equality: Equality,
): Source<T> {
  return deferred(above(first.depth, keys.depth), () => {
    const wanted = setOf(keys, equality);
    return where(first, (element) => wanted.delete(keySelector(element)));
  });
}

function setOf(keys: Source<unknown>, equality: Equality): KeyNumbers {
  const set = new KeyNumbers(equality);
  scan(keys, (key) => {
    set.add(key);
  });
  return set;
}
