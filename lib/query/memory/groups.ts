// Groups rows in one pass. It keeps each group's totals, and never its rows.
import { Dictionary, HashSet, type Enumerable } from "../../index.js";
import { isCollection } from "../../paths/collections.js";
import { isNull, typeName, type Members } from "../../values.js";
import { groupRow, type Grouping, type Total } from "../model/grouping.js";
import { mismatch, type Reference } from "../model/reference.js";
import { toDeclared } from "./declared-types.js";
import { identityOf, meaningOf, type Meaning } from "./meanings.js";
import { compareMeanings } from "./order.js";
import { fieldReader, heldReader } from "./read-field.js";
import { Sum } from "./sum.js";

interface Accumulator {
  /** Takes what a row holds in the total's field. It is not null. */
  add(held: unknown): void;
  result(): unknown;
}

interface Group {
  readonly keys: readonly unknown[];
  readonly accumulators: readonly Accumulator[];
}

export function groupRows(rows: Enumerable<unknown>, grouping: Grouping): Members[] {
  const { keys, totals } = grouping;
  const keyReaders = keys.map(fieldReader);
  const totalReaders = totals.map(({ field }) => (field ? heldReader(field) : () => true));
  const groups = new Dictionary<unknown, Group>();
  const groupOf = (values: readonly unknown[]): Group => {
    const identities = values.map((value, index) => requireIdentity(value, keys[index]));
    // A single key is quicker by itself, but a dictionary takes no null.
    const identity = identities.length === 1 ? (identities[0] ?? identities) : identities;
    const known = groups.get(identity);
    if (known) return known;
    const group = { keys: values, accumulators: totals.map(accumulatorOf) };
    groups.set(identity, group);
    return group;
  };

  if (keys.length === 0) groupOf([]);
  rows.forEach((row) => {
    const { accumulators } = groupOf(keyReaders.map((read) => read(row)));
    for (let index = 0; index < totalReaders.length; index++) {
      const held = totalReaders[index](row);
      if (!isNull(held)) accumulators[index].add(held);
    }
  });
  return Array.from(groups.values(), (group) =>
    groupRow(
      grouping,
      group.keys,
      group.accumulators.map((accumulator) => accumulator.result()),
    ),
  );
}

/** A key goes into the results whole, so an object would take along whatever lies below it. */
function requireIdentity(held: unknown, field: Reference): unknown {
  const identity = identityOf(meaningOf(held));
  if (identity !== undefined) return identity;
  const kind = isCollection(held) ? "a list" : typeName(held);
  throw mismatch(field, `holds ${kind}, and only single values can be grouped or counted`);
}

function accumulatorOf({ kind, field }: Total): Accumulator {
  switch (kind) {
    case "count": {
      let count = 0;
      return { add: () => void count++, result: () => count };
    }
    case "countDistinct": {
      const seen = new HashSet<unknown>();
      const add = (held: unknown): void =>
        void seen.add(requireIdentity(toDeclared(held, field), field));
      return { add, result: () => seen.size };
    }
    case "sum":
    case "average": {
      const sum = new Sum(field);
      return {
        add: (held) => sum.add(held),
        result: () => (kind === "sum" ? sum.total() : sum.average()),
      };
    }
    case "min":
    case "max":
      return extreme(field, kind === "max" ? 1 : -1);
  }
}

/** `direction` is 1 for the greatest value, and -1 for the least. */
function extreme(field: Reference, direction: number): Accumulator {
  let best: { value: unknown; meaning: Meaning } | undefined;
  const add = (held: unknown): void => {
    const value = toDeclared(held, field);
    const meaning = meaningOf(value);
    const order = compareMeanings(meaning, best?.meaning ?? meaning);
    if (order === undefined) {
      const others = best ? ` beside ${typeName(best.value)}` : "";
      throw mismatch(field, `holds ${typeName(value)}${others}, which has no order`);
    }
    if (!best || order * direction > 0) best = { value, meaning };
  };
  return { add, result: () => best?.value };
}
