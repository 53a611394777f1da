// Text, and the types that are read as their text: enums, UUIDs, and any that is declared a string.
import { sql } from "kysely";
import { quote } from "../../paths/segments.js";
import { among, and, or, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { computed, Operand, type OrderOperator, type Test, type Value } from "./operand.js";

const INTEGER = /^(?:0|-?[1-9]\d{0,17})$/;
const SMALL_INTEGER = /^(?:0|-?[1-9]\d{0,3})$/;

export abstract class TextOperand extends Operand {
  override isIn(values: readonly Storable[]): Sql {
    const texts = values as readonly string[];
    const isAmong = (subject: Sql, some: readonly string[]): Sql[] => {
      const parameters = some.map((text) => sql`${text}`);
      return some.length > 0 ? [among(subject, parameters)] : [];
    };
    if (this.value.storage.kind === "loose text") {
      return and([...isAmong(this.sql, texts), ...isAmong(this.text(), texts)]);
    }
    const native = texts.filter((text) => this.isNative(text));
    const others = texts.filter((text) => !this.isNative(text));
    return or([...isAmong(this.native(), native), ...isAmong(this.text(), others)]);
  }

  override compare(op: OrderOperator, value: Storable): Sql {
    return sql`${this.ordered()} ${sql.raw(op)} ${value}`;
  }

  override testText(test: Test<Sql>): Sql {
    return test(this.text());
  }

  override searched(): Sql {
    return this.text();
  }

  override sortTerms(locale?: string): Sql[] {
    return [locale === undefined ? this.ordered() : this.orderedBy(locale)];
  }

  override key(): Value {
    const { kind } = this.value.storage;
    if (["text", "enum", "uuid", "unknown"].includes(kind)) return this.value;
    return computed(this.text(), { kind: "text" });
  }

  override extreme(kind: "min" | "max"): Value {
    return computed(sql`${sql.raw(kind)}(${this.ordered()})`, { kind: "other" });
  }

  override fetched(): Sql {
    return this.text();
  }

  /** Its text, under a collation in which only the same characters are equal. */
  protected abstract text(): Sql;

  protected abstract orderedBy(locale: string): Sql;

  /** In the column's own order, if it holds text. */
  protected ordered(): Sql {
    const { kind } = this.value.storage;
    return kind === "unknown" || kind === "loose text" ? this.sql : this.text();
  }

  /** What to compare with the texts that are native to it, so that its index can serve. */
  protected native(): Sql {
    return this.sql;
  }

  /** Whether the column's own type takes this text, and gives it back unchanged. */
  protected isNative(text: string): boolean {
    const { kind } = this.value.storage;
    if (kind === "integer") return SMALL_INTEGER.test(text);
    return (kind === "bigint" || kind === "unknown") && INTEGER.test(text);
  }

  protected refuseLocale(locale: string, reason: string): never {
    return this.refuse(`cannot be sorted by the locale ${quote(locale)}: ${reason}`);
  }
}
