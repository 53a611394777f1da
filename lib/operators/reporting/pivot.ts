import { requireIterable, requireOptions, requireString, wrongArgument } from "../../arguments.js";
import { wrongResult } from "../../callbacks.js";
import { Groups } from "../../collections/groups.js";
import { defaultEquality } from "../../comparers/equality.js";
import type { NoInference } from "../../enumerable/signatures.js";
import { InvalidOperationError } from "../../errors.js";
import { notPromise } from "../../piping/callbacks.js";
import { isFunction, isNull, isObject } from "../../values.js";
import { requireSynchronous } from "../arguments.js";
import { immediate, type DualOperator } from "../operator.js";
import type { RecordOf } from "../to-record.js";
import { Plan, type Accumulators } from "./plan.js";
import type { ResultOf, Summary, Total, Totals } from "./types.js";

/** What can name a column. */
type ColumnKey = string | number | boolean | null | undefined;

type NameOf<C> = C extends string | number ? C : C extends boolean ? `${C}` : "null";

type CellOf<Cells> = Cells extends Total<never> ? ResultOf<Cells> : Summary<Cells>;

/** A row of a {@link pivot}: its key, and a cell under the name of each column. */
export type PivotRow<K, Column, Cell, Given = never, KeyName extends string = "key"> = Record<
  KeyName,
  K
> &
  RecordOf<NameOf<Column>, Cell> &
  Record<NameOf<Given>, Cell>;

/**
 * A table, as an array with an object for each `rowKey`. The object has that key as `key`, and a
 * cell for every `columnKey`, even where no element falls. A cell is a plain value if `totals` is
 * one total, and an object if they are named, as for `summarize`.
 *
 * The `columns` that you give come first, and appear even if they are empty. Rows and all other
 * columns come in order of first appearance. `keyName` renames `key`.
 *
 * Immediate. Throws `InvalidOperationError` if a column's key is an object, or if two columns
 * would have one name.
 *
 * @example
 * const sales = from([{ city: "Lyon", month: "Jan", units: 3 }, { city: "Oslo", month: "Mar", units: 5 }]);
 * sales.pipe(pivot((s) => s.city, (s) => s.month, { sum: (s) => s.units }, { columns: ["Jan", "Feb", "Mar"] }));
 * // => [{ key: "Lyon", Jan: 3, Feb: 0, Mar: 0 }, { key: "Oslo", Jan: 0, Feb: 0, Mar: 5 }]
 */
export function pivot<
  T,
  K,
  Column extends ColumnKey,
  Cells,
  Given extends ColumnKey = never,
  KeyName extends string = "key",
>(
  rowKey: (element: T) => K,
  columnKey: (element: T) => Column,
  totals: Cells & (Total<T> | Totals<T>),
  options?: { readonly columns?: Iterable<Given>; readonly keyName?: KeyName },
): DualOperator<T, PivotRow<K, Column, CellOf<Cells>, NoInference<Given>, NoInference<KeyName>>[]>;
export function pivot(
  rowKey: (element: unknown) => unknown,
  columnKey: (element: unknown) => unknown,
  totals: unknown,
  options: { readonly columns?: Iterable<unknown>; readonly keyName?: string } = {},
): DualOperator<unknown, unknown[]> {
  requireSynchronous(rowKey, "rowKey");
  requireSynchronous(columnKey, "columnKey");
  const isSingle =
    totals === "count" || (isObject(totals) && Object.values(totals).some(isFunction));
  const plan = new Plan(isSingle ? { cell: totals } : totals);
  const { columns = [], keyName = "key" } = requireOptions(options, "options", [
    "columns",
    "keyName",
  ]);
  requireString(keyName, "keyName");
  const given = toColumnKeys(columns);

  function cellOf(accumulators = plan.start("once")): unknown {
    const summary = plan.summary(accumulators);
    return isSingle ? summary.cell : summary;
  }

  return immediate("pivot", () => {
    const heading = new Heading(keyName);
    for (const key of given) heading.placeOf(key);
    const rows = new Groups(defaultEquality, (): Accumulators[] => []);
    return {
      add(element) {
        const cells = rows.findOrStart(notPromise(rowKey(element), "row key")).value;
        const place = heading.placeOf(notPromise(columnKey(element), "column key"));
        plan.add((cells[place] ??= plan.start("once")), element);
      },
      result() {
        const names = [...heading.names];
        return rows.all.map(({ key, value: cells }) =>
          Object.fromEntries<unknown>([
            [keyName, key],
            ...names.map((name, place) => [name, cellOf(cells[place])] as const),
          ]),
        );
      },
    };
  });
}

const COLUMN_KEYS = "text, a number, a boolean or null";

function isColumnKey(key: unknown): key is ColumnKey {
  return isNull(key) || ["string", "number", "boolean"].includes(typeof key);
}

function toColumnKeys(columns: Iterable<unknown>): unknown[] {
  if (typeof columns === "string") throw wrongArgument(columns, "columns", "a list of keys");
  const keys = [...requireIterable(columns, "columns")];
  const misfit = keys.find((key) => !isColumnKey(key));
  if (misfit !== undefined) throw wrongArgument(misfit, "columns", COLUMN_KEYS);
  return keys;
}

/** The columns that have come up so far. */
class Heading {
  readonly names = new Set<string>();
  readonly #places = new Map<unknown, number>();
  readonly #keyName: string;

  constructor(keyName: string) {
    this.#keyName = keyName;
  }

  placeOf(key: unknown): number {
    return this.#places.get(key ?? null) ?? this.#addColumn(key ?? null);
  }

  #addColumn(key: unknown): number {
    if (!isColumnKey(key)) throw wrongResult("column key", key, COLUMN_KEYS);
    const name = String(key);
    if (name === this.#keyName || this.names.has(name)) {
      const advice = this.names.has(name)
        ? "Their keys differ only in type: give them all one type."
        : "One holds the rows' keys: give it another name with { keyName }.";
      throw new InvalidOperationError(
        `Two columns would be named ${JSON.stringify(name)}. ${advice}`,
      );
    }
    const place = this.names.size;
    this.names.add(name);
    this.#places.set(key, place);
    return place;
  }
}
