import type { Condition } from "../model/condition.js";
import type { SortKey } from "../model/sort-key.js";
import type { ValueType } from "../types/arguments.js";
import type { OwnOperator } from "../types/rules.js";
import type { View } from "./allowed-fields.js";

/** What the rules say of the fields that callers may name. */
export interface Schema {
  readonly view: View;
  /** By the text of a public path from the row. */
  readonly types?: ReadonlyMap<string, ValueType>;
  readonly operators?: ReadonlyMap<string, OwnOperator>;
  /** The zone of the parts of dates. */
  readonly timeZone?: string | undefined;
}

/** A query's rules once they have been checked. */
export interface Rules extends Schema {
  /** Whether `allow` was given. Only then may outside text name fields. */
  readonly hasAllow: boolean;
  readonly allowTotals: boolean;
  /** `types`, by the text of a path in the row. */
  readonly rowTypes: ReadonlyMap<string, ValueType>;
  readonly wholeRows: boolean;
  readonly scope: Condition | undefined;
  readonly defaultOrder: readonly SortKey[];
  readonly maxTake: number | undefined;
  readonly cursorSecret: string | undefined;
}
