// node perf/async/run.mjs [--smoke]
import { parseArgs } from "node:util";
import { measureMemory } from "./memory.mjs";
import { measureSpeed } from "./speed.mjs";

const { smoke } = parseArgs({ options: { smoke: { type: "boolean" } } }).values;

await measureSpeed(smoke ? { size: 1000, rounds: 1 } : { size: 200_000, rounds: 15, judged: true });
await measureMemory({ bytes: smoke ? 2 ** 20 : 2 ** 30, heapMegabytes: 64 });
