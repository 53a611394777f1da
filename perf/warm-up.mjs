// In an application, a library's loops see many callbacks and kinds of row, so the engine cannot
// inline any one of them. A benchmark with a single callback would flatter every library.
import { Query } from "truelinq/query";
import { seededRandom } from "./data.mjs";
import * as jobs from "./libraries.mjs";

/** Each has a row made from a number, and a predicate, a number and a text read from that row. */
// prettier-ignore
const SHAPES = [
  [(n) => n, (x) => x > 20, (x) => x, (x) => `k${x}`],
  [(n) => n / 7, (x) => x < 90, (x) => -x, (x) => x.toFixed(0)],
  [(n) => `w${n}`, (x) => x.length > 3, (x) => x.length, (x) => x],
  [(n) => [n, `t${n % 9}`], (x) => x[0] % 3 > 0, (x) => x[0], (x) => x[1]],
  [(n) => new Date(n * 1e9), (x) => x.getUTCDay() > 1, (x) => x.getTime(), (x) => `${x.getUTCDay()}`],
  [(n) => ({ a: n }), (x) => x.a !== 5, (x) => x.a % 10, (x) => `a${x.a % 5}`],
  [(n) => ({ b: n, c: "c" }), (x) => x.b > 9, (x) => x.b * 1.5, (x) => x.c],
  [(n) => ({ d: `é${n}`, e: n }), (x) => x.d < "é7", (x) => x.e, (x) => x.d],
  [(n) => ({ f: { g: n } }), (x) => x.f.g < 800, (x) => x.f.g, (x) => `${x.f.g >> 4}`],
  [(n) => ({ h: n % 2 === 0, i: n }), (x) => x.h, (x) => x.i / 3, (x) => `${x.h}`],
  [(n) => ({ j: n, k: null, l: `L${n}` }), (x) => x.k === null, (x) => x.j + 1, (x) => x.l],
  [(n) => new Map([["m", n]]), (x) => x.has("m"), (x) => x.get("m"), (x) => `m${x.get("m") % 30}`],
];

/** A `Query` on the first field of `sample`, if that is a number in a plain object. */
function queryOn(sample) {
  const [name, value] = (sample.constructor === Object && Object.entries(sample)[0]) || [];
  return typeof value === "number" ? Query.of().where(name, "<", 900) : Query.of();
}

/** Runs every job on every shape: in all the libraries, or in the contenders that are `named`. */
export function warmUp(rounds, named) {
  const random = seededRandom(12);
  for (let round = 0; round < rounds; round++) {
    for (const [makeRow, predicate, number, text] of SHAPES) {
      const length = [10, 100, 1000][round % 3];
      const rows = Array.from({ length }, () => makeRow(Math.floor(random() * 1000)));
      const joined = (row) => `${number(row)}|${text(row)}`;
      const sides = [rows, rows.slice(0, 20)];
      const work = [
        [jobs.filterThenSort(predicate, number), rows],
        [jobs.sortBy(text), rows],
        [jobs.sortByTwo(text, number), rows],
        [jobs.page(number, 2, 5), rows],
        [jobs.lastPage(number, 5), rows],
        [jobs.least(number), rows],
        [jobs.greatest(number), rows],
        [jobs.filterMapSum(predicate, number), rows],
        [jobs.filterMap(predicate, round % 2 ? text : number), rows],
        [jobs.filterTwiceMapTake(predicate, text, number, 100), rows],
        [jobs.filterFlattenFilterSum(predicate, (row) => [number(row), 1], Number.isInteger), rows],
        [jobs.sumOf(number), rows],
        [{ truelinq: (all) => queryOn(all[0]).run(all).toArray() }, rows],
        [jobs.group(round % 2 ? text : number), rows],
        [jobs.group((row) => [number(row), text(row)], joined), rows],
        [jobs.group((row) => ({ n: number(row), t: text(row) }), joined), rows],
        [jobs.unique(), rows.slice(0, 200).map(round % 2 ? text : number)],
        [{ truelinq: jobs.unique().truelinq }, rows],
        [jobs.join(number, round % 2 ? text : number), sides],
        [jobs.join(text, (row) => [number(row), text(row)], joined), sides],
      ];
      for (const [contenders, input] of work) {
        for (const [name, run] of Object.entries(contenders)) {
          if (!named || named.includes(name)) run(input);
        }
      }
    }
  }
}
