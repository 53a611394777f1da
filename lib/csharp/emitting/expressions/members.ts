import type { Located } from "../../diagnostics.js";
import { list } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { declarationIn } from "../../types/declaration.js";
import { type Operand, typed } from "../../types/operand.js";
import { describe, FAILED, INT, nonNull, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { iterableOf } from "../values/conversion.js";
import { present } from "../values/temporaries.js";
import { guessMember } from "./guesses.js";
import {
  type Group,
  groupNamed,
  isNullableStruct,
  readLocal,
  readProperty,
  refined,
  staticMembersOf,
  typeNamedBy,
  undeclared,
} from "./lookup.js";
import { methodGroup } from "./method-groups.js";

/** Where a member's name stands in a tuple, or in another value that is held as an array. */
export function positionOf(site: Site, type: Type, name: string): number {
  if (type.kind !== "tuple") return site.catalog.tableOf(type)?.positions?.indexOf(name) ?? -1;
  const index = type.elements.findIndex((element) => element.name === name);
  return index >= 0
    ? index
    : type.elements.findIndex((_, position) => name === `Item${position + 1}`);
}

export function instanceGroup(site: Site, value: Operand, name: string): Group {
  const membersIn = (type: Type): Group["candidates"] =>
    site.catalog.membersOf(type, name).filter(({ signature }) => !signature.isStatic);
  if (
    value.type.kind === "nullable" &&
    (site.catalog.isValueType(value.type) || isNullableStruct(value.type))
  ) {
    const candidates = membersIn(value.type);
    if (candidates.length > 0) return { candidates, receiver: value, type: value.type };
  }
  const receiver = present(value);
  return { candidates: membersIn(receiver.type), receiver, type: receiver.type };
}

export function missingMember(site: Site, at: Located, type: Type, name: string): Operand {
  if (type === FAILED) return site.placeholder(`${name} is not translated`);
  const members =
    type.kind === "anonymous"
      ? type.properties
      : declarationIn(type)?.lineage.flatMap(({ fields }) => fields);
  if (!members) {
    return site.fail(
      at,
      `${describe(type)}.${name} is not translated. If it is your own extension method, paste its declaration. If not, write this part by hand.`,
    );
  }
  const names = members
    .slice(0, 12)
    .map((member) => member.name)
    .join(", ");
  return site.fail(
    at,
    `${describe(type)} has no ${name}. ${names === "" ? "Check the name, or paste its declaration." : `It has ${names}.`}`,
  );
}

/** A member of a tuple or an anonymous type. */
export function structuralMember(site: Site, value: Operand, name: string): Operand | undefined {
  const type = nonNull(value.type);
  if (value.type.kind === "nullable" && site.catalog.isValueType(type) && name === "Value")
    return undefined;
  const position = positionOf(site, type, name);
  if (position >= 0 && value.variable !== undefined && value.elements)
    return refined(site, value.elements[position]);
  if (position >= 0 && type.kind === "tuple")
    return typed(js`${present(value)}[${String(position)}]`, type.elements[position].type);
  const property =
    type.kind === "anonymous" ? type.properties.find((each) => each.name === name) : undefined;
  return (
    property && refined(site, typed(js`${present(value)}.${site.memberName(name)}`, property.type))
  );
}

export function memberOf(site: Site, at: Located, value: Operand, name: string): Operand {
  const structural = structuralMember(site, value, name);
  if (structural) return structural;
  if (value.type.kind === "unknown") return guessMember(site, at, value, name);
  const type = nonNull(value.type);
  if (type.kind === "array" && type.rank > 1 && name === "Length")
    return typed(js`${iterableOf(site, value)}.length`, INT);
  const group = instanceGroup(site, value, name);
  if (group.candidates.length > 0 && !group.candidates[0].signature.isMethod)
    return readProperty(site, at, group);
  if (
    group.candidates.length > 0 ||
    site.pass.extensions.has(name) ||
    site.catalog.extensions(name).length > 0
  ) {
    return methodGroup(site, at, name, group);
  }
  if (site.catalog.hasUnknownBase(nonNull(value.type)))
    return guessMember(site, at, present(value), name);
  return missingMember(site, at, nonNull(value.type), name);
}

/** The value before the dot or the bracket. */
export function receiverOf(site: Site, node: Syntax.MemberAccess | Syntax.ElementAccess): Operand {
  if (node.conditional) {
    return (
      site.pass.receivers.get(node) ??
      site.fail(node, "An assignment through ?. is not translated. Test for null first.")
    );
  }
  return site.value(node.target);
}

/** Whether it is an undeclared name that looks like a type's, as in `Status.Active`. */
export function isUndeclaredType(site: Site, node: Syntax.Expression): node is Syntax.Name {
  return (
    node.kind === "name" &&
    /^\p{Lu}/u.test(node.name) &&
    !site.lookUp(node.name) &&
    !groupNamed(site, node.name)
  );
}

export function nameAt({ nameStart }: Syntax.MemberAccess): Located {
  return { start: nameStart };
}

function fromGroup(site: Site, at: Located, name: string, group: Group): Operand {
  return group.candidates[0].signature.isMethod
    ? methodGroup(site, at, name, group)
    : readProperty(site, at, group);
}

export function memberAccess(site: Site, node: Syntax.MemberAccess): Operand {
  const { name, target } = node;
  const at = nameAt(node);
  const type = typeNamedBy(site, target, name);
  if (type) {
    const candidates = staticMembersOf(site, type, name);
    return candidates.length > 0
      ? fromGroup(site, at, name, { candidates, type })
      : missingMember(site, at, type, name);
  }
  if (
    !node.conditional &&
    isUndeclaredType(site, target) &&
    !/^(?:Count|Length|Value|HasValue|Keys|Values|Id)$/.test(name)
  ) {
    const owner = undeclared(site, target.name, true);
    return {
      ...typed(js`${owner}.${name}`, { kind: "unknown" }),
      asMethod: (args) => js`${owner}.${site.memberName(name)}(${list(args)})`,
    };
  }
  return memberOf(site, at, receiverOf(site, node), name);
}

export function nameUse(site: Site, node: Syntax.Name): Operand {
  const local = site.lookUp(node.name);
  if (local) return readLocal(site, local, node.name);
  const group = groupNamed(site, node.name);
  return group ? fromGroup(site, node, node.name, group) : undeclared(site, node.name);
}
