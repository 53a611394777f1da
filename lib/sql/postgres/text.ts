import { sql } from "kysely";
import { asText, or, quoted, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { computed, type OrderOperator, type Value } from "../operands/operand.js";
import { TextOperand } from "../operands/text.js";
import { isoText } from "./time.js";

/** Capitals spell the same UUID. */
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DAY = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;

/** English leaves Unicode's root collation as it is. */
const ROOT_LOCALE = /^(?:und|en|en-(?!us-posix)[a-z]{2})$/;

export class PostgresText extends TextOperand {
  override isIn(values: readonly Storable[]): Sql {
    const isUuid = this.#kind === "uuid";
    return super.isIn(isUuid ? values.filter((text) => UUID.test(text as string)) : values);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    const isUuid = this.#kind === "uuid" && UUID.test(value as string);
    return isUuid ? sql`${this.sql} ${sql.raw(op)} ${value}` : super.compare(op, value);
  }

  /** With no schema it may be an array, whose text would match a part of an element. */
  override memberHint(value: Storable): Sql | undefined {
    if (this.#kind !== "unknown") return undefined;
    const json = sql`to_jsonb(${this.sql})`;
    const isMember = sql`${json} @> to_jsonb(cast(${value} as text))`;
    return or([sql`jsonb_typeof(${json}) <> 'array'`, isMember]);
  }

  /** UUIDs have the same order as their text. */
  override sortTerms(locale?: string): Sql[] {
    return this.#kind === "uuid" && locale === undefined ? [this.sql] : super.sortTerms(locale);
  }

  override extreme(kind: "min" | "max"): Value {
    if (this.#kind !== "unknown") return super.extreme(kind);
    return computed(sql`${sql.raw(kind)}(${this.text()})`, { kind: "other" });
  }

  protected override text(): Sql {
    switch (this.#kind) {
      case "text":
        return this.sql;
      case "inet":
        return sql`abbrev(${this.sql})`;
      case "day":
        return isoText(this.sql);
      case "loose text":
        return sql`(${asText(this.sql)} collate "default")`;
      default:
        return asText(this.sql);
    }
  }

  /** In memory's order, unless that would cost an index or the server has no such collation. */
  protected override ordered(): Sql {
    const root = this.site.statement.collations?.get("und");
    const isText = this.#kind === "text" || this.#kind === "loose text";
    const keepsOwn = this.#kind === "unknown" || (isText && this.value.indexed);
    if (root === undefined || keepsOwn) return super.ordered();
    return sql`${this.text()} collate ${quoted(root)}`;
  }

  /** The name comes from the catalog, so that no text of a client's is written into the SQL. */
  protected override orderedBy(locale: string): Sql {
    const { collations } = this.site.statement;
    if (!collations) {
      return this.refuseLocale(locale, "only a source from openSqlSource knows the collations");
    }
    const tag = locale.toLowerCase();
    const name = collations.get(tag) ?? (ROOT_LOCALE.test(tag) ? collations.get("und") : undefined);
    if (name === undefined) return this.refuseLocale(locale, "PostgreSQL has no collation for it");
    return sql`${asText(this.text())} collate ${quoted(name)}`;
  }

  /** A domain over an enum has no operators of its own. */
  protected override native(): Sql {
    const { storage } = this.value;
    if (storage.kind !== "enum" || storage.baseType === undefined) return this.sql;
    return sql`cast(${this.sql} as ${sql.raw(storage.baseType)})`;
  }

  protected override isNative(text: string): boolean {
    const { storage } = this.value;
    if (storage.kind === "enum") return storage.labels.includes(text);
    if (storage.kind === "day") return DAY.test(text);
    // A cast to text keeps the index of a text column, but not that of an id.
    const mayBeUuid = storage.kind === "uuid" || storage.kind === "unknown";
    return (mayBeUuid && UUID.test(text)) || super.isNative(text);
  }

  get #kind(): Value["storage"]["kind"] {
    return this.value.storage.kind;
  }
}
