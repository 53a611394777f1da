import { sql } from "kysely";
import { isWhole } from "../../query/model/decimal-text.js";
import { among, and, asText, or, type Sql } from "../dialect/sql.js";
import { nearestDouble, NumberOperand, textOf, type Numeric } from "../operands/number.js";
import { computed, type OrderOperator, type Value } from "../operands/operand.js";

/** Far more than a `real` can be off by, as a part of its size and at the least. */
const MARGIN = 1e-6;
const LEAST_MARGIN = 1e-30;

/** A quotient has as many decimals as its dividend, and a double needs more than the default. */
const LONG_ONE = sql.raw(`1.${"0".repeat(40)}`);

/** Against a decimal, an integer column is cast, and the planner misjudges how many rows match. */
function simplest(value: Numeric): Numeric {
  const isInteger =
    typeof value === "object" && isWhole(value.text) && Number.isSafeInteger(Number(value.text));
  return isInteger ? Number(value.text) : value;
}

export class PostgresNumber extends NumberOperand {
  override isIn(given: readonly Numeric[]): Sql {
    const values = given.map(simplest);
    // An infinity is a double, and would make doubles of all that are in a list with it.
    const isInfinite = (value: Numeric): boolean => value === Infinity || value === -Infinity;
    const lists = [values.filter(isInfinite), values.filter((value) => !isInfinite(value))];
    return or(lists.filter((list) => list.length > 0).map((list) => this.#isAmong(list)));
  }

  #isAmong(values: readonly Numeric[]): Sql {
    const listed = this.#isDouble
      ? values.flatMap((value) => nearestDouble("=", value)?.double ?? [])
      : values;
    if (listed.length === 0) return or([]);
    const numbers = listed.map(toNumber);
    const test = among(
      this.comparable(),
      listed.map((value) => this.parameter(value)),
    );
    if (!listed.some((value) => this.#hidesIndex(value))) return test;
    return and([
      ...this.#bound(">", Math.min(...numbers)),
      ...this.#bound("<", Math.max(...numbers)),
      test,
    ]);
  }

  override compare(op: OrderOperator, value: Numeric): Sql {
    const nearest = this.#isDouble ? nearestDouble(op, value) : undefined;
    const exact = nearest ? super.compare(nearest.op, nearest.double) : super.compare(op, value);
    const test = this.#hidesIndex(value)
      ? and([...this.#bound(op, toNumber(value)), exact])
      : exact;
    if (!this.#mayBeNaN) return test;
    // NaN is the greatest number to PostgreSQL, and the least in memory.
    return op.startsWith("<")
      ? or([test, sql`${this.sql} = 'NaN'`])
      : and([test, sql`${this.sql} <> 'NaN'`]);
  }

  override sortTerms(): Sql[] {
    // Rounding keeps the order, so an index can serve it as long as ties need not be found.
    if (this.value.indexed) return [this.sql];
    const term = this.#kind === "real" ? this.sql : this.comparable();
    return this.#mayBeNaN ? [sql`(${this.sql} <> 'NaN')`, term] : [term];
  }

  override key(): Value {
    if (this.#kind === "numeric" && this.#isDouble) {
      return computed(this.comparable(), { kind: "double" });
    }
    return this.value;
  }

  override extreme(kind: "min" | "max"): Value {
    if (!this.#mayBeNaN) return super.extreme(kind);
    const [least, greatest] = [sql`min(${this.sql})`, sql`max(${this.sql})`];
    const extreme =
      kind === "min"
        ? sql`case when ${greatest} = 'NaN' then ${greatest} else ${least} end`
        : sql`coalesce(max(nullif(${this.sql}, 'NaN')), ${greatest})`;
    return { ...this.value, sql: extreme };
  }

  override sum(): Value {
    const { type, isExact } = this.value;
    const total = sql`sum(${this.#summand})`;
    if (type === "bigint") return computed(total, { kind: "bigint" }, type);
    if (this.#isFloat) return computed(total, { kind: "double" });
    return { ...computed(this.#asNumeric(total), { kind: "numeric" }, type), isExact };
  }

  override average(): Value {
    const average = sql`sum(${this.#summand}) * ${LONG_ONE} / count(${this.sql})`;
    if (this.#isFloat) return computed(average, { kind: "double" });
    return computed(this.#asNumeric(average), { kind: "numeric" }, "number");
  }

  /** As text, since drivers are often told to read these types as numbers. */
  override fetched(): Sql {
    const isLong =
      this.#kind === "numeric" || this.#kind === "bigint" || this.value.type === "bigint";
    return isLong ? asText(this.sql) : this.sql;
  }

  override read(stored: unknown): unknown {
    return this.#isFloat && this.value.type !== "bigint" ? Number(stored) : this.convert(stored);
  }

  protected override digits(): Sql {
    if (this.#kind === "integer" || this.#kind === "bigint") return asText(this.sql);
    return asText(sql`trim_scale(cast(${asText(this.comparable())} as numeric))`);
  }

  protected override comparable(): Sql {
    // A `real` is read as its shortest text, which is not the double that it would be cast to.
    if (this.#kind === "real") return sql`cast(${asText(this.sql)} as double precision)`;
    const isRounded = this.#kind === "numeric" && this.#isDouble;
    return isRounded ? sql`cast(${this.sql} as double precision)` : this.sql;
  }

  /** A bare parameter takes the column's type, and 1.5 or 2 ** 40 is no `integer`. */
  protected override parameter(value: Numeric): Sql {
    if (typeof value === "bigint" || Number.isSafeInteger(value)) {
      return sql`cast(${value} as bigint)`;
    }
    if (typeof value === "object") return sql`cast(${value.text} as numeric)`;
    if (!Number.isFinite(value)) return sql`cast(${value} as double precision)`;
    // The shortest text of a large number is not its exact value, which a bigint is compared with.
    const isExact = this.#kind === "bigint" && Number.isInteger(value);
    return sql`cast(${isExact ? String(BigInt(value)) : value} as numeric)`;
  }

  get #kind(): string {
    return this.value.storage.kind;
  }

  get #isFloat(): boolean {
    return this.#kind === "real" || this.#kind === "double";
  }

  /** Whether it is read as a double that need not be what is stored. */
  get #isDouble(): boolean {
    const { storage, type, isExact } = this.value;
    const isRounded = type === "number" && !isExact;
    return this.#isFloat || (storage.kind === "numeric" && isRounded && !storage.isShort);
  }

  get #mayBeNaN(): boolean {
    return this.#isFloat || this.#kind === "numeric";
  }

  /** A sum of `real`s would be a `real`, with six digits. Adding 0 makes doubles of them. */
  get #summand(): Sql {
    if (this.#kind === "unknown") return sql`${this.sql} + 0`;
    return this.#kind === "real" ? this.comparable() : this.sql;
  }

  /** A double that is cast straight to `numeric` keeps only 15 digits. */
  #asNumeric(total: Sql): Sql {
    return sql`cast(${this.#kind === "unknown" ? asText(total) : total} as numeric)`;
  }

  /** Whether the column has to be cast to be compared with `value`. */
  #hidesIndex(value: Numeric): boolean {
    if (this.#mayBeNaN) return this.#isDouble && this.#kind !== "double";
    return typeof value !== "bigint" && !Number.isSafeInteger(value);
  }

  /** A test of the bare column that holds wherever the exact one does. */
  #bound(op: OrderOperator, number: number): Sql[] {
    if (Math.abs(number) >= Number.MAX_SAFE_INTEGER) return [];
    const margin = Math.abs(number) * MARGIN + LEAST_MARGIN;
    const [low, high] = this.#mayBeNaN
      ? [number - margin, number + margin]
      : [Math.floor(number), Math.ceil(number)];
    return op.startsWith("<")
      ? [sql`${this.sql} <= ${this.parameter(high)}`]
      : [sql`${this.sql} >= ${this.parameter(low)}`];
  }
}

function toNumber(value: Numeric): number {
  return Number(textOf(value));
}
