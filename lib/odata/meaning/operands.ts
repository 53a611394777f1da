// What can stand on one side of a comparison: a value, or a field that a function may have changed.
import { fault, unsupported } from "../request/place.js";
import type { Call, Expression, Literal } from "../syntax/tree.js";
import type { Field, Scope } from "./scope.js";

export interface Operand extends Field {
  /** What `tolower` or `toupper` does to the field's text. */
  readonly recase?: (text: string) => string;
}

const CASINGS = {
  tolower: (text: string) => text.toLowerCase(),
  toupper: (text: string) => text.toUpperCase(),
};

/** The value of an expression that names no field. */
export function constantOf(expression: Expression): Literal | undefined {
  if (expression.kind === "literal") return expression.literal;
  if (expression.kind !== "call") return undefined;
  const { name, operands } = expression;
  if (name === "now") return { type: "dateTime", text: new Date().toISOString() };
  if (name !== "tolower" && name !== "toupper") return undefined;
  const given = constantOf(operands[0]);
  if (given?.type === "string") return { type: "string", text: CASINGS[name](given.text) };
  return given?.type === "null" ? given : undefined;
}

export function operandOf(expression: Expression, scope: Scope): Operand {
  if (expression.kind === "path") return scope.field(expression);
  if (expression.kind !== "call") throw fault(expression.at, "Expected a field.");
  const { name, at } = expression;
  switch (name) {
    case "tolower":
    case "toupper":
      return { ...operandOf(expression.operands[0], scope), recase: CASINGS[name] };
    case "year":
    case "month":
    case "day":
    case "hour":
    case "length":
      return partOf(expression, scope);
    default:
      throw unsupported(at, `In this place, the function "${name}"`);
  }
}

/** The field that a function is given. */
export function fieldIn({ name, operands: [path] }: Call, scope: Scope, below?: string): Field {
  if (path.kind === "path") return scope.field(path, below);
  throw unsupported(path.at, `The function "${name}" of anything but a field`);
}

function partOf(call: Call, scope: Scope): Field {
  const { name, at } = call;
  const { type } = fieldIn(call, scope);
  if (type !== undefined && (type !== "date" || name === "length")) {
    throw unsupported(at, `The function "${name}" of a field that is declared as ${type}`);
  }
  return { ...fieldIn(call, scope, name), type: "number" };
}
