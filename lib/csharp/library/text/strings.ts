import { is } from "../../bound/types.js";
import { type Code, literal, method, object, property, TRUE } from "../../tree/build.js";
import type { Property } from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members, Value } from "../contract.js";
import {
  all,
  constant,
  constants,
  each,
  helper,
  indexed,
  interfacesOf,
  mayBeNull,
  NOTHING,
  refused,
  sameNames,
  warned,
} from "../entries.js";
import { embedded, writtenText } from "../values/text.js";
import { composite, joinArguments, joinSequence } from "./joining.js";
import { searching } from "./searching.js";

const REMOVE_EMPTY = 1;
const TRIM = 2;

function isKnownText(value: Value): boolean {
  return typeof value.constant === "string" && value.constant !== "";
}

function split({ receiver, args: [separators, ...rest] }: Call): Code {
  const flags = rest.find(({ type }) => is(type, "StringSplitOptions"));
  const count = rest.find((argument) => argument !== flags);
  const listed = separators?.elements ?? (separators ? [separators] : []);
  const only = listed.length === 1 ? listed[0] : undefined;
  const options = [...(count ? [property("count", count)] : []), ...splitFlags(flags)];
  if (only && options.length === 0 && (isKnownText(only) || is(only.type, "char"))) {
    return js`${receiver}.split(${only})`;
  }
  const by = only ?? (listed.length > 0 ? separators : undefined);
  return helper("split", receiver, by, options.length > 0 ? object(options) : undefined);
}

function splitFlags(flags: Value | undefined): Property[] {
  if (!flags) return [];
  return Object.entries({ removeEmpty: REMOVE_EMPTY, trim: TRIM }).flatMap(([name, bit]) => {
    if (typeof flags.constant !== "number") return [property(name, js`(${flags} & ${bit}) !== 0`)];
    return flags.constant & bit ? [property(name, TRUE)] : [];
  });
}

/** JavaScript's `replaceAll` reads "$" in the replacement, and takes an empty text to replace. */
function replace({ args: [old, replacement], fill }: Call): Code {
  const isPlain =
    (isKnownText(old) || is(old.type, "char")) &&
    (is(replacement.type, "char") ||
      (typeof replacement.constant === "string" && !replacement.constant.includes("$")));
  return fill(isPlain ? "$this.replaceAll($0, $1)" : "@replace($this, $0, $1)");
}

/** JavaScript's white space differs from .NET's in two characters, so the helper is always used. */
function trim(name: string): Emit {
  return ({ receiver, args: [chars] }) => {
    const listed = chars?.elements;
    if (!chars || listed?.length === 0) return helper(name, receiver);
    const known = listed?.every(isKnownText) ? listed.map((char) => char.constant).join("") : "";
    return helper(name, receiver, known ? literal(known) : chars);
  };
}

/** An entry whose argument at `position` must not be negative. */
function counted(position: number, name: string, template: string): Emit {
  return ({ args, fill }) => {
    const { constant } = args[position];
    if (typeof constant === "number" && constant >= 0) return fill(template);
    const listed = template.replace("$args", () => args.map((_, index) => `$${index}`).join(", "));
    return fill(listed.replace(`$${position}`, (hole) => `@checkCount(${hole}, "${name}")`));
  };
}

const creating: Members = {
  "static string Empty": constant(""),
  "new(char c, int count)": counted(1, "count", "$0.repeat($1)"),
  "new(char[] value)": '$0.join("")',
  "new(char[] value, int startIndex, int length)": '$0.slice($1, $1 + $2).join("")',
  ...each(["string?", "char"], (separator) => ({
    [`static string Join(${separator} separator, string? value)`]: ({ context, args }) =>
      embedded(context, args[1]),
    [`static string Join<T>(${separator} separator, IEnumerable<T> values)`]: ({ context, args }) =>
      joinSequence(context, embedded(context, args[0]), args[1]),
    [`static string Join(${separator} separator, params object?[] values)`]: ({ context, args }) =>
      joinArguments(context, args[0], args[1]),
    [`static string Join(${separator} separator, string[] value, int startIndex, int count)`]:
      "@getRange($1, $2, $3).join($0)",
  })),
  "static string Concat(string? value)": ({ context, args }) => embedded(context, args[0]),
  "static string Concat<T>(IEnumerable<T> values)": ({ context, args }) =>
    joinSequence(context, literal(""), args[0]),
  "static string Concat(params object?[] values)": ({ context, args }) =>
    joinArguments(context, undefined, args[0]),
  "static string Format(string format, params object?[] args)": ({ context, args }) =>
    composite(context, args[0], args[1]),
  "static string Format(IFormatProvider? provider, string format, params object?[] args)": ({
    context,
    args,
  }) => composite(context, args[1], args[2]),
};

