import type { Cell, Table } from "../running/protocol.js";
import { element } from "./dom.js";

/** A nested list of no more plain values than this takes one row. */
const SHORT_LIST = 6;

export function drawTable(table: Table, isNested = false): Node {
  const { columns, rows, summary, isCut } = table;
  if (rows.length === 0)
    return element(
      "p",
      "missing",
      isNested ? "empty" : summary.replace(/^0 elements$/, "No elements"),
    );
  const isPlain = columns.length === 0 && rows.every(([cell]) => cell?.kind !== "table");
  const isShort = isNested && isPlain && rows.length <= SHORT_LIST;
  const heads = columns.map((name, column) => {
    const isNumeric = rows.some((cells) => cells[column]?.kind === "number");
    return element("th", { scope: "col", className: isNumeric ? "number" : "" }, name || '""');
  });
  const body = (isShort ? [rows.flat()] : rows).map((cells) =>
    element("tr", {}, ...cells.map(drawCell)),
  );
  const hasCaption = isNested && (isCut || (!isShort && rows.length > 1));
  return element(
    "table",
    isShort ? "short" : "",
    hasCaption && element("caption", {}, summary),
    heads.length > 0 && element("thead", {}, element("tr", {}, ...heads)),
    element("tbody", {}, ...body),
  );
}

function drawCell(cell: Cell): Node {
  if (cell.kind === "table") return element("td", "nested", drawTable(cell.table, true));
  return element("td", cell.kind, cell.text);
}
