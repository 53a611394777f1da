import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { linter, lintGutter, lintKeymap, type LintSource } from "@codemirror/lint";
import { EditorState, StateEffect, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { markedLine, markLine } from "./marked-line.js";

// Tab is left unbound, so that it leaves the editor.
const editing = [
  history(),
  closeBrackets(),
  bracketMatching(),
  indentOnInput(),
  keymap.of([
    // The page runs the code on these keys.
    { key: "Ctrl-Enter", run: () => true },
    { key: "Meta-Enter", run: () => true },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    ...lintKeymap,
  ]),
];

const recheck = StateEffect.define();

/** Underlines what `source` finds, after each edit and each call of `Editor#recheck`. */
export function checkedBy(source: LintSource): Extension {
  const check = linter(source, {
    delay: 400,
    needsRefresh: ({ transactions }) =>
      transactions.some(({ effects }) => effects.some((effect) => effect.is(recheck))),
  });
  return [check, lintGutter()];
}

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: Element, label: string, language: Extension, onEdit?: () => void) {
    this.#view = new EditorView({ parent });
    this.#extensions = [
      lineNumbers(),
      language,
      editing,
      markedLine,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit?.()),
    ];
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts on another document, which is no edit. */
  load(doc: string, { isReadOnly = false } = {}): void {
    const extensions = [this.#extensions, EditorState.readOnly.of(isReadOnly)];
    this.#view.setState(EditorState.create({ doc, extensions }));
  }

  /** Replaces the text, in a way that can be undone. */
  replace(insert: string): void {
    if (insert === this.text) return;
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** For when something that the text depends on has changed. */
  recheck(): void {
    this.#view.dispatch({ effects: recheck.of(null) });
  }

  /** Marks a line, or none, and gives its text. */
  mark(number: number | undefined): string {
    return markLine(this.#view, number);
  }

  selectLine(number: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(number, doc.lines)));
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }
}
