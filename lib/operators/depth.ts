// The core limits a query's depth as it is built, but cannot see into `from(() => …)`. So these
// operators are counted as they run.
import { InvalidOperationError } from "../index.js";

/** Well under the core's limit, to leave stack for the core's operators that stand between. */
const MAX_DEPTH = 250;

/** How many pulls are in progress, one inside another. */
let depth = 0;

/** Every pull is counted, since an operator may open an input only after its first result. */
export function oneDeeper<T>(pull: () => T): T {
  if (depth >= MAX_DEPTH) {
    throw new InvalidOperationError(
      `A query is over ${MAX_DEPTH} piped operators deep. Restart it from toArray() along the way.`,
    );
  }
  depth++;
  try {
    return pull();
  } finally {
    depth--;
  }
}
