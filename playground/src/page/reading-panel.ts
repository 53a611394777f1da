// How a table was read: its first rows, and the controls that correct the reading.
import {
  leavingOut,
  TYPES,
  withType,
  type Choices,
  type ColumnType,
  type Mark,
} from "../data/choices.js";
import { formatRanges, parseRanges } from "../data/ranges.js";
import type { Doubt, PreviewRow, TableReading, Value } from "../data/reading.js";
import { SEPARATOR_NAMES } from "../data/table/rows.js";
import { byId, element, fill, keepingFocus } from "./dom.js";

type Choose = (choices: Choices) => void;

const MAX_COLUMNS = 100;
const MAX_CELL = 60;
const AUTOMATIC = "auto";

const MARK_NAMES = new Map([
  [".", "point"],
  [",", "comma"],
]);
const TYPE_NAMES: Record<ColumnType, string> = {
  text: "text",
  integer: "integer",
  number: "number",
  boolean: "true/false",
  dayFirst: "date, D/M/Y",
  monthFirst: "date, M/D/Y",
};

/** Without `table`, the text could not be read with these choices, and only they are shown. */
export function showReading(
  table: TableReading | undefined,
  choices: Choices,
  choose: Choose,
): void {
  const separator = menu(
    "separator",
    SEPARATOR_NAMES,
    choices.separator,
    table?.separator,
    (value) => choose({ ...choices, separator: value }),
  );
  const mark = menu("decimal-mark", MARK_NAMES, choices.decimalMark, table?.decimalMark, (value) =>
    choose({ ...choices, decimalMark: value as Mark | undefined }),
  );
  const found = table ? `${formatRanges(table.header) || "none"} (auto)` : AUTOMATIC;
  const header = rowsField("header-rows", choices.header, found, (rows) =>
    choose({ ...choices, header: rows }),
  );
  const leftOut = rowsField(
    "left-out",
    choices.leftOut?.length ? choices.leftOut : undefined,
    "such as 7, 9-12",
    (rows) => choose({ ...choices, leftOut: rows }),
  );
  keepingFocus(() => {
    fill(
      byId("choices"),
      element("label", {}, "Separated by", separator),
      element("label", {}, "Decimal mark", mark),
      element("label", {}, "Header row, or none", header),
      element("label", {}, "Rows to leave out", leftOut),
    );
    fill(byId("preview"), table && preview(table, choices, choose));
    byId("preview").hidden = !table;
  });
}

/** They are shown both with the data and with the result, which may be all that someone looks at. */
export function showDoubts(doubts: readonly Doubt[], choose: Choose): void {
  for (const list of document.querySelectorAll<HTMLElement>(".doubts")) {
    const answer = (choices: Choices): void => {
      list.closest<HTMLElement>("[tabindex]")!.focus();
      choose(choices);
    };
    const items = doubts.map(({ question, answers }) =>
      element(
        "div",
        {},
        element("p", {}, question),
        ...answers.map(({ label, choices }) =>
          element("button", { onclick: () => answer(choices) }, label),
        ),
      ),
    );
    fill(list, ...items);
  }
}

function menu(
  id: string,
  names: ReadonlyMap<string, string>,
  chosen: string | undefined,
  found: string | undefined,
  onChange: (value: string | undefined) => void,
): HTMLSelectElement {
  const isFound = chosen === undefined && found !== undefined;
  const automatic = isFound ? `${names.get(found) ?? found} (auto)` : AUTOMATIC;
  const options = [[AUTOMATIC, automatic], ...names].map(([value, name]) =>
    element("option", { value, selected: value === (chosen ?? AUTOMATIC) }, name),
  );
  const select = element("select", { id }, ...options);
  select.onchange = () => onChange(select.value === AUTOMATIC ? undefined : select.value);
  return select;
}

function rowsField(
  id: string,
  chosen: readonly number[] | undefined,
  placeholder: string,
  onChange: (rows: number[] | undefined) => void,
): HTMLInputElement {
  const value = chosen ? formatRanges(chosen) || "none" : "";
  const input = element("input", { id, value, placeholder, autocomplete: "off" });
  input.oninput = () => input.setCustomValidity("");
  input.onchange = () => {
    const text = input.value.trim();
    const rows = /^(none|0)$/i.test(text) ? [] : parseRanges(text);
    // After the focus has moved on, so that it can be put back once the controls are redrawn.
    if (rows) return void setTimeout(() => onChange(text ? rows : undefined));
    input.setCustomValidity("Give the numbers of lines, such as 3 or 7, 9-12.");
    input.reportValidity();
  };
  return input;
}

function preview(table: TableReading, choices: Choices, choose: Choose): Node {
  const types = new Map(choices.types);
  const names = new Map(TYPES.map((type) => [type, TYPE_NAMES[type]]));
  const heads = table.columns.slice(0, MAX_COLUMNS).map(({ name, type }, index) => {
    const select = menu(`type-${index}`, names, types.get(name), type, (value) =>
      choose(withType(choices, name, value as ColumnType | undefined)),
    );
    select.ariaLabel = `Type of ${name}`;
    return element("th", { scope: "col" }, element("div", {}, shortened(name)), select);
  });
  const rows = table.preview.map((row) => previewRow(row, choices, choose));
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Row"), ...heads)),
    element("tbody", {}, ...rows),
  );
}

function previewRow(
  { number, values, isLeftOut }: PreviewRow,
  choices: Choices,
  choose: Choose,
): Node {
  const box = element("input", {
    id: `row-${number}`,
    type: "checkbox",
    checked: !isLeftOut,
    ariaLabel: `Use row ${number}`,
    onchange: () =>
      choose(
        isLeftOut
          ? { ...choices, leftOut: choices.leftOut?.filter((each) => each !== number) }
          : leavingOut(choices, [number]),
      ),
  });
  return element(
    "tr",
    isLeftOut ? "left-out" : "",
    element("th", { scope: "row" }, element("label", {}, box, String(number))),
    ...values.slice(0, MAX_COLUMNS).map(cell),
  );
}

function cell(value: Value): Node {
  if (value === null) return element("td", "missing", "null");
  return element("td", typeof value, shortened(String(value)));
}

function shortened(text: string): string {
  return text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text;
}
