// Numbers, and the conversions among them. A `char` and an enum count as integers.
import type { Constant, Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import {
  areSame,
  declarationOf,
  describe,
  DOUBLE,
  is,
  isInteger,
  named,
  NULL,
  widthOf,
} from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, orUndefined, typed } from "../../library/entries.js";
import { asBigint } from "../../library/numbers/big-integer.js";
import { decimal } from "../../library/numbers/decimal.js";
import * as make from "../../tree/build.js";
import { bare, type Code, FALSE, literal, UNDEFINED } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import { classReference } from "../names.js";
import type { Site } from "../site.js";
import { hinted, isBigint, typeNode } from "./types.js";

export function warnOfPrecision(site: Site, at: Located): void {
  site.warn(
    at,
    "A long is a number here, which is exact only up to 2^53. If this can be larger, use the option exact.",
    "integer-range",
  );
}

export function fitsIn(value: number | bigint, type: Type): boolean {
  const { bits, isSigned } = widthOf(type);
  const limit = 2 ** (isSigned ? bits - 1 : bits);
  return value < limit && value >= (isSigned ? -limit : 0);
}

/** A constant, as it is held. `spelling` is how a number was written. */
export function constantValue(
  site: Site,
  at: Located,
  constant: Constant,
  type: Type,
  spelling?: string,
): Value {
  const result = (code: Code): Value => Object.assign(typed(code, type), { constant });
  if (constant === null)
    return { ...typed(UNDEFINED, type.kind === "unknown" ? NULL : orUndefined(type)), constant };
  if (is(type, "decimal")) return result(decimal(String(constant)));
  if (typeof constant === "string" || typeof constant === "boolean")
    return result(literal(constant));
  const declared = declarationOf(type);
  const member = declared?.members.find(
    (each) => each.kind === "field" && each.constant === constant,
  );
  if (member) return result(make.access(classReference(site, declared!), member.name, "constant"));
  if (isBigint(site, type)) return result(literal(BigInt(constant), spelling));
  const number = Number(constant);
  if (typeof constant === "bigint" && !Number.isSafeInteger(number)) warnOfPrecision(site, at);
  if (site.catalog.isEnum(type))
    return result(make.asserted(js`${number} as number`, typeNode(site, type)));
  const isRounded =
    is(type, "float") && spelling !== undefined && Number(spelling.replaceAll("_", "")) !== number;
  return result(
    isRounded ? js`Math.fround(${literal(number, spelling)})` : literal(number, spelling),
  );
}

/** Keeps the low bits of a value that is held as `type` is. */
export function wrapped(site: Site, code: Code, type: Type): Code {
  const { bits, isSigned } = widthOf(type);
  if (bits === 64) return site.isExact ? helper(isSigned ? "long" : "ulong", code) : code;
  if (bits === 32) return isSigned ? js`${code} | 0` : js`${code} >>> 0`;
  return isSigned
    ? js`(${code} << ${32 - bits}) >> ${32 - bits}`
    : js`${code} & ${literal(2 ** bits - 1, `0x${"f".repeat(bits / 4)}`)}`;
}

/** Throws if a value that is held as `type` is does not fit it. */
export function checkedAs(site: Site, code: Code, type: Type): Code {
  const { bits, isSigned } = widthOf(type);
  const sign = isSigned ? undefined : FALSE;
  if (isBigint(site, type)) return helper("checkedLong", code, sign);
  return helper("checked", code, bits === 32 && isSigned ? undefined : literal(bits), sign);
}

/** An integer as a number, for an index or a count. */
export function asNumber(site: Site, value: Value): Code {
  if (!isBigint(site, value.type)) return value;
  return value.code.kind === "literal" ? literal(Number(value.code.value)) : js`Number(${value})`;
}

function fromFraction(
  site: Site,
  at: Located,
  value: Value,
  to: Type,
  checking: Bound.Checking,
): Code {
  const { bits } = widthOf(to);
  if (checking === "checked") return checkedAs(site, js`Math.trunc(${value})`, to);
  if (bits < 32) return wrapped(site, site.isExact ? helper("saturate", value) : value, to);
  if (site.isExact)
    return helper("saturate", value, is(to, "int") ? undefined : literal(describe(to)));
  const size = value.constant === undefined ? 0 : Number(value.constant);
  if (!fitsIn(size, to))
    site.warn(
      at,
      `This is out of the range of ${describe(to)}, which is not reproduced. Use the option exact.`,
      "integer-range",
    );
  return js`Math.trunc(${value})`;
}

