import type { Emit, LibraryType, Members } from "../../types/tables.js";
import { all, constants, run, tried } from "../entries.js";

export const numberStyles: LibraryType = {
  name: "NumberStyles",
  typescript: "number",
  default: "0",
  isEnum: true,
  members: constants("NumberStyles", {
    None: 0,
    AllowLeadingWhite: 1,
    AllowTrailingWhite: 2,
    AllowLeadingSign: 4,
    Integer: 7,
    AllowDecimalPoint: 32,
    AllowThousands: 64,
    Number: 111,
    AllowExponent: 128,
    Float: 167,
    AllowCurrencySymbol: 256,
    Currency: 383,
    Any: 511,
    AllowHexSpecifier: 512,
    HexNumber: 515,
  }),
};

/** A `Parse` whose second argument is a style. The helpers read just the type's `usual` one. */
export function styled(emit: Emit, usual: string): Emit {
  return (call) => {
    if (call.args[1].member !== `NumberStyles.${usual}`) {
      call.context.warn(
        "The output takes no NumberStyles, and accepts what Parse accepts without them. Check signs, separators and currency in the text yourself.",
      );
    }
    return run(emit, call);
  };
}

/** The `Parse` and `TryParse` of a type of number. */
export function parsing(name: string, parse: Emit, tryParse: Emit, usualStyle: string): Members {
  return {
    [`static ${name} Parse(string? s, IFormatProvider? provider = default)`]: parse,
    [`static ${name} Parse(string? s, NumberStyles style, IFormatProvider? provider = default)`]:
      styled(parse, usualStyle),
    ...all(
      [
        `static bool TryParse(string? s, out ${name} result)`,
        `static bool TryParse(string? s, IFormatProvider? provider, out ${name} result)`,
      ],
      tried(tryParse),
    ),
    [`static bool TryParse(string? s, NumberStyles style, IFormatProvider? provider, out ${name} result)`]:
      styled(tried(tryParse), usualStyle),
  };
}
