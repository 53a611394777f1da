import { words } from "../../tokens/token.js";
import type { TypeNode } from "../nodes.js";
import type { Parser } from "../parser.js";
import { startsExpression } from "./lookahead.js";
import { isPlainlyType, tryType } from "./types.js";

/** These may start an operand, but after `(name)` they carry on an expression. */
const ALSO_INFIX = words("+ - ++ -- ^ .. [");

/** Reads the `(T)` of a cast, if the parentheses here are that. */
export function tryCastType(parser: Parser): TypeNode | undefined {
  if (!parser.at("(")) return undefined;
  return parser.attempt(() => {
    parser.next();
    const type = tryType(parser);
    return type && parser.accept(")") && precedesOperand(parser, type) ? type : undefined;
  });
}

function precedesOperand(parser: Parser, type: TypeNode): boolean {
  if (isPlainlyType(type)) return true;
  if (parser.at("[")) {
    return parser.at("]", 1) || (type.kind === "namedType" && type.typeArguments.length > 0);
  }
  // In `(a)!.B`, the `!` forgives null.
  if (parser.at("!")) return startsExpression(parser, 1);
  return startsExpression(parser) && !ALSO_INFIX.has(parser.token.text);
}
