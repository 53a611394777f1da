import { atom, type Code, isSimple, list, operand, Precedence } from "../../output/code.js";
import { braced } from "../../output/marks.js";
import { js } from "../../output/template.js";
import { type Operand, typed } from "../../types/operand.js";
import { nonNull, type Type } from "../../types/type.js";
import { freeName, variableName } from "../state/names.js";
import { type Line, type Site, textOf } from "../state/site.js";

export function isRepeatable(site: Site, code: Code): boolean {
  const { activeGetters } = site.pass.source;
  if (!isSimple(code)) return false;
  return activeGetters.size === 0 || !code.text.split(/[.![]/).some((n) => activeGetters.has(n));
}

/** An arrow function that the C# does not have. */
export function arrow(
  site: Site,
  parameters: readonly (readonly [name: string, type: Type])[],
  body: (...values: Operand[]) => Code,
): Code {
  const { busyNames, imports } = site.pass;
  const isTaken = (name: string): boolean =>
    busyNames.has(name) || site.scope.isVisible(name) || imports.has(name);
  const values = parameters.map(([wanted, type]) => {
    const name = freeName(variableName(wanted), isTaken);
    busyNames.add(name);
    return typed(atom(name), type);
  });
  const result = body(...values);
  for (const { text } of values) busyNames.delete(text);
  return js`(${list(values)}) => ${result}`;
}

/** Calls a function where it is written. */
export function applied(callback: Code, argument: Code = atom("")): Code {
  const awaits = /(?<![\w$."])await /.test(callback.text);
  const call = `(${awaits ? "async " : ""}${callback.text})(${operand(argument, Precedence.assignment)})`;
  return awaits ? js`await ${atom(call)}` : atom(call);
}

/** Evaluates `value` first, and gives it to `build` under a name. */
export function held(site: Site, value: Operand, build: (value: Operand) => Code): Code {
  return applied(arrow(site, [["value", value.type]], build), value);
}

/** Lets `build` mention the value several times, although it is evaluated once. */
export function once(site: Site, value: Operand, build: (value: Operand) => Code): Code {
  return isRepeatable(site, value) ? build(value) : held(site, value, build);
}

/** The body of an arrow function, which needs braces if it declares variables. */
export function arrowBody(hoisted: readonly Line[], result: Code): Code {
  if (hoisted.length > 0) return atom(braced([...hoisted.map(textOf), `return ${result.text};`]));
  const isAmbiguous = result.text.startsWith("{") || result.precedence < Precedence.assignment;
  return isAmbiguous ? atom(`(${result.text})`) : result;
}

/** For an expression that has no statement around it to declare its variables before. */
export function selfContained(site: Site, build: (site: Site) => Operand): Operand {
  const hoisted: Line[] = [];
  const value = build(site.nested(site.scope.region).with({ hoisted }));
  if (hoisted.length === 0) return value;
  return typed(applied(atom(`() => ${arrowBody(hoisted, value).text}`)), value.type);
}

/** A nullable, taken not to be null. */
export function present(value: Operand): Operand {
  if (value.type.kind !== "nullable") return value;
  return typed(value.isPresent ? value : js`${value}!`, value.type.inner);
}

/** A nullable that has just been tested. TypeScript does not remember a test of `a[i]`. */
export function tested(value: Operand): Operand {
  return /\[\D/.test(value.text) ? present(value) : typed(value, nonNull(value.type));
}

export function mayBeNull(value: Operand): boolean {
  return value.type.kind === "nullable" && !value.isPresent;
}

/** `value == null ? undefined : build(value)`. */
export function unlessNull(site: Site, value: Operand, build: (value: Operand) => Code): Code {
  if (!mayBeNull(value)) return build(present(value));
  return once(site, value, (name) => js`${name} == null ? undefined : ${build(tested(name))}`);
}
