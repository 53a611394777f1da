// Checks an answer to an exercise by what it gives, on the page's data and then on other data.
import type { Check, Request, Verdict } from "../running/protocol.js";
import { counted } from "../words.js";
import { execute, type Execution } from "./execute.js";
import { errorTable, toTable } from "./table.js";
import { elementsOf, fieldsOf } from "./values.js";

const MAX_DEPTH = 6;
const MAX_COMPARED = 100;

export async function judge(request: Request, check: Check, first: Execution): Promise<Verdict> {
  const model = await execute(check.answer, request.data);
  const shown = { expected: toTable(model.value), actual: first.outcome.results?.at(-1)?.table };
  const fault = faultOf(first, model, check);
  if (fault) return { ...shown, isRight: false, message: `Not yet. ${fault}` };

  for (const data of check.otherData) {
    const expected = await execute(check.answer, data);
    const actual = await execute(request.code, data, request.declaresResult);
    const otherFault = faultOf(actual, expected, check);
    if (!otherFault) continue;
    const { problem, results } = actual.outcome;
    return {
      isRight: false,
      message: `Right for this data, but not for the other data below. ${otherFault}`,
      expected: toTable(expected.value),
      actual: problem ? errorTable(problem.title) : results?.at(-1)?.table,
      otherData: Object.entries(data as object).map(([code, list]) => ({
        code,
        table: toTable(list),
      })),
    };
  }
  const others = counted(check.otherData.length, "other set");
  return { ...shown, isRight: true, message: `Solved. It is right on ${others} of data too.` };
}

function faultOf(actual: Execution, expected: Execution, { isFrugal }: Check): string | undefined {
  const { problem, recording } = actual.outcome;
  if (problem) return "The code ends in an error.";
  const difference = differenceOf(actual.value, expected.value);
  if (difference) return difference;
  if (!recording?.steps.some(({ type }) => type === "open")) {
    return "The value is right, but no query gave it.";
  }
  if (!isFrugal || actual.reads <= expected.reads) return undefined;
  return `The value is right, but it reads ${counted(actual.reads, "element")}, and ${expected.reads} will do.`;
}

function differenceOf(actual: unknown, expected: unknown): string | undefined {
  if (fingerprint(actual) === fingerprint(expected)) return undefined;
  const [given, wanted] = [actual, expected].map((value) => elementsOf(value, MAX_COMPARED));
  if (!wanted) return given ? "One value is expected, not a list." : "The value differs.";
  if (!given) return "A list is expected, not one value.";
  if (given.length !== wanted.length) {
    return `It has too ${given.length > wanted.length ? "many" : "few"} elements.`;
  }
  const [ours, theirs] = [given, wanted].map((elements) =>
    elements.map((each) => fingerprint(each)),
  );
  if (ours.toSorted().join() === theirs.toSorted().join()) return "The order differs.";
  return `Element ${ours.findIndex((each, index) => each !== theirs[index]) + 1} differs.`;
}

/** Equal for equal contents: the kind of list, the order of fields and rounding do not count. */
export function fingerprint(value: unknown, depth = 0): string {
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
