// What may be asked of a query's groups.
import { joinPath } from "../../paths/segments.js";
import { typeOfTotal, type Grouping } from "../model/grouping.js";
import type { SortKey } from "../model/sort-key.js";
import type { State } from "../model/state.js";
import type { ValueType } from "../types/arguments.js";
import { toView } from "./allowed-fields.js";
import type { Rules, Schema } from "./rules.js";

/** After a `groupBy`, the fields are its keys and its totals, and the rows' own are gone. */
export function schemaOfGroups(
  { keys, totals }: Grouping,
  { operators, timeZone }: Schema,
): Schema {
  const fields = [
    ...keys,
    ...totals.map((total) => ({ name: [total.name], type: typeOfTotal(total) })),
  ];
  const types = new Map<string, ValueType>();
  for (const { name, type } of fields) {
    if (type) types.set(joinPath(name), type);
  }
  return { view: toView(fields.map(({ name }) => [name, name])), types, operators, timeZone };
}

/** The fields that a query's next step may name. */
export function schemaOf({ grouping }: State, rules: Rules): Schema {
  return grouping ? schemaOfGroups(grouping, rules) : rules;
}

/** No two groups have the same keys, so this order leaves no ties. */
export function orderOfGroups({ keys }: Grouping): SortKey[] {
  return keys.map((key) => ({
    field: { ...key, source: key.name, part: undefined },
    direction: "asc",
  }));
}
