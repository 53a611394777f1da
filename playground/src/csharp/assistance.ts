// The translator's diagnostics, in place in the C# editor.
import type { Diagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { checkedBy } from "../editing/editor.js";
import type { Translation } from "./translation.js";

/** The translator is large, so its first use loads it. */
export async function translation(source: string, declarations: string): Promise<Translation> {
  const { translateQuery } = await import("./translation.js");
  return translateQuery(source, declarations);
}

export function csharpAssistance(declarations: () => string): Extension {
  let isNeeded = false;

  async function check({ state }: EditorView): Promise<Diagnostic[]> {
    if (!isNeeded) return [];
    const { doc } = state;
    const { diagnostics } = await translation(doc.toString(), declarations());
    return diagnostics.map(({ severity, message, line, column }) => {
      const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
      const from = Math.min(start + column - 1, end);
      return { severity, message, from, to: Math.min(state.wordAt(from + 1)?.to ?? from + 1, end) };
    });
  }

  return [EditorView.domEventObservers({ focus: () => void (isNeeded = true) }), checkedBy(check)];
}
