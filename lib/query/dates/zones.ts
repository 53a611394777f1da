// The clocks of named time zones, by way of Intl.
import { requireString } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";

/** A Date whose UTC fields are what a zone's clock shows at `time`. */
export type Clock = (time: number) => Date;

const DAY = 86_400_000;

/** PostgreSQL takes "CET" to have no summer time, and "+05:30" to lie west of Greenwich. */
const AREA_AND_CITY = /^[a-z]+(?:\/[\w+-]+)+$/i;

const formats = new Map<string, Intl.DateTimeFormat>();

export function readTimeZone(given: unknown): string {
  const name = requireString(given, "timeZone");
  try {
    if (formatOf(name).resolvedOptions().timeZone === "UTC") return "UTC";
    if (AREA_AND_CITY.test(name)) return name;
  } catch {
    // Intl does not know it.
  }
  const hint = 'Expected "UTC", or a name such as "Europe/Oslo".';
  throw new ArgumentError(`Unknown time zone ${quote(name)}.`, "timeZone", hint);
}

export function isUtc(timeZone: string | undefined): timeZone is "UTC" | undefined {
  return timeZone === undefined || timeZone === "UTC";
}

export function clockOf(timeZone: string | undefined): Clock {
  if (isUtc(timeZone)) return (time) => new Date(time);
  // Intl is slow, so it is asked once a day, and again only on a day when the clock changes.
  const offsets = new Map<number, number>();
  const offsetOnDay = (day: number): number => {
    if (!offsets.has(day)) offsets.set(day, offsetAt(day * DAY, timeZone));
    return offsets.get(day)!;
  };
  return (time) => {
    const day = Math.floor(time / DAY);
    const isSteady = offsetOnDay(day) === offsetOnDay(day + 1);
    return new Date(time + (isSteady ? offsetOnDay(day) : offsetAt(time, timeZone)));
  };
}

/** The first time at which a clock shows `year`. */
export function startOfYear(year: number, clock: Clock): number {
  const inUtc = new Date(0).setUTCFullYear(year);
  let [before, within] = [inUtc - DAY, inUtc + DAY];
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    if (clock(middle).getUTCFullYear() < year) before = middle;
    else within = middle;
  }
  return within;
}

function offsetAt(time: number, timeZone: string): number {
  if (Number.isNaN(new Date(time).getTime())) return 0;
  const written = /GMT([+−-])([\d:]+)/.exec(formatOf(timeZone).format(time));
  if (!written) return 0;
  const [hours, minutes = 0, seconds = 0] = written[2].split(":").map(Number);
  return (written[1] === "+" ? 1000 : -1000) * (hours * 3600 + minutes * 60 + seconds);
}

function formatOf(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  formats.set(key, format);
  return format;
}
