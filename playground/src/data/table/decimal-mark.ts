// Which mark a table's numbers have. 1,234 is a number with either, so it needs other evidence.
import type { Choices, Mark } from "../choices.js";
import type { Doubt } from "../reading.js";
import { hasTwoReadings, toNumber, unitOf } from "./numbers.js";

export interface Numerals {
  readonly name: string;
  /** Those that are filled. */
  readonly cells: readonly string[];
  /** The marks with which the column is one of numbers. */
  readonly marks: readonly Mark[];
}

/** A number with a point and one or two digits could be a day, a time or a version: 15.01. */
const proves = (cell: string): boolean =>
  /\d,\d|\.\d{3}/.test(cell) || (/\d\.\d/.test(cell) && unitOf(cell) !== "");

const USUAL_WITH = new Map<string, Mark>([
  [",", "."],
  [";", ","],
]);

/** The mark for columns that could have either. It is in doubt unless another column proves it. */
export function findMark(
  columns: readonly Numerals[],
  separator: string,
  choices: Choices,
): { mark: Mark | undefined; doubt?: Doubt | undefined } {
  if (choices.decimalMark) return { mark: choices.decimalMark };
  const telling = columns.filter(({ marks }) => marks.length === 1);
  const shown = new Set(telling.flatMap(({ marks }) => marks));
  const open = columns.find(({ marks, cells }) => marks.length === 2 && cells.some(hasTwoReadings));
  if (!open) return shown.size < 2 ? { mark: [...shown][0] } : mixed(telling, choices);
  if (shown.size === 1 && telling.some(({ cells }) => cells.some(proves))) {
    return { mark: [...shown][0] };
  }

  if (USUAL_WITH.has(separator)) shown.add(USUAL_WITH.get(separator)!);
  const mark = shown.size === 1 ? [...shown][0] : undefined;
  const cell = open.cells.find(hasTwoReadings)!;
  const [point, comma] = [toNumber(cell, "."), toNumber(cell, ",")];
  const meanwhile = mark ? `is read as ${toNumber(cell, mark)}` : "stays text";
  return {
    mark,
    doubt: {
      question: `In ${open.name}, ${cell} could be ${point} or ${comma}. For now it ${meanwhile}.`,
      answers: [
        { label: `It is ${point}`, choices: { ...choices, decimalMark: "." } },
        { label: `It is ${comma}`, choices: { ...choices, decimalMark: "," } },
      ],
    },
  };
}

function mixed(columns: readonly Numerals[], choices: Choices): ReturnType<typeof findMark> {
  const typed = new Map(choices.types);
  const [point, comma] = [".", ","].map((mark) =>
    columns.find(({ name, marks }) => marks[0] === mark && !typed.has(name)),
  );
  const doubt: Doubt | undefined = point &&
    comma && {
      question: `${point.name} has a decimal point, but ${comma.name} a decimal comma. For now both are numbers.`,
      answers: [
        { label: `${point.name} is text`, choices: { ...choices, decimalMark: "," } },
        { label: `${comma.name} is text`, choices: { ...choices, decimalMark: "." } },
        {
          label: "Both are numbers",
          choices: {
            ...choices,
            types: [...typed, [point.name, "number"], [comma.name, "number"]],
          },
        },
      ],
    };
  return { mark: undefined, doubt };
}
