import { type Code, literal } from "./build.js";
import type { Expression, Name, TypeNode } from "./nodes.js";
import { type Build, type Holes, TemplateParser } from "./template-parser.js";

export type { Holes };

const NO_NAMES: ReadonlyMap<string, Name> = new Map();
const expressions = new Map<string, Build<Expression>>();
const types = new Map<string, Build<TypeNode | undefined>>();
const tagged = new WeakMap<readonly string[], string>();

/**
 * Builds the expression that a template describes. `$name` is a hole, and `@name` an import.
 * Binary operators must have a space on each side. A template is read only once.
 */
export function fillTemplate(template: string, holes: Holes): Expression {
  let build = expressions.get(template);
  if (!build) {
    const parser = new TemplateParser(template);
    expressions.set(template, (build = parser.whole(() => parser.expression())));
  }
  return build(holes, NO_NAMES);
}

export function fillTypeTemplate(template: string, type: Holes["type"]): TypeNode | undefined {
  let build = types.get(template);
  if (!build) {
    const parser = new TemplateParser(template);
    types.set(template, (build = parser.whole(() => parser.type())));
  }
  return build({ type, values: () => [], key: (hole) => hole }, NO_NAMES);
}

/**
 * Builds an expression: js`@divide(${a}, ${b}.length)`. A string or a number is a literal, but a
 * string after a dot is a member's name. A hole that is used twice is evaluated twice.
 */
export function js(pieces: readonly string[], ...holes: (Code | string | number)[]): Expression {
  let template = tagged.get(pieces);
  if (template === undefined) {
    template = pieces.reduce((text, piece, index) => `${text}$${index - 1}${piece}`);
    tagged.set(pieces, template);
  }
  return fillTemplate(template, {
    values(hole) {
      const value = holes[Number(hole)];
      return [typeof value === "object" ? value : literal(value)];
    },
    type: () => undefined,
    key: (hole) => holes[Number(hole)] as string,
  });
}
