import type { Decimal } from "decimal.js";
import { expectTypeOf } from "expect-type";
import { Query } from "truelinq/query";

interface Id {
  toHexString(): string;
}
interface Flight {
  id: Id;
  dest: string;
  gate?: string;
  delay: number | null;
  miles: bigint;
  price: Decimal;
  left: Date;
  port: { code: string } | null;
  seats: number[];
  crew: Set<{ name: string }>;
  notes: Map<string, { text: string }>;
}
declare const rows: Flight[];
declare const id: Id;
declare const price: Decimal;
declare const chosen: string;
const flights = Query.of<Flight>();

// A group's row has its keys and its totals.
const late = flights
  .where("delay", ">", 0)
  .groupBy(["dest"], { n: "count", late: { sum: "delay" }, worst: { max: "delay" } })
  .where("n", ">", 20)
  .orderBy("late", "desc")
  .take(10);
expectTypeOf(late.run(rows).first()).toEqualTypeOf<{
  dest: string;
  n: number;
  late: number;
  worst: number | null;
}>();
expectTypeOf(late.select("dest", "n").run(rows).first()).toEqualTypeOf<{
  dest: string;
  n: number;
}>();
const others = flights.groupBy(["port.code", "gate"], {
  mean: { average: (flight) => flight.delay },
  first: { min: "left" },
  miles: { sum: "miles" },
  paid: { sum: "price" },
  places: { countDistinct: "dest" },
});
expectTypeOf(others.run(rows).first()).toEqualTypeOf<{
  port: { code: string | null };
  gate: string | null;
  mean: number | null;
  first: Date | null;
  miles: bigint | 0;
  paid: Decimal | 0;
  places: number;
}>();
others.where("port.code", "=", "OSL").where("miles", ">", 5n).where("paid", ">", 10);
expectTypeOf(flights.groupBy([], { n: "count" }).run(rows).first()).toEqualTypeOf<{ n: number }>();
expectTypeOf(flights.groupBy(["dest"]).run(rows).first()).toEqualTypeOf<{ dest: string }>();
flights.groupBy([chosen], { n: { sum: chosen } }).orderBy("n");
flights.groupBy([(flight) => flight.dest, "gate"], { n: "count" }).where("n", ">", 1);
flights.groupBy(chosen.split(","), { n: "count" });
// @ts-expect-error a typo in a key
flights.groupBy(["dset"], { n: "count" });
// @ts-expect-error a typo in a total's field
flights.groupBy(["dest"], { n: { sum: "dealy" } });
// @ts-expect-error no such total
flights.groupBy(["dest"], { n: { median: "delay" } });
// @ts-expect-error the rows' fields are gone
late.where("delay", ">", 0);

// Value classes compare with what they stand for.
flights
  .where("id", "in", [id, "65f0"])
  .where("id", "=", id)
  .orderBy("id", { rank: [id] });
flights.where("price", ">", 10).where("price", "=", price).where("delay", "<", price);
flights.where({ path: "id", op: "=", value: id });
// @ts-expect-error an id is no number
flights.where("id", "=", 1);

// Paths lead through any collection, and lists hold any plain values.
flights.where("seats", "contains", 3).where("crew.name", "contains", "Ann");
flights.where("crew.length", ">", 1).where("crew.size", ">", 1).where("notes.en.text", "=", "a");
flights.search("a", ["crew.name"], { words: true }).orderBy("dest", { locale: "sv" });
flights.where("dest", "=", "osl", { ignoreCase: true });
expectTypeOf(flights.select("crew.name").run(rows).first()).toEqualTypeOf<{
  crew: { name: string }[];
}>();
Query.of<Flight>({ allow: ["crew.name", "notes.en"] });
// @ts-expect-error a list of numbers holds no text
flights.where("seats", "contains", "3");
// @ts-expect-error a typo below a Set
flights.search("a", ["crew.nmae"]);

// The rule `operators` opens the operator's name, and leaves the built-in ones checked.
const own = Query.of<Flight>({
  operators: { multipleOf: (held: number, value: number) => held % value === 0 },
  scope: { path: "delay", op: "multipleOf", value: 5 },
});
own.where("delay", "multipleOf", 3).where({ not: { path: "delay", op: "multipleOf", value: 2 } });
expectTypeOf(own.where("delay", ">", 3).run(rows).first()).toEqualTypeOf<Flight>();
export const queries: Query<Flight>[] = [own, flights];
// @ts-expect-error text for a number
own.where("delay", "=", "3");
// @ts-expect-error this query has no operators of its own
flights.where("delay", "multipleOf", 3);

// The parts of a date are numbers, and a child's field is totalled as one value.
declare const orders: { placed: Date | null; lines: { qty: number; due: Date }[] }[];
const monthly = Query.of<(typeof orders)[number]>()
  .where("placed.year", "=", 2026)
  .groupBy(["placed.month"], { qty: { sum: "lines.qty" }, last: { max: "lines.due" } });
expectTypeOf(monthly.run(orders).first().qty).toBeNumber();
expectTypeOf(monthly.run(orders).first().last).toEqualTypeOf<Date | null>();
// @ts-expect-error a date has no such part
flights.orderBy("left.week");
// @ts-expect-error a part is a number
flights.where("left.year", "=", "2026");
Query.of<Flight>({ allow: ["left.year"], scope: { path: "left.hour", op: "<", value: 12 } });
