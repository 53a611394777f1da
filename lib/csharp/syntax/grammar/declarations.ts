// Classes, records, structs, interfaces, enums and delegates.
import { SyntaxFault } from "../../tokens/fault.js";
import { words } from "../../tokens/token.js";
import { addComments } from "../comments.js";
import { checkDepth } from "../depth.js";
import type {
  Argument,
  Attribute,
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
import { readDeclarator, refuseModifiers, skipDeclaration } from "./locals.js";
import { readMember } from "./members.js";
import {
  endStatement,
  readConstraints,
  readModifiers,
  readParameters,
  readTypeParameters,
  readAttributes,
  withAttributes,
} from "./signatures.js";
import { readType, tryType } from "./types.js";

const TYPE_KEYWORDS = words("class struct interface enum delegate");

/** What comes before the keyword of a type, or the type of a member. */
export interface Preamble {
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly modifiers: Modifiers;
}

export function readPreamble(parser: Parser): Preamble {
  const attributes = readAttributes(parser);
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
  return withAttributes(readBareTypeDeclaration(parser, preamble), preamble.attributes);
}

function readBareTypeDeclaration(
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
  const underlying = parser.accept(":") ? readType(parser) : undefined;
  const members = parser.bracketed("{", "}", () =>
    parser.comments.around(() => {
      const attributes = readAttributes(parser);
      return withAttributes(readDeclarator(parser), attributes);
    }),
  );
  parser.accept(";");
  const flags = attributes.some(
    ({ type }) => type.name === "Flags" || type.name === "FlagsAttribute",
  );
  return { kind: "enum", modifiers, flags, name, underlying, members, start, end: parser.end };
}

function readClass(parser: Parser, { start, modifiers }: Preamble): ClassDeclaration {
  const record = parser.accept("record");
  const keyword = parser.acceptAny("class", "struct", "interface") ?? "class";
  const name = parser.identifier();
  const unconstrained = readTypeParameters(parser);
  const parameters = parser.at("(") ? readParameters(parser) : undefined;
  const inherited = readBases(parser);
  const typeParameters = readConstraints(parser, unconstrained);
  for (const node of [
    ...(parameters ?? []),
    ...inherited.bases,
    ...(inherited.baseArguments ?? []),
  ])
    checkDepth(node);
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
  const { isAtMember } = parser;
  const readOrSkip = (): Member => {
    parser.isAtMember = true;
    return parser.recovering(
      () => readAnyMember(parser),
      () => skipDeclaration(parser),
    );
  };
  while (!parser.at("}")) {
    if (atExtensionBlock(parser)) members.push(...readExtensionBlock(parser));
    else members.push(parser.comments.around(readOrSkip));
  }
  parser.isAtMember = isAtMember;
  const comments = parser.comments.takeLeading();
  parser.next();
  parser.accept(";");
  return { members, comments };
}

function atExtensionBlock(parser: Parser): boolean {
  return parser.at("extension") && (parser.at("(", 1) || parser.at("<", 1));
}

/** The methods of an `extension` block are read as the static methods that they stand for. */
function readExtensionBlock(parser: Parser): Member[] {
  const { start } = parser.next();
  const unconstrained = readTypeParameters(parser);
  const isNamed = parser.lookAhead(() => {
    parser.index += parser.past() - 2;
    return parser.atIdentifier() && !parser.at("(", -1) && !parser.at(".", -1);
  });
  const refuse = (at: number): Member =>
    parser.unsupported(
      at,
      "An extension that is no instance method",
      "Write a static method with a `this` parameter.",
    );
  if (!isNamed) {
    skipDeclaration(parser);
    return [refuse(start)];
  }
  const [receiver] = readParameters(parser);
  checkDepth(receiver);
  const shared = readConstraints(parser, unconstrained);
  return parser
    .nested(() => readClassBody(parser))
    .members.map((member): Member => {
      if (member.kind === "unsupported") return member;
      if (member.kind !== "function" || member.modifiers.includes("static"))
        return { ...refuse(member.start), end: member.end };
      return {
        ...member,
        modifiers: [...member.modifiers, "static"],
        typeParameters: [...shared, ...member.typeParameters],
        parameters: [
          { ...receiver, isReceiver: true, modifier: receiver.modifier === "ref" ? "ref" : "this" },
          ...member.parameters,
        ],
      };
    });
}

/** A method that is refused keeps its signature, so that no call of it goes to another overload. */
function withSignature(
  parser: Parser,
  from: number,
  refused: Unsupported,
  modifiers: Modifiers,
): Member {
  const { index } = parser;
  parser.index = from;
  const returnType = tryType(parser);
  const isMethod = returnType && parser.atIdentifier() && (parser.at("(", 1) || parser.at("<", 1));
  try {
    if (!isMethod) return refused;
    const name = parser.identifier();
    const unconstrained = readTypeParameters(parser);
    const parameters = readParameters(parser);
    const typeParameters = readConstraints(parser, unconstrained);
    const { start, end } = refused;
    return {
      kind: "function",
      modifiers,
      returnType,
      name,
      typeParameters,
      parameters,
      body: refused,
      start,
      end,
    };
  } catch (error) {
    // It has a pointer, which no other code can pass.
    if (error instanceof SyntaxFault) return refused;
    throw error;
  } finally {
    parser.index = index;
  }
}

function readAnyMember(parser: Parser): Member {
  const preamble = readPreamble(parser);
  if (atTypeDeclaration(parser)) return readTypeDeclaration(parser, preamble);
  const { start, modifiers, attributes } = preamble;
  const { index } = parser;
  const refused = refuseModifiers(parser, start, modifiers);
  const member = refused
    ? withSignature(parser, index, refused, modifiers)
    : readMember(parser, start, modifiers);
  // Its bodies have been checked.
  if (member.kind === "function") member.parameters.forEach((parameter) => checkDepth(parameter));
  else checkDepth(member);
  attributes.forEach((attribute) => checkDepth(attribute));
  return withAttributes(member, attributes);
}
