import type { Outcome, Position, Request } from "../running/protocol.js";
import { judge } from "./check.js";
import { execute } from "./execute.js";

/** Runs the user's code over the user's data, and checks it if it answers an exercise. */
export async function evaluate(
  request: Request,
  onProgress?: (position: Position) => void,
): Promise<Outcome> {
  const { code, data, isCSharp, columns, check } = request;
  const countsReads = check?.demands.includes("few reads");
  const execution = await execute(code, data, { isCSharp, columns, countsReads, onProgress });
  const judgement = check && (await judge(request, check, execution, onProgress));
  return { ...execution.outcome, ...judgement };
}
