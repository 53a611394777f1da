// Any term can hold a value of any of SQLite's types, so each travels with a letter for its type.
import { sql } from "kysely";
import type { PositionDialect } from "../dialect/dialect.js";
import { isStorable } from "../dialect/storable.js";

export const positions: PositionDialect = {
  comparesRows: false,
  // A double travels as it is, since older releases do not always read back their own text of one.
  fetched: (term) =>
    sql`case typeof(${term}) when 'integer' then 'i' || ${term} when 'text' then 't' || ${term} when 'blob' then 'b' || hex(${term}) else ${term} end`,
  store: (fetched) => (typeof fetched === "string" ? fetched : `r${Number(fetched)}`),
  restore(stored) {
    if (typeof stored !== "string" || !isStorable(stored)) return undefined;
    const [letter, text] = [stored.slice(0, 1), stored.slice(1)];
    if (letter === "t") return sql`${text}`;
    // The plus keeps the cast from converting the other side.
    if (letter === "i" && /^-?\d+$/.test(text)) return sql`+cast(${text} as integer)`;
    if (letter === "r" && !Number.isNaN(Number(text))) return sql`${Number(text)}`;
    if (letter !== "b" || !/^(?:[\dA-F]{2})*$/.test(text)) return undefined;
    return sql.raw(`x'${text}'`);
  },
};
