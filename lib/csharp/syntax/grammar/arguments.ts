// Arguments and tuples, and the variables that either may declare.
import type { Argument, DeclarationExpression, Designation, Expression, Tuple } from "../nodes.js";
import type { Parser } from "../parser.js";
import { readType, tryType } from "./types.js";

export function readArguments(parser: Parser): Argument[] {
  return parser.bracketed("(", ")", () => readArgument(parser));
}

export function readIndices(parser: Parser): Argument[] {
  parser.expect("[");
  const indices = parser.separated(() => readArgument(parser));
  parser.expect("]");
  return indices;
}

function readArgument(parser: Parser): Argument {
  const { start } = parser;
  const name = readLabel(parser);
  const modifier = parser.acceptAny("ref", "out", "in");
  const declares = modifier === "out" && atDeclaration(parser);
  const value = declares ? readDeclaration(parser) : parser.expression();
  return { kind: "argument", name, modifier, value, start, end: parser.end };
}

/** The `name:` before an argument. */
function readLabel(parser: Parser): string | undefined {
  if (!parser.atIdentifier() || !parser.at(":", 1)) return undefined;
  const name = parser.identifier();
  parser.next();
  return name;
}

export function readParenthesized(parser: Parser): Expression {
  const { start } = parser;
  const elements = readArguments(parser);
  const span = { start, end: parser.end };
  if (elements.length > 1) return { kind: "tuple", elements, ...span };
  if (elements.length === 1) return { kind: "parenthesized", value: elements[0].value, ...span };
  throw parser.expected("`=>`");
}

/** Whether `var (a, b) =` or `(a, int b) =` starts here. */
export function atDeconstruction(parser: Parser): boolean {
  const offset = parser.at("var") ? 1 : 0;
  return parser.at("(", offset) && parser.at("=", parser.past(offset));
}

/** What a deconstruction assigns to, or one part of that. */
export function readTarget(parser: Parser): Expression {
  if (atDeclaration(parser)) return readDeclaration(parser);
  if (!parser.at("(") || parser.at(".", parser.past())) return parser.expression();
  const tuple = readTargetTuple(parser);
  return tuple.elements.length === 1 ? tuple.elements[0].value : tuple;
}

export function readTargetTuple(parser: Parser): Tuple {
  const { start } = parser;
  if (parser.at(")", 1)) throw parser.expected("a variable");
  const elements = parser.bracketed("(", ")", (): Argument => {
    const { start } = parser;
    const name = readLabel(parser);
    return { kind: "argument", name, value: readTarget(parser), start, end: parser.end };
  });
  return { kind: "tuple", elements, start, end: parser.end };
}

export function atDeclaration(parser: Parser): boolean {
  if (parser.at("var") && parser.at("(", 1)) return true;
  return parser.lookAhead(() => tryType(parser) !== undefined && parser.atIdentifier());
}

export function readDeclaration(parser: Parser): DeclarationExpression {
  const type = readType(parser);
  const designation = readDesignation(parser);
  return { kind: "declaration", type, designation, start: type.start, end: parser.end };
}

export function readDesignation(parser: Parser): Designation {
  const { start } = parser;
  if (parser.accept("_")) return { kind: "discard", start, end: parser.end };
  if (!parser.at("("))
    return { kind: "variable", name: parser.identifier(), start, end: parser.end };
  const elements = parser.bracketed("(", ")", () => readDesignation(parser));
  return { kind: "variableList", elements, start, end: parser.end };
}
