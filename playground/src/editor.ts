import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { METHODS } from "../../lib/trace/methods.js";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null, tags.atom, tags.typeName], color: "var(--keyword)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: tags.number, color: "var(--number)" },
  { tag: tags.comment, color: "var(--muted)" },
  {
    tag: [tags.function(tags.propertyName), tags.function(tags.variableName)],
    color: "var(--method)",
  },
]);

const OPERATORS = Object.entries(METHODS).map(([label, { execution }]) => ({
  label,
  detail: execution,
}));

/** Offers operators after the dot that follows a call, where a chain goes on. */
function completeOperator(context: CompletionContext): CompletionResult | null {
  const before = context.state.sliceDoc(Math.max(0, context.pos - 200), context.pos);
  const typed = (context.explicit ? /\.(\w*)$/ : /\)\s*\.(\w*)$/).exec(before)?.[1];
  if (typed === undefined) return null;
  return { from: context.pos - typed.length, options: OPERATORS, validFor: /^\w*$/ };
}

/** C#'s plain tokenizer takes a method for a variable or a type. This colours it as the query beside it. */
const csharpWithMethods = StreamLanguage.define({
  ...csharp,
  token(stream, state) {
    const style = csharp.token(stream, state);
    const isMethod = stream.string[stream.start - 1] === "." && stream.peek() === "(";
    return isMethod ? "variableName.function" : style;
  },
});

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
  ]),
];

export const TYPESCRIPT: Extension = [
  javascript({ typescript: true }),
  autocompletion({ override: [completeOperator], icons: false }),
  EditorView.lineWrapping,
  editing,
];
export const JSON_DATA: Extension = [json(), editing];
export const CSHARP: Extension = [
  csharpWithMethods,
  EditorView.lineWrapping,
  EditorState.readOnly.of(true),
];

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: Element, label: string, language: Extension, onEdit?: () => void) {
    this.#view = new EditorView({ parent });
    this.#extensions = [
      language,
      lineNumbers(),
      syntaxHighlighting(colours),

      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit?.()),
    ];
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts on another document, which is no edit. */
  load(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  /** Replaces the text, in a way that can be undone. */
  replace(insert: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  selectLine(number: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(number, doc.lines));
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }
}
