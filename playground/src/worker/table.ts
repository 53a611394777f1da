// A value as a table, in which each list, group or object is a table of its own.
import { Enumerable } from "../../../lib/index.js";
import { preview } from "../../../lib/trace/preview.js";
import { inWrittenOrder } from "../data/column-order.js";
import type { Cell, Table } from "../running/protocol.js";
import { counted } from "../words.js";
import { elementsOf, fieldsOf, MAX_ELEMENTS, textOf } from "./values.js";

const MAX_ROWS = 200;
const MAX_NESTED_ROWS = 20;
const MAX_COLUMNS = 30;
const MAX_DEPTH = 5;
/** Past this many cells, what is nested shows as a line of text, or as its count. */
const MAX_CELLS = 10_000;
const CELL_WIDTH = 300;
/** How far a nested query is read in order to count it. */
const MAX_NESTED_ELEMENTS = 1000;

/** `dataColumns` are those of the data, in the order in which they were written. */
export function toTable(value: unknown, dataColumns: readonly string[] = []): Table {
  if (value !== undefined) return new Layout(dataColumns).table(value, []);
  const summary = "undefined. The result is the value of the last statement.";
  return { summary, columns: [], rows: [], isCut: false };
}

export function errorTable(text: string): Table {
  return { summary: "an error", columns: [], rows: [[{ kind: "error", text }]], isCut: false };
}

class Layout {
  readonly #dataColumns: readonly string[];
  #cells = 0;

  constructor(dataColumns: readonly string[]) {
    this.#dataColumns = dataColumns;
  }

  /** A row for each element of a list, or a single one. `outer` holds the values that it is in. */
  table(value: unknown, outer: readonly unknown[]): Table {
    const isNested = outer.length > 0;
    const mostRows = isNested ? MAX_NESTED_ROWS : MAX_ROWS;
    const mostRead = isNested ? MAX_NESTED_ELEMENTS : MAX_ELEMENTS;
    const elements = Array.isArray(value) ? value : elementsOf(value, mostRead);
    const shown: unknown[] = Array.from(elements?.slice(0, mostRows) ?? [value]);

    const records = shown.map(fieldsOf);
    const hasFields = records.some(({ size }) => size > 0);
    records.forEach((record, row) => record.size > 0 || record.set("value", shown[row]));
    const names = [...new Set(records.flatMap((record) => [...record.keys()]))];
    const columns = inWrittenOrder(names, this.#dataColumns).slice(0, MAX_COLUMNS);
    const rows = records.map((record, row) => {
      const around = hasFields ? [...outer, value, shown[row]] : [...outer, value];
      return columns.map((column): Cell =>
        record.has(column) ? this.#cell(record.get(column), around) : { text: "", kind: "missing" },
      );
    });

    const length = elements?.length ?? 1;
    const cuts = [
      length > mostRows && `the first ${mostRows} shown`,
      names.length > MAX_COLUMNS && `${MAX_COLUMNS} of ${names.length} columns`,
    ].filter(Boolean);
    const summary = [elements ? sizeOf(length, mostRead) : "one value", ...cuts].join(", ");
    return { summary, columns: hasFields ? columns : [], rows, isCut: cuts.length > 0 };
  }

  #cell(value: unknown, outer: readonly unknown[]): Cell {
    this.#cells++;
    if (typeof value === "string") {
      const text = value.length > CELL_WIDTH ? `${value.slice(0, CELL_WIDTH)}…` : value;
      return { text, kind: "text" };
    }
    const quantity = textOf(value);
    if (quantity) return { text: quantity, kind: "number" };
    const hasParts = Object(value)[Symbol.iterator] !== undefined || fieldsOf(value).size > 0;
    if (hasParts && outer.includes(value)) return { text: "(circular)", kind: "missing" };
    const hasRoom = outer.length < 2 * MAX_DEPTH && this.#cells < MAX_CELLS;
    if (hasParts && hasRoom) return { kind: "table", table: this.table(value, outer) };

    const query = value instanceof Enumerable && elementsOf(value, MAX_NESTED_ELEMENTS);
    if (query) return { text: sizeOf(query.length, MAX_NESTED_ELEMENTS), kind: "structure" };
    const text = preview(value, CELL_WIDTH);
    if (value === null || value === undefined) return { text, kind: "missing" };
    return { text, kind: typeof value === "number" ? "number" : "structure" };
  }
}

/** A list is read up to one element more than `most`. */
function sizeOf(length: number, most: number): string {
  return length === most + 1 ? `over ${counted(most, "element")}` : counted(length, "element");
}