const changing: Members = {
  "string Substring(int startIndex)": "@substring($this, $0)",
  "string Substring(int startIndex, int length)": "@substring($this, $0, $1)",
  "string Remove(int startIndex, int count = default)": "@removeText($this, $args)",
  "string Insert(int startIndex, string value)": "@insertText($this, $0, $1)",
  ...all(
    [
      "string Replace(string oldValue, string? newValue)",
      "string Replace(char oldChar, char newChar)",
    ],
    replace,
  ),
  "string Replace(string oldValue, string? newValue, StringComparison comparisonType)":
    "@replace($this, $args)",
  "string ReplaceLineEndings()": '$this.replace(/\\r\\n|[\\r\\f\\x85\\u2028\\u2029]/g, "\\n")',
  "string ReplaceLineEndings(string replacementText)":
    "$this.split(/\\r\\n|[\\n\\r\\f\\x85\\u2028\\u2029]/).join($0)",
  ...all(
    ["string ToUpper(CultureInfo culture = default)", "string ToUpperInvariant()"],
    "@toUpper($this)",
  ),
  ...all(
    ["string ToLower(CultureInfo culture = default)", "string ToLowerInvariant()"],
    "@toLower($this)",
  ),
  "string Trim(params char[] trimChars)": trim("trim"),
  "string TrimStart(params char[] trimChars)": trim("trimStart"),
  "string TrimEnd(params char[] trimChars)": trim("trimEnd"),
  "string PadLeft(int totalWidth, char paddingChar = default)": counted(
    0,
    "totalWidth",
    "$this.padStart($args)",
  ),
  "string PadRight(int totalWidth, char paddingChar = default)": counted(
    0,
    "totalWidth",
    "$this.padEnd($args)",
  ),
  "string Normalize(NormalizationForm normalizationForm = default)": "$this.normalize($args)",
  "char[] ToCharArray()": '$this.split("")',
  "char[] ToCharArray(int startIndex, int length)": '@substring($this, $0, $1).split("")',
  "string[] Split(params char[]? separator)": split,
  ...each(["char", "string?", "char[]?", "string[]?"], (type) =>
    all(
      [
        `string[] Split(${type} separator, StringSplitOptions options = default)`,
        `string[] Split(${type} separator, int count, StringSplitOptions options = default)`,
      ],
      split,
    ),
  ),
};

function appended(name: string, text: (call: Call) => Code): Emit {
  return (call) => js`${call.receiver}.${name}(${text(call)})`;
}

const stringBuilder: LibraryType = {
  name: "StringBuilder",
  typescript: "@StringBuilder",
  test: "$this instanceof @StringBuilder",
  members: {
    ...all(["new()", "new(int capacity)"], "new @StringBuilder()"),
    "new(string? value, int capacity = default)": "new @StringBuilder($0)",
    "int Length": "$this.length",
    "set int Length": "$this.length = $0",
    "char this[int index]": indexed("@at($this.text, $0)", "$this.text[$0]"),
    "set char this[int index]": "$this.set($0, $1)",
    "StringBuilder Append(object? value)": appended("append", ({ context, args }) =>
      writtenText(context, args[0]),
    ),
    "StringBuilder Append(char value, int repeatCount)": "$this.append($0.repeat($1))",
    "StringBuilder Append(string value, int startIndex, int count)":
      "$this.append(@substring($0, $1, $2))",
    "StringBuilder Append(IFormatProvider provider, string value)": "$this.append($1)",
    "StringBuilder AppendLine(IFormatProvider provider, string value)": "$this.appendLine($1)",
    "StringBuilder AppendFormat(string format, params object?[] args)": appended(
      "append",
      ({ context, args }) => composite(context, args[0], args[1]),
    ),
    "StringBuilder AppendFormat(IFormatProvider? provider, string format, params object?[] args)":
      appended("append", ({ context, args }) => composite(context, args[1], args[2])),
    ...each(["string", "char"], (separator) => ({
      [`StringBuilder AppendJoin<T>(${separator} separator, IEnumerable<T> values)`]: appended(
        "append",
        ({ context, args }) => joinSequence(context, args[0], args[1]),
      ),
      [`StringBuilder AppendJoin(${separator} separator, params object?[] values)`]: appended(
        "append",
        ({ context, args }) => joinArguments(context, args[0], args[1]),
      ),
    })),
    "StringBuilder Insert(int index, object? value)": (call) =>
      method(call.receiver, "insert", call.args[0], writtenText(call.context, call.args[1])),
    "StringBuilder Insert(int index, string value, int count)": "$this.insert($0, $1.repeat($2))",
    "void CopyTo(int sourceIndex, Span<char> destination, int count)":
      '$1.write(@substring($this.text, $0, $2).split(""))',
    "string ToString(int startIndex, int length)": "@substring($this.text, $0, $1)",
    ...sameNames([
      "StringBuilder AppendLine(string? value = default)",
      "StringBuilder Remove(int startIndex, int length)",
      "StringBuilder Replace(string oldValue, string? newValue)",
      "StringBuilder Replace(char oldChar, char newChar)",
      "StringBuilder Clear()",
      "string ToString()",
    ]),
  },
};

