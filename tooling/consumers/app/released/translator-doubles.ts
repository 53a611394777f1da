// A tool that wraps the translator, and makes results of its own.
import { translate } from "truelinq/csharp";
import type { Diagnostic, TranslateOptions, Translation } from "truelinq/csharp";

const tooLarge: Diagnostic = { severity: "error", message: "Too large.", line: 1, column: 1 };

export function guarded(source: string, options?: TranslateOptions): Translation {
  if (source.length > 10_000) return { code: "", diagnostics: [tooLarge], sourceLines: [] };
  return translate(source, { keepNames: true, ...options });
}

export const diagnostics: Diagnostic[] = [...translate("1 + 1").diagnostics, tooLarge];
