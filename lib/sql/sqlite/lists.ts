// Each value of a child travels as text, after the first letter of its type.
import { sql } from "kysely";
import type { ListDialect } from "../dialect/dialect.js";
import { bytesOf, entryOf } from "../dialect/packing.js";
import type { Sql } from "../dialect/sql.js";

export const lists: ListDialect = {
  pack(rows, values, newAlias) {
    const alias = newAlias();
    const terms = values.map((value, place) => value.sql.as<string>(`v${place}`));
    const entry = entryOf(
      values.map((_, place) => tagged(sql.id(alias, `v${place}`))),
      "json_array",
    );
    const children = rows.select(terms.length > 0 ? terms : [sql`1`.as("one")]);
    return sql`(select json_group_array(${entry}) from ${children} as ${sql.id(alias)})`;
  },
  unpack(packed) {
    const [letter, text] = [(packed as string).slice(0, 1), (packed as string).slice(1)];
    if (letter === "t") return text;
    if (letter === "b") return bytesOf(text);
    if (letter === "r") return Number(text.replace("Inf", "Infinity"));
    return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
  },
};

/** Only `quote` keeps every digit of a double. */
function tagged(value: Sql): Sql {
  const text = sql`case typeof(${value}) when 'real' then quote(${value}) when 'blob' then hex(${value}) else ${value} end`;
  return sql`substr(typeof(${value}), 1, 1) || ${text}`;
}
