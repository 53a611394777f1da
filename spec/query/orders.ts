// Orders and pages, and the people that each gives, reasoned from the rows. Every runner gets them.
import { Query } from "truelinq/query";
import type { Person } from "./people.js";

const all = Query.of<Person>({ allow: "*", defaultOrder: "id" });
const rank = ["Rome", "Oslo"];

// prettier-ignore
export const ORDERS: [string, Query<Person>, number[]][] = [
  ["puts nulls first when ascending", all.orderBy("age"), [3, 2, 4, 5, 1]],
  ["puts nulls last when descending", all.orderBy("age", "desc"), [1, 4, 5, 2, 3]],
  ["puts nulls last when asked", all.orderBy("age", { nulls: "last" }), [2, 4, 5, 1, 3]],
  ["puts nulls first when asked", all.orderBy("age", { direction: "desc", nulls: "first" }), [3, 1, 4, 5, 2]],
  ["breaks ties with thenBy", all.orderBy("age").thenBy("active"), [3, 2, 5, 4, 1]],
  ["takes a first thenBy as the primary key", all.thenBy("balance", "desc"), [1, 5, 4, 2, 3]],
  ["leaves an earlier order to break ties", all.orderBy("id", "desc").orderBy("born"), [3, 1, 5, 4, 2]],
  ["puts thenBy before an earlier order", all.orderBy("id").orderBy("age").thenBy("active"), [3, 2, 5, 4, 1]],
  ["adds no key for none", all.orderBy("age", "none").thenBy("id", { direction: "none" }), [1, 2, 3, 4, 5]],
  ["ranks, with the unlisted last", all.orderBy("address.city", { rank }), [2, 1, 4, 3, 5]],
  ["reverses a rank, with the unlisted still last", all.orderBy("address.city", { rank, direction: "desc" }), [1, 4, 2, 3, 5]],
  ["ranks a listed null, and a repeat where it first stands", all.orderBy("age", { rank: [30, null, 17, 30] }), [4, 5, 3, 2, 1]],
  ["puts nulls before a rank", all.orderBy("address.city", { rank, nulls: "first" }), [3, 2, 1, 4, 5]],
  ["puts nulls after the unlisted", all.orderBy("address.city", { rank, nulls: "last" }), [2, 1, 4, 5, 3]],
  ["ranks Dates", all.orderBy("born", { rank: [new Date("2009-07-15")] }), [2, 1, 3, 4, 5]],
  ["ties all under an empty rank", all.orderBy("age", { rank: [] }), [1, 2, 3, 4, 5]],
  ["sorts the unlisted by a second key on the same field", all.orderBy("age", { rank: [41] }).thenBy("age"), [1, 3, 2, 4, 5]],
  ["sorts by text", all.sortBy("age desc, -id"), [1, 5, 4, 2, 3]],
  ["skips with no take", all.skip(3), [4, 5]],
  ["skips within a take", all.take(3).skip(1), [2, 3]],
  ["takes nothing for 0", all.take(0), []],
  ["counts pages from 1", all.page(2, 2), [3, 4]],
  ["gives an empty page far past the end", all.page(2 ** 40, 2), []],
  ["gives an empty page past the safe integers", all.page(2 ** 52, 100), []],
];
