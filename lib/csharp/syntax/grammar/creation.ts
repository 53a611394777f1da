// `new` in all its forms, initializers and collection expressions.
import { SyntaxFault } from "../../tokens/fault.js";
import type {
  Collection,
  Expression,
  Initializer,
  MemberInitializer,
  NewArray,
  Spread,
  TypeNode,
} from "../nodes.js";
import type { Parser } from "../parser.js";
import { readArguments, readIndices } from "./arguments.js";
import { atRank, readRank, readRanks, readType } from "./types.js";

export function readNew(parser: Parser): Expression {
  const { start } = parser.next();
  if (parser.at("{")) {
    const members = readElements(parser, "{", "}", () => readAnonymousMember(parser));
    return { kind: "anonymous", members, start, end: parser.end };
  }
  if (atRank(parser)) return finishArray(parser, start, { rank: readRank(parser), sizes: [] });

  const isTargetTyped = parser.at("(") && !atTupleArray(parser);
  const type = isTargetTyped ? undefined : readType(parser);
  if (type && parser.at("[")) {
    const sizes = parser.bracketed("[", "]", () => parser.expression());
    const element = readRanks(parser, type);
    return finishArray(parser, start, { element, rank: sizes.length, sizes });
  }
  if (type?.kind === "arrayType") {
    return finishArray(parser, start, { element: type.element, rank: type.rank, sizes: [] });
  }
  const args = parser.at("{") ? [] : readArguments(parser);
  const initializer = parser.at("{") ? readInitializer(parser) : undefined;
  return { kind: "new", type, arguments: args, initializer, start, end: parser.end };
}

/** `stackalloc T[n]` is read as `(Span<T>)new T[n]`. */
export function readStackAllocation(parser: Parser): Expression {
  const value = readNew(parser);
  if (value.kind !== "newArray" || !value.element) return value;
  const { start, end, element } = value;
  const type: TypeNode = { kind: "namedType", name: "Span", typeArguments: [element], start, end };
  return { kind: "cast", type, value, start, end };
}

/** Tells `new (int, int)[2]` and `new (int, int)?[2]` from `new(1, 2)`. */
function atTupleArray(parser: Parser): boolean {
  const after = parser.past();
  return parser.at("[", parser.at("?", after) ? after + 1 : after);
}

function finishArray(
  parser: Parser,
  start: number,
  shape: { element?: TypeNode; rank: number; sizes: Expression[] },
): NewArray {
  const hasInitializer = parser.at("{") || shape.sizes.length === 0;
  const initializer = hasInitializer ? readInitializer(parser) : undefined;
  return { kind: "newArray", ...shape, initializer, start, end: parser.end };
}

function readElements<Element extends Initializer["elements"][number] | Spread>(
  parser: Parser,
  open: string,
  close: string,
  read: () => Element,
): Element[] {
  return parser.bracketed(open, close, () => parser.comments.around(read));
}

export function readInitializer(parser: Parser): Initializer {
  const { start } = parser;
  const elements = readElements(parser, "{", "}", () => readInitializerElement(parser));
  return { kind: "initializer", elements, start, end: parser.end };
}

function readInitializerElement(parser: Parser): Initializer["elements"][number] {
  if (atNamedMember(parser)) return readNamedMember(parser);
  if (!parser.at("[") || !parser.at("=", parser.past())) return readInitialValue(parser);
  const { start } = parser;
  const args = readIndices(parser);
  parser.next();
  const value = readInitialValue(parser);
  return { kind: "indexInitializer", arguments: args, value, start, end: parser.end };
}

/** What follows the `=` of a variable or member. */
export function readInitialValue(parser: Parser): Expression {
  return parser.at("{") ? readInitializer(parser) : parser.expression();
}

const atNamedMember = (parser: Parser) => parser.atIdentifier() && parser.at("=", 1);

function readNamedMember(parser: Parser): MemberInitializer {
  const { value: name, start } = parser.next();
  parser.next();
  const value = readInitialValue(parser);
  return { kind: "memberInitializer", name, value, start, end: parser.end };
}

function readAnonymousMember(parser: Parser): MemberInitializer {
  if (atNamedMember(parser)) return readNamedMember(parser);
  const value = parser.expression();
  const { start, end } = value;
  const named = value.kind === "postfix" && value.operator === "!" ? value.operand : value;
  if (named.kind !== "name" && named.kind !== "member") {
    throw new SyntaxFault(start, "This member needs a name. Write `Name = ` before it.");
  }
  return { kind: "memberInitializer", name: named.name, value, start, end };
}

export function readCollection(parser: Parser): Collection {
  const { start } = parser;
  const elements = readElements(parser, "[", "]", (): Expression | Spread => {
    const { start } = parser;
    if (!parser.accept("..")) return parser.expression();
    return { kind: "spread", value: parser.expression(), start, end: parser.end };
  });
  return { kind: "collection", elements, start, end: parser.end };
}
