// where.countBy over a JSON-lines file many times the size of the heap that it is read in.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const JOB = fileURLToPath(new URL("count-errors.mjs", import.meta.url));
const LINES_A_WRITE = 5000;

/** Writes at least `bytes` of log, and counts on its own what the job should find. */
async function writeLog(path, bytes) {
  const errorsByRoute = {};
  let lines = 0;
  function nextLine() {
    const id = lines++;
    const route = `/api/items/${id % 1000}`;
    const status = id % 7 === 0 ? 500 : 200;
    if (status === 500) errorsByRoute[route] = (errorsByRoute[route] ?? 0) + 1;
    const agent = "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0";
    return `{"id":${id},"route":"${route}","status":${status},"ms":${id % 311},"agent":"${agent}"}\n`;
  }
  function* chunks() {
    for (let written = 0; written < bytes;) {
      const chunk = Array.from({ length: LINES_A_WRITE }, nextLine).join("");
      written += chunk.length;
      yield chunk;
    }
  }
  await writeFile(path, chunks());
  return { lines, errorsByRoute };
}

/** A row for the table of jobs that run in a small heap. */
export async function measureAsyncHeap({ bytes, heapMegabytes }) {
  const folder = await mkdtemp(join(tmpdir(), "truelinq-perf-"));
  try {
    const path = join(folder, "log.jsonl");
    const { lines, errorsByRoute } = await writeLog(path, bytes);
    const start = performance.now();
    // V8 adds a young generation of three semi-spaces to the old one.
    const limits = [`--max-old-space-size=${heapMegabytes - 12}`, "--max-semi-space-size=4"];
    const found = JSON.parse(execFileSync(process.execPath, [...limits, JOB, path]));
    const seconds = (performance.now() - start) / 1000;
    deepStrictEqual(found, errorsByRoute);
    const megabytes = (size) => `${Math.round(size / 2 ** 20).toLocaleString("en")} MB`;
    return [
      `\`where.countBy\` over ${megabytes(bytes)} of JSON lines, async`,
      lines.toLocaleString("en"),
      `${seconds.toFixed(1)} s`,
    ];
  } finally {
    await rm(folder, { recursive: true });
  }
}
