// Variables and functions, which are declared alike in a block and in a class.
import { words } from "../../tokens/token.js";
import type {
  Declarator,
  FunctionDeclaration,
  Modifiers,
  NamedType,
  TypeNode,
  Unsupported,
  Variables,
} from "../nodes.js";
import type { Parser } from "../parser.js";
import { readInitialValue } from "./creation.js";
import { NO_POINTERS } from "./primaries.js";
import { readBody, readConstraints, readParameters, readTypeParameters } from "./signatures.js";
import { tryType } from "./types.js";

const AFTER_VARIABLE = words("= , ;");
const AFTER_PARAMETERS = words("{ => where");

/** What comes before the name in a declaration. */
export interface Heading {
  readonly start: number;
  readonly modifiers: Modifiers;
  readonly type: TypeNode;
  readonly explicitInterface?: NamedType;
}

/** Reads a type, if a declaration starts here and not an expression such as `a ? b(c) : d`. */
export function tryDeclaredType(parser: Parser): TypeNode | undefined {
  if (parser.at("await")) return undefined;
  return parser.attempt(() => {
    const type = tryType(parser);
    if (!type || !parser.atIdentifier()) return undefined;
    if (type.kind !== "nullableType")
      return parser.at("with") && parser.at("{", 1) ? undefined : type;
    return AFTER_VARIABLE.has(parser.peek(1).text) || atFunction(parser) ? type : undefined;
  });
}

function atFunction(parser: Parser): boolean {
  const parameters = parser.at("<", 1) ? parser.past(1) : 1;
  if (!parser.at("(", parameters)) return false;
  return AFTER_PARAMETERS.has(parser.peek(parser.past(parameters)).text);
}

/** Leaves the semicolon, which `for` and `using` treat in their own ways. */
export function readVariables(parser: Parser, { start, modifiers, type }: Heading): Variables {
  const declarators = parser.separated(() => readDeclarator(parser));
  return { kind: "variables", modifiers, type, declarators, start, end: parser.end };
}

export function readDeclarator(parser: Parser): Declarator {
  const { start } = parser;
  const name = parser.identifier();
  const value = parser.accept("=") ? readInitialValue(parser) : undefined;
  return { kind: "declarator", name, value, start, end: parser.end };
}

export function readFunction(parser: Parser, heading: Heading): FunctionDeclaration {
  const { type: returnType, ...rest } = heading;
  const name = parser.identifier();
  const unconstrained = readTypeParameters(parser);
  const parameters = readParameters(parser);
  const typeParameters = readConstraints(parser, unconstrained);
  const body = readBody(parser);
  const { end } = parser;
  return { kind: "function", ...rest, returnType, name, typeParameters, parameters, body, end };
}

/** Passes a whole declaration whose modifiers put it out of reach, and reports it. */
export function refuseModifiers(
  parser: Parser,
  start: number,
  modifiers: Modifiers,
): Unsupported | undefined {
  const refuse = (construct: string, advice: string) => {
    skipDeclaration(parser);
    return parser.unsupported(start, construct, advice);
  };
  if (modifiers.includes("unsafe")) return refuse("`unsafe` code", NO_POINTERS);
  if (modifiers.includes("extern")) return refuse("An `extern` method", "Write it in TypeScript.");
  if (modifiers.includes("ref") && !parser.at("struct")) {
    return refuse("A `ref` variable or result", "Use the value itself.");
  }
  return undefined;
}

/** Moves past the next semicolon or block. */
export function skipDeclaration(parser: Parser): void {
  while (!parser.atEnd && !parser.at("}")) {
    const { text } = parser.token;
    parser.index += parser.past();
    if (text === ";" || (text === "{" && !parser.at(";") && !parser.at("="))) return;
  }
}
