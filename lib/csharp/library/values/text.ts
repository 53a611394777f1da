import type { Type } from "../../bound/symbols.js";
import {
  admitsNull,
  declarationOf,
  describe,
  INT,
  is,
  isInteger,
  nonNull,
  partsOf,
  STRING,
  widthOf,
} from "../../bound/types.js";
import { access, type Code, literal, method, templateLiteral } from "../../tree/build.js";
import { isCallOf, isRepeatable, isUndefined } from "../../tree/effects.js";
import { js } from "../../tree/template.js";
import type { Context, Members, Value } from "../contract.js";
import { helper, mayBeNull, orUndefined, typed } from "../entries.js";
import { isEnum, isOpen, partAt } from "./comparison.js";
import { fullName } from "./type-names.js";

const BITS = new Map(Object.entries({ sbyte: 8, short: 16, long: 64 }));
const HAVE_TO_STRING = ["StringBuilder", "Match", "Group", "Regex", "Span", "ReadOnlySpan"];

/** The fact that the program calls a function such as `Math.Sin`. */
export const INEXACT_MATH = "uses inexact functions";

/** Whether JavaScript's own text for it is .NET's. Null aside. */
export function isPlainText(type: Type): boolean {
  return isInteger(type) || is(type, "string", "char", "Guid", "BigInteger");
}

/** The fact that an exception's message may hold a key, written as JavaScript writes it. */
export const KEYS_READ_OTHERWISE = "has keys that read otherwise";

export function noteKeyType(context: Context, key: Type): void {
  if (!isPlainText(nonNull(key))) context.note(KEYS_READ_OTHERWISE);
}

/** What `ToString` gives, as a string. Null gives "". */
export function text(context: Context, value: Value, format?: string, alignment?: Value): Code {
  const formatValue = format ? { ...typed(literal(format), STRING), constant: format } : undefined;
  const code = formatted(context, value, formatValue);
  if (!alignment) return code;
  const width = alignment.constant;
  if (typeof width !== "number") return helper("align", code, alignment);
  return method(code, width < 0 ? "padEnd" : "padStart", literal(Math.abs(width)));
}

/** As `text`, for a place where JavaScript makes text of an integer by itself. */
export function embedded(context: Context, value: Value, format?: string, alignment?: Value): Code {
  if (format || alignment || !isPlainText(nonNull(value.type))) {
    return text(context, value, format, alignment);
  }
  if (isUndefined(value)) return literal("");
  return mayBeNull(value) ? js`${value} ?? ""` : value;
}

/** As `embedded`, for `Write` and `Append`, which take an array of chars as its text. */
export function writtenText(context: Context, value: Value): Code {
  const isChars = value.type.kind === "array" && is(value.type.element, "char");
  return isChars ? js`${value}.join("")` : embedded(context, value);
}

/** `ToString(format)`, where the format need not be a constant. */
export function formatted(context: Context, value: Value, format?: Value): Code {
  const type = nonNull(value.type);
  if (type.kind === "null") return literal("");
  if (isInteger(type) || is(type, "BigInteger")) return integerText(value, format);
  if (isEnum(type) || is(type, "DayOfWeek")) return enumText(context, value, format);
  switch (type.kind === "named" && !type.declared ? type.name : "") {
    case "string":
    case "char":
      return embedded(context, value);
    case "bool":
      return helper("formatBoolean", value);
    case "double":
    case "float":
      return floatingText(context, value, format);
    case "decimal":
      return decimalText(value, format);
    case "DateTime":
    case "DateTimeOffset":
    case "DateOnly":
    case "TimeOnly":
      return dateText(context, value, format);
  }
  if (declarationOf(type)) return context.declaredText(value, format);
  if (isOpen(type)) {
    context.leaveToRunTime(type, "text");
    return helper("formatValue", value, format);
  }
  if (!admitsNull(value.type)) return objectText(context, value, format);
  return context.once(
    value,
    (once) => js`${once} == null ? "" : ${objectText(context, { ...once, type }, format)}`,
  );
}

function integerText(value: Value, format?: Value): Code {
  if (!format && !admitsNull(value.type)) return js`String(${value})`;
  const mayShowBits = format && /^[xb]\d*$/i.test(String(format.constant ?? "X"));
  const bits = mayShowBits && BITS.get(describe(nonNull(value.type)));
  return helper("formatInteger", value, format, bits ? literal(bits) : undefined);
}

function floatingText(context: Context, value: Value, format?: Value): Code {
  const { code } = value;
  const callee = code.kind === "call" ? code.callee : undefined;
  const isRounded =
    isCallOf(code, "round") ||
    (callee?.kind === "access" && ["floor", "ceil", "trunc"].includes(callee.key));
  if (!format && !isRounded) {
    context.warnIf(
      [INEXACT_MATH],
      'The last digit of Sin, Log, Exp and their kin may differ from .NET\'s, and this prints every digit. Give a format, such as "G12".',
    );
  }
  return helper(is(nonNull(value.type), "float") ? "formatSingle" : "formatDouble", value, format);
}

