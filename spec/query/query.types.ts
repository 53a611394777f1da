import { expectTypeOf } from "expect-type";
import {
  field,
  pathsFor,
  Query,
  type Criterion,
  type ComparisonOperator,
  type PartialRow,
} from "truelinq/query";
import type { Person } from "./people.js";

declare const people: Person[];
declare const chosen: string;
declare const operator: ComparisonOperator;
const all = Query.of<Person>();

// The value has to suit the field and the operator.
all.where("age", ">=", 18).where("name", "=", null).where("address.city", "in", ["Oslo", null]);
all.where((p) => p.born, "<", new Date()).where(pathsFor<Person>().field("id"), "=", 1);
all.where("orders.status", "contains", "open").where(chosen, operator, 1);
all.where(field("age"), "=", 1).orderBy(field("age")).where(["address", "city"], "=", "Oslo");
// @ts-expect-error a typo
all.where("aeg", "=", 1);
// @ts-expect-error text for a number
all.where("age", "=", "1");
// @ts-expect-error text for a number
all.where((p) => p.age, "=", "1");
// @ts-expect-error in takes a list
all.where("age", "in", 1);
// @ts-expect-error a number contains nothing
all.where("age", "contains", "1");
// @ts-expect-error no such operator
all.where("age", "==", 1);
// @ts-expect-error a lambda is not data
all.where((p: Person) => p.active);

const criterion: Criterion<Person> = {
  or: [
    { not: { path: "address.city", op: "=", value: "Oslo" } },
    { path: "orders", any: { path: "lines", all: { path: "quantity", op: ">", value: 1 } } },
  ],
};
all.where(criterion);
// @ts-expect-error a typo in a criterion
all.where({ path: "aeg", op: "=", value: 1 });
// @ts-expect-error a path of the parent inside a subquery
all.where({ path: "orders", any: { path: "age", op: "=", value: 1 } });
// @ts-expect-error not a list
all.where({ path: "name", any: { and: [] } });

all.search("a", ["name", "address.city", (p) => p.address.zip]).search("a", [chosen]);
all.search("a", chosen.split(","));
// @ts-expect-error a typo
all.search("a", ["name", "address.ctiy"]);
all.orderBy("address.city", { rank: ["Oslo"], nulls: "last" }).thenBy((p) => p.age, "desc");
// @ts-expect-error a rank of another type
all.orderBy("age", { rank: ["old"] });
// @ts-expect-error a typo
all.thenBy("aeg");

// Results say what they hold.
expectTypeOf(all.take(1).run(people).first()).toEqualTypeOf<Person>();
expectTypeOf(all.select("id", "address.city", "orders.status").run(people).first()).toEqualTypeOf<{
  id: number;
  address: { city: string | null };
  orders: { status: string }[];
}>();
expectTypeOf(
  all
    .select((p) => p.id)
    .run(people)
    .first(),
).toEqualTypeOf<PartialRow<Person>>();
expectTypeOf(all.select(chosen).run(people).first()).toEqualTypeOf<PartialRow<Person>>();
expectTypeOf(all.selectFields(chosen).run(people).first().id).toEqualTypeOf<number | undefined>();
// @ts-expect-error a typo
all.select("id", "aeg");
// @ts-expect-error rows of another type
all.run([{ id: "1" }]);

// So do rules.
const listed = Query.of<Person>({ allow: ["id", (p) => p.age], scope: criterion });
const whole = Query.of<Person>({ allow: ["id"], wholeRows: true });
const named = Query.of<Person, { town: string }>({ allow: { town: "address.city" } });
const loose = Query.of<Person>({ allow: { town: "address.city" } });
expectTypeOf(listed.run(people).first()).toEqualTypeOf<PartialRow<Person>>();
expectTypeOf(whole.run(people).first()).toEqualTypeOf<Person>();
expectTypeOf(named.where("town", "=", "Oslo").run(people).first()).toEqualTypeOf<{
  town?: string;
}>();
loose.where("town", "=", "Oslo").orderBy("town").select("town");
loose.where({ path: "town", any: { path: "a", op: "=", value: 1 } });
Query.of({ allow: ["id"], scope: { path: "address.city", op: "=", value: "Oslo" } }).run(people);
// @ts-expect-error callers know only the public name
named.orderBy("address.city");
// @ts-expect-error a typo
Query.of<Person>({ allow: ["aeg"] });
// @ts-expect-error a typo
Query.of<Person>({ allow: { town: "address.ctiy" } });

// Query<Person> is any query over people, whatever it selects.
export const queries: Query<Person>[] = [all, listed, whole, all.select("id", "orders.total")];

// Declaring types changes neither the rows nor the results.
expectTypeOf(Query.of<Person>({ types: { age: "number" } })).toEqualTypeOf<Query<Person, Person>>();
// @ts-expect-error "int" is not a type of value
Query.of<Person>({ allow: ["age"], types: { age: "int" } });
