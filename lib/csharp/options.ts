import { ArgumentError } from "../errors.js";
import { CODES } from "./codes.js";
import type { ImportMap } from "./project/assembly.js";
import { readImportMap, type TranslationMap } from "./project/import-map.js";

/** How the translator reads the C#, and names what it writes. */
export interface TranslateOptions {
  /** Keeps the C# names of members, as for JSON that has them. By default they become camelCase. */
  readonly keepNames?: boolean;
  /**
   * C# that declares what the source uses: types, variables and functions. It is read for its
   * types, and is not written out.
   */
  readonly declarations?: string;
  /** Makes every integer operation .NET's, with `long` and `ulong` as `bigint`. */
  readonly exact?: boolean;
  /** The symbols that are defined for `#if`. */
  readonly defines?: readonly string[];
  /** The codes of the diagnostics to leave out. */
  readonly silence?: readonly string[];
  /** The C# types and extension methods that are imports of your own. */
  readonly map?: TranslationMap;
  /** @internal For the playground, where a name that is not declared can only be a mistake. */
  readonly isComplete?: boolean;
}

/** The options, once they are checked. */
export interface Settings extends Required<Omit<TranslateOptions, "map">> {
  readonly map: ImportMap;
}

export function requireTexts(list: readonly string[], name: string): void {
  if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) {
    throw new ArgumentError(`The ${name} must be an array of strings.`, "options");
  }
}

export function settingsOf(options: TranslateOptions): Settings {
  const {
    keepNames = false,
    exact = false,
    declarations = "",
    defines = [],
    silence = [],
    isComplete = false,
  } = options;
  if (typeof declarations !== "string") {
    throw new ArgumentError("The declarations must be a string of C#.", "options");
  }
  requireTexts(defines, "defines");
  requireTexts(silence, "codes to silence");
  const stray = silence.find((code) => !Object.hasOwn(CODES, code));
  if (stray !== undefined) {
    const codes = Object.keys(CODES).join(", ");
    throw new ArgumentError(
      `There is no diagnostic "${stray}". The codes are: ${codes}.`,
      "options",
    );
  }
  return {
    keepNames,
    exact,
    declarations,
    defines,
    silence,
    isComplete,
    map: readImportMap(options.map),
  };
}
