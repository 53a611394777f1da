// Gives each column one type. Unless a type is chosen, a column is text if any cell disagrees.
import { counted } from "../../words.js";
import { MARKS, withType, type Choices, type ColumnType, type Mark } from "../choices.js";
import type { Doubt, Value } from "../reading.js";
import { areTruths, isLocalDate, toBoolean, toIsoDate } from "./cells.js";
import { findMark, type Numerals } from "./decimal-mark.js";
import {
  hasTwoReadings,
  isNumeral,
  marksThatFit,
  NO_VALUE,
  toNumber,
  unitOf,
  withoutTrimmings,
} from "./numbers.js";

export interface Column {
  readonly name: string;
  readonly cells: readonly string[];
}

export interface TypedColumn {
  readonly name: string;
  readonly type: ColumnType;
  readonly values: readonly Value[];
  readonly note?: string | undefined;
  readonly doubt?: Doubt | undefined;
}

export function typeColumns(
  columns: readonly Column[],
  separator: string,
  choices: Choices,
): { typed: TypedColumn[]; mark: Mark | undefined; doubt?: Doubt | undefined } {
  const types = new Map(choices.types);
  const numerals = columns.map((column) => numeralsOf(column, types.get(column.name), choices));
  const { mark, doubt } = findMark(numerals, separator, choices);
  const typed = columns.map((column, index) => {
    const { marks, cells } = numerals[index];
    const isOpen = marks.length === 2 && cells.some(hasTwoReadings);
    const own = isOpen ? mark : marks.at(0);
    const type = types.get(column.name);
    if (type) return asChosen(column, type, own ?? ".", choices);
    if (own) return asNumbers(column, own);
    return isOpen ? asText(column) : asOther(column, choices);
  });
  return { typed, mark, doubt };
}

function numeralsOf(column: Column, type: ColumnType | undefined, choices: Choices): Numerals {
  const { name } = column;
  const filled = column.cells.filter((cell) => !NO_VALUE.test(cell));
  if (type === "number" || type === "integer") {
    const cells = filled.map(withoutTrimmings);
    const fits = MARKS.map((mark) => cells.filter((c) => toNumber(c, mark) !== undefined).length);
    return { name, cells, marks: MARKS.filter((_, index) => fits[index] === Math.max(...fits)) };
  }
  const marks = !type && filled.length > 0 ? marksThatFit(filled) : [];
  if (marks.length === 0 || !haveOneUnit(filled)) return { name, cells: filled, marks: [] };
  const { decimalMark } = choices;
  return { name, cells: filled, marks: marks.filter((mark) => mark === (decimalMark ?? mark)) };
}

/** People leave out a currency here and there. Without its percent sign, 0.5 could be 50%. */
function haveOneUnit(cells: readonly string[]): boolean {
  const units = new Set(cells.map(unitOf));
  if (!units.has("%")) units.delete("");
  return units.size <= 1;
}

function asNumbers({ name, cells }: Column, mark: Mark): TypedColumn {
  const values = cells.map((cell) => toNumber(cell, mark) ?? null);
  const examples = [
    cells.findIndex((cell, row) => values[row] !== null && Number(cell) !== values[row]),
    // It may be a product's code.
    cells.findIndex((cell) => /^\d+e\d+$/i.test(cell)),
    cells.findIndex((cell, row) => values[row] === 0 && !/\d/.test(cell)),
    cells.findIndex((cell, row) => values[row] === null && cell !== ""),
  ].flatMap((row) => (row < 0 ? [] : `${cells[row]} is ${values[row]}`));
  const hasFraction = (cell: string, row: number): boolean =>
    values[row] !== null &&
    (cell.includes(mark) || unitOf(cell) !== "" || !Number.isSafeInteger(values[row]));
  return {
    name,
    type: cells.some(hasFraction) ? "number" : "integer",
    values,
    note: examples.length > 0 ? `In ${name}, ${[...new Set(examples)].join(" and ")}.` : undefined,
  };
}

function asText({ name, cells }: Column, note?: string): TypedColumn {
  return { name, type: "text", values: cells.map((cell) => cell || null), note };
}

function asOther(column: Column, choices: Choices): TypedColumn {
  const { name, cells } = column;
  const filled = cells.filter(Boolean);
  if (filled.length === 0) return asText(column);
  if (areTruths(filled)) {
    return { name, type: "boolean", values: cells.map((cell) => toBoolean(cell) ?? null) };
  }
  if (filled.some(isLocalDate)) {
    return asText(column, `The dates in ${name} stay text, so they do not sort by time.`);
  }
  const others = filled.filter((cell) => !isNumeral(cell));
  if (others.length > filled.length / 2) return asText(column);
  const odd = others.find((cell) => !NO_VALUE.test(cell))?.slice(0, 40);
  const why = `${name} stays text, because of ${odd ?? "numbers written in different ways"}.`;
  // Digits that are no number, as in 007, make a code.
  if (!odd || /^\+?[\d\s]+$/.test(odd)) return asText(column, why);
  const answers = [
    { label: `Read ${name} as numbers`, choices: withType(choices, name, "number") },
    { label: `${name} is text`, choices: withType(choices, name, "text") },
  ];
  return { ...asText(column), doubt: { question: `${why} It also holds numbers.`, answers } };
}

/** A cell that is not of the type is null, which is said for as long as there is one. */
function asChosen(column: Column, type: ColumnType, mark: Mark, choices: Choices): TypedColumn {
  if (type === "text") return asText(column);
  const { name, cells } = column;
  const read = cells.map((cell) => toValue(cell, type, mark));
  const lost = cells.filter((cell, row) => read[row] === undefined && !NO_VALUE.test(cell));
  const doubt = lost.length > 0 && {
    question: `${name} is null in ${counted(lost.length, "row")} where it is not of the chosen type, as with ${lost[0].slice(0, 40)}.`,
    answers: [{ label: `Read ${name} as text`, choices: withType(choices, name, "text") }],
  };
  return { name, type, values: read.map((value) => value ?? null), doubt: doubt || undefined };
}

function toValue(cell: string, type: ColumnType, mark: Mark): Value | undefined {
  if (type === "boolean") return toBoolean(cell);
  if (type === "dayFirst" || type === "monthFirst") return toIsoDate(cell, type === "dayFirst");
  const number = toNumber(withoutTrimmings(cell), mark);
  return type === "number" || Number.isSafeInteger(number) ? number : undefined;
}
