// Classes that extend ours, or stand in for them.
import { ArgumentError, Dictionary, Enumerable, from, HashSet } from "truelinq";
import type { IComparer, IEqualityComparer } from "truelinq";
import { AsyncEnumerable } from "truelinq/async";

export class Counter<K> extends Dictionary<K, number> {
  increment(key: K): this {
    return this.set(key, (this.get(key) ?? 0) + 1);
  }
}

export class Tags extends HashSet<string> {
  override add(tag: string): this {
    return super.add(tag.trim());
  }
}

export class BadRequest extends ArgumentError {
  constructor(parameter: string) {
    super("The request is wrong.", parameter);
  }
}

export class ByLength implements IComparer<string>, IEqualityComparer<string> {
  compare(left: string, right: string): number {
    return left.length - right.length;
  }
  equals(left: string, right: string): boolean {
    return left.length === right.length;
  }
}

export const words: string[] = from(["ox", "elk"])
  .distinct(new ByLength())
  .order(new ByLength())
  .toArray();

export class Basket implements Iterable<string> {
  private readonly items = from(["tea"]);

  [Symbol.iterator](): IterableIterator<string> {
    return this.items[Symbol.iterator]();
  }
}

export async function countOf(value: Enumerable<unknown> | AsyncEnumerable<unknown> | string) {
  if (value instanceof Enumerable) return value.count();
  if (value instanceof AsyncEnumerable) return await value.count();
  return value.length;
}
