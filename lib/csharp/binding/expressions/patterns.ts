import type { Origin, Type, VariableSymbol } from "../../bound/symbols.js";
import type { Expression, ObjectPattern, Pattern } from "../../bound/tree.js";
import { areSame, describe, INT, isFailed, named, nonNull, UNKNOWN } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { resolveType } from "../names/type-syntax.js";
import {
  canConvert,
  explicitConversion,
  isNumeric,
  standardConversion,
} from "../rules/conversions.js";
import { assume, convert } from "../rules/convert.js";
import { type Operand, placeholder, positional, settle } from "../state/operand.js";
import { error, failAfter, operandOf, type Site } from "../state/site.js";
import { bindLink } from "./chains.js";
import { bindElement, lengthOf, RANGE, sliceOf } from "./indexing.js";
import { instanceMember } from "./names.js";
import { noMember, readMember } from "./reads.js";
import { split } from "./splitting.js";
import { declareLocal } from "./variables.js";

function variableFor(
  site: Site,
  designation: Syntax.Designation | undefined,
  type: Type,
  isInferred = false,
): VariableSymbol | undefined {
  return designation?.kind === "variable"
    ? declareLocal(site, designation, designation.name, type, isInferred)
    : undefined;
}

/** `type`, unless every value of `input` but null has it. */
function testFor(
  site: Site,
  at: Syntax.RecursivePattern | Syntax.TypePattern,
  input: Type,
  type: Type,
): Type | undefined {
  const { catalog } = site;
  const present = nonNull(input);
  if (isFailed(type) || isFailed(input)) failAfter(site, at, isFailed(type) ? type : input);
  const kind = standardConversion(catalog, present, type);
  if (kind === "identity" || kind === "reference" || kind === "boxing") return undefined;
  const isPossible =
    present.kind === "parameter" ||
    type.kind === "parameter" ||
    (explicitConversion(catalog, present, type) && !(isNumeric(present) && isNumeric(type)));
  // A bare `is` may ask what is never so.
  if (!isPossible && (at.kind === "recursivePattern" || at.designation))
    error(site, at, "no-conversion", `A value of ${describe(input)} is never ${describe(type)}.`);
  return type;
}

function comparison(
  site: Site,
  syntax: Origin,
  operator: "==" | Syntax.RelationalOperator,
  operand: Operand,
  input: Type,
): Pattern {
  const { catalog } = site;
  const present = nonNull(input);
  const made = (value: Expression, tested?: Type): Pattern => ({
    kind: "comparePattern",
    syntax,
    input,
    operator,
    value,
    tested,
  });
  if (operand.kind === "variable" && operand.symbol.modifier !== "const")
    error(
      site,
      syntax,
      "invalid",
      `A pattern needs a constant, and ${operand.symbol.name} is a variable. Compare with it in a condition.`,
    );
  if (operand.type?.kind === "null") return made(settle(operand));
  if (isFailed(input)) return made(failAfter(site, syntax, input));
  if (present.kind === "unknown") return made(settle(operand));
  const isWider = operand.type && !areSame(operand.type, present) && !catalog.isValueType(present);
  if (isWider && (present.kind === "parameter" || canConvert(catalog, operand, present))) {
    const value = settle(operand);
    return made(value, value.type.kind === "unknown" ? undefined : value.type);
  }
  return made(convert(site, operand, present));
}

/** `A.B: pattern` is `A: { B: pattern }`. */
function property(
  site: Site,
  subject: Expression,
  { path, pattern, ...syntax }: Syntax.Subpattern,
): ObjectPattern["properties"][number] {
  const [name = "", ...rest] = path;
  const member = instanceMember(
    site,
    { syntax, at: syntax, name, typeArguments: [], isInvoked: false },
    subject,
  );
  const read = member.kind === "group" ? noMember(site, syntax, subject.type, name) : member;
  if (rest.length === 0) return { read, pattern: bindPattern(site, pattern, read.type) };
  const inner = placeholder(syntax, nonNull(read.type));
  const properties = [property(site, inner, { ...syntax, path: rest, pattern })];
  return {
    read,
    pattern: { kind: "objectPattern", syntax, input: read.type, subject: inner, properties },
  };
}

function objectPattern(
  site: Site,
  syntax: Syntax.RecursivePattern | Syntax.TypePattern,
  input: Type,
  written?: Type,
): Pattern {
  const tested = written && testFor(site, syntax, input, written);
  const subject = placeholder(syntax, written ?? nonNull(input));
  const parts = syntax.kind === "recursivePattern" ? syntax : undefined;
  const splitter = parts?.positional && split(site, syntax, subject.type, parts.positional.length);
  const patterns = parts?.positional?.map(({ pattern }, index) =>
    bindPattern(site, pattern, splitter!.types[index]),
  );
  const properties = parts?.properties?.map((each) => property(site, subject, each)) ?? [];
  const variable = variableFor(site, syntax.designation, subject.type, !written);
  return {
    kind: "objectPattern",
    syntax,
    input,
    tested,
    subject,
    positional: splitter && { splitter, patterns: patterns! },
    properties,
    variable,
  };
}

