import { is } from "../../bound/types.js";
import { NotSupportedError } from "../../runtime/errors.js";
import { convertPattern, RegexOptions } from "../../runtime/regex/pattern.js";
import { Regex } from "../../runtime/regex/regex.js";
import { type Code, construct, method } from "../../tree/build.js";
import { imported } from "../../tree/imports.js";
import { js } from "../../tree/template.js";
import type { Call, Context, Emit, LibraryType, Value } from "../contract.js";
import { constant, each, mayBeNull, refused, run, sameNames } from "../entries.js";
import { doubtsOf, SURROGATES } from "./regex-doubts.js";

function create(context: Context, pattern: Value, options?: Value): Code {
  const flags = options ? options.constant : 0;
  if (typeof pattern.constant === "string" && typeof flags === "number") {
    try {
      new Regex(pattern.constant, flags);
      for (const doubt of doubtsOf(pattern.constant, flags)) context.warn(doubt);
    } catch (error) {
      if (error instanceof NotSupportedError)
        return context.fail(`${error.message} Rewrite the pattern without it.`);
      context.warn(
        "JavaScript cannot read this pattern, so the output throws here. If .NET can, rewrite it.",
      );
    }
  }
  return construct(imported("Regex"), [pattern, options]);
}

/** A static method, which takes the pattern after the input, and perhaps options at the end. */
function withPattern(name: string): Emit {
  return ({ context, args: [input, pattern, ...rest] }) => {
    const options = rest.find(({ type }) => is(type, "RegexOptions"));
    if (/[\ud800-\udfff]/.test(String(input.constant))) context.warn(SURROGATES);
    const replacement = name === "replace" ? rest[0] : undefined;
    return method(create(context, pattern, options), name, input, replacement);
  };
}

/** Whether the pattern means the same as a JavaScript literal, and can be written as one. */
function isPortable(pattern: unknown): pattern is string {
  return (
    typeof pattern === "string" &&
    /^[\w^[(][\w ^|+*?,()[\]@:-]*$/.test(pattern) &&
    !/\(\?|\[\^?\]|[+*?]\+/.test(pattern) &&
    convertPattern(pattern, 0).source === pattern
  );
}

function isMatch(call: Call): Code {
  const [input, pattern, options] = call.args;
  if (options || mayBeNull(input) || !isPortable(pattern.constant))
    return run(withPattern("isMatch"), call);
  return method({ kind: "regex", pattern: pattern.constant, flags: "" }, "test", input);
}

function count(call: Call): Code {
  return js`${run(withPattern("matches"), call)}.length`;
}

const REST = "RegexOptions options = default, TimeSpan matchTimeout = default";
const CAPTURES = refused(
  "A group's Captures are not translated: JavaScript keeps only the last. Match the repeated part on its own.",
);

export const regexTypes: readonly LibraryType[] = [
  {
    name: "Regex",
    typescript: "@Regex",
    members: {
      [`new(string pattern, ${REST})`]: ({ context, args }) => create(context, args[0], args[1]),
      "RegexOptions Options": "$this.options",
      [`static bool IsMatch(string input, string pattern, ${REST})`]: isMatch,
      [`static Match Match(string input, string pattern, ${REST})`]: withPattern("match"),
      [`static MatchCollection Matches(string input, string pattern, ${REST})`]:
        withPattern("matches"),
      [`static string[] Split(string input, string pattern, ${REST})`]: withPattern("split"),
      [`static int Count(string input, string pattern, ${REST})`]: count,
      ...each(["string", "Func<Match, string>"], (type) => ({
        [`static string Replace(string input, string pattern, ${type} replacement, ${REST})`]:
          withPattern("replace"),
        [`string Replace(string input, ${type} replacement, int count = default)`]:
          "$this.replace($args)",
      })),
      "static string Escape(string str)": "@Regex.escape($0)",
      "int Count(string input)": "$this.matches($0).length",
      ...sameNames([
        "bool IsMatch(string input)",
        "Match Match(string input, int startat = default)",
        "MatchCollection Matches(string input)",
        "string[] Split(string input)",
      ]),
    },
  },
  {
    name: "RegexOptions",
    typescript: "number",
    default: "0",
    isEnum: true,
    members: each(Object.entries(RegexOptions), ([name, value]) => ({
      [`static RegexOptions ${name}`]: constant(value, `@RegexOptions.${name}`),
    })),
  },
  {
    name: "Group",
    typescript: "@Group",
    test: "$this instanceof @Group",
    members: {
      ...sameNames(["string Value", "bool Success", "int Index", "string Name"]),
      "int Length": "$this.value.length",
      "object Captures": CAPTURES,
    },
  },
  {
    name: "Match",
    bases: ["Group"],
    typescript: "@Match",
    test: "$this instanceof @Match",
    members: sameNames(["GroupCollection Groups", "Match NextMatch()"]),
  },
  { name: "MatchCollection", bases: ["IReadOnlyList<Match>"], typescript: "@Match[]", members: {} },
  {
    name: "GroupCollection",
    bases: ["IEnumerable<Group>"],
    typescript: "readonly @Group[]",
    members: {
      "int Count": "$this.length",
      "Group this[int groupnum]": "@groupOf($this, $0)",
      "Group this[string groupname]": "@groupOf($this, $0)",
      "IEnumerable<Group> Values": "$this",
    },
  },
];
