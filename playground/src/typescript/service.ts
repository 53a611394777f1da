// TypeScript's language service, over one query. It reads the code, and never runs it.
import ts from "typescript";

/** Paths and their texts: the standard library, the globals, and truelinq's declarations. */
export type Files = Readonly<Record<string, string>>;

export interface Source {
  readonly code: string;
  /** The data's variables. */
  readonly declarations: string;
}

export interface Remark {
  readonly from: number;
  readonly to: number;
  readonly message: string;
}

export interface Suggestion {
  readonly label: string;
  readonly kind: string;
  /** For a name that cannot follow a dot: what replaces the text from `from` on. */
  readonly replacement?: { readonly from: number; readonly text: string } | undefined;
}

const QUERY = "/query.ts";
const DATA = "/data.d.ts";
const MAX_REMARK = 500;

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  // A learner's own functions need not have types.
  noImplicitAny: false,
  noLib: true,
  types: [],
  paths: {
    truelinq: ["/lib/index.d.ts"],
    "truelinq/*": ["/lib/*/index.d.ts"],
    "decimal.js": ["/decimal.d.ts"],
  },
};

export class Service {
  readonly #files: Map<string, { text: string; version: number }>;
  readonly #service: ts.LanguageService;

  constructor(files: Files) {
    this.#files = new Map(
      Object.entries(files).map(([path, text]) => [path, { text, version: 0 }]),
    );
    const readFile = (path: string): string | undefined => this.#files.get(path)?.text;
    this.#service = ts.createLanguageService({
      // Of two declarations of a name, the first counts: the data's `name` hides the worker's.
      getScriptFileNames: () => [DATA, "/globals.d.ts", "/standard.d.ts", QUERY],
      getScriptVersion: (path) => String(this.#files.get(path)?.version),
      getScriptSnapshot: (path) =>
        this.#files.has(path) ? ts.ScriptSnapshot.fromString(readFile(path)!) : undefined,
      getCompilationSettings: () => OPTIONS,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/standard.d.ts",
      fileExists: (path) => this.#files.has(path),
      readFile,
    });
  }

  errors(source: Source): Remark[] {
    const service = this.#over(source);
    const syntax = service.getSyntacticDiagnostics(QUERY);
    const found = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(QUERY);
    return found.map(({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n").slice(0, MAX_REMARK),
    }));
  }

  /** Outside a member's place, it leaves out the hundreds of globals that no query needs. */
  suggestions(source: Source, position: number): Suggestion[] {
    const service = this.#over(source);
    const options = { includeCompletionsWithInsertText: true };
    const { entries = [], isGlobalCompletion } =
      service.getCompletionsAtPosition(QUERY, position, options) ?? {};
    const ours = `${source.declarations} ${this.#files.get("/globals.d.ts")!.text} Math JSON console`;
    const ourNames = new Set(ours.split(/[^\p{ID_Continue}$]+/u));
    return entries
      .filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
      .filter(
        ({ name, kindModifiers }) =>
          !isGlobalCompletion || !kindModifiers?.includes("declare") || ourNames.has(name),
      )
      .filter(({ insertText }) => !insertText?.startsWith("[Symbol"))
      .map(({ name, kind, insertText, replacementSpan }) => ({
        label: name,
        kind,
        replacement:
          replacementSpan && insertText
            ? { from: replacementSpan.start, text: insertText }
            : undefined,
      }));
  }

  /** The first paragraph of a suggestion's doc comment, or else its type. */
  summary(source: Source, position: number, name: string): string {
    const details = this.#over(source).getCompletionEntryDetails(
      QUERY,
      position,
      name,
      {},
      undefined,
      {},
      undefined,
    );
    const [paragraph] = ts.displayPartsToString(details?.documentation).split("\n\n");
    return (paragraph || ts.displayPartsToString(details?.displayParts)).slice(0, MAX_REMARK);
  }

  typeAt(source: Source, position: number): Remark | undefined {
    const info = this.#over(source).getQuickInfoAtPosition(QUERY, position);
    if (!info) return undefined;
    const { start, length } = info.textSpan;
    const message = ts.displayPartsToString(info.displayParts).slice(0, MAX_REMARK);
    return { from: start, to: start + length, message };
  }

  #over({ code, declarations }: Source): ts.LanguageService {
    this.#write(QUERY, code);
    this.#write(DATA, declarations);
    return this.#service;
  }

  #write(path: string, text: string): void {
    const file = this.#files.get(path);
    if (file?.text !== text) this.#files.set(path, { text, version: (file?.version ?? 0) + 1 });
  }
}
