// The recorded programs: each `.cs` file, and beside it a `.txt` file with what .NET printed.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const FOLDER = "spec/csharp/programs";

export interface Program {
  file: string;
  source: string;
  /** Those in the folder `exact` are translated with that option. */
  options: { exact: boolean };
  recordFile: string;
  /** Missing until the program has been recorded. */
  recorded: string | undefined;
}

const read = (file: string) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

/** Those whose path holds one of `filters`, or all of them. */
export function readPrograms(filters: string[] = []): Program[] {
  return readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .map((name) => `${FOLDER}/${name.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith(".cs"))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
    .sort()
    .map((file) => {
      const recordFile = file.replace(/\.cs$/, ".txt");
      const recorded = existsSync(recordFile) ? read(recordFile) : undefined;
      const options = { exact: file.includes("/exact/") };
      return { file, source: read(file), options, recordFile, recorded };
    });
}

/** Where two outputs first part, or `undefined` if they are the same. */
export function firstDifference(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined;
  const expectedLines = expected.split("\n");
  const actualLines = actual.split("\n");
  let line = 0;
  while (expectedLines[line] === actualLines[line]) line++;
  const show = (text?: string) => (text === undefined ? "nothing" : JSON.stringify(text));
  return `Line ${line + 1} should be ${show(expectedLines[line])}, but is ${show(actualLines[line])}`;
}
