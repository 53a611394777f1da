import { atom } from "../../output/code.js";
import type * as Syntax from "../../syntax/nodes.js";
import { areSame, contains } from "../../types/algebra.js";
import { declarationIn } from "../../types/declaration.js";
import { hasType, type Operand, settle, typed } from "../../types/operand.js";
import { is, isNumber, nonNull, nullable, type Type, UNKNOWN } from "../../types/type.js";
import { bindingOf, canBind, namesIn, targetOf } from "../expressions/deconstruction.js";
import type { Local } from "../state/scope.js";
import type { Line, Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { defaultOf } from "../values/defaults.js";
import { magnitudeOf } from "../values/numbers.js";
import { inferredAt, isVar, resolveType } from "../values/type-syntax.js";
import { asserted, typeCode } from "../values/type-text.js";

export interface Declared {
  readonly local: Local;
  /** `name: Type = value`, which is known only once the variable's uses are. */
  readonly text: () => string;
}

function isPrimitive(type: Type): boolean {
  return isNumber(type) || is(type, "string", "char", "bool");
}

/** Whether TypeScript would give the variable another type than C# does, if it were not told. */
function needsAnnotation(given: Operand, value: Operand, type: Type, isWritten: boolean): boolean {
  if (value.text === "[]") return true;
  if (isPrimitive(type)) return given.type.kind === "unknown" && isWritten;
  if (!areSame(value.type, type) || (isWritten && !hasType(given))) return true;
  const isLiteral = /^[[{]/.test(value.text);
  if (isLiteral && contains(type, (part) => declarationIn(part)?.isPlain === true)) return true;
  return given.pending !== undefined && hasType(given) && settle(given).text !== value.text;
}

function inferredType(site: Site, node: Syntax.Declarator, given: Operand): Type {
  const type = inferredAt(
    site,
    given.type.kind === "null" ? UNKNOWN : given.type,
    `var ${node.start}`,
  );
  return type.kind === "nullable" || given.type.kind !== "nullable" ? type : nullable(type);
}

export function declareVariable(
  site: Site,
  statement: Syntax.Variables,
  node: Syntax.Declarator,
): Declared {
  const written = isVar(statement.type) ? undefined : resolveType(site, statement.type);
  const annotation = (type: Type): string => {
    const code = typeCode(site, type, { hasLabels: true });
    return code ? `: ${code.text}` : "";
  };
  if (!node.value) {
    const type = written ?? UNKNOWN;
    const local = site.declare(node.name, type);
    local.isAssigned = true;
    // A struct may be filled in field by field, and a pasted field starts at its default.
    const startsEmpty =
      type.kind === "tuple" ||
      declarationIn(type)?.isStruct ||
      (statement.modifiers.length > 0 && site.catalog.isValueType(type));
    const rest = startsEmpty
      ? `${annotation(type)} = ${defaultOf(site, node, type).text}`
      : (type.kind === "nullable" || annotation(type) === "" ? "" : "!") + annotation(type);
    return { local, text: () => local.value.text + rest };
  }
  const operand = site.operand(node.value);
  const given = written || hasType(operand) ? operand : settle(operand);
  const type = written ?? inferredType(site, node, given);
  const value = convert(site, node, given, type, typeCode(site, type) === undefined);
  const isAnnotated = needsAnnotation(given, value, type, written !== undefined);
  const constant = statement.modifiers.includes("const") ? value.constant : undefined;
  const local = site.define(
    node.name,
    typed(
      atom(site.scope.take(node.name)),
      type,
      constant,
      value.constant === undefined ? value.magnitude : magnitudeOf(value),
    ),
  );
  const text = (): string => {
    const name = local.value.text;
    // TypeScript narrows a variable to what it is given, and then refuses what could not be true of that.
    if (value.type.kind === "null" && local.isAssigned) return name + annotation(type);
    const isChoice = is(nonNull(type), "bool") || site.catalog.isEnum(nonNull(type));
    const isNarrowed =
      value.type.kind === "null" || (local.isCompared && value.constant !== undefined && isChoice);
    if (isNarrowed && annotation(type) !== "")
      return `${name} = ${asserted(site, value, type).text}`;
    const isLiteral =
      local.isCompared === true &&
      !local.isAssigned &&
      isPrimitive(type) &&
      (value.constant !== undefined || operand.pending !== undefined);
    return `${name}${isAnnotated || isLiteral ? annotation(type) : ""} = ${value.text}`;
  };
  return { local, text };
}

export function variables(site: Site, node: Syntax.Variables): Line[] {
  return node.declarators.map((declarator) => {
    const { local, text } = declareVariable(site, node, declarator);
    return () => `${local.isAssigned ? "let" : "const"} ${text()};`;
  });
}

/** `var (a, b) = value;`, if JavaScript's destructuring can say it. */
export function destructuring(
  site: Site,
  node: Syntax.Assignment,
  given: Operand,
): Line | undefined {
  const target = targetOf(site, node.left);
  const names = namesIn(target);
  if (names.length === 0 || !hasType(given) || !canBind(site, node, target, given.type))
    return undefined;
  const value = convert(site, node, given, given.type);
  const binding = bindingOf(site, node, target, given.type);
  const locals = names.map((name) => site.lookUp(name)!);
  return () =>
    `${locals.some(({ isAssigned }) => isAssigned) ? "let" : "const"} ${binding} = ${value.text};`;
}
