// Picks the operand for an expression, by how it is stored and by the type that is declared for it.
import { sql } from "kysely";
import { asText, type Sql } from "../dialect/sql.js";
import type { Storable } from "../dialect/storable.js";
import { JsonOperand } from "../operands/json.js";
import { fetchJson } from "../operands/json-text.js";
import { isJson, isNumber, NUMBERS, TEXTS, TIMES, withType } from "../operands/kinds.js";
import { computed, Operand, type Site, type Value } from "../operands/operand.js";
import { COUNTS } from "../operands/time.js";
import { UntypedOperand } from "../operands/untyped.js";
import { PostgresArray } from "./array.js";
import { PostgresBoolean } from "./boolean.js";
import { PostgresNumber } from "./number.js";
import { PostgresText } from "./text.js";
import { DriverTime, PostgresTime } from "./time.js";

export function createOperand(given: Value, site: Site): Operand {
  const { storage } = given;
  if (isJson(given)) {
    return storage.kind === "jsonb" ? new JsonOperand(given, site) : new JsonText(given, site);
  }
  if (storage.kind === "array") {
    return storage.element.kind === "binary"
      ? new Operand(given, site)
      : new PostgresArray(given, site);
  }
  if (storage.kind === "money") {
    const amount = computed(sql`cast(${given.sql} as numeric)`, { kind: "numeric" }, given.type);
    return createOperand({ ...given, ...amount }, site);
  }
  const value = withType(given);
  if (value.type === "string") return new PostgresText(value, site);
  if (value.type === "boolean") return new PostgresBoolean(value, site);
  if (value.type === "date") return createTime(value, site);
  if (isNumber(value)) return createNumber(value, site);
  return storage.kind === "unknown" ? new PostgresUntyped(value, site) : new Operand(value, site);
}

/** JSON that is no `jsonb`. It is fetched as it is, since `jsonb` cannot hold `\u0000`. */
class JsonText extends JsonOperand {
  readonly #stored: Sql;

  constructor({ sql: stored, storage }: Value, site: Site) {
    const isText = storage.kind === "json" || TEXTS.includes(storage.kind);
    const node = isText ? sql`cast(${stored} as jsonb)` : sql`to_jsonb(${stored})`;
    super(computed(node, { kind: "json" }), site);
    this.#stored = isText ? sql`cast(${stored} as json)` : sql`to_json(${stored})`;
  }

  override fetched(): Sql {
    return fetchJson(asText(this.#stored));
  }
}

class PostgresUntyped extends UntypedOperand {
  /** A bare parameter takes the column's type, and 1.5 is no `integer`. */
  protected override bindsAsItIs(_number: Storable): boolean {
    return false;
  }
}

function createNumber(value: Value, site: Site): Operand {
  const { kind } = value.storage;
  if (NUMBERS.includes(kind) || kind === "unknown") return new PostgresNumber(value, site);
  const number = sql`cast(${asText(value.sql)} as numeric)`;
  return new PostgresNumber(
    { ...value, ...computed(number, { kind: "numeric" }, value.type) },
    site,
  );
}

function createTime(value: Value, site: Site): Operand {
  const { storage, storedAs } = value;
  if (TIMES.includes(storage.kind)) return new PostgresTime(value, site);
  if (storage.kind === "unknown" && !storedAs) return new DriverTime(value, site);
  const isCount = storedAs ? storedAs !== "text" : NUMBERS.includes(storage.kind);
  const instant = isCount ? instantOfCount(value) : instantOfText(asText(value.sql));
  return new PostgresTime(computed(instant, { kind: "instant" }, "date"), site);
}

function instantOfCount({ sql: count, storedAs }: Value): Sql {
  const { zero, unit } = COUNTS[(storedAs ?? "milliseconds") as keyof typeof COUNTS];
  const time = sql`round((${count} - ${sql.lit(zero)}) * ${sql.lit(unit)}.0)`;
  return sql`to_timestamp(${time} / 1000)`;
}

/** Text that names no zone is in UTC, not in the zone of the connection. */
function instantOfText(text: Sql): Sql {
  const hasZone = sql`${text} ~ ':[0-9.]+ ?([Zz]|[+-][0-9:]+)$'`;
  const inUtc = sql`cast(${text} as timestamp) at time zone 'UTC'`;
  return sql`case when ${hasZone} then cast(${text} as timestamptz) else ${inUtc} end`;
}
