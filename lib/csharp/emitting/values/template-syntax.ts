/** A template of the library's tables, cut at its holes. */
export interface Template {
  readonly pieces: readonly string[];
  readonly holes: readonly string[];
  /** The receiver ("this") and the arguments ("0") that have to be held, to be evaluated once. */
  readonly repeated: readonly string[];
}

const HOLE = /(<\$[A-Z]\w*(?:, \$[A-Z]\w*)*>|(?:, )?\$args|\$\w+|@\w+)/;
const parsed = new Map<string, Template>();

export function parseTemplate(text: string): Template {
  let template = parsed.get(text);
  if (!template) {
    const parts = text.split(HOLE);
    const holes = parts.filter((_, index) => index % 2 === 1);
    const inputs = holes.filter((hole) => /^\$(?:this|query|\d)/.test(hole)).map((hole) => hole.replace("query", "this").slice(1));
    const repeated = [...new Set(inputs.filter((name, index) => inputs.indexOf(name) < index))];
    template = { pieces: parts.filter((_, index) => index % 2 === 0), holes, repeated };
    parsed.set(text, template);
  }
  return template;
}
