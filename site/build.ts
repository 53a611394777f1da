// Writes the site to dist/, from docs/, the doc comments and the built playground.
import { rmSync } from "node:fs";
import { DIST } from "./src/folders.js";
import { deadLinks } from "./src/output/dead-links.js";
import { writeAssets, writePages } from "./src/output/write.js";
import { apiPages } from "./src/pages/api.js";
import { manualPages, sourcePages } from "./src/pages/manual.js";
import { navigationOf } from "./src/pages/navigation.js";
import { operatorPage } from "./src/pages/operator.js";
import { readLibrary } from "./src/reference/library.js";
import { operatorsOf, queryMethodsOf } from "./src/reference/operators.js";
import { createMarkdown } from "./src/rendering/markdown.js";
import { strayEverydayWords } from "./src/search/topics.js";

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
const markdown = await createMarkdown({
  operators: new Set(operators.map(({ item }) => item.name)),
  queryMethods: new Set(queryMethodsOf(library).map(({ name }) => name)),
});

rmSync(DIST, { recursive: true, force: true });
const topics = await writePages(pages, navigationOf(manual, api), markdown);
await writeAssets(topics);

const dead = [
  ...deadLinks(DIST),
  ...strayEverydayWords(topics).map((url) => `everyday-words.ts: ${url}`),
];
if (dead.length > 0) {
  console.error(`These links lead nowhere:\n${dead.join("\n")}`);
  process.exitCode = 1;
}
