import { literal } from "../numbers/custom-format.js";
import { dateTokens, MONTHS } from "./date-patterns.js";
import { DateTimeOffset } from "./date-time-offset.js";
import { DayOfWeek } from "./day-of-week.js";

/**
 * A `DateTime` as .NET writes it under the invariant culture. Null is empty text.
 *
 * @example
 * formatDate(dateTime(2024, 3, 5)); // => "03/05/2024 00:00:00"
 * formatDate(dateTime(2024, 3, 5), "ddd d MMM yyyy"); // => "Tue 5 Mar 2024"
 */
export function formatDate(date: Date | null | undefined, format?: string | null): string {
  if (date == null) return "";
  // The formats that say GMT or Z show the instant, whatever its offset.
  const hasOffset = date instanceof DateTimeOffset && !/^[rRu]$/.test(format ?? "");
  const [clock, zone] = hasOffset ? [date.clock, zoneOf(date)] : [date, undefined];
  return dateTokens(format || (hasOffset ? "MM/dd/yyyy HH:mm:ss zzz" : "G"))
    .map((token) => formatToken(clock, token, zone))
    .join("");
}

/** `+05:30`. */
function zoneOf({ offset }: DateTimeOffset): string {
  return (offset.totalMinutes < 0 ? "-" : "+") + offset.toString("hh\\:mm");
}

function formatToken(date: Date, token: string, zone: string | undefined): string {
  const { length } = token;
  const digits = (value: number, width = Math.min(length, 2)): string =>
    String(value).padStart(width, "0");
  const name = (whole: string): string => (length === 3 ? whole.slice(0, 3) : whole);
  const fraction = digits(date.getUTCMilliseconds(), 3).padEnd(7, "0");
  switch (token[0]) {
    case "y":
      return digits(date.getUTCFullYear() % (length > 2 ? Infinity : 100), length);
    case "M":
      return length > 2 ? name(MONTHS[date.getUTCMonth()]) : digits(date.getUTCMonth() + 1);
    case "d":
      return length > 2 ? name(DayOfWeek[date.getUTCDay()]) : digits(date.getUTCDate());
    case "H":
      return digits(date.getUTCHours());
    case "h":
      return digits(date.getUTCHours() % 12 || 12);
    case "m":
      return digits(date.getUTCMinutes());
    case "s":
      return digits(date.getUTCSeconds());
    case "f":
      return fraction.slice(0, length);
    case "F":
      return fraction.slice(0, length).replace(/0+$/, "");
    case ".":
      return length > 1 ? `.${fraction}`.slice(0, length).replace(/\.?0+$/, "") : token;
    case "t":
      return (date.getUTCHours() < 12 ? "AM" : "PM").slice(0, length);
    case "g":
      return "A.D.";
    case "z": {
      const whole = zone ?? "+00:00";
      return length > 2 ? whole : whole[0] + digits(Number(whole.slice(1, 3)));
    }
    case "K":
      return zone ?? "";
    default:
      return literal(token);
  }
}
