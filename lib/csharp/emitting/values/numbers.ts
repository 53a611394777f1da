import type { Located } from "../../diagnostics.js";
import { type Code, numberLiteral, Precedence } from "../../output/code.js";
import { js } from "../../output/template.js";
import { fitsIn, widthOf } from "../../types/conversions.js";
import { type Operand, typed } from "../../types/operand.js";
import { CHAR, describe, INT, is, isInteger, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";

export function constantOf(value: Operand): number | undefined {
  return typeof value.constant === "number" ? value.constant : undefined;
}

export function magnitudeOf(value: Operand): number {
  return Math.abs(constantOf(value) ?? value.magnitude ?? 0);
}

export function codeUnitOf(value: Operand): Operand {
  const constant = typeof value.constant === "string" ? value.constant.charCodeAt(0) : undefined;
  return typed(js`${value}.charCodeAt(0)`, INT, constant);
}

/** Keeps the low bits of a number, as an integer type does. */
export function wrapped(code: Code, type: Type): Code {
  const { bits, isSigned } = widthOf(type);
  if (bits === 64) return code;
  if (bits === 32) return isSigned ? js`${bracketed(code)} | 0` : js`${bracketed(code)} >>> 0`;
  const shift = String(32 - bits);
  return isSigned
    ? js`(${bracketed(code)} << ${shift}) >> ${shift}`
    : js`${bracketed(code)} & 0x${"f".repeat(bits / 4)}`;
}

/** Few readers know how the bit operators bind. */
function bracketed(code: Code): Code {
  return code.precedence < Precedence.unary ? js`(${code})` : code;
}

export function checked(site: Site, code: Code, type: Type): Code {
  const { bits, isSigned } = widthOf(type);
  const shape = bits === 32 && isSigned ? "" : `, ${bits}${isSigned ? "" : ", false"}`;
  return js`${site.use("checked")}(${code}${shape})`;
}

function toInteger(site: Site, at: Located, value: Operand, target: Type): Code {
  const constant = constantOf(value);
  const from = site.catalog.isEnum(value.type) ? INT : value.type;
  const whole = isInteger(from) ? value : js`Math.trunc(${value})`;
  if (constant !== undefined && fitsIn(constant, target)) return whole;
  if (site.around.overflow === "checked") return checked(site, whole, target);
  if (!isInteger(from)) {
    const isLarge = !fitsIn(magnitudeOf(value), target) || Number.isNaN(value.constant);
    if (isLarge)
      site.warn(
        at,
        `This may be out of the range of ${describe(target)}, which is not reproduced. Clamp it first.`,
      );
    return widthOf(target).bits < 32 ? wrapped(value, target) : whole;
  }
  const [source, goal] = [widthOf(from), widthOf(target)];
  const holdsAll =
    source.isSigned === goal.isSigned
      ? source.bits <= goal.bits
      : !source.isSigned && source.bits < goal.bits;
  return holdsAll ? value : wrapped(value, target);
}

/** Converts among the types that are held as numbers, enums included, and `char`. */
export function convertNumber(site: Site, at: Located, given: Operand, target: Type): Operand {
  if (is(given.type, "char") && is(target, "char")) return given;
  const value = is(given.type, "char") ? codeUnitOf(given) : given;
  const constant = constantOf(value);
  if (is(target, "char")) {
    const unit = constant === undefined ? undefined : String.fromCharCode(constant);
    return typed(js`String.fromCharCode(${value})`, CHAR, unit);
  }
  if (is(target, "float") && !is(value.type, "float")) {
    const isExact =
      constant === undefined
        ? !is(value.type, "double", "long", "ulong")
        : Math.fround(constant) === constant;
    if (!isExact) return typed(js`Math.fround(${value})`, target);
  }
  if (!isInteger(target)) return typed(value, target, constant, value.magnitude);
  const fits = constant !== undefined && fitsIn(constant, target);
  const code = toInteger(site, at, value, target);
  return typed(code, target, fits ? Math.trunc(constant) : undefined, value.magnitude);
}

export function integer(value: number): Operand {
  return typed(numberLiteral(value), INT, value);
}

const LEAST_NOTABLE_BITS = 16;

/** Notes a large `int` that is written out, or that is stored or passed, and so is lost to view. */
export function noteStored(site: Site, value: Operand): void {
  const bits = is(value.type, "int") ? Math.ceil(Math.log2(magnitudeOf(value) + 1)) : 0;
  for (let each = LEAST_NOTABLE_BITS; each <= Math.min(bits, 31); each++)
    site.pass.findings.add(`stores ${each} bits`);
}

/** The size of the largest `int` that the program is seen to store, if it is notable. */
export function largestStored(site: Site): number {
  let bits = LEAST_NOTABLE_BITS;
  while (site.pass.findings.has(`stores ${bits} bits`)) bits++;
  return bits === LEAST_NOTABLE_BITS ? 0 : 2 ** (bits - 1) - 1;
}
