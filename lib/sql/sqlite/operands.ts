// Picks the operand for an expression, by how it is stored and by the type that is declared for it.
import { sql } from "kysely";
import type { Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { JsonOperand } from "../operands/json.js";
import { isJson, isNumber, TEXTS, withType } from "../operands/kinds.js";
import { computed, Operand, type Site, type Value } from "../operands/operand.js";
import { UntypedOperand } from "../operands/untyped.js";
import { SqliteAny } from "./any.js";
import { SqliteBoolean } from "./boolean.js";
import { SqliteNumber } from "./number.js";
import { SqliteText } from "./text.js";
import { SqliteTime } from "./time.js";

export function createOperand(given: Value, site: Site): Operand {
  if (isJson(given)) return new JsonOperand(given, site);
  const value = withType(given);
  if (value.type === "string") return new SqliteText(value, site);
  if (value.type === "boolean") return new SqliteBoolean(value, site);
  if (value.type === "date") return new SqliteTime(value, site);
  if (isNumber(value)) return createNumber(value, site);
  if (value.storage.kind === "unknown") return new SqliteUntyped(value, site);
  return value.storage.kind === "any" ? new SqliteAny(value, site) : new Operand(value, site);
}

class SqliteUntyped extends UntypedOperand {
  /** It may be a column that declares no type, which converts no value to fit. */
  override holdsLookAlike(values: readonly Storable[]): Sql | undefined {
    const unconverted = values.filter((value) => ["string", "number"].includes(typeof value));
    return new SqliteAny(this.value, this.site).holdsLookAlike(unconverted);
  }

  protected override bindsAsItIs(number: Storable): boolean {
    return typeof number !== "object";
  }
}

function createNumber(value: Value, site: Site): Operand {
  if (!TEXTS.includes(value.storage.kind)) return new SqliteNumber(value, site);
  // A cast takes any text, but only that of a number is converted for a comparison.
  const number = sql`cast(${value.sql} as numeric)`;
  const fail = site.statement.unsound(site.field, "holds a value that is no number", value.sql);
  const checked = sql`case when ${number} <> ${value.sql} then ${fail} else ${number} end`;
  return new SqliteNumber({ ...value, ...computed(checked, { kind: "double" }, value.type) }, site);
}
