// Loaded when C# is first edited or run.
import type { Diagnostic } from "../../../lib/csharp/diagnostics.js";

export interface Translation {
  readonly code: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The line of the C# from which a line of `code` came. */
  sourceLine(line: number | undefined): number | undefined;
}

export function translateQuery(source: string, declarations: string): Translation {
  const message = "This build has no translator.";
  const diagnostics = [{ severity: "error", line: 1, column: 1, message } as const];
  return { code: `${declarations}\n${source}`, diagnostics, sourceLine: (line) => line };
}
