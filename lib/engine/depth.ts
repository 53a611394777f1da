import { InvalidOperationError } from "../errors.js";

/** Each operator takes a few stack frames, so a far deeper query would overflow the stack. */
const MAX_DEPTH = 1000;

/** The depth of an operator over inputs of the given depths. */
export function above(depth: number, otherDepth = 0): number {
  const deeper = depth < otherDepth ? otherDepth : depth;
  if (deeper >= MAX_DEPTH) throw tooDeep();
  return deeper + 1;
}

function tooDeep(): Error {
  return new InvalidOperationError(
    `A query is over ${MAX_DEPTH} operators deep. Restart it from toArray() along the way.`,
  );
}
