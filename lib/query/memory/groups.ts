// Groups rows in one pass. It keeps each group's totals, and never its rows.
import { Dictionary, type Enumerable } from "../../index.js";
import { isCollection } from "../../paths/collections.js";
import { pathReader } from "../../paths/read.js";
import type { Segments } from "../../paths/segments.js";
import { Count, DistinctCount, Extremum, type Accumulator } from "../../totals/accumulators.js";
import { isNull, typeName, type Members } from "../../values.js";
import { groupRow, type Grouping, type Total } from "../model/grouping.js";
import { mismatch, type Reference } from "../model/reference.js";
import { toDeclared } from "./declared-types.js";
import { identityOf, meaningOf, type Meaning } from "./meanings.js";
import { compareMeanings } from "./order.js";
import { fieldReader, heldReader } from "./read-field.js";
import { Sum } from "./sum.js";

interface Ranked {
  readonly value: unknown;
  readonly meaning: Meaning;
}

interface Group {
  readonly keys: readonly unknown[];
  readonly accumulators: readonly Accumulator[];
}

export function groupRows(rows: Enumerable<unknown>, grouping: Grouping): Members[] {
  const { keys, totals } = grouping;
  const keyReaders = keys.map(fieldReader);
  const totalReaders = totals.map(({ field }) => (field ? heldReader(field) : () => true));
  const isOfChildren = totals.map(({ field }) => childTest(field?.source ?? []));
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
      if (Array.isArray(held) && isOfChildren[index](row)) addEach(held, accumulators[index]);
      else if (!isNull(held)) accumulators[index].add(held);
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

/** Whether a path gives a list because it leads through one, as `lines.qty` does. */
function childTest(path: Segments): (row: unknown) => boolean {
  const readOwner = pathReader(path.slice(0, -1));
  return (row) => path.length > 1 && isCollection(readOwner(row));
}

function addEach(values: readonly unknown[], total: Accumulator): void {
  for (const value of values) if (!isNull(value)) total.add(value);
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
    case "count":
      return new Count();
    case "countDistinct":
      return reading(new DistinctCount(), (held) =>
        requireIdentity(toDeclared(held, field), field),
      );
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
  const compare = (left: Ranked, right: Ranked): number => {
    const order = compareMeanings(left.meaning, right.meaning);
    if (order !== undefined) return order;
    const others = left === right ? "" : ` beside ${typeName(right.value)}`;
    throw mismatch(field, `holds ${typeName(left.value)}${others}, which has no order`);
  };
  const best = new Extremum(direction, compare);
  return {
    add(held) {
      const value = toDeclared(held, field);
      const ranked = { value, meaning: meaningOf(value) };
      // A value with no order is refused even when it has no rival.
      if (!best.result()) compare(ranked, ranked);
      best.add(ranked);
    },
    result: () => best.result()?.value,
  };
}

/** Gives `total` what `read` makes of each value. */
function reading(total: Accumulator, read: (held: unknown) => unknown): Accumulator {
  return { add: (held) => total.add(read(held)), result: () => total.result() };
}
