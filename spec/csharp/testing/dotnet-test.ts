import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import type { Outcome, Result } from "./suites.js";

const OUTCOMES: Record<string, Outcome> = { Passed: "passed", Failed: "failed" };

/** Runs `dotnet test` on a project in a folder that may be littered. */
export function dotnetTest(project: string, scratch: string): Result[] {
  const log = join(scratch, "results.trx");
  const options = ["--disable-build-servers", "-p:NuGetAudit=false", "-p:RunAnalyzers=false"];
  const args = ["test", project, ...options, "--logger", `trx;LogFileName=${log}`];
  const { stdout, stderr } = spawnSync("dotnet", args, { encoding: "utf8" });
  if (!existsSync(log)) throw new Error(`${project} did not build.\n${stdout}${stderr}`);

  const results: Result[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes: { testName, outcome } }) => {
    if (name !== "UnitTestResult") return;
    results.push({ title: testName, outcome: OUTCOMES[outcome] ?? "skipped" });
  });
  parser.write(readFileSync(log, "utf8").replace(/^\ufeff/, "")).close();
  return results;
}
