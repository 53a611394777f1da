import { PREDEFINED_TYPES } from "../../tokens/token.js";
import type { Designation, Expression, Pattern, Subpattern, TypeNode } from "../nodes.js";
import type { Parser } from "../parser.js";
import { INFIX_PRECEDENCE, Precedence } from "../precedence.js";
import { readDesignation } from "./arguments.js";
import { tryCastType } from "./casts.js";
import { atName, peekOperator, startsExpression } from "./lookahead.js";
import { isPlainlyType, tryType } from "./types.js";

/** `constants` says how much of what follows a constant takes: after `is`, it stops at `==`. */
export function readPattern(
  parser: Parser,
  constants: Precedence = Precedence.coalescing,
): Pattern {
  const readAnd = () => readJoined(parser, "and", () => readNegated(parser, constants));
  return readJoined(parser, "or", readAnd);
}

/** A pattern and its `when`, as in a `switch`. */
export function readGuardedPattern(parser: Parser): { pattern: Pattern; when?: Expression } {
  const pattern = readPattern(parser);
  // Not any expression, since `when ready => 1` holds no lambda.
  const when = parser.accept("when") ? parser.operand(Precedence.coalescing) : undefined;
  return { pattern, when };
}

function readJoined(parser: Parser, operator: "and" | "or", read: () => Pattern): Pattern {
  const { start } = parser;
  let left = read();
  while (parser.accept(operator)) {
    left = { kind: "binaryPattern", operator, left, right: read(), start, end: parser.end };
  }
  return left;
}

function readNegated(parser: Parser, constants: Precedence): Pattern {
  const { start } = parser;
  if (!parser.accept("not")) return readPrimary(parser, constants);
  const pattern = parser.nested(() => readNegated(parser, constants));
  return { kind: "notPattern", pattern, start, end: parser.end };
}

function readPrimary(parser: Parser, constants: Precedence): Pattern {
  const { start } = parser;
  const operator = parser.acceptAny("<", "<=", ">", ">=");
  if (operator) {
    const value = parser.operand(Precedence.shift);
    return { kind: "relationalPattern", operator, value, start, end: parser.end };
  }
  if (parser.accept("_")) return { kind: "discardPattern", start, end: parser.end };
  if (parser.accept("var")) {
    return { kind: "varPattern", designation: readDesignation(parser), start, end: parser.end };
  }
  if (parser.at("[")) return readList(parser);
  if (parser.at("{") || (parser.at("(") && !atParenthesizedConstant(parser, constants))) {
    return readRecursive(parser, undefined);
  }
  const type = tryPatternType(parser, constants);
  if (!type) {
    return { kind: "constantPattern", value: parser.operand(constants), start, end: parser.end };
  }
  if (parser.at("(") || parser.at("{")) return readRecursive(parser, type);
  const designation = tryDesignation(parser);
  const constant = designation ? undefined : asConstant(type);
  return { kind: "typePattern", type, designation, constant, start, end: parser.end };
}

/** As in `(int)Level.Low` or `(1 + 2) * 3`. */
function atParenthesizedConstant(parser: Parser, constants: Precedence): boolean {
  return parser.lookAhead(() => {
    if (tryCastType(parser)) return startsExpression(parser);
    parser.index += parser.past();
    return continuesConstant(parser, constants);
  });
}

function continuesConstant(parser: Parser, constants: Precedence): boolean {
  return parser.at(".") || (INFIX_PRECEDENCE.get(peekOperator(parser)) ?? 0) >= constants;
}

function tryPatternType(parser: Parser, constants: Precedence): TypeNode | undefined {
  if (parser.at("(") || parser.at("nameof")) return undefined;
  return parser.attempt(() => {
    const type = tryType(parser, "expression");
    if (!type || parser.at(".")) return undefined;
    return isPlainlyType(type) || !continuesConstant(parser, constants) ? type : undefined;
  });
}

function asConstant(type: TypeNode): Expression | undefined {
  if (type.kind !== "namedType" || PREDEFINED_TYPES.has(type.name)) return undefined;
  if (type.typeArguments.length > 0) return undefined;
  const parts = [type];
  for (let part = type.qualifier; part; part = part.qualifier) parts.push(part);

  let target: Expression | undefined;
  for (const { name, typeArguments, start, end } of parts.reverse()) {
    const common = { name, typeArguments, start, end };
    target = target
      ? { kind: "member", target, nameStart: end - name.length, conditional: false, ...common }
      : { kind: "name", ...common };
  }
  return target;
}

function tryDesignation(parser: Parser): Designation | undefined {
  return atName(parser) ? readDesignation(parser) : undefined;
}

function readRecursive(parser: Parser, type: TypeNode | undefined): Pattern {
  const { start } = type ?? parser;
  const readAll = (open: string, close: string) =>
    parser.at(open) ? parser.bracketed(open, close, () => readSubpattern(parser)) : undefined;
  const positional = readAll("(", ")");
  const properties = readAll("{", "}");
  const designation = tryDesignation(parser);
  const isOnlyParentheses = !type && !properties && !designation && positional?.length === 1;
  if (isOnlyParentheses && positional[0].path.length === 0) return positional[0].pattern;
  const { end } = parser;
  return { kind: "recursivePattern", type, positional, properties, designation, start, end };
}

function readSubpattern(parser: Parser): Subpattern {
  const { start } = parser;
  const path = parser.attempt(() => tryPath(parser)) ?? [];
  return { kind: "subpattern", path, pattern: readPattern(parser), start, end: parser.end };
}

function tryPath(parser: Parser): string[] | undefined {
  const path: string[] = [];
  do {
    if (!parser.atIdentifier()) return undefined;
    path.push(parser.identifier());
  } while (parser.accept("."));
  return parser.accept(":") ? path : undefined;
}

function readList(parser: Parser): Pattern {
  const { start } = parser;
  const elements = parser.bracketed("[", "]", (): Pattern => {
    const { start } = parser;
    if (!parser.accept("..")) return readPattern(parser);
    const pattern = parser.at(",") || parser.at("]") ? undefined : readPattern(parser);
    return { kind: "slicePattern", pattern, start, end: parser.end };
  });
  const designation = tryDesignation(parser);
  return { kind: "listPattern", elements, designation, start, end: parser.end };
}
