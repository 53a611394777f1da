import { parseArgs } from "node:util";
import { Refusal } from "./refusal.js";

export const HELP = `Translates C# into TypeScript that uses truelinq.

Usage: truelinq translate [options] [file...]
       truelinq translate [options] <folder, project or solution...> --out-dir <folder>

With --out-dir, each C# file becomes a module, and each test class a *.test.ts for node:test.
Without it, the files become one module. With no file, or with -, it reads standard input.

Options:
  -d, --out-dir <folder>     Write a module for each file, in the same folders
  -o, --out <file>           Write one module to a file, not to standard output
  -f, --force                Replace files that exist
      --exact                Make every integer operation .NET's, with long and ulong as bigint
      --keep-names           Keep C#'s names for members, instead of camelCase
  -D, --define <symbols>     Define symbols for #if, as DEBUG or A,B
      --declarations <file>  Read C# for its types, without writing it
      --map <file>           Read JSON that says which types and extension methods you supply
      --silence <codes>      Leave out the diagnostics with these codes
      --json                 Write the diagnostics to standard output, as JSON
  -h, --help                 Show this help
  -v, --version              Show the version

Warnings and errors go to standard error, as file:line:column: severity: message [code].

Exit code:
  0  It was translated, perhaps with warnings
  1  The C# has errors. Nothing is written to --out, and all that can be to --out-dir
  2  The arguments are wrong, or a file cannot be read or written
`;

export interface Options {
  readonly help: boolean;
  readonly version: boolean;
  readonly files: readonly string[];
  readonly out: string | undefined;
  readonly outDir: string | undefined;
  readonly force: boolean;
  readonly exact: boolean;
  readonly keepNames: boolean;
  readonly defines: readonly string[];
  readonly declarations: readonly string[];
  readonly map: string | undefined;
  readonly silence: readonly string[];
  readonly json: boolean;
}

const splitAll = (lists: string[] = []): string[] => lists.join().match(/[^,;\s]+/g) ?? [];

export function readOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  const { help = false, version = false, out, "out-dir": outDir } = values;
  const [command, ...files] = positionals;
  if (command !== "translate" && !help && !version) {
    const problem = command === undefined ? "Name a command" : `There is no command "${command}"`;
    throw new Refusal(`${problem}. Try "truelinq translate Report.cs", or --help.`);
  }
  if (outDir !== undefined && !help && !version) {
    if (out !== undefined) throw new Refusal("Give --out or --out-dir, not both.");
    if (outDir === "" || outDir === "-") throw new Refusal("--out-dir needs the name of a folder.");
    if (files.length === 0 || files.includes("-")) {
      throw new Refusal("With --out-dir, name a folder, a project, a solution or a file.");
    }
  }
  return {
    help,
    version,
    files: files.length > 0 ? files : ["-"],
    out: out === "-" ? undefined : out,
    outDir,
    force: values.force ?? false,
    exact: values.exact ?? false,
    keepNames: values["keep-names"] ?? false,
    defines: splitAll(values.define),
    declarations: values.declarations ?? [],
    map: values.map,
    silence: splitAll(values.silence),
    json: values.json ?? false,
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        out: { type: "string", short: "o" },
        "out-dir": { type: "string", short: "d" },
        exact: { type: "boolean" },
        define: { type: "string", short: "D", multiple: true },
        declarations: { type: "string", multiple: true },
        map: { type: "string" },
        silence: { type: "string", multiple: true },
        json: { type: "boolean" },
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
