import { outOfRange } from "../errors.js";
import { TimeSpan } from "./time-span.js";

// A `DateTime` is a `Date` that is read and written in UTC, so no time zone can move it.

const DAY = 86_400_000;

/**
 * C#'s `new DateTime(…)`: months count from 1, and a day that does not exist throws.
 *
 * @example
 * dateTime(2024, 2, 29, 13, 30).toISOString(); // => "2024-02-29T13:30:00.000Z"
 */
export function dateTime(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
  millisecond = 0,
): Date {
  const hasMonth = within(year, 1, 9999) && within(month, 1, 12);
  if (!hasMonth || !within(day, 1, daysInMonth(year, month))) {
    throw outOfRange("", "Year, Month, and Day parameters describe an un-representable DateTime.");
  }
  if (!within(hour, 0, 23) || !within(minute, 0, 59) || !within(second, 0, 59)) {
    throw outOfRange(
      "",
      "Hour, Minute, and Second parameters describe an un-representable DateTime.",
    );
  }
  if (!within(millisecond, 0, 999)) {
    throw outOfRange("millisecond", "Valid values are between 0 and 999, inclusive.");
  }
  // Date.UTC would read the years up to 99 as 1900 to 1999.
  const date = new Date(((hour * 60 + minute) * 60 + second) * 1000 + millisecond);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** `DateTime.Now`: a date whose UTC fields show the machine's clock. */
export function localNow(): Date {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
}

/** A `DateTime`'s `Date`: midnight on the same day. */
export function startOfDay(date: Date): Date {
  return new Date(Math.floor(date.getTime() / DAY) * DAY);
}

/** `TimeOnly.FromDateTime`: the same time on 1 January 1970. */
export function timeOnly(date: Date): Date {
  return new Date(date.getTime() - startOfDay(date).getTime());
}

/** A `DateTime`'s `DayOfYear`, from 1. */
export function dayOfYear(date: Date): number {
  return TimeSpan.between(dateTime(date.getUTCFullYear(), 1, 1), date).days + 1;
}

/** `DateTime.DaysInMonth`. */
export function daysInMonth(year: number, month: number): number {
  if (!within(month, 1, 12)) throw outOfRange("month", "Month must be between one and twelve.");
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return isLeapYear(year) ? 29 : 28;
}

/** `DateTime.IsLeapYear`. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** C#'s `date + span`, to the millisecond. */
export function addTime(date: Date, span: TimeSpan): Date {
  const sum = new Date(date.getTime() + Math.floor(span.totalMilliseconds));
  requireYear(sum.getUTCFullYear(), "value");
  return sum;
}

/** `AddDays`. */
export function addDays(date: Date, days: number): Date {
  // The fraction is added apart, as in .NET, so that the whole days cannot blur it.
  return addTime(date, TimeSpan.fromDays(Math.trunc(days)).add(TimeSpan.fromDays(days % 1)));
}

/** `AddMonths`, which stops at the end of a shorter month where a `Date` would run over. */
export function addMonths(date: Date, months: number): Date {
  const total = date.getUTCFullYear() * 12 + date.getUTCMonth() + months;
  const [year, month] = [Math.floor(total / 12), total % 12];
  requireYear(year, "months");
  const moved = new Date(date);
  moved.setUTCFullYear(year, month, Math.min(date.getUTCDate(), daysInMonth(year, month + 1)));
  return moved;
}

/** `AddYears`, which takes 29 February to the 28th. */
export function addYears(date: Date, years: number): Date {
  requireYear(date.getUTCFullYear() + years, "value");
  return addMonths(date, years * 12);
}

function within(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}

function requireYear(year: number, name: string): void {
  if (within(year, 1, 9999)) return;
  throw outOfRange(name, "The added or subtracted value results in an un-representable DateTime.");
}
