import { sql } from "kysely";
import { and, or, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { computed, Operand, type Value } from "../operands/operand.js";

/** SQLite has no booleans, and programs have stored false in all of these ways. */
const FALSE_TEXTS = ["", "0", "f", "false", "F", "False", "FALSE"];
const FALSE_VALUES = sql`(0, ${sql.join(FALSE_TEXTS.map((text) => sql.lit(text)))})`;

export class SqliteBoolean extends Operand {
  override isIn(values: readonly Storable[]): Sql {
    // "Not zero" is spelt out as two ranges, which an index can serve.
    const isTrue = and([sql`(${this.sql} > 0 or ${this.sql} < 0)`, this.comparable()]);
    const isFalse = sql`${this.sql} in ${FALSE_VALUES}`;
    return or([...new Set(values)].map((value) => (value ? isTrue : isFalse)));
  }

  override key(): Value {
    return computed(this.comparable(), { kind: "boolean" });
  }

  override read(stored: unknown): boolean {
    return typeof stored === "string" ? !FALSE_TEXTS.includes(stored) : Boolean(stored);
  }

  protected override comparable(): Sql {
    return sql`(${this.sql} not in ${FALSE_VALUES})`;
  }
}
