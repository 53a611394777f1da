// Programs that try every conversion and operator of one type of number on its hardest values.

const limitsOf = (type: string) => `${type}.MinValue, ${type}.MaxValue`;

const VALUES: Record<string, string> = {
  sbyte: `0, 1, -1, 7, ${limitsOf("sbyte")}`,
  byte: "0, 1, 7, 128, 255",
  short: `0, 1, -1, 7, ${limitsOf("short")}`,
  ushort: "0, 1, 7, 32768, 65535",
  char: "'\\0', '\\u0001', '\\u0007', '\\u8000', '\\uffff'",
  int: `0, 1, -1, 7, ${limitsOf("int")}, 16777217`,
  uint: "0, 1, 7, 2147483648, uint.MaxValue",
  long: `0, 1, -1, 7, ${limitsOf("long")}, 9007199254740993, 4294967296`,
  ulong: "0, 1, 7, ulong.MaxValue, 9223372036854775808, 9007199254740993",
  float: "0, 1.5f, -0.1f, 7, float.NaN, float.PositiveInfinity, -3e9f, 1e19f, 70000.7f",
  double: "0, 2.5, -0.1, 7, double.NaN, double.NegativeInfinity, 3e9, -1e19, 1e30, 2147483647.5",
  decimal: `0, 2.5m, -0.1m, 7, ${limitsOf("decimal")}, 3000000000.5m, 300`,
  Small: "0, Small.One, (Small)7, (Small)128, (Small)255",
  Wide: "0, Wide.One, (Wide)7, (Wide)(-1099511627777), (Wide)4294967296",
};

const TYPES = Object.keys(VALUES);
const isEnum = (type: string) => /^[A-Z]/.test(type);
const isFraction = (type: string) => ["float", "double", "decimal"].includes(type);

const CONVERT_TO = "SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal".split(
  " ",
);

/** A `char` is shown as its code, since the host cannot send half of a surrogate pair. */
const shown = (code: string, type: string) => (type === "char" ? `(int)(${code})` : code);

function unary(type: string): string[] {
  // A cast to an enum of 64 bits is warned of, and a warning would excuse the whole program.
  const casts = TYPES.filter((to) => to !== "Wide").map((to) => shown(`(${to})a`, to));
  const steps = ["++a", "a--", "--a"].map((code) => shown(code, type));
  if (isEnum(type)) return [...casts, ...steps, "~a", "a + 1"];
  const signs = type === "ulong" ? [] : ["-a"];
  const calls = type === "char" ? [] : CONVERT_TO.map((name) => `Convert.To${name}(a)`);
  const signed = /^(?:u|byte|char)/.test(type) ? [] : ["Math.Abs(a)", "Math.Sign(a)"];
  const parsed =
    isFraction(type) || type === "char"
      ? []
      : [
          `${type}.TryParse(a.ToString(), out b) ? b : 0`,
          `${type}.Parse(a.ToString(Hex), System.Globalization.NumberStyles.HexNumber)`,
        ];
  const bits = isFraction(type) ? [] : ["~a", "a << 3", "a >> 33", "a >>> 1", "a / 2", "a % 2"];
  return [
    ...casts,
    ...steps,
    ...signs,
    ...calls,
    ...signed,
    ...parsed,
    ...bits,
    `(long?)(${type}?)a`,
  ];
}

function binary(type: string): string[] {
  const arithmetic = isEnum(type) ? [] : [..."+-*/%"];
  const symbols = [...arithmetic, ...(isFraction(type) ? [] : [..."&|^"])];
  return [
    ...[...symbols, "<", "==", ...(isEnum(type) ? ["-"] : [])].map((symbol) => `a ${symbol} b`),
    ...symbols.map((symbol) => shown(`a ${symbol}= b`, type)),
    ...arithmetic.map((symbol) => `(${type}?)a ${symbol} b`),
    // A decimal zero has a sign in .NET, which shows only as a double. It has none here.
    ...(type === "decimal" ? [] : arithmetic.map((symbol) => `(double)(a ${symbol} b)`)),
    ...(isEnum(type) || type === "char"
      ? []
      : ["Math.Min(a, b)", "a.Equals(b)", "Math.Sign(a.CompareTo(b))"]),
  ];
}

function programFor(type: string): string {
  const attempt = (code: string) =>
    `try { ${type} a = x, b = y; Console.WriteLine($"${code} of {${shown("x", type)}}, {${shown("y", type)}}: {(${code})}"); }
catch (ArithmeticException error) { Console.WriteLine($"${code} of {${shown("x", type)}}, {${shown("y", type)}}: {error.GetType().Name}"); }`;
  const attempts = (codes: string[]) =>
    codes
      .flatMap((code) => [code, `checked(${code})`])
      .map(attempt)
      .join("\n");
  return `const string Hex = "X";
${type}[] values = [${VALUES[type]}];
foreach (var x in values)
{
foreach (var y in values[..1])
{
${attempts(unary(type))}
}
foreach (var y in values)
{
${attempts(binary(type))}
}
}
enum Small : byte { One = 1 }
enum Wide : long { One = 1 }`;
}

export const NUMBER_PROGRAMS = TYPES.map((name) => ({ name, source: programFor(name) }));
