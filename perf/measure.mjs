// Checks that the contenders agree, then times them in turn, round after round.
import { Bench } from "tinybench";

/** Inputs this small are run many times for each reading of the clock. */
const MIN_ELEMENTS_A_READING = 10_000;

/** A contender this many times slower than the fastest needs no second look. */
const HOPELESS = 30;

/** Throws unless every result is right, and gives the names of those that are in ordinal order. */
export function checkAgreement({ title, contenders, grouped, ordinalAnswer }, input) {
  // The peers that group into an object reorder the groups.
  const flatten = (result) =>
    grouped
      ? result
          .map((group) => [...group, "end"])
          .sort((a, b) => a[0].id - b[0].id)
          .flat()
      : [result].flat();
  const same = (left, right) =>
    left.length === right.length && left.every((value, index) => value === right[index]);

  const reference = contenders.hand ?? contenders.native ?? contenders.linq;
  const expected = flatten(reference(input));
  const ordinal = [];
  for (const [name, run] of Object.entries(contenders)) {
    const result = flatten(run(input));
    if (same(result, expected)) continue;
    if (name !== "truelinq" && ordinalAnswer && same(result, ordinalAnswer(input)))
      ordinal.push(name);
    else throw new Error(`${name} gives a different answer for ${title}.`);
  }
  return ordinal;
}

/** The median time of a call, in milliseconds, for each contender. */
export function measure(contenders, input, size, { rounds, milliseconds }) {
  const calls = Math.ceil(MIN_ELEMENTS_A_READING / size);
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  let names = Object.keys(contenders);
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
    for (const name of names) {
      const run = contenders[name];
      const repeat = () => {
        for (let call = 0; call < calls; call++) run(input);
      };
      bench.add(name, repeat, { async: false });
    }
    // The mean, so that each pays for collecting its garbage.
    for (const { name, result } of bench.runSync()) samples[name].push(result.latency.mean / calls);
    const best = Math.min(...names.map((name) => median(samples[name])));
    names = [...names.slice(1), names[0]].filter(
      (name) =>
        round < 2 || /^(truelinq|native)$/.test(name) || median(samples[name]) < best * HOPELESS,
    );
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]));
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
