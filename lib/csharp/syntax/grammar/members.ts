// The members of a class, other than the types nested in it.
import type { Accessor, Call, Member, Modifiers, NamedType, Property, TypeNode } from "../nodes.js";
import { NO_TYPES, type Parser } from "../parser.js";
import { readInitialValue } from "./creation.js";
import { skipDeclaration, type Heading } from "./locals.js";
import { takeOperator } from "./lookahead.js";
import { readChain } from "./primaries.js";
import {
  endStatement,
  readBody,
  readModifiers,
  readParameters,
  readAttributes,
} from "./signatures.js";
import { readVariablesOrFunction } from "./statements.js";
import { readType, tryTypeArguments } from "./types.js";

/** Reads what follows a member's modifiers. */
export function readMember(parser: Parser, start: number, modifiers: Modifiers): Member {
  const refused = refuseMember(parser, start);
  if (refused) return refused;
  if (parser.atIdentifier() && parser.at("(", 1)) return readConstructor(parser, start, modifiers);

  const conversion = parser.acceptAny("implicit", "explicit");
  if (conversion) {
    parser.expect("operator");
    return readOperator(parser, { start, modifiers }, conversion, readType(parser));
  }
  const type = readType(parser);
  if (parser.accept("operator"))
    return readOperator(parser, { start, modifiers }, takeOperator(parser), type);

  const heading = { start, modifiers, type, explicitInterface: readExplicitInterface(parser) };
  if (parser.accept("this")) {
    const parameters = readParameters(parser, "[", "]");
    const accessors = readAccessors(parser);
    return { kind: "indexer", ...heading, parameters, accessors, end: parser.end };
  }
  if (modifiers.includes("event") && atProperty(parser)) {
    skipDeclaration(parser);
    return parser.unsupported(start, "An `event` with accessors", "Declare it as a plain event.");
  }
  return atProperty(parser)
    ? readProperty(parser, heading)
    : readVariablesOrFunction(parser, heading);
}

function refuseMember(parser: Parser, start: number): Member | undefined {
  const refuse = (construct: string, advice: string) => {
    skipDeclaration(parser);
    return parser.unsupported(start, construct, advice);
  };
  if (parser.at("~")) return refuse("A finalizer", "Remove it.");
  return undefined;
}

/** The `IEnumerable.` before a member's own name. */
function readExplicitInterface(parser: Parser): NamedType | undefined {
  const { start } = parser;
  let qualifier: NamedType | undefined;
  while (parser.atIdentifier() && parser.at(".", parser.at("<", 1) ? parser.past(1) : 1)) {
    const name = parser.identifier();
    const typeArguments = tryTypeArguments(parser) ?? NO_TYPES;
    qualifier = { kind: "namedType", qualifier, name, typeArguments, start, end: parser.end };
    parser.expect(".");
  }
  return qualifier;
}

function readConstructor(parser: Parser, start: number, modifiers: Modifiers): Member {
  parser.next();
  const parameters = readParameters(parser);
  const chained = parser.accept(":") ? readChainedCall(parser) : undefined;
  const body = readBody(parser);
  if (!body) return parser.unsupported(start, "A constructor without a body", "Give it one.");
  return { kind: "constructor", modifiers, parameters, chained, body, start, end: parser.end };
}

function readChainedCall(parser: Parser): Call {
  const call = parser.at("base") || parser.at("this") ? readChain(parser) : undefined;
  if (call?.kind !== "call") throw parser.expected("`base(…)` or `this(…)`");
  return call;
}

function readOperator(
  parser: Parser,
  heading: { start: number; modifiers: Modifiers },
  operator: string,
  returnType: TypeNode,
): Member {
  if (operator === "checked" || !heading.modifiers.includes("static")) {
    skipDeclaration(parser);
    const construct =
      operator === "checked" ? "A `checked` operator" : "An operator that is not static";
    return parser.unsupported(heading.start, construct, "Write a method, and call that.");
  }
  const parameters = readParameters(parser);
  const body = readBody(parser);
  return { kind: "operator", ...heading, operator, returnType, parameters, body, end: parser.end };
}

export function atProperty(parser: Parser): boolean {
  return parser.atIdentifier() && (parser.at("{", 1) || parser.at("=>", 1));
}

export function readProperty(parser: Parser, heading: Heading): Property {
  const name = parser.identifier();
  const accessors = readAccessors(parser);
  const value = parser.accept("=") ? readInitialValue(parser) : undefined;
  if (value) endStatement(parser);
  return { kind: "property", ...heading, name, accessors, value, end: parser.end };
}

function readAccessors(parser: Parser): Accessor[] {
  const { start } = parser;
  if (parser.at("=>")) {
    const body = readBody(parser);
    return [{ kind: "accessor", modifiers: [], keyword: "get", body, start, end: parser.end }];
  }
  const accessors: Accessor[] = [];
  parser.expect("{");
  while (!parser.accept("}")) {
    readAttributes(parser);
    const { start } = parser;
    const modifiers = readModifiers(parser, "member");
    const keyword = parser.acceptAny("get", "set", "init");
    if (!keyword) throw parser.expected("`get`, `set` or `init`");
    const body = readBody(parser);
    accessors.push({ kind: "accessor", modifiers, keyword, body, start, end: parser.end });
  }
  return accessors;
}
