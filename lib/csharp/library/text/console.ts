import { is, isInteger, nonNull } from "../../bound/types.js";
import { bare, type Code, method } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members, Value } from "../contract.js";
import {
  all,
  byUse,
  constant,
  each,
  forBigints,
  heldAsNames,
  helper,
  NOTHING,
  refused,
} from "../entries.js";
import { writtenText } from "../values/text.js";
import { composite } from "./joining.js";

/** A type with an implicit conversion to one of these is written as that, not as an object. */
const WRITTEN_TYPES = "string? object? bool char int uint long ulong float double decimal".split(
  " ",
);
const HUES = ["Blue", "Cyan", "Gray", "Green", "Magenta", "Red", "Yellow"];

/** The overloads of `Write` and `WriteLine`, given how each writes its text. */
function writers(prefix: string, write: (call: Call, name: string, text?: Code) => Code): Members {
  return {
    [`${prefix}void WriteLine()`]: (call) => write(call, "writeLine"),
    ...each(
      [
        ["Write", "write"],
        ["WriteLine", "writeLine"],
      ],
      ([member, name]) => ({
        ...all(
          WRITTEN_TYPES.map((type) => `${prefix}void ${member}(${type} value)`),
          forBigints((call) => write(call, name, writtenText(call.context, call.args[0]))),
        ),
        [`${prefix}void ${member}(string format, params object?[] args)`]: (call) =>
          write(call, name, composite(call.context, call.args[0], call.args[1])),
      }),
    ),
  };
}

/** In a browser, `console.log` would overtake the part of a line that `write` holds back. */
function toOutput({ args, context }: Call, name: string, text: Code | undefined): Code {
  return name === "write" || context.writesPartLines
    ? helper(name, text)
    : method(js`console`, "log", text && shown(text, args));
}

function toError({ args }: Call, _name: string, text: Code | undefined): Code {
  return method(js`console`, "error", text && shown(text, args));
}

/** The console shows a bigint with an "n", and an integer that was computed may be -0. */
function shown(text: Code, [{ type }]: readonly Value[]): Code {
  const node = bare(text);
  const last = node.kind === "call" ? node.callee : node;
  const isCount =
    (node.kind === "literal" && typeof node.value !== "bigint") ||
    (last.kind === "access" && ["length", "size", "count"].includes(last.key) && is(type, "int"));
  const isWhole = is(nonNull(type), "BigInteger") || isInteger(nonNull(type));
  return isWhole && !isCount ? js`String(${text})` : text;
}

/** A pause for a key at the end of a sample has no use in a script. */
function input(name: string): Emit {
  return byUse(
    NOTHING,
    refused(`Console.${name} is not translated. Pass the input as an argument.`),
  );
}

export const consoleTypes: readonly LibraryType[] = [
  {
    name: "Console",
    members: {
      ...writers("static ", toOutput),
      "static StandardOutput Out": "console",
      "static StandardError Error": "console",
      "static string? ReadLine()": input("ReadLine"),
      "static int Read()": input("Read"),
      "static object ReadKey(bool intercept = default)": input("ReadKey"),
      ...all(
        [
          "static void Clear()",
          "static void ResetColor()",
          "static set ConsoleColor ForegroundColor",
          "static set ConsoleColor BackgroundColor",
          "static set Encoding OutputEncoding",
          "static set string Title",
        ],
        NOTHING,
      ),
      "static ConsoleColor ForegroundColor": '"Gray"',
      "static ConsoleColor BackgroundColor": '"Black"',
    },
  },
  {
    name: "StandardOutput",
    members: {
      ...writers("", toOutput),
      "void Flush()": NOTHING,
    },
  },
  {
    name: "StandardError",
    members: writers("", toError),
  },
  heldAsNames("ConsoleColor", ["Black", "White", ...HUES, ...HUES.map((hue) => `Dark${hue}`)]),
  {
    name: "TextWriter",
    typescript: "@StringBuilder",
    members: {
      ...writers("", ({ receiver }, name, text) =>
        method(receiver, name === "write" ? "append" : "appendLine", text),
      ),
      ...all(["void Flush()", "void Close()", "void Dispose()"], NOTHING),
      "string ToString()": "$this.toString()",
    },
  },
  {
    name: "StringWriter",
    bases: ["TextWriter"],
    typescript: "@StringBuilder",
    members: {
      "new(IFormatProvider? provider = default)": "new @StringBuilder()",
      "new(StringBuilder sb, IFormatProvider? provider = default)": "$0",
      "StringBuilder GetStringBuilder()": "$this",
    },
  },
  { name: "Environment", members: { "static string NewLine": constant("\n") } },
];
