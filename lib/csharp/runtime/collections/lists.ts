import { EqualityComparer } from "../../../comparers/equality-comparer.js";
import { ArgumentError } from "../../../errors.js";
import { IndexOutOfRangeError, outOfRange } from "../errors.js";

/** Gives back `index`, or throws as an array or a string does in .NET if it has no such position. */
export function checkIndex(items: { readonly length: number }, index: number): number {
  if (index >= 0 && index < items.length) return index;
  throw new IndexOutOfRangeError();
}

/** Gives back `index`, or throws as a `List` does if it has no such position. */
export function checkListIndex(list: readonly unknown[], index: number): number {
  if (index >= 0 && index < list.length) return index;
  throw outOfRange(
    "index",
    "Index was out of range. Must be non-negative and less than the size of the collection.",
  );
}

/** A list's `IndexOf`, for elements that are equal by value. */
export function indexOfItem<T>(list: readonly T[], item: T, start = 0): number {
  const { equals } = EqualityComparer.default;
  return list.findIndex((other, index) => index >= start && equals(other, item));
}

/** A list's `FindLastIndex`. */
export function findLastIndex<T>(list: readonly T[], matches: (item: T) => boolean): number {
  let index = list.length - 1;
  while (index >= 0 && !matches(list[index])) index--;
  return index;
}

/** A list's `AddRange`. Unlike `push(...items)`, it takes any number of them. */
export function addRange<T>(list: T[], items: Iterable<T>): void {
  for (const item of [...items]) list.push(item);
}

/** A list's `InsertRange`. */
export function insertRange<T>(list: T[], index: number, items: Iterable<T>): void {
  if (index < 0 || index > list.length) {
    throw outOfRange("index", "Index must be within the bounds of the List.");
  }
  const inserted = [...items];
  addRange(list, inserted.concat(list.splice(index)));
}

/** A list's `GetRange`. */
export function getRange<T>(list: readonly T[], index: number, count: number): T[] {
  if (index < 0 || count < 0) {
    throw outOfRange(index < 0 ? "index" : "count", "Non-negative number required.");
  }
  if (index + count > list.length) {
    throw new ArgumentError(
      "Offset and length were out of bounds for the array or count is greater than the number of elements from index to the end of the source collection.",
    );
  }
  return list.slice(index, index + count);
}

/** `Array.Copy`. The two may be one array. */
export function copyRange<T>(
  source: readonly T[],
  sourceIndex: number,
  target: T[],
  targetIndex: number,
  count: number,
): void {
  getRange(target, targetIndex, count);
  getRange(source, sourceIndex, count).forEach((item, index) => {
    target[targetIndex + index] = item;
  });
}

/** `Array.Resize`: a copy of another length, with `filler` in the new places. */
export function resize<T>(array: readonly T[] | undefined, length: number, filler: T): T[] {
  return Array.from({ length }, (_, index) =>
    array && index < array.length ? array[index] : filler,
  );
}

/** A list's `Remove`: it takes out the first equal element, and says whether there was one. */
export function remove<T>(
  list: T[],
  item: T,
  comparer: EqualityComparer<T> = EqualityComparer.default,
): boolean {
  const index = list.findIndex((other) => comparer.equals(other, item));
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

/** A list's `RemoveAll` and a set's `RemoveWhere`. It gives the number removed. */
export function removeAll<T>(items: T[] | Set<T>, matches: (item: T) => boolean): number {
  if (!Array.isArray(items)) {
    return [...items].filter((item) => matches(item) && items.delete(item)).length;
  }
  const kept = items.filter((item) => !matches(item));
  const removed = items.length - kept.length;
  items.length = 0;
  addRange(items, kept);
  return removed;
}
