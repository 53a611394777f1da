// Checks the examples and links of some pages or folders only:
//   npx tsx spec/docs/check.ts docs/recipes.md lib/comparers
import { posix } from "node:path";
import { createChecker } from "./checker.js";
import { examplesOfPage, examplesOfSource, sourceFiles } from "./examples.js";
import { brokenLinks } from "./links.js";
import { readManual } from "./markdown.js";

const paths = process.argv.slice(2).map((path) => posix.join(path, "/"));
const isChosen = (file: string) =>
  paths.length === 0 || paths.some((path) => `${file}/`.startsWith(path));

const pages = (await readManual()).filter(({ file }) => isChosen(file));
const sources = sourceFiles().filter(isChosen);
const examples = [
  ...pages.flatMap(examplesOfPage),
  ...sources.flatMap((file) => examplesOfSource(file)),
];

const faultsOf = createChecker(examples);
const faults: string[] = [];
if (pages.length + sources.length === 0) faults.push("No page or source file has such a path.");
for (const example of examples) faults.push(...(await faultsOf(example)));
for (const page of pages) faults.push(...(await brokenLinks(page)));

console.log([...faults, `${examples.length} examples, ${faults.length} faults`].join("\n"));
process.exitCode = faults.length > 0 ? 1 : 0;
