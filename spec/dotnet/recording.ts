// .NET's recorded answers. A case is not stored: the generator makes it again from its index.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Answer, Case, Surface } from "./case.js";
import { generateCase } from "./generator/cases.js";

export const RECORDED_SEED = 0;

const FOLDER = join(process.cwd(), "spec/dotnet/recorded");
const ANSWERS = join(FOLDER, "answers.jsonl");
const SURFACE = join(FOLDER, "surface.json");

export interface Recorded {
  index: number;
  testCase: Case;
  answer: Answer;
}

function fingerprint(testCase: Case): string {
  return createHash("sha256").update(JSON.stringify(testCase)).digest("base64url").slice(0, 6);
}

export function writeRecording(surface: Surface, recorded: Recorded[]): void {
  const lines = recorded.map(
    ({ index, testCase, answer }) => `${JSON.stringify([index, fingerprint(testCase), answer])}\n`,
  );
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(ANSWERS, lines.join(""));
  writeFileSync(SURFACE, `${JSON.stringify(surface, undefined, 2)}\n`);
}

export function readSurface(): Surface {
  return JSON.parse(readFileSync(SURFACE, "utf8")) as Surface;
}

export function readRecording(): Recorded[] {
  const lines = readFileSync(ANSWERS, "utf8").trimEnd().split("\n");
  return lines.map((line) => {
    const [index, expected, answer] = JSON.parse(line) as [number, string, Answer];
    const testCase = generateCase(RECORDED_SEED, index);
    if (fingerprint(testCase) !== expected) {
      throw new Error(`The generator has changed case ${index}. Run \`npm run oracle:record\`.`);
    }
    return { index, testCase, answer };
  });
}
