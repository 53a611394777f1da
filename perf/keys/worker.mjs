// node worker.mjs JOB SIZE: prints the processor time of one run, and how far it raised the peak of memory.
import { strictEqual } from "node:assert";
import { processorTime } from "../measure.mjs";
import { jobs } from "./jobs.mjs";

const [name, size] = process.argv.slice(2);
const [work, answer] = jobs[name](Number(size));
const peakBefore = process.resourceUsage().maxRSS;
const start = processorTime();
strictEqual(work(), answer);
const milliseconds = processorTime() - start;
const bytes = (process.resourceUsage().maxRSS - peakBefore) * 1024;
console.log(JSON.stringify({ milliseconds, bytes }));
