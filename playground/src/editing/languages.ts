import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import type { Extension } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";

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

const QUERY_WORD =
  /^(from|where|select|group|by|into|orderby|ascending|descending|join|on|equals|let)$/;

/** C#'s plain tokenizer knows neither methods nor all of query syntax. */
const csharpWithQueries = StreamLanguage.define({
  ...csharp,
  token(stream, state) {
    const style = csharp.token(stream, state);
    const isMember = stream.string[stream.start - 1] === ".";
    if (isMember) return stream.peek() === "(" ? "variableName.function" : style;
    return QUERY_WORD.test(stream.current()) ? "keyword" : style;
  },
});

const highlighting = syntaxHighlighting(colours);

export const TYPESCRIPT: Extension = [
  javascript({ typescript: true }),
  highlighting,
  EditorView.lineWrapping,
];
export const CSHARP: Extension = [csharpWithQueries, highlighting, EditorView.lineWrapping];
export const DATA: Extension = [
  json(),
  highlighting,
  placeholder("Paste JSON, NDJSON, CSV or TSV here."),
];
