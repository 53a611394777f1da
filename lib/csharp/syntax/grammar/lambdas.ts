import type { Lambda, Parameter } from "../nodes.js";
import type { Parser } from "../parser.js";
import { readParameter, readParameters } from "./signatures.js";
import { readType, tryType } from "./types.js";

export function atLambda(parser: Parser): boolean {
  return parser.lookAhead(() => {
    readLambdaModifiers(parser);
    if (atParameters(parser)) return true;
    // In `a ? (b) => c : d`, `a?` is no return type.
    const returnType = tryType(parser);
    if (!returnType || returnType.kind === "nullableType") return false;
    return parser.at("(") && atParameters(parser);
  });
}

function atParameters(parser: Parser): boolean {
  return (parser.atIdentifier() || parser.at("(")) && parser.at("=>", parser.past());
}

/** Passes any attributes too, which mean nothing on a lambda. */
function readLambdaModifiers(parser: Parser): string[] {
  const modifiers: string[] = [];
  while (parser.at("[")) parser.index += parser.past();
  while (parser.at("static") || (parser.at("async") && !parser.at("=>", 1))) {
    modifiers.push(parser.next().text);
  }
  return modifiers;
}

export function readLambda(parser: Parser): Lambda {
  const { start } = parser;
  const async = readLambdaModifiers(parser).includes("async");
  const returnType = atParameters(parser) ? undefined : readType(parser);
  const parameters = parser.at("(")
    ? parser.bracketed("(", ")", () => readParameter(parser, true))
    : [readLoneParameter(parser)];
  parser.expect("=>");
  const body = parser.at("{") ? parser.block() : parser.expression();
  return { kind: "lambda", async, returnType, parameters, body, start, end: parser.end };
}

function readLoneParameter(parser: Parser): Parameter {
  const { value: name, start, end } = parser.next();
  return { kind: "parameter", name, start, end };
}

export function readAnonymousMethod(parser: Parser): Lambda {
  const { start } = parser;
  const async = readLambdaModifiers(parser).includes("async");
  parser.expect("delegate");
  const ignoresParameters = !parser.at("(");
  const parameters = ignoresParameters ? [] : readParameters(parser);
  const body = parser.block();
  return { kind: "lambda", async, parameters, ignoresParameters, body, start, end: parser.end };
}
