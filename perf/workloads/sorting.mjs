import { from } from "truelinq";
import * as data from "../data.mjs";
import * as jobs from "../libraries.mjs";

const score = (person) => person.score;
const byScore = (a, b) => a.score - b.score;
const ordinal = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const sortedPeople = (size) => data.people(size).sort(byScore);
const reversedPeople = (size) => sortedPeople(size).reverse();

const byNumber = [
  {
    title: "where.orderBy(number).toArray",
    input: data.people,
    sizes: [10, 100, 1000, 100_000],
    contenders: {
      native: (rows) => rows.filter((person) => person.active).sort(byScore),
      ...jobs.filterThenSort((person) => person.active, score),
    },
    targets: [
      [10, "native", 0.7],
      [100, "native", 1],
      [1000, "native", 2.2],
      [100_000, "native", 4.5],
    ],
  },
  {
    title: "where.orderBy(distance).toArray",
    data: "flights",
    input: data.flights,
    sizes: [200_000],
    contenders: {
      native: (rows) => rows.filter((row) => row.delay > 0).sort((a, b) => a.distance - b.distance),
      ...jobs.filterThenSort(
        (row) => row.delay > 0,
        (row) => row.distance,
      ),
    },
    targets: [[200_000, "native", 3]],
  },
  ...Object.entries({ "already sorted": sortedPeople, reversed: reversedPeople }).map(
    ([order, input]) => ({
      title: `orderBy(number), ${order}`,
      input,
      contenders: { native: (rows) => rows.toSorted(byScore), ...jobs.sortByNumber(score) },
    }),
  ),
];

const byName = (workload) => ({
  contenders: {
    native: (rows) => rows.toSorted((a, b) => a.name.localeCompare(b.name, "en")),
    ...jobs.sortBy((row) => row.name),
  },
  ordinalAnswer: (rows) => rows.toSorted((a, b) => ordinal(a.name, b.name)),
  ...workload,
});

const byText = [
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
    targets: [[100_000, "native", 2.5]],
  },
  {
    title: "orderBy(state).thenByDescending(latitude)",
    data: "zip codes",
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
  byName({
    title: "orderBy(distinct ASCII strings)",
    input: data.people,
    targets: [[100_000, "native", 2.8]],
  }),
  byName({
    title: "orderBy(distinct Cyrillic strings)",
    input: (size) => data.people(size, data.CYRILLIC),
    sizes: [10_000],
  }),
  byName({
    title: "orderBy(distinct Chinese strings)",
    input: (size) => data.people(size, data.HAN),
    sizes: [10_000],
  }),
  byName({
    title: "orderBy(name)",
    data: "cities",
    input: data.cities,
    sizes: [20, 135_233],
    targets: [[135_233, "native", 1.8]],
  }),
  byName({
    title: "orderBy(title)",
    data: "films",
    input: data.movies,
    sizes: [3200],
    targets: [[3200, "native", 0.9]],
  }),
];

/** A part of an ordering, against a whole sort and `slice(start, end)`. */
const part = ([start, end], libraries, workload) => ({
  input: data.people,
  contenders: { native: (rows) => rows.toSorted(byScore).slice(start, end), ...libraries },
  ...workload,
});

const firstTenOfFullSort = (rows) => from(rows).orderBy(score).toArray().slice(0, 10);

const parts = [
  part([0, 10], jobs.page(score, 0, 10), {
    title: "orderBy.take(10)",
    targets: [
      [100_000, "native", 25],
      [100_000, "remeda", 1],
    ],
  }),
  part(
    [0, 10],
    { ...jobs.page(score, 0, 10), "full sort": firstTenOfFullSort },
    {
      title: "orderBy.take(10), reversed",
      input: reversedPeople,
      targets: [
        [100_000, "native", 1],
        [100_000, "full sort", 1],
      ],
    },
  ),
  part([-10], jobs.lastPage(score, 10), { title: "orderBy.takeLast(10)" }),
  part([0, 1], jobs.least(score), {
    title: "orderBy.first()",
    targets: [
      [100_000, "minBy", 0.9],
      [100_000, "es-toolkit", 0.9],
    ],
  }),
  part([-1], jobs.greatest(score), { title: "orderBy.last()" }),
];

export const sorting = [...byNumber, ...byText, ...parts];
