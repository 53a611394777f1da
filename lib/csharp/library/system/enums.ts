import { declarationOf, INT, is } from "../../bound/types.js";
import { DayOfWeek } from "../../runtime/time/day-of-week.js";
import type { Code } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import type { Call, Emit, LibraryType, Members, Value } from "../contract.js";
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
    const object = context.classOf(T);
    if (!object)
      return context.fail(
        "This member of Enum needs an enum that the source declares. Paste its declaration.",
      );
    return write(call, object, isGeneric ? args : args.slice(1));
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
    tried(() => helper("tryParseEnum", object, ...args.slice(0, -1))),
    call,
  );

export const enumTypes: readonly LibraryType[] = [
  {
    name: "Enum",
    members: {
      ...bothForms("T[]", "GetValues", "", (_, object) => helper("enumValues", object)),
      ...bothForms("string[]", "GetNames", "", (_, object) => helper("enumNames", object)),
      ...bothForms("T", "Parse", "string value, bool ignoreCase = default", (_, object, args) =>
        helper("parseEnum", object, ...args),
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
        (_, object, [value]) =>
          is(value.type, "string")
            ? js`${helper("enumNames", object)}.includes(${value})`
            : js`${value} in ${object}`,
        false,
      ),
    },
  },
  {
    name: "Enum<T>",
    members: {
      "bool HasFlag(T flag)": ({ types, fill }) =>
        // JavaScript's `&` works on 32 bits, with a sign.
        fill(
          is(declarationOf(types.T)?.underlying ?? INT, "uint", "long", "ulong")
            ? "(BigInt($this) & BigInt($0)) === BigInt($0)"
            : "($this & $0) === $0",
        ),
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
