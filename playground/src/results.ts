// The table, the printed lines and the problem.
import { byId, element, fill } from "./dom.js";
import type { Outcome, Problem, Table } from "./protocol.js";

export function showResult({ table, logs }: Outcome): void {
  byId("summary").textContent = table?.summary ?? "none";
  fill(byId("table"), table && table.rows.length > 0 && drawTable(table));
  byId("table").hidden = !table?.rows.length;
  byId("printed").hidden = logs.length === 0;
  byId("logs").textContent = logs.join("\n");
}

export function showProblem(problem: Problem | undefined, goToLine: (line: number) => void): void {
  const { title, advice, original, line } = problem ?? {};
  const where =
    line !== undefined && element("button", { onclick: () => goToLine(line) }, `Line ${line}`);
  fill(
    byId("problem"),
    problem &&
      element(
        "div",
        {},
        element("h2", {}, title, where),
        element("p", {}, advice),
        original && element("p", "original", original),
      ),
  );
}

function drawTable({ columns, rows }: Table): Node {
  const heads = columns.map((name, column) =>
    element("th", { scope: "col", className: rows[0][column].kind }, name),
  );
  const body = rows.map((cells) =>
    element("tr", {}, ...cells.map(({ kind, text }) => element("td", kind, text))),
  );
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...heads)),
    element("tbody", {}, ...body),
  );
}
