import { Enumerable, Grouping } from "../../../lib/index.js";
import { preview } from "../../../lib/trace/preview.js";
import { isObject, isPlainObject, tagOf } from "../../../lib/values.js";
import type { Cell, Table } from "../protocol.js";
import { counted } from "../words.js";

const MAX_ROWS = 200;
const MAX_COLUMNS = 30;
const CELL_WIDTH = 300;
const NESTED_ELEMENTS = 50;

/** A result as rows: one for each element of a collection, or a single one. */
export function toTable(result: unknown): Table {
  if (result === undefined) {
    const summary = "undefined. The result is the value of the last statement.";
    return { summary, columns: [], rows: [] };
  }
  const elements = elementsOf(result);
  const records = (elements ?? [result]).slice(0, MAX_ROWS).map(toRecord);
  const allColumns = [...new Set(records.flatMap((record) => [...record.keys()]))];
  const columns = allColumns.slice(0, MAX_COLUMNS);
  const rows = records.map((record) =>
    columns.map((column): Cell =>
      record.has(column) ? toCell(record.get(column)) : { text: "", kind: "missing" },
    ),
  );
  const summary = [
    elements ? counted(elements.length, "element") : "one value",
    elements && elements.length > MAX_ROWS && `the first ${MAX_ROWS} shown`,
    allColumns.length > MAX_COLUMNS && `${MAX_COLUMNS} of ${allColumns.length} columns`,
  ];
  return { summary: summary.filter(Boolean).join(", "), columns, rows };
}

function elementsOf(result: unknown): unknown[] | undefined {
  if (result instanceof Map) return Array.from(result, ([key, value]) => ({ key, value }));
  return Array.isArray(result) || result instanceof Set ? [...result] : undefined;
}

function toRecord(element: unknown): Map<string, unknown> {
  if (element instanceof Grouping) return toRecord(element.toJSON());
  const hasFields = Array.isArray(element) || tagOf(element) === "Object";
  const fields = hasFields ? Object.entries(element as object) : [];
  return new Map(fields.length > 0 ? fields : [["value", element]]);
}

function toCell(value: unknown): Cell {
  if (typeof value === "string") {
    const text = value.length > CELL_WIDTH ? `${value.slice(0, CELL_WIDTH)}…` : value;
    return { text, kind: "text" };
  }
  const text = preview(enumerated(value, 3), CELL_WIDTH);
  if (value === null || value === undefined) return { text, kind: "missing" };
  return { text, kind: typeof value === "number" ? "number" : "structure" };
}

/** Replaces the queries inside a value by their first elements. */
function enumerated(value: unknown, depth: number): unknown {
  if (depth === 0 || !isObject(value) || value instanceof Grouping) return value;
  if (value instanceof Enumerable) {
    const elements = value.take(NESTED_ELEMENTS + 1).toArray();
    return enumerated(elements.fill("…", NESTED_ELEMENTS), depth);
  }
  if (Array.isArray(value)) {
    return value.slice(0, CELL_WIDTH).map((each) => enumerated(each, depth - 1));
  }
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, enumerated(each, depth - 1)]),
  );
}
