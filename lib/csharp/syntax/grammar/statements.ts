import { addComments } from "../comments.js";
import type {
  Block,
  Catch,
  FunctionDeclaration,
  Statement,
  SwitchLabel,
  SwitchSection,
  Variables,
} from "../nodes.js";
import type { Parser } from "../parser.js";
import { atDeclaration, readDeclaration, readTargetTuple } from "./arguments.js";
import {
  readFunction,
  readVariables,
  refuseModifiers,
  skipDeclaration,
  tryDeclaredType,
  type Heading,
} from "./locals.js";
import { readGuardedPattern } from "./patterns.js";
import { NO_POINTERS, readInParentheses, readChain } from "./primaries.js";
import { atQuery } from "./queries.js";
import {
  atAttributes,
  endStatement,
  readAttributes,
  readModifiers,
  withAttributes,
} from "./signatures.js";
import { readType } from "./types.js";

export function readBlock(parser: Parser): Block {
  const { start } = parser;
  parser.expect("{");
  const statements: Statement[] = [];
  while (!parser.at("}")) statements.push(readStatement(parser));
  const comments = parser.comments.takeLeading();
  parser.next();
  const block: Block = { kind: "block", statements, start, end: parser.end };
  return addComments(block, "closingComments", comments);
}

function readStatement(parser: Parser): Statement {
  return parser.nested(() => parser.comments.around(() => readBareStatement(parser)));
}

/** A statement without its comments. */
export function readBareStatement(parser: Parser): Statement {
  const { start } = parser;
  const isAwaited = parser.at("await") && (parser.at("foreach", 1) || parser.at("using", 1));
  if (isAwaited) parser.next();
  const { text } = parser.token;
  switch (text) {
    case "{":
      return readBlock(parser);
    case ";":
      return { kind: "empty", start, end: parser.next().end };
    case "if":
      return readIf(parser);
    case "while": {
      parser.next();
      const condition = readInParentheses(parser);
      return { kind: "while", condition, body: readStatement(parser), start, end: parser.end };
    }
    case "do":
      return readDo(parser);
    case "for":
      return readFor(parser);
    case "foreach":
      return readForEach(parser, start, isAwaited);
    case "switch":
      return readSwitch(parser);
    case "try":
      return readTry(parser);
    case "using":
      return readUsing(parser, start, isAwaited);
    case "lock": {
      parser.next();
      const value = readInParentheses(parser);
      return { kind: "lock", value, body: readStatement(parser), start, end: parser.end };
    }
    case "break":
    case "continue":
      parser.next();
      endStatement(parser);
      return { kind: text, start, end: parser.end };
    case "return":
    case "throw": {
      parser.next();
      const value = parser.at(";") ? undefined : parser.expression();
      endStatement(parser);
      return { kind: text, value, start, end: parser.end };
    }
    case "yield":
      if (parser.at("return", 1) || parser.at("break", 1)) return readYield(parser);
      break;
    case "checked":
    case "unchecked": {
      if (!parser.at("{", 1)) break;
      parser.next();
      const body = readBlock(parser);
      return { kind: "checkedBlock", checked: text === "checked", body, start, end: parser.end };
    }
  }
  return tryUnsupported(parser) ?? readDeclarationOrExpression(parser);
}

function tryUnsupported(parser: Parser): Statement | undefined {
  const { start } = parser;
  if (parser.atIdentifier() && parser.at(":", 1)) {
    parser.index += 2;
    return parser.unsupported(start, "A label for `goto`", "Use a loop or a local function.");
  }
  const keyword = parser.acceptAny("goto", "fixed");
  if (!keyword) return undefined;
  if (keyword === "goto") {
    skipDeclaration(parser);
    return parser.unsupported(start, "`goto`", "Use a loop or a local function.");
  }
  if (!parser.at("(")) throw parser.expected("`(`");
  parser.index += parser.past();
  readStatement(parser);
  return parser.unsupported(start, "`fixed`", NO_POINTERS);
}

function readDeclarationOrExpression(parser: Parser): Statement {
  const attributes = atAttributes(parser) ? readAttributes(parser) : [];
  const { start } = parser;
  const modifiers = readModifiers(parser, "statement");
  if (parser.accept("ref")) modifiers.push("ref");
  const refused = refuseModifiers(parser, start, modifiers);
  if (refused) return refused;

  const mustDeclare = modifiers.length > 0;
  const type = mustDeclare
    ? readType(parser)
    : atQuery(parser)
      ? undefined
      : tryDeclaredType(parser);
  if (type)
    return withAttributes(readVariablesOrFunction(parser, { start, modifiers, type }), attributes);
  const expression = parser.expression();
  endStatement(parser);
  return { kind: "expressionStatement", expression, start, end: parser.end };
}

export function readVariablesOrFunction(
  parser: Parser,
  heading: Heading,
): Variables | FunctionDeclaration {
  if (parser.at("(", 1) || parser.at("<", 1)) return readFunction(parser, heading);
  const variables = readVariables(parser, heading);
  endStatement(parser);
  return { ...variables, end: parser.end };
}

