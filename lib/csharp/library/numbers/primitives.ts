import { literal } from "../../tree/build.js";
import type { Emit, LibraryType, Members } from "../contract.js";
import { constant, forBigints, interfacesOf, tried, warned } from "../entries.js";
import { compare, equalsArgument } from "../values/comparison.js";
import { formatting } from "../values/text.js";
import { commonMath, floatingMath } from "./math.js";
import { byWidth, INTEGER_TYPES, type IntegerType, parsed, typeArgument } from "./ranges.js";
import { parsing } from "./styles.js";

function comparing(name: string): Members {
  return {
    [`int CompareTo(${name} value)`]: forBigints(({ context, receiver, args }) =>
      compare(context, receiver, args[0]),
    ),
    [`bool Equals(${name} obj)`]: forBigints(equalsArgument),
  };
}

function limit(value: number): Emit {
  if (Number.isSafeInteger(value)) return constant(value);
  const approximate = warned(
    "A 64-bit integer is held as a number, which is exact only to 2^53. This limit will do as a bound, but not to print or compute with. Use the option exact.",
    value < 0 ? "Number.MIN_SAFE_INTEGER" : "Number.MAX_SAFE_INTEGER",
  );
  return forBigints(() => literal(BigInt(value) - (value < 0 ? 0n : 1n)), approximate);
}

function integerType(type: IntegerType): LibraryType {
  const { name, min, max } = type;
  const tryParse = (text: string): Emit =>
    byWidth(
      type,
      `@tryParseBigInteger(${text}, "${name}")`,
      `@tryParseInteger(${text}${typeArgument(type)})`,
    );
  const parseHex = `@parseRadix($0, 16${typeArgument(type)})`;
  const parity = (test: string): Emit => byWidth(type, `$0 % 2n ${test} 0n`, `$0 % 2 ${test} 0`);
  return {
    name,
    bases: interfacesOf(name),
    typescript: "number",
    default: "0",
    test: 'typeof $this === "number" && Number.isInteger($this)',
    members: {
      [`static ${name} MinValue`]: limit(min),
      [`static ${name} MaxValue`]: limit(max),
      ...parsing(
        name,
        (text) => parsed(type, text),
        tryParse,
        "Integer",
        byWidth(type, `@parseBigRadix($0, 16, "${name}")`, parseHex),
      ),
      [`static bool IsEvenInteger(${name} value)`]: parity("==="),
      [`static bool IsOddInteger(${name} value)`]: parity("!=="),
      [`static bool IsNegative(${name} value)`]: "$0 < 0",
      [`static bool IsPositive(${name} value)`]: "$0 >= 0",
      ...commonMath(name),
      ...comparing(name),
      ...formatting,
    },
  };
}

function floatingType(name: "double" | "float", max: string, epsilon: string): LibraryType {
  const narrowed = (template: string): string =>
    name === "float" ? `Math.fround(${template})` : template;
  const tryParse =
    name === "float"
      ? "[@tryParseDouble(#)].map((read) => read && Math.fround(read))[0]"
      : "@tryParseDouble(#)";
  return {
    name,
    bases: interfacesOf(name),
    typescript: "number",
    default: "0",
    test: 'typeof $this === "number"',
    members: {
      [`static ${name} MaxValue`]: max,
      [`static ${name} MinValue`]: `-${max}`,
      [`static ${name} Epsilon`]: epsilon,
      [`static ${name} NaN`]: constant(NaN),
      [`static ${name} PositiveInfinity`]: constant(Infinity),
      [`static ${name} NegativeInfinity`]: constant(-Infinity),
      [`static ${name} NegativeZero`]: constant(-0),
      [`static bool IsNaN(${name} d)`]: "Number.isNaN($0)",
      [`static bool IsFinite(${name} d)`]: "Number.isFinite($0)",
      [`static bool IsInteger(${name} value)`]: "Number.isInteger($0)",
      [`static bool IsInfinity(${name} d)`]: "Math.abs($0) === Infinity",
      [`static bool IsPositiveInfinity(${name} d)`]: "$0 === Infinity",
      [`static bool IsNegativeInfinity(${name} d)`]: "$0 === -Infinity",
      ...parsing(name, narrowed("@parseDouble(#)"), tryParse, ""),
      ...commonMath(name),
      ...floatingMath(name),
      ...comparing(name),
      ...formatting,
    },
  };
}

export const primitiveTypes: readonly LibraryType[] = [
  ...INTEGER_TYPES.map(integerType),
  floatingType("double", "Number.MAX_VALUE", "Number.MIN_VALUE"),
  floatingType("float", "Math.fround(3.4028235e38)", "Math.fround(1e-45)"),
  {
    name: "bool",
    bases: interfacesOf("bool"),
    typescript: "boolean",
    default: "false",
    test: 'typeof $this === "boolean"',
    members: {
      "static string TrueString": constant("True"),
      "static string FalseString": constant("False"),
      "static bool Parse(string? value)": "@parseBoolean($0)",
      "static bool TryParse(string? value, out bool result)": tried("@tryParseBoolean($0)"),
      ...comparing("bool"),
    },
  },
];
