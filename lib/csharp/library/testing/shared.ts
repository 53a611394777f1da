import type { Type } from "../../bound/symbols.js";
import { describe, is, isNumber, nonNull, partsOf } from "../../bound/types.js";
import { literal, type Code } from "../../tree/build.js";
import type { Call, Context, Emit, LibraryType, Members } from "../contract.js";
import { all, each, isLong } from "../entries.js";
import { isEnum, isHeldAsArray } from "../values/comparison.js";

export const MESSAGE = "string? message = default";
export const PAIR = "object? expected, object? actual";

/** A type as an assertion is given it: its class, or what `typeof` says of its values. */
function tokenFor(context: Context, written: Type | undefined): Code {
  if (!written) return context.fail("An assertion can only be given a type as typeof(T).");
  const type = nonNull(written);
  if (is(type, "string")) return literal("string");
  if (is(type, "bool")) return literal("boolean");
  if (isNumber(type)) {
    context.warn("The output can tell that this is a number, but not of which type.");
    return literal(context.isExact && isLong(type) ? "bigint" : "number");
  }
  return (
    (isEnum(type) ? undefined : context.classOf(type)) ??
    context.fail(
      `An assertion about ${describe(type)} is not translated, since it has no class in the output. Assert what the value does.`,
    )
  );
}

function withToken(template: string, typeOf: (call: Call) => Type | undefined): Emit {
  if (!template.includes("$type")) return template;
  return (call) => call.fill(template, { type: tokenFor(call.context, typeOf(call)) });
}

/** A template in which `$type` stands for the method's own type argument. */
export function typed(template: string): Emit {
  return withToken(template, ({ types }) => Object.values(types).at(-1));
}

/** A template in which `$type` stands for the `typeof(T)` that is an argument. */
export function withTypeOf(position: number, template: string): Emit {
  return withToken(template, ({ args }) => partsOf(args[position].type).at(0));
}

/** One template where `Equals` compares references, and one where it may compare more. */
export function byEquals(ofReferences: string, ofValues: string): Emit {
  return ({ args, fill }) => fill(isHeldAsArray(nonNull(args[0].type)) ? ofReferences : ofValues);
}

/** Each `Name(parameters)` with and without a message. A template leaves its last bracket open. */
export function asserting(table: Readonly<Record<string, string>>): Members {
  return each(Object.entries(table), ([signature, start]) => ({
    [`static void ${signature}`]: typed(`@Assert.${start})`),
    [`static void ${signature.slice(0, -1)}, string? message, params object?[] args)`]: typed(
      `@Assert.${start}, $${signature.split(",").length})`,
    ),
  }));
}

export function throwing(name: string, method: string, ...rest: string[]): Members {
  return all(
    ["Action code", "Func<object?> code"].map(
      (code) => `static T ${name}<T>(${[code, ...rest].join(", ")})`,
    ),
    typed(`@Assert.${method}($type, $args)`),
  );
}

/** `CollectionAssert`, of both NUnit and MSTest. */
export const collectionAssert = asserting({
  [`AreEqual(${PAIR})`]: "that($1, @Is.equalTo($0)",
  [`AreNotEqual(${PAIR})`]: "that($1, @Is.not.equalTo($0)",
  [`AreEquivalent(${PAIR})`]: "that($1, @Is.equivalentTo($0)",
  [`AreNotEquivalent(${PAIR})`]: "that($1, @Is.not.equivalentTo($0)",
  "Contains(object? collection, object? item)": "that($0, @Does.contain($1)",
  "DoesNotContain(object? collection, object? item)": "that($0, @Does.not.contain($1)",
  "IsSubsetOf(object? subset, object? superset)": "that($0, @Is.subsetOf($1)",
  "IsEmpty(object? collection)": "empty($0",
  "IsNotEmpty(object? collection)": "notEmpty($0",
  "IsOrdered(object? collection)": "that($0, @Is.ordered",
  "AllItemsAreUnique(object? collection)": "that($0, @Is.unique",
  "AllItemsAreNotNull(object? collection)": "that($0, @Is.all.not.null",
});

/** The exception by which a framework's assertions fail. */
export function failureType(name: string): LibraryType {
  return {
    name,
    bases: ["Exception"],
    typescript: "@AssertionError",
    test: "$this instanceof @AssertionError",
    members: { "new(string message)": "new @AssertionError($0)" },
  };
}
