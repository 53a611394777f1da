// The result, an exercise's verdict, the printed lines and the problem.
import type { Outcome, Problem, Result, Table, Verdict } from "../running/protocol.js";
import { counted } from "../words.js";
import { byId, element, fill, prose } from "./dom.js";
import { drawTable } from "./tables.js";

export function showResults({ results = [], verdict, logs = [] }: Outcome): void {
  const [only] = results.length === 1 ? results : [];
  // Code that is there to print has no other result worth a word.
  const onlyPrints = logs.length > 0 && only?.table.summary.startsWith("undefined");
  const summary = only?.table.rows.length ? only.table.summary : "";
  byId("summary").textContent = results.length > 1 ? counted(results.length, "statement") : summary;
  if (verdict) fill(byId("table"), ...comparison(verdict));
  else if (only) fill(byId("table"), !onlyPrints && drawTable(only.table));
  else fill(byId("table"), ...results.map(statement));

  byId("verdict").textContent = verdict?.message ?? "";
  byId("verdict").classList.toggle("right", verdict?.isRight ?? false);
  byId("printed").hidden = logs.length === 0;
  byId("logs").textContent = logs.join("\n");
}

export function showRemarks(remarks: readonly string[]): void {
  fill(byId("remarks"), ...remarks.map((remark) => element("p", {}, ...prose(remark))));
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
        element("h3", {}, title, where),
        element("p", {}, advice),
        original && element("p", "original", original),
      ),
  );
}

function statement({ code, table }: Result): Node {
  const size = /^\d/.test(table.summary) && element("small", {}, table.summary);
  return element(
    "figure",
    {},
    element("figcaption", {}, element("code", {}, code), size),
    drawTable(table),
  );
}

function comparison({ actual, expected, otherData = [] }: Verdict): Node[] {
  return [
    element("div", "comparison", titled("Yours", actual), titled("Expected", expected)),
    ...otherData.map(({ code, table }) =>
      element("div", "other-data", titled(`The other ${code}`, table)),
    ),
  ];
}

function titled(title: string, table: Table | undefined): Node {
  const content = table ? drawTable(table) : element("p", "missing", "No result");
  const frame = element("div", { tabIndex: 0, role: "group", ariaLabel: title }, content);
  return element("figure", {}, element("figcaption", {}, title), frame);
}
