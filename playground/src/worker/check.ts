// Checks an answer to an exercise by what it gives and reads, on the page's data and on other data.
import type { Check, Outcome, Position, Recording, Request } from "../running/protocol.js";
import { counted } from "../words.js";
import { execute, type Execution } from "./execute.js";
import { toTable } from "./table.js";
import { elementsOf, fieldsOf } from "./values.js";

const MAX_DEPTH = 6;
const MAX_COMPARED = 1000;

/** With the verdict comes the error, if the code throws one only on the other data. */
export async function judge(
  request: Request,
  check: Check,
  first: Execution,
  onProgress?: (position: Position) => void,
): Promise<Pick<Outcome, "verdict" | "problem">> {
  const countsReads = check.demands.includes("few reads");
  const model = await execute(check.answer, request.data, { countsReads });
  const shown = { expected: toTable(model.value), actual: first.outcome.results?.at(-1)?.table };
  const fault = faultOf(first, model, check);
  if (fault) return { verdict: { ...shown, isRight: false, message: `Not yet. ${fault}` } };

  const { code, isCSharp } = request;
  for (const data of check.otherData) {
    const expected = await execute(check.answer, data, { countsReads });
    const actual = await execute(code, data, { countsReads, isCSharp, onProgress });
    const otherFault = faultOf(actual, expected, check);
    if (!otherFault) continue;
    const { problem, results } = actual.outcome;
    const verdict = {
      isRight: false,
      message: `Right for this data, but not for the other data below. ${otherFault}`,
      expected: toTable(expected.value),
      actual: results?.at(-1)?.table,
      otherData: Object.entries(data as object).map(([code, list]) => ({
        code,
        table: toTable(list),
      })),
    };
    return { verdict, problem };
  }
  const message = `Solved. It is right on ${counted(check.otherData.length, "other set")} of data too.`;
  return { verdict: { ...shown, isRight: true, message } };
}

function faultOf(actual: Execution, expected: Execution, { demands }: Check): string | undefined {
  const { problem, recording } = actual.outcome;
  if (problem) return "The code ends in an error.";
  if (actual.value === undefined) {
    return "The code gives no value. End it with the query, or with the name that holds the answer.";
  }
  const difference = differenceOf(actual.value, expected.value, demands.includes("order"));
  if (difference) return difference;
  if (demands.includes("few reads") && actual.reads > expected.reads) {
    return `The value is right, but it reads ${counted(actual.reads, "element")}, and ${expected.reads} will do.`;
  }
  if (!recording?.steps.some(({ type }) => type === "open")) {
    return "The value is right, but no query gave it.";
  }
  if (demands.includes("deferral") && !readsLateElement(recording)) {
    return "The value is right, but no query was written before the list grew and run after it.";
  }
  return undefined;
}

/** Whether a source held more when it was opened than when its query was written. */
function readsLateElement({ steps }: Recording): boolean {
  const lengths = new Map<number, number | undefined>();
  return steps.some((step) => {
    if (step.type === "build") lengths.set(step.stage, step.contents?.length);
    if (step.type !== "open" || !step.contents) return false;
    return step.contents.length > (lengths.get(step.stage) ?? Infinity);
  });
}

function differenceOf(actual: unknown, expected: unknown, isOrdered: boolean): string | undefined {
  const [given, wanted] = [actual, expected].map((value) => elementsOf(value, MAX_COMPARED));
  if (!wanted) {
    if (given) return "One value is expected, not a list.";
    return fingerprint(actual) === fingerprint(expected) ? undefined : "The value differs.";
  }
  if (!given) return "A list is expected, not one value.";
  if (given.length !== wanted.length) {
    return `It has too ${given.length > wanted.length ? "many" : "few"} elements.`;
  }

  const [ours, theirs] = [given, wanted].map((list) => list.map((each) => fingerprint(each)));
  const unmatched = [...theirs];
  for (const [index, element] of ours.entries()) {
    const match = unmatched.indexOf(element);
    if (match < 0)
      return `Element ${index + 1} ${fieldFault(given[index], wanted[0]) ?? "differs"}.`;
    unmatched.splice(match, 1);
  }
  return isOrdered && ours.join() !== theirs.join() ? "The order differs." : undefined;
}

function fieldFault(actual: unknown, expected: unknown): string | undefined {
  const [ours, theirs] = [actual, expected].map((value) => [...fieldsOf(value).keys()]);
  if (ours.length === 0 || theirs.length === 0) return undefined;
  const missing = theirs.find((name) => !ours.includes(name));
  if (missing) return `has no field ${missing}`;
  const extra = ours.find((name) => !theirs.includes(name));
  return extra && `has a field ${extra}, which was not asked for`;
}

/** Equal for equal contents: the kind of list, the order of fields and rounding do not count. */
function fingerprint(value: unknown, depth = 0): string {
  if (depth > MAX_DEPTH) return "…";
  const inner = (each: unknown): string => fingerprint(each, depth + 1);
  const elements = elementsOf(value, MAX_COMPARED);
  if (elements) return `[${elements.map(inner).join()}]`;
  const fields = [...fieldsOf(value)].map(
    ([name, field]) => `${JSON.stringify(name)}:${inner(field)}`,
  );
  if (fields.length > 0) return `{${fields.sort().join()}}`;
  if (typeof value === "number") return String(Number(value.toPrecision(12)));
  return typeof value === "string" ? JSON.stringify(value) : String(value ?? null);
}
