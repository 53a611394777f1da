import type { Emit, LibraryType, Members } from "../contract.js";
import { all, constants, forBigints, run, tried } from "../entries.js";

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
    AllowTrailingSign: 8,
    AllowParentheses: 16,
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

const HEX = 512;

/** A template with `#` for the text, or one for a number and one for a bigint. */
type Reader = string | ((text: string) => Emit);

/**
 * The `Parse` and `TryParse` of a type of number. They read the `usual` style, into which a text of
 * any other is first rewritten.
 */
export function parsing(
  name: string,
  parse: Reader,
  tryParse: Reader,
  usual: string,
  parseHex?: Emit,
): Members {
  const read = (reader: Reader, text: string): Emit =>
    typeof reader === "string" ? reader.replace("#", () => text) : reader(text);
  const restyled = `@inStyle($0, $1${parseHex ? ", true" : ""})`;
  const styled = (plain: Emit, other: Emit, hex?: Emit): Emit =>
    forBigints((call) => {
      const { constant, member } = call.args[1];
      if (member === `NumberStyles.${usual}`) return run(plain, call);
      if (typeof constant !== "number" || (constant & HEX) === 0) return run(other, call);
      return hex
        ? run(hex, call)
        : call.context.fail("TryParse of hexadecimal digits is not translated. Use Parse.");
    });
  const [plain, plainTry] = [read(parse, "$0"), tried(read(tryParse, "$0"))];
  const PROVIDER = "IFormatProvider? provider";
  return {
    [`static ${name} Parse(string? s, ${PROVIDER} = default)`]: forBigints(plain),
    [`static ${name} Parse(string? s, NumberStyles style, ${PROVIDER} = default)`]: styled(
      plain,
      read(parse, `${restyled} ?? @failToParse($0)`),
      parseHex,
    ),
    ...all(
      ["", `${PROVIDER}, `].map(
        (rest) => `static bool TryParse(string? s, ${rest}out ${name} result)`,
      ),
      forBigints(plainTry),
    ),
    [`static bool TryParse(string? s, NumberStyles style, ${PROVIDER}, out ${name} result)`]:
      styled(plainTry, tried(read(tryParse, restyled))),
  };
}
