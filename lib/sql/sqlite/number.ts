import { sql } from "kysely";
import { isWhole } from "../../query/model/decimal-text.js";
import type { BoxedDecimal } from "../../query/model/scalar.js";
import { and, asText, type Sql } from "../dialect/sql.js";
import { nearestDouble, NumberOperand, type Numeric } from "../operands/number.js";
import { computed, type OrderOperator, type Value } from "../operands/operand.js";
import { fetchWhole, isBigInteger, readWhole, SAFE } from "./big-integers.js";

/** Sums of numbers with up to this many decimals come out as they would on paper. */
const DECIMALS = sql.lit(6);
const LARGEST_ROUNDED = sql.lit(1e9);

export class SqliteNumber extends NumberOperand {
  override isIn(values: readonly Numeric[]): Sql {
    const listed = values.flatMap<Numeric>((value) =>
      typeof value === "object"
        ? (wholeOf(value) ?? nearestDouble("=", value)?.double ?? [])
        : [value],
    );
    return super.isIn(listed);
  }

  /** Any column of SQLite's can hold text, which would count as greater than every number. */
  override compare(op: OrderOperator, value: Numeric): Sql {
    const exact = typeof value === "object" ? wholeOf(value) : value;
    const nearest = nearestDouble(op, value)!;
    const test =
      exact === undefined ? super.compare(nearest.op, nearest.double) : super.compare(op, exact);
    // Of `a or b`, SQLite may test either first.
    return and([sql`iif(${this.#isNumber}, true, ${this.#fail()})`, test]);
  }

  override sum(): Value {
    const { type, isExact } = this.value;
    const hasBigInteger = sql`max(${isBigInteger(this.sql)})`;
    const total = this.#unless(
      sql`typeof(${this.#total}) = 'real' and ${hasBigInteger}`,
      this.#total,
    );
    return { ...computed(total, { kind: "double" }, type), isExact };
  }

  override average(): Value {
    const [whole, count] = [sql`sum(${this.#summand})`, sql`count(${this.sql})`];
    const ofBig = sql`${whole} / ${count} + cast(${whole} % ${count} as real) / ${count}`;
    const average = sql`iif(${isBigInteger(whole)}, ${ofBig}, cast(${this.#total} as real) / ${count})`;
    const isTooLong = sql`abs(${average}) > ${SAFE} and max(${isBigInteger(this.sql)})`;
    return computed(this.#unless(isTooLong, average), { kind: "double" });
  }

  override fetched(): Sql {
    return fetchWhole(this.sql);
  }

  override read(stored: unknown): unknown {
    const value = readWhole(stored);
    return this.value.type === undefined ? value : this.convert(value);
  }

  protected override digits(): Sql {
    return digitsOf(this.sql);
  }

  protected override comparable(): Sql {
    return this.sql;
  }

  get #isNumber(): Sql {
    return sql`typeof(${this.sql}) not in ('text', 'blob')`;
  }

  get #summand(): Sql {
    return sql`case when ${this.#isNumber} then ${this.sql} else ${this.#fail()} end`;
  }

  /** SQLite keeps money as doubles, in which 0.1 and 0.2 do not make 0.3. */
  get #total(): Sql {
    const total = sql`sum(${this.#summand})`;
    const isShort = sql`min(${this.sql} = round(${this.sql}, ${DECIMALS}))`;
    const isRoundable = sql`typeof(${total}) = 'real' and abs(${total}) < ${LARGEST_ROUNDED} and ${isShort}`;
    return sql`case when ${isRoundable} then round(${total}, ${DECIMALS}) else ${total} end`;
  }

  #unless(losesDigits: Sql, total: Sql): Sql {
    const { statement, field } = this.site;
    const fail = statement.undecidable(field, "has a total that would lose digits", sql`count(*)`);
    return sql`case when ${losesDigits} then ${fail} else ${total} end`;
  }

  #fail(): Sql {
    return this.site.statement.unsound(
      this.site.field,
      "holds a value that is no number",
      this.sql,
    );
  }
}

/** The text of a value, with no `.0` after a whole number. */
export function digitsOf(value: Sql): Sql {
  const whole = sql`cast(${value} as integer)`;
  return asText(
    sql`case when typeof(${value}) = 'real' and ${value} = ${whole} then ${whole} else ${value} end`,
  );
}

/** A decimal as the integer of SQLite's that it is, if it is one. */
function wholeOf({ text }: BoxedDecimal): bigint | undefined {
  if (!isWhole(text)) return undefined;
  return BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? BigInt(text) : undefined;
}
