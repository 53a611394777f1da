// `npm run oracle -- --seed N --count N`: fresh cases against the installed .NET.
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { asyncCallbackSubject, asyncSubject } from "./async-twin.js";
import { exercisedOverloads, type Answer, type Case } from "./case.js";
import { hasDotnet, startDotnet } from "./dotnet.js";
import { generateCase } from "./generator/cases.js";
import { describeDisagreement, judge, type Disagreement } from "./judge.js";
import { shrink } from "./shrink.js";
import { syncSubject, type Subject } from "./twin.js";

const USAGE = "Usage: npm run oracle -- [--seed N] [--count N] [--start N] [--rarity N]";
const BATCH = 250;
/** One case in so many runs on the async class, against System.Linq.AsyncEnumerable. */
const ASYNC_EVERY = 10;
const MAX_SHOWN = 5;

// Many cases end in an error, and no stack is ever read but that of a fault in this program.
Error.stackTraceLimit = 2;

const { seed, count, start, rarity } = readOptions();
if (!hasDotnet()) {
  console.log(`SKIPPED: no case was run, as \`dotnet\` is not on PATH. Install the .NET 10 SDK.`);
  process.exit(0);
}

const dotnet = await startDotnet();
console.log(`Seed ${seed}: ${count} cases against ${dotnet.surface.runtime}.`);

const overloads = new Set<number>();
const excused = new Map<string, number>();
let asyncCases = 0;
let disagreements = 0;

// .NET works on the next batch while this one is judged.
let next = askBatch(start);
for (let first = start; first < start + count; first += BATCH) {
  const { cases, answers } = await next;
  next = askBatch(first + BATCH);
  for (const [at, testCase] of cases.entries()) await check(first + at, testCase, answers[at]);
}
dotnet.stop();

console.log(`Overloads exercised: ${overloads.size} of ${dotnet.surface.overloads.length}.`);
console.log(`Cases run on AsyncEnumerable: ${asyncCases}.`);
console.log("Cases excused, by rule:");
for (const [rule, times] of [...excused].sort(([, a], [, b]) => b - a)) {
  console.log(`${String(times).padStart(9)}  ${rule}`);
}
console.log(`Disagreements that no rule explains: ${disagreements} in ${count} cases.`);
process.exitCode = disagreements > 0 ? 1 : 0;

async function askBatch(first: number): Promise<{ cases: Case[]; answers: Answer[] }> {
  const length = Math.min(BATCH, start + count - first);
  const cases = Array.from({ length }, (_, at) =>
    generateCase(seed, first + at, (first + at) % ASYNC_EVERY === 0, rarity),
  );
  return { cases, answers: await dotnet.ask(cases) };
}

async function check(index: number, testCase: Case, answer: Answer): Promise<void> {
  const awaitsCallbacks = index % (2 * ASYNC_EVERY) === 0;
  const subject = !testCase.async
    ? syncSubject
    : awaitsCallbacks
      ? asyncCallbackSubject
      : asyncSubject;
  if (testCase.async) asyncCases++;
  const { disagreement, excuses } = await judge(subject, testCase, answer);
  for (const overload of exercisedOverloads(answer)) overloads.add(overload);
  if (!disagreement) {
    for (const rule of excuses) excused.set(rule, (excused.get(rule) ?? 0) + 1);
  } else if (++disagreements <= MAX_SHOWN) {
    console.log(`\nCase ${index} shrinks to ${await shrunk(subject, testCase, disagreement)}`);
    const options = `--seed ${seed} --start ${index} --count 1 --rarity ${rarity}`;
    console.log(`  again     npm run oracle -- ${options}\n`);
  }
}

async function shrunk(subject: Subject, testCase: Case, found: Disagreement): Promise<string> {
  const smallest = await shrink(testCase, async (candidate) => {
    const [answer] = await dotnet.ask([candidate]);
    if (answer.invalid) return false;
    const { disagreement } = await judge(subject, candidate, answer);
    if (disagreement?.about !== found.about) return false;
    found = disagreement;
    return true;
  });
  return describeDisagreement(smallest, found);
}

function readOptions(): Record<"seed" | "count" | "start" | "rarity", number> {
  const option = (fallback: number) => ({ type: "string", default: String(fallback) }) as const;
  try {
    const { values } = parseArgs({
      options: {
        seed: option(randomInt(2 ** 31)),
        count: option(10_000),
        start: option(0),
        rarity: option(1),
      },
    });
    const whole = (name: keyof typeof values, least: number) => {
      const number = /^\d+$/.test(values[name]) ? Number(values[name]) : NaN;
      if (number >= least && number < 2 ** 31) return number;
      throw new Error(`--${name} must be a whole number from ${least} to ${2 ** 31 - 1}.`);
    };
    return {
      seed: whole("seed", 0),
      count: whole("count", 1),
      start: whole("start", 0),
      rarity: whole("rarity", 1),
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return process.exit(2);
  }
}
