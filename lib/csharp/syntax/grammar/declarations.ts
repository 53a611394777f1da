// Classes, records, structs, interfaces, enums and delegates.
import { words } from "../../tokens/token.js";
import { addComments } from "../comments.js";
import type {
  Argument,
  ClassDeclaration,
  EnumDeclaration,
  Member,
  Modifiers,
  TypeDeclaration,
  TypeNode,
  Unsupported,
} from "../nodes.js";
import type { Parser } from "../parser.js";
import { readArguments } from "./arguments.js";
import { readDeclarator, refuseModifiers } from "./locals.js";
import { readMember } from "./members.js";
import {
  endStatement,
  readConstraints,
  readModifiers,
  readParameters,
  readTypeParameters,
  skipAttributes,
} from "./signatures.js";
import { readType } from "./types.js";

const TYPE_KEYWORDS = words("class struct interface enum delegate");

/** What comes before the keyword of a type, or the type of a member. */
export interface Preamble {
  readonly start: number;
  readonly attributes: readonly string[];
  readonly modifiers: Modifiers;
}

export function readPreamble(parser: Parser): Preamble {
  const attributes = skipAttributes(parser);
  return { attributes, start: parser.start, modifiers: readModifiers(parser, "member") };
}

export function atTypeDeclaration(parser: Parser): boolean {
  if (TYPE_KEYWORDS.has(parser.token.text)) return true;
  if (!parser.at("record")) return false;
  return parser.at("class", 1) || parser.at("struct", 1) || parser.atIdentifier(1);
}

export function readTypeDeclaration(
  parser: Parser,
  preamble: Preamble,
): TypeDeclaration | Unsupported {
  const { start, modifiers } = preamble;
  const refused = refuseModifiers(parser, start, modifiers);
  if (refused) return refused;
  if (parser.accept("enum")) return readEnum(parser, preamble);
  if (!parser.accept("delegate")) return readClass(parser, preamble);

  const returnType = readType(parser);
  const name = parser.identifier();
  const unconstrained = readTypeParameters(parser);
  const parameters = readParameters(parser);
  const typeParameters = readConstraints(parser, unconstrained);
  endStatement(parser);
  const { end } = parser;
  return { kind: "delegate", modifiers, returnType, name, typeParameters, parameters, start, end };
}

function readEnum(parser: Parser, { start, attributes, modifiers }: Preamble): EnumDeclaration {
  const name = parser.identifier();
  if (parser.accept(":")) readType(parser);
  const members = parser.bracketed("{", "}", () =>
    parser.comments.around(() => {
      skipAttributes(parser);
      return readDeclarator(parser);
    }),
  );
  parser.accept(";");
  const flags = attributes.includes("Flags") || attributes.includes("FlagsAttribute");
  return { kind: "enum", modifiers, flags, name, members, start, end: parser.end };
}

function readClass(parser: Parser, { start, modifiers }: Preamble): ClassDeclaration {
  const record = parser.accept("record");
  const keyword = parser.acceptAny("class", "struct", "interface") ?? "class";
  const name = parser.identifier();
  const unconstrained = readTypeParameters(parser);
  const parameters = parser.at("(") ? readParameters(parser) : undefined;
  const inherited = readBases(parser);
  const typeParameters = readConstraints(parser, unconstrained);
  const { members, comments } = readClassBody(parser);
  const declaration: ClassDeclaration = {
    kind: "class",
    modifiers,
    keyword,
    record,
    name,
    typeParameters,
    parameters,
    ...inherited,
    members,
    start,
    end: parser.end,
  };
  return addComments(declaration, "closingComments", comments);
}

function readBases(parser: Parser): { bases: TypeNode[]; baseArguments?: Argument[] } {
  if (!parser.accept(":")) return { bases: [] };
  const bases = [readType(parser)];
  const baseArguments = parser.at("(") ? readArguments(parser) : undefined;
  while (parser.accept(",")) bases.push(readType(parser));
  return { bases, baseArguments };
}

function readClassBody(parser: Parser): { members: Member[]; comments: string[] } {
  const members: Member[] = [];
  if (!parser.accept("{")) {
    endStatement(parser);
    return { members, comments: [] };
  }
  while (!parser.at("}")) members.push(parser.comments.around(() => readAnyMember(parser)));
  const comments = parser.comments.takeLeading();
  parser.next();
  parser.accept(";");
  return { members, comments };
}

function readAnyMember(parser: Parser): Member {
  const preamble = readPreamble(parser);
  if (atTypeDeclaration(parser)) return readTypeDeclaration(parser, preamble);
  const { start, modifiers } = preamble;
  return refuseModifiers(parser, start, modifiers) ?? readMember(parser, start, modifiers);
}
