import { refuseFile } from "./refusal.js";
import { EXIT, run } from "./run.js";

let hasOutputFailed = false;

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop listening before the end.
  if (error.code === "EPIPE") return;
  process.stderr.write(`truelinq: ${refuseFile("write", "to standard output", error).message}\n`);
  hasOutputFailed = true;
  process.exitCode = EXIT.refused;
});

const exitCode = await run(process.argv.slice(2), process);
if (!hasOutputFailed) process.exitCode = exitCode;
