import { from } from "truelinq";
import { Query } from "truelinq/query";
import * as data from "../data.mjs";

const youngAndGood = Query.of().where("age", "<", 43).where("score", ">", 500);

const DAY = new Date(Date.UTC(2024, 0, 7));
const onTheDay = Query.of().where("placed", "=", DAY);

const withoutAddress = Query.of({ allow: "*" }).selectFields("-address");
const idOf = (row) => ("address" in row ? undefined : row.id);

/** A query as data, against the same work as a lambda. */
export const queries = [
  {
    title: "Query, two comparisons",
    input: data.people,
    contenders: {
      truelinq: (rows) => youngAndGood.run(rows).toArray(),
      lambda: (rows) =>
        from(rows)
          .where((row) => row.age < 43 && row.score > 500)
          .toArray(),
    },
    targets: [[100_000, "lambda", 0.27]],
  },
  {
    title: "Query, = on a date",
    input: data.orders,
    contenders: {
      truelinq: (rows) => onTheDay.run(rows).toArray(),
      lambda: (rows) =>
        from(rows)
          .where((row) => row.placed.getTime() === DAY.getTime())
          .toArray(),
    },
    targets: [[100_000, "e1487a3", 1]],
  },
  {
    title: "Query, an omission",
    input: data.orders,
    sizes: [10_000],
    contenders: {
      truelinq: (rows) => withoutAddress.run(rows).toArray().map(idOf),
      lambda: (rows) =>
        from(rows)
          .select(({ id, customer, placed, total }) => ({ id, customer, placed, total }))
          .toArray()
          .map(idOf),
    },
    targets: [[10_000, "e1487a3", 1]],
  },
];
