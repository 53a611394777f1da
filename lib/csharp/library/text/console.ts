import type { Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type { Call, Emit, LibraryType, Members } from "../../types/tables.js";
import { all, byUse, constant, each, heldAsNames, helper, NOTHING, refused } from "../entries.js";
import { writtenText } from "../values/text.js";
import { composite } from "./joining.js";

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
        [`${prefix}void ${member}(object? value)`]: (call) =>
          write(call, name, writtenText(call.context, call.args[0])),
        [`${prefix}void ${member}(string format, params object?[] args)`]: (call) =>
          write(call, name, composite(call.context, call.args[0], call.args[1])),
      }),
    ),
  };
}

function writeTo(call: Call, name: string, text: Code | undefined, isError: boolean): Code {
  return isError ? js`console.error(${text ?? ""})` : helper(call.context, name, text);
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
      ...writers("static ", (call, name, text) => writeTo(call, name, text, false)),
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
      ...writers("", (call, name, text) => writeTo(call, name, text, false)),
      "void Flush()": NOTHING,
    },
  },
  {
    name: "StandardError",
    members: writers("", (call, name, text) => writeTo(call, name, text, true)),
  },
  heldAsNames("ConsoleColor", ["Black", "White", ...HUES, ...HUES.map((hue) => `Dark${hue}`)]),
  heldAsNames("Encoding", ["UTF8", "Unicode"]),
  { name: "Environment", members: { "static string NewLine": constant("\n") } },
];
