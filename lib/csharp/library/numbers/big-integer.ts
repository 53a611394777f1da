import { bare, type Code, literal } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { LibraryType } from "../contract.js";
import { all, each, forBigints, interfacesOf, noting, tried } from "../entries.js";
import { formatting, INEXACT_MATH } from "../values/text.js";
import { INTEGER_TYPES, parsed } from "./ranges.js";

/** An integer of any type, as a bigint. */
export function asBigint(value: Code): Code {
  const code = bare(value);
  const isKnown =
    code.kind === "literal" && (typeof code.value === "number" || typeof code.value === "bigint");
  return isKnown ? literal(BigInt(code.value), code.spelling) : js`BigInt(${code})`;
}

const PAIR = "(BigInteger left, BigInteger right)";

export const bigIntegerType: LibraryType = {
  name: "BigInteger",
  bases: interfacesOf("BigInteger"),
  typescript: "bigint",
  default: "0n",
  test: 'typeof $this === "bigint"',
  members: {
    ...each(["+", "-", "*", "&", "|", "^"], (symbol) => ({
      [`BigInteger operator ${symbol}${PAIR}`]: `$0 ${symbol} $1`,
    })),
    ...each(["/", "%"], (symbol) => ({
      [`BigInteger operator ${symbol}${PAIR}`]: ({ args: [, { code }], fill }) =>
        fill(`$0 ${symbol} ${code.kind === "literal" && code.value ? "$1" : "@checkDivisor($1)"}`),
    })),
    ...each(["<", "<=", ">", ">="], (symbol) => ({
      [`bool operator ${symbol}${PAIR}`]: `$0 ${symbol} $1`,
    })),
    ...each(["==", "!="], (symbol) => ({ [`bool operator ${symbol}${PAIR}`]: `$0 ${symbol}= $1` })),
    ...each(["<<", ">>"], (symbol) => ({
      [`BigInteger operator ${symbol}(BigInteger value, int shift)`]: `$0 ${symbol} BigInt($1)`,
    })),
    "BigInteger operator -(BigInteger value)": "-$0",
    "BigInteger operator ~(BigInteger value)": "~$0",
    "BigInteger operator ++(BigInteger value)": "$0 + 1n",
    "BigInteger operator --(BigInteger value)": "$0 - 1n",
    "static BigInteger Negate(BigInteger value)": "-$0",
    ...all(
      [
        "implicit operator BigInteger(long value)",
        "implicit operator BigInteger(ulong value)",
        "new(long value)",
      ],
      forBigints(({ args: [value] }) => asBigint(value)),
    ),
    ...all(
      ["explicit operator BigInteger(double value)", "new(double value)"],
      "BigInt(Math.trunc($0))",
    ),
    "explicit operator double(BigInteger value)": "Number($0)",
    ...each(INTEGER_TYPES, (type) => ({
      [`explicit operator ${type.name}(BigInteger value)`]: parsed(type, "String($0)"),
    })),
    "static BigInteger Zero": "0n",
    "static BigInteger One": "1n",
    "static BigInteger MinusOne": "-1n",
    "static BigInteger Parse(string value)": "@parseBigInteger($0)",
    "static bool TryParse(string? value, out BigInteger result)": tried("@tryParseBigInteger($0)"),
    "static BigInteger Pow(BigInteger value, int exponent)": "$0 ** BigInt($1)",
    "static BigInteger Abs(BigInteger value)": "$0 < 0n ? -$0 : $0",
    [`static BigInteger Min${PAIR}`]: "$0 < $1 ? $0 : $1",
    [`static BigInteger Max${PAIR}`]: "$0 > $1 ? $0 : $1",
    ...each(
      Object.entries({ Add: "+", Subtract: "-", Multiply: "*", Divide: "/", Remainder: "%" }),
      ([name, symbol]) => ({
        [`static BigInteger ${name}${PAIR}`]: `$0 ${symbol} $1`,
      }),
    ),
    "static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)":
      "@modularPower($0, $1, $2)",
    [`static BigInteger GreatestCommonDivisor${PAIR}`]: "@greatestCommonDivisor($0, $1)",
    [`static int Compare${PAIR}`]: "Math.sign(Number($0 - $1))",
    "static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder)":
      "($2 = $0 % @checkDivisor($1)), $0 / $1",
    "static double Log(BigInteger value)": noting(INEXACT_MATH, "@logarithm($0)"),
    "static double Log10(BigInteger value)": noting(INEXACT_MATH, "@logarithm($0) / Math.LN10"),
    "static double Log(BigInteger value, double baseValue)": noting(
      INEXACT_MATH,
      "@logarithm($0) / Math.log($1)",
    ),
    "bool IsZero": "$this === 0n",
    "bool IsOne": "$this === 1n",
    "bool IsEven": "$this % 2n === 0n",
    "int Sign": "Math.sign(Number($this))",
    "int CompareTo(BigInteger other)": "Math.sign(Number($this - $0))",
    "bool Equals(BigInteger other)": "$this === $0",
    ...formatting,
  },
};
