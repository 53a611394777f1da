import type { Outcome, Request } from "../running/protocol.js";
import { judge } from "./check.js";
import { execute } from "./execute.js";

/** Runs the user's code over the user's data, and checks it if it answers an exercise. */
export async function evaluate(request: Request): Promise<Outcome> {
  const { code, data, declaresResult, check } = request;
  const execution = await execute(code, data, declaresResult);
  return { ...execution.outcome, verdict: check && (await judge(request, check, execution)) };
}
