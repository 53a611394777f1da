// Version 1 of links and saved edits held no choices. The code in them was written for the reading
// of that time, so where today's would differ, they get the choices that give the same values.
import type { Choices, ColumnType, Mark } from "./choices.js";
import { plainText, readData } from "./read.js";
import { DataError } from "./reading.js";
import type { Column } from "./table/columns.js";
import { columnsOf } from "./table/delimited.js";
import { isNumeral, marksThatFit, NO_VALUE, unitOf } from "./table/numbers.js";
import { likeliestSeparator, parseRows, widthOf } from "./table/rows.js";

export function choicesOfVersion1(text: string): Choices {
  const plain = plainText(text);
  const wasTable = !/^\s*([[{]|\/[/*]|$)/.test(plain);
  const choices = wasTable ? unlessRefused(() => choicesMade(plain)) : undefined;
  if (!choices) return {};
  const [then, now] = [choices, {}].map((each) =>
    unlessRefused(() => JSON.stringify(readData(text, each).value)),
  );
  return then === undefined || then === now ? {} : { ...choices, isInherited: true };
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

function choicesMade(text: string): Choices {
  const separator = likeliestSeparator(text);
  const all = parseRows(text, separator);
  const width = widthOf(all);
  const start = all.findIndex(({ extent }) => extent > width / 2);
  const rows = all.slice(start);
  const hasNames = rows[0]?.cells.some((cell) => cell !== "" && !wasNumeral(cell));
  const header = rows.slice(0, hasNames ? 1 : 0);
  const columns = columnsOf({ header, body: rows.slice(header.length) });

  const marks = columns.map(marksOf);
  const shown = new Set(marks.filter(({ length }) => length === 1).flat());
  if (shown.size === 0 && separator === ",") shown.add(".");
  const decimalMark = shown.size === 1 ? [...shown][0] : undefined;
  return {
    separator,
    decimalMark,
    hasStrictQuotes: true,
    header: header.map(({ number }) => number),
    leftOut: hasNames ? [] : all.slice(0, start).map(({ number }) => number),
    types: columns.map((column, at) => [column.name, typeOf(column, marks[at], decimalMark)]),
  };
}

/** It knew no currency in letters, no dash for zero or for no cents, and no gap after a minus. */
function wasNumeral(cell: string): boolean {
  return (
    isNumeral(cell) &&
    /\d/.test(cell) &&
    !/\p{L}/u.test(unitOf(cell)) &&
    !/[.,][-–]|^[-−]\s\d|[\u200E\u200F]/.test(cell)
  );
}

function marksOf({ cells }: Column): Mark[] {
  const filled = cells.filter((cell) => !NO_VALUE.test(cell));
  const wereNumbers = filled.every(wasNumeral) && new Set(filled.map(unitOf)).size === 1;
  return wereNumbers ? marksThatFit(filled) : [];
}

function typeOf({ cells }: Column, marks: readonly Mark[], usual: Mark | undefined): ColumnType {
  if (marks.length === 0) {
    return cells.every((cell) => /^(true|false|)$/i.test(cell)) ? "boolean" : "text";
  }
  if (cells.every((cell) => !/[.,e]/i.test(cell) || NO_VALUE.test(cell))) return "integer";
  const wasInDoubt = marks.length === 2 && !usual && cells.some((cell) => /[.,]/.test(cell));
  return wasInDoubt ? "text" : "number";
}
