// `npm run test:example`: runs the tests of the example project on .NET, ports it, and runs them on Node.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasDotnet } from "../../dotnet/dotnet.js";
import { dotnetTest } from "./dotnet-test.js";
import { EXAMPLE, nodeTest, portExample } from "./example.js";
import type { Result } from "./suites.js";

const summarise = (results: Result[]) =>
  results.map(({ title, outcome }) => `${/(\w+)(?:\(|$)/.exec(title)![1]} ${outcome}`).sort();

if (hasDotnet()) {
  mkdirSync("coverage", { recursive: true });
  const [copy, ported] = [tmpdir(), "coverage"].map((place) =>
    mkdtempSync(join(place, "example-")),
  );
  try {
    cpSync(EXAMPLE, copy, { recursive: true });
    const expected = summarise(dotnetTest(join(copy, "Shop.Tests"), copy));
    const actual = summarise(nodeTest(await portExample(ported)));
    const agree = expected.length > 0 && actual.join() === expected.join();
    const failing = agree ? actual.filter((line) => !line.endsWith(" passed")).length : 1;
    if (failing > 0) console.log({ ".NET": expected, Node: actual });
    console.log(`  ${agree ? actual.length - failing : 0} passing\n  ${failing} failing`);
    if (failing > 0) process.exitCode = 1;
  } finally {
    for (const folder of [copy, ported]) rmSync(folder, { recursive: true });
  }
} else {
  console.log("Nothing was run: dotnet is not on PATH. This needs the .NET 10 SDK.");
}
