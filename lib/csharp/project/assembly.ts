/** A file of C#, and the module that it becomes. */
export interface InputFile {
  /** As the caller gave it. Diagnostics name it. */
  readonly path: string;
  readonly text: string;
  /**
   * The module's path within the output, with `/` and without an ending: `"Shop/Order"`. No other
   * file has it. A module with tests ends in `.test.ts`, and any other in `.ts`.
   */
  readonly module: string;
  /**
   * False if it is only referenced. Its diagnostics are then dropped, and its module is written
   * only if a written module imports it.
   */
  readonly isWanted: boolean;
}

/** What the C# compiler would be given for one project. */
export interface Assembly {
  readonly name: string;
  readonly files: readonly InputFile[];
  /** The symbols for `#if`. */
  readonly defines: readonly string[];
  /** What the project file adds to each of its files, as C#: `global using System.Linq;`. */
  readonly usings: string;
  /** The assemblies whose types it sees, directly or through another. */
  readonly references: readonly Assembly[];
  /** The major version of C#. Before 14, `field` in a property is an ordinary name. */
  readonly languageVersion: number;
  /** `CheckForOverflowUnderflow`: integer arithmetic is `checked` unless it says otherwise. */
  readonly isChecked: boolean;
}

/** Where the porter's own code for a C# type or extension method is. */
export interface MappedImport {
  /** A package, or a path from the top of the output that starts with `./` or `../`. */
  readonly from: string;
  /** The export's name, or `"default"`, or `"*"` for the whole module. */
  readonly name: string;
}

export interface ImportMap {
  /** By the type's name without type arguments, with or without its namespace. */
  readonly types: ReadonlyMap<string, MappedImport>;
  /** By the method's name. The export is a function whose first argument is the receiver. */
  readonly extensions: ReadonlyMap<string, MappedImport>;
}
