import { sql } from "kysely";
import { isIndex, type Segments } from "../../paths/segments.js";
import { isNull } from "../../values.js";
import { asText, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import type { Storage } from "../schema/storage.js";
import { fetchJson, readJson } from "../operands/json-text.js";
import { TIMES } from "../operands/kinds.js";
import { textOf, type Numeric } from "../operands/number.js";
import { computed, ListOperand, type Operand, type Test } from "../operands/operand.js";

export class PostgresArray extends ListOperand {
  override at(path: Segments): Operand {
    if (path.length === 0) return this;
    const [name, ...rest] = path;
    if (name === "length") {
      const length = sql`case when ${this.isNotNull()} then coalesce(array_length(${this.sql}, 1), 0) end`;
      return this.derive(computed(length, { kind: "integer" })).at(rest);
    }
    if (!isIndex(name)) return super.at(path);
    const place = sql`array_lower(${this.sql}, 1) + cast(${Math.min(Number(name), 2 ** 30)} as integer)`;
    return this.#element(sql`(${this.#flat})[${place}]`).at(rest);
  }

  override someValue(test: Test<Operand>): Sql {
    const alias = sql.id(this.site.statement.newAlias());
    const element = this.#element(sql`${alias}.value`);
    return sql`exists (select 1 from unnest(${this.#flat}) as ${alias}(value) where ${test(element)})`;
  }

  /** What a GIN index can serve. The bare parameter takes the type of the array. */
  override memberHint(value: Storable): Sql | undefined {
    const { kind } = this.#storage;
    const fits =
      (kind === "text" && typeof value === "string") ||
      (kind === "bigint" && typeof value === "bigint") ||
      (kind === "integer" && Number.isInteger(value) && Math.abs(value as number) < 2 ** 15);
    return fits && !this.value.type ? sql`${this.sql} @> ${[textOf(value as Numeric)]}` : undefined;
  }

  override someRow(): Sql {
    return this.refuse("is a list of plain values: use contains");
  }

  /** Drivers leave an array of enums as one text, and differ on the elements of others. */
  override fetched(): Sql {
    const { kind } = this.#stored;
    // JSON spells a time in one way, whatever the connection's `DateStyle`.
    const isTime = kind === "day" || (TIMES.includes(kind) && this.value.type !== "string");
    const list = isTime ? this.sql : sql`cast(${this.sql} as text[])`;
    return fetchJson(asText(sql`to_json(${list})`));
  }

  override read(stored: unknown): unknown {
    const element = this.#element(this.sql);
    const readAll = (each: unknown): unknown => {
      if (Array.isArray(each)) return each.map(readAll);
      return isNull(each) ? each : element.read(each);
    };
    return readAll(readJson(stored));
  }

  get #storage(): Storage {
    return this.#isOfTexts ? { kind: "other" } : this.#stored;
  }

  get #stored(): Storage {
    return (this.value.storage as Storage & { kind: "array" }).element;
  }

  /** Whether its elements are only known by their text. `unnest` would take a composite apart. */
  get #isOfTexts(): boolean {
    return ["other", "inet", "money"].includes(this.#stored.kind);
  }

  /** PostgreSQL would look through every dimension, as memory does not. */
  get #flat(): Sql {
    const fail = this.site.statement.unsound(this.site.field, "holds a list of lists", this.sql);
    const list = this.#isOfTexts ? sql`cast(${this.sql} as text[])` : this.sql;
    return sql`case when coalesce(array_ndims(${this.sql}), 1) = 1 then ${list} when ${fail} then null end`;
  }

  #element(expression: Sql): Operand {
    return this.derive(computed(expression, this.#storage, this.value.type));
  }
}
