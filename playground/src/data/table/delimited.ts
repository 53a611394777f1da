// CSV and TSV. Whatever is skipped gets a note, and whatever could be read otherwise gets a doubt.
import { counted } from "../../words.js";
import type { Choices } from "../choices.js";
import { rowsInWords } from "../ranges.js";
import { DataError, TableError, type Doubt, type PreviewRow, type Reading } from "../reading.js";
import { typeColumns, type Column, type TypedColumn } from "./columns.js";
import { findHeader, headingsOf, uniqueNames, type Layout } from "./header.js";
import { findOddRows } from "./odd-rows.js";
import { findSeparator, parseRows, withoutSpacesBeforeQuotes, type Row } from "./rows.js";

const PREVIEW = { first: 5, last: 1, others: 8 };

export function readDelimited(text: string, choices: Choices): Reading {
  if (text.includes("\0")) {
    throw new DataError(
      "The data is not text",
      "It holds a NUL character. Save it as CSV, TSV or JSON first.",
    );
  }
  const { separator, doubt: separatorDoubt } = findSeparator(text, choices);
  const strict = choices.hasStrictQuotes ? text : withoutSpacesBeforeQuotes(text, separator);
  const all = parseRows(strict, separator);
  const leftOut = new Set(choices.leftOut);
  const rows = all.filter(({ number }) => !leftOut.has(number));
  const layout = rows.length > 0 ? findHeader(rows, choices) : { header: [], body: [] };
  const { header, body } = layout;
  const columns = columnsOf(layout);
  const { typed, mark, doubt: markDoubt } = typeColumns(columns, separator, choices);
  const odd = findOddRows(header, body, typed, choices);

  const omitted = all.filter(({ number }) => leftOut.has(number));
  const titles = rows.length - header.length - body.length;
  const short = body.find(({ cells }) => cells.length < (header.at(-1)?.extent ?? 0));
  const notes = [
    `Read as ${separator === "\t" ? "TSV" : "CSV"}: ${counted(body.length, "row")}, in \`data\`.`,
    titles > 0 && `Skipped ${counted(titles, "row")} above the table.`,
    omitted.length > 0 && `Left out ${rowsInWords(omitted.map(({ number }) => number))}.`,
    header.length === 0 && !choices.header && "The first row holds numbers, so it is data.",
    short && `Row ${short.number} has too few cells: those missing are null.`,
    ...typed.map(({ note }) => note),
  ];
  const doubts = [
    choices.isInherited ? inherited(choices) : undefined,
    separatorDoubt,
    layout.doubt,
    markDoubt,
    odd.doubt,
    ...typed.map(({ doubt }) => doubt),
  ];
  return {
    value: body.map((_, row) =>
      Object.fromEntries(typed.map(({ name, values }) => [name, values[row]])),
    ),
    notes: notes.filter((note) => typeof note === "string"),
    doubts: doubts.filter((doubt) => doubt !== undefined),
    fractional: typed.filter(({ type }) => type === "number").map(({ name }) => name),
    table: {
      separator,
      decimalMark: mark,
      header: header.map(({ number }) => number),
      columns: typed.map(({ name, type }) => ({ name, type })),
      preview: [
        ...previewOf(body, typed, odd.numbers),
        ...omitted.slice(0, PREVIEW.others).map(({ number, cells }) => ({
          number,
          values: columns.map(({ index }) => cells[index] ?? ""),
          isLeftOut: true,
        })),
      ].sort((a, b) => a.number - b.number),
    },
  };
}

/** Without those that have neither a name nor a cell. */
export function columnsOf({ header, body }: Layout): (Column & { index: number })[] {
  if (body.length === 0) {
    throw new TableError(
      "The data has no rows",
      "Give JSON, NDJSON, or CSV or TSV with the names of the columns above the rows.",
    );
  }
  const headings = header.length > 0 ? headingsOf(header) : body[0].cells.map(() => "");
  const long = body.find(({ extent }) => extent > headings.length);
  if (long) {
    throw new TableError(
      `Row ${long.number} of the data has ${long.extent} cells, but there are names for ${headings.length}`,
      "Put double quotes around a cell that holds the separator. Or, under Data, leave the row out, or choose another separator or header row.",
    );
  }
  return uniqueNames(headings)
    .map((name, index) => ({ name, index, cells: body.map(({ cells }) => cells[index] ?? "") }))
    .filter(({ cells, index }) => headings[index] !== "" || cells.some(Boolean));
}

function previewOf(
  body: readonly Row[],
  columns: readonly TypedColumn[],
  odd: readonly number[],
): PreviewRow[] {
  const others = new Set(odd.slice(0, PREVIEW.others));
  return body.flatMap(({ number }, row) =>
    row < PREVIEW.first || row >= body.length - PREVIEW.last || others.has(number)
      ? { number, values: columns.map(({ values }) => values[row]), isLeftOut: false }
      : [],
  );
}

function inherited(choices: Choices): Doubt {
  return {
    question:
      "This data is read as the earlier playground that saved it did. Today it would be read differently, so check its rows under Data.",
    answers: [
      { label: "Read it afresh", choices: {} },
      { label: "Keep this reading", choices: { ...choices, isInherited: undefined } },
    ],
  };
}
