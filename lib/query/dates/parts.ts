// Reads the parts of the dates that rows hold.
import { pathReader, readField } from "../../paths/read.js";
import type { Segments } from "../../paths/segments.js";
import { isDate, isObject } from "../../values.js";
import type { DatePart } from "../model/date-part.js";
import { parseTime, wholeMilliseconds } from "../model/time-text.js";
import { standIn } from "../model/value-classes.js";
import { clockOf } from "./zones.js";

type Reader = (value: unknown) => unknown;

const PARTS = {
  year: (wall: Date) => wall.getUTCFullYear(),
  quarter: (wall: Date) => quarterOf(wall.getUTCMonth() + 1),
  month: (wall: Date) => wall.getUTCMonth() + 1,
  day: (wall: Date) => wall.getUTCDate(),
  hour: (wall: Date) => wall.getUTCHours(),
};

/**
 * Reads a path that ends in a part's name. Where no date comes before that, `readPlainly` does.
 * `check` is shown each value that could be a date.
 */
export function partReader(
  path: Segments,
  part: DatePart,
  readPlainly: Reader,
  check?: (owner: unknown) => void,
): Reader {
  const readOwner = pathReader(path.slice(0, -1));
  const partOf = partTaker(part);
  return (row) => {
    const held = readOwner(row);
    if (isDate(held)) return partOf(held);
    // Many rows have a `year` or a `day` of their own.
    if (!part.isDeclared && isObject(held) && held.constructor === Object) return readPlainly(row);
    const owners = ownersIn(held);
    if (check) owners.forEach(check);
    const parts = owners.map(partOf);
    if (parts.every((value) => value === undefined)) return readPlainly(row);
    if (owners[0] === held) return parts[0];
    return parts.map((value, index) => value ?? readField(owners[index], part.name));
  };
}

/** The values that a path has led to: a list's elements, or else the one. */
export function ownersIn(held: unknown): readonly unknown[] {
  if (Array.isArray(held)) return held;
  return held instanceof Set ? [...held] : [held];
}

/** Gives the part of a value, or `undefined` if that is no date. */
export function partTaker({ name, timeZone, isDeclared }: DatePart): Reader {
  const clock = clockOf(timeZone);
  const partAt = (time: number): number => PARTS[name](clock(time));
  const followsRules = timeZone !== undefined || isDeclared;
  return (held) => {
    if (isDate(held)) return partAt(held.getTime());
    if (!isObject(held)) {
      const time = isDeclared ? declaredTime(held) : undefined;
      return time === undefined ? undefined : partAt(time);
    }
    const meaning = standIn(held);
    if (meaning === undefined || typeof meaning === "number") return undefined;
    if (isDate(meaning)) return partAt(meaning.getTime());
    // Temporal's and Luxon's values have parts of their own, on a clock of their own.
    const keepsOwn = meaning.kind === "instant" ? !followsRules : meaning.kind === "textual";
    if (keepsOwn && typeof held.month === "number") {
      return name === "quarter" ? quarterOf(held.month) : readField(held, name);
    }
    return meaning.kind === "instant" ? partAt(wholeMilliseconds(meaning.nanoseconds)) : undefined;
  };
}

/** The time of a count or of ISO text, which the rule `types` calls a date. */
function declaredTime(held: unknown): number | undefined {
  if (typeof held === "number" || typeof held === "bigint") return Number(held);
  const nanoseconds = typeof held === "string" ? parseTime(held) : undefined;
  return nanoseconds === undefined ? undefined : wholeMilliseconds(nanoseconds);
}

function quarterOf(month: number): number {
  return Math.ceil(month / 3);
}