const otherCulture = warned(
  "The output formats, parses and compares under the invariant culture, whatever culture is given. Use Intl where the culture matters.",
  "$0",
);

const cultureTypes: readonly LibraryType[] = [
  { name: "IFormatProvider", typescript: "string", members: {} },
  {
    name: "CultureInfo",
    bases: ["IFormatProvider"],
    typescript: "string",
    members: {
      ...all(
        ["static CultureInfo InvariantCulture", "static CultureInfo CurrentCulture"],
        '"invariant"',
      ),
      ...all(
        [
          "new(string name)",
          "static CultureInfo GetCultureInfo(string name)",
          "static CultureInfo CreateSpecificCulture(string name)",
        ],
        otherCulture,
      ),
      ...all(
        [
          "static set CultureInfo CurrentCulture",
          "static set CultureInfo DefaultThreadCurrentCulture",
        ],
        NOTHING,
      ),
      "TextInfo TextInfo": "$this",
      "DateTimeFormatInfo DateTimeFormat": "$this",
      "object NumberFormat": refused(
        "A culture's NumberFormat is not translated. Use Intl.NumberFormat.",
      ),
    },
  },
  {
    name: "DateTimeFormatInfo",
    typescript: "string",
    members: {
      "string GetMonthName(int month)": '@formatDate(new Date(Date.UTC(2000, $0 - 1)), "MMMM")',
      "string GetAbbreviatedMonthName(int month)":
        '@formatDate(new Date(Date.UTC(2000, $0 - 1)), "MMM")',
    },
  },
  {
    name: "TextInfo",
    typescript: "string",
    members: { "string ToTitleCase(string str)": "@toTitleCase($0)" },
  },
];

export const stringTypes: readonly LibraryType[] = [
  {
    name: "string",
    bases: ["IEnumerable<char>", ...interfacesOf("string")],
    typescript: "string",
    test: 'typeof $this === "string"',
    members: {
      "int Length": "$this.length",
      "char this[int index]": indexed("@at($this, $0)", "$this[$0]"),
      "static bool IsNullOrEmpty(string? value)": ({ args, fill }) =>
        // TypeScript refuses `!` before a literal.
        fill(
          ["literal", "template"].includes(args[0].code.kind) && !mayBeNull(args[0])
            ? "$0.length === 0"
            : "!$0",
        ),
      "static bool IsNullOrWhiteSpace(string? value)": "@isNullOrWhiteSpace($0)",
      "string ToString(IFormatProvider provider = default)": "$this",
      ...creating,
      ...changing,
      ...searching,
    },
  },
  {
    name: "StringSplitOptions",
    typescript: "number",
    default: "0",
    isEnum: true,
    members: constants("StringSplitOptions", {
      None: 0,
      RemoveEmptyEntries: REMOVE_EMPTY,
      TrimEntries: TRIM,
    }),
  },
  {
    name: "NormalizationForm",
    typescript: "string",
    members: each(["C", "D", "KC", "KD"], (form) => ({
      [`static NormalizationForm Form${form}`]: `"NF${form}"`,
    })),
  },
  stringBuilder,
  ...cultureTypes,
];
