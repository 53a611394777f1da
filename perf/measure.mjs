// The timing code of every benchmark: contenders take turns, round after round.
import { Bench } from "tinybench";

/** Inputs this small are run many times for each reading of the clock. */
const MIN_ELEMENTS_A_READING = 10_000;

/** After this many rounds, only the leading contenders go on. */
const HEATS = 2;
const FINALISTS = 2;

export const FULL_EFFORT = { rounds: 7, milliseconds: 40 };
export const SMOKE_EFFORT = { rounds: 1, milliseconds: 1 };

/** In milliseconds. It leaves out what other programs took, but counts the engine's own threads. */
export function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The median time of a call, in milliseconds, for each contender: a function of `input`, which has
 * `size` elements. If `effort` names some contenders as `kept`, the slower of the others drop out.
 */
export function measure(contenders, input, size, effort) {
  const calls = Math.ceil(MIN_ELEMENTS_A_READING / size);
  const race = new Race(Object.keys(contenders), effort);
  for (const bench of race.rounds()) {
    for (const name of race.names) {
      const run = contenders[name];
      const repeat = () => {
        for (let call = 0; call < calls; call++) run(input);
      };
      bench.add(name, repeat, { async: false });
    }
    race.record(bench.runSync(), calls);
  }
  return race.times();
}

/** The same as `measure`, for contenders that give a promise. */
export async function measureAsync(contenders, input, effort) {
  const race = new Race(Object.keys(contenders), effort);
  for (const bench of race.rounds()) {
    for (const name of race.names) bench.add(name, () => contenders[name](input), { async: true });
    race.record(await bench.run(), 1);
  }
  return race.times();
}

class Race {
  /** Who runs in the next round, in order. */
  names;
  #effort;
  #samples;

  constructor(names, effort) {
    this.names = names;
    this.#effort = effort;
    this.#samples = new Map(names.map((name) => [name, []]));
  }

  *rounds() {
    const { rounds, milliseconds, clock, kept } = this.#effort;
    const options = { time: milliseconds, iterations: 1, warmup: false, throws: true };
    for (let round = 1; round <= rounds; round++) {
      yield new Bench(clock ? { ...options, now: clock } : options);
      if (kept && round === HEATS) this.#dropSlowest(kept);
      this.names = [...this.names.slice(1), this.names[0]];
    }
  }

  /** Takes the mean of a round, so that each pays for collecting its garbage. */
  record(tasks, calls) {
    for (const { name, result } of tasks) this.#samples.get(name).push(result.latency.mean / calls);
  }

  times() {
    return Object.fromEntries([...this.#samples].map(([name, times]) => [name, median(times)]));
  }

  #dropSlowest(kept) {
    const best = (name) => Math.min(...this.#samples.get(name));
    const others = this.names.filter((name) => !kept.includes(name));
    const dropped = others.sort((a, b) => best(a) - best(b)).slice(FINALISTS);
    this.names = this.names.filter((name) => !dropped.includes(name));
  }
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
