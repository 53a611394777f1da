// `npm run oracle:record`: asks .NET for the answers that `npm test` replays.
import { exercisedOverloads } from "./case.js";
import { startDotnet } from "./dotnet.js";
import { generateCase } from "./generator/cases.js";
import { RECORDED_SEED, writeRecording, type Recorded } from "./recording.js";

const COUNT = 5000;
const BATCH = 500;
const SEARCH_LIMIT = 200_000;

const dotnet = await startDotnet();
const missing = new Map(dotnet.surface.overloads.entries());
const recorded: Recorded[] = [];

// Past the count, a case is kept only if it is the first to exercise some overload.
for (let start = 0; start < (missing.size > 0 ? SEARCH_LIMIT : COUNT); start += BATCH) {
  const cases = Array.from({ length: BATCH }, (_, at) => generateCase(RECORDED_SEED, start + at));
  for (const [at, answer] of (await dotnet.ask(cases)).entries()) {
    const firsts = exercisedOverloads(answer).filter((overload) => missing.delete(overload));
    if (start < COUNT || firsts.length > 0) {
      recorded.push({ index: start + at, testCase: cases[at], answer });
    }
  }
}
dotnet.stop();

if (missing.size > 0) throw new Error(`No case exercises:\n${[...missing.values()].join("\n")}`);
writeRecording(dotnet.surface, recorded);
console.log(`Recorded ${recorded.length} answers from ${dotnet.surface.runtime}.`);
