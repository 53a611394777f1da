// A term travels as its JSON, which spells every type exactly and under any setting.
import { sql } from "kysely";
import type { PositionDialect } from "../dialect/dialect.js";
import { asText } from "../dialect/sql.js";
import { isStorable } from "../dialect/storable.js";
import { fetchJson } from "../operands/json-text.js";

const TIME = /^(?:\d{4,6}-\d\d-\d\d(?:T[\d:.+-]{8,24})?(?: BC)?|-?infinity)$/;

export const positions: PositionDialect = {
  comparesRows: true,
  fetched: (term) => fetchJson(asText(sql`to_json(${term})`)),
  store(fetched) {
    const json = (fetched as string).trim();
    // A number stays text, as a double may not hold it.
    return /^["tf]/.test(json) ? (JSON.parse(json) as unknown) : json;
  },
  restore(stored) {
    if (typeof stored === "boolean") return sql.lit(stored);
    if (typeof stored !== "string" || !isStorable(stored)) return undefined;
    // Both take the type of the term. But postgres.js would make a Date of a time's parameter.
    return TIME.test(stored) ? sql.lit(stored) : sql`${stored}`;
  },
};
