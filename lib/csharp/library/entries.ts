import type { Type } from "../bound/symbols.js";
import { admitsNull, is, nonNull } from "../bound/types.js";
import { bare, call as invoke, type Code, literal, UNDEFINED } from "../tree/build.js";
import { isUndefined } from "../tree/effects.js";
import { imported } from "../tree/imports.js";
import type { Expression } from "../tree/nodes.js";
import { js } from "../tree/template.js";
import type { Call, Context, Emit, LibraryType, Members, Value } from "./contract.js";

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

/** An entry that has a form of its own for where a `long` is a bigint. */
export function forBigints(exact: Emit, plain: Emit = exact): Emit {
  const emit = (call: Call): Code => run(call.context.isExact ? exact : plain, call);
  return Object.assign(emit, { takesBigints: true });
}

/** An indexer, which is checked unless its function shows the index to be in range. */
export function indexed(checked: Emit, plain: Emit): Emit {
  return (call) => run(call.isInRange ? plain : checked, call);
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
  return Object.assign(({ context }: Call) => context.fail(message), { refusal: message });
}

/** An entry whose value is known to the translator. `template` is how to write it. */
export function constant(value: string | number, template?: string): Emit {
  const emit = ({ fill }: Call): Code => (template ? fill(template) : literal(value));
  return Object.assign(emit, { constant: value });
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
export const NOTHING: Emit = () => UNDEFINED;

export function typed(code: Code, type: Type): Value {
  // Every property is given, so that the engine sees one shape and copies it quickly.
  return {
    kind: "value",
    code: bare(code),
    type,
    constant: undefined,
    isDoubtful: undefined,
    member: undefined,
    elements: undefined,
    name: undefined,
    written: undefined,
  };
}

/** A copy that may be changed before it is handed on. A spread takes several times as long. */
export function draftOf(value: Value): { -readonly [Key in keyof Value]: Value[Key] } {
  const { kind, code, type, constant, isDoubtful, member, elements, name, written } = value;
  return { kind, code, type, constant, isDoubtful, member, elements, name, written };
}

/** The type of what may be `undefined` in the output, even if C# would have a 0 there. */
export function orUndefined(type: Type): Type {
  return admitsNull(type) || type.kind === "unknown"
    ? type
    : ({ ...type, isAnnotated: true } as Type);
}

/** Whether it may be null when the program runs. */
export function mayBeNull({ type, isDoubtful }: Value): boolean {
  return admitsNull(type) || (isDoubtful === true && is(type, "string"));
}

export function isLong(type: Type): boolean {
  return is(nonNull(type), "long", "ulong");
}

/** A call of an imported function. */
export function helper(name: string, ...args: (Code | undefined)[]): Expression {
  return invoke(imported(name), args);
}

/** A call that a template has made, with these arguments in place of its own. */
export function withArguments(made: Expression, args: readonly (Code | undefined)[]): Expression {
  return made.kind === "new" || made.kind === "call"
    ? { ...made, args: invoke(made, args).args }
    : made;
}

/** `attempt`, with `default(T)` in place of `undefined`. */
export function orDefault(context: Context, attempt: Code, type: Type): Value {
  const fallback = context.defaultOf(type);
  return isUndefined(fallback)
    ? typed(attempt, orUndefined(type))
    : typed(js`${attempt} ?? ${fallback}`, type);
}

/** Whether null may be among its values, so that `undefined` cannot stand for a missing one. */
export function mayHoldNull(type: Type, holder: Value): boolean {
  const isOpen = type.kind === "unknown" || type.kind === "parameter" || is(type, "object");
  return isOpen || admitsNull(type) || holder.isDoubtful === true;
}

/** A `Try` method, made of an attempt that gives `undefined` when it fails. Its `out` comes last. */
export function tried(attempt: Emit): Emit {
  return (call) => {
    const { context, args, isStatement } = call;
    const out = args[args.length - 1];
    const type = nonNull(out.type);
    const result = typed(run(attempt, call), orUndefined(type));
    if (admitsNull(out.type) || !context.isValueType(type)) {
      return isStatement ? js`${out} = ${result}!` : js`(${out} = ${result}!) !== undefined`;
    }
    if (isStatement) return js`${out} = ${orDefault(context, result, type)}`;
    const outcome = helper("attempt", result, context.defaultOf(type));
    return js`({ value: ${out} } = ${outcome}).ok`;
  };
}

/** The interfaces of a type that has an order and an equality. */
export function interfacesOf(name: string): string[] {
  return [`IComparable<${name}>`, "IComparable", `IEquatable<${name}>`];
}
