import { atom, list, numberLiteral, stringLiteral, type Code } from "../output/code.js";
import { js } from "../output/template.js";
import type { Call, Context, Emit, LibraryType, Members, Value } from "../types/tables.js";
import { is, nonNull, nullable, type Type } from "../types/type.js";

/** The same entry for several signatures. */
export function all(signatures: readonly string[], emit: Emit): Members {
  return Object.fromEntries(signatures.map((signature) => [signature, emit]));
}

/** The members that `build` gives for each item, in one table. */
export function each<T>(items: readonly T[], build: (item: T) => Members): Members {
  return Object.fromEntries(items.flatMap((item) => Object.entries(build(item))));
}

export function camelCase(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** Members that differ from .NET's only in their first letter. */
export function sameNames(signatures: readonly string[], target = "$this"): Members {
  return each(signatures, (signature) => {
    const [, name, bracket] = /(\w+)(?:<[\w, ]+>)?(\((?![^()]*\) \w)|$)/.exec(signature)!;
    return { [signature]: `${target}.${camelCase(name)}${bracket && "($args)"}` };
  });
}

export function run(emit: Emit, call: Call): Code {
  return typeof emit === "string" ? call.fill(emit) : emit(call);
}

/** An entry whose form depends on whether the program may catch what .NET would throw. */
export function checked(careful: Emit, plain: Emit): Emit {
  return (call) => run(call.context.catches ? careful : plain, call);
}

/** An entry that is written more simply where its result is not used. */
export function byUse(statement: Emit, expression: Emit): Emit {
  return (call) => run(call.isStatement ? statement : expression, call);
}

/** An entry that may not give .NET's answer, and says so. */
export function warned(message: string, emit: Emit): Emit {
  return (call) => {
    call.context.warn(message);
    return run(emit, call);
  };
}

/** An entry that records a fact about the program, which another entry asks for. */
export function noting(fact: string, emit: Emit): Emit {
  return (call) => {
    call.context.note(fact);
    return run(emit, call);
  };
}

/** An entry for what is not translated. */
export function refused(message: string): Emit {
  return ({ context }) => context.fail(message);
}

/** An entry whose value is known to the translator. `template` is how to write it. */
export function constant(value: string | number, template?: string): Emit {
  return ({ fill, returns }): Value => {
    const literal = typeof value === "string" ? stringLiteral(value) : numberLiteral(value);
    return { ...(template ? fill(template) : literal), type: returns, constant: value };
  };
}

/** The members of one of .NET's enums, as constants. */
export function constants(type: string, values: Readonly<Record<string, number>>): Members {
  return each(Object.entries(values), ([name, value]) => ({
    [`static ${type} ${name}`]: constant(value),
  }));
}

/** One of .NET's enums whose members are only passed along, and so are held as their names. */
export function heldAsNames(name: string, members: readonly string[]): LibraryType {
  return {
    name,
    typescript: "string",
    members: each(members, (member) => ({ [`static ${name} ${member}`]: `"${member}"` })),
  };
}

/** A statement that has no counterpart and needs none, such as setting a list's capacity. */
export const NOTHING: Emit = () => atom("undefined");

export function typed({ text, precedence }: Code, type: Type): Value {
  return { text, precedence, type };
}

/** Arguments, less those that are missing from the end. */
export function argumentList(args: readonly (Code | undefined)[]): Code {
  const given = [...args];
  while (given.length > 0 && !given.at(-1)) given.pop();
  return list(given.map((argument) => argument ?? atom("undefined")));
}

/** A call of an imported function. */
export function helper(context: Context, name: string, ...args: (Code | undefined)[]): Code {
  return js`${context.use(name)}(${argumentList(args)})`;
}

export function method(receiver: Code, name: string, ...args: (Code | undefined)[]): Code {
  return js`${receiver}.${name}(${argumentList(args)})`;
}

/** `attempt`, with `default(T)` in place of `undefined`. */
export function orDefault(context: Context, attempt: Code, type: Type): Value {
  const fallback = context.defaultOf(type);
  return fallback.text === "undefined"
    ? typed(attempt, nullable(type))
    : typed(js`${attempt} ?? ${fallback}`, type);
}

/** Whether null may be among its values, so that `undefined` cannot stand for a missing one. */
export function mayHoldNull(type: Type): boolean {
  return ["nullable", "unknown", "parameter"].includes(type.kind) || is(type, "object");
}

/** A `Try` method, made of an attempt that gives `undefined` when it fails. Its `out` comes last. */
export function tried(attempt: Emit): Emit {
  return (call) => {
    const { context, args, isStatement } = call;
    const out = args[args.length - 1];
    const type = nonNull(out.type);
    const result = typed(run(attempt, call), nullable(type));
    if (out.type.kind === "nullable" || !context.isValueType(type)) {
      return isStatement ? js`${out} = ${result}!` : js`(${out} = ${result}!) !== undefined`;
    }
    if (isStatement) return js`${out} = ${orDefault(context, result, type)}`;
    const outcome = helper(context, "attempt", result, context.defaultOf(type));
    return js`({ value: ${out} } = ${outcome}).ok`;
  };
}

/** The interfaces of a type that has an order and an equality. */
export function interfacesOf(name: string): string[] {
  return [`IComparable<${name}>`, "IComparable", `IEquatable<${name}>`];
}
