import { sql } from "kysely";
import { asText, type Sql } from "../dialect/sql.js";
import { computed, Operand, type Value } from "../operands/operand.js";

export class PostgresBoolean extends Operand {
  override key(): Value {
    return computed(this.comparable(), { kind: "boolean" });
  }

  override extreme(kind: "min" | "max"): Value {
    const aggregate = kind === "min" ? sql`bool_and` : sql`bool_or`;
    return computed(sql`${aggregate}(${this.comparable()})`, { kind: "boolean" });
  }

  override fetched(): Sql {
    return this.comparable();
  }

  /** An array's elements come as text, and a driver can be told to leave every boolean so. */
  override read(stored: unknown): boolean {
    return typeof stored === "string" ? !/^(?:f|false|0|)$/i.test(stored) : Boolean(stored);
  }

  protected override comparable(): Sql {
    const { kind } = this.value.storage;
    if (kind === "boolean" || kind === "unknown") return this.sql;
    return sql`cast(${asText(this.sql)} as boolean)`;
  }
}
