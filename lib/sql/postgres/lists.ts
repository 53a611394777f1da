// A child's values travel as JSON's own. One of a type that is not known has its type's name with it.
import { sql } from "kysely";
import { exactNumber, plainDecimal } from "../../query/model/decimal-text.js";
import type { ListDialect } from "../dialect/dialect.js";
import { bytesOf, entryOf } from "../dialect/packing.js";
import { asText, type Sql } from "../dialect/sql.js";
import { parseTime } from "../operands/time.js";

export const lists: ListDialect = {
  pack(rows, values) {
    const packed = values.map((value) => (value.isOpaque ? withType(value.sql) : value.sql));
    const entries = rows.select(entryOf(packed, "json_build_array").as("entry"));
    return asText(sql`array_to_json(array${entries})`);
  },
  unpack(packed, { isOpaque }) {
    if (!isOpaque) return packed;
    const [type, json] = packed as [string, string | null];
    return json === null ? null : asDriverReads(type, json);
  },
};

function withType(value: Sql): Sql {
  return sql`json_build_array(${asText(sql`pg_typeof(${value})`)}, ${asText(sql`to_json(${value})`)})`;
}

/** As `pg` reads each type. */
function asDriverReads(type: string, json: string): unknown {
  const value: unknown = JSON.parse(json);
  if (type.endsWith("[]") && Array.isArray(value)) {
    return elementsIn(json, value).map((element) =>
      element === "null"
        ? null
        : asDriverReads(element.startsWith("[") ? type : type.slice(0, -2), element),
    );
  }
  if (type === "bytea") return bytesOf((value as string).slice("\\x".length));
  if (type === "date" || type.startsWith("timestamp"))
    return new Date(parseTime(value as string, true));
  if (type === "real" || type === "double precision") return Number(value);
  if (typeof value !== "number" || type.startsWith("json")) return value;
  const isLong =
    type === "bigint" || type === "numeric" || exactNumber(plainDecimal(json) ?? "") === undefined;
  return isLong ? json : value;
}

/** The JSON of each element. That of a number is not parsed first, which could round it. */
function elementsIn(json: string, elements: readonly unknown[]): string[] {
  const areNumbers =
    elements.some((element) => typeof element === "number") && !/["[{]/.test(json.slice(1));
  return areNumbers
    ? json
        .slice(1, -1)
        .split(",")
        .map((text) => text.trim())
    : elements.map((element) => JSON.stringify(element));
}
