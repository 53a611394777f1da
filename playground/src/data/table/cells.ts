// Truth values and dates. Each function gives nothing for a cell that is not one.

/** As spreadsheets write them, in their own language. */
const TRUTHS = `true/false wahr/falsch vrai/faux verdadero/falso verdadeiro/falso vero/falso
  waar/onwaar sant/falskt sann/usann sand/falsk tosi/epätosi prawda/fałsz pravda/nepravda
  igaz/hamis истина/ложь`
  .split(/\s+/)
  .map((pair) => pair.split("/"));
const ANSWERS = "yes/no y/n 1/0 ja/nein ja/nej ja/nei ja/nee oui/non sí/no sim/não"
  .split(" ")
  .map((pair) => pair.split("/"));

const LOCAL_DATE =
  /^(\d{1,2}[./-]\d{1,2}[./-]\d{2,4}|\d{1,2}[ -]\p{L}{3,}[ -]\d{2,4}|\p{L}{3,} \d{1,2}, \d{4})\b/u;
const NUMERIC_DATE =
  /^(\d{1,2})[./-] ?(\d{1,2})[./-] ?(\d{4}|\d{2})(?:,? (\d{1,2})(:\d\d(?::\d\d)?) ?([ap]m)?)?$/i;

/** Whether all are a spreadsheet's words for true and false, in one language. */
export function areTruths(cells: readonly string[]): boolean {
  return TRUTHS.some((pair) => cells.every((cell) => pair.includes(cell.toLowerCase())));
}

export function toBoolean(cell: string): boolean | undefined {
  const word = cell.toLowerCase();
  const has = (pair: string[]): boolean => pair.includes(word);
  const pair = TRUTHS.find(has) ?? ANSWERS.find(has);
  return pair && pair[0] === word;
}

export function isLocalDate(cell: string): boolean {
  return LOCAL_DATE.test(cell);
}

/** As text that sorts by time: 2024-01-15 08:30. A year of two digits is from 1930 to 2029. */
export function toIsoDate(cell: string, isDayFirst: boolean): string | undefined {
  if (/^\d{4}-\d\d-\d\d/.test(cell)) return cell;
  const [, first, second, digits, hour, minutes, half] = NUMERIC_DATE.exec(cell) ?? [];
  if (!first) return undefined;
  const [day, month] = isDayFirst ? [+first, +second] : [+second, +first];
  const year = digits.length === 4 ? +digits : 1930 + ((+digits + 70) % 100);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCDate() !== day || date.getUTCMonth() !== month - 1) return undefined;
  const text = date.toISOString().slice(0, 10);
  if (!hour) return text;
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  return `${text} ${String(hours).padStart(2, "0")}${minutes}`;
}
