import * as data from "../data.mjs";
import * as jobs from "../libraries.mjs";

/** A composite key, and the joined string that stands for it where a library needs a primitive. */
const cityAndAge = (row) => [row.city, row.age];
const cityAndAgeJoined = (row) => `${row.city}|${row.age}`;

/** The people, and one row for each value that `key` has among them. */
const withLookupRows = (key) => (size) => {
  const rows = data.people(size);
  return [rows, [...new Map(rows.map((row) => [key(row), row])).values()]];
};

const distinctNumbers = { native: (numbers) => [...new Set(numbers)], ...jobs.unique() };

/** These two do not hash, so they take minutes on 100,000 distinct values. */
const QUADRATIC = ["ix", "linq-to-typescript"];
const distinctByHashing = Object.fromEntries(
  Object.entries(distinctNumbers).filter(([name]) => !QUADRATIC.includes(name)),
);

/** No other library has this equality, so the rival is a loop that turns each value into text. */
const distinctByValue = (textOf) => ({
  hand(values) {
    const seen = new Set();
    return values.filter((value) => seen.size < seen.add(textOf(value)).size);
  },
  truelinq: jobs.unique().truelinq,
});

export const keyed = [
  {
    title: "groupBy(string)",
    input: data.people,
    sizes: [1000, 100_000],
    grouped: true,
    contenders: {
      hand(rows) {
        const groups = new Map();
        for (const row of rows) {
          const group = groups.get(row.city);
          if (group) group.push(row);
          else groups.set(row.city, [row]);
        }
        return [...groups.values()];
      },
      ...jobs.group((row) => row.city),
    },
    targets: [
      [100_000, "hand", 0.75],
      [100_000, "es-toolkit", 0.95],
    ],
  },
  {
    title: "distinct, numbers",
    input: (size) => data.integers(size, 1000),
    contenders: distinctNumbers,
    targets: [[100_000, "native", 1.2]],
  },
  {
    title: "distinct, numbers that seldom repeat",
    input: (size) => data.integers(size, 1e9),
    sizes: [10, 100_000],
    contenders: distinctByHashing,
    targets: [[100_000, "native", 1.2]],
  },
  {
    title: "distinct, rows with a date and a nested object",
    input: data.orders,
    sizes: [20_000],
    contenders: distinctByValue(JSON.stringify),
    targets: [[20_000, "844ee53", 2.5]],
  },
  {
    title: "distinct, tuples with an instance",
    input: data.customersAndMonths,
    sizes: [20_000],
    contenders: distinctByValue(([customer, month]) => `${customer.id}|${month}`),
    targets: [[20_000, "844ee53", 1.8]],
  },
  {
    title: "join(number)",
    input: withLookupRows((row) => row.team),
    contenders: {
      hand([outers, inners]) {
        const byTeam = new Map();
        for (const inner of inners) {
          const group = byTeam.get(inner.team);
          if (group) group.push(inner);
          else byTeam.set(inner.team, [inner]);
        }
        const results = [];
        for (const outer of outers) {
          const matches = byTeam.get(outer.team);
          if (matches) for (const inner of matches) results.push(outer.id + inner.id);
        }
        return results;
      },
      ...jobs.join(
        (outer, inner) => outer.id + inner.id,
        (row) => row.team,
      ),
    },
    targets: [[100_000, "hand", 0.7]],
  },
  {
    title: "groupBy([city, age]), 10,000 keys",
    input: data.people,
    grouped: true,
    contenders: jobs.group(cityAndAge, cityAndAgeJoined),
    targets: [[100_000, "lodash", 1.3]],
  },
  {
    title: "groupBy({ origin, destination })",
    data: "flights",
    input: data.routes,
    sizes: [20_000],
    grouped: true,
    contenders: jobs.group(
      (row) => ({ origin: row.origin, destination: row.destination }),
      (row) => `${row.origin}|${row.destination}`,
    ),
    targets: [[20_000, "lodash", 1]],
  },
  {
    title: "join([city, age]), 10,000 keys",
    input: withLookupRows(cityAndAgeJoined),
    contenders: jobs.join((outer) => outer.id, cityAndAge, cityAndAgeJoined),
  },
];
