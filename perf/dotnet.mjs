// System.Linq on the same rows, for interest: it runs in another process, so it sets no target.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { integers, people } from "./data.mjs";

const project = fileURLToPath(new URL("dotnet", import.meta.url));

/** Milliseconds by workload, or nothing if there is no .NET. */
export function measureDotnet(size, milliseconds) {
  if (spawnSync("dotnet", ["--version"]).error) {
    console.log("\nSystem.Linq is skipped: dotnet is not on PATH.");
    return {};
  }
  const output = `${project}/bin`;
  const build = ["build", project, "-c", "Release", "-o", output, "--disable-build-servers"];
  execFileSync("dotnet", build, { encoding: "utf8" });
  const input = JSON.stringify({
    people: people(size),
    numbers: integers(size, 1000),
    milliseconds,
  });
  return JSON.parse(
    execFileSync("dotnet", [`${output}/Benchmark.dll`], { input, encoding: "utf8" }),
  );
}
