// Reads a value: text, a number, a date and so on.
import { quote } from "../../paths/segments.js";
import { plainDecimal } from "../../query/model/decimal-text.js";
import { LIMITS } from "../../query/model/limits.js";
import { parseTime } from "../../query/model/time-text.js";
import { fault, unsupported, type Place } from "../request/place.js";
import type { Scanner } from "./scanner.js";
import type { Literal } from "./tree.js";

/** A pattern that no name, number or path goes on from. */
const whole = (source: string, flags = "i"): RegExp =>
  new RegExp(String.raw`(?:${source})(?![\p{L}\p{M}\p{N}_./:'-])`, `${flags}uy`);

const DAY = String.raw`-?\d{4,}-\d\d-\d\d`;
const CLOCK = String.raw`((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-6]\d)(?:\.(\d{1,12}))?)?`;

type Form = readonly [RegExp, (match: RegExpExecArray, at: Place) => Literal];

const FORMS: readonly Form[] = [
  [
    /'([^']*(?:''[^']*)*)'(?!')/y,
    ([, text]) => ({ type: "string", text: text.replaceAll("''", "'") }),
  ],
  [whole("null", ""), () => ({ type: "null" })],
  [whole("true|false"), ([word]) => ({ type: "boolean", value: word.toLowerCase() === "true" })],
  [
    whole("NaN|-?INF", ""),
    ([word]) => ({ type: "nonFinite", value: Number(word.replace("INF", "Infinity")) }),
  ],
  [
    whole(String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`),
    ([text]) => ({ type: "guid", text: text.toLowerCase() }),
  ],
  // A plus that the client did not encode arrives as a space.
  [whole(String.raw`(${DAY})T${CLOCK}(Z|[-+ ]\d\d:\d\d)`), toDateTime],
  [new RegExp(`${DAY}T`, "iy"), refuseDateTime],
  [whole(DAY), ([text], at) => ({ type: "date", text: requireTime(text, at) })],
  [whole(CLOCK), ([, ...clock]) => ({ type: "timeOfDay", text: toClock(clock) })],
  // DevExtreme ends a number with the letter of its type, as version 3 did.
  [whole(String.raw`([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)[lmdf]?`), toNumber],
  [/(duration|binary|geography|geometry|datetime|datetimeoffset|guid|time)'/iy, refusePrefixed],
  [/[\p{L}_][\p{L}\p{N}_]*\.[\p{L}\p{N}_.]+'([^']*)'/uy, toEnum],
];

export function parseLiteral(scanner: Scanner): Literal | undefined {
  const at = scanner.place;
  for (const [pattern, toLiteral] of FORMS) {
    const match = scanner.match(pattern);
    if (match) return toLiteral(match, at);
  }
  if (scanner.sees("'")) throw fault(at, "The text has no closing quote.");
  return undefined;
}

/** Inside square brackets, text is written as in JSON. */
export function parseJsonText(scanner: Scanner): Literal | undefined {
  const at = scanner.place;
  const match = scanner.match(/"[^"\\]*(?:\\.[^"\\]*)*"/y);
  try {
    return match && { type: "string", text: JSON.parse(match[0]) as string };
  } catch {
    throw fault(at, "The text is not valid JSON.");
  }
}

function toNumber([, written]: RegExpExecArray, at: Place): Literal {
  const text = plainDecimal(written);
  if (text !== undefined) return { type: "number", text };
  throw fault(at, `A number is limited to ${LIMITS["digits in a decimal"]} digits.`);
}

function toDateTime([, day, minute, second, fraction, zone]: RegExpExecArray, at: Place): Literal {
  const text = `${day}T${toClock([minute, second, fraction])}${zone.replace(" ", "+").toUpperCase()}`;
  return { type: "dateTime", text: requireTime(text, at) };
}

function toClock([minute, second = "00", fraction = ""]: readonly string[]): string {
  const digits = fraction.replace(/0+$/, "");
  return `${minute}:${second}${digits && `.${digits}`}`;
}

function requireTime(text: string, at: Place): string {
  if (parseTime(text) !== undefined) return text;
  const hint = "It has to exist, with a year of four digits and nothing finer than a nanosecond.";
  throw unsupported(at, `The date ${quote(text)}`, hint);
}

function toEnum([, member]: RegExpExecArray, at: Place): Literal {
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(member)) return { type: "enum", text: member };
  throw unsupported(at, `The enum value ${quote(member)}`, "Give one member, by its name.");
}

function refuseDateTime(_: RegExpExecArray, at: Place): never {
  throw fault(at, "Expected a time with its zone, such as 2020-01-31T12:00:00Z.");
}

function refusePrefixed([, prefix]: RegExpExecArray, at: Place): never {
  const isOld = /time|guid/i.test(prefix);
  const hint = isOld ? "Version 4 writes it with no prefix and no quotes." : undefined;
  throw unsupported(at, `A ${prefix.toLowerCase()} literal`, hint);
}
