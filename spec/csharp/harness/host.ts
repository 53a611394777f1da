// Builds the C# host, which holds Roslyn, and talks to it.
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const PROJECT = join(process.cwd(), "spec/csharp/host");
const ASSEMBLY = join(PROJECT, "bin/Host.dll");

export interface DotnetRun {
  output: string;
  /** The exception that ended the program. */
  thrown: string | null;
  compilerErrors: string[];
}

export interface Meaning {
  start: number;
  end: number;
  /** Its own type, and the one that it is converted to. A type that is not known has a `!`. */
  type: string | null;
  converted: string | null;
  /** A string is given as its length, and a `char` as its code. */
  constant: string | null;
  /** The method that it calls. One of the source's has a `declaration`: `"Order.cs:1204"`, its end. */
  target: { name: string; declaration: string | null } | null;
}

export interface Meanings {
  expressions: Meaning[];
  errors: { start: number; message: string }[];
}

export interface Host {
  run(program: string): Promise<DotnetRun>;
  /** How Roslyn reads an expression. Empty if it is not one. */
  shapes(expression: string): Promise<string[]>;
  /** What Roslyn makes of each of some files, which are compiled together. */
  meanings(files: { path: string; text: string }[]): Promise<Meanings[]>;
  stop(): void;
}

function buildIfStale(): void {
  const built = statSync(ASSEMBLY, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = readdirSync(PROJECT).filter((name) => /\.cs(proj)?$/.test(name));
  if (sources.every((name) => statSync(join(PROJECT, name)).mtimeMs < built)) return;

  const options = ["-c", "Release", "-o", join(PROJECT, "bin"), "--disable-build-servers"];
  const build = spawnSync("dotnet", ["build", PROJECT, ...options], { encoding: "utf8" });
  if (build.status === 0) return;
  const reason = build.error?.message ?? build.stdout + build.stderr;
  throw new Error(`The host did not build. It needs the .NET 10 SDK.\n${reason}`);
}

export function startHost(): Host {
  buildIfStale();
  const child = spawn("dotnet", [ASSEMBLY], {
    cwd: tmpdir(),
    env: { ...process.env, TZ: "UTC" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  // If the host dies, the missing answer is the error to report, not the broken pipe.
  child.stdin.on("error", () => {});
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function ask<Answer>(task: string, source: string): Promise<Answer> {
    child.stdin.write(`${JSON.stringify({ task, source })}\n`);
    const answer = await answers.next();
    if (answer.done) throw new Error("The .NET host stopped before it had answered.");
    return JSON.parse(answer.value);
  }

  return {
    run: (program) => ask("run", program),
    shapes: (expression) => ask("shapes", expression),
    meanings: (files) => ask("meanings", JSON.stringify(files)),
    stop: () => void child.kill(),
  };
}
