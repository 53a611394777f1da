import { from } from "truelinq";
import { Query } from "truelinq/query";
import * as data from "../data.mjs";

const youngAndGood = Query.of().where("age", "<", 43).where("score", ">", 500);

const DAY = new Date(Date.UTC(2024, 0, 7));
const onTheDay = Query.of().where("placed", "=", DAY);

/** A query as data, against the same test as a lambda. */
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
];
