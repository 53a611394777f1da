// Turns `$orderby` into sort keys. In OData, as in a query, null is the least value.
import type { SortKeyJSON } from "../../query/types/json.js";
import { unsupported } from "../request/place.js";
import type { SortItem } from "../syntax/lists.js";
import { operandOf } from "./operands.js";
import type { Scope } from "./scope.js";

export function sortKeyOf({ key, direction }: SortItem, scope: Scope): SortKeyJSON {
  if (key.kind !== "path" && key.kind !== "call") {
    throw unsupported(key.at, "Sorting by anything but a field");
  }
  const { path, recase } = operandOf(key, scope);
  if (recase) throw unsupported(key.at, "Sorting by tolower or toupper");
  return { path, direction };
}