function tryVariables(parser: Parser): Variables | undefined {
  const { start } = parser;
  const type = tryDeclaredType(parser);
  return type && readVariables(parser, { start, modifiers: [], type });
}

function readIf(parser: Parser): Statement {
  const { start } = parser.next();
  const condition = readInParentheses(parser);
  const then = readStatement(parser);
  if (!parser.at("else")) return { kind: "if", condition, then, start, end: parser.end };
  const otherwise = parser.comments.around(() => {
    parser.next();
    return parser.nested(() => readBareStatement(parser));
  });
  return { kind: "if", condition, then, else: otherwise, start, end: parser.end };
}

function readDo(parser: Parser): Statement {
  const { start } = parser.next();
  const body = readStatement(parser);
  parser.expect("while");
  const condition = readInParentheses(parser);
  endStatement(parser);
  return { kind: "do", body, condition, start, end: parser.end };
}

function readFor(parser: Parser): Statement {
  const { start } = parser.next();
  const readUpTo = (end: string) => {
    const expressions = parser.at(end) ? [] : parser.separated(() => parser.expression());
    parser.expect(end);
    return expressions;
  };
  parser.expect("(");
  const variables = tryVariables(parser);
  const initializers = readUpTo(";");
  const condition = parser.at(";") ? undefined : parser.expression();
  parser.expect(";");
  const steps = readUpTo(")");
  const body = readStatement(parser);
  return { kind: "for", variables, initializers, condition, steps, body, start, end: parser.end };
}

function readForEach(parser: Parser, start: number, isAwaited: boolean): Statement {
  parser.next();
  parser.expect("(");
  const isTuple = parser.at("(") && !atDeclaration(parser);
  const variable = isTuple ? readTargetTuple(parser) : readDeclaration(parser);
  parser.expect("in");
  const source = parser.expression();
  parser.expect(")");
  const body = readStatement(parser);
  return { kind: "foreach", await: isAwaited, variable, source, body, start, end: parser.end };
}

function readSwitch(parser: Parser): Statement {
  const { start } = parser.next();
  if (!parser.at("(")) throw parser.expected("`(`");
  // The parentheses may be those of a tuple.
  const subject = readChain(parser);
  const value = subject.kind === "parenthesized" ? subject.value : subject;
  const sections: SwitchSection[] = [];
  parser.expect("{");
  while (!parser.accept("}")) sections.push(parser.comments.around(() => readSection(parser)));
  return { kind: "switch", value, sections, start, end: parser.end };
}

const atLabel = (parser: Parser) =>
  parser.at("case") || (parser.at("default") && parser.at(":", 1));

function readSection(parser: Parser): SwitchSection {
  const { start } = parser;
  if (!atLabel(parser)) throw parser.expected("`case` or `default`");
  const labels: SwitchLabel[] = [];
  while (atLabel(parser)) {
    const { text, start } = parser.next();
    const guarded = text === "case" ? readGuardedPattern(parser) : {};
    parser.expect(":");
    labels.push({ kind: "switchLabel", ...guarded, start, end: parser.end });
  }
  const statements: Statement[] = [];
  while (!atLabel(parser) && !parser.at("}")) statements.push(readStatement(parser));
  return { kind: "switchSection", labels, statements, start, end: parser.end };
}

function readTry(parser: Parser): Statement {
  const { start } = parser.next();
  const body = readBlock(parser);
  const catches: Catch[] = [];
  while (parser.at("catch")) catches.push(readCatch(parser));
  const last = parser.accept("finally") ? readBlock(parser) : undefined;
  if (!last && catches.length === 0) throw parser.expected("`catch` or `finally`");
  return { kind: "try", body, catches, finally: last, start, end: parser.end };
}

function readCatch(parser: Parser): Catch {
  const { start } = parser.next();
  const type = parser.accept("(") ? readType(parser) : undefined;
  const name = type && parser.atIdentifier() ? parser.identifier() : undefined;
  if (type) parser.expect(")");
  const when = parser.accept("when") ? readInParentheses(parser) : undefined;
  return { kind: "catch", type, name, when, body: readBlock(parser), start, end: parser.end };
}

function readUsing(parser: Parser, start: number, isAwaited: boolean): Statement {
  parser.next();
  if (!parser.accept("(")) {
    const modifiers = isAwaited ? ["await", "using"] : ["using"];
    return readVariablesOrFunction(parser, { start, modifiers, type: readType(parser) });
  }
  const resource = tryVariables(parser) ?? parser.expression();
  parser.expect(")");
  return {
    kind: "using",
    await: isAwaited,
    resource,
    body: readStatement(parser),
    start,
    end: parser.end,
  };
}

function readYield(parser: Parser): Statement {
  const { start } = parser.next();
  const value = parser.next().text === "return" ? parser.expression() : undefined;
  endStatement(parser);
  const span = { start, end: parser.end };
  return value ? { kind: "yieldReturn", value, ...span } : { kind: "yieldBreak", ...span };
}
