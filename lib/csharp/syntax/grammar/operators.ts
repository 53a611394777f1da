// Expressions with operators, read by precedence climbing.
import { words } from "../../tokens/token.js";
import type { AssignmentOperator, BinaryOperator, Expression, SwitchArm } from "../nodes.js";
import type { Parser } from "../parser.js";
import { INFIX_PRECEDENCE, Precedence } from "../precedence.js";
import { atDeconstruction, readTarget } from "./arguments.js";
import { tryCastType } from "./casts.js";
import { readInitializer } from "./creation.js";
import { atLambda, readLambda } from "./lambdas.js";
import { peekOperator, startsExpression, takeOperator } from "./lookahead.js";
import { readGuardedPattern, readPattern } from "./patterns.js";
import { NO_POINTERS, readChain } from "./primaries.js";
import { readType } from "./types.js";

const ASSIGNMENTS = words("= += -= *= /= %= &= |= ^= <<= >>= >>>= ??=");

export function readExpression(parser: Parser): Expression {
  if (atLambda(parser)) return readLambda(parser);
  const { start } = parser;
  const left = atDeconstruction(parser)
    ? readTarget(parser)
    : readOperand(parser, Precedence.coalescing);

  if (ASSIGNMENTS.has(peekOperator(parser))) {
    const operator = takeOperator(parser) as AssignmentOperator;
    const right = parser.expression();
    return { kind: "assignment", operator, left, right, start, end: parser.end };
  }
  if (!parser.accept("?")) return left;
  const whenTrue = parser.expression();
  parser.expect(":");
  const whenFalse = parser.expression();
  return { kind: "conditional", condition: left, whenTrue, whenFalse, start, end: parser.end };
}

export function readOperand(parser: Parser, least: Precedence): Expression {
  let left = parser.at("..") ? readRange(parser, undefined) : readUnary(parser);
  for (;;) {
    const operator = peekOperator(parser);
    const precedence = INFIX_PRECEDENCE.get(operator);
    if (precedence === undefined || precedence < least) return left;
    if (operator === "with" && !parser.at("{", 1)) return left;
    left = operator === ".." ? readRange(parser, left) : readInfix(parser, left, precedence);
  }
}

function readInfix(parser: Parser, value: Expression, precedence: Precedence): Expression {
  const { start } = value;
  const operatorStart = parser.start;
  const operator = takeOperator(parser);
  switch (operator) {
    case "is": {
      const pattern = readPattern(parser, Precedence.shift);
      return { kind: "is", value, pattern, start, end: parser.end };
    }
    case "as":
      return { kind: "as", value, type: readType(parser, "expression"), start, end: parser.end };
    case "with":
      return { kind: "with", value, initializer: readInitializer(parser), start, end: parser.end };
    case "switch": {
      const arms = parser.bracketed("{", "}", () => parser.comments.around(() => readArm(parser)));
      return { kind: "switchExpression", value, arms, start, end: parser.end };
    }
  }
  // Only `??` groups to the right.
  const right = parser.operand(operator === "??" ? precedence : ((precedence + 1) as Precedence));
  return {
    kind: "binary",
    operator: operator as BinaryOperator,
    operatorStart,
    left: value,
    right,
    start,
    end: parser.end,
  };
}

function readArm(parser: Parser): SwitchArm {
  const { start } = parser;
  const guarded = readGuardedPattern(parser);
  parser.expect("=>");
  return { kind: "switchArm", ...guarded, value: parser.expression(), start, end: parser.end };
}

function readRange(parser: Parser, from: Expression | undefined): Expression {
  const { start } = from ?? parser;
  parser.next();
  const to = startsExpression(parser) ? parser.operand(Precedence.unary) : undefined;
  return { kind: "range", from, to, start, end: parser.end };
}

function readUnary(parser: Parser): Expression {
  const { start } = parser;
  const operator =
    parser.at("await") && startsExpression(parser, 1)
      ? parser.acceptAny("await")
      : parser.acceptAny("+", "-", "!", "~", "++", "--", "^", "&", "*");
  if (operator) {
    const operand = parser.operand(Precedence.unary);
    if (operator === "&" || operator === "*") {
      return parser.unsupported(start, `The pointer operator \`${operator}\``, NO_POINTERS);
    }
    return { kind: "unary", operator, operand, start, end: parser.end };
  }
  const type = tryCastType(parser);
  if (!type) return readChain(parser);
  return { kind: "cast", type, value: parser.operand(Precedence.unary), start, end: parser.end };
}
