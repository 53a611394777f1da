// Completion, errors and types on hover, in the TypeScript editor.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Diagnostic } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { checkedBy } from "../editing/editor.js";
import { element, prose } from "../page/dom.js";
import { BARE_OBJECT, findBareObjects, type Span } from "./bare-objects.js";
import { ServiceClient } from "./client.js";
import type { Source, Suggestion } from "./service.js";

const NAME_AT_END = /[\p{ID_Continue}$]*$/u;
const NAME_ONLY = /^[\p{ID_Continue}$]*$/u;

/** The service is not loaded until the editor has had the focus. */
export function assistance(declarations: () => string): Extension {
  const client = new ServiceClient();
  const sourceOf = ({ doc }: EditorState): Source => ({
    code: doc.toString(),
    declarations: declarations(),
  });
  let isNeeded = false;

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const from = pos - NAME_AT_END.exec(state.sliceDoc(Math.max(0, pos - 100), pos))![0].length;
    if (from === pos && !explicit && state.sliceDoc(pos - 1, pos) !== ".") return null;
    const source = sourceOf(state);
    const suggestions = (await client.ask("suggestions", source, pos)) ?? [];
    const options = suggestions.map((suggestion): Completion => ({
      ...toCompletion(suggestion),
      info: async () => {
        const summary = await client.ask("summary", source, pos, suggestion.label);
        return summary ? element("p", {}, ...prose(summary)) : null;
      },
    }));
    return { from, options, validFor: NAME_ONLY };
  }

  async function check({ state }: EditorView): Promise<Diagnostic[]> {
    const source = isNeeded ? sourceOf(state) : undefined;
    const hints = findBareObjects(state.doc.toString()).map(toHint);
    // The errors that follow from a bare object would only bury its hint.
    if (!source || hints.length > 0) return hints;
    const errors = (await client.ask("errors", source)) ?? [];
    return errors.map((error) => ({ ...error, severity: "error" }));
  }

  async function describe({ state }: EditorView, position: number): Promise<Tooltip | null> {
    const type = isNeeded && (await client.ask("typeAt", sourceOf(state), position));
    if (!type) return null;
    return {
      pos: type.from,
      end: type.to,
      create: () => ({ dom: element("pre", "type", type.message) }),
    };
  }

  const wake = (_: Event, { state }: EditorView): void => {
    if (!isNeeded) void client.ask("errors", sourceOf(state));
    isNeeded = true;
  };
  return [
    EditorView.domEventObservers({ focus: wake }),
    autocompletion({ override: [complete], icons: false }),
    checkedBy(check),
    hoverTooltip(describe),
  ];
}

function toCompletion({ label, kind, replacement }: Suggestion): Completion {
  const boost = kind === "property" || kind === "parameter" ? 1 : 0;
  if (!replacement) return { label, boost };
  const { from, text } = replacement;
  const apply: Completion["apply"] = (view, _completion, _from, to) =>
    view.dispatch({
      changes: { from, to, insert: text },
      selection: { anchor: from + text.length },
    });
  return { label, boost, apply };
}

function toHint(span: Span): Diagnostic {
  const apply = (view: EditorView, from: number, to: number): void =>
    view.dispatch({
      changes: [
        { from, insert: "(" },
        { from: to, insert: ")" },
      ],
    });
  const message = `${BARE_OBJECT.title}. ${BARE_OBJECT.advice}`;
  return { ...span, severity: "warning", message, actions: [{ name: "Add them", apply }] };
}
