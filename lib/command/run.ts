import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { translate, translateProject, type Diagnostic } from "truelinq/csharp";
import { HELP, readOptions, type Options } from "./options.js";
import { Disk, readInput, readSettings, shownPath, wholePath, type Input } from "./reading.js";
import { Refusal, refuseFile, refusingArguments } from "./refusal.js";
import { asJson, asText, joinInputs, placeInFiles, summaryOf, warnOfGuesses } from "./report.js";
import { withProgress, type Terminal } from "./terminal.js";
import { writeModule, writeModules } from "./writing.js";

export const EXIT = { done: 0, errors: 1, refused: 2 };

/** Runs the command `truelinq`, and gives its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    const options = readOptions(args);
    if (options.help || options.version) {
      terminal.stdout.write(options.help ? HELP : `${version()}\n`);
      return EXIT.done;
    }
    const diagnostics =
      options.outDir === undefined
        ? await translateToModule(options, terminal)
        : translateToFolder(options.outDir, options, terminal);
    return diagnostics.some(isError) ? EXIT.errors : EXIT.done;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.stderr.write(`truelinq: ${error.message}\n`);
    return EXIT.refused;
  }
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

function version(): string {
  return (createRequire(import.meta.url)("truelinq/package.json") as { version: string }).version;
}

async function translateToModule(options: Options, terminal: Terminal): Promise<Diagnostic[]> {
  const { files, out, force, json, silence } = options;
  const { stdin, stdout, stderr } = terminal;
  const settings = readSettings(options);
  if (stdin.isTTY && files.includes("-")) {
    stderr.write("Paste C#, then press Ctrl+D (on Windows, Ctrl+Z and Enter).\n");
  }
  const inputs: Input[] = [];
  for (const file of files) inputs.push(await readInput(file, stdin));

  const { code, ...result } = refusingArguments(() => translate(joinInputs(inputs), settings));
  const diagnostics = [
    ...warnOfGuesses(inputs, silence),
    ...placeInFiles(inputs, result.diagnostics),
  ];
  if (json) stdout.write(asJson(out === undefined ? { code, diagnostics } : { diagnostics }));
  else stderr.write(asText(diagnostics));

  if (out === undefined) {
    if (!json) stdout.write(code);
  } else if (diagnostics.some(isError)) {
    stderr.write(`truelinq: ${out} was not written. Omit --out to see the code so far.\n`);
  } else {
    const sources = files.map((file) => (file === "-" ? (stdin.fd ?? -1) : file));
    writeModule(out, code, force, [...sources, ...options.declarations]);
  }
  return diagnostics;
}

function requireExisting(path: string): string {
  try {
    statSync(path);
  } catch (error) {
    throw refuseFile("read", path, error);
  }
  return wholePath(path);
}

function translateToFolder(folder: string, options: Options, terminal: Terminal): Diagnostic[] {
  const inputs = options.files.map(requireExisting);
  const settings = readSettings(options);
  const disk = new Disk(inputs);
  const { files, ...result } = withProgress(terminal, (onProgress) =>
    refusingArguments(() => translateProject(disk, { ...settings, inputs, onProgress })),
  );
  if (files.length === 0 && result.diagnostics.length === 0) {
    throw new Refusal(`There is no C# to translate in ${options.files.join(" or ")}.`);
  }
  writeModules(folder, files, options.force);

  const shown = <T extends { file: string }>(item: T): T => ({
    ...item,
    file: shownPath(item.file),
  });
  const guessed = files.flatMap(({ source }) => disk.guessed.get(source) ?? []);
  const diagnostics = [
    ...warnOfGuesses(guessed, options.silence),
    ...result.diagnostics.map(shown),
  ];
  const unported = result.unported.map(shown);
  if (options.json) {
    const written = files.map(({ path, source }) => ({ path, source: shownPath(source) }));
    terminal.stdout.write(asJson({ files: written, diagnostics, unported }));
  } else {
    terminal.stderr.write(asText(diagnostics));
  }
  terminal.stderr.write(summaryOf({ files, diagnostics, unported }, folder));
  return diagnostics;
}
