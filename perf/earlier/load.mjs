// The workloads a second time, on an earlier commit, so that both versions race in one process.
import { existsSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildCommit, ENTRIES } from "./build.mjs";

/** Warms `commit` up, and gives a function from a workload's index to its contenders on that commit. */
export async function loadEarlier(commit, warmUpRounds) {
  const folder = await buildCommit(commit);
  const entries = await Promise.all(ENTRIES.map((entry) => standIn(folder, entry)));
  module.register("./hooks.mjs", import.meta.url, { data: Object.fromEntries(entries) });
  const { workloads } = await import("../workloads/index.mjs?earlier");
  const { warmUp } = await import("../warm-up.mjs?earlier");
  const hasJit = existsSync(join(folder, "jit"));
  warmUp(warmUpRounds, hasJit ? ["truelinq", "jit"] : ["truelinq"]);
  return (index) => workloads[index].contenders;
}

/** An entry point's name, and a module with today's exports: those that the commit lacks throw. */
async function standIn(folder, entry) {
  const specifier = entry === "." ? "truelinq" : `truelinq/${entry}`;
  const file = join(folder, entry, "index.mjs");
  const url = pathToFileURL(file).href;
  const earlier = existsSync(file) ? await import(url) : {};
  const lines = Object.keys(await import(specifier)).map((name) =>
    name in earlier
      ? `export { ${name} } from ${JSON.stringify(url)};`
      : `export const ${name} = () => () => { throw new Error("${name} came later."); };`,
  );
  return [specifier, lines.join("\n")];
}
