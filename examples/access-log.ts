// Summarises a JSON-lines access log of any size, in one pass that keeps one record a route.
//
//   npx tsx examples/access-log.ts [FILE]
//
// A line is like {"route":"/cart","status":200,"ms":31}. With no FILE, it makes up a million.
import { mkdtemp, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Enumerable } from "truelinq";
import { fromAsync } from "truelinq/async";

interface Request {
  route: string;
  status: number;
  ms: number;
}

async function* linesOf(path: string): AsyncGenerator<string> {
  const file = await open(path);
  try {
    yield* file.readLines();
  } finally {
    await file.close();
  }
}

function parse(line: string, number: number): Request {
  try {
    const { route, status, ms } = JSON.parse(line);
    if (typeof route === "string" && Number.isInteger(status) && Number.isFinite(ms)) {
      return { route, status, ms };
    }
  } catch {
    // Reported below, with the number of the line.
  }
  throw new Error(`Line ${number} is not JSON with a route, a status and ms.`);
}

async function summarise(path: string): Promise<void> {
  const busiest = fromAsync(() => linesOf(path))
    .index()
    .where(([, line]) => line.trim() !== "")
    .select(([index, line]) => parse(line, index + 1))
    .aggregateBy(
      (request) => request.route,
      { requests: 0, errors: 0, ms: 0 },
      (totals, request) => ({
        requests: totals.requests + 1,
        errors: totals.errors + (request.status >= 500 ? 1 : 0),
        ms: totals.ms + request.ms,
      }),
    )
    .orderByDescending(([, totals]) => totals.requests)
    .thenBy(([route]) => route)
    .take(10);

  for await (const [route, { requests, errors, ms }] of busiest) {
    console.log(
      `${route}: requests ${requests}, errors ${errors}, mean ${(ms / requests).toFixed(1)} ms`,
    );
  }
}

async function summariseSample(): Promise<void> {
  const routes = ["/", "/", "/", "/search", "/search", "/cart", "/checkout"];
  const chunks = Enumerable.range(0, 1_000_000)
    .select((n) => ({
      route: routes[n % 7],
      status: n % 97 ? 200 : 503,
      ms: (n % 7) * 20 + (n % 13),
    }))
    .select((request) => `${JSON.stringify(request)}\n`)
    .chunk(10_000)
    .select((lines) => lines.join(""));
  const folder = await mkdtemp(join(tmpdir(), "access-log-"));
  try {
    const path = join(folder, "access.jsonl");
    await writeFile(path, chunks);
    await summarise(path);
  } finally {
    await rm(folder, { recursive: true });
  }
}

try {
  await (process.argv[2] ? summarise(process.argv[2]) : summariseSample());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
