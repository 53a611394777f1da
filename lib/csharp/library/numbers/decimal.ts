import { is } from "../../bound/types.js";
import { type Code, literal, method } from "../../tree/build.js";
import { isCallOf, isRepeatable } from "../../tree/effects.js";
import type { Expression } from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members, Value } from "../contract.js";
import { all, each, forBigints, helper, interfacesOf } from "../entries.js";
import { formatting } from "../values/text.js";
import { parsing } from "./styles.js";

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

/** The methods that `decimal(…)` gives .NET's digits and trailing zeros. Their results have them too. */
const CHAINED = ["plus", "minus", "times", "div", "mod", "negated", "abs", "toDecimalPlaces"];

/** A `decimal` literal, given its digits: `"1.50"`. */
export function decimal(digits: string): Expression {
  if (/^-?\d*\.\d*0$/.test(digits)) return js`@parseDecimal(${digits}, @Decimal)`;
  return js`new @Decimal(${/^-?\d{1,15}$/.test(digits) ? Number(digits) : digits})`;
}

/** decimal.js's methods take a number or text too, which reads better than a new instance. */
function argument({ code }: Value): Expression {
  const isMade = isCallOf(code, "Decimal") || isCallOf(code, "parseDecimal");
  const inner = isMade ? code.args[0] : undefined;
  return inner && (inner.kind === "literal" || (code.kind === "new" && isRepeatable(inner)))
    ? inner
    : code;
}

function isChain(code: Expression): boolean {
  if (isCallOf(code, "decimal")) return true;
  const callee = code.kind === "call" ? code.callee : undefined;
  return callee?.kind === "access" && CHAINED.includes(callee.key) && isChain(callee.object);
}

function chained({ code }: Value, name: string, ...args: Code[]): Code {
  return method(isChain(code) ? code : helper("decimal", code), name, ...args);
}

function operation(name: string): Emit {
  return ({ args }) => method(args[0], name, argument(args[1]));
}

function arithmetic(name: string): Emit {
  return ({ args }) => {
    const isTurned = (name === "plus" || name === "times") && argument(args[0]).kind === "literal";
    const [left, right] = isTurned ? [args[1], args[0]] : args;
    return chained(left, name, argument(right));
  };
}

function round({ context, args: [value, ...rest] }: Call): Code {
  const mode = rest.find(({ type }) => is(type, "MidpointRounding"));
  const places = rest.find((other) => other !== mode) ?? literal(0);
  const name = mode ? ROUNDINGS.get(mode.member?.split(".")[1] ?? "") : "ROUND_HALF_EVEN";
  if (!name) return context.fail("To round a decimal, name the MidpointRounding in the call.");
  return chained(value, "toDecimalPlaces", places, js`@Decimal.${name}`);
}

function negate({ args: [value] }: Call): Code {
  const { constant } = value;
  const isLiteral = typeof constant === "string" && /^[\d.]*[1-9][\d.]*$/.test(constant);
  return isLiteral ? decimal(`-${constant}`) : chained(value, "negated");
}

/** The static members that `Math` and `decimal` share. */
export const decimalMath: Members = {
  ...all(
    [
      "static decimal Round(decimal d, MidpointRounding mode = default)",
      "static decimal Round(decimal d, int decimals, MidpointRounding mode = default)",
    ],
    round,
  ),
  "static decimal Abs(decimal value)": ({ args }) => chained(args[0], "abs"),
  "static decimal Floor(decimal d)": "$0.floor()",
  "static decimal Ceiling(decimal d)": "$0.ceil()",
  "static decimal Truncate(decimal d)": "$0.trunc()",
  "static int Sign(decimal value)": "$0.comparedTo(0)",
  // decimal.js's own give a copy, which has lost the trailing zeros.
  "static decimal Min(decimal val1, decimal val2)": "$0.lt($1) ? $0 : $1",
  "static decimal Max(decimal val1, decimal val2)": "$0.gte($1) ? $0 : $1",
  "static decimal Clamp(decimal value, decimal min, decimal max)":
    "$0.lt($1) ? $1 : $0.gt($2) ? $2 : $0",
};

const ARITHMETIC: readonly (readonly [symbol: string, name: string, emit: Emit])[] = [
  ["+", "Add", arithmetic("plus")],
  ["-", "Subtract", arithmetic("minus")],
  ["*", "Multiply", arithmetic("times")],
  ["/", "Divide", arithmetic("div")],
  ["%", "Remainder", arithmetic("mod")],
];

const LARGEST = "79228162514264337593543950335";

/** .NET keeps 15 digits of a `double`, and 7 of a `float`. */
export const FROM_DOUBLE = "new @Decimal(@decimalDigits($0))";
export const FROM_FLOAT = "new @Decimal(@decimalDigits($0, 7))";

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
    "decimal operator ++(decimal a)": ({ args }) => chained(args[0], "plus", literal(1)),
    "decimal operator --(decimal a)": ({ args }) => chained(args[0], "minus", literal(1)),
    "new(int value)": "new @Decimal($0)",
    "new(long value)": forBigints("new @Decimal(String($0))", "new @Decimal($0)"),
    "new(double value)": FROM_DOUBLE,
    "static double ToDouble(decimal d)": "$0.toNumber()",
    "static int ToInt32(decimal d)": "@toInteger($0.trunc())",
    ...each(
      Object.entries({
        Zero: "0",
        One: "1",
        MinusOne: "-1",
        MaxValue: LARGEST,
        MinValue: `-${LARGEST}`,
      }),
      ([name, digits]) => ({
        [`static decimal ${name}`]: Object.assign(() => decimal(digits), { constant: digits }),
      }),
    ),
    ...decimalMath,
    ...parsing("decimal", "@parseDecimal(#, @Decimal)", "@tryParseDecimal(#, @Decimal)", "Number"),
    "static int Compare(decimal d1, decimal d2)": operation("comparedTo"),
    "int CompareTo(decimal value)": "$this.comparedTo($0)",
    "bool Equals(decimal value)": "$this.eq($0)",
    ...formatting,
  },
};
