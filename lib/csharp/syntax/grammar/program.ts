// The top of the input: directives, namespaces, types, statements, and members without their class.
import { addComments } from "../comments.js";
import type { Item, Namespace, Program, UsingDirective } from "../nodes.js";
import type { Parser } from "../parser.js";
import { atTypeDeclaration, readPreamble, readTypeDeclaration } from "./declarations.js";
import { atLambda } from "./lambdas.js";
import { skipDeclaration } from "./locals.js";
import { atProperty, readProperty } from "./members.js";
import { atAttributes, endStatement, withAttributes } from "./signatures.js";
import { readBareStatement } from "./statements.js";
import { readType, tryNamedType, tryType } from "./types.js";

export function readProgram(parser: Parser, defines: readonly string[]): Program {
  const namespaces: Namespace[] = [];
  const usings: UsingDirective[] = [];
  const items: Item[] = [];
  // Comments on directives and namespaces, which wait for the next item.
  let carried: string[] = [];

  while (!parser.atEnd) {
    if (atUsingDirective(parser) || atNamespacePart(parser)) {
      for (const comment of parser.comments.takeLeading()) carried.push(comment);
      if (atUsingDirective(parser)) usings.push(readUsingDirective(parser));
      else if (parser.at("namespace")) namespaces.push(readNamespace(parser));
      else parser.index += parser.past();
    } else {
      const item = parser.comments.around(() => readItem(parser));
      const leadingComments = [...carried, ...(item.leadingComments ?? [])];
      items.push(carried.length > 0 ? { ...item, leadingComments } : item);
      carried = [];
    }
  }
  const program: Program = {
    kind: "program",
    namespaces,
    usings,
    items,
    defines,
    start: 0,
    end: parser.start,
  };
  return addComments(program, "closingComments", [...carried, ...parser.comments.takeRest()]);
}

function atUsingDirective(parser: Parser): boolean {
  if (parser.at("global") && parser.at("using", 1)) return true;
  if (!parser.at("using")) return false;
  if (parser.at("static", 1) || parser.at("=", 2)) return true;
  return parser.lookAhead(() => {
    parser.next();
    return tryType(parser) !== undefined && (parser.at(";") || parser.atEnd);
  });
}

function readUsingDirective(parser: Parser): UsingDirective {
  const { start } = parser;
  const global = parser.accept("global");
  parser.next();
  const isStatic = parser.accept("static");
  const alias = parser.at("=", 1) ? parser.identifier() : undefined;
  if (alias) parser.next();
  const target = readType(parser);
  endStatement(parser);
  return {
    kind: "usingDirective",
    global,
    static: isStatic,
    alias,
    target,
    start,
    end: parser.end,
  };
}

/** Brackets are paired, so a `}` here can only close a namespace. */
function atNamespacePart(parser: Parser): boolean {
  const atAssemblyAttribute =
    parser.at("[") && (parser.at("assembly", 1) || parser.at("module", 1)) && parser.at(":", 2);
  return parser.at("namespace") || parser.at("}") || atAssemblyAttribute;
}

/** Reads up to its first item. */
function readNamespace(parser: Parser): Namespace {
  const { start } = parser.next();
  const path = tryNamedType(parser);
  if (!path) throw parser.expected("a name");
  const { end } = parser.at("{") ? parser.peek(parser.past() - 1) : parser.tokens.at(-1)!;
  if (!parser.accept("{")) endStatement(parser);
  return { kind: "namespace", path, start, end };
}

function readItem(parser: Parser): Item {
  if (atLambda(parser)) return readResult(parser);
  const declaration = parser.attempt(() => tryTypeOrLooseMember(parser));
  if (declaration) return declaration;

  const statement = readBareStatement(parser);
  if (statement.kind !== "expressionStatement" || parser.at(";", -1)) return statement;
  const { expression: value, start, end } = statement;
  return { kind: "result", value, start, end };
}

function readResult(parser: Parser): Item {
  const value = parser.expression();
  endStatement(parser);
  return { kind: "result", value, start: value.start, end: parser.end };
}

function tryTypeOrLooseMember(parser: Parser): Item | undefined {
  if (parser.at("new") || (parser.at("[") && !atAttributes(parser))) return undefined;
  const preamble = readPreamble(parser);
  if (atTypeDeclaration(parser)) return readTypeDeclaration(parser, preamble);

  const { start, modifiers } = preamble;
  if (modifiers.length > 0 && parser.atIdentifier() && parser.at("(", 1)) {
    skipDeclaration(parser);
    return parser.unsupported(start, "A constructor without its class", "Paste the whole class.");
  }
  const type = tryType(parser);
  if (!type || !atProperty(parser) || parser.at("with")) return undefined;
  // In `a ? b => c : d`, `a?` is no type.
  if (modifiers.length === 0 && parser.at("=>", 1) && type.kind === "nullableType")
    return undefined;
  return withAttributes(readProperty(parser, { start, modifiers, type }), preamble.attributes);
}
