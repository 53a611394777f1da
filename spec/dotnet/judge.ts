// Compares what truelinq does with a case to what .NET did. Only excuses.ts may soften that.
import { callsOf, type Answer, type Case, type Observation, type Outcome } from "./case.js";
import { asyncRules, outcomeRules, traceRules, type Pass } from "./excuses.js";
import { observe, type Subject } from "./twin.js";

export interface Disagreement {
  about: "result" | "trace" | "result with shortcuts" | "number of calls" | "way of closing";
  expected: unknown;
  actual: unknown;
}

export interface Verdict {
  disagreement?: Disagreement;
  /** The rules without which the two sides would have disagreed. */
  excuses: Set<string>;
}

const OUTCOME_RULES = Object.entries(outcomeRules);

export async function judge(subject: Subject, testCase: Case, answer: Answer): Promise<Verdict> {
  const verdict = await compare(subject, testCase, answer);
  if (!verdict.disagreement || !answer.sync) return verdict;
  const rule = Object.keys(asyncRules).find((name) => callsOf(testCase).some(asyncRules[name]));
  if (!rule) return verdict;
  const { disagreement, excuses } = await compare(subject, testCase, answer.sync);
  return { disagreement, excuses: excuses.add(rule) };
}

async function compare(subject: Subject, testCase: Case, answer: Answer): Promise<Verdict> {
  if (answer.invalid) {
    throw new Error(`${answer.invalid}, in the ill-typed case ${JSON.stringify(testCase)}`);
  }
  const excuses = new Set<string>();
  const plain = await observe(subject, testCase, true);
  const direct = await observe(subject, testCase, false);

  function agree(dotnet: Outcome, ours: Outcome, pass: Pass, rules = OUTCOME_RULES): boolean {
    return (
      sameOutcome(dotnet, ours) ||
      rules.some(([name, expectInstead], index) => {
        const expected = expectInstead({ testCase, answer, dotnet, ours, ...pass });
        const later = rules.slice(index + 1);
        return expected && agree(expected, ours, pass, later) && excuses.add(name);
      })
    );
  }

  function results(shortcuts: boolean): Disagreement | undefined {
    const expected = (shortcuts && answer.shortcuts) || answer.plain;
    const actual = (shortcuts ? direct : plain).outcomes;
    const same =
      expected.length === actual.length &&
      expected.every((outcome, pass) => agree(outcome, actual[pass], { shortcuts, pass }));
    const about = shortcuts ? "result with shortcuts" : "result";
    return same ? undefined : { about, expected, actual };
  }

  function traces(): Disagreement | undefined {
    let expected = answer.trace;
    let actual = plain.trace;
    for (const [name, rewrite] of Object.entries(traceRules)) {
      if (sameEvents(expected, actual)) break;
      const before = [expected, actual];
      [expected, actual] = rewrite({ testCase, answer, dotnet: expected, ours: actual }) || before;
      if (!sameEvents(expected, before[0]) || !sameEvents(actual, before[1])) excuses.add(name);
    }
    return sameEvents(expected, actual) ? undefined : { about: "trace", expected, actual };
  }

  // A shortcut may pass a planted fault by, so such a case has one right answer only when plain.
  const disagreement =
    results(false) ??
    traces() ??
    misuse(direct) ??
    (testCase.fault ? undefined : (results(true) ?? extraCalls(plain, direct)));
  return { disagreement, excuses };
}

/** An error has .NET's class and parameter name. Its message starts as .NET's does. */
function sameOutcome(dotnet: Outcome, ours: Outcome): boolean {
  if (!dotnet.error) return dotnet.value === ours.value;
  return (
    dotnet.error.replace(/Exception$/, "Error") === ours.error &&
    dotnet.paramName === ours.paramName &&
    ours.message!.startsWith(dotnet.message!)
  );
}

function sameEvents(left: string[], right: string[]): boolean {
  return left.length === right.length && left.every((event, index) => event === right[index]);
}

/** Whatever shortcut is taken, each iterator is closed once or read to its end, and then left. */
function misuse({ trace }: Observation): Disagreement | undefined {
  const actual = trace.filter((event) => /^(left-open|\w+-when-over) /.test(event));
  return actual.length > 0 ? { about: "way of closing", expected: [], actual } : undefined;
}

/** A shortcut may skip calls, but never makes more than plain enumeration does. */
function extraCalls(plain: Observation, direct: Observation): Disagreement | undefined {
  if (plain.outcomes[0].error) return undefined;
  const exceeds = direct.calls.some((count, part) => count > (plain.calls[part] ?? 0));
  return exceeds
    ? { about: "number of calls", expected: plain.calls, actual: direct.calls }
    : undefined;
}

/** A disagreement as a person would want to read it. */
export function describeDisagreement(testCase: Case, disagreement: Disagreement): string {
  const line = (label: string, value: unknown) => {
    const text = JSON.stringify(value);
    return `  ${label.padEnd(9)} ${text.length > 2000 ? `${text.slice(0, 2000)}…` : text}`;
  };
  const { about, expected, actual } = disagreement;
  const lines = [line("case", testCase), line("expected", expected), line("truelinq", actual)];
  return [`a different ${about}`, ...lines].join("\n");
}
