// The job that memory.mjs runs in a small heap: node count-errors.mjs FILE
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { getHeapStatistics } from "node:v8";
import { fromAsync } from "truelinq/async";

let peakHeap = 0;
function sampleHeap() {
  peakHeap = Math.max(peakHeap, getHeapStatistics().used_heap_size);
}
setInterval(sampleHeap, 20).unref();

const counts = await fromAsync(() => createInterface({ input: createReadStream(process.argv[2]) }))
  .select((line) => JSON.parse(line))
  .where((request) => request.status >= 500)
  .countBy((request) => request.route)
  .toArray();

sampleHeap();
const heapLimit = getHeapStatistics().heap_size_limit;
console.log(JSON.stringify({ errorsByRoute: Object.fromEntries(counts), peakHeap, heapLimit }));
