// Cuts a failing case down until nothing more can go.
import { SEQUENCE_PARAMETERS, type Case, type Query, type Step } from "./case.js";

const OPTIONS = ["twice", "fault", "stopAfter", "probes", "terminal"] as const;

export async function shrink(
  testCase: Case,
  fails: (candidate: Case) => Promise<boolean>,
): Promise<Case> {
  for (const candidate of smallerCases(testCase)) {
    if (await fails(candidate)) return shrink(candidate, fails);
  }
  return testCase;
}

function* smallerCases(testCase: Case): Generator<Case> {
  for (const option of OPTIONS) {
    if (testCase[option] !== undefined) yield { ...testCase, [option]: undefined };
  }
  yield* smallerQueries(testCase);
  for (const terminal of testCase.terminal ? smallerSteps(testCase.terminal) : []) {
    yield { ...testCase, terminal };
  }
}

function* smallerQueries<Q extends Query>(query: Q): Generator<Q> {
  const { steps = [] } = query;
  // A factory has to stay, and so has the Take that ends an infinite one.
  const fixed = query.array || query.lazy ? 0 : steps[0][0] === "InfiniteSequence" ? 2 : 1;
  for (let index = steps.length - 1; index >= fixed; index--) {
    yield { ...query, steps: replaced(steps, index, 1) };
  }
  for (const kind of ["array", "lazy"] as const) {
    const items = query[kind] ?? [];
    for (let size = items.length; size > 0; size >>= 1) {
      for (let start = 0; start < items.length; start += size) {
        yield { ...query, [kind]: replaced(items, start, size) };
      }
    }
  }
  for (const [index, step] of steps.entries()) {
    for (const smaller of smallerSteps(step)) {
      yield { ...query, steps: replaced(steps, index, 1, smaller) };
    }
  }
}

function* smallerSteps([method, parameters, ...staticType]: Step): Generator<Step> {
  for (const [name, value] of Object.entries(parameters)) {
    if (!SEQUENCE_PARAMETERS.has(name) || value === null) continue;
    for (const smaller of smallerQueries(value as Query)) {
      yield [method, { ...parameters, [name]: smaller }, ...staticType];
    }
  }
}

function replaced<T>(items: T[], start: number, count: number, ...others: T[]): T[] {
  return [...items.slice(0, start), ...others, ...items.slice(start + count)];
}
