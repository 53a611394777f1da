import { sql } from "kysely";
import type { DatePart } from "../../query/model/date-part.js";
import { isDate } from "../../values.js";
import { and, asText, or, type Sql } from "../dialect/sql.js";
import type { Value } from "../operands/operand.js";
import { DAY, localOffset, parseTime, TimeOperand } from "../operands/time.js";

/** A `timestamptz`, a `timestamp` or a `date`. It travels as text, so no driver can shift it. */
export class PostgresTime extends TimeOperand {
  override zoneOfDay(): string | undefined {
    return this.value.storage.kind === "day" ? this.#zone : undefined;
  }

  override sortTerms(): Sql[] {
    return [this.value.indexed ? this.sql : this.comparable()];
  }

  override extreme(kind: "min" | "max"): Value {
    return { ...this.value, sql: sql`${sql.raw(kind)}(${this.sql})` };
  }

  override fetched(): Sql {
    return isoText(this.sql);
  }

  override read(stored: unknown): Date {
    return this.toDate(parseTime(String(stored), this.#isLocal));
  }

  protected override comparable(): Sql {
    return this.value.storage.kind === "day"
      ? this.sql
      : sql`date_trunc('milliseconds', ${this.sql})`;
  }

  protected override partSql(part: DatePart): Sql {
    const { kind } = this.value.storage;
    if (kind === "instant") return partOfInstant(this.sql, part);
    const wall = sql`cast(${this.sql} as timestamp)`;
    return kind === "day"
      ? partOfWall(wall, part)
      : partOfInstant(instantOf(wall, this.#zone), part);
  }

  protected override atLeast(time: number): Sql {
    const [first, gap] = this.#start(time);
    const test = this.#is(">=", first);
    return gap ? and([test, or([this.#is("<", gap[0]), this.#is(">=", gap[1])])]) : test;
  }

  protected override before(time: number): Sql {
    const [first, gap] = this.#start(time);
    if (!gap) return this.#is("<", first);
    return and([this.#is("<", gap[1]), or([this.#is("<", first), this.#is(">=", gap[0])])]);
  }

  get #isLocal(): boolean {
    const { storage } = this.value;
    return "isLocal" in storage && storage.isLocal;
  }

  get #zone(): string {
    return this.#isLocal ? localZone() : "UTC";
  }

  /**
   * The first stored value that is read as `time` or later. A wall time that the clock skips is
   * read as one after the change, so there may be a later range that is read as earlier again.
   */
  #start(time: number): [first: number, gap?: [number, number]] {
    if (!this.#isLocal) return [time];
    const [earlier, later] = [localOffset(time - DAY), localOffset(time + DAY)];
    if (earlier === later) return [time + earlier];
    // Wall times before this one are read with the earlier offset.
    const seam = clockChange(time - DAY, time + DAY) + Math.max(earlier, later);
    if (time + earlier >= seam) return [Math.max(seam, time + later)];
    return time + later > seam ? [time + earlier, [seam, time + later]] : [time + earlier];
  }

  #is(op: "<" | ">=", stored: number): Sql {
    const text = new Date(stored)
      .toISOString()
      .replace(/^\+0*/, "")
      .replace(/^0000(.*)/, "0001$1 BC");
    // postgres.js 3 makes a Date of a time's parameter. That needs a zone, and a year of four digits.
    const given = /^\d{4}-.*Z$/.test(text) ? sql`${text}` : asText(sql`${text}`);
    const instant = sql`cast(${given} as timestamptz)`;
    const bound =
      this.value.storage.kind === "instant" ? instant : sql`(${instant} at time zone 'UTC')`;
    return sql`${this.sql} ${sql.raw(op)} ${bound}`;
  }
}

/** A column of any of the three types, whose values are written and read by the driver. */
export class DriverTime extends TimeOperand {
  override sortTerms(): Sql[] {
    return [this.sql];
  }

  override read(stored: unknown): Date {
    if (isDate(stored)) return this.toDate(stored.getTime());
    if (typeof stored !== "string") return this.toDate(Number(stored));
    const time = parseTime(stored);
    return this.toDate(Number.isNaN(time) ? Date.parse(stored) : time);
  }

  protected override comparable(): Sql {
    return this.sql;
  }

  /** `pg` reads the types that have no zone as local time. */
  protected override partSql(part: DatePart): Sql {
    const ofWall = instantOf(sql`cast(${this.sql} as timestamp)`, localZone());
    const hasZone = sql`pg_typeof(${this.sql}) = cast('timestamptz' as regtype)`;
    return partOfInstant(
      sql`case when ${hasZone} then cast(${this.sql} as timestamptz) else ${ofWall} end`,
      part,
    );
  }

  /** To a `date`, a parameter is its day alone. Only midnight is on another day than just before. */
  protected override atLeast(time: number): Sql {
    return and([sql`${this.sql} >= ${new Date(time)}`, sql`${this.sql} > ${new Date(time - 1)}`]);
  }

  protected override before(time: number): Sql {
    const isBefore = or([
      sql`${this.sql} < ${new Date(time)}`,
      sql`${this.sql} <= ${new Date(time - 1)}`,
    ]);
    return and([sql`${this.sql} <= ${new Date(time)}`, isBefore]);
  }
}

function partOfInstant(instant: Sql, part: DatePart): Sql {
  return partOfWall(sql`${instant} at time zone ${sql.lit(part.timeZone ?? "UTC")}`, part);
}

function partOfWall(wall: Sql, { name }: DatePart): Sql {
  return sql`cast(date_part(${sql.lit(name)}, ${wall}) as integer)`;
}

/** Of a time that the clock shows twice, PostgreSQL takes the later, and a Date the earlier. */
function instantOf(wall: Sql, timeZone: string): Sql {
  const zone = sql.lit(timeZone);
  if (timeZone === "UTC") return sql`(${wall} at time zone ${zone})`;
  const earlier = sql`(((${wall} - interval '24 hours') at time zone ${zone}) + interval '24 hours')`;
  const fits = sql`(${earlier} at time zone ${zone}) = ${wall}`;
  return sql`case when ${fits} then ${earlier} else ${wall} at time zone ${zone} end`;
}

function localZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC";
}

/** The text of a time or a day, whatever the connection's `DateStyle`. */
export function isoText(time: Sql): Sql {
  return sql`btrim(${asText(sql`to_json(${time})`)}, '"')`;
}

/** The first time after `from` at which the local clock has another offset. */
function clockChange(from: number, to: number): number {
  const offset = localOffset(from);
  let [low, high] = [from, to];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (localOffset(middle) === offset) low = middle;
    else high = middle;
  }
  return high;
}
