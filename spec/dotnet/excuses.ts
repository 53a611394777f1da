// Every difference from .NET that the comparison accepts. Each rule says what is expected instead,
// so none lets just any answer pass, and each is a row of docs/differences-from-dotnet.md.
import { callsOf, type Answer, type Case, type Outcome, type Step } from "./case.js";

interface Situation<T> {
  testCase: Case;
  answer: Answer;
  dotnet: T;
  ours: T;
}

/** Which of a case's runs an outcome is from. */
export interface Pass {
  shortcuts: boolean;
  /** 1 for the second enumeration of a query. */
  pass: number;
}

/** Gives the outcome to expect in place of .NET's, if it applies. Later rules may add to it. */
type OutcomeRule = (situation: Situation<Outcome> & Pass) => Outcome | false | undefined;

/** Gives both traces without the difference, where the rule applies. */
type TraceRule = (
  situation: Situation<string[]>,
) => [dotnet: string[], ours: string[]] | false | undefined;

const TYPE_NAMES: Record<string, string> = {
  Boolean: "boolean",
  DateTime: "Date",
  Double: "number",
  String: "string",
};

const calls = ({ terminal }: Case, methods: RegExp) => methods.test(terminal?.[0] ?? "");
const staticTypeOf = ({ terminal }: Case) => terminal?.[2]?.replace("?", "");

export const outcomeRules: Record<string, OutcomeRule> = {
  // Where .NET's own shortcut departs from its plain enumeration, either of its answers is right.
  "a shortcut never changes a result": ({ testCase, answer, shortcuts, pass }) =>
    shortcuts &&
    answer.shortcuts &&
    !calls(testCase, /^TryGetNonEnumeratedCount$/) &&
    answer.plain[pass],

  // Two windows that do not overlap hold nothing, however the keys would have compared.
  "a sort that cannot matter may be skipped": ({ testCase, answer, shortcuts, pass }) =>
    shortcuts &&
    callsOf(testCase).filter(([name]) => /^(Take|Skip|ElementAt)/.test(name)).length > 1 &&
    answer.unsorted?.[pass],

  "min, max and average of nothing throw": ({ testCase, answer, dotnet }) =>
    calls(testCase, /^(Min|Max|Average)$/) &&
    answer.inputLength === 0 &&
    dotnet.value === "null" && {
      error: "InvalidOperationException",
      message: "Sequence contains no elements",
    },

  "sums and averages are doubles": ({ testCase, dotnet, ours }) => {
    if (!calls(testCase, /^(Sum|Average)$/)) return false;
    const [theirs, double] = [Number(dotnet.value), Number(ours.value)];
    if (staticTypeOf(testCase) === "float") return Math.fround(double) === theirs && ours;
    // A decimal quotient is rounded twice on its way to a double.
    const isClose = Math.abs(double - theirs) <= Math.abs(theirs) * 2 * Number.EPSILON;
    return staticTypeOf(testCase) === "decimal" && isClose && ours;
  },

  "Dictionary and HashSet read -0 back as 0": ({ testCase, dotnet }) =>
    calls(testCase, /^To(Dictionary|HashSet)$/) &&
    dotnet.value !== undefined && { value: dotnet.value.replace("<-0>", "<0>") },

  "a count is promised only for collections, range and repeat": (situation) => {
    const { testCase, answer, ours, shortcuts } = situation;
    if (!shortcuts || !calls(testCase, /^TryGetNonEnumeratedCount$/)) return false;
    const promised = (testCase.steps ?? []).every(([name]) => /^(Range|Repeat|Empty)$/.test(name));
    if (promised || situation.dotnet.error) return false;
    return { value: ours.value === "null" ? "null" : String(answer.inputLength) };
  },

  "a comparer's error passes through untouched": ({ dotnet }) =>
    dotnet.inner?.error === "PlantedException" && dotnet.inner,

  "keys without an order throw InvalidOperationError": ({ dotnet }) =>
    isIncomparable(dotnet) && {
      error: "InvalidOperationException",
      message: "Failed to compare two elements",
    },

  "messages name JavaScript's types": ({ dotnet }) => {
    if (dotnet.error !== "InvalidCastException") return false;
    const [from, to] = Array.from(
      dotnet.message!.matchAll(/'(?:System\.Nullable`1\[)?([^']*?)\]?'/g),
      ([, name]) => TYPE_NAMES[name.replace("System.", "")] ?? compoundName(name),
    );
    return { ...dotnet, message: `Unable to cast object of type '${from}' to type '${to}'.` };
  },

  "messages write a key as JavaScript does": ({ testCase, dotnet }) =>
    dotnet.message?.startsWith("An item with the same key") &&
    !/^(int|string)$/.test(staticTypeOf(testCase) ?? "") && {
      ...dotnet,
      message: dotnet.message.replace(/(?<=Key: ).*/s, ""),
    },
};

export const traceRules: Record<string, TraceRule> = {
  "an iterator that has ended is not closed": ({ dotnet, ours }) => [
    dotnet.filter((event) => !event.startsWith("close-exhausted ")),
    ours,
  ],

  "a sequence is opened only to be pulled from": ({ dotnet, ours }) => [
    dotnet.filter((event) => !event.startsWith("close-unstarted ")),
    ours,
  ],

  // .NET's waits for its reader to dispose it, which Zip does only after disposing its second.
  "an iterator that throws closes its sources at once": ({ testCase, answer, dotnet, ours }) =>
    answer.plain.some(({ error }) => error) &&
    callsOf(testCase).some(([name]) => name === "Zip" || name === "SequenceEqual") && [
      withClosesSorted(dotnet),
      withClosesSorted(ours),
    ],
};

/**
 * Where .NET's AsyncEnumerable departs from its Enumerable, the async class here follows the sync
 * one. A case that calls one of these methods may give Enumerable's answer, all of it, instead.
 */
export const asyncRules: Record<string, (call: Step) => boolean> = {
  "async except and intersect read as the sync ones do": ([name]) =>
    /^(Except|Intersect)/.test(name),
  "an async search that finds no match says so": ([name, parameters]) =>
    /^(First|Last|Single)$/.test(name) && "predicate" in parameters,
  "async thenBy reports a missing or failing key selector": ([name]) => name.startsWith("ThenBy"),
  "async min stops at NaN": ([name]) => name === "Min",
  "the async average of -0 is -0": ([name]) => name === "Average",
};

function isIncomparable(outcome: Outcome): boolean {
  const { error, message = "" } = outcome.inner ?? outcome;
  return error === "ArgumentException" && /IComparable|^Object must be of type/.test(message);
}

function compoundName(name: string): string {
  return { "Oracle.Row": "plain object", "Oracle.Group": "Grouping" }[name] ?? "Array";
}

function withClosesSorted(events: string[]): string[] {
  const runs: string[][] = [];
  for (const event of events) {
    const run = runs.at(-1);
    if (event.startsWith("close ") && run?.[0].startsWith("close ")) run.push(event);
    else runs.push([event]);
  }
  return runs.flatMap((run) => run.sort());
}
