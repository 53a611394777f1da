import { createRequire } from "node:module";
import type { Readable } from "node:stream";
import { translate } from "truelinq/csharp";
import { readInput, writeOutput, type Input } from "./files.js";
import { HELP, readOptions, type Options } from "./options.js";
import { Refusal } from "./refusal.js";
import { joinInputs, report } from "./report.js";

export interface Terminal {
  readonly stdin: Readable & { isTTY?: boolean };
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

const EXIT = { done: 0, errors: 1, refused: 2 };

/** Runs the command `truelinq`, and gives its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    const options = readOptions(args);
    if (!options.help && !options.version) return await translateFiles(options, terminal);
    terminal.stdout.write(options.help ? HELP : `${version()}\n`);
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.stderr.write(`truelinq: ${error.message}\n`);
    return EXIT.refused;
  }
}

function version(): string {
  return (createRequire(import.meta.url)("truelinq/package.json") as { version: string }).version;
}

async function translateFiles(options: Options, terminal: Terminal): Promise<number> {
  const { stdin, stdout, stderr } = terminal;
  if (stdin.isTTY && options.files.includes("-")) {
    stderr.write("Paste C#, then press Ctrl+D (on Windows, Ctrl+Z and Enter).\n");
  }
  const inputs: Input[] = [];
  for (const file of options.files) inputs.push(await readInput(file, stdin));

  const { code, diagnostics } = translate(joinInputs(inputs), { keepNames: options.keepNames });
  const failed = diagnostics.some(({ severity }) => severity === "error");
  stderr.write(report(inputs, diagnostics));
  if (options.out === undefined) stdout.write(code);
  else if (!failed) await writeOutput(options.out, code, options);
  else
    stderr.write(`truelinq: ${options.out} was not written. Omit --out to see the code so far.\n`);
  return failed ? EXIT.errors : EXIT.done;
}
