// Splits text into rows and cells.
import Papa from "papaparse";
import { SEPARATORS, type Choices } from "../choices.js";
import { TableError, type Doubt } from "../reading.js";
import { isNumeral } from "./numbers.js";

export const SAMPLE_ROWS = 50;

export const SEPARATOR_NAMES = new Map([
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
  ["|", "bars"],
  [" ", "spaces"],
  ["", "nothing"],
]);

/** Excel reads a first line such as `sep=;`. */
const HINT = /^(\n*)"?sep=(.)"?(?=\n)/i;
const SPLITTING = SEPARATORS.filter(Boolean);

export interface Row {
  /** The line on which it starts. */
  readonly number: number;
  readonly cells: readonly string[];
  /** How many cells there are, up to the last that is filled. */
  readonly extent: number;
}

/** The separator that the text names, or else the one that splits the most rows alike. */
export function likeliestSeparator(text: string): string {
  const named = HINT.exec(text)?.[2];
  if (named) return named;
  const scores = SPLITTING.map((separator) => {
    const widths = sampleOf(text, separator).map(({ length }) => length);
    const width = commonest(widths);
    return width > 1 ? widths.filter((each) => each === width).length + width / 1000 : 0;
  });
  const best = Math.max(...scores);
  if (best === 0) return ",";
  return scores[0] >= Math.floor(best) ? "\t" : SPLITTING[scores.indexOf(best)];
}

export function findSeparator(
  text: string,
  choices: Choices,
): { separator: string; doubt?: Doubt | undefined } {
  const given = choices.separator ?? HINT.exec(text)?.[2];
  if (given !== undefined) return { separator: given };
  const likeliest = likeliestSeparator(text);
  const between = (separator: string, other: string): ReturnType<typeof findSeparator> => ({
    separator,
    doubt: {
      question: `The cells could be separated by ${SEPARATOR_NAMES.get(separator)} or by ${SEPARATOR_NAMES.get(other)}. For now it is ${SEPARATOR_NAMES.get(separator)}.`,
      answers: [separator, other].map((each) => ({
        label: each ? `By ${SEPARATOR_NAMES.get(each)}` : "There is one column",
        choices: { ...choices, separator: each },
      })),
    },
  });

  const sample = sampleOf(text, likeliest);
  const split = sample.filter(({ length }) => length > 1);
  if (likeliest === "," && split.length > 0) {
    const hasOneName = sample[0].length === 1;
    const areNumbers = split.every((cells) => isNumeral(cells.join(",").trim()));
    if (areNumbers) return hasOneName ? { separator: "" } : between(",", "");
    if (hasOneName && split.every(({ length }) => length === 2)) return between(",", "");
  }
  if (split.length === 0 && isLinedUp(sample.flat())) return between("", " ");
  const rival = SPLITTING.find((other) => other !== likeliest && splitsEvenly(text, other));
  return rival ? between(likeliest, rival) : { separator: likeliest };
}

function splitsEvenly(text: string, separator: string): boolean {
  const [first = [], ...rest] = sampleOf(text, separator);
  return first.length > 1 && rest.every(({ length }) => length === first.length);
}

/** Whether each line has the same number of words, and a number is among them. */
function isLinedUp(lines: readonly string[]): boolean {
  const [first = [], ...rest] = lines.map((line) => line.trim().split(/ +/));
  const isEven = first.length > 1 && rest.every(({ length }) => length === first.length);
  return isEven && rest.flat().some(isNumeral) && !lines.some((line) => isNumeral(line.trim()));
}

/** People type `Ann, "Oslo, NO"`, though to a parser only a cell's first character opens a quote. */
export function withoutSpacesBeforeQuotes(text: string, separator: string): string {
  if (separator === " " || !text.includes(' "')) return text;
  const edge = `[\\n${separator.replace(/[\\\]]/, "\\$&")}]`;
  const quotedCell = new RegExp(`(^|${edge}) *("[^"]*(?:""[^"]*)*")(?= *(?:${edge}|$))`, "g");
  return text.replace(quotedCell, "$1$2");
}

function sampleOf(text: string, delimiter: string): string[][] {
  const options = { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: "greedy" } as const;
  return Papa.parse<string[]>(text, options).data;
}

/** Without the empty ones. */
export function parseRows(text: string, separator: string): Row[] {
  // Given none, Papa would guess one. No text that gets here holds a NUL.
  const options = { delimiter: separator || "\0", newline: "\n" } as const;
  const { data, errors } = Papa.parse<string[]>(text.replace(HINT, "$1"), options);
  let line = 1;
  const rows = data.map((raw): Row => {
    const number = line++;
    for (const cell of raw) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    // Columns that are lined up with spaces have several between them.
    const cells = (separator === " " ? raw.filter(Boolean) : raw).map((cell) => cell.trim());
    return { number, cells, extent: cells.findLastIndex(Boolean) + 1 };
  });
  if (errors.length > 0) {
    throw new TableError(
      `Row ${rows[errors[0].row ?? 0].number} of the data has a stray quote`,
      'A cell that starts with " must end with one, and any " inside it must be doubled.',
    );
  }
  return rows.filter(({ extent }) => extent > 0);
}

/** How many cells most of the first rows have. */
export function widthOf(rows: readonly Row[]): number {
  return commonest(rows.slice(0, SAMPLE_ROWS).map(({ extent }) => extent));
}

export function countFilled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Of two that are equally common, the larger. */
function commonest(numbers: readonly number[]): number {
  const countOf = (number: number): number => numbers.filter((each) => each === number).length;
  return numbers.toSorted((a, b) => countOf(b) - countOf(a) || b - a)[0] ?? 0;
}
