// What may be assigned to.
import type { MemberSymbol, MemberUse, PropertySymbol } from "../../bound/symbols.js";
import type { Expression, Indexer, Member } from "../../bound/tree.js";
import { describe, is } from "../../bound/types.js";
import { isAccessible } from "../names/access.js";
import { fail, type Site } from "../state/site.js";

function setterOf(symbol: MemberSymbol | undefined): PropertySymbol["setter"] {
  return symbol?.kind === "property"
    ? (symbol.setter ?? setterOf(symbol.overrides?.symbol))
    : undefined;
}

/** Whether the site is where a type sets up what is afterwards read-only. */
function isConstructing({ member }: Site, symbol: MemberSymbol): boolean {
  if (member?.kind !== "method") return member !== undefined && member.owner === symbol.owner;
  return (
    member.form === "init" ||
    member.form === (symbol.isStatic ? "staticConstructor" : "constructor")
  );
}

function propertyPlace(
  site: Site,
  place: Member | Indexer,
  use: MemberUse<PropertySymbol>,
): Expression {
  const { symbol, owner } = use;
  const { receiver, syntax, type } = place;
  const name = `${describe(receiver?.type ?? owner!)}${symbol.parameters.length > 0 ? "[…]" : `.${symbol.name}`}`;
  const refuse = (reason: string): Expression =>
    fail(site, syntax, "invalid", `${name} cannot be assigned to: ${reason}`);
  const setter = setterOf(symbol);
  if (!setter) {
    if (symbol.isStored && site.type === symbol.owner && isConstructing(site, symbol))
      return { kind: "backingField", syntax, type, property: symbol };
    if (symbol.file) return refuse("it has no setter.");
    return fail(
      site,
      syntax,
      "untranslated-member",
      `Assigning to ${name} is not translated, or it has no setter.`,
      name,
    );
  }
  if (!isAccessible(site, setter)) return refuse(`its setter is ${setter.access}.`);
  const isLate =
    setter.form === "init" && receiver?.kind !== "placeholder" && !isConstructing(site, symbol);
  return isLate
    ? refuse("it is set only when the object is made. Copy a record with `with`.")
    : place;
}

/** Whether it is a struct that a property, an indexer or a method has handed out. */
function isCopy({ catalog }: Site, value: Expression): boolean {
  if (value.type.kind === "parameter" || !catalog.isValueType(value.type)) return false;
  if (value.kind === "indexer") return !is(value.receiver.type, "Span");
  // A constructor reaches the storage of its own properties.
  const isProperty =
    value.kind === "member" &&
    value.member.symbol.kind === "property" &&
    value.receiver?.kind !== "this";
  return isProperty || value.kind === "call";
}

/** The expression as the target of an assignment, or an error. */
export function placeOf(site: Site, place: Expression): Expression {
  const refuse = (message: string): Expression => fail(site, place.syntax, "invalid", message);
  if (
    (place.kind === "member" || place.kind === "tupleElement") &&
    place.receiver &&
    isCopy(site, place.receiver)
  )
    return refuse(
      `This changes a copy of a ${describe(place.receiver.type)}, which is a value type. Assign a whole new value.`,
    );
  switch (place.kind) {
    case "variable":
      if (place.symbol.isFixed)
        return refuse(
          `${place.symbol.name} cannot be assigned to: it is the variable of a foreach.`,
        );
      return place.symbol.modifier === "const"
        ? refuse(`${place.symbol.name} is a constant.`)
        : place;
    case "indexer":
      return propertyPlace(site, place, place.member);
    case "member": {
      const { symbol } = place.member;
      if (symbol.kind === "property")
        return propertyPlace(site, place, place.member as MemberUse<PropertySymbol>);
      if (symbol.modifiers.includes("const")) return refuse(`${symbol.name} is a constant.`);
      const isFixed = symbol.modifiers.includes("readonly") && !isConstructing(site, symbol);
      return isFixed
        ? refuse(`${symbol.name} is readonly, so only a constructor can assign to it.`)
        : place;
    }
    case "anonymousMember":
      return refuse(`${place.name} cannot be assigned to: an anonymous object does not change.`);
    case "this":
    case "placeholder":
    case "declare":
    case "discard":
    case "backingField":
    case "tupleElement":
    case "element":
    case "unknownName":
    case "unknownMember":
    case "unknownElement":
    case "failed":
      return place;
    default:
      return refuse("This cannot be assigned to: it is no variable, property or element.");
  }
}

/** The expression as a `ref` or `out` argument, or an error. */
export function referenceTo(site: Site, place: Expression): Expression {
  const isProperty =
    (place.kind === "indexer" && !is(place.receiver.type, "Span")) ||
    (place.kind === "member" &&
      place.member.symbol.kind === "property" &&
      place.member.symbol.file);
  return isProperty
    ? fail(
        site,
        place.syntax,
        "invalid",
        "A property or an indexer cannot be passed by reference. Use a variable.",
      )
    : placeOf(site, place);
}
