import type { Code } from "../../tree/build.js";
import type { Call, Emit, LibraryType, Members } from "../contract.js";
import { camelCase, each, forBigints, noting, refused } from "../entries.js";
import { INEXACT_MATH } from "../values/text.js";
import { decimalMath } from "./decimal.js";
import { INTEGER_TYPES } from "./ranges.js";

/** The functions whose last digit depends on the platform, in .NET as in JavaScript. */
const INEXACT =
  "Cbrt Exp Log Log2 Log10 Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh Asinh Acosh Atanh".split(" ");

/** What `Math` has for every type that is held as a number. */
export function commonMath(type: string): Members {
  const isFloating = type === "double" || type === "float";
  const either = (exact: string, plain: Emit): Emit =>
    type.endsWith("long") ? forBigints(exact, plain) : plain;
  const bits = { int: "", short: ", 16", sbyte: ", 8" }[type];
  const absolute: Emit = ({ context, fill }) =>
    fill(
      context.mindsOverflow && bits !== undefined
        ? `@checked(Math.abs($0)${bits})`
        : "Math.abs($0)",
    );
  return {
    [`static ${type} Abs(${type} value)`]: either("$0 < 0n ? @checkedLong(-$0) : $0", absolute),
    [`static ${type} Min(${type} val1, ${type} val2)`]: either(
      "$0 < $1 ? $0 : $1",
      "Math.min($0, $1)",
    ),
    [`static ${type} Max(${type} val1, ${type} val2)`]: either(
      "$0 > $1 ? $0 : $1",
      "Math.max($0, $1)",
    ),
    [`static ${type} Clamp(${type} value, ${type} min, ${type} max)`]:
      forBigints("@clamp($0, $1, $2)"),
    [`static int Sign(${type} value)`]: isFloating ? "@sign($0)" : "Math.sign($0)",
  };
}

/** .NET scales a `float` to round it, and that product is a `float` too. */
function roundSingle({ args, fill }: Call): Code {
  if (!args[1]) return fill("@round($0)");
  const whole = `@round(Math.fround($0 * 10 ** $1)${args[2] ? ", 0, $2" : ""})`;
  return fill(`Math.abs($0) < 1e8 ? Math.fround(${whole} / 10 ** $1) : $0`);
}

/** What `Math` has for a `double`, and `MathF` for a `float`. */
export function floatingMath(type: "double" | "float"): Members {
  const narrowed = (template: string): string =>
    type === "float" ? `Math.fround(${template})` : template;
  const inexact = Object.entries({
    ...Object.fromEntries(
      INEXACT.map((name) => [`${name}(${type} x)`, `Math.${camelCase(name)}($0)`]),
    ),
    [`Atan2(${type} y, ${type} x)`]: "Math.atan2($0, $1)",
    [`Log(${type} a, ${type} newBase)`]: "Math.log($0) / Math.log($1)",
  });
  const rounded = Object.entries({
    [`Sqrt(${type} d)`]: "Math.sqrt($0)",
    [`Round(${type} value, MidpointRounding mode)`]: "@round($0, 0, $1)",
    [`Round(${type} value, int digits = default, MidpointRounding mode = default)`]:
      "@round($args)",
    PI: "Math.PI",
    Pi: "Math.PI",
    E: "Math.E",
    Tau: "2 * Math.PI",
  });
  return {
    ...each(rounded, ([member, template]) => ({
      [`static ${type} ${member}`]: narrowed(template),
    })),
    ...(type === "float" && {
      "static float Round(float value, int digits = default, MidpointRounding mode = default)":
        roundSingle,
    }),
    ...each(inexact, ([member, template]) => ({
      [`static ${type} ${member}`]: noting(INEXACT_MATH, narrowed(template)),
    })),
    [`static ${type} Pow(${type} x, ${type} y)`]: ({ context, args: [, exponent], fill }) => {
      const { code, constant } = exponent;
      const isFraction =
        typeof constant === "number"
          ? !Number.isInteger(constant)
          : code.kind === "binary" && code.operator === "/";
      if (isFraction) context.note(INEXACT_MATH);
      return fill(narrowed(exponent.constant === 2 ? "$0 ** 2" : "@power($0, $1)"));
    },
    [`static ${type} Floor(${type} d)`]: "Math.floor($0)",
    [`static ${type} Ceiling(${type} a)`]: "Math.ceil($0)",
    [`static ${type} Truncate(${type} d)`]: "Math.trunc($0)",
  };
}

export const mathTypes: readonly LibraryType[] = [
  {
    name: "Math",
    members: {
      ...each([...INTEGER_TYPES.map(({ name }) => name), "double", "float"], commonMath),
      ...floatingMath("double"),
      ...decimalMath,
      "static long BigMul(int a, int b)": forBigints("BigInt($0) * BigInt($1)", "@exact($0 * $1)"),
      ...each(["int", "long"], (type) => {
        const either = (template: string): Emit =>
          forBigints(
            template
              .replaceAll("@divide", "@quotient")
              .replaceAll("@remainder", "@modulo")
              .replaceAll("number", type === "long" ? "bigint" : "number"),
            template,
          );
        return {
          [`static ${type} DivRem(${type} a, ${type} b, out ${type} result)`]: either(
            "($2 = @remainder($0, $1)), @divide($0, $1)",
          ),
          [`static (${type} Quotient, ${type} Remainder) DivRem(${type} left, ${type} right)`]:
            either("[@divide($0, $1), @remainder($0, $1)] as [number, number]"),
        };
      }),
    },
  },
  {
    name: "BitOperations",
    members: {
      "static int PopCount(ulong value)": forBigints('$0.toString(2).replaceAll("0", "").length'),
      ...each(
        Object.entries({ Left: ["$1", "-$1"], Right: ["-$1", "$1"] }),
        ([side, [up, down]]) => ({
          [`static uint Rotate${side}(uint value, int offset)`]: `(($0 << ${up}) | ($0 >>> ${down})) >>> 0`,
          [`static ulong Rotate${side}(ulong value, int offset)`]: forBigints(
            `@ulong(($0 << BigInt(${up} & 63)) | ($0 >> BigInt(${down} & 63)))`,
            refused("This needs all 64 bits. Use the option exact."),
          ),
        }),
      ),
    },
  },
  { name: "MathF", members: { ...commonMath("float"), ...floatingMath("float") } },
  {
    name: "MidpointRounding",
    typescript: "@MidpointRounding",
    default: '"toEven"',
    members: each(
      ["ToEven", "AwayFromZero", "ToZero", "ToNegativeInfinity", "ToPositiveInfinity"],
      (name) => ({
        [`static MidpointRounding ${name}`]: `"${camelCase(name)}"`,
      }),
    ),
  },
  {
    name: "Random",
    typescript: "@Random",
    members: {
      "new(int Seed = default)": "new @Random($args)",
      "static Random Shared": "new @Random()",
      "int Next(int maxValue = default)": "$this.next($args)",
      "int Next(int minValue, int maxValue)": "$this.next($args)",
      "void NextBytes(byte[] buffer)":
        "$0.forEach((_, index, bytes) => (bytes[index] = $this.next() & 255))",
      "double NextDouble()": "$this.nextDouble()",
      "void Shuffle<T>(T[] values)": "$this.shuffle($0)",
    },
  },
];
