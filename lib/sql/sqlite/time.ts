// SQLite has no type for times. A column holds them as text or as counts, and often as both.
import { sql } from "kysely";
import { quote } from "../../paths/segments.js";
import { isUtc } from "../../query/dates/zones.js";
import type { DatePart } from "../../query/model/date-part.js";
import { isDate } from "../../values.js";
import { among, and, or, TRUE, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { LEAST_MILLISECONDS, type Storage } from "../schema/storage.js";
import { bind } from "../operands/bind.js";
import { computed, type Operand, type Test, type Value } from "../operands/operand.js";
import { COUNTS, DAY, parseTime, TimeOperand, wholeTimes, type Count } from "../operands/time.js";

const KEY: Storage = { kind: "integer" };

const FORMATS = { year: "%Y", quarter: "%m", month: "%m", day: "%d", hour: "%H" };

const LAST_DAY = Date.UTC(9999, 11, 31);

export class SqliteTime extends TimeOperand {
  override isIn(values: readonly Storable[]): Sql {
    const times = wholeTimes(values);
    if (times.length === 0) return or([]);
    const test = among(
      this.comparable(),
      times.map((time) => sql`${time}`),
    );
    return and([test, this.#near(Math.min(...times), Math.max(...times))]);
  }

  override isWithin(start: number, end: number): Sql {
    const test = sql`${this.comparable()} between ${start} and ${end - 1}`;
    return and([test, this.#near(start, end)]);
  }

  override testOften(use: Test<Operand>): Sql {
    const key = this.key();
    return bind(key.sql, this.site, (time) => use(this.derive({ ...key, sql: time })));
  }

  override sortTerms(): Sql[] {
    return [this.value.storedAs ? this.sql : this.comparable()];
  }

  override key(): Value {
    return {
      ...computed(this.comparable(), KEY, "date"),
      storedAs: "milliseconds",
    };
  }

  override read(stored: unknown): Date {
    if (isDate(stored)) return this.toDate(stored.getTime());
    if (typeof stored === "string") {
      const time = parseTime(stored);
      const mayGuess = Number.isNaN(time) && this.value.storage.kind === "unknown";
      return this.toDate(mayGuess ? Date.parse(stored) : time);
    }
    const count = Number(stored);
    const counts = this.#counts;
    const { zero, unit } =
      counts.find(({ range }) => range[0] <= count && count <= range[1]) ?? counts.at(-1)!;
    const time = (count - zero) * unit;
    // SQLite rounds a half away from zero.
    return this.toDate(Math.sign(time) * Math.round(Math.abs(time)));
  }

  /** Its time in milliseconds. */
  protected override comparable(): Sql {
    if (this.#isKey) return this.sql;
    const counts = this.#counts;
    const cases = counts.map(({ zero, unit, range: [low, high] }, place) => {
      const isInRange =
        place < counts.length - 1
          ? [sql`${this.sql} between ${sql.lit(low)} and ${sql.lit(high)}`]
          : [];
      const applies = and([sql`typeof(${this.sql}) in ('integer', 'real')`, ...isInRange]);
      return sql`when ${applies} then round((${this.sql} - ${sql.lit(zero)}) * ${sql.lit(unit)})`;
    });
    const { statement, field } = this.site;
    const fail = statement.unsound(field, "holds a value that is no date", this.sql);
    const ofText = sql`when ${this.sql} is not null then coalesce(${timeOfText(this.sql)}, ${fail})`;
    return sql`case ${sql.join([...cases, ofText], sql` `)} end`;
  }

  protected override partSql({ name, timeZone }: DatePart): Sql {
    if (!isUtc(timeZone)) {
      return this.refuse(
        `cannot be read in the time zone ${quote(timeZone)} on SQLite, which knows only UTC`,
      );
    }
    const text = sql`strftime(${sql.lit(FORMATS[name])}, (${this.comparable()}) / 1000.0, 'unixepoch')`;
    const number = sql`cast(${text} as integer)`;
    return name === "quarter" ? sql`((${number} + 2) / 3)` : number;
  }

  protected override atLeast(time: number): Sql {
    return and([sql`${this.comparable()} >= ${time}`, this.#near(time, Infinity)]);
  }

  protected override before(time: number): Sql {
    return and([sql`${this.comparable()} < ${time}`, this.#near(-Infinity, time)]);
  }

  /** Whether it is a time that has been worked out already. */
  get #isKey(): boolean {
    return this.value.storage === KEY;
  }

  get #counts(): Count[] {
    const { storedAs, storage, holdsMilliseconds } = this.value;
    if (storedAs && storedAs !== "text") {
      return [{ ...COUNTS[storedAs], range: COUNTS.milliseconds.range }];
    }
    return holdsMilliseconds || storage.kind === "unknown"
      ? [COUNTS.milliseconds]
      : Object.values(COUNTS);
  }

  /** Ranges of the bare column, for an index, that hold every value between two times. */
  #near(first: number, last: number): Sql {
    if (this.#isKey) return TRUE;
    const { storedAs, storage } = this.value;
    const between = (low: unknown, high: unknown): Sql =>
      sql`${this.sql} between ${low} and ${high}`;
    // Whatever its zone, a text starts with a day next to that of its time.
    const ofText = between(dayOf(first - DAY) ?? "", dayOf(last + 2 * DAY) ?? "~");
    if (storedAs === "text" || storage.kind === "text") return ofText;
    const counts = this.#counts;
    const ofCounts = counts.map(({ zero, unit, range }) => {
      const [low, high] = [(first - 1) / unit + zero, (last + 1) / unit + zero];
      // Milliseconds near 1970 are taken for seconds, whose range also has all those before.
      const isGuess = counts.length > 1 && unit === 1 && first === -Infinity && last > 0;
      return between(
        isGuess ? LEAST_MILLISECONDS : Math.max(low, range[0]),
        Math.min(high, range[1]),
      );
    });
    const ofEarly =
      counts.length > 1 && first === -Infinity ? [sql`${this.sql} < ${-LEAST_MILLISECONDS}`] : [];
    return or([...ofCounts, ...ofEarly, ...(storedAs ? [] : [ofText])]);
  }
}

function dayOf(time: number): string | undefined {
  return Math.abs(time) <= LAST_DAY ? new Date(time).toISOString().slice(0, 10) : undefined;
}

/** SQLite would round a fraction that a Date cuts off, and wants the colon in a zone. */
function timeOfText(text: Sql): Sql {
  const hasFraction = sql`substr(${text}, 20, 1) = '.'`;
  const bare = sql`iif(${hasFraction}, substr(${text}, 1, 19) || ltrim(substr(${text}, 21), '0123456789'), ${text})`;
  const spellings = [
    bare,
    sql`${bare} || ':00'`,
    sql`substr(${bare}, -2, -99) || ':' || substr(${text}, -2)`,
  ];
  const seconds = sql.join(spellings.map((spelling) => sql`strftime('%s', ${spelling})`));
  const fraction = sql`iif(${hasFraction}, round(substr(${text}, 20, 4) * 1000), 0)`;
  return sql`iif(${text} glob '[0-9][0-9][0-9][0-9]-*', coalesce(${seconds}) * 1000 + ${fraction}, null)`;
}
