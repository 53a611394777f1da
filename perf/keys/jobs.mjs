// Each job takes a size, prepares its input, and gives the work to measure and the right answer.
import Big from "big.js";
import BN from "bn.js";
import { ObjectId } from "bson";
import { Decimal } from "decimal.js";
import { Enumerable, from } from "truelinq";

const same = (value) => value;
const pair = (n) => [n >> 10, n & 1023];

/** Every integer below `size` once, out of order: 7,919 is prime, and divides no size used. */
const scattered = (size) => Array.from({ length: size }, (_, n) => (n * 7919) % size);

const VALUES = {
  ObjectId: (n) => new ObjectId(n.toString(16).padStart(24, "0")),
  "decimal.js": (n) => new Decimal(n).div(100),
  "big.js": (n) => new Big(n).div(100),
  "[string, ObjectId]": (n) => ["shop", VALUES.ObjectId(n)],
  "bn.js, by its order": (n) => new BN(n),
};

const overValues = (make, work) => (size) => {
  // The two sides share no object, so that no pair is equal by identity.
  const [left, right] = [scattered(size).map(make), scattered(size).reverse().map(make)];
  return [() => work(from(left), right).count(), size];
};

export const growthJobs = Object.fromEntries(
  Object.entries(VALUES).flatMap(([name, make]) => [
    [`distinct of ${name}`, overValues(make, (left) => left.distinct())],
    [`join of ${name}`, overValues(make, (left, right) => left.join(right, same, same))],
  ]),
);

const overNumbers = (work) => (size) => {
  const numbers = from(scattered(size));
  return [() => work(numbers).count(), size];
};

export const memoryJobs = {
  "join on a number": overNumbers((numbers) => numbers.join(numbers, same, same)),
  "join on [a, b]": overNumbers((numbers) => numbers.join(numbers, pair, pair)),
  "distinctBy([a, b])": overNumbers((numbers) => numbers.distinctBy(pair)),
};

export const hugeJobs = {
  "distinct of numbers": (size) => [() => Enumerable.range(0, size).distinct().count(), size],
};

export const jobs = { ...growthJobs, ...memoryJobs, ...hugeJobs };
