// Much of C# is told apart by trying to read a type, so these rules give `undefined`, not an error.
import { GLOBAL, PREDEFINED_TYPES } from "../../tokens/token.js";
import type { NamedType, TupleTypeElement, TypeNode } from "../nodes.js";
import { NO_TYPES, type Parser } from "../parser.js";
import { startsExpression } from "./lookahead.js";

/** After `is` or `as`, a `?` may begin a conditional instead. */
type Place = "declaration" | "expression";

export function readType(parser: Parser, place: Place = "declaration"): TypeNode {
  const type = tryType(parser, place);
  if (!type) throw parser.expected("a type");
  return type;
}

export function tryType(parser: Parser, place: Place = "declaration"): TypeNode | undefined {
  const { start } = parser;
  let type = parser.at("(") ? tryTupleType(parser) : tryNamedType(parser);
  while (type) {
    if (parser.at("?") && type.kind !== "nullableType" && marksNullable(parser, place)) {
      parser.next();
      type = { kind: "nullableType", element: type, start, end: parser.end };
    } else if (atRank(parser)) {
      type = readRanks(parser, type);
    } else {
      break;
    }
  }
  return type;
}

function marksNullable(parser: Parser, place: Place): boolean {
  if (place === "declaration") return true;
  // A `from` may begin a query, or carry on the one around it.
  if (parser.at("from", 1)) return parser.touchesNext(-1);
  return (parser.touchesNext() && atRank(parser, 1)) || !startsExpression(parser, 1);
}

export function atRank(parser: Parser, offset = 0): boolean {
  return parser.at("[", offset) && (parser.at("]", offset + 1) || parser.at(",", offset + 1));
}

export function readRank(parser: Parser): number {
  let rank = 1;
  parser.expect("[");
  while (parser.accept(",")) rank++;
  parser.expect("]");
  return rank;
}

/** Wraps `element` in the `[]` that follow. The first of them is the outermost array. */
export function readRanks(parser: Parser, element: TypeNode): TypeNode {
  const ranks: number[] = [];
  while (atRank(parser)) ranks.push(readRank(parser));
  const span = { start: element.start, end: parser.end };
  return ranks.reduceRight<TypeNode>(
    (inner, rank) => ({ kind: "arrayType", element: inner, rank, ...span }),
    element,
  );
}

export function tryNamedType(parser: Parser): NamedType | undefined {
  const { start } = parser;
  if (PREDEFINED_TYPES.has(parser.token.text)) {
    const name = parser.next().text;
    return { kind: "namedType", name, typeArguments: NO_TYPES, start, end: parser.end };
  }
  if (!parser.atIdentifier()) return undefined;
  let qualifier: NamedType | undefined;
  for (;;) {
    const name = takeName(parser);
    const typeArguments = tryTypeArguments(parser) ?? NO_TYPES;
    qualifier = { kind: "namedType", qualifier, name, typeArguments, start, end: parser.end };
    if (!(parser.at(".") || parser.at("::")) || !parser.atIdentifier(1)) return qualifier;
    parser.next();
  }
}

export function takeName(parser: Parser): string {
  const { value } = parser.next();
  return value === "global" && parser.at("::") ? GLOBAL : value;
}

export function tryTypeArguments(parser: Parser): readonly TypeNode[] | undefined {
  if (!parser.at("<") || parser.token.partner === undefined) return undefined;
  // `typeof(Dictionary<,>)`
  if (parser.at(">", 1) || parser.at(",", 1)) {
    parser.index += parser.past();
    return NO_TYPES;
  }
  return tryList(parser, ">", () => tryType(parser));
}

function tryTupleType(parser: Parser): TypeNode | undefined {
  const { start } = parser;
  return parser.attempt(() => {
    const elements = tryList(parser, ")", () => tryTupleElement(parser));
    if (!elements || elements.length < 2) return undefined;
    return { kind: "tupleType", elements, start, end: parser.end };
  });
}

function tryTupleElement(parser: Parser): TupleTypeElement | undefined {
  const type = tryType(parser);
  if (!type) return undefined;
  const name = parser.atIdentifier() ? parser.identifier() : undefined;
  return { kind: "tupleTypeElement", type, name, start: type.start, end: parser.end };
}

/** Tries the bracket at the cursor as a list, and remembers the outcome. */
function tryList<Item>(parser: Parser, close: string, tryItem: () => Item | undefined) {
  const { index, triedTypes } = parser;
  if (!triedTypes.has(index)) {
    const found = parser.attempt(() => parser.nested(() => tryItems(parser, close, tryItem)));
    triedTypes.set(index, { found, next: parser.index });
  }
  const { found, next } = triedTypes.get(index)!;
  parser.index = next;
  return found as Item[] | undefined;
}

function tryItems<Item>(parser: Parser, close: string, tryItem: () => Item | undefined) {
  const items: Item[] = [];
  parser.next();
  do {
    const item = tryItem();
    if (!item) return undefined;
    items.push(item);
  } while (parser.accept(","));
  return parser.accept(close) ? items : undefined;
}

/** Whether the same text could not be an expression. */
export function isPlainlyType(type: TypeNode): boolean {
  if (type.kind === "namedType") return PREDEFINED_TYPES.has(type.name);
  return type.kind !== "tupleType";
}
