import { Random } from "../numbers/random.js";
import { Assert } from "./assert.js";
import { Is } from "./constraint.js";
import type { Row } from "./suite.js";
import { isSequence, itemsOf } from "./values.js";

/** The rows of data of a test. As a value, one row: NUnit's `TestCaseData`. */
export class Rows implements Row {
  title?: string;
  skip?: string;
  result?: { readonly value: unknown };

  constructor(readonly values: readonly unknown[]) {}

  /**
   * Each item is a `Rows`, an array of arguments, or the only argument. `only` says that an array is
   * the only argument too: always, or for a test that takes a collection, unless it just holds one.
   */
  static from(source: unknown, only?: "value" | "collection"): Row[] {
    const isRow = (item: unknown[]): boolean =>
      only === "collection" ? item.length === 1 && isSequence(item[0]) : only === undefined;
    return itemsOf(source).map((item) => {
      if (item instanceof Rows) return item;
      return { values: Array.isArray(item) && isRow(item) ? item : [item] };
    });
  }

  /** Every way to take one value for each parameter. */
  static combinations(...choices: unknown[]): Row[] {
    const rows = choices.reduce<unknown[][]>(
      (starts, values) => {
        const items = itemsOf(values);
        return starts.flatMap((start) => items.map((item) => [...start, item]));
      },
      [[]],
    );
    return rows.map((values) => ({ values }));
  }

  /** The first value of each parameter, then the second of each, and so on. */
  static sequential(...choices: unknown[]): Row[] {
    const lists = choices.map(itemsOf);
    const length = Math.max(...lists.map((list) => list.length));
    return Array.from({ length }, (_, at) => ({ values: lists.map((list) => list[at]) }));
  }

  /** From `first` to `last`, both included. */
  static range(first: number, last: number, step = first <= last ? 1 : -1): number[] {
    // A step such as 0.1 must still reach the end.
    const length = Math.floor((last - first) / step + 1e-9) + 1;
    return Array.from({ length }, (_, index) => first + index * step);
  }

  /** At least `min` and below `max`. They are the same in every run, so a failure can be repeated. */
  static random(
    min: number,
    max: number,
    count: number,
    { isWhole = true, isDistinct = false, seed = 0 } = {},
  ): number[] {
    const random = new Random(seed);
    const wanted = isDistinct && isWhole ? Math.min(count, max - min) : count;
    const values: number[] = [];
    while (values.length < wanted) {
      const offset = random.nextDouble() * (max - min);
      const value = min + (isWhole ? Math.floor(offset) : offset);
      if (!isDistinct || !values.includes(value)) values.push(value);
    }
    return values;
  }

  /** A row's value for a parameter of a wider type, to which a runner converts a number. */
  static widened(value: unknown, widen: (number: number) => unknown): unknown {
    return typeof value === "number" ? widen(value) : value;
  }

  /** The values for a `params` parameter at `start`, which a row may also give as one array. */
  static rest({ values }: Row, start: number): unknown {
    const rest = values.slice(start);
    return rest.length === 1 && Array.isArray(rest[0]) ? rest[0] : rest;
  }

  /** Compares what a test gave with what its row expects. */
  static async check({ result }: Pick<Row, "result">, actual: unknown): Promise<void> {
    const value: unknown = await actual;
    if (result) Assert.that(value, Is.equalTo(result.value));
  }

  returns(value: unknown): this {
    this.result = { value };
    return this;
  }

  named(title: string): this {
    this.title = title;
    return this;
  }

  ignored(reason: string): this {
    this.skip = reason;
    return this;
  }
}
