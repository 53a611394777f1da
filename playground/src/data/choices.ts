// How someone has asked for a table to be read. What is left unsaid is worked out from the text.
// Choices go into links and saved edits, so this is a stored format: it may only gain members.
import * as v from "valibot";

/** The empty one means that there is a single column. */
export const SEPARATORS = ["\t", ";", "|", ",", ""] as const;
/** The character before a number's fraction. */
export const MARKS = [".", ","] as const;
export const TYPES = ["text", "integer", "number", "boolean", "dayFirst", "monthFirst"] as const;

/** A row goes by the number of the line on which it starts. */
const rows = v.optional(v.array(v.pipe(v.number(), v.integer(), v.minValue(1))));

export const CHOICES = v.object({
  separator: v.optional(v.pipe(v.string(), v.maxLength(1))),
  decimalMark: v.optional(v.picklist(MARKS)),
  /** The rows that hold the columns' names. It is empty if there are no names. */
  header: rows,
  leftOut: rows,
  /** Rows that look like totals or notes, but are data. */
  kept: rows,
  /** By the column's name. */
  types: v.optional(v.array(v.tuple([v.string(), v.picklist(TYPES)]))),
  /** Whether a quote that follows a space is part of its cell's text, as it was in version 1. */
  hasStrictQuotes: v.optional(v.boolean()),
  /** Set while the other choices are those that version 1 made, and nobody has confirmed them. */
  isInherited: v.optional(v.boolean()),
});

export type Choices = v.InferOutput<typeof CHOICES>;
export type Mark = (typeof MARKS)[number];
export type ColumnType = (typeof TYPES)[number];

/** The Data pane's text, and how to read it. */
export interface Data {
  readonly text: string;
  readonly choices: Choices;
}

export function withType(choices: Choices, name: string, type: ColumnType | undefined): Choices {
  const others = (choices.types ?? []).filter(([column]) => column !== name);
  return { ...choices, types: type ? [...others, [name, type]] : others };
}

export function leavingOut(choices: Choices, numbers: readonly number[]): Choices {
  return { ...choices, leftOut: [...new Set([...(choices.leftOut ?? []), ...numbers])] };
}

/**
 * The choices after an edit of the text. Those about rows follow their rows, and go when the rows
 * go. A text with neither its first nor its last line left is other data, and has no choices.
 */
export function carriedOver({ text, choices }: Data, edited: string): Choices {
  if (Object.keys(choices).length === 0) return choices;
  const [before, after] = [text, edited].map((each) => each.trimEnd().split("\n"));
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (head + tail === 0) return {};

  const shift = after.length - before.length;
  const isOneLineEdited = shift === 0 && head + tail === shorter - 1;
  const moved = (numbers: number[] | undefined): number[] | undefined =>
    numbers?.flatMap((number) => {
      if (number <= head || isOneLineEdited) return number;
      return number > before.length - tail ? number + shift : [];
    });
  const header = moved(choices.header);
  return {
    ...choices,
    header: header?.length === choices.header?.length ? header : undefined,
    leftOut: moved(choices.leftOut),
    kept: moved(choices.kept),
  };
}
