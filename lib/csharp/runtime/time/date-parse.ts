import { ArgumentNullError, ArgumentOutOfRangeError } from "../../../errors.js";
import { FormatError } from "../errors.js";
import { literal } from "../numbers/custom-format.js";
import { escapePattern } from "../text/strings.js";
import { dateTokens, MONTHS } from "./date-patterns.js";
import { dateTime, localNow } from "./dates.js";
import { DayOfWeek } from "./day-of-week.js";

/** The parts of a date as they were written, under the letters of a format. */
type Fields = Partial<
  Record<"y" | "M" | "d" | "weekday" | "H" | "m" | "s" | "f" | "t" | "z", string>
>;

type Formats = string | readonly string[];

const ZONE = "Z|GMT|[+-]\\d\\d?(?::?\\d\\d)?";
const TIME = new RegExp(
  "(?:^|T|\\s)(?<H>\\d\\d?)(?=:|\\s*[AP]M)(?::(?<m>\\d\\d?)(?::(?<s>\\d\\d?)(?:[.,](?<f>\\d+))?)?)?" +
    `\\s*(?<t>[AP]M)?\\s*(?<z>${ZONE})?$`,
  "i",
);
const WEEKDAY = /^(?:sun|mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?)(?:day)?$/i;

/**
 * `DateTime.Parse`, or with formats `ParseExact`, under the invariant culture. Text with no offset
 * keeps its clock time on every machine, and text with one is moved to UTC.
 *
 * @example
 * parseDate("3/5/2024 2:30 PM").toISOString(); // => "2024-03-05T14:30:00.000Z"
 */
export function parseDate(text: string | null | undefined, formats?: Formats): Date {
  if (text == null) throw new ArgumentNullError("s");
  const date = tryParseDate(text, formats);
  if (!date) throw new FormatError(`String '${text}' was not recognized as a valid DateTime.`);
  return date;
}

/** As `parseDate`, but gives `undefined` where that throws. */
export function tryParseDate(text: string | null | undefined, formats?: Formats): Date | undefined {
  if (!text?.trim()) return undefined;
  if (formats === undefined) return toDate(readAnyFormat(text.trim()));
  return [formats]
    .flat()
    .map((format) => toDate(exactPattern(format).exec(text)?.groups))
    .find(Boolean);
}

function readAnyFormat(text: string): Fields | undefined {
  const time = TIME.exec(text);
  const words = text.slice(0, time?.index).match(/[^\s,./-]+/g) ?? [];
  const weekday = words.find((word) => WEEKDAY.test(word));
  const date = readDateWords(words.filter((word) => word !== weekday));
  return date && { ...date, ...time?.groups, weekday };
}

/** The month comes before the day, and the year last, unless a name or four digits say otherwise. */
function readDateWords(words: readonly string[]): Fields | undefined {
  if (words.length === 0) return {};
  const name = words.find((word) => monthOfName(word) > 0);
  const year = words.find((word) => /^\d{3,4}$/.test(word));
  const rest = words.filter((word) => word !== name && word !== year);
  if (words.length < 2 || words.length > 3 || !rest.every((word) => /^\d\d?$/.test(word))) {
    return undefined;
  }
  const month = name ?? rest.shift();
  return { M: month, d: rest[0], y: year ?? rest[1] };
}

function exactPattern(format: string): RegExp {
  const seen = new Set<string>();
  const field = (name: keyof Fields, pattern: string): string => {
    const group = seen.has(name) ? `(?:${pattern})` : `(?<${name}>${pattern})`;
    seen.add(name);
    return group;
  };
  const parts = dateTokens(format).map((token) => {
    const [letter] = token;
    const { length } = token;
    const digits = length === 1 ? "\\d\\d?" : "\\d\\d";
    const name = length === 3 ? "[a-z]{3}" : "(?:may|[a-z]{4,9})";
    if (letter === "y") return field("y", length > 2 ? `\\d{${length}}` : digits);
    if (letter === "M") return field("M", length > 2 ? name : digits);
    if (letter === "d") return length > 2 ? field("weekday", name) : field("d", digits);
    if (letter === "h") return field("H", `(?!1[3-9]|2\\d)${digits}`);
    if (letter === "H" || letter === "m" || letter === "s") return field(letter, digits);
    if (letter === "f") return field("f", `\\d{${length}}`);
    if (token.endsWith("F")) return `(?:\\.?${field("f", "\\d{1,7}")})?`;
    if (letter === "t") return field("t", length > 1 ? "[AP]M" : "[AP]");
    if (letter === "z" || letter === "K") return field("z", ZONE) + (letter === "K" ? "?" : "");
    return escapePattern(literal(token));
  });
  return new RegExp(`^${parts.join("")}$`, "i");
}

function toDate(fields: Fields | undefined): Date | undefined {
  if (!fields) return undefined;
  const { H = "0", m = "0", s = "0", f = "", t, z = "", weekday } = fields;
  const isMorning = t?.[0].toUpperCase() === "A";
  if (isMorning && Number(H) > 12) return undefined;
  const hour = t ? (Number(H) % 12) + (isMorning ? 0 : 12) : Number(H);
  const millisecond = Number(f.padEnd(3, "0").slice(0, 3));
  try {
    const date = dateTime(...calendarDay(fields), hour, Number(m), Number(s), millisecond);
    if (weekday && !isNameFor(weekday, DayOfWeek[date.getUTCDay()])) return undefined;
    return new Date(date.getTime() - offsetMinutes(z) * 60_000);
  } catch (error) {
    if (error instanceof ArgumentOutOfRangeError) return undefined;
    throw error;
  }
}

/** A time alone is today's. A missing year is this one, and two digits are from 1950 to 2049. */
function calendarDay({ y, M, d }: Fields): [year: number, month: number, day: number] {
  const now = localNow();
  if (!y && !M && !d) return [now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate()];
  const century = !y || y.length > 2 ? 0 : Number(y) < 50 ? 2000 : 1900;
  const month = M ? monthOfName(M) || Number(M) : 1;
  return [y ? century + Number(y) : now.getUTCFullYear(), month, Number(d ?? 1)];
}

export function offsetMinutes(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d??):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** From 1, or 0 for a word that names no month. */
function monthOfName(word: string): number {
  return MONTHS.findIndex((month) => isNameFor(word, month)) + 1;
}

function isNameFor(word: string, name: string): boolean {
  return [name, name.slice(0, 3)].some((form) => form.toLowerCase() === word.toLowerCase());
}
