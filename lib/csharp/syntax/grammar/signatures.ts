// The parts that declarations share: attributes, modifiers, parameters and bodies.
import { words } from "../../tokens/token.js";
import type {
  Attribute,
  Attributed,
  Block,
  Expression,
  Parameter,
  TypeNode,
  TypeParameter,
} from "../nodes.js";
import { NO_TYPES, type Parser } from "../parser.js";
import { checkDepth } from "../depth.js";
import { readArguments } from "./arguments.js";
import { readType, tryNamedType } from "./types.js";

const MODIFIERS = words(`
  abstract const event extern internal override private protected public readonly sealed static unsafe
  virtual volatile`);
const CONTEXTUAL_MODIFIERS = words("async file partial required scoped");
const INFIX_KEYWORDS = words("is as switch");

export function readAttributes(parser: Parser): Attribute[] {
  const attributes: Attribute[] = [];
  while (parser.at("[")) {
    const target = parser.at(":", 2) ? parser.peek(1).text : undefined;
    const inBrackets = parser.bracketed("[", "]", (): Attribute => {
      if (parser.at(":", 1)) parser.index += 2;
      const type = tryNamedType(parser);
      if (!type) throw parser.expected("an attribute");
      const args = parser.at("(") ? readArguments(parser) : [];
      return {
        kind: "attribute",
        target,
        type,
        arguments: args,
        start: type.start,
        end: parser.end,
      };
    });
    attributes.push(...inBrackets);
  }
  return attributes;
}

export function withAttributes<Node extends Attributed>(
  node: Node,
  attributes: readonly Attribute[],
): Node {
  return attributes.length > 0 ? { ...node, attributes } : node;
}

/** Where a statement may start, tells `[Fact] void` from `[1, 2].Sum()`. */
export function atAttributes(parser: Parser): boolean {
  let offset = 0;
  while (parser.at("[", offset)) offset = parser.past(offset);
  return offset > 0 && startsDeclaration(parser, offset);
}

function startsDeclaration(parser: Parser, offset: number): boolean {
  const { kind, text } = parser.peek(offset);
  return kind === "identifier" || (kind === "keyword" && !INFIX_KEYWORDS.has(text));
}

/** Among members, `new` and `ref` are modifiers too. */
export function readModifiers(parser: Parser, place: "member" | "statement"): string[] {
  const modifiers: string[] = [];
  while (atModifier(parser) || (place === "member" && (parser.at("new") || parser.at("ref")))) {
    modifiers.push(parser.next().text);
  }
  return modifiers;
}

function atModifier(parser: Parser): boolean {
  const { text } = parser.token;
  return MODIFIERS.has(text) || (CONTEXTUAL_MODIFIERS.has(text) && precedesType(parser));
}

/** Tells `required int x` and `required (int, int) x` from `required = 1` and `required(1)`. */
function precedesType(parser: Parser): boolean {
  return startsDeclaration(parser, parser.at("(", 1) ? parser.past(1) : 1);
}

export function readParameters(parser: Parser, open = "(", close = ")"): Parameter[] {
  return parser.bracketed(open, close, () => readParameter(parser, false));
}

export function readParameter(parser: Parser, mayOmitType: boolean): Parameter {
  const attributes = readAttributes(parser);
  const { start } = parser;
  const written: NonNullable<Parameter["modifier"]>[] = [];
  for (;;) {
    const word = parser.acceptAny("this", "params", "ref", "out", "in");
    if (word) written.push(word);
    if (word || parser.accept("readonly")) continue;
    if (!parser.at("scoped") || !precedesType(parser)) break;
    parser.next();
  }
  const isReceiver = written.includes("this");
  const modifier =
    written.find((word) => word !== "this" && !(isReceiver && word === "in")) ??
    (isReceiver ? "this" : undefined);
  const isBareName = parser.atIdentifier() && (parser.at(",", 1) || parser.at(")", 1));
  const type = mayOmitType && isBareName ? undefined : readType(parser);
  const name = parser.identifier();
  const defaultValue = parser.accept("=") ? parser.expression() : undefined;
  const { end } = parser;
  return withAttributes<Parameter>(
    { kind: "parameter", modifier, isReceiver, type, name, defaultValue, start, end },
    attributes,
  );
}

export function readTypeParameters(parser: Parser): TypeParameter[] {
  if (!parser.at("<")) return [];
  return parser.bracketed("<", ">", (): TypeParameter => {
    readAttributes(parser);
    const variance = parser.acceptAny("in", "out");
    const { start } = parser;
    const name = parser.identifier();
    return { kind: "typeParameter", name, variance, constraints: NO_TYPES, start, end: parser.end };
  });
}

/** Reads any `where` clauses, and gives the type parameters with their constraints. */
export function readConstraints(parser: Parser, parameters: TypeParameter[]): TypeParameter[] {
  const byName = new Map<string, TypeNode[]>();
  while (parser.accept("where")) {
    const name = parser.identifier();
    parser.expect(":");
    byName.set(
      name,
      parser.separated(() => readConstraint(parser)),
    );
  }
  return parameters.map((each) => ({ ...each, constraints: byName.get(each.name) ?? NO_TYPES }));
}

function readConstraint(parser: Parser): TypeNode {
  const { start } = parser;
  // `allows ref struct`
  if (parser.at("allows") && parser.at("ref", 1)) parser.index += 2;
  const name = parser.acceptAny("class", "struct", "new", "default");
  if (!name) return readType(parser);
  if (parser.at("(") || parser.at("?")) parser.index += parser.past();
  return { kind: "namedType", name, typeArguments: NO_TYPES, start, end: parser.end };
}

/** A block, `=> expression;`, or only a semicolon. */
export function readBody(parser: Parser): Expression | Block | undefined {
  if (!parser.isAtMember || !(parser.at("{") || parser.at("=>"))) return readPlainBody(parser);
  const read = (): Expression | Block => {
    const body = readPlainBody(parser)!;
    checkDepth(body);
    return body;
  };
  const skip = (): void => {
    if (parser.at("{")) parser.index += parser.past();
    else while (!parser.at("}") && !parser.accept(";")) parser.index += parser.past();
  };
  parser.isAtMember = false;
  const body = parser.recovering(read, skip);
  parser.isAtMember = true;
  return body;
}

function readPlainBody(parser: Parser): Expression | Block | undefined {
  if (parser.at("{")) return parser.block();
  if (parser.accept(";")) return undefined;
  if (!parser.accept("=>")) throw parser.expected("`{` or `=>`");
  const body = parser.expression();
  endStatement(parser);
  return body;
}

/** What is pasted often lacks its last semicolon. */
export function endStatement(parser: Parser): void {
  if (!parser.atEnd) parser.expect(";");
}
