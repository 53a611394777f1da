// Assignment, compound assignment and deconstruction.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Binary, Compound, Expression, Parts, Target } from "../../bound/tree.js";
import { INT, isFailed, tupleOf, unwrapped } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { canConvert, isNumeric } from "../rules/conversions.js";
import { coerce, convert, step } from "../rules/convert.js";
import { literal, type Operand, placeholder, settle } from "../state/operand.js";
import { fail, failAfter, operandOf, type Site } from "../state/site.js";
import { coalesce } from "./branches.js";
import { linkOperand, withinChain } from "./chains.js";
import { operate, tryUnary } from "./operators.js";
import { placeOf } from "./places.js";
import { split } from "./splitting.js";
import { bindDeclaration } from "./variables.js";

/** The left of a deconstruction, before the types of its `var`s are known. */
type Pattern = { readonly syntax: Origin } & (
  { readonly place: Operand } | { readonly parts: readonly Pattern[] }
);

function declared(site: Site, type: Syntax.TypeNode, syntax: Syntax.Designation): Pattern {
  if (syntax.kind !== "variableList") return { syntax, place: bindDeclaration(site, type, syntax) };
  return { syntax, parts: syntax.elements.map((element) => declared(site, type, element)) };
}

function patternOf(site: Site, syntax: Syntax.Expression): Pattern {
  if (syntax.kind === "declaration") return declared(site, syntax.type, syntax.designation);
  if (syntax.kind === "tuple")
    return { syntax, parts: syntax.elements.map(({ value }) => patternOf(site, value)) };
  const place = operandOf(site, syntax);
  return { syntax, place: place.kind === "pending" ? place : placeOf(site, place) };
}

/** With a `cast`, as in `foreach`, a value may be converted explicitly. */
function targetOf(site: Site, pattern: Pattern, type: Type, cast?: Origin): Target {
  const { syntax } = pattern;
  if ("parts" in pattern) {
    const splitter = split(site, syntax, type, pattern.parts.length);
    return {
      kind: "parts",
      syntax,
      splitter,
      parts: pattern.parts.map((part, index) => targetOf(site, part, splitter.types[index])),
    };
  }
  const place =
    pattern.place.kind === "pending" ? convert(site, pattern.place, type) : pattern.place;
  return { kind: "place", syntax, place, ...step(site, syntax, type, place.type, cast) };
}

/** The variable of a `foreach`. */
export function bindTarget(site: Site, syntax: Syntax.Expression, type: Type): Target {
  return targetOf(site, patternOf(site, syntax), type, syntax);
}

/** The type that a tuple is to have, when it is written out on the right of a deconstruction. */
function typeFor(pattern: Pattern, value: Operand): Type | undefined {
  if ("place" in pattern) return pattern.place.type ?? value.type;
  const parts = value.kind === "pending" ? value.parts : undefined;
  if (parts?.length !== pattern.parts.length) {
    const own = pattern.parts.map((part) => typeFor(part, value));
    return value.type ?? (own.includes(undefined) ? undefined : tupleOf(own as Type[]));
  }
  const types = pattern.parts.map((part, index) => typeFor(part, parts[index]));
  return types.includes(undefined) ? undefined : tupleOf(types as Type[]);
}

function deconstruct(site: Site, syntax: Syntax.Assignment): Expression {
  // The right is bound first, as it cannot see the variables that the left declares.
  const operand = operandOf(site, syntax.right);
  const pattern = patternOf(site, syntax.left);
  const type = operand.kind === "pending" ? typeFor(pattern, operand) : undefined;
  const value = type ? convert(site, operand, type) : settle(operand);
  const target = targetOf(site, pattern, value.type) as Parts;
  return { kind: "deconstruct", syntax, type: value.type, target, value };
}

export function assign(site: Site, syntax: Origin, left: Operand, right: Operand): Expression {
  if (left.kind === "pending") {
    const value = settle(right);
    return {
      kind: "assign",
      syntax,
      type: value.type,
      target: placeOf(site, convert(site, left, value.type)),
      value,
    };
  }
  const target = placeOf(site, left);
  if (target.kind === "failed") return target;
  return {
    kind: "assign",
    syntax,
    type: target.type,
    target,
    value: convert(site, right, target.type),
  };
}

function compound(
  site: Site,
  syntax: Origin,
  operator: Compound["operator"],
  isPostfix: boolean,
  left: Operand,
  right?: Operand,
): Expression {
  const { catalog } = site;
  const target = placeOf(site, settle(left));
  const { type } = target;
  if (isFailed(type) && (operator !== "??=" || target.kind === "failed"))
    return failAfter(site, syntax, type);
  const subject = placeholder(target.syntax, type);
  const isStep = operator === "++" || operator === "--";
  const result =
    operator === "??="
      ? coalesce(site, syntax, subject, right!)
      : (isStep && tryUnary(site, syntax, operator, subject)) ||
        operate(
          site,
          syntax,
          operator.slice(0, -1) as Binary["operator"],
          subject,
          right ?? literal(syntax, INT, 1),
        );
  if (result.kind === "failed") return result;
  const isPlain = isNumeric(catalog.underlyingOf(unwrapped(type)));
  if (isStep && result.kind === "binary" && result.operation === "concat")
    return fail(site, syntax, "no-operator", `There is no operator ${operator} for string.`);
  // `b += 1` narrows again what the operator has widened.
  const mayNarrow =
    isPlain && (!right || /^[<>]/.test(operator) || canConvert(catalog, right, type));
  const value = coerce(site, result, type, mayNarrow ? syntax : undefined);
  return {
    kind: "compound",
    syntax,
    type: operator === "??=" ? result.type : type,
    operator,
    isPostfix,
    target,
    subject,
    value,
  };
}

export function bindStep(
  site: Site,
  syntax: Syntax.Unary | Syntax.Postfix,
  operator: "++" | "--",
): Expression {
  return compound(
    site,
    syntax,
    operator,
    syntax.kind === "postfix",
    operandOf(site, syntax.operand),
  );
}

export function bindAssignment(site: Site, syntax: Syntax.Assignment): Operand {
  const { operator, left, right } = syntax;
  if (operator === "=" && (left.kind === "tuple" || left.kind === "declaration"))
    return deconstruct(site, syntax);
  return withinChain(site, syntax, left, () => {
    const [target, value] = [linkOperand(site, left), operandOf(site, right)];
    return operator === "="
      ? assign(site, syntax, target, value)
      : compound(site, syntax, operator, false, target, value);
  });
}
