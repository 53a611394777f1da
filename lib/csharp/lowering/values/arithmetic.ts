// Arithmetic and bit operators on numbers. The operands have the result's type, but for a shift's count.
import { unconverted } from "../../analysis/trees.js";
import type { Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { is, isInteger, widthOf } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { helper, isLong, typed } from "../../library/entries.js";
import { asBigint } from "../../library/numbers/big-integer.js";
import * as make from "../../tree/build.js";
import { type Code, literal } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Site } from "../site.js";
import { checkedAs, warnOfPrecision, wrapped } from "./numbers.js";

interface Operation {
  readonly node: Bound.Binary;
  readonly left: Value;
  readonly right: Value;
  readonly type: Type;
}

function plain({ node, left, right }: Operation): Code {
  return make.binary(left, node.operator, right);
}

function division(site: Site, operation: Operation): Code {
  const { node, left, right, type } = operation;
  const isQuotient = node.operator === "/";
  const divisor = node.right.constant === undefined ? undefined : Number(node.right.constant);
  if (site.isExact) {
    if (!divisor || divisor === -1) return helper(isQuotient ? "quotient" : "modulo", left, right);
    return isLong(type) ? plain(operation) : wrapped(site, plain(operation), type);
  }
  if (!divisor && (isQuotient || !site.world.ranges.nonZero.has(node.right)))
    return helper(isQuotient ? "divide" : "remainder", left, right);
  return isQuotient ? js`Math.trunc(${plain(operation)})` : plain(operation);
}

/** Whether JavaScript's own operator is sure to give the result. */
function isBounded(site: Site, { node, left, right }: Operation): boolean {
  if (node.constant === undefined) return site.around.bounded === node;
  const [a, b] = [left, right].map(({ constant }) => Number(constant));
  return (
    Number(node.constant) ===
    (node.operator === "*" ? a * b : node.operator === "+" ? a + b : a - b)
  );
}

function looseLong(site: Site, operation: Operation): Code {
  const { node } = operation;
  if (site.world.overflow.likely.has(node) || node.context === "unchecked")
    warnOfPrecision(site, node.syntax);
  // A count that rises by small steps does not get that far.
  const isSmall = (side: Bound.Expression): boolean =>
    !isLong(unconverted(side).type) || Math.abs(Number(side.constant)) < 2 ** 32;
  const canLeap = node.operator === "*" || ![node.left, node.right].some(isSmall);
  const code = canLeap ? helper("exact", plain(operation)) : plain(operation);
  return node.context === "checked" && is(operation.type, "ulong")
    ? checkedAs(site, code, operation.type)
    : code;
}

function sumOrProduct(site: Site, operation: Operation): Code {
  const { node, left, right, type } = operation;
  if (isBounded(site, operation)) {
    if (isLong(type) && !site.isExact && Math.abs(Number(node.constant)) >= 2 ** 53)
      warnOfPrecision(site, node.syntax);
    return plain(operation);
  }
  if (isLong(type) && !site.isExact) return looseLong(site, operation);
  if (node.context === "checked") return checkedAs(site, plain(operation), type);
  const wraps =
    site.isExact ||
    node.context === "unchecked" ||
    is(type, "uint") ||
    site.world.overflow.likely.has(node);
  if (!wraps) return plain(operation);
  if (node.operator !== "*" || isLong(type)) return wrapped(site, plain(operation), type);
  const product = js`Math.imul(${left}, ${right})`;
  return is(type, "int") ? product : wrapped(site, product, type);
}

function bigintBits(site: Site, operation: Operation): Code {
  const { node, left, right, type } = operation;
  if (!/^[<>]/.test(node.operator)) return plain(operation);
  const count = asBigint(
    right.constant === undefined ? js`${right} & 63` : literal(Number(right.constant) & 63),
  );
  if (node.operator === ">>") return js`${left} >> ${count}`;
  return wrapped(
    site,
    node.operator === "<<" ? js`${left} << ${count}` : js`@ulong(${left}) >> ${count}`,
    type,
  );
}

/** JavaScript's bit operators would keep only 32 bits. */
function longBits(site: Site, operation: Operation): Code {
  const { node, left, right } = operation;
  const { operator } = node;
  const count =
    right.constant === undefined ? js`${right} & 63` : literal(Number(right.constant) & 63);
  if (operator === ">>>" || (operator === "<<" && !(Number(right.constant) <= 52)))
    warnOfPrecision(site, node.syntax);
  if (operator === "<<")
    return Number(left.constant) === 1 ? js`2 ** ${count}` : js`@exact(${left} * 2 ** ${count})`;
  if (operator.startsWith(">")) return js`Math.floor(${left} / 2 ** ${count})`;
  const isSmall = ({ constant }: Value): boolean =>
    Number(constant) >= 0 && Number(constant) < 2 ** 31;
  if (operator === "&" && (isSmall(left) || isSmall(right))) return plain(operation);
  return js`Number(${make.binary(asBigint(left), operator, asBigint(right))})`;
}

function integerCode(site: Site, operation: Operation): Code {
  const { node, left, right, type } = operation;
  const { operator } = node;
  if (operator === "/" || operator === "%") return division(site, operation);
  if ("+-*".includes(operator)) return sumOrProduct(site, operation);
  if (isLong(type)) return site.isExact ? bigintBits(site, operation) : longBits(site, operation);
  if (is(type, "uint") && operator.startsWith(">")) return js`${left} >>> ${right}`;
  return is(type, "uint") || operator === ">>>"
    ? wrapped(site, plain(operation), type)
    : plain(operation);
}

export function arithmetic(
  site: Site,
  node: Bound.Binary,
  left: Value,
  right: Value,
  type: Type,
): Value {
  const operation = { node, left, right, type };
  if (isInteger(type)) return typed(integerCode(site, operation), type);
  return typed(is(type, "float") ? js`Math.fround(${plain(operation)})` : plain(operation), type);
}

/** `-` or `~`. */
export function negation(
  site: Site,
  { operator, context, syntax, constant }: Bound.Unary,
  value: Value,
): Value {
  const { type } = value;
  const code = make.prefix(operator, value);
  if (!isInteger(type)) return typed(code, type);
  if (operator === "-") {
    const mayWrap = constant === undefined && (site.isExact || context === "unchecked");
    return typed(
      context === "checked"
        ? checkedAs(site, code, type)
        : mayWrap
          ? wrapped(site, code, type)
          : code,
      type,
    );
  }
  if (!isLong(type) || site.isExact)
    return typed(widthOf(type).isSigned ? code : wrapped(site, code, type), type);
  if (is(type, "ulong")) warnOfPrecision(site, syntax);
  return typed(js`-${value} - 1`, type);
}
