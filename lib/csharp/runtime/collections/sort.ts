import { Comparer } from "../../../comparers/comparer.js";

type Compare<T> = (left: T, right: T) => number;

/** Parts of at most this length are sorted by insertion. */
const SHORT_PART = 16;

/**
 * `List.Sort` and `Array.Sort`, in place. .NET's is an introsort, which is not stable; this one
 * makes the same moves, so that elements that tie end in the same order.
 */
export function sort<T>(
  items: T[],
  compare: Compare<T> = Comparer.default.compare,
  start = 0,
  count = items.length,
): void {
  const depth = 2 * (32 - Math.clz32(count));
  new Introsort(items, compare).sort(start, start + count - 1, depth);
}

/** `Array.Sort(keys, items)`: both end in the order of the keys. */
export function sortTogether<K, T>(
  keys: K[],
  items: T[],
  compare: Compare<K> = Comparer.default.compare,
): void {
  const pairs = keys.map((key, index) => ({ key, item: items[index] }));
  sort(pairs, (left, right) => compare(left.key, right.key));
  pairs.forEach(({ key, item }, index) => {
    keys[index] = key;
    items[index] = item;
  });
}

/** `BinarySearch`: the position of `item`, or else the complement (`~`) of where it belongs. */
export function binarySearch<T>(
  items: readonly T[],
  item: T,
  compare: Compare<T> = Comparer.default.compare,
): number {
  let low = 0;
  for (let high = items.length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle], item);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}

/** Each method works on the part from `first` to `last`, both included. */
class Introsort<T> {
  constructor(
    private readonly items: T[],
    private readonly compare: Compare<T>,
  ) {}

  sort(first: number, last: number, depth: number): void {
    const length = last - first + 1;
    if (length === 2) return this.#order(first, last);
    if (length === 3) return this.#orderThree(first, first + 1, last);
    if (length <= SHORT_PART) return this.#insertionSort(first, last);
    if (depth === 0) return this.#heapSort(first, last);
    const pivot = this.#partition(first, last);
    this.sort(pivot + 1, last, depth - 1);
    this.sort(first, pivot - 1, depth - 1);
  }

  #partition(first: number, last: number): number {
    const middle = (first + last) >>> 1;
    const pivot = last - 1;
    this.#orderThree(first, middle, last);
    this.#swap(middle, pivot);
    let [left, right] = [first, pivot];
    while (left < right) {
      do left++;
      while (left < last && this.#compareAt(left, pivot) < 0);
      do right--;
      while (right > first && this.#compareAt(pivot, right) < 0);
      if (left < right) this.#swap(left, right);
    }
    this.#swap(left, pivot);
    return left;
  }

  #insertionSort(first: number, last: number): void {
    for (let next = first + 1; next <= last; next++) {
      for (let at = next; at > first && this.#compareAt(at, at - 1) < 0; at--) {
        this.#swap(at, at - 1);
      }
    }
  }

  #heapSort(first: number, last: number): void {
    for (let root = (first + last - 1) >> 1; root >= first; root--) this.#sink(root, first, last);
    for (let end = last; end > first; end--) {
      this.#swap(first, end);
      this.#sink(first, first, end - 1);
    }
  }

  #sink(root: number, first: number, last: number): void {
    let child = 2 * root - first + 1;
    if (child < last && this.#compareAt(child, child + 1) < 0) child++;
    if (child > last || this.#compareAt(root, child) >= 0) return;
    this.#swap(root, child);
    this.#sink(child, first, last);
  }

  #orderThree(first: number, middle: number, last: number): void {
    this.#order(first, middle);
    this.#order(first, last);
    this.#order(middle, last);
  }

  #order(left: number, right: number): void {
    if (this.#compareAt(left, right) > 0) this.#swap(left, right);
  }

  #compareAt(left: number, right: number): number {
    return this.compare(this.items[left], this.items[right]);
  }

  #swap(left: number, right: number): void {
    [this.items[left], this.items[right]] = [this.items[right], this.items[left]];
  }
}
