// Turns `groupby` and `aggregate` into a grouping.
import { quote } from "../../paths/segments.js";
import type { GroupingJSON, TotalJSON } from "../../query/types/json.js";
import { fault } from "../request/place.js";
import type { Aggregate, Grouping } from "../syntax/apply.js";
import type { Scope } from "./scope.js";

export function groupingOf({ keys, aggregates }: Grouping, scope: Scope): GroupingJSON {
  const fields = keys.map((key) => scope.field(key).path);
  const totals = new Map<string, TotalJSON>();
  for (const { at, alias, of } of aggregates) {
    if (totals.has(alias))
      throw fault(at, `The name ${quote(alias)} is used twice in the grouping.`);
    totals.set(alias, totalOf(of, scope));
  }
  return { fields, totals: Object.fromEntries(totals) };
}

function totalOf(of: Aggregate["of"], scope: Scope): TotalJSON {
  if (!of) return "count";
  const kind = of.method === "countdistinct" ? "countDistinct" : of.method;
  return { [kind]: scope.field(of.path).path } as TotalJSON;
}
