// Builds the C# program and talks to it.
import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Answer, Case, Surface } from "./case.js";

const PROJECT = join(process.cwd(), "spec/dotnet/oracle");

export interface Dotnet {
  surface: Surface;
  /** Batches are answered in the order they were asked, and several may be waiting. */
  ask(cases: Case[]): Promise<Answer[]>;
  stop(): void;
}

export function hasDotnet(): boolean {
  return !spawnSync("dotnet", ["--version"]).error;
}

export async function startDotnet(): Promise<Dotnet> {
  const output = join(PROJECT, "bin");
  const build = spawnSync(
    "dotnet",
    ["build", PROJECT, "-c", "Release", "-o", output, "--disable-build-servers"],
    { encoding: "utf8" },
  );
  if (build.status !== 0) {
    const reason = build.error?.message ?? build.stdout + build.stderr;
    throw new Error(`The oracle did not build. It needs the .NET 10 SDK.\n${reason}`);
  }

  const child = spawn("dotnet", [join(output, "Oracle.dll")], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  // If the program dies, the missing answer is the error to report, not the broken pipe.
  child.stdin.on("error", () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function read<T>(): Promise<T> {
    const line = await lines.next();
    if (line.done) throw new Error("The .NET oracle stopped before it had answered.");
    return JSON.parse(line.value) as T;
  }

  return {
    surface: await read<Surface>(),
    ask(cases) {
      child.stdin.write(cases.map((testCase) => `${JSON.stringify(testCase)}\n`).join("") + "\n");
      return Promise.all(cases.map(() => read<Answer>()));
    },
    stop: () => void child.stdin.end(),
  };
}
