import { atom, type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import { DayOfWeek } from "../../runtime/time/day-of-week.js";
import type { Call, Emit, LibraryType, Members, Value } from "../../types/tables.js";
import { declarationOf, is } from "../../types/type.js";
import { constant, each, helper, run, tried } from "../entries.js";
import { formatting } from "../values/text.js";

/** A static member of `Enum`, which is given the enum's object and then the other arguments. */
type Write = (call: Call, object: Code, args: readonly Value[]) => Code;

function withEnum(write: Write, isGeneric: boolean): Emit {
  return (call) => {
    const {
      context,
      args,
      types: { T },
    } = call;
    const name = is(T, "DayOfWeek")
      ? context.use("DayOfWeek")
      : T.kind === "unknown"
        ? T.name
        : declarationOf(T)?.outputName;
    if (!name)
      return context.fail(
        "This member of Enum needs an enum that the source declares. Paste its declaration.",
      );
    return write(call, atom(name), isGeneric ? args : args.slice(1));
  };
}

/** Both forms of a member: `GetValues<T>()`, and `GetValues(typeof(T))`. */
function bothForms(result: string, name: string, parameters: string, write: Write): Members {
  return {
    [`static ${result} ${name}<T>(${parameters})`]: withEnum(write, true),
    [`static ${result} ${name}<T>(Type<T> enumType${parameters && ", "}${parameters})`]: withEnum(
      write,
      false,
    ),
  };
}

const tryParse: Write = (call, object, args) =>
  run(
    tried(() => helper(call.context, "tryParseEnum", object, ...args.slice(0, -1))),
    call,
  );

export const enumTypes: readonly LibraryType[] = [
  {
    name: "Enum",
    members: {
      ...bothForms("T[]", "GetValues", "", ({ context }, object) =>
        helper(context, "enumValues", object),
      ),
      ...bothForms("string[]", "GetNames", "", ({ context }, object) =>
        helper(context, "enumNames", object),
      ),
      ...bothForms(
        "T",
        "Parse",
        "string value, bool ignoreCase = default",
        ({ context }, object, args) => helper(context, "parseEnum", object, ...args),
      ),
      ...bothForms("bool", "TryParse", "string? value, out T result", tryParse),
      ...bothForms("bool", "TryParse", "string? value, bool ignoreCase, out T result", tryParse),
      "static string? GetName<T>(T value)": withEnum(
        (_, object, [value]) => js`${object}[${value}]`,
        true,
      ),
      "static string? GetName<T>(Type<T> enumType, object value)": withEnum(
        (_, object, [value]) => js`${object}[${value}]`,
        false,
      ),
      "static bool IsDefined<T>(T value)": withEnum(
        (_, object, [value]) => js`${value} in ${object}`,
        true,
      ),
      "static bool IsDefined<T>(Type<T> enumType, object value)": withEnum(
        ({ context }, object, [value]) =>
          is(value.type, "string")
            ? js`${helper(context, "enumNames", object)}.includes(${value})`
            : js`${value} in ${object}`,
        false,
      ),
    },
  },
  {
    name: "Enum<T>",
    members: {
      "bool HasFlag(T flag)": "($this & $0) === $0",
      "int CompareTo(T target)": "Math.sign($this - $0)",
      ...formatting,
    },
  },
  {
    name: "DayOfWeek",
    typescript: "@DayOfWeek",
    default: "@DayOfWeek.Sunday",
    isEnum: true,
    members: each([0, 1, 2, 3, 4, 5, 6], (day) => ({
      [`static DayOfWeek ${DayOfWeek[day]}`]: constant(day, `@DayOfWeek.${DayOfWeek[day]}`),
    })),
  },
];
