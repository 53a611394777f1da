// What times share on both databases. A Date has whole milliseconds, so it stands for a range.
import type { Segments } from "../../paths/segments.js";
import type { DatePart } from "../../query/model/date-part.js";
import { wholeMilliseconds } from "../../query/model/time-text.js";
import { isDate } from "../../values.js";
import { and, or, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { LEAST_MILLISECONDS } from "../schema/storage.js";
import { computed, Operand, type OrderOperator } from "./operand.js";
import { YearOperand } from "./year.js";

export const DAY = 86_400_000;

/** A way to count time: `(count - zero) * unit` is in milliseconds from 1970. */
export interface Count {
  readonly zero: number;
  readonly unit: number;
  /** The counts that are taken for this kind where nothing says which kind they are. */
  readonly range: readonly [number, number];
}

/** The first whose range has a count is the guess. Julian days are those of the years 1 to 9999. */
export const COUNTS = {
  julian: { zero: 2440587.5, unit: DAY, range: [1721425.5, 5373484.5] },
  seconds: { zero: 0, unit: 1000, range: [-LEAST_MILLISECONDS, LEAST_MILLISECONDS] },
  milliseconds: { zero: 0, unit: 1, range: [-9e18, 9e18] },
} satisfies Record<string, Count>;

const TIME_TEXT =
  /^(\d{4,6})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(?:[ T]([01]\d|2[0-4]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?)? ?(Z|[+-]\d\d(?::?\d\d){0,2})?( BC)?$/i;

export abstract class TimeOperand extends Operand {
  override at(path: Segments): Operand {
    const { part } = this.site.field;
    if (path.length !== 1 || path[0] !== part?.name) return super.at(path);
    const value = computed(this.partSql(part), { kind: "integer" });
    if (part.name !== "year") return this.derive(value);
    return new YearOperand(value, this, this.zoneOfDay() ?? part.timeZone);
  }

  override isIn(values: readonly Storable[]): Sql {
    return or(wholeTimes(values).map((time) => this.isWithin(time, time + 1)));
  }

  /** Whether it is read as a Date of `start` or later, and before `end`. */
  isWithin(start: number, end: number): Sql {
    return and([this.atLeast(start), this.before(end)]);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    const { floor, ceiling } = millisecondsOf(value);
    if (op === ">=" || op === ">") return this.atLeast(op === ">" ? floor + 1 : ceiling);
    return this.before(op === "<" ? ceiling : floor + 1);
  }

  /** A part of the Date that it is read as. */
  protected abstract partSql(part: DatePart): Sql;

  /** Whether it is read as a Date of `time` or later. */
  protected abstract atLeast(time: number): Sql;

  protected abstract before(time: number): Sql;

  protected toDate(time: number): Date {
    const date = new Date(time);
    if (!Number.isNaN(date.getTime())) return date;
    return this.unreadable('holds a value that no Date can stand for: give it the type "string"');
  }
}

/** The times that a Date can equal. */
export function wholeTimes(values: readonly Storable[]): number[] {
  return values
    .map(millisecondsOf)
    .flatMap(({ floor, ceiling }) => (floor === ceiling ? floor : []));
}

/** The time of ISO 8601 text, or of PostgreSQL's or SQLite's own. It is NaN for any other. */
export function parseTime(text: string, isLocal = false): number {
  const match = TIME_TEXT.exec(text);
  if (!match) return NaN;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", zone, era] = match;
  const wall = new Date(0);
  wall.setUTCFullYear(era ? 1 - Number(year) : Number(year), Number(month) - 1, Number(day));
  wall.setUTCHours(
    Number(hour),
    Number(minute),
    Number(second),
    Number(fraction.padEnd(3, "0").slice(0, 3)),
  );
  if (zone) return wall.getTime() - offsetOf(zone);
  return isLocal ? fromLocalWall(wall.getTime()) : wall.getTime();
}

/** What the local clock shows at `time`, less `time`. */
export function localOffset(time: number): number {
  const date = new Date(time);
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return (
    wall.setUTCHours(
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
      date.getMilliseconds(),
    ) - time
  );
}

/** As for `new Date(y, m, …)`, a time that the clock skips or repeats has the earlier offset. */
function fromLocalWall(wall: number): number {
  const [earlier, later] = [localOffset(wall - DAY), localOffset(wall + DAY)];
  if (earlier === later) return wall - earlier;
  const isLater = localOffset(wall - earlier) !== earlier && localOffset(wall - later) === later;
  return wall - (isLater ? later : earlier);
}

function offsetOf(zone: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (zone.match(/\d\d/g) ?? []).map(Number);
  return (zone.startsWith("-") ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

function millisecondsOf(value: Storable): { floor: number; ceiling: number } {
  if (isDate(value)) return { floor: value.getTime(), ceiling: value.getTime() };
  const { nanoseconds } = value as { nanoseconds: bigint };
  return { floor: wholeMilliseconds(nanoseconds), ceiling: 0 - wholeMilliseconds(-nanoseconds) };
}