function varPattern(site: Site, syntax: Syntax.Designation, input: Type): Pattern {
  if (syntax.kind !== "variableList")
    return { kind: "anyPattern", syntax, input, variable: variableFor(site, syntax, input, true) };
  const splitter = split(site, syntax, nonNull(input), syntax.elements.length);
  const patterns = syntax.elements.map((element, index) =>
    varPattern(site, element, splitter.types[index]),
  );
  return {
    kind: "objectPattern",
    syntax,
    input,
    subject: placeholder(syntax, nonNull(input)),
    positional: { splitter, patterns },
    properties: [],
  };
}

function listPattern(site: Site, syntax: Syntax.ListPattern, input: Type): Pattern {
  const subject = placeholder(syntax, nonNull(input));
  const list =
    input.kind === "unknown" && !input.isFailed
      ? assume(site, subject, named("List", UNKNOWN))
      : subject;
  const counter = lengthOf(site, list.type);
  const length = counter
    ? readMember(site, syntax, list, counter)
    : isFailed(input)
      ? failAfter(site, syntax, input)
      : noMember(site, syntax, list.type, "Length");
  const position = placeholder(syntax, INT);
  const element = counter ? bindElement(site, syntax, list, positional([position])) : length;
  const before: Pattern[] = [];
  const after: Pattern[] = [];
  let slice:
    { pattern?: Pattern; method?: Extract<Expression, { kind: "slice" }>["method"] } | undefined;
  for (const node of syntax.elements) {
    if (node.kind !== "slicePattern")
      (slice ? after : before).push(bindPattern(site, node, element.type));
    else {
      const part =
        node.pattern && (counter ? sliceOf(site, node, list, placeholder(node, RANGE)) : length);
      slice = {
        pattern: part && bindPattern(site, node.pattern, part.type),
        method: part?.kind === "slice" ? part.method : undefined,
      };
    }
  }
  const variable = variableFor(site, syntax.designation, subject.type, true);
  return {
    kind: "listPattern",
    syntax,
    input,
    subject,
    length,
    position,
    element,
    before,
    slice,
    after,
    variable,
  };
}

/** Syntax cannot tell `Shapes.Circle` from `Color.Red`. Of undeclared names, one with a dot is taken for a constant. */
function isConstant(site: Site, node: Syntax.Expression): boolean {
  const meaning = bindLink({ ...site, reports: [] }, node);
  if (meaning.kind === "unknownName" || meaning.kind === "failed")
    return node.kind === "member" && meaning.kind === "failed";
  if (meaning.kind === "unknownMember") return node.kind === "member";
  // A property may share its name with its type, but is no constant.
  return meaning.kind === "variable" || meaning.kind === "member"
    ? meaning.constant !== undefined || node.kind === "member" || !namesType(site, node)
    : false;
}

function namesType(site: Site, node: Syntax.Expression): boolean {
  if (node.kind !== "name") return false;
  return resolveType({ ...site, reports: [] }, { ...node, kind: "namedType" }).kind !== "unknown";
}

/** The type that a value has once it has matched. */
function narrowedBy(pattern: Pattern): Type {
  if (pattern.kind === "objectPattern" || pattern.kind === "listPattern")
    return pattern.subject.type;
  if (pattern.kind === "comparePattern") return pattern.tested ?? pattern.input;
  return pattern.kind === "binaryPattern" && pattern.operator === "and"
    ? narrowedBy(pattern.right)
    : pattern.input;
}

export function bindPattern(site: Site, syntax: Syntax.Pattern, input: Type): Pattern {
  switch (syntax.kind) {
    case "discardPattern":
    case "slicePattern":
      return { kind: "anyPattern", syntax, input };
    case "varPattern":
      return varPattern(site, syntax.designation, input);
    case "constantPattern":
      return comparison(site, syntax, "==", operandOf(site, syntax.value), input);
    case "relationalPattern":
      return comparison(site, syntax, syntax.operator, operandOf(site, syntax.value), input);
    case "notPattern":
      return {
        kind: "notPattern",
        syntax,
        input,
        pattern: bindPattern(site, syntax.pattern, input),
      };
    case "binaryPattern": {
      const { operator } = syntax;
      const left = bindPattern(site, syntax.left, input);
      const right = bindPattern(site, syntax.right, operator === "and" ? narrowedBy(left) : input);
      return { kind: "binaryPattern", syntax, input, operator, left, right };
    }
    case "typePattern":
      if (syntax.constant && isConstant(site, syntax.constant))
        return comparison(site, syntax, "==", operandOf(site, syntax.constant), input);
      return objectPattern(site, syntax, input, nonNull(resolveType(site, syntax.type)));
    case "recursivePattern":
      return objectPattern(site, syntax, input, syntax.type && resolveType(site, syntax.type));
    case "listPattern":
      return listPattern(site, syntax, input);
  }
}
