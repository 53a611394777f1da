// Writes the site to dist/, from docs/, the doc comments and the built playground.
import { rmSync } from "node:fs";
import { DIST } from "./src/folders.js";
import { deadLinks } from "./src/output/dead-links.js";
import { createMarkdown } from "./src/output/markdown.js";
import { writeAssets, writePages } from "./src/output/write.js";
import { apiPages } from "./src/pages/api.js";
import { manualPages, sourcePages } from "./src/pages/manual.js";
import { navigationOf } from "./src/pages/navigation.js";
import { operatorPage } from "./src/pages/operator.js";
import { readLibrary } from "./src/reference/library.js";
import { operatorsOf } from "./src/reference/operators.js";

const library = readLibrary();
const operators = operatorsOf(library);
const manual = manualPages();
const api = apiPages(library);
const pages = [
  ...operators.map((operator) => operatorPage(operator, library.signatureTypes)),
  ...manual,
  ...api,
  ...sourcePages(manual),
];
const markdown = await createMarkdown(new Set(operators.map(({ item }) => item.name)));

rmSync(DIST, { recursive: true, force: true });
const topics = await writePages(pages, navigationOf(manual, api), markdown);
await writeAssets(topics);

const dead = deadLinks(DIST);
if (dead.length > 0) {
  console.error(`These links lead nowhere:\n${dead.join("\n")}`);
  process.exitCode = 1;
}
