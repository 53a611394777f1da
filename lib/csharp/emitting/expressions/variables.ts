import { atom } from "../../output/code.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type AnyNode, descendants } from "../../syntax/walk.js";
import { type Operand, pending, typed } from "../../types/operand.js";
import { partsOf, type Type, UNKNOWN } from "../../types/type.js";
import { camelCase } from "../state/names.js";
import type { Site } from "../state/site.js";
import { inferredAt, isVar, resolveType } from "../values/type-syntax.js";
import { typeCode } from "../values/type-text.js";
import { positionOf } from "./members.js";

/** Declares a variable before the current statement. One with no name is a discard. */
export function hoist(site: Site, name: string | undefined, type: Type): Operand {
  const value =
    name === undefined
      ? typed(atom(site.scope.take("_", "unused")), type)
      : site.declare(name, type).value;
  const written = typeCode(site, type)?.text;
  const mark = type.kind === "nullable" ? "" : "!";
  site.around.hoisted.push(
    written === undefined ? `let ${value.text};` : `let ${value.text}${mark}: ${written};`,
  );
  return value;
}

export function isDiscard(site: Site, node: Syntax.Expression): boolean {
  return node.kind === "name" && node.name === "_" && !site.lookUp("_");
}

/** `out var n`, `out int n` or `out _`, whose type may come from the overload. */
export function outVariable(site: Site, node: Syntax.Expression): Operand {
  const declaration = node.kind === "declaration" ? node : undefined;
  const name =
    declaration?.designation.kind === "variable" ? declaration.designation.name : undefined;
  const written =
    declaration && !isVar(declaration.type) ? resolveType(site, declaration.type) : undefined;
  let variable: Operand | undefined;
  const adapt = (target: Type): Operand => {
    const type =
      target.kind === "nullable" || !written
        ? inferredAt(site, target, `out ${node.start}`)
        : written;
    variable ??= hoist(site, name, type);
    return variable;
  };
  return pending(
    { hasType: written !== undefined, cost: () => 0, adapt, settle: () => adapt(UNKNOWN) },
    written,
  );
}

/** The members of `name` that `body` reads, if it does nothing else with it. */
function membersRead(body: AnyNode, name: string): string[] | undefined {
  const members: string[] = [];
  let uses = 0;
  for (const node of [body, ...descendants(body)]) {
    if (node.kind === "name" && node.name === name) uses++;
    if (node.kind === "member" && node.target.kind === "name" && node.target.name === name)
      members.push(node.name);
  }
  return uses > 0 && uses === members.length ? members : undefined;
}

/**
 * Declares a lambda's or a loop's variable, and gives its binding. A tuple or a pair of which only
 * named parts are read is taken apart, since `[key, value]` reads better than `pair[0]`.
 */
export function bindVariable(site: Site, name: string, type: Type, body: AnyNode): string {
  const isArray = type.kind === "tuple" || site.catalog.tableOf(type)?.positions !== undefined;
  const members = isArray && !site.changes(body, name, type) ? membersRead(body, name) : undefined;
  const positions = members?.map((member) =>
    /^Item\d$/.test(member) ? -1 : positionOf(site, type, member),
  );
  if (!members || !positions || positions.includes(-1)) return site.declare(name, type).value.text;
  const elements = partsOf(type).map((part, index) => {
    const member = members[positions.indexOf(index)] as string | undefined;
    return typed(atom(member === undefined ? "" : site.scope.reserve(camelCase(member))), part);
  });
  site.define(name, { ...typed(atom(name), type), elements });
  return `[${elements
    .map(({ text }) => text)
    .join(", ")
    .replace(/[, ]+$/, "")}]`;
}
