import { sql } from "kysely";
import { and, or, type Sql } from "../dialects/sql.js";
import type { Storable } from "../dialects/storable.js";
import { computed, Operand, type Value } from "./operand.js";

/** SQLite has no booleans, and programs have stored false in all of these ways. */
const FALSE_TEXTS = ["", "0", "f", "false", "F", "False", "FALSE"];
const FALSE_VALUES = sql`(0, ${sql.join(FALSE_TEXTS.map((text) => sql.lit(text)))})`;

export class BooleanOperand extends Operand {
  override isIn(values: readonly Storable[]): Sql {
    if (this.site.statement.isPostgres) return super.isIn(values);
    // "Not zero" is spelt out as two ranges, which an index can serve.
    const isTrue = and([sql`(${this.sql} > 0 or ${this.sql} < 0)`, this.comparable()]);
    const isFalse = sql`${this.sql} in ${FALSE_VALUES}`;
    return or([...new Set(values)].map((value) => (value ? isTrue : isFalse)));
  }

  override key(): Value {
    return computed(this.comparable(), { kind: "boolean" });
  }

  override extreme(kind: "min" | "max"): Value {
    if (!this.site.statement.isPostgres) return super.extreme(kind);
    const aggregate = kind === "min" ? sql`bool_and` : sql`bool_or`;
    return computed(sql`${aggregate}(${this.comparable()})`, { kind: "boolean" });
  }

  override fetched(): Sql {
    return this.site.statement.isPostgres ? this.comparable() : this.sql;
  }

  override read(stored: unknown): boolean {
    return typeof stored === "string" ? !FALSE_TEXTS.includes(stored) : Boolean(stored);
  }

  protected override comparable(): Sql {
    if (!this.site.statement.isPostgres) return sql`(${this.sql} not in ${FALSE_VALUES})`;
    const { kind } = this.value.storage;
    if (kind === "boolean" || kind === "unknown") return this.sql;
    return sql`cast(cast(${this.sql} as text) as boolean)`;
  }
}
