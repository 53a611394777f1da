import { CHAR, is } from "../../bound/types.js";
import { type Code, literal, method } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members, Value } from "../contract.js";
import { each, helper, mayBeNull } from "../entries.js";

/** The current culture is taken to be the invariant one, as it is for printing. */
const COMPARERS = Object.entries({
  Ordinal: "ordinal",
  OrdinalIgnoreCase: "ordinalIgnoreCase",
  InvariantCulture: "invariantCulture",
  InvariantCultureIgnoreCase: "invariantCultureIgnoreCase",
  CurrentCulture: "invariantCulture",
  CurrentCultureIgnoreCase: "invariantCultureIgnoreCase",
});

/** Characters that a culture passes over, or reads as one with their neighbour. */
const JOINING = /[\p{M}\p{Cf}]|[^\P{Cc}\t-\r]/u;

function comparers(type: string): Members {
  return each(COMPARERS, ([name, held]) => ({
    [`static ${type} ${name}`]: `@StringComparer.${held}`,
  }));
}

/** The text as a search under `comparison` sees it. */
function folded(text: Value, comparison: Value | undefined): Code {
  if (!comparison) return text;
  if (!comparison.member) return helper("searchable", text, comparison);
  if (!comparison.member.endsWith("IgnoreCase")) return text;
  const { constant } = text;
  const isAscii = typeof constant === "string" && /^[ -~]*$/.test(constant);
  return isAscii ? literal(constant.toUpperCase()) : helper("toUpper", text);
}

/** A search. `usesCulture` says whether .NET's does so when it is given no comparison. */
function search(name: string, usesCulture: boolean): Emit {
  return ({ context, receiver, args: [value, ...rest] }) => {
    const comparison = rest.find(({ type }) => is(type, "StringComparison"));
    const start = rest.find((argument) => argument !== comparison);
    const isCultural = comparison ? !comparison.member?.includes("Ordinal") : usesCulture;
    if (
      isCultural &&
      [receiver, value].some(({ constant = "" }) => JOINING.test(String(constant)))
    ) {
      context.warn(
        "The output searches by code unit, and .NET by culture, which treats accents and invisible characters differently. Pass StringComparison.Ordinal.",
      );
    }
    return method(folded(receiver, comparison), name, folded(value, comparison), start);
  };
}

function findAny(find: (chars: Code, test: Code) => Code): Emit {
  return ({ context, receiver, args }) =>
    context.once(args[0], (wanted) =>
      find(
        js`${receiver}.split("")`,
        context.lambda({ char: CHAR }, (char) => method(wanted, "includes", char)),
      ),
    );
}

function equalsUnder({ receiver, args: [other, comparison] }: Call): Code {
  return comparison.member === "StringComparison.Ordinal"
    ? js`${receiver} === ${other}`
    : method(comparison, "equals", receiver, other);
}

/** An ordinal comparison gives the difference of two units, which the core's comparers do not. */
function compareUnder({ args: [left, right] }: Call, comparison: Value): Code {
  const isText = [left, right].every((side) => !mayBeNull(side));
  if (
    comparison.member?.endsWith(".Ordinal") ||
    (isText && comparison.member?.includes(".Ordinal"))
  ) {
    return helper("compareOrdinal", folded(left, comparison), folded(right, comparison));
  }
  return method(comparison, "compare", left, right);
}

/** The members of `string` that search or compare. */
export const searching: Members = {
  ...each(
    [
      ["bool", "Contains", "includes"],
      ["bool", "StartsWith", "startsWith"],
      ["bool", "EndsWith", "endsWith"],
      ["int", "IndexOf", "indexOf"],
      ["int", "LastIndexOf", "lastIndexOf"],
    ],
    ([returns, name, held]) => ({
      [`${returns} ${name}(string value, StringComparison comparisonType = default)`]: search(
        held,
        name !== "Contains",
      ),
      [`${returns} ${name}(char value, StringComparison comparisonType = default)`]: search(
        held,
        false,
      ),
    }),
  ),
  "int IndexOf(string value, int startIndex, StringComparison comparisonType = default)": search(
    "indexOf",
    true,
  ),
  "int IndexOf(char value, int startIndex)": search("indexOf", false),
  ...each(["string", "char"], (type) => ({
    [`int IndexOf(${type} value, int startIndex, int count)`]:
      "$this.slice(0, $1 + $2).indexOf($0, $1)",
    [`int LastIndexOf(${type} value, int startIndex)`]: "$this.slice(0, $1 + 1).lastIndexOf($0)",
  })),
  "int IndexOfAny(char[] anyOf)": findAny((chars, test) => method(chars, "findIndex", test)),
  "int LastIndexOfAny(char[] anyOf)": findAny((chars, test) =>
    helper("findLastIndex", chars, test),
  ),
  "bool Equals(string? value)": "$this === $0",
  "bool Equals(string? value, StringComparison comparisonType)": equalsUnder,
  "static bool Equals(string? a, string? b)": "@StringComparer.ordinal.equals($0, $1)",
  "static bool Equals(string? a, string? b, StringComparison comparisonType)": "$2.equals($0, $1)",
  "int CompareTo(string? strB)": "@StringComparer.invariantCulture.compare($this, $0)",
  "static int Compare(string? strA, string? strB)":
    "@StringComparer.invariantCulture.compare($0, $1)",
  "static int Compare(string? strA, string? strB, bool ignoreCase, CultureInfo culture = default)":
    ({ args, fill }) =>
      fill(
        args[2].constant === true
          ? "@StringComparer.invariantCultureIgnoreCase.compare($0, $1)"
          : "($2 ? @StringComparer.invariantCultureIgnoreCase : @StringComparer.invariantCulture).compare($0, $1)",
      ),
  "static int Compare(string? strA, string? strB, StringComparison comparisonType)": (call) =>
    compareUnder(call, call.args[2]),
  "static int CompareOrdinal(string? strA, string? strB)": "@compareOrdinal($0, $1)",
};

export const comparisonTypes: readonly LibraryType[] = [
  {
    name: "StringComparison",
    typescript: "@StringComparer",
    default: "@StringComparer.invariantCulture",
    members: comparers("StringComparison"),
  },
  {
    name: "StringComparer",
    bases: ["IComparer<string>", "IEqualityComparer<string>"],
    typescript: "@StringComparer",
    members: {
      ...comparers("StringComparer"),
      "static StringComparer FromComparison(StringComparison comparisonType)": "$0",
      "int Compare(string? x, string? y)": (call) => compareUnder(call, call.receiver),
      "bool Equals(string? x, string? y)": "$this.equals($0, $1)",
      "int GetHashCode(string obj)": "@hashOf(@searchable($0, $this))",
    },
  },
];
