import { atom, stringLiteral, type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type { Call, Context, Emit, LibraryType, Members, Value } from "../../types/tables.js";
import { is } from "../../types/type.js";
import { all, checked, each, helper, interfacesOf, method, run } from "../entries.js";
import { formatting, PRINTS_DECIMALS } from "../values/text.js";
import { INTEGER_TYPES } from "./ranges.js";
import { parsing } from "./styles.js";

const DIVIDES = "divides decimals";

/** decimal.js's name for each `MidpointRounding`. */
const ROUNDINGS = new Map(
  Object.entries({
    ToEven: "ROUND_HALF_EVEN",
    AwayFromZero: "ROUND_HALF_UP",
    ToZero: "ROUND_DOWN",
    ToNegativeInfinity: "ROUND_FLOOR",
    ToPositiveInfinity: "ROUND_CEIL",
  }),
);

/** A literal with more digits than this may well give a product of over 20, which is all that decimal.js keeps. */
const SHORT_LITERAL = 12;

/** A quotient may have 28 digits, more than decimal.js's own operations would carry on. */
export function noteDivision(context: Context): void {
  context.note(DIVIDES);
}

/** Whether arithmetic goes through the helpers, which keep every digit and every trailing zero. */
export function needsAllDigits(context: Context): boolean {
  return context.noted(DIVIDES) || context.noted(PRINTS_DECIMALS);
}

/** An entry with another form for a program in which trailing zeros show. */
function keepingZeros(keeping: Emit, plain: Emit): Emit {
  return (call) => run(call.context.noted(PRINTS_DECIMALS) ? keeping : plain, call);
}

export function decimal(context: Context, digits: string): Code {
  if (digits.replace(/^[-0.]+|\./g, "").length > SHORT_LITERAL) noteDivision(context);
  const type = atom(context.use("Decimal"));
  if (/^-?\d*\.\d*0$/.test(digits) && context.noted(PRINTS_DECIMALS)) {
    return helper(context, "parseDecimal", stringLiteral(digits), type);
  }
  const isExact = /^-?\d{1,15}$/.test(digits);
  return js`new ${type}(${isExact ? String(Number(digits)) : stringLiteral(digits)})`;
}

/** decimal.js's methods take a number or text too, which reads better than a new instance. */
function argument(value: Value): Code {
  const inner = /^new Decimal\((-?\d+|"[^"]*"|[\w.]+)\)$/.exec(value.text)?.[1];
  return inner ? js`${inner}` : value;
}

function operation(name: string): Emit {
  return ({ args }) => method(args[0], name, argument(args[1]));
}

function arithmetic(name: string, exactHelper: string): Emit {
  return ({ context, args: [left, right] }) =>
    needsAllDigits(context)
      ? helper(context, exactHelper, left, right)
      : method(left, name, argument(right));
}

/** Dividing by 2, 10, 100 and their like adds only a few digits. */
function divide({ context, args: [left, right] }: Call): Code {
  const divisor = Number(argument(right).text.replaceAll('"', ""));
  const isShort = divisor > 0 && Number.isInteger(divisor) && 1_000_000 % divisor === 0;
  if (!isShort) noteDivision(context);
  return needsAllDigits(context)
    ? helper(context, "divideDecimal", left, right)
    : method(left, "div", argument(right));
}

function round({ context, args: [value, ...rest] }: Call): Code {
  const mode = rest.find(({ type }) => is(type, "MidpointRounding"));
  const places = rest.find((other) => other !== mode) ?? js`0`;
  const name = mode ? ROUNDINGS.get(mode.member?.split(".")[1] ?? "") : "ROUND_HALF_EVEN";
  if (!name) return context.fail("To round a decimal, name the MidpointRounding in the call.");
  const rounding = js`${context.use("Decimal")}.${name}`;
  return context.noted(PRINTS_DECIMALS)
    ? helper(context, "roundDecimal", value, places, rounding)
    : method(value, "toDecimalPlaces", places, rounding);
}

function negate(call: Call): Code {
  const { constant } = call.args[0];
  if (typeof constant === "string" && /^[\d.]*[1-9][\d.]*$/.test(constant))
    return decimal(call.context, `-${constant}`);
  return run(keepingZeros("@multiplyDecimal($0, new @Decimal(-1))", "$0.negated()"), call);
}

const EXACT_REMAINDER =
  "@subtractDecimal($0, @multiplyDecimal(@divideDecimal($0, $1).trunc(), $1))";

/** The static members that `Math` and `decimal` share. */
export const decimalMath: Members = {
  ...all(
    [
      "static decimal Round(decimal d, MidpointRounding mode = default)",
      "static decimal Round(decimal d, int decimals, MidpointRounding mode = default)",
    ],
    round,
  ),
  "static decimal Abs(decimal value)": keepingZeros(
    "@multiplyDecimal($0, new @Decimal($0.lt(0) ? -1 : 1))",
    "$0.abs()",
  ),
  "static decimal Floor(decimal d)": "$0.floor()",
  "static decimal Ceiling(decimal d)": "$0.ceil()",
  "static decimal Truncate(decimal d)": "$0.trunc()",
  "static int Sign(decimal value)": "$0.comparedTo(0)",
  "static decimal Min(decimal val1, decimal val2)": keepingZeros(
    "$0.lt($1) ? $0 : $1",
    "@Decimal.min($0, $1)",
  ),
  "static decimal Max(decimal val1, decimal val2)": keepingZeros(
    "$0.gte($1) ? $0 : $1",
    "@Decimal.max($0, $1)",
  ),
  "static decimal Clamp(decimal value, decimal min, decimal max)": keepingZeros(
    "$0.lt($1) ? $1 : $0.gt($2) ? $2 : $0",
    "$0.clamp($1, $2)",
  ),
};

const ARITHMETIC: readonly (readonly [symbol: string, name: string, emit: Emit])[] = [
  ["+", "Add", arithmetic("plus", "addDecimal")],
  ["-", "Subtract", arithmetic("minus", "subtractDecimal")],
  ["*", "Multiply", arithmetic("times", "multiplyDecimal")],
  ["/", "Divide", divide],
  ["%", "Remainder", keepingZeros(EXACT_REMAINDER, checked(EXACT_REMAINDER, operation("mod")))],
];

const LARGEST = "79228162514264337593543950335";

/** .NET keeps 15 digits of a `double`, and 7 of a `float`. */
export const FROM_DOUBLE = "new @Decimal($0.toPrecision(15))";
export const FROM_FLOAT = "new @Decimal($0.toPrecision(7))";

export const decimalType: LibraryType = {
  name: "decimal",
  bases: interfacesOf("decimal"),
  typescript: "@Decimal",
  default: "new @Decimal(0)",
  test: "$this instanceof @Decimal",
  members: {
    ...each(ARITHMETIC, ([symbol, name, emit]) =>
      all(
        [
          `decimal operator ${symbol}(decimal a, decimal b)`,
          `static decimal ${name}(decimal d1, decimal d2)`,
        ],
        emit,
      ),
    ),
    ...all(["decimal operator -(decimal a)", "static decimal Negate(decimal d)"], negate),
    "decimal operator +(decimal a)": "$0",
    ...each(
      Object.entries({ "==": "eq", "<": "lt", "<=": "lte", ">": "gt", ">=": "gte" }),
      ([symbol, name]) => ({
        [`bool operator ${symbol}(decimal a, decimal b)`]: operation(name),
      }),
    ),
    "bool operator !=(decimal a, decimal b)": ({ args }) =>
      js`!${method(args[0], "eq", argument(args[1]))}`,
    ...all(
      [
        "implicit operator decimal(long value)",
        "implicit operator decimal(ulong value)",
        "new(long value)",
      ],
      "new @Decimal($0)",
    ),
    ...all(["explicit operator decimal(double value)", "new(double value)"], FROM_DOUBLE),
    "explicit operator decimal(float value)": FROM_FLOAT,
    "explicit operator double(decimal value)": "$0.toNumber()",
    "explicit operator float(decimal value)": "Math.fround($0.toNumber())",
    ...each(INTEGER_TYPES, ({ name }) => ({
      [`explicit operator ${name}(decimal value)`]: checked(
        `@toInteger($0.trunc().toNumber(), "${name}")`,
        "$0.trunc().toNumber()",
      ),
    })),
    "static double ToDouble(decimal d)": "$0.toNumber()",
    "static int ToInt32(decimal d)": "$0.trunc().toNumber()",
    ...each(
      Object.entries({
        Zero: "0",
        One: "1",
        MinusOne: "-1",
        MaxValue: LARGEST,
        MinValue: `-${LARGEST}`,
      }),
      ([name, digits]) => ({
        [`static decimal ${name}`]: ({ context }) => decimal(context, digits),
      }),
    ),
    ...decimalMath,
    ...parsing(
      "decimal",
      "@parseDecimal($0, @Decimal)",
      "@tryParseDecimal($0, @Decimal)",
      "Number",
    ),
    "static int Compare(decimal d1, decimal d2)": operation("comparedTo"),
    "int CompareTo(decimal value)": "$this.comparedTo($0)",
    "bool Equals(decimal value)": "$this.eq($0)",
    ...formatting,
  },
};
