// node growth-worker.mjs JOB SIZE: prints the job's time, and how far it raised the peak of memory.
import { strictEqual } from "node:assert";
import { CONSTANT_TIME_JOBS, jobs } from "./growth-jobs.mjs";

const [name, size] = process.argv.slice(2);
const [work, answer] = jobs[name](Number(size));
const calls = CONSTANT_TIME_JOBS.includes(name) ? 100_000 : 1;

const peakBefore = process.resourceUsage().maxRSS;
const start = performance.now();
for (let call = 0; call < calls; call++) strictEqual(work(), answer);
const milliseconds = (performance.now() - start) / calls;
const megabytes = (process.resourceUsage().maxRSS - peakBefore) / 1024;
console.log(JSON.stringify({ milliseconds, megabytes }));