function decimalText(value: Value, format?: Value): Code {
  const digits = String(value.constant);
  const isPlain = !format && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(digits);
  return isPlain ? literal(digits) : helper("formatDecimal", value, format);
}

function enumText(context: Context, value: Value, format?: Value): Code {
  const declared = declarationOf(nonNull(value.type));
  const letter = format ? String(format.constant ?? "").toUpperCase() : "G";
  const underlying = declared?.underlying ?? INT;
  const number = typed(value, admitsNull(value.type) ? orUndefined(underlying) : underlying);
  if (letter === "D") return text(context, number);
  if (letter === "X") return text(context, number, `X${widthOf(underlying).bits / 4}`);
  if (letter !== "G" && letter !== "F")
    return context.fail('The format of an enum must be a constant: "G", "F", "D" or "X".');
  const isFlags = declared?.attributes.some(({ name }) => name === "Flags");
  return helper(
    isFlags || letter === "F" ? "formatFlags" : "formatEnum",
    context.classOf(nonNull(value.type)),
    value,
  );
}

function dateText(context: Context, value: Value, format?: Value): Code {
  const type = nonNull(value.type);
  const pattern = format ? format.constant : "";
  const standard =
    typeof pattern === "string"
      ? STANDARD_PATTERNS.get(`${describe(type)} ${pattern.toLowerCase()}`)
      : undefined;
  if (standard) return helper("formatDate", value, literal(standard));
  if (
    !is(type, "DateTimeOffset") &&
    /^[oOU]$|[zK]/.test(String(pattern ?? "").replace(/'[^']*'|\\./g, ""))
  ) {
    context.warn(
      "A date keeps no Kind and no offset in the output, so this format may show another zone. Write the zone as text.",
    );
  }
  return helper("formatDate", value, format);
}

/** Where a type's own formats differ from `DateTime`'s. */
const STANDARD_PATTERNS = new Map(
  Object.entries({
    "DateOnly ": "d",
    "DateOnly o": "yyyy-MM-dd",
    "DateOnly r": "ddd, dd MMM yyyy",
    "TimeOnly ": "t",
    "TimeOnly o": "HH:mm:ss.fffffff",
    "TimeOnly r": "T",
  }),
);

function objectText(context: Context, value: Value, format?: Value): Code {
  const { type } = value;
  if (is(type, "TimeSpan", "Complex")) return method(value, "toString", format);
  if (is(type, "Guid")) return guidText(context, value, format);
  if (is(type, ...HAVE_TO_STRING)) return js`${value}.toString()`;
  if (type.kind === "tuple" || is(type, "KeyValuePair")) {
    const [open, close] = type.kind === "tuple" ? "()" : "[]";
    const parts = (once: Value): Value[] =>
      // A default tuple holds null strings, whatever its type says.
      partsOf(type).map((part, index) => ({ ...partAt(once, index, part), isDoubtful: true }));
    return context.once(value, (once) => {
      const texts = parts(once).flatMap((part) => [", ", embedded(context, part)]);
      return templateLiteral([open, ...texts.slice(1), close]);
    });
  }
  if (type.kind === "anonymous") {
    return context.once(value, (once) => {
      const texts = type.properties.flatMap(({ name, type: part }, index) => [
        `${index > 0 ? "," : ""} ${name} = `,
        embedded(context, {
          ...typed(access(once, context.propertyName(name)), part),
          isDoubtful: once.isDoubtful,
        }),
      ]);
      return templateLiteral(["{", ...texts, " }"]);
    });
  }
  const name = fullName(is(type, "Type") ? (partsOf(type)[0] ?? type) : type);
  if (name && isRepeatable(value)) return literal(name);
  context.warn(
    context.argumentsAs(type, "Exception")
      ? "An exception's text holds a stack trace, which differs in the output. Print its Message."
      : `.NET prints the name of a class for ${describe(type)}, and the output prints something else. Print its parts, as with string.Join.`,
  );
  return js`String(${value})`;
}

function guidText(context: Context, value: Value, format?: Value): Code {
  switch (format ? String(format.constant).toUpperCase() : "D") {
    case "D":
      return value;
    case "N":
      return js`${value}.replaceAll("-", "")`;
    case "B":
      return templateLiteral(["{", value, "}"]);
    case "P":
      return templateLiteral(["(", value, ")"]);
    default:
      return context.fail('The format of a Guid must be a constant: "D", "N", "B" or "P".');
  }
}

/** The overloads of `ToString` of a type that has formats. A culture has been warned of already. */
export const formatting: Members = {
  "string ToString(IFormatProvider provider)": ({ context, receiver }) =>
    formatted(context, receiver),
  "string ToString(string? format, IFormatProvider? provider = default)": ({
    context,
    receiver,
    args,
  }) => formatted(context, receiver, args[0]),
};
