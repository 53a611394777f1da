import type { LibraryType } from "../contract.js";
import { all, constant, each, interfacesOf, tried, warned } from "../entries.js";
import { equalsArgument } from "../values/comparison.js";

/** Each test of a character, with `#` in its place. */
const TESTS = Object.entries({
  IsDigit: "@isDigit(#)",
  IsLetter: "@isLetter(#)",
  IsLetterOrDigit: "@isLetterOrDigit(#)",
  IsUpper: "@isUpper(#)",
  IsLower: "@isLower(#)",
  IsWhiteSpace: "@isWhiteSpace(#)",
  IsNumber: "/\\p{N}/u.test(#)",
  IsPunctuation: "/\\p{P}/u.test(#)",
  IsSymbol: "/\\p{S}/u.test(#)",
  IsSeparator: "/\\p{Z}/u.test(#)",
  IsControl: "/\\p{Cc}/u.test(#)",
  IsSurrogate: "/[\\ud800-\\udfff]/.test(#)",
  IsHighSurrogate: "/[\\ud800-\\udbff]/.test(#)",
  IsLowSurrogate: "/[\\udc00-\\udfff]/.test(#)",
  IsAscii: "#.charCodeAt(0) < 128",
  IsAsciiDigit: "/[0-9]/.test(#)",
  IsAsciiHexDigit: "/[0-9a-f]/i.test(#)",
  IsAsciiLetter: "/[a-z]/i.test(#)",
  IsAsciiLetterLower: "/[a-z]/.test(#)",
  IsAsciiLetterUpper: "/[A-Z]/.test(#)",
  IsAsciiLetterOrDigit: "/[a-z0-9]/i.test(#)",
});

export const charType: LibraryType = {
  name: "char",
  bases: interfacesOf("char"),
  typescript: "string",
  default: '"\\0"',
  test: 'typeof $this === "string" && $this.length === 1',
  members: {
    ...each(TESTS, ([name, test]) => ({
      [`static bool ${name}(char c)`]: test.replace("#", () => "$0"),
      [`static bool ${name}(string s, int index)`]: test.replace("#", () => "$0[$1]"),
    })),
    "static bool IsBetween(char c, char minInclusive, char maxInclusive)": "$0 >= $1 && $0 <= $2",
    ...all(
      [
        "static char ToUpper(char c, CultureInfo culture = default)",
        "static char ToUpperInvariant(char c)",
      ],
      "@toUpper($0)",
    ),
    ...all(
      [
        "static char ToLower(char c, CultureInfo culture = default)",
        "static char ToLowerInvariant(char c)",
      ],
      "@toLower($0)",
    ),
    "static double GetNumericValue(char c)": warned(
      "The output knows the values of the digits 0 to 9 only, and gives -1 for other numerals.",
      '"0123456789".indexOf($0)',
    ),
    "static char Parse(string s)": "@parseChar($0)",
    "static bool TryParse(string? s, out char result)": tried("$0?.length === 1 ? $0 : undefined"),
    "static string ToString(char c)": "$0",
    "static string ConvertFromUtf32(int utf32)": "String.fromCodePoint($0)",
    "static int ConvertToUtf32(string s, int index)": "$0.codePointAt($1)!",
    "static char MinValue": constant("\0"),
    "static char MaxValue": constant("\uffff", '"\\uffff"'),
    "int CompareTo(char value)": "@compareOrdinal($this, $0)",
    "bool Equals(char obj)": equalsArgument,
    "string ToString(IFormatProvider provider = default)": "$this",
  },
};
