// Ports the example with the command, as its guide says to.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { truelinq } from "../../command/truelinq.js";
import type { Result } from "./suites.js";

export const EXAMPLE = "examples/porting";

/** Gives the files written. */
export async function portExample(folder: string): Promise<string[]> {
  const { code, stderr } = await truelinq(["translate", EXAMPLE, "--out-dir", folder]);
  if (code !== 0 || !stderr.includes("0 warnings")) throw new Error(stderr);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(folder, name));
}

/** Runs test files with `node --test`. They must lie within this package, to find what they import. */
export function nodeTest(files: string[]): Result[] {
  const tests = files.filter((file) => file.endsWith(".test.ts"));
  const args = ["--import", "tsx", "--test", "--test-reporter", "tap", ...tests];
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return [...stdout.matchAll(/^ +(not )?ok \d+ - (.*)/gm)].map(([, not, title]) => ({
    title,
    outcome: not ? "failed" : title.includes("# SKIP") ? "skipped" : "passed",
  }));
}
