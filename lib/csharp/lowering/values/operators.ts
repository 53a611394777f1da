// Unary and binary operators.
import { unconverted } from "../../analysis/trees.js";
import type * as Bound from "../../bound/tree.js";
import { admitsNull, BOOL, INT, is, nonNull, partsOf, STRING, widthOf } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { helper, isLong, orUndefined, typed } from "../../library/entries.js";
import { equals, partAt } from "../../library/values/comparison.js";
import { embedded } from "../../library/values/text.js";
import * as make from "../../tree/build.js";
import { type Code, literal, UNDEFINED } from "../../tree/build.js";
import { Effect, effectOf, isUndefined } from "../../tree/effects.js";
import { imported } from "../../tree/imports.js";
import { js } from "../../tree/template.js";
import type { Site } from "../site.js";
import { arithmetic, negation } from "./arithmetic.js";
import { erasureWarning } from "./casts.js";
import { holdAll, inOrder, once, unlessNull } from "./holding.js";
import { invoke, positional } from "./invocation.js";
import { convertNumber, underlyingValue } from "./numbers.js";
import { hinted, tested, typeArgumentNodes, typeNode } from "./types.js";

/** The names of what is often a date or a decimal, for which JavaScript's operators will not do. */
const LOOKS_LIKE_OBJECT =
  /(?:date|time|day|created|modified|updated|price|amount|total|cost|balance)$|[a-z](?:At|On)$/i;

function isEquality(operator: string): boolean {
  return operator === "==" || operator === "!=";
}

function isComparison(operator: string): boolean {
  return /^(?:[=!]=|[<>]=?)$/.test(operator);
}

/** `===`, which TypeScript refuses for two different constants. */
function identity(site: Site, left: Value, operator: string, right: Value): Value {
  const areConstant = left.constant !== undefined && right.constant !== undefined;
  return typed(
    make.binary(
      areConstant ? make.asserted(left, typeNode(site, left.type)) : left,
      `${operator}=`,
      right,
    ),
    BOOL,
  );
}

/** `&`, `|` and `^` on bools, which evaluate both sides. */
function logical(site: Site, left: Value, operator: string, right: Value): Value {
  if (operator === "^") return identity(site, left, "!=", right);
  if (effectOf(right) !== Effect.changes)
    return typed(make.binary(left, operator + operator, right), BOOL);
  // Unlike `&&` and `||`, these evaluate both sides.
  const both = make.array([left, right]);
  return typed(operator === "|" ? js`${both}.includes(true)` : js`!${both}.includes(false)`, BOOL);
}

function withUnknown(site: Site, node: Bound.Binary, left: Value, right: Value): Value {
  const { operator, syntax } = node;
  const known = left.type.kind === "unknown" ? right.type : left.type;
  const warn = (message: string): void =>
    site.warn(
      syntax,
      `${message} Paste the declarations, so that the types are known.`,
      "unknown-operand",
    );
  const isNamed = (pattern: RegExp): boolean =>
    [node.left, node.right].some(
      (side) => "name" in side && typeof side.name === "string" && pattern.test(side.name),
    );
  const isMapped = [left, right].some(({ type }) => type.kind === "unknown" && type.mapped);
  if (isMapped)
    site.warn(
      syntax,
      `JavaScript's own ${operator} is used on this mapped type. If it has an operator in C#, call a method in its place.`,
      "unknown-operand",
    );
  else if (isEquality(operator) && known.kind === "unknown" && isNamed(LOOKS_LIKE_OBJECT))
    warn(`If these are dates, decimals or records, ${operator} must compare them by value.`);
  if (isEquality(operator)) return identity(site, left, operator, right);
  if (isComparison(operator)) return typed(make.binary(left, operator, right), BOOL);
  if (is(known, "bool")) return logical(site, left, operator, right);
  if (is(known, "char")) {
    warn("Both sides are taken for chars.");
    return typed(make.binary(js`${left}.charCodeAt(0)`, operator, js`${right}.charCodeAt(0)`), INT);
  }
  if (operator === "/" && !is(known, "double", "float"))
    warn("If both sides are integers, this division must be truncated with Math.trunc.");
  if (operator === "-" && isNamed(/(?:date|time)$/i))
    warn("If these are dates, their difference must be a TimeSpan.");
  return typed(make.binary(left, operator, right), node.type);
}

function compareTuples(site: Site, node: Bound.Binary, left: Value, right: Value): Code {
  const partsIn = (whole: Value, build: (parts: Value[]) => Code): Code => {
    if (whole.elements) return holdAll<Value, Value>(whole.elements, once, build);
    return once(whole, (tuple) =>
      build(partsOf(tuple.type).map((type, index) => partAt(tuple, index, type))),
    );
  };
  return partsIn(left, (a) =>
    partsIn(right, (b) =>
      node
        .pairs!.map(
          (pair, index) =>
            site.knowing(pair.left, a[index], () =>
              site.step({ subject: pair.right, value: pair.test }, b[index]),
            ).code,
        )
        .reduce((first, second) =>
          make.binary(first, node.operator === "==" ? "&&" : "||", second),
        ),
    ),
  );
}

