// Numbers as spreadsheets show them and people type them.
import { MARKS, type Mark } from "../choices.js";

const NUMERALS: Record<Mark, RegExp> = {
  // A leading zero marks a code, such as a postcode.
  ".": /^(?=\.?\d)(0|[1-9]\d*|[1-9]\d{0,2}([,'’\s]\d{2,3})*[,'’\s]\d{3})?(\.\d+)?(e[+-]?\d+)?$/i,
  ",": /^(0|[1-9]\d*|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};

const CURRENCY_WORDS = `USD EUR GBP CHF JPY CNY INR CAD AUD NZD SEK NOK DKK ISK PLN CZK HUF RON BRL
  MXN ZAR KRW RUB UAH Euro [kK]r S?Fr Rs Rp RM zł Kč Ft lei TL руб грн лв 円 元`.split(/\s+/);
const UNIT = new RegExp(
  `\\s*(?:[A-Z]{0,2}\\p{Sc}|%|(?<!\\p{L})(?:${CURRENCY_WORDS.join("|")})(?!\\p{L})\\.?)\\s*`,
  "u",
);

/** Invisible, beside the amounts of a language that is written from right to left. */
const DIRECTION_MARKS = /[\u200E\u200F]/g;

/** The ways of writing that a number is missing. */
export const NO_VALUE = /^(|-|–|—|null|none|nan|n\/?a|#n\/a|\\N)$/i;

/** Its currency or percent sign, if it has one. */
export function unitOf(cell: string): string {
  return UNIT.exec(cell)?.[0].trim().replace(/\.$/, "") ?? "";
}

export function isNumeral(cell: string): boolean {
  return MARKS.some((mark) => toNumber(cell, mark) !== undefined);
}

/** Nothing, if it is no number or a number would lose its digits. */
export function toNumber(cell: string, mark: Mark): number | undefined {
  const bare = cell.replace(DIRECTION_MARKS, "").replace(UNIT, "");
  // Accounting formats show zero as a dash beside the currency.
  if (bare !== cell && /^[-–—]$/.test(bare)) return 0;
  const signed = bare
    .replace(/(?<=\d)[.,][-–]{1,2}$/, `${mark}0`)
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^[-−]\s?/, "-")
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

/** For a column that is known to hold numbers, in which 007, 7 kg and R 7 are all 7. */
export function withoutTrimmings(cell: string): string {
  return cell
    .replace(/(?<=\d)\s*[\p{L}°][\p{L}°²³/.]*$/u, "")
    .replace(/^(-?)\p{L}+(?:\s|(?=-))(?=-?\d)/u, "$1")
    .replace(/^([+-]?)0+(?=\d)/, "$1");
}

/** The marks with which all these cells are numbers. */
export function marksThatFit(cells: readonly string[]): Mark[] {
  return MARKS.filter((mark) => cells.every((cell) => toNumber(cell, mark) !== undefined));
}

/** Such as 1,234, which is a number with either mark, but not the same number. */
export function hasTwoReadings(cell: string): boolean {
  if (!/\d[.,]\d{3}/.test(cell)) return false;
  const [point, comma] = MARKS.map((mark) => toNumber(cell, mark));
  return point !== undefined && comma !== undefined && point !== comma;
}
