// The expressions that hold no operator outside their brackets, and the chains that follow them.
import { SyntaxFault } from "../../tokens/fault.js";
import { PREDEFINED_TYPES, words } from "../../tokens/token.js";
import { addComments } from "../comments.js";
import type { Expression, MemberAccess, TypeNode } from "../nodes.js";
import { NO_TYPES, type Parser } from "../parser.js";
import { Precedence } from "../precedence.js";
import { readArguments, readIndices, readParenthesized } from "./arguments.js";
import { readCollection, readNew, readStackAllocation } from "./creation.js";
import { readAnonymousMethod } from "./lambdas.js";
import { readInterpolated, readNumber, readString } from "./literals.js";
import { atQueryKeyword } from "./lookahead.js";
import { atQuery, readQuery } from "./queries.js";
import { isPlainlyType, readType, takeName, tryTypeArguments } from "./types.js";

export const NO_POINTERS = "JavaScript has no pointers: use an array and an index.";

/** `a < b > c` is two comparisons, unless one of these follows the `>`. */
const AFTER_TYPE_ARGUMENTS = words("( ) [ ] } : ; , . ? ?? == != | ^ && || & < <= >= => is as");

/** The types of 1, 2, 4, 8 and 16 bytes. */
const SIZES = [
  "bool byte sbyte",
  "char short ushort",
  "int uint float",
  "long ulong double",
  "decimal",
].map(words);

export function readChain(parser: Parser): Expression {
  const { start } = parser;
  let target = readPrimary(parser);
  let lastMember: MemberAccess | undefined;
  for (;;) {
    const conditional = atConditionalAccess(parser);
    const { text } = parser.peek(conditional ? 1 : 0);
    if (text === "." || text === "::") {
      // A comment at the end of a line speaks of the call on that line.
      if (lastMember) addComments(lastMember, "leadingComments", parser.comments.takeTrailing());
      lastMember = readMember(parser, target, conditional);
      target = lastMember;
    } else if (text === "[") {
      parser.accept("?");
      const args = readIndices(parser);
      target = { kind: "element", target, arguments: args, conditional, start, end: parser.end };
    } else if (text === "(") {
      target = { kind: "call", target, arguments: readArguments(parser), start, end: parser.end };
    } else if (text === "++" || text === "--" || text === "!") {
      parser.next();
      target = { kind: "postfix", operator: text, operand: target, start, end: parser.end };
    } else if (text === "->") {
      throw new SyntaxFault(parser.start, `\`->\` is not translated. ${NO_POINTERS}`);
    } else {
      return target;
    }
  }
}

/** `a?[0]` and `a ? [0] : b` differ only in what follows, so space decides where both could be. */
function atConditionalAccess(parser: Parser): boolean {
  if (!parser.at("?")) return false;
  if (!parser.at("[", 1)) return parser.at(".", 1);
  const isSpacedBefore = parser.end < parser.start;
  return parser.touchesNext() && !(isSpacedBefore && parser.at(":", parser.past(1)));
}

function readMember(parser: Parser, target: Expression, conditional: boolean): MemberAccess {
  const comments = parser.comments.takeLeading();
  parser.index += conditional ? 2 : 1;
  const member: MemberAccess = {
    kind: "member",
    target,
    nameStart: parser.start,
    name: parser.identifier(),
    typeArguments: readTypeArguments(parser),
    conditional,
    start: target.start,
    end: parser.end,
  };
  return addComments(member, "leadingComments", comments);
}

function readTypeArguments(parser: Parser): readonly TypeNode[] {
  if (!parser.at("<")) return NO_TYPES;
  const found = parser.attempt(() => {
    const types = tryTypeArguments(parser);
    if (!types) return undefined;
    const ends =
      parser.atEnd || atQueryKeyword(parser) || AFTER_TYPE_ARGUMENTS.has(parser.token.text);
    return ends || types.some(isPlainlyType) ? types : undefined;
  });
  return found ?? NO_TYPES;
}

function readPrimary(parser: Parser): Expression {
  const { kind, text, value, start, end } = parser.token;
  switch (kind) {
    case "number":
      return readNumber(parser);
    case "string":
      return readString(parser);
    case "char":
      parser.next();
      return { kind, value, start, end };
    case "keyword":
      return readKeyword(parser);
    case "identifier":
      if (atQuery(parser)) return readQuery(parser);
      if (text === "async" && parser.at("delegate", 1)) return readAnonymousMethod(parser);
      return readName(parser);
  }
  if (text === "(") return readParenthesized(parser);
  if (text === "[") return readCollection(parser);
  if (text === '$"') return readInterpolated(parser);
  throw parser.expected("an expression");
}

function readName(parser: Parser): Expression {
  const { start } = parser;
  const name = takeName(parser);
  return { kind: "name", name, typeArguments: readTypeArguments(parser), start, end: parser.end };
}

function readKeyword(parser: Parser): Expression {
  const { text, start, end } = parser.token;
  if (PREDEFINED_TYPES.has(text)) {
    if (parser.at(".", 1)) return readName(parser);
    if (parser.at("*", 1))
      throw new SyntaxFault(start, `A pointer is not translated. ${NO_POINTERS}`);
  }
  switch (text) {
    case "new":
      return readNew(parser);
    case "stackalloc":
      return readStackAllocation(parser);
    case "static":
    case "delegate":
      return readAnonymousMethod(parser);
    case "true":
    case "false":
      parser.next();
      return { kind: "boolean", value: text === "true", start, end };
    case "null":
    case "this":
    case "base":
      parser.next();
      return { kind: text, start, end };
    case "default": {
      parser.next();
      const type = parser.at("(") ? readTypeInParentheses(parser) : undefined;
      return { kind: "default", type, start, end: parser.end };
    }
    case "typeof":
      parser.next();
      return { kind: "typeof", type: readTypeInParentheses(parser), start, end: parser.end };
    case "checked":
    case "unchecked": {
      parser.next();
      const value = readInParentheses(parser);
      const checked = text === "checked";
      return { kind: "checkedExpression", checked, value, start, end: parser.end };
    }
    case "throw": {
      parser.next();
      const value = parser.operand(Precedence.coalescing);
      return { kind: "throwExpression", value, start, end: parser.end };
    }
    default:
      return readUnsupported(parser);
  }
}

function readUnsupported(parser: Parser): Expression {
  const { start } = parser;
  switch (parser.acceptAny("sizeof", "ref")) {
    case "sizeof": {
      const type = readTypeInParentheses(parser);
      const power = SIZES.findIndex((names) => type.kind === "namedType" && names.has(type.name));
      if (power < 0) return parser.unsupported(start, "`sizeof`", "Write the number of bytes.");
      const bytes = 2 ** power;
      return {
        kind: "number",
        type: "int",
        text: `${bytes}`,
        value: bytes,
        start,
        end: parser.end,
      };
    }
    case "ref":
      parser.operand(Precedence.unary);
      return parser.unsupported(start, "A `ref` to a variable", "Use the variable itself.");
    case undefined:
      throw parser.expected("an expression");
  }
}

function readTypeInParentheses(parser: Parser): TypeNode {
  parser.expect("(");
  const type = readType(parser);
  parser.expect(")");
  return type;
}

export function readInParentheses(parser: Parser): Expression {
  parser.expect("(");
  const value = parser.expression();
  parser.expect(")");
  return value;
}
