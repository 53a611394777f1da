import { admitsNull, describe, is, isInteger, isNumber, nonNull } from "../../bound/types.js";
import type { Code } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType } from "../contract.js";
import { each, forBigints, isLong, run } from "../entries.js";
import { byteConversions } from "../text/bytes.js";
import { isEnum } from "../values/comparison.js";
import { text } from "../values/text.js";
import { FROM_DOUBLE, FROM_FLOAT } from "./decimal.js";
import { byWidth, INTEGER_TYPES, type IntegerType, typeArgument } from "./ranges.js";

const VALUE = "object? value, IFormatProvider? provider = default";

/** A conversion, with a template for each kind of argument that needs its own. */
function converting(templates: Readonly<Partial<Record<string, string>>>, otherwise: string): Emit {
  return ({ context, args: [{ type }], fill }) => {
    const kind = isInteger(type) || isEnum(type) ? "integer" : describe(type);
    const own = context.isExact && isLong(type) ? templates.bigint : undefined;
    return fill((admitsNull(type) ? templates[`${kind}?`] : (own ?? templates[kind])) ?? otherwise);
  };
}

function toRadix({ context, args: [value, radix], fill }: Call): Code {
  const bits = is(value.type, "long") ? 64 : is(value.type, "short") ? 16 : 32;
  if (radix.constant === 10) return text(context, value);
  const unsigned = bits === 32 ? "($0 >>> 0)" : `BigInt.asUintN(${bits}, BigInt($0))`;
  return fill(
    `${radix.constant === undefined ? `($1 === 10 ? $0 : ${unsigned})` : unsigned}.toString($1)`,
  );
}

const toDouble = converting(
  {
    integer: "$0",
    bigint: "Number($0)",
    double: "$0",
    float: "$0",
    string: "@parseDouble($0)",
    decimal: "$0.toNumber()",
  },
  'typeof $0 === "string" ? @parseDouble($0) : Number($0 ?? 0)',
);

function toBigint({ name }: IntegerType): Emit {
  const read = (text: string): string => `@parseBigInteger(${text}, "${name}")`;
  return converting(
    {
      char: "BigInt($0.charCodeAt(0))",
      bool: "BigInt($0)",
      decimal: read("$0.toFixed(0, @Decimal.ROUND_HALF_EVEN)"),
      ...Object.fromEntries(
        ["double", "float"].map((type) => [type, `@checkedLong(@round($0), ${name === "long"})`]),
      ),
    },
    read("String($0 ?? 0)"),
  );
}

export const convertType: LibraryType = {
  name: "Convert",
  members: {
    ...byteConversions,
    ...each(INTEGER_TYPES, (type) => ({
      [`static ${type.name} To${type.systemName}(${VALUE})`]: byWidth(
        type,
        toBigint(type),
        converting(
          {
            char: "$0.charCodeAt(0)",
            bool: "Number($0)",
            string: `@parseInteger($0${typeArgument(type)})`,
            decimal: `@toInteger($0.toDecimalPlaces(0, @Decimal.ROUND_HALF_EVEN)${typeArgument(type)})`,
          },
          `@toInteger($0${typeArgument(type)})`,
        ),
      ),
      [`static ${type.name} To${type.systemName}(string? value, int fromBase)`]: byWidth(
        type,
        `@parseBigRadix($0, $1, "${type.name}")`,
        `@parseRadix($0, $1${typeArgument(type)})`,
      ),
    })),
    [`static double ToDouble(${VALUE})`]: toDouble,
    [`static float ToSingle(${VALUE})`]: (call) => js`Math.fround(${run(toDouble, call)})`,
    [`static decimal ToDecimal(${VALUE})`]: converting(
      {
        integer: "new @Decimal($0)",
        bigint: "new @Decimal(String($0))",
        decimal: "$0",
        double: FROM_DOUBLE,
        float: FROM_FLOAT,
        bool: "new @Decimal(Number($0))",
        string: "@parseDecimal($0, @Decimal)",
      },
      "@parseDecimal(String($0 ?? 0), @Decimal)",
    ),
    [`static bool ToBoolean(${VALUE})`]: ({ args: [{ type }], fill }) => {
      if (isNumber(type)) return fill(isLong(type) ? "Number($0) !== 0" : "$0 !== 0");
      return fill(
        is(type, "string")
          ? "@parseBoolean($0)"
          : 'typeof $0 === "string" ? @parseBoolean($0) : Number($0 ?? 0) !== 0',
      );
    },
    [`static char ToChar(${VALUE})`]: ({ args: [{ type }], fill }) =>
      fill(
        isInteger(nonNull(type))
          ? 'String.fromCharCode(@toInteger($0, "ushort"))'
          : "@parseChar(String($0))",
      ),
    [`static DateTime ToDateTime(${VALUE})`]: converting(
      { DateTime: "$0", string: "@parseDate($0)", "string?": "@parseDate($0)" },
      "$0 instanceof Date ? $0 : @parseDate(String($0))",
    ),
    [`static string ToString(${VALUE})`]: ({ context, args }) => text(context, args[0]),
    ...each(["int", "long", "short", "byte"], (type) => ({
      [`static string ToString(${type} value, int toBase)`]: forBigints(toRadix),
    })),
  },
};
