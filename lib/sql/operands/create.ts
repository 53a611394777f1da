// Picks the operand for an expression, by how it is stored and by the type that is declared for it.
import { sql } from "kysely";
import type { Reference } from "../../query/model/reference.js";
import type { ValueType } from "../../query/types/arguments.js";
import { asText, type Sql } from "../dialects/sql.js";
import type { Storage } from "../schema/storage.js";
import { BooleanOperand } from "./boolean.js";
import { JsonOperand } from "./json.js";
import { computed, Operand, type Site, type Value } from "./operand.js";
import { PostgresArray } from "./postgres/array.js";
import { PostgresNumber } from "./postgres/number.js";
import { DriverTime, PostgresTime } from "./postgres/time.js";
import { SqliteAny } from "./sqlite/any.js";
import { SqliteNumber } from "./sqlite/number.js";
import { COUNTS, SqliteTime } from "./sqlite/time.js";
import type { Statement } from "./statement.js";
import { TextOperand } from "./text.js";
import { UntypedOperand } from "./untyped.js";

type Kind = Storage["kind"];

const TEXTS: readonly Kind[] = ["text", "loose text", "enum", "uuid", "inet", "other"];
const NUMBERS: readonly Kind[] = ["integer", "bigint", "real", "double", "numeric"];
const TIMES: readonly Kind[] = ["instant", "day", "wall time"];

export function siteOf(statement: Statement, field: Reference): Site {
  return { statement, field, create: createOperand };
}

export function createOperand(value: Value, site: Site): Operand {
  const { storage } = value;
  if (isJson(value)) return new JsonOperand(asJson(value, site), site);
  if (storage.kind === "array") {
    return storage.element.kind === "binary"
      ? new Operand(value, site)
      : new PostgresArray(value, site);
  }
  if (storage.kind === "money") {
    const amount = computed(sql`cast(${value.sql} as numeric)`, { kind: "numeric" }, value.type);
    return createOperand({ ...value, ...amount }, site);
  }
  // Numbers go without a type, to be read as whatever holds all their digits.
  const type = value.type ?? typeOfKind(storage.kind);
  const typed = type === value.type ? value : { ...value, type };
  if (type === "string") return new TextOperand(typed, site);
  if (type === "boolean") return new BooleanOperand(typed, site);
  if (type === "date") return createTime(typed, site);
  if (type || NUMBERS.includes(storage.kind)) return createNumber(typed, site);
  if (storage.kind === "unknown") return new UntypedOperand(value, site);
  return storage.kind === "any" ? new SqliteAny(value, site) : new Operand(value, site);
}

export function isJson({ storage, type }: Pick<Value, "storage" | "type">): boolean {
  if (type) return type === "json";
  const { kind } = storage.kind === "array" ? storage.element : storage;
  return kind === "json" || kind === "jsonb";
}

function typeOfKind(kind: Kind): ValueType | undefined {
  if (TEXTS.includes(kind)) return "string";
  if (TIMES.includes(kind)) return "date";
  return kind === "boolean" || kind === "bigint" ? kind : undefined;
}

function asJson(value: Value, { statement }: Site): Value {
  const { kind } = value.storage;
  if (!statement.isPostgres || kind === "jsonb") return value;
  const isText = kind === "json" || TEXTS.includes(kind);
  return computed(isText ? sql`cast(${value.sql} as jsonb)` : sql`to_jsonb(${value.sql})`, {
    kind: "json",
  });
}

function createNumber(value: Value, site: Site): Operand {
  const { statement, field } = site;
  const { kind } = value.storage;
  if (statement.isPostgres) {
    if (NUMBERS.includes(kind) || kind === "unknown") return new PostgresNumber(value, site);
    const number = sql`cast(${asText(value.sql)} as numeric)`;
    return new PostgresNumber(
      { ...value, ...computed(number, { kind: "numeric" }, value.type) },
      site,
    );
  }
  if (!TEXTS.includes(kind)) return new SqliteNumber(value, site);
  // A cast takes any text, but only that of a number is converted for a comparison.
  const number = sql`cast(${value.sql} as numeric)`;
  const fail = statement.unsound(field, "holds a value that is no number", value.sql);
  const checked = sql`case when ${number} <> ${value.sql} then ${fail} else ${number} end`;
  return new SqliteNumber({ ...value, ...computed(checked, { kind: "double" }, value.type) }, site);
}

function createTime(value: Value, site: Site): Operand {
  if (!site.statement.isPostgres) return new SqliteTime(value, site);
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
