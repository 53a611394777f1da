// where.select.sum over an async generator, beside two peers and a bare loop.
import { strictEqual } from "node:assert";
import { from as ixFrom, sum as ixSum } from "ix/asynciterable";
import { filter as ixFilter, map as ixMap } from "ix/asynciterable/operators";
import { fromAsync as linqFromAsync } from "linq-to-typescript";
import { fromAsync } from "truelinq/async";
import { measureAsync } from "../measure.mjs";
import { rounded } from "../ratios.mjs";

async function* numbers(size) {
  for (let number = 0; number < size; number++) yield number;
}

const contenders = {
  truelinq: (size, keep, project) => fromAsync(numbers(size)).where(keep).select(project).sum(),
  ix: (size, keep, project) => ixSum(ixFrom(numbers(size)).pipe(ixFilter(keep), ixMap(project))),
  "linq-to-typescript": (size, keep, project) =>
    linqFromAsync(() => numbers(size))
      .where(keep)
      .select(project)
      .sum(),
  // Its work is written in place, so that it makes no calls at all.
  "for await": async (size) => {
    let sum = 0;
    for await (const number of numbers(size)) if (number % 2 === 0) sum += number * 3;
    return sum;
  },
};

const WORK = [(n) => n % 2 === 0, (n) => n * 3];

/** A program has many callbacks, so the engine must not get to specialise a library on one. */
const OTHER_WORK = [
  [(n) => n > 10, (n) => n + 1],
  [(n) => n < 900, (n) => n / 2],
  [(n) => n % 3 === 0, (n) => -n],
  [(n) => n % 5 !== 0, (n) => n * n],
  [(n) => n !== 7, (n) => n >> 1],
  [(n) => (n & 4) === 0, (n) => n % 10],
  [(n) => String(n).length > 1, (n) => String(n).length],
  [(n) => n * n > 50, (n) => Math.sqrt(n)],
  [(n) => Math.sin(n) > 0, (n) => n - 0.5],
  [(n) => n >= 0, (n) => Math.min(n, 100)],
  [(n) => n % 7 < 4, (n) => n ^ 5],
  [(n) => Number.isInteger(n / 4), (n) => Math.abs(n - 50)],
];

async function warmUp(size) {
  for (const work of OTHER_WORK) {
    for (const run of Object.values(contenders)) await run(size, ...work);
  }
}

/** Rows of a table: each contender, its time, and that over truelinq's. */
export async function measureAsyncSpeed(size, effort) {
  await warmUp(size / 10);
  const evens = Math.ceil(size / 2);
  const checked = Object.entries(contenders).map(([name, run]) => [
    name,
    async () => strictEqual(await run(size, ...WORK), 3 * evens * (evens - 1), name),
  ]);
  const times = await measureAsync(Object.fromEntries(checked), undefined, effort);
  return Object.entries(times).map(([name, time]) => [
    name,
    `${rounded(time)} ms`,
    `${rounded(time / times.truelinq)}×`,
  ]);
}
