// The line of code that the trace's step belongs to.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

const MARK = Decoration.line({ class: "marked" });
const setMark = StateEffect.define<DecorationSet>();

export const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    if (docChanged) return Decoration.none;
    return effects.find((effect) => effect.is(setMark))?.value ?? marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function markLine(view: EditorView, number: number | undefined): string {
  const { doc } = view.state;
  const line = number && number <= doc.lines ? doc.line(number) : undefined;
  view.dispatch({ effects: setMark.of(Decoration.set(line ? MARK.range(line.from) : [])) });
  if (!line) return "";

  // Only the editor scrolls, and not under someone who is typing in it.
  const { scrollDOM } = view;
  const { top, bottom } = view.lineBlockAt(line.from);
  const isInView =
    top >= scrollDOM.scrollTop && bottom <= scrollDOM.scrollTop + scrollDOM.clientHeight - 8;
  if (!isInView && !view.hasFocus) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  return line.text.trim();
}
