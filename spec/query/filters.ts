// Filters and the people that each keeps, reasoned from the rows. Every runner gets them.
import type { Criterion, ComparisonOperator, Value } from "truelinq/query";
import type { Person } from "./people.js";

const is = (path: string, op: ComparisonOperator, value: Value | Value[]) =>
  ({ path, op, value }) as never;
const EVERYONE = [1, 2, 3, 4, 5];

// prettier-ignore
export const FILTERS: [string, Criterion<Person>, number[]][] = [
  ["finds equal values", is("age", "=", 30), [4, 5]],
  ["finds nulls with = null", is("age", "=", null), [3]],
  ["keeps nulls under !=", is("age", "!=", 30), [1, 2, 3]],
  ["drops nulls under != null", is("age", "!=", null), [1, 2, 4, 5]],
  ["drops nulls under <", is("age", "<", 30), [2]],
  ["drops nulls under <=", is("age", "<=", 30), [2, 4, 5]],
  ["drops nulls under >", is("age", ">", 30), [1]],
  ["drops nulls under >=", is("age", ">=", 30), [1, 4, 5]],
  ["finds nothing at or above null", is("age", ">=", null), []],
  ["keeps nulls under not", { not: is("age", "<", 30) }, [1, 3, 4, 5]],
  ["cancels two nots", { not: { not: is("age", "<", 30) } }, [2]],
  ["compares an integer with a fraction", is("age", "<", 17.5), [2]],
  ["compares an integer with a huge number", is("age", "<", 1e300), [1, 2, 4, 5]],
  ["compares an integer with infinity", is("age", ">", -Infinity), [1, 2, 4, 5]],
  ["orders numbers with bigints", is("age", ">", 30n), [1]],
  ["tells bigints apart that doubles cannot", is("balance", "=", 9007199254740993n), [1]],
  ["compares booleans", is("active", "!=", true), [2, 3, 5]],
  ["compares Dates by time", is("born", "=", new Date("1996-01-31")), [4, 5]],
  ["orders Dates", is("born", "<", new Date("1996-01-31")), [1]],
  ["finds listed values", is("age", "in", [17, 41, 99]), [1, 2]],
  ["finds nulls when null is listed", is("age", "in", [17, null]), [2, 3]],
  ["finds nothing in an empty list", is("age", "in", []), []],
  ["keeps nulls under not in", is("age", "not in", [30]), [1, 2, 3]],
  ["drops nulls under not in when null is listed", is("age", "not in", [30, null]), [1, 2]],
  ["keeps all under not in an empty list", is("age", "not in", []), EVERYONE],
  ["minds case in contains", is("name", "contains", "an"), [4]],
  ["minds case in startsWith", is("name", "startsWith", "B"), []],
  ["finds a start", is("address.zip", "startsWith", "01"), [1, 4]],
  ["finds an end", is("address.zip", "endsWith", "0"), [1, 2]],
  ["finds empty text in all but null", is("name", "endsWith", ""), [1, 2, 3, 4]],
  ["keeps nulls under not contains", { not: is("name", "contains", "n") }, [2, 3, 5]],
  ["needs all parts of and", { and: [is("age", "=", 30), is("active", "=", false)] }, [5]],
  ["needs one part of or", { or: [is("age", "=", 17), is("name", "=", "Cy")] }, [2, 3]],
  ["takes an empty and as true", { and: [] }, EVERYONE],
  ["takes an empty or as false", { or: [] }, []],
  ["searches within a criterion", { not: { search: "AN", fields: ["name"] } }, [2, 3, 5]],
  ["searches digits, but no boolean or Date", { search: "1", fields: ["age", "active", "born"] }, [1, 2]],
  ["takes a blank search as true", { search: " ", fields: ["name"] }, EVERYONE],
  ["finds a child with any", { path: "orders", any: is("total", ">", 100) }, [1, 5]],
  ["holds all for no children, not for a null", { path: "orders", all: is("total", ">", 30) }, [1, 3, 5]],
  ["tests one child at a time", { path: "orders", any: { and: [is("total", ">", 100), is("status", "=", "open")] } }, []],
  ["nests subqueries", { path: "orders", all: { path: "lines", any: is("quantity", "=", 1) } }, [3, 5]],
  ["reaches through two lists with any", { path: "orders.lines", any: is("quantity", ">", 2) }, [1, 4]],
  ["reaches through two lists with all", { path: "orders.lines", all: is("quantity", "<", 3) }, [2, 3, 5]],
];
