// What is measured, and the target that each has. "hand" is a loop and "native" is array methods,
// both written out in place so that the engine can inline their callbacks.
import * as data from "./data.mjs";
import * as jobs from "./libraries.mjs";

const ALL_SIZES = [10, 1000, 100_000, 1_000_000];

/** `against` is a contender's name, "peer" for the fastest library, or "lazy peer". */
const faster = (times, against, size = 100_000) => ({ times, against, size });
const within = (times, against, size) => faster(1 / times, against, size);

const active = (person) => person.active;
const score = (person) => person.score;
const name = (person) => person.name;
const byScore = (a, b) => a.score - b.score;
const sortedPeople = (size) => data.people(size).sort(byScore);
const ordinal = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const sortByScore = () => ({
  native: (rows) => rows.toSorted(byScore),
  ...jobs.sortByNumber(score),
});

const sortByName = (title, alphabet, times) => ({
  title,
  input: (size) => data.people(size, alphabet),
  contenders: {
    native: (rows) => rows.toSorted((a, b) => a.name.localeCompare(b.name, "en")),
    ...jobs.sortBy(name),
  },
  ordinalAnswer: (rows) => rows.toSorted((a, b) => ordinal(a.name, b.name)),
  targets: [faster(times, "native")],
});

const topOf = (title, start, count, contenders) => ({
  title,
  input: data.people,
  contenders: {
    native: (rows) => rows.toSorted(byScore).slice(start, start + count),
    ...contenders,
  },
  targets: [faster(20, "native")],
});

const sorting = [
  {
    title: "where.orderBy(number).toArray",
    input: data.people,
    sizes: ALL_SIZES,
    contenders: {
      native: (rows) => rows.filter((person) => person.active).sort(byScore),
      ...jobs.filterThenSort(active, score),
    },
    targets: [faster(2.5, "native"), faster(2.5, "peer")],
  },
  {
    title: "where.orderBy(number).toArray, flights",
    input: data.flights,
    sizes: [200_000],
    contenders: {
      native: (rows) => rows.filter((row) => row.distance > 500).sort((a, b) => a.delay - b.delay),
      ...jobs.filterThenSort(
        (row) => row.distance > 500,
        (row) => row.delay,
      ),
    },
  },
  {
    title: "orderBy(number).toArray",
    input: data.people,
    sizes: [10],
    contenders: sortByScore(),
    targets: [faster(1, "lazy peer", 10)],
  },
  {
    title: "orderBy(repeated string).thenByDescending(number)",
    input: data.people,
    sizes: [1000, 100_000],
    contenders: {
      native: (rows) =>
        rows.toSorted((a, b) => a.city.localeCompare(b.city, "en") || b.score - a.score),
      ...jobs.sortByTwo((person) => person.city, score),
    },
    ordinalAnswer: (rows) => rows.toSorted((a, b) => ordinal(a.city, b.city) || b.score - a.score),
    targets: [faster(2, "native"), faster(2, "peer")],
  },
  {
    title: "orderBy(state).thenByDescending(latitude), zipcodes",
    input: data.zipcodes,
    sizes: [42_049],
    contenders: {
      native: (rows) =>
        rows.toSorted((a, b) => a.state.localeCompare(b.state, "en") || b.latitude - a.latitude),
      ...jobs.sortByTwo(
        (row) => row.state,
        (row) => row.latitude,
      ),
    },
  },
  sortByName("orderBy(distinct ASCII strings)", data.LATIN, 1.5),
  sortByName("orderBy(distinct accented strings)", data.ACCENTED, 0.8),
  sortByName("orderBy(distinct Cyrillic strings)", data.CYRILLIC, 0.8),
  {
    title: "orderBy, already sorted",
    input: sortedPeople,
    contenders: sortByScore(),
    targets: [within(2, "native")],
  },
  {
    title: "orderBy, reversed",
    input: (size) => sortedPeople(size).reverse(),
    contenders: sortByScore(),
    targets: [within(2, "native")],
  },
  topOf("orderBy.take(10)", 0, 10, jobs.page(score, 0, 10)),
  topOf("orderBy.skip(20).take(10)", 20, 10, jobs.page(score, 20, 10)),
  topOf("orderBy.first()", 0, 1, jobs.least(score)),
  {
    ...topOf("orderBy.take(10), reversed", 0, 10, jobs.page(score, 0, 10)),
    input: (size) => sortedPeople(size).reverse(),
    targets: [],
  },
];

const streaming = [
  {
    title: "where.select.sum",
    input: (size) => data.integers(size, 1000),
    sizes: ALL_SIZES,
    contenders: {
      hand(numbers) {
        let sum = 0;
        for (let index = 0; index < numbers.length; index++) {
          if (numbers[index] % 2 === 0) sum += numbers[index] * 3;
        }
        return sum;
      },
      native: (numbers) =>
        numbers
          .filter((n) => n % 2 === 0)
          .map((n) => n * 3)
          .reduce((sum, n) => sum + n, 0),
      ...jobs.filterMapSum(
        (n) => n % 2 === 0,
        (n) => n * 3,
      ),
    },
    targets: [within(2.5, "hand", 1_000_000), faster(1, "peer", 1_000_000)],
  },
  {
    title: "where.select.toArray",
    input: data.people,
    sizes: ALL_SIZES,
    contenders: {
      hand(rows) {
        const names = [];
        for (const person of rows) if (person.active) names.push(person.name);
        return names;
      },
      native: (rows) => rows.filter((person) => person.active).map((person) => person.name),
      ...jobs.filterMap(active, name),
    },
    targets: [faster(1, "native"), faster(1, "peer"), faster(1, "lazy peer", 10)],
  },
];

/** Composite keys, and the joined string that stands for each where a library needs a primitive. */
const compositeKeys = [
  {
    title: "10,000 keys",
    joined: (row) => `${row.city}|${row.age}`,
    "[a, b]": (row) => [row.city, row.age],
    "{ a, b }": (row) => ({ city: row.city, age: row.age }),
  },
  {
    title: "400 keys",
    joined: (row) => `${row.city}|${row.active}`,
    "[a, b]": (row) => [row.city, row.active],
    "{ a, b }": (row) => ({ city: row.city, active: row.active }),
  },
];
const outerId = (outer) => outer.id;

/** The people, and one row for each value that `key` has among them. */
const withLookupRows = (key) => (size) => {
  const rows = data.people(size);
  return [rows, [...new Map(rows.map((row) => [key(row), row])).values()]];
};

const keyed = [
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
    targets: [within(1.3, "hand")],
  },
  {
    title: "distinct, numbers",
    input: (size) => data.integers(size, 1000),
    contenders: {
      hand(numbers) {
        const seen = new Set();
        for (const number of numbers) seen.add(number);
        return [...seen];
      },
      ...jobs.unique(),
    },
    targets: [within(1.3, "hand")],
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
    targets: [within(1.3, "hand")],
  },
  ...compositeKeys.flatMap(({ title, joined, ...shapes }) =>
    Object.entries(shapes).flatMap(([shape, key]) => [
      {
        title: `groupBy(${shape}), ${title}`,
        input: data.people,
        grouped: true,
        contenders: jobs.group(key, joined),
        targets: [faster(3, "linq")],
      },
      {
        title: `join(${shape}), ${title}`,
        input: withLookupRows(joined),
        contenders: jobs.join(outerId, key, joined),
        targets: [faster(3, "linq")],
      },
    ]),
  ),
];

export const workloads = [...sorting, ...streaming, ...keyed].map((workload) => ({
  sizes: [100_000],
  targets: [],
  ...workload,
}));
