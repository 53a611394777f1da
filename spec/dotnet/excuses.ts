// Every difference from .NET that the comparison accepts. Each rule says what is expected instead,
// so none lets just any answer pass, and each is a row of docs/differences-from-dotnet.md.
import type { Answer, Case, Outcome } from "./case.js";

interface Situation<T> {
  testCase: Case;
  answer: Answer;
  dotnet: T;
  ours: T;
}

/** Gives the outcome to expect in place of .NET's, where the rule applies. */
type OutcomeRule = (
  situation: Situation<Outcome> & {
    /** Only for a run with shortcuts: our outcome without them, which .NET has agreed with. */
    plain?: Outcome;
  },
) => Outcome | false | undefined;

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
    const { testCase, answer, ours, plain } = situation;
    if (!plain || !calls(testCase, /^TryGetNonEnumeratedCount$/)) return false;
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

  "elementAt has one message for every source": ({ dotnet }) =>
    dotnet.message?.startsWith("Index was out of range.") && {
      ...dotnet,
      message: "Specified argument was out of the range of valid values. (Parameter 'index')",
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

  // Where .NET's own shortcut departs from its plain enumeration, either of its answers is right.
  "a shortcut never changes a result": ({ testCase, answer, plain }) =>
    answer.shortcuts && !calls(testCase, /^TryGetNonEnumeratedCount$/) && plain,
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
};

function isIncomparable(outcome: Outcome): boolean {
  const { error, message = "" } = outcome.inner ?? outcome;
  return error === "ArgumentException" && /IComparable|^Object must be of type/.test(message);
}

function compoundName(name: string): string {
  return { "Oracle.Row": "plain object", "Oracle.Group": "Grouping" }[name] ?? "Array";
}
