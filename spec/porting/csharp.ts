// Runs the C# side of every pair, as one program.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { MarkdownNode } from "../docs/markdown.js";
import { csharpSetup, page, pairs } from "./pairs.js";

/** With `#line`, the compiler's errors name the page. */
const located = ({ position, value }: MarkdownNode) =>
  `#line ${position.start.line + 1} "${resolve(page.file)}"\n${value}\n`;

function writeProgram(): string {
  const setup = located(csharpSetup);
  // C# wants the types after the last top-level statement.
  const types = setup.search(/^record /m);
  const statements = pairs.map(({ csharp }) => `{\n${located(csharp)}Output.Print(result);\n}\n`);
  return setup.slice(0, types) + statements.join("") + setup.slice(types);
}

/** The `result` of each pair, as JSON data. */
export function runCsharp(): unknown[] {
  const project = mkdtempSync(join(tmpdir(), "truelinq-porting-"));
  try {
    cpSync("spec/porting/dotnet", project, { recursive: true });
    writeFileSync(join(project, "Program.cs"), writeProgram());
    dotnet("build", project, "--output", join(project, "bin"), "--disable-build-servers");
    const lines = dotnet(join(project, "bin/Porting.dll")).trim().split("\n");
    return lines.map((line) => JSON.parse(line));
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

function dotnet(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync("dotnet", args, { encoding: "utf8" });
  if (status === 0) return stdout;
  throw new Error(`The C# side failed. It needs the .NET 10 SDK.\n${stdout}${stderr}`);
}
