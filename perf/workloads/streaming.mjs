import * as data from "../data.mjs";
import * as jobs from "../libraries.mjs";

export const streaming = [
  {
    title: "where.select.sum",
    input: (size) => data.integers(size, 1000),
    sizes: [10, 1000, 1_000_000],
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
    targets: [
      [1_000_000, "hand", 0.7, "jit"],
      [1_000_000, "truelinq", 2, "jit"],
    ],
  },
  {
    title: "where.select.toArray",
    input: data.people,
    sizes: [10, 1000, 100_000],
    contenders: {
      hand(rows) {
        const names = [];
        for (const person of rows) if (person.active) names.push(person.name);
        return names;
      },
      native: (rows) => rows.filter((person) => person.active).map((person) => person.name),
      ...jobs.filterMap(
        (person) => person.active,
        (person) => person.name,
      ),
    },
    targets: [
      [10, "lazy.js", 0.95],
      [1000, "native", 0.8, "jit"],
      [1000, "truelinq", 2, "jit"],
    ],
  },
  {
    title: "where.where.select.take(100)",
    input: data.people,
    sizes: [1000],
    contenders: {
      hand(rows) {
        const names = [];
        for (const person of rows) {
          if (person.active && person.age > 40 && names.push(person.name) === 100) break;
        }
        return names;
      },
      ...jobs.filterTwiceMapTake(
        (person) => person.active,
        (person) => person.age > 40,
        (person) => person.name,
        100,
      ),
    },
    targets: [[1000, "lazy.js", 1]],
  },
  {
    title: "where.selectMany.where.sum",
    input: data.baskets,
    contenders: {
      hand(rows) {
        let sum = 0;
        for (const { active, amounts } of rows) {
          if (active) for (const amount of amounts) if (amount > 20) sum += amount;
        }
        return sum;
      },
      ...jobs.filterFlattenFilterSum(
        (basket) => basket.active,
        (basket) => basket.amounts,
        (amount) => amount > 20,
      ),
    },
    targets: [[100_000, "hand", 0.6, "jit"]],
  },
  {
    title: "sum(selector)",
    input: data.people,
    sizes: [10],
    contenders: {
      native: (rows) => rows.reduce((sum, person) => sum + person.age, 0),
      ...jobs.sumOf((person) => person.age),
    },
    targets: [[10, "select.sum", 0.95]],
  },
];