function onEnums(site: Site, node: Bound.Binary, left: Value, right: Value): Value {
  const { syntax, operator } = node;
  const type = nonNull(node.type);
  const underlying = site.catalog.underlyingOf(
    site.catalog.isEnum(left.type) ? left.type : right.type,
  );
  const isWide = widthOf(underlying).bits >= 32;
  const result = arithmetic(
    site,
    node,
    underlyingValue(site, left),
    underlyingValue(site, right),
    isWide ? underlying : INT,
  );
  return "&|^".includes(operator) && !isLong(underlying)
    ? hinted(site, result, type)
    : convertNumber(site, syntax, result, type, node.context);
}

/** An operator on two values that are not nullable. */
function onPresent(site: Site, node: Bound.Binary, left: Value, right: Value): Value {
  const { operator, operation, syntax } = node;
  const context = site.context(syntax);
  const asAsked = (equal: Code): Value => typed(operator === "==" ? equal : make.not(equal), BOOL);
  switch (operation) {
    case "method":
      return invoke(site, syntax, node.method!, { args: positional([left, right]) });
    case "unknown":
      return withUnknown(site, node, left, right);
    case "concat":
      return typed(js`${embedded(context, left)} + ${embedded(context, right)}`, STRING);
    case "record":
      return asAsked(equals(context, left, right));
    case "tuple":
      return typed(compareTuples(site, node, left, right), BOOL);
    case "delegate":
      if (isEquality(operator)) return asAsked(helper("sameDelegate", left, right));
      return typed(
        make.call(
          imported(operator === "+" ? "combine" : "without"),
          [left, right],
          typeArgumentNodes(site, [nonNull(node.type)]),
        ),
        orUndefined(node.type),
      );
  }
  if (
    operation === "reference" &&
    [node.left, node.right].every((side) => is(unconverted(side).type, "object"))
  )
    site.world.erasures.compare(erasureWarning(site, syntax));
  if (isEquality(operator)) return identity(site, left, operator, right);
  if (isComparison(operator)) return typed(make.binary(left, operator, right), BOOL);
  if (operation === "boolean") return logical(site, left, operator, right);
  return operation === "enum"
    ? onEnums(site, node, left, right)
    : arithmetic(site, node, left, right, nonNull(node.type));
}

/** Null in, null out. But a comparison with a null is false, and two nulls are equal. */
function lifted(site: Site, node: Bound.Binary, left: Value, right: Value): Value {
  const { operator, operation } = node;
  if (operation === "boolean" && (operator === "&" || operator === "|")) {
    return typed(helper(operator === "&" ? "nullableAnd" : "nullableOr", left, right), node.type);
  }
  if (isEquality(operator) && ["numeric", "boolean", "enum"].includes(operation))
    return identity(site, left, operator, right);
  const code = inOrder([left, right], (sides) => {
    const nullables = sides.filter(({ type }) => admitsNull(type));
    const anyNull = nullables.map((side) => js`${side} == null`).reduce((a, b) => js`${a} || ${b}`);
    if (sides.some(isUndefined))
      return isComparison(operator)
        ? literal(operator === "!=")
        : hinted(site, UNDEFINED, node.type);
    const result = onPresent(site, node, tested(sides[0]), tested(sides[1]));
    if (isEquality(operator) && nullables.length === 2)
      return js`${anyNull} ? ${make.binary(sides[0], operator, sides[1])} : ${result}`;
    if (operator === "!=") return js`${anyNull} || ${result}`;
    if (isComparison(operator))
      return make.allOf([...nullables.map((side) => js`${side} != null`), result]);
    return js`${anyNull} ? undefined : ${result}`;
  });
  return typed(code, node.type);
}

/** Two chars compare as their strings do, and two references need no common type. */
function operandsOf({ left, right, operator, operation }: Bound.Binary): Bound.Expression[] {
  const inner = [left, right].map(unconverted);
  const areChars = isComparison(operator) && inner.every(({ type }) => is(nonNull(type), "char"));
  return areChars || operation === "reference" ? inner : [left, right];
}

export function binaryOperation(site: Site, node: Bound.Binary): Value {
  const { operator, operation } = node;
  const [left, right] = operandsOf(node).map((side) => site.value(side));
  if (operator === "&&" || operator === "||") {
    if (operation === "method")
      return site.fail(
        node.syntax,
        `${operator} by a type's own operators is not translated. Write the test out.`,
      );
    return typed(make.binary(left, operator, right), BOOL);
  }
  if (
    operation === "null" ||
    (node.isLifted && isEquality(operator) && [left, right].some(isUndefined))
  ) {
    const value = isUndefined(right) ? left : right;
    return typed(
      isUndefined(value) ? literal(operator === "==") : make.binary(value, operator, literal(null)),
      BOOL,
    );
  }
  return node.isLifted && [left, right].some(({ type }) => admitsNull(type))
    ? lifted(site, node, left, right)
    : onPresent(site, node, left, right);
}

export function unaryOperation(site: Site, node: Bound.Unary): Value {
  const { operator, method, syntax } = node;
  const operate = (value: Value): Value => {
    if (method) return invoke(site, syntax, method, { args: positional([value]) });
    if (operator === "!") return typed(make.not(value), BOOL);
    if (operator === "+") return value;
    if (!site.catalog.isEnum(value.type)) return negation(site, node, value);
    const number = underlyingValue(site, value);
    return convertNumber(
      site,
      syntax,
      negation(site, node, widthOf(number.type).bits < 32 ? typed(number, INT) : number),
      value.type,
    );
  };
  const value = site.value(node.operand);
  return node.isLifted ? unlessNull(value, operate) : operate(value);
}
