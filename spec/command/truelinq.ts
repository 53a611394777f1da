import { Readable } from "node:stream";
import { run } from "../../lib/command/run.js";

/** Runs the command in this process. */
export async function truelinq(args: string[], input: string | Buffer = "", isTTY = false) {
  const result = { code: 0, stdout: "", stderr: "" };
  result.code = await run(args, {
    stdin: Object.assign(Readable.from([Buffer.from(input)]), { isTTY }),
    stdout: { write: (text) => (result.stdout += text) },
    stderr: { write: (text) => (result.stderr += text), isTTY },
  });
  return result;
}
