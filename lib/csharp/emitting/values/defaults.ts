import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import { substitute } from "../../types/algebra.js";
import { declarationIn } from "../../types/declaration.js";
import { type Operand, typed } from "../../types/operand.js";
import { isNumber, type NamedType, NULL, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert } from "./conversion.js";
import { leaveToRunTime } from "./erasure.js";
import { fill } from "./templates.js";
import { asserted } from "./type-text.js";

export const NULL_VALUE: Operand = typed(atom("undefined"), NULL);

/** A struct that holds itself does not compile, but may be pasted all the same. */
const MAX_DEPTH = 8;

export function property(name: string, value: Code): string {
  return value.text === name ? name : `${name}: ${list([value]).text}`;
}

export function objectLiteral(properties: readonly string[]): Code {
  return atom(properties.length === 0 ? "{}" : `{ ${properties.join(", ")} }`);
}

function emptyStruct(site: Site, at: Located, type: NamedType, depth: number): Code {
  const declaration = declarationIn(type)!;
  const bindings = site.catalog.bindingsOf(type);
  const fields = objectLiteral(
    declaration.state.map((field) =>
      property(
        field.outputName,
        storedDefault(site, at, substitute(field.type, bindings), depth + 1),
      ),
    ),
  );
  if (declaration.isPlain) return fields;
  return js`${site.use("blank")}(${declaration.outputName}.prototype, ${fields})`;
}

function firstMember(type: NamedType): Code {
  const { node, outputName } = declarationIn(type)!;
  const first = node.kind === "enum" ? node.members.at(0) : undefined;
  const isZero =
    first && (!first.value || (first.value.kind === "number" && first.value.value === 0));
  return isZero ? atom(`${outputName}.${first.name}`) : js`0 as number as ${outputName}`;
}

/** `default(T)`. For a reference, and for a type that is not known, it is the null literal. */
export function defaultOf(site: Site, at: Located, type: Type, depth = 0): Operand {
  if (type.kind === "parameter") leaveToRunTime(site, at, type, "default");
  if (type.kind === "nullable" || !site.catalog.isValueType(type) || depth > MAX_DEPTH)
    return NULL_VALUE;
  if (type.kind === "tuple") {
    const elements = type.elements.map((element) => storedDefault(site, at, element.type, depth));
    return typed(asserted(site, js`[${list(elements)}]`, type), type);
  }
  const named = type as NamedType;
  if (named.declared?.form === "enum") return typed(firstMember(named), type, 0);
  if (named.declared) return typed(emptyStruct(site, at, named, depth), type);
  const table = site.catalog.tableOf(type)!;
  if (table.positions) {
    const elements = named.args.map((element) => storedDefault(site, at, element, depth));
    return typed(asserted(site, js`[${list(elements)}]`, type), type);
  }
  const code = fill(site, at, table.default!, { types: site.catalog.bindingsOf(named) });
  return typed(code, type, isNumber(type) ? 0 : undefined);
}

/** `default(T)`, to be put where a `T` is declared. */
export function storedDefault(site: Site, at: Located, type: Type, depth = 0): Operand {
  const value = defaultOf(site, at, type, depth);
  return type.kind === "parameter" ? typed(js`${value}!`, type) : convert(site, at, value, type);
}
