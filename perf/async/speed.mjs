// where.select.sum over an async generator, beside two peers and a bare loop.
import { from as ixFrom, sum as ixSum } from "ix/asynciterable";
import { filter as ixFilter, map as ixMap } from "ix/asynciterable/operators";
import { fromAsync as linqFromAsync } from "linq-to-typescript";
import { fromAsync } from "truelinq/async";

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

/** In milliseconds. Nothing here waits, so this is the time taken, less what other programs took. */
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median time of each contender. They take turns, and a different one starts each round. */
async function timesOf(size, rounds) {
  const evens = Math.ceil(size / 2);
  const expected = 3 * evens * (evens - 1);
  const names = Object.keys(contenders);
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      const start = processorTime();
      const sum = await contenders[name](size, ...WORK);
      samples.get(name).push(processorTime() - start);
      if (sum !== expected) throw new Error(`${name} gives ${sum}, and not ${expected}.`);
    }
    names.push(names.shift());
  }
  return Object.fromEntries(
    [...samples].map(([name, times]) => [name, times.sort((a, b) => a - b)[rounds >> 1]]),
  );
}

function printVerdict(met, text) {
  console.log(`  ${met ? "met   " : "MISSED"} ${text}`);
}

export async function measureSpeed({ size, rounds, judged }) {
  await warmUp(size / 10);
  const times = await timesOf(size, rounds);
  const line = Object.entries(times).map(([name, time]) => `${name} ${time.toFixed(1)}`);
  console.log(`\nwhere.select.sum over an async generator, ${size.toLocaleString("en")} numbers`);
  console.log(`  ms: ${line.join(", ")}`);
  if (!judged) return;
  for (const peer of ["ix", "linq-to-typescript"]) {
    const ratio = times[peer] / times.truelinq;
    printVerdict(ratio >= 1.5, `${ratio.toFixed(2)}x as fast as ${peer}, target at least 1.5x`);
  }
  const cost = times.truelinq / times["for await"];
  printVerdict(cost <= 2, `${cost.toFixed(2)}x the time of for await, target at most 2x`);
}
