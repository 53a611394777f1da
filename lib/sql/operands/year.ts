// The year of a time. A filter on it is one on the time itself, which an index can serve.
import { clockOf, startOfYear, type Clock } from "../../query/dates/zones.js";
import { isWhole } from "../../query/model/decimal-text.js";
import type { ValueType } from "../../query/types/arguments.js";
import { and, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { textOf, type Numeric } from "./number.js";
import { Operand, type OrderOperator, type Value } from "./operand.js";

/** The time that a year is of. */
interface Time extends Operand {
  isWithin(start: number, end: number): Sql;
}

export class YearOperand extends Operand {
  readonly #time: Time;
  readonly #number: Operand;
  readonly #clock: Clock;

  constructor(value: Value, time: Time, timeZone: string | undefined) {
    super(value, time.site);
    this.#time = time;
    this.#number = this.derive(value);
    this.#clock = clockOf(timeZone);
  }

  override typeFor(value: Storable): ValueType | undefined {
    return this.#number.typeFor(value);
  }

  override isNull(): Sql {
    return this.#time.isNull();
  }

  override isNotNull(): Sql {
    return this.#time.isNotNull();
  }

  override isIn(values: readonly Storable[]): Sql {
    const years = values.flatMap((value) => yearOf(value) ?? []);
    if (years.length === 0 || years.length < values.length) return this.#number.isIn(values);
    const [first, last] = [Math.min(...years), Math.max(...years)];
    const span = this.#time.isWithin(this.#startOf(first), this.#startOf(last + 1));
    return first === last ? span : and([span, this.#number.isIn(values)]);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    const year = yearOf(value);
    if (year === undefined) return this.#number.compare(op, value);
    const first = op === ">=" || op === "<" ? year : year + 1;
    return this.#time.compare(op.startsWith(">") ? ">=" : "<", new Date(this.#startOf(first)));
  }

  override searched(needle: string): Sql | undefined {
    return this.#number.searched(needle);
  }

  override sum(): Value {
    return this.#number.sum();
  }

  override average(): Value {
    return this.#number.average();
  }

  protected override comparable(): Sql {
    return this.sql;
  }

  #startOf(year: number): number {
    return startOfYear(year, this.#clock);
  }
}

/** The year that a value names, if both its ends are dates that a database can hold. */
function yearOf(value: Storable): number | undefined {
  const text = textOf(value as Numeric);
  const year = Number(text);
  return isWhole(text) && year > 1 && year < 9999 ? year : undefined;
}
