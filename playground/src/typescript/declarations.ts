import * as core from "../../../lib/index.js";
import { Shape } from "../data/shape.js";
import { IDENTIFIER, variablesOf } from "../data/variables.js";

/** The data's variables, declared in TypeScript. */
export function declareData(data: unknown): string {
  return Object.entries(variablesOf(data))
    .filter(([name]) => !Object.hasOwn(core, name))
    .map(([name, value]) => `declare var ${name}: ${typeOf(Shape.of(value))};\n`)
    .join("");
}

function typeOf(shape: Shape): string {
  if (shape.isUnknown) return "any";
  const { scalars, element, fields, hasNull } = shape;
  const types = new Set<string>(
    [...scalars].map((scalar) => (scalar === "string" || scalar === "boolean" ? scalar : "number")),
  );
  if (element) types.add(`(${typeOf(element)})[]`);
  if (fields) {
    const members = [...fields].map(
      ([name, field]) =>
        `${IDENTIFIER.test(name) ? name : JSON.stringify(name)}${shape.lacks(field) ? "?" : ""}: ${typeOf(field)}`,
    );
    types.add(`{ ${members.join("; ")} }`);
  }
  if (types.size === 0) return "any";
  return [...types, ...(hasNull ? ["null"] : [])].join(" | ");
}
