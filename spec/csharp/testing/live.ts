// `npm run test:frameworks`: runs the suites of `suites.ts` on the real test frameworks, which it
// takes from NuGet. Arguments pick frameworks.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dotnetTest } from "./dotnet-test.js";
import { FRAMEWORKS, suiteOf, surprisesIn, type Framework } from "./suites.js";

function projectFile(framework: Framework): string {
  const packages = { "Microsoft.NET.Test.Sdk": "18.0.1", ...FRAMEWORKS[framework].packages };
  const references = Object.entries(packages).map(
    ([name, version]) => `<PackageReference Include="${name}" Version="${version}" />`,
  );
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>annotations</Nullable>
  </PropertyGroup>
  <ItemGroup>${references.join("")}</ItemGroup>
</Project>`;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FRAMEWORKS);
const failing = (chosen as Framework[]).filter((framework) => {
  const folder = mkdtempSync(join(tmpdir(), "truelinq-suite-"));
  try {
    const { files, counts } = suiteOf(framework);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    writeFileSync(join(folder, "Suite.csproj"), projectFile(framework));
    const surprises = surprisesIn(dotnetTest(join(folder, "Suite.csproj"), folder), counts);
    for (const surprise of surprises) console.log(`${framework}: ${surprise}`);
    return surprises.length > 0;
  } finally {
    rmSync(folder, { recursive: true });
  }
});
console.log(`  ${chosen.length - failing.length} passing\n  ${failing.length} failing`);
if (failing.length > 0) process.exitCode = 1;
