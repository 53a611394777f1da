import { sql } from "kysely";
import { typeOf } from "../../query/model/value-type.js";
import { and, or, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { spelledAsText, spellsDecimal, twinsFor } from "../operands/look-alikes.js";
import {
  computed,
  Operand,
  type OrderOperator,
  type Test,
  type Value,
} from "../operands/operand.js";
import { fetchWhole, isBigInteger, readWhole } from "./big-integers.js";
import { digitsOf } from "./number.js";

const TYPES = ["string", "number", "bigint"] as const;

/** A column that declares no type, such as a view's sum. Each of its values has its own. */
export class SqliteAny extends Operand {
  override isIn(values: readonly Storable[]): Sql {
    const isText = (value: Storable): boolean => this.#isText(value);
    const [texts, numbers] = [values.filter(isText), values.filter((value) => !isText(value))];
    return or([
      ...(texts.length > 0 ? [this.testText(() => super.isIn(texts))] : []),
      ...(numbers.length > 0 ? [and([this.#holds("number"), this.#asNumber.isIn(numbers)])] : []),
      ...spellsDecimal(this, numbers).map((test) => this.testText(() => test)),
    ]);
  }

  override holdsLookAlike(values: readonly Storable[]): Sql | undefined {
    const [texts, numbers, bigints] = TYPES.map((type) => twinsFor(type, values));
    if (texts.length + numbers.length + bigints.length === 0) return undefined;
    const isBig = isBigInteger(this.sql);
    // With the plus, a column's affinity converts nothing.
    const number = this.derive(computed(sql`+${this.sql}`, { kind: "double" }));
    const isNumber = sql`iif(${isBig}, ${number.isIn(bigints)}, ${number.isIn(numbers)})`;
    return or([and([this.#holds("text"), spelledAsText(this, values)]), isNumber]);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    if (!this.#isText(value)) return this.#asNumber.compare(op, value);
    const { statement, field } = this.site;
    const fail = statement.undecidable(
      field,
      "holds a value that cannot be compared with string",
      this.sql,
    );
    // The plus keeps a column's affinity from making a number of the text.
    const test = sql`+${this.sql} ${sql.raw(op)} ${value}`;
    return sql`case when ${this.#holds("text")} then ${test} when ${this.isNotNull()} then ${fail} end`;
  }

  override testText(test: Test<Sql>): Sql {
    return and([this.#holds("text"), test(this.sql)]);
  }

  override searched(): Sql {
    return sql`case when typeof(${this.sql}) <> 'blob' then ${digitsOf(this.sql)} end`;
  }

  override sortTerms(locale?: string): Sql[] {
    return this.derive({ ...this.value, storage: { kind: "text" } }).sortTerms(locale);
  }

  override sum(): Value {
    return this.#asNumber.sum();
  }

  override average(): Value {
    return this.#asNumber.average();
  }

  override fetched(): Sql {
    return fetchWhole(this.sql);
  }

  override read(stored: unknown): unknown {
    return readWhole(stored);
  }

  protected override comparable(): Sql {
    return sql`${this.sql} collate binary`;
  }

  get #asNumber(): Operand {
    return this.derive({ ...this.value, storage: { kind: "double" } });
  }

  #holds(kind: "text" | "number"): Sql {
    return kind === "text"
      ? sql`typeof(${this.sql}) = 'text'`
      : sql`typeof(${this.sql}) in ('integer', 'real')`;
  }

  #isText(value: Storable): boolean {
    const type = typeOf(value);
    if (type !== "boolean" && type !== "date") return type === "string";
    return this.refuse(`needs the type "${type}" in the source's columns, to be compared with one`);
  }
}
