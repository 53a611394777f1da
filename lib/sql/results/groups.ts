import { groupRow, type Grouping, type Total } from "../../query/model/grouping.js";
import type { Groups } from "../compiling/groups.js";
import type { Fetching, Reader } from "./fetching.js";

/** Makes a group's row, as memory would hold it, of each record that the database sends. */
export function groupReader(groups: Groups, grouping: Grouping, fetching: Fetching): Reader {
  const readers = groups.fields.map((_, place) => fetching.add(groups.stored(place)));
  const { keys, totals } = grouping;
  return (record) => {
    const values = readers.map((read) => read(record));
    const results = totals.map((total, place) => values[keys.length + place] ?? ofNothing(total));
    return groupRow(grouping, values, results);
  };
}

function ofNothing({ kind, field }: Total): unknown {
  if (kind !== "sum") return null;
  return field.type === "bigint" ? 0n : 0;
}
