// CSV and TSV, as spreadsheets save them. Whatever is skipped or assumed gets a note.
import Papa from "papaparse";
import { counted } from "../words.js";
import { isNumeral, typeColumns } from "./columns.js";
import { DataError, type Reading } from "./reading.js";

/** In order of preference: a comma turns up inside cells more often than the others do. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 50;

interface Row {
  /** Counted from 1, as a spreadsheet would. */
  readonly number: number;
  readonly cells: readonly string[];
  /** How many cells there are, up to the last that is filled. */
  readonly extent: number;
}

export function readDelimited(given: string): Reading {
  if (given.includes("\0")) {
    throw new DataError(
      "The data is not text",
      "It holds a NUL character. Save it as CSV, TSV or JSON first.",
    );
  }
  const hint = /^"?sep=(.)"?\n/i.exec(given);
  const text = given.slice(hint?.[0].length);
  const delimiter = hint?.[1] ?? guessDelimiter(text);
  const rows = parseRows(text, delimiter);

  const notes: string[] = [];
  const titles = countTitles(rows);
  if (titles > 0) notes.push(`Skipped ${counted(titles, "row")} above the names of the columns.`);
  const [header, ...rest] = rows.slice(titles);
  const hasNames = !header?.cells.every((cell) => cell === "" || isNumeral(cell));
  if (!hasNames) notes.push("The first row holds numbers, so it is data, not names.");
  const body = hasNames ? rest : rows.slice(titles);
  if (body.length === 0) {
    throw new DataError(
      "The data has no rows",
      "Give JSON, NDJSON, or CSV or TSV with the names of the columns above the rows.",
    );
  }
  notes.push(...checkRows(header, body));

  const columns = uniqueNames(header.cells.map((cell) => (hasNames ? cell : "")))
    .map((name, index) => ({ name, cells: body.map(({ cells }) => cells[index] ?? "") }))
    .filter(({ cells }, index) => header.cells[index] !== "" || cells.some(Boolean));
  const typed = typeColumns(columns, delimiter);
  const value = body.map((_, row) =>
    Object.fromEntries(columns.map(({ name }, column) => [name, typed.values[column][row]])),
  );
  const summary = `Read as ${delimiter === "\t" ? "TSV" : "CSV"}: ${counted(body.length, "row")}, in \`data\`.`;
  return { value, notes: [summary, ...notes, ...typed.notes] };
}

/** The one that splits the most rows into the same number of cells. */
function guessDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const options = { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: "greedy" } as const;
    const widths = Papa.parse<string[]>(text, options).data.map(({ length }) => length);
    const width = commonest(widths);
    return width > 1 ? widths.filter((each) => each === width).length + width / 1000 : 0;
  });
  const best = Math.max(...scores);
  if (best === 0) return ",";
  return scores[0] >= Math.floor(best) ? "\t" : DELIMITERS[scores.indexOf(best)];
}

/** Without the empty ones. */
function parseRows(text: string, delimiter: string): Row[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  if (errors.length > 0) {
    throw new DataError(
      `Row ${(errors[0].row ?? 0) + 1} of the data has a stray quote`,
      'A cell that starts with " must end with one, and any " inside it must be doubled.',
    );
  }
  return data
    .map((raw, index) => {
      const cells = raw.map((cell) => cell.trim());
      return { number: index + 1, cells, extent: cells.findLastIndex(Boolean) + 1 };
    })
    .filter(({ extent }) => extent > 0);
}

/** A title fills no more than half of the table's width. */
function countTitles(rows: readonly Row[]): number {
  const width = commonest(rows.slice(0, SAMPLE_ROWS).map(({ extent }) => extent));
  return Math.max(
    0,
    rows.findIndex(({ extent }) => extent > width / 2),
  );
}

function checkRows(header: Row, body: readonly Row[]): string[] {
  const width = header.cells.length;
  const long = body.find(({ extent }) => extent > width);
  if (long) {
    throw new DataError(
      `Row ${long.number} of the data has ${long.extent} cells, but there are names for ${width}`,
      "Put double quotes around a cell that holds the separator.",
    );
  }
  const short = body.find(({ cells }) => cells.length < header.extent);
  const repeat = body.find(({ cells }) => header.cells.every((name, at) => name === cells[at]));
  const last = body.at(-1)!;
  const isTotal = /^(grand )?(total|sum)s?:?$/i.test(last.cells.find(Boolean)!);
  return [
    short && `Row ${short.number} has too few cells: those missing are null.`,
    repeat && `Row ${repeat.number} repeats the first, and is read as data.`,
    isTotal && `Row ${last.number} looks like a total, and is read as data.`,
  ].filter((note) => typeof note === "string");
}

function uniqueNames(cells: readonly string[]): string[] {
  const names = new Set<string>();
  cells.forEach((cell, index) => {
    const base = cell || `column${index + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base}_${copy}`;
    names.add(name);
  });
  return [...names];
}

/** Of two that are equally common, the larger. */
function commonest(numbers: readonly number[]): number {
  const countOf = (number: number): number => numbers.filter((each) => each === number).length;
  return numbers.toSorted((a, b) => countOf(b) - countOf(a) || b - a)[0] ?? 0;
}