function fromInteger(
  site: Site,
  at: Located,
  value: Value,
  to: Type,
  checking: Bound.Checking,
): Code {
  const [source, goal] = [widthOf(value.type), widthOf(to)];
  const holdsAll =
    source.isSigned === goal.isSigned
      ? source.bits <= goal.bits
      : !source.isSigned && source.bits < goal.bits;
  const isSafe = holdsAll || (value.constant !== undefined && fitsIn(Number(value.constant), to));
  const [wasBig, isBig] = [isBigint(site, value.type), isBigint(site, to)];
  const same = wasBig === isBig ? value : isBig ? asBigint(value) : asNumber(site, value);
  if (isSafe) return same;
  if (checking === "checked") return checkedAs(site, same, to);
  if (wasBig && !isBig)
    return js`Number(BigInt.${goal.isSigned ? "asIntN" : "asUintN"}(${goal.bits}, ${value}))`;
  if (!isBig && goal.bits === 64 && (checking === "unchecked" || value.constant !== undefined))
    warnOfPrecision(site, at);
  return wrapped(site, same, to);
}

function toDecimal(site: Site, value: Value): Code {
  if (isInteger(value.type)) {
    if (value.code.kind === "literal") return decimal(String(value.code.value));
    return js`new @Decimal(${isBigint(site, value.type) ? js`String(${value})` : value})`;
  }
  return js`new @Decimal(${helper("decimalDigits", value, is(value.type, "float") ? literal(7) : undefined)})`;
}

function convertPlain(
  site: Site,
  at: Located,
  value: Value,
  to: Type,
  checking: Bound.Checking,
): Code {
  const { type, constant } = value;
  if (areSame(type, to)) return value;
  if (is(to, "decimal")) return toDecimal(site, value);
  if (is(type, "decimal")) {
    if (!isInteger(to))
      return convertPlain(site, at, typed(js`${value}.toNumber()`, DOUBLE), to, checking);
    const name = is(to, "int") ? undefined : literal(describe(to));
    return isBigint(site, to)
      ? helper("parseBigInteger", js`${value}.trunc().toFixed()`, name)
      : helper("toInteger", js`${value}.trunc()`, name);
  }
  if (isInteger(to))
    return (isInteger(type) ? fromInteger : fromFraction)(site, at, value, to, checking);
  const number = asNumber(site, value);
  const isShort = isInteger(type) && widthOf(type).bits < 32;
  const isKept =
    is(to, "double") ||
    isShort ||
    (constant !== undefined && Math.fround(Number(constant)) === Number(constant));
  return isKept ? number : js`Math.fround(${number})`;
}

/** The integer that a `char` or an enum stands for. Any other number stays as it is. */
export function underlyingValue(site: Site, value: Value): Value {
  const { type, constant } = value;
  if (is(type, "char")) {
    return {
      ...typed(js`${value}.charCodeAt(0)`, named("ushort")),
      constant: (constant as string | undefined)?.charCodeAt(0),
    };
  }
  const underlying = site.catalog.underlyingOf(type);
  return underlying === type
    ? value
    : {
        ...value,
        code: bare(isBigint(site, underlying) ? asBigint(value) : value),
        type: underlying,
      };
}

export function convertNumber(
  site: Site,
  at: Located,
  given: Value,
  to: Type,
  checking?: Bound.Checking,
): Value {
  if (areSame(given.type, to)) return given;
  const value = underlyingValue(site, given);
  if (is(to, "char")) {
    // `fromCharCode` keeps the low bits by itself.
    const isPlain = checking !== "checked" && isInteger(value.type) && !isBigint(site, value.type);
    return typed(
      js`String.fromCharCode(${isPlain ? value : convertPlain(site, at, value, named("ushort"), checking)})`,
      to,
    );
  }
  const underlying = site.catalog.underlyingOf(to);
  const result = typed(convertPlain(site, at, value, underlying, checking), underlying);
  if (underlying === to)
    return site.catalog.isEnum(given.type) && result.code === given.code
      ? hinted(site, result, to)
      : result;
  const number = asNumber(site, result);
  return hinted(site, site.catalog.isEnum(given.type) ? js`${number} as number` : number, to);
}
