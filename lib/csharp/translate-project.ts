import { ArgumentError } from "../errors.js";
import type { CodedDiagnostic, Report } from "./diagnostics.js";
import { positionFinder } from "./lines.js";
import { requireTexts, settingsOf, type TranslateOptions } from "./options.js";
import { printModules } from "./printing/print.js";
import { assembliesOf } from "./project/assemblies.js";
import { type FileReader, Folders, readerOf } from "./project/folders.js";
import { gatherInputs } from "./project/inputs.js";
import { resolvePath } from "./project/paths.js";
import type { Report as ReportProblem } from "./project/problems.js";
import { reachedFromWanted, unportedIn } from "./project/results.js";
import { parseAssemblies } from "./project/sources.js";
import { bindFiles, lowerFiles, readDeclarations } from "./stages.js";

/** What `translateProject` translates, and how. */
export interface ProjectOptions extends TranslateOptions {
  /** The folders, and the `.csproj`, `.sln`, `.slnx` or `.cs` files. By default, all that is given. */
  readonly inputs?: readonly string[];
  /** Is told how many of the files are done. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** A module of the output. */
export interface TranslatedFile {
  /** Its path within the output, which ends in `.ts`, or for tests in `.test.ts`. */
  readonly path: string;
  /** The path of its C#. */
  readonly source: string;
  readonly code: string;
}

/** A diagnostic, with the path of its file. */
export interface FileDiagnostic extends CodedDiagnostic {
  readonly file: string;
}

/** A member that is left to port, with the first of its errors. */
export interface UnportedMember extends FileDiagnostic {
  /** As `"Order.Save"`. It is missing for a whole type, a test's data or a file's statements. */
  readonly member?: string;
  /** The type or member that is not translated, if the error is about one: `"Path"`. */
  readonly cause?: string;
}

/** What `translateProject` gives. */
export interface ProjectTranslation {
  readonly files: readonly TranslatedFile[];
  /** File by file, in the order of the source. */
  readonly diagnostics: readonly FileDiagnostic[];
  /** These are listed even if their errors are silenced. */
  readonly unported: readonly UnportedMember[];
}

function readerFor(files: Readonly<Record<string, string>> | FileReader): FileReader {
  if (typeof files !== "object" || files === null || Array.isArray(files)) {
    throw new ArgumentError("The files must be an object, with each text under its path.", "files");
  }
  if (typeof files.list === "function") return files as FileReader;
  const [path] = Object.entries(files).find(([, text]) => typeof text !== "string") ?? [];
  if (path !== undefined) throw new ArgumentError(`The text of ${path} must be a string.`, "files");
  return readerOf(files as Readonly<Record<string, string>>);
}

function placer(file: string, text: string): (report: Report) => FileDiagnostic {
  const positionOf = positionFinder(text);
  return ({ severity, code, start, message }) => ({
    file,
    ...positionOf(start),
    severity,
    code,
    message,
  });
}

function problemReporter(folders: Folders, diagnostics: FileDiagnostic[]): ReportProblem {
  const seen = new Set<string>();
  return (kind, { file, start }, message) => {
    // Many projects may import one file.
    const key = `${file} ${start} ${message}`;
    if (seen.has(key)) return;
    seen.add(key);
    const report: Report =
      kind === "unevaluated"
        ? { severity: "warning", code: "unevaluated-project", start, message }
        : { severity: "error", code: "bad-project", start, message };
    diagnostics.push(placer(file, folders.read(file))(report));
  };
}

/**
 * Translates a C# project into a TypeScript module for each of its files. Test classes become tests
 * for `node:test`. An error spoils only its own member, which then throws when it is called.
 *
 * @param files - The text of each file by its path, project files included, or a way to read them.
 * @throws `ArgumentError` if an input is missing or an option is wrong. Faults in the files are diagnostics.
 *
 * @example
 * const { files } = translateProject({ "A.cs": "class A { }", "more/B.cs": "class B : A { }" });
 * files.map(({ path }) => path); // => ["A.ts", "more/B.ts"]
 */
export function translateProject(
  files: Readonly<Record<string, string>> | FileReader,
  options: ProjectOptions = {},
): ProjectTranslation {
  const settings = settingsOf(options);
  const reader = readerFor(files);
  const { inputs = reader.list("").length > 0 ? [""] : ["/"], onProgress } = options;
  requireTexts(inputs, "inputs");
  const ambient = readDeclarations(settings, (message) => {
    throw new ArgumentError(message, "options");
  });
  const folders = new Folders(reader);
  const diagnostics: FileDiagnostic[] = [];
  const paths = inputs.map((input) => resolvePath("", input));
  const gathered = gatherInputs(paths, folders, problemReporter(folders, diagnostics));
  const parsed = parseAssemblies(assembliesOf(gathered, folders, settings.defines));

  const readable = new Map(
    parsed.files.flatMap((file) => (file.source ? [[file.source, file]] : [])),
  );
  const program = bindFiles([...ambient, ...parsed.usings, ...readable.keys()], settings, false);
  const tested = new Set(
    program.files.filter(({ hasTests }) => hasTests).map(({ source }) => source),
  );
  const isHeard = ({ code }: { code: string }): boolean => !settings.silence.includes(code);
  const { modules, reports, spoiled } = lowerFiles(program, {
    ...settings,
    pathOf: (source) => readable.get(source)!.module + (tested.has(source) ? ".test" : ""),
    isRemarked: isHeard,
    onProgress,
  });

  const unported: UnportedMember[] = [];
  for (const { path, text, source, isWanted, diagnostics: own } of parsed.files) {
    if (!isWanted) continue;
    const place = placer(path, text);
    for (const report of (source && reports.get(source)) ?? []) own.add(report);
    const all = own.reports;
    for (const report of all) diagnostics.push(place(report));
    for (const { member, error } of unportedIn(all, (source && spoiled.get(source)) ?? [])) {
      unported.push({ ...place(error), member, cause: error.cause });
    }
  }

  const written = printModules(modules).map(({ code, imports }, index) => {
    const { path, isWanted } = readable.get(program.files[index].source)!;
    return { module: modules[index].path, source: path, code, imports, isWanted };
  });
  return {
    files: reachedFromWanted(written).map(({ module, source, code }) => ({
      path: `${module}.ts`,
      source,
      code,
    })),
    diagnostics: diagnostics.filter(isHeard),
    unported,
  };
}
