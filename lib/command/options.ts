import { parseArgs } from "node:util";
import { Refusal } from "./refusal.js";

export const HELP = `Translates C# with LINQ into TypeScript that uses truelinq.

Usage: truelinq translate [options] [file...]

With no file, or with -, it reads standard input. Several files become one module, so name the
files that declare a query's types along with it.

Options:
  -o, --out <file>  Write the code to a file, not to standard output
  -f, --force       Let --out replace a file that exists
      --keep-names  Keep C#'s names for members, instead of camelCase
  -h, --help        Show this help
  -v, --version     Show the version

Warnings and errors go to standard error, as file:line:column: severity: message.

Exit code:
  0  It was translated, perhaps with warnings
  1  The C# has errors. Nothing is written to --out
  2  The arguments are wrong, or a file cannot be read or written
`;

export interface Options {
  readonly help: boolean;
  readonly version: boolean;
  readonly files: readonly string[];
  readonly out: string | undefined;
  readonly force: boolean;
  readonly keepNames: boolean;
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  const { help = false, version = false, force = false, out } = values;
  const [command, ...files] = positionals;
  if (command !== "translate" && !help && !version) {
    const problem = command === undefined ? "Name a command" : `There is no command "${command}"`;
    throw new Refusal(`${problem}. Try "truelinq translate Report.cs", or --help.`);
  }
  const keepNames = values["keep-names"] ?? false;
  return { help, version, files: files.length > 0 ? files : ["-"], out, force, keepNames };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        out: { type: "string", short: "o" },
        force: { type: "boolean", short: "f" },
        "keep-names": { type: "boolean" },
        help: { type: "boolean", short: "h" },
        version: { type: "boolean", short: "v" },
      },
    });
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s/);
    throw new Refusal(`${problem}. See --help.`);
  }
}
