// Random queries over people, in the stored format.
import fc from "fast-check";
import type { CriterionJSON, QueryJSON, ValueJSON } from "truelinq/query";

/** Paths with the values to compare them with, and the child lists. */
export interface Vocabulary {
  fields: Record<string, ValueJSON[]>;
  lists?: Record<string, Vocabulary>;
}

function comparisons({ fields }: Vocabulary): fc.Arbitrary<CriterionJSON>[] {
  return Object.entries(fields).flatMap(([name, values]) => {
    const path = fc.constant(name);
    const value = fc.constantFrom(...values, null);
    const tests: fc.Arbitrary<CriterionJSON>[] = [
      fc.record({ path, op: fc.constantFrom("=", "!=", "<", "<=", ">", ">="), value }),
      fc.record({
        path,
        op: fc.constantFrom("in", "not in"),
        value: fc.array(value, { maxLength: 3 }),
      }),
    ];
    if (typeof values[0] !== "string") return tests;
    const text = fc.constantFrom(...(values as string[]));
    return [
      ...tests,
      fc.record({ path, op: fc.constantFrom("contains", "startsWith", "endsWith"), value: text }),
      fc.record({ search: text.map((term) => term.toUpperCase()), fields: fc.constant([name]) }),
    ];
  });
}

function criteria(vocabulary: Vocabulary, depth: number): fc.Arbitrary<CriterionJSON> {
  const comparison = fc.oneof(...comparisons(vocabulary));
  if (depth === 0) return comparison;
  const part = criteria(vocabulary, depth - 1);
  const parts = fc.array(part, { maxLength: 3 });
  const subqueries = Object.entries(vocabulary.lists ?? {}).flatMap(([path, child]) => [
    criteria(child, depth - 1).map((any) => ({ path, any })),
    criteria(child, depth - 1).map((all) => ({ path, all })),
  ]);
  return fc.oneof(
    { arbitrary: comparison, weight: 3 },
    parts.map((and) => ({ and })),
    parts.map((or) => ({ or })),
    part.map((not) => ({ not })),
    ...subqueries,
  );
}

export function storedQueries(
  vocabulary: Vocabulary,
  selectable: string[],
): fc.Arbitrary<QueryJSON> {
  const keys = Object.entries(vocabulary.fields).map(([path, values]) =>
    fc.record(
      {
        path: fc.constant(path),
        direction: fc.constantFrom("asc", "desc"),
        nulls: fc.constantFrom("first", "last"),
        rank: fc.option(fc.array(fc.constantFrom(...values, null), { maxLength: 3 }), {
          nil: undefined,
          freq: 2,
        }),
      },
      { requiredKeys: ["path"] },
    ),
  );
  const sometimes = <T>(arbitrary: fc.Arbitrary<T>) =>
    fc.option(arbitrary, { nil: undefined, freq: 2 });
  return fc.record({
    version: fc.constant(1),
    where: fc.array(criteria(vocabulary, 3), { maxLength: 2 }),
    orderBy: fc.array(fc.oneof(...keys), { maxLength: 3 }),
    skip: sometimes(fc.nat(3)),
    take: sometimes(fc.nat(30)),
    select: sometimes(fc.subarray(selectable)),
    omit: sometimes(fc.subarray(selectable, { maxLength: 2 })),
  });
}
