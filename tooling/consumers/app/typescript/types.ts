// Compiled, never run. Each expected error shows that a type has not decayed to `any`.
import { from, type Enumerable } from "truelinq";
import { fromAsync } from "truelinq/async";
import { pairwise } from "truelinq/operators";
import { Query } from "truelinq/query";
import { trace } from "truelinq/trace";
import { flatten } from "truelinq/tree";
import { people, type Person } from "./people.js";

export const narrowed: number[] = from([3, "x"])
  .where((value): value is number => typeof value === "number")
  .toArray();
export const covariant: Enumerable<{ name: string }> = from(people);
export const pairs: [number, string][] = from([1]).zip(["a"]).toArray();

// @ts-expect-error It may find nothing.
export const found: string = from(["a"]).firstOrDefault();
// @ts-expect-error Only an ordered query has thenBy.
from(people).thenBy((person: Person) => person.age);
// @ts-expect-error Strings have no sum.
from(["a"]).sum();
// @ts-expect-error A promise is no condition.
from([1]).where(async (n) => n > 1);

// @ts-expect-error The elements are pairs.
export const piped: Enumerable<number> = from([1]).pipe(pairwise());
// @ts-expect-error The values are people.
export const flat: Enumerable<string> = flatten(people, () => []);
// @ts-expect-error There is no such path.
Query.of<Person>().orderBy("agee");
// @ts-expect-error The result is a promise.
export const counted: number = fromAsync(people).count();
// @ts-expect-error The result is a number.
export const traced: string | undefined = trace(people, (query) => query.count()).result;

// These lean on the compiler's inference, so each version of it must agree.
export function everyday(
  rows: { id: number; urgent?: boolean }[] | { id: string; urgent: null }[],
) {
  const urgent = from(rows).where((row) => row.urgent);
  // @ts-expect-error the block returns nothing
  urgent.any(() => {});
  // @ts-expect-error the block returns no key
  urgent.groupBy(() => {});
  const key: number | string = urgent.groupBy((row) => row.id).first().key;
  return key;
}
