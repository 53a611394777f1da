import { sql } from "kysely";
import { asText, type Sql } from "../dialect/sql.js";
import { TextOperand } from "../operands/text.js";
import { fetchWhole } from "./big-integers.js";

export class SqliteText extends TextOperand {
  override fetched(): Sql {
    return this.#isUnknown ? fetchWhole(this.sql, "") : this.text();
  }

  override read(stored: unknown): unknown {
    return this.#isUnknown ? String(stored) : stored;
  }

  protected override text(): Sql {
    const { kind } = this.value.storage;
    // A cast would hide the column from its index.
    if (kind === "text" || kind === "unknown") return this.sql;
    return kind === "loose text" ? sql`(${this.sql} collate binary)` : asText(this.sql);
  }

  protected override orderedBy(locale: string): Sql {
    return this.refuseLocale(locale, "SQLite has no collation for it");
  }

  get #isUnknown(): boolean {
    return this.value.storage.kind === "unknown";
  }
}
