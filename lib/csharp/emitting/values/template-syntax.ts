import { freeName } from "../state/names.js";
/** A template of the library's tables, cut at its holes. */
export interface Template {
  readonly pieces: readonly string[];
  readonly holes: readonly string[];
  /** The receiver ("this") and the arguments ("0") that have to be held, to be evaluated once. */
  readonly repeated: readonly string[];
  /** The parameters of its own arrow functions. */
  readonly parameters: readonly string[];
}

const HOLE = /(<\$[A-Z]\w*(?:, \$[A-Z]\w*)*>|(?:, )?\$args|\$\w+|@\w+)/;
const parsed = new Map<string, Template>();

export function parseTemplate(text: string): Template {
  let template = parsed.get(text);
  if (!template) {
    const parts = text.split(HOLE);
    const holes = parts.filter((_, index) => index % 2 === 1);
    const inputsOf = (part: string): string[] =>
      (part.match(/\$(?:this|query|\d)/g) ?? []).map((hole) =>
        hole.replace("query", "this").slice(1),
      );
    // What stands in an arrow function may be evaluated any number of times.
    const inputs = [...inputsOf(text), ...inputsOf(/=>.*/.exec(text)?.[0] ?? "")];
    const repeated = [...new Set(inputs.filter((name, index) => inputs.indexOf(name) < index))];
    const parameters = (text.match(/\([^()]*\) =>/g) ?? []).join().match(/\b[a-z]\w*/g) ?? [];
    template = { pieces: parts.filter((_, index) => index % 2 === 0), holes, repeated, parameters };
    parsed.set(text, template);
  }
  return template;
}

/** Renames the template's own parameters, where they would capture a name in one of these texts. */
export function withoutCapture(text: string, inputs: readonly string[]): string {
  const { parameters } = parseTemplate(text);
  if (parameters.length === 0) return text;
  const wordFor = (name: string): RegExp => new RegExp(`(?<![\\w$@"]|[^.]\\.)${name}\\b`, "g");
  return parameters.reduce((renamed, name) => {
    const free = freeName(name, (candidate) =>
      inputs.some((input) => wordFor(candidate).test(input)),
    );
    return renamed.replace(wordFor(name), free);
  }, text);
}
