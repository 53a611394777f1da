// The job that memory.mjs runs in a small heap: node count-errors.mjs FILE
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { fromAsync } from "truelinq/async";

const counts = await fromAsync(() => createInterface({ input: createReadStream(process.argv[2]) }))
  .select((line) => JSON.parse(line))
  .where((request) => request.status >= 500)
  .countBy((request) => request.route)
  .toArray();

console.log(JSON.stringify(Object.fromEntries(counts)));
