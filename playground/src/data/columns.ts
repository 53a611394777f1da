// Gives each column of a CSV one type. A column stays text unless every cell in it agrees.

export interface Column {
  readonly name: string;
  readonly cells: readonly string[];
}

type Value = string | number | boolean | null;
/** The character before a number's fraction. */
type Mark = "." | ",";
type Typed = { values: Value[]; note?: string | undefined };

const NUMERALS: Record<Mark, RegExp> = {
  // A leading zero marks a code, such as a postcode.
  ".": /^(?=\.?\d)(0|[1-9]\d*|[1-9]\d{0,2}([,'’\s]\d{2,3})*[,'’\s]\d{3})?(\.\d+)?(e[+-]?\d+)?$/i,
  ",": /^(0|[1-9]\d*|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};
const UNIT = /\s?[\p{Sc}%]\s?/u;
const NO_VALUE = /^(|-|–|—|null|none|nan|n\/?a|#n\/a|\\N)$/i;
const LOCAL_DATE =
  /^(\d{1,2}[./-]\d{1,2}[./-]\d{2,4}|\d{1,2}[ -]\p{L}{3,}[ -]\d{2,4}|\p{L}{3,} \d{1,2}, \d{4})\b/u;

export function isNumeral(cell: string): boolean {
  return toNumber(cell, ".") !== undefined || toNumber(cell, ",") !== undefined;
}

export function typeColumns(
  columns: readonly Column[],
  delimiter: string,
): { values: Value[][]; notes: string[] } {
  const marks = columns.map(({ cells }) => marksThatFit(cells));
  // 1,234 may be read either way, unless another column, or the separator, shows which is meant.
  const shown = new Set(marks.filter(({ length }) => length === 1).flat());
  if (shown.size === 0 && delimiter === ",") shown.add(".");
  const usual = shown.size === 1 ? [...shown] : undefined;

  const typed = columns.map((column, index): Typed => {
    const isInDoubt = marks[index].length === 2 && column.cells.some((cell) => /[.,]/.test(cell));
    if (isInDoubt && !usual) return inDoubt(column);
    const [mark] = isInDoubt ? usual! : marks[index];
    return mark ? asNumbers(column, mark) : asOther(column);
  });
  const numeric = columns.filter((_, index) =>
    typed[index].values.some((value) => typeof value === "number"),
  );
  const notes = [
    numeric.length > 0 && `Numbers: ${numeric.map(({ name }) => name).join(", ")}.`,
    ...typed.map(({ note }) => note),
  ];
  return {
    values: typed.map(({ values }) => values),
    notes: notes.filter((note) => typeof note === "string"),
  };
}

function marksThatFit(cells: readonly string[]): Mark[] {
  const filled = cells.filter((cell) => !NO_VALUE.test(cell));
  const units = new Set(filled.map(unitOf));
  if (units.size !== 1) return [];
  return ([".", ","] as const).filter((mark) =>
    filled.every((cell) => toNumber(cell, mark) !== undefined),
  );
}

function unitOf(cell: string): string {
  return UNIT.exec(cell)?.[0].trim() ?? "";
}

/** Nothing, if it is no number or a number would lose its digits. */
function toNumber(cell: string, mark: Mark): number | undefined {
  const signed = cell
    .replace(UNIT, "")
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^−/, "-")
    .replace(/^(\d.*)-$/, "-$1");
  const numeral = signed.replace(/^[+-]/, "");
  // A plus sign on a long number makes it a telephone's.
  if (!NUMERALS[mark].test(numeral) || /^\+[\d\s]{7,}$/.test(signed)) return undefined;
  const digits = numeral.replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "").replace(",", ".");
  const number = Number(digits);
  if (!Number.isFinite(number) || (/^\d+$/.test(digits) && !Number.isSafeInteger(number)))
    return undefined;
  return signed.startsWith("-") ? 0 - number : number;
}

function asNumbers({ name, cells }: Column, mark: Mark): Typed {
  const values = cells.map((cell) => toNumber(cell, mark) ?? null);
  const blank = cells.find((cell) => cell !== "" && NO_VALUE.test(cell));
  const index = cells.findIndex(
    (cell) => !NO_VALUE.test(cell) && Number(cell) !== toNumber(cell, mark),
  );
  const examples = [
    index >= 0 && `${cells[index]} is ${values[index]}`,
    blank && `${blank} is null`,
  ].filter(Boolean);
  return {
    values,
    note: examples.length > 0 ? `In ${name}, ${examples.join(" and ")}.` : undefined,
  };
}

function inDoubt({ name, cells }: Column): Typed {
  const example = cells.find((cell) => /[.,]/.test(cell))!;
  const readings = `${toNumber(example, ".")} or ${toNumber(example, ",")}`;
  const note = `${name} stays text, since ${example} could be ${readings}. Save it with no thousands separator, or with other than three decimals.`;
  return { values: cells.map((cell) => cell || null), note };
}

function asOther({ name, cells }: Column): Typed {
  const filled = cells.filter(Boolean);
  if (filled.every((cell) => /^(true|false)$/i.test(cell))) {
    return { values: cells.map((cell) => (cell ? cell.toLowerCase() === "true" : null)) };
  }
  const values = cells.map((cell) => cell || null);
  if (filled.some((cell) => LOCAL_DATE.test(cell))) {
    return { values, note: `The dates in ${name} stay text, so they do not sort by time.` };
  }
  const others = filled.filter((cell) => !isNumeral(cell));
  if (others.length > filled.length / 2) return { values };
  const reason = others.find((cell) => !NO_VALUE.test(cell)) ?? "numbers written in different ways";
  return { values, note: `${name} stays text, because of ${reason.slice(0, 40)}.` };
}
