// Writes the public API of every entry point to tooling/api/truelinq.api.md, from the built declarations.
// With `--check`, writes nothing and fails if that file is out of date.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { entries } from "../scripts/entries.mjs";

const check = process.argv.includes("--check");
const scratch = resolve("reports/api");

// API Extractor reads one module. With each entry point as a namespace of it, a type that
// several of them use is listed once.
function writeAllEntries() {
  const file = `${scratch}/entries.d.ts`;
  const lines = entries.map(
    ({ name, stem }) => `import * as ${name} from "../../dist/cjs/${stem}.js"; export { ${name} };`,
  );
  mkdirSync(scratch, { recursive: true });
  writeFileSync(file, lines.join("\n"));
  return file;
}

mkdirSync("tooling/api", { recursive: true });
const allEntries = writeAllEntries();
const config = ExtractorConfig.prepare({
  packageJsonFullPath: resolve("package.json"),
  configObject: {
    projectFolder: resolve("."),
    mainEntryPointFilePath: allEntries,
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: {
        files: [allEntries],
        compilerOptions: { strict: true, lib: ["ES2022"], module: "Node16", types: [] },
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: "truelinq",
      reportFolder: resolve("tooling/api"),
      reportTempFolder: scratch,
      // A type that is not exported by name still shapes the signatures that use it.
      includeForgottenExports: true,
    },
    messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
  },
});

const { succeeded, apiReportChanged } = Extractor.invoke(config, {
  localBuild: !check,
  printApiReportDiff: check,
});

if (check && apiReportChanged) {
  console.error(
    "The public API has changed. If that is meant, run `npm run api` and commit tooling/api/.",
  );
}
process.exitCode = succeeded ? 0 : 1;
