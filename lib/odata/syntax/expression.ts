// Parses an expression. From the loosest to the tightest: or; and; eq, ne; lt, le, gt, ge; not; in.
import { quote } from "../../paths/segments.js";
import { fault, unsupported } from "../request/place.js";
import { parseJsonText, parseLiteral } from "./literals.js";
import { parsePath } from "./paths.js";
import type { Scanner } from "./scanner.js";
import {
  FUNCTIONS,
  type Call,
  type Comparator,
  type Expression,
  type Lambda,
  type Path,
} from "./tree.js";

const UNSUPPORTED_OPERATORS = ["add", "sub", "mul", "div", "divby", "mod", "has"];

/** Before an operator, `not` is the name of a field. */
const NOT = /not(?=[\s(])(?!\s+(?:eq|ne|lt|le|gt|ge|in|asc|desc)\s)/iy;
const NULL = { type: "null" } as const;
const ALIAS = /@[\p{L}\p{N}_]+(?![\p{L}\p{N}_./])/uy;

export function parseExpression(scanner: Scanner): Expression {
  return parseJoined(scanner, "or", () =>
    parseJoined(scanner, "and", () => parseEquality(scanner)),
  );
}

function parseJoined(scanner: Scanner, kind: "and" | "or", parse: () => Expression): Expression {
  const operands = [parse()];
  while (scanner.word(kind)) {
    scanner.count("conditions");
    operands.push(parse());
  }
  return operands.length === 1 ? operands[0] : { kind, at: operands[0].at, operands };
}

function parseEquality(scanner: Scanner): Expression {
  const parseOrder = (): Expression =>
    parseChain(scanner, ["lt", "le", "gt", "ge"], () => parseUnary(scanner));
  return parseChain(scanner, ["eq", "ne"], parseOrder);
}

function parseChain(
  scanner: Scanner,
  operators: readonly Comparator[],
  parse: () => Expression,
  left = parse(),
): Expression {
  const operator = scanner.word(...operators);
  if (!operator) return left;
  const binary = { kind: "binary", at: left.at, operator, left, right: parse() } as const;
  return scanner.nested(() => parseChain(scanner, operators, parse, binary));
}

function parseUnary(scanner: Scanner): Expression {
  const at = scanner.place;
  if (scanner.match(NOT)) {
    return { kind: "not", at, operand: scanner.nested(() => parseUnary(scanner)) };
  }
  const left = parsePrimary(scanner);
  const after = scanner.place;
  const refused = scanner.word(...UNSUPPORTED_OPERATORS);
  if (refused) throw unsupported(after, `The operator ${quote(refused)}`);
  if (!scanner.word("in")) return left;
  const right = scanner.sees("(") ? parseList(scanner, "(", ")") : parsePrimary(scanner);
  return { kind: "binary", at, operator: "in", left, right };
}

function parsePrimary(scanner: Scanner): Expression {
  if (scanner.sees("(")) return scanner.parenthesized(() => parseExpression(scanner));
  const value = scanner.sees("[") ? parseList(scanner, "[", "]") : parseValue(scanner);
  if (value) return value;
  if (scanner.sees("{")) throw unsupported(scanner.place, "An object as a value");
  if (scanner.peek(/-\s*[\p{L}_(]/uy)) throw unsupported(scanner.place, 'Negation by "-"');
  const path = parsePath(scanner, "a field or a value");
  if (!scanner.sees("(")) return path;
  return path.names.length === 1 ? parseCall(scanner, path) : parseLambda(scanner, path);
}

function parseValue(scanner: Scanner): Expression | undefined {
  const at = scanner.place;
  const alias = scanner.match(ALIAS)?.[0] as `@${string}` | undefined;
  // OData takes an alias that has no value to be null.
  const literal = alias ? NULL : parseLiteral(scanner);
  const aliased = alias && scanner.aliased(alias, parseAliased);
  return aliased ?? (literal && { kind: "literal", at, literal });
}

function parseAliased(scanner: Scanner): Expression {
  if (scanner.sees("(")) return parseList(scanner, "(", ")");
  return scanner.sees("[") ? parseList(scanner, "[", "]") : parseItem(scanner);
}

function parseList(scanner: Scanner, open: string, close: string): Expression {
  const at = scanner.place;
  scanner.expect(open);
  const operands = scanner.sees(close)
    ? []
    : scanner.separated(",", "values", () => parseItem(scanner));
  scanner.expect(close);
  return { kind: "list", at, operands };
}

function parseItem(scanner: Scanner): Expression {
  const at = scanner.place;
  const literal = parseJsonText(scanner);
  const item = literal ? { kind: "literal" as const, at, literal } : parseValue(scanner);
  if (item) return item;
  throw scanner.expected("a value");
}

function parseCall(scanner: Scanner, { at, names: [written] }: Path): Call {
  const name = written.toLowerCase() as Call["name"];
  if (!Object.hasOwn(FUNCTIONS, name)) {
    const hint = `Expected one of: ${Object.keys(FUNCTIONS).join(", ")}.`;
    throw unsupported(at, `The function ${quote(written)}`, hint);
  }
  const operands = scanner.parenthesized(() =>
    scanner.sees(")") ? [] : scanner.separated(",", "values", () => parseExpression(scanner)),
  );
  const count = FUNCTIONS[name];
  if (operands.length === count) return { kind: "call", at, name, operands };
  throw fault(
    at,
    `${name} takes ${count} argument${count === 1 ? "" : "s"}, not ${operands.length}.`,
  );
}

function parseLambda(scanner: Scanner, { at, names }: Path): Lambda {
  const last = names[names.length - 1];
  const kind = last.toLowerCase();
  if (kind !== "any" && kind !== "all") {
    throw unsupported(at, `A key or an argument after ${quote(last)}`, "Expected any or all.");
  }
  const test = scanner.parenthesized(() => {
    if (kind === "any" && scanner.sees(")")) return undefined;
    const variable = scanner.name("a variable");
    scanner.expect(":");
    return { variable, body: parseExpression(scanner) };
  });
  return { kind, at, list: { kind: "path", at, names: names.slice(0, -1) }, test };
}
