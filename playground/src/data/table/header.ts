// Finds the row that names the columns, and says when another could.
import type { Choices } from "../choices.js";
import { rowsInWords } from "../ranges.js";
import { TableError, type Answer, type Doubt } from "../reading.js";
import { isNumeral, NO_VALUE } from "./numbers.js";
import { countFilled, SAMPLE_ROWS, widthOf, type Row } from "./rows.js";

export interface Layout {
  readonly header: readonly Row[];
  /** The rows below the header. */
  readonly body: readonly Row[];
  readonly doubt?: Doubt | undefined;
}

const isYear = (cell: string | undefined): boolean => /^(19|20)\d\d$/.test(cell ?? "");
const holdsAmounts = ({ cells }: Row): boolean => cells.some((c) => isNumeral(c) && !isYear(c));

export function findHeader(rows: readonly Row[], choices: Choices): Layout {
  if (choices.header) return chosenLayout(rows, choices.header);
  const index = indexOfHeader(rows);
  const [above, row, below] = [rows[index - 1], rows[index], rows[index + 1]];
  const layout = { header: [row], body: rows.slice(index + 1) };
  if (!below) return layout;
  const ask = (question: string, ...headers: Row[][]): Doubt => ({
    question,
    answers: headers.map((header) => answer(header, choices)),
  });

  const numerals = row.cells.filter(isNumeral);
  const areYears = row.cells.every(
    (cell, column) => !isNumeral(cell) || (isYear(cell) && !isYear(below.cells[column])),
  );
  if (!areYears || numerals.length === countFilled(row)) {
    const hasCorner = row.cells[0] === "" && below.cells[0] !== "";
    const isData = numerals.length === countFilled(row) && !areYears && !hasCorner;
    if (isData) return { header: [], body: rows.slice(index) };
    if (areYears && hasCorner) return layout;
    const question = `Row ${row.number} holds numbers, so it could be data. For now it names the columns.`;
    return { ...layout, doubt: ask(question, [row], []) };
  }

  const isRivalAbove = above && (countFilled(above) > 1 || above.extent >= row.extent);
  if (!isRivalAbove && !standsOverNumbers(layout.body)) return layout;
  const pair = isRivalAbove ? [above, row] : [row, below];
  const question = `The columns' names could be in row ${pair[0].number}, row ${pair[1].number} or both. For now they are from row ${row.number}.`;
  return { ...layout, doubt: ask(question, [pair[0]], [pair[1]], pair) };
}

/**
 * The first of the fullest rows above the table's amounts. A row that is at least half empty is a
 * title, and an amount in a short row, such as a bank statement's balance, is not yet the table's.
 */
function indexOfHeader(rows: readonly Row[]): number {
  const width = widthOf(rows);
  const top = rows.slice(0, Math.min(SAMPLE_ROWS, rows.length - 1));
  const firstAmounts = top.findIndex((row) => row.extent >= width && holdsAmounts(row));
  // The corner above the rows' own names is often empty.
  const hasCorner = (row: Row): boolean => row.cells[0] === "" && countFilled(row) > 1;
  const fullness = (firstAmounts < 0 ? top : top.slice(0, firstAmounts)).map((row) =>
    Math.min(width, countFilled(row) + Number(hasCorner(row))),
  );
  const fullest = Math.max(0, ...fullness);
  if (fullest > width / 2) return fullness.indexOf(fullest);
  const firstWide = rows.findIndex(({ extent }) => extent > width / 2);
  return Math.max(0, firstWide);
}

/** Whether the first row holds no amount, and words where each row below it holds a number. */
function standsOverNumbers(body: readonly Row[]): boolean {
  const [first, ...rest] = body.slice(0, 4);
  if (rest.length === 0 || first.cells.some(isNumeral)) return false;
  return first.cells.some(
    (cell, column) =>
      !NO_VALUE.test(cell) && rest.every(({ cells }) => isNumeral(cells[column] ?? "")),
  );
}

function answer(header: readonly Row[], choices: Choices): Answer {
  const numbers = header.map(({ number }) => number);
  const label = numbers.length > 0 ? `Names in ${rowsInWords(numbers)}` : "There are no names";
  return { label, choices: { ...choices, header: numbers } };
}

function chosenLayout(rows: readonly Row[], numbers: readonly number[]): Layout {
  const chosen = new Set(numbers);
  const header = rows.filter(({ number }) => chosen.has(number));
  if (header.length === 0 && numbers.length > 0) {
    throw new TableError(
      `The data has nothing in ${rowsInWords(numbers)}`,
      "Under Data, choose another header row.",
    );
  }
  const last = header.at(-1)?.number ?? 0;
  return { header, body: rows.filter(({ number }) => number > last) };
}

/** Each column's heading, or "". In all but the last row, a heading spans the empty cells after it. */
export function headingsOf(header: readonly Row[]): string[] {
  const width = header.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, column) => {
    const isNamedBelow = Boolean(header.at(-1)!.cells[column]);
    const parts = header.map(({ cells }) =>
      isNamedBelow ? cells.slice(0, column + 1).findLast(Boolean) : cells[column],
    );
    return parts.filter(Boolean).join(" ");
  });
}

export function uniqueNames(headings: readonly string[]): string[] {
  const names = new Set<string>();
  headings.forEach((heading, index) => {
    const base = heading || `column${index + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base}_${copy}`;
    names.add(name);
  });
  return [...names];
}
