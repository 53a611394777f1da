// Text, and the types that are read as their text: enums, UUIDs, and any that is declared a string.
import { sql } from "kysely";
import { quote } from "../../paths/segments.js";
import { among, and, asText, or, quoted, type Sql } from "../dialects/sql.js";
import type { Storable } from "../dialects/storable.js";
import { computed, Operand, type OrderOperator, type Test, type Value } from "./operand.js";
import { fetchWhole } from "./sqlite/big-integers.js";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const INTEGER = /^(?:0|-?[1-9]\d{0,17})$/;
const SMALL_INTEGER = /^(?:0|-?[1-9]\d{0,3})$/;
const DAY = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;

/** English leaves Unicode's root collation as it is. */
const ROOT_LOCALE = /^(?:und|en|en-(?!us-posix)[a-z]{2})$/;

export class TextOperand extends Operand {
  override isIn(values: readonly Storable[]): Sql {
    const texts = values as readonly string[];
    const isAmong = (subject: Sql, some: readonly string[]): Sql[] => {
      const parameters = some.map((text) => sql`${text}`);
      return some.length > 0 ? [among(subject, parameters)] : [];
    };
    const { kind } = this.value.storage;
    if (kind === "loose text") {
      return and([...isAmong(this.sql, texts), ...isAmong(this.#text, texts)]);
    }
    const native = texts.filter((text) => this.#isNative(text));
    const others = kind === "uuid" ? [] : texts.filter((text) => !this.#isNative(text));
    return or([...isAmong(this.sql, native), ...isAmong(this.#text, others)]);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    const isUuid = this.value.storage.kind === "uuid" && UUID.test(value as string);
    return sql`${isUuid ? this.sql : this.#ordered()} ${sql.raw(op)} ${value}`;
  }

  override testText(test: Test<Sql>): Sql {
    return test(this.#text);
  }

  /** With no schema it may be an array, whose text would match a part of an element. */
  override memberHint(value: Storable): Sql | undefined {
    if (!this.#isUnknownToPostgres) return undefined;
    const json = sql`to_jsonb(${this.sql})`;
    const isMember = sql`${json} @> to_jsonb(cast(${value} as text))`;
    return or([sql`jsonb_typeof(${json}) <> 'array'`, isMember]);
  }

  override searched(): Sql {
    return this.#text;
  }

  override sortTerms(locale?: string): Sql[] {
    if (locale !== undefined) {
      return [sql`${asText(this.#text)} collate ${this.#collation(locale)}`];
    }
    // UUIDs have the same order as their text.
    return [this.value.storage.kind === "uuid" ? this.sql : this.#ordered()];
  }

  override key(): Value {
    const { kind } = this.value.storage;
    if (["text", "enum", "uuid", "unknown"].includes(kind)) return this.value;
    return computed(this.#text, { kind: "text" });
  }

  override extreme(kind: "min" | "max"): Value {
    const text = this.#isUnknownToPostgres ? this.#text : this.#ordered();
    return computed(sql`${sql.raw(kind)}(${text})`, { kind: "other" });
  }

  override fetched(): Sql {
    return this.#isUnknownToSqlite ? fetchWhole(this.sql, "") : this.#text;
  }

  override read(stored: unknown): unknown {
    return this.#isUnknownToSqlite ? String(stored) : stored;
  }

  get #isUnknownToPostgres(): boolean {
    return this.value.storage.kind === "unknown" && this.site.statement.isPostgres;
  }

  get #isUnknownToSqlite(): boolean {
    return this.value.storage.kind === "unknown" && !this.site.statement.isPostgres;
  }

  /** Its text, under a collation in which only the same characters are equal. */
  get #text(): Sql {
    const { kind } = this.value.storage;
    // To SQLite, a cast would hide the column from its index.
    if (kind === "text" || this.#isUnknownToSqlite) return this.sql;
    if (kind === "inet") return sql`abbrev(${this.sql})`;
    if (kind !== "loose text") return asText(this.sql);
    return this.site.statement.isPostgres
      ? sql`(${asText(this.sql)} collate "default")`
      : sql`(${this.sql} collate binary)`;
  }

  /** Whether the column's own type takes this text, and gives it back unchanged. */
  #isNative(text: string): boolean {
    const { storage } = this.value;
    switch (storage.kind) {
      case "enum":
        return storage.labels.includes(text);
      case "uuid":
        return UUID.test(text);
      case "integer":
        return SMALL_INTEGER.test(text);
      case "bigint":
        return INTEGER.test(text);
      case "day":
        return DAY.test(text);
      case "unknown":
        // A cast to text keeps the index of a text column, but not that of an id.
        return UUID.test(text) || INTEGER.test(text);
      default:
        return false;
    }
  }

  /** In memory's order, unless that would cost an index or the database has no such collation. */
  #ordered(): Sql {
    const { storage, indexed } = this.value;
    if (storage.kind === "unknown") return this.sql;
    const isText = storage.kind === "text" || storage.kind === "loose text";
    const root = this.site.statement.collations?.get("und");
    if (root === undefined || (isText && indexed)) {
      return storage.kind === "loose text" ? this.sql : this.#text;
    }
    return sql`${this.#text} collate ${quoted(root)}`;
  }

  /** The name comes from the catalog, so that no text of a client's is written into the SQL. */
  #collation(locale: string): Sql {
    const { collations, dialect, isPostgres } = this.site.statement;
    const tag = locale.toLowerCase();
    const name =
      collations?.get(tag) ?? (ROOT_LOCALE.test(tag) ? collations?.get("und") : undefined);
    if (name !== undefined) return quoted(name);
    const reason =
      isPostgres && !collations
        ? "only a source from openSqlSource knows the collations"
        : `${dialect.name} has no collation for it`;
    return this.refuse(`cannot be sorted by the locale ${quote(locale)}: ${reason}`);
  }
}
