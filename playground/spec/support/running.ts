import { PLACES } from "../../src/course/places.js";
import { sampleJson } from "../../src/course/sample-data.js";
import { toCSharpData } from "../../src/csharp/declarations.js";
import { translateQuery } from "../../src/csharp/translation.js";
import { readData } from "../../src/data/read.js";
import { attemptOf, explained } from "../../src/running/attempt.js";
import type { Check, Outcome, Table } from "../../src/running/protocol.js";
import { evaluate } from "../../src/worker/evaluate.js";

const SAMPLES = sampleJson(["numbers", "people", "pets", "tags"]);

/** Every query that the course has in both languages, with the names of its data. */
export const TWINS = PLACES.flatMap(({ address, lesson, kind, step }) => {
  if (kind !== "exercise") return [{ ...step, title: address, names: lesson.data }];
  return [
    { ...step, title: `${address}, as it starts`, names: step.data },
    { ...step.answer, title: `${address}, answered`, names: step.data },
  ];
});

export function run(code: string, data = SAMPLES): Promise<Outcome> {
  const { value, table } = readData(data);
  return evaluate({ code, data: value, columns: table?.columns.map(({ name }) => name) });
}

/** As the page runs it. C# that cannot be translated gives the first error as its problem. */
export async function runCSharp(source: string, text = SAMPLES, check?: Check): Promise<Outcome> {
  const { data, declarations } = toCSharpData(readData(text));
  const attempt = attemptOf(translateQuery(source, declarations), { data, check });
  return explained(attempt.request ? await evaluate(attempt.request) : {}, attempt);
}

export async function tableOf(code: string, data?: string): Promise<Table> {
  const { results, problem } = await run(code, data);
  if (problem) throw new Error(`${problem.title}: ${problem.original ?? problem.advice}`);
  return results!.at(-1)!.table;
}

/** A row's cells between bars, and a nested table's rows in brackets. */
export function textOf({ rows }: Table): string[] {
  return rows.map((cells) =>
    cells
      .map((cell) => (cell.kind === "table" ? `[${textOf(cell.table).join(", ")}]` : cell.text))
      .join("|"),
  );
}

export async function rowsOf(code: string, data?: string): Promise<string[]> {
  return textOf(await tableOf(code, data));
}
