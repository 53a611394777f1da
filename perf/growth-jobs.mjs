// Each job takes a size, prepares its input, and gives the work to time and the right answer.
import { Enumerable, from } from "truelinq";

/** Every integer below `size` once, out of order: 7,919 is prime, and divides no size used. */
function scattered(size) {
  return Enumerable.range(0, size).select((n) => (n * 7919) % size);
}

const over = (input, work, answer) => (size) => {
  const source = input(size);
  return [() => work(source, size), answer(size)];
};
const array = (size) => from(scattered(size).toArray());
const range = (size) => Enumerable.range(0, size);
const generated = (size) =>
  from(function* () {
    for (let n = 0; n < size; n++) yield { n, rank: (n * 7919) % size };
  });
const same = (n) => n;

const positional = (source, size) =>
  source.count() + source.skip(size - 5).count() + source.elementAt(size >> 1) + source.last();

export const jobs = {
  "where.select.count over a generator": over(
    generated,
    (rows) =>
      rows
        .where((row) => row.n % 2 === 0)
        .select((row) => row.rank)
        .count(),
    (size) => size / 2,
  ),
  "orderBy.take(10) over a generator": over(
    generated,
    (rows) =>
      rows
        .orderBy((row) => row.rank)
        .take(10)
        .sum((row) => row.rank),
    () => 45,
  ),
  "count, skip, elementAt and last on an array": over(
    (size) => from(range(size).toArray()),
    positional,
    (size) => size * 2.5 + 4,
  ),
  "count, skip, elementAt and last on a range": over(range, positional, (size) => size * 2.5 + 4),
  "selectMany.concat.zip.chunk": over(
    scattered,
    (numbers) =>
      numbers
        .selectMany((n) => [n])
        .concat([0])
        .zip(numbers)
        .chunk(10)
        .count(),
    (size) => size / 10,
  ),
  "takeLast(10)": over(
    scattered,
    (numbers) => numbers.takeLast(10).count(),
    () => 10,
  ),
  "reverse.toArray": over(array, (numbers) => numbers.reverse().toArray().length, same),
  "orderBy(number)": over(
    array,
    (numbers) =>
      numbers
        .orderBy((n) => -n)
        .toArray()
        .at(-1),
    () => 0,
  ),
  "orderBy(string)": over(
    array,
    (numbers) => numbers.orderBy(String).toArray()[0],
    () => 0,
  ),
  distinct: over(array, (numbers) => numbers.distinct().count(), same),
  "distinctBy([a, b])": over(
    array,
    (numbers) => numbers.distinctBy((n) => [n >> 10, n & 1023]).count(),
    same,
  ),
  "groupBy, ten a group": over(
    array,
    (numbers) => numbers.groupBy((n) => Math.floor(n / 10)).count(),
    (size) => size / 10,
  ),
  join: over(array, (numbers) => numbers.join(numbers, same, same).count(), same),
  toDictionary: over(array, (numbers) => numbers.toDictionary(same).size, same),
};

export const SMALL_HEAP_JOBS = {
  "where.select.count over a generator": 100_000_000,
  "orderBy.take(10) over a generator": 10_000_000,
  "selectMany.concat.zip.chunk": 10_000_000,
  "takeLast(10)": 10_000_000,
};

export const CONSTANT_TIME_JOBS = Object.keys(jobs).filter((name) => name.startsWith("count,"));
