// The fields, properties and methods of a class or an interface.
import {
  accessorsOf,
  codeOf,
  type DataSymbol,
  has,
  isStored,
  lineageOf,
  parentOf,
  rootOf,
} from "../../analysis/hierarchy.js";
import { isMain } from "../../analysis/shapes.js";
import { holds, memberOf } from "../../analysis/trees.js";
import type { Write } from "../../analysis/usage.js";
import type { MemberSymbol, MethodSymbol, PropertySymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { admitsNull, is, isNumber } from "../../bound/types.js";
import type { Report } from "../../diagnostics.js";
import * as make from "../../tree/build.js";
import { SUPER } from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { standingAlone } from "../expressions/bodies.js";
import { isLeftOut } from "../expressions/calls.js";
import { accessorUse, storageOf } from "../expressions/members.js";
import { isSetDirectly } from "../expressions/places.js";
import { memberName, variableName } from "../names.js";
import { quotationOf } from "../notes.js";
import type { Site } from "../site.js";
import { defaultOf } from "../values/defaults.js";
import { constantValue } from "../values/numbers.js";
import { annotation, fitted, heldType, typeParameterNodes, unhinted } from "../values/types.js";
import { memberBody, signatureOf, spoiledBody, unlessSpoiled } from "./functions.js";

const VALUE = make.reference(make.temporary("value"));

/** TypeScript has no nested classes that may see what is private, so such a use opens a member. */
export function accessOf({ world }: Site, member: MemberSymbol, access = member.access): string[] {
  const { usage, hierarchy } = world;
  if (access === "public" || access === "internal" || isMain(member)) return [];
  const isOutside = ({ by }: Write): boolean =>
    !by?.owner ||
    !(access === "private" ? [by.owner] : lineageOf(by.owner)).includes(member.owner!);
  const isUsedOutside =
    access === member.access
      ? usage.usedOutside.has(rootOf(member))
      : usage.writes.get(member)?.some(isOutside);
  const isImplementing =
    member.explicitInterface &&
    hierarchy.implementationsOf(member.owner!).some(({ by }) => by.symbol === member);
  return isUsedOutside || isImplementing ? [] : [access];
}

/** Whether the base class has a member with that key in the output. */
function overridesInOutput(site: Site, member: MemberSymbol, key: string): boolean {
  const parent = parentOf(member.owner!);
  if (member.isStatic)
    return (
      parent !== undefined &&
      lineageOf(parent).some(({ members }) =>
        members.some((each) => each.isStatic && site.world.keys.keyOf(each) === key),
      )
    );
  if (member.overrides?.symbol.file) return true;
  if (member.kind === "property" && member.overrides) return false;
  const { keys } = site.world;
  if (parent && keys.contractOf(parent).some((each) => keys.keyOf(each.member.symbol) === key))
    return true;
  const { base } = member.owner!;
  if (!base || base.kind === "unknown")
    return has(member, "override") && base !== undefined && !base.isFailed;
  const isError = site.catalog.argumentsAs(member.owner!.type, "Exception") !== undefined;
  return (
    (key === "toString" && (parent !== undefined || isError)) ||
    (parent?.isRecord === true && (key === "equals" || key === "getHashCode"))
  );
}

function modifiersOf(
  site: Site,
  member: MemberSymbol,
  key: string,
  access = member.access,
): string[] {
  if (member.owner!.form === "interface") return [];
  return [
    ...accessOf(site, member, access),
    ...(member.isStatic ? ["static"] : []),
    ...(has(member, "abstract") ? ["abstract"] : []),
    ...(overridesInOutput(site, member, key) ? ["override"] : []),
  ];
}

/** `whole` is the method itself, or an accessor's indexer. */
function methodNode(site: Site, method: MethodSymbol, whole: MemberSymbol = method): Tree.Method {
  const key = site.world.keys.keyOf(method);
  const hasBody = site.world.program.bodies.has(method) && whole.owner!.form !== "interface";
  return {
    kind: "method",
    modifiers: modifiersOf(site, whole, key, method.access),
    key,
    ...signatureOf(site, method, hasBody),
    body: hasBody ? memberBody(site, method) : undefined,
  };
}

/** How a field gets its first value: where it is declared, or later by an assignment. */
export type Start = "initial" | "default" | "assigned";

export function initialValue(site: Site, member: DataSymbol): Tree.Expression {
  const code = site.world.program.bodies.get(member)!.code as Bound.Expression;
  // A constant may use another that is declared later.
  const isFolded =
    member.constant !== undefined && holds(code, (node) => memberOf(node)?.file !== undefined);
  const value = isFolded
    ? constantValue(site, code.syntax, member.constant, member.type)
    : site.value(code);
  return fitted(site, value, heldType(site, member)).code;
}

/** A field's type and first value, or the error that spoils it. */
function storageFor(
  site: Site,
  member: DataSymbol,
  start: Start,
): Pick<Tree.Field, "type" | "value" | "isDefinite"> | Report {
  const type = heldType(site, member);
  const isSimple = isNumber(type) || is(type, "string", "char", "bool");
  const typedAs = (value: Tree.Expression): Pick<Tree.Field, "type" | "value"> => {
    const isInferred =
      isSimple &&
      !admitsNull(type) &&
      value.kind === "literal" &&
      !has(member, "const") &&
      !has(member, "readonly") &&
      member.kind === "field";
    return { type: isInferred ? undefined : annotation(site, type), value };
  };
  if (start === "initial" && site.world.program.bodies.has(member)) {
    const outcome = unlessSpoiled(site, member, (inner) =>
      standingAlone(inner, (own) => initialValue(own, member)),
    );
    return outcome.error ?? typedAs(outcome.result);
  }
  const fallback = start === "assigned" ? undefined : defaultOf(site, member.syntax!, type);
  if (fallback && !isUndefined(fallback)) return typedAs(unhinted(fallback.code));
  return {
    type: annotation(site, type),
    isDefinite: start !== "assigned" && !admitsNull(type) && !member.isStatic,
  };
}

function accessorNode(
  site: Site,
  member: DataSymbol,
  kind: "get" | "set",
  body: Tree.Block,
  own?: MethodSymbol,
): Tree.Method {
  const key = site.world.keys.keyOf(member);
  const type = annotation(site, heldType(site, member));
  const modifiers = [
    ...modifiersOf(site, member, key, kind === "set" ? own?.access : member.access),
    kind,
  ];
  const name = own?.parameters[0] ? variableName(site, own.parameters[0]) : VALUE.name;
  return {
    kind: "method",
    modifiers,
    key,
    body,
    ...(kind === "get"
      ? { parameters: [], returns: type }
      : { parameters: [make.parameter(name, type)] }),
  };
}

function accessorNodes(site: Site, property: PropertySymbol): Tree.Method[] {
  const { program, keys } = site.world;
  const use = { symbol: property, typeArguments: [] };
  const inherited = make.access(SUPER, keys.keyOf(property));
  return (["getter", "setter"] as const).flatMap((which) => {
    const own = property[which];
    const kind = which === "getter" ? "get" : "set";
    if (own && program.bodies.has(own))
      return [accessorNode(site, property, kind, memberBody(site, own), own)];
    // In JavaScript, to override one accessor is to hide the other.
    const other = accessorUse(use, which)?.symbol;
    if (!other || has(other, "abstract") || (kind === "set" && isSetDirectly(site, property)))
      return [];
    const place = own ? storageOf(site, property) : inherited;
    const value = own?.parameters[0]
      ? make.reference(variableName(site, own.parameters[0]))
      : VALUE;
    return [
      accessorNode(
        site,
        property,
        kind,
        make.block([
          kind === "get" ? make.returning(place) : make.statement(make.assign(place, value)),
        ]),
        own,
      ),
    ];
  });
}

function isReadonly({ world }: Site, member: DataSymbol): boolean {
  const isOpen =
    member.kind === "field"
      ? !has(member, "readonly") && !has(member, "const")
      : member.setter?.form === "set" && member.setter.access === member.access;
  return !isOpen && world.shapes.isSetOnlyByConstructor(member);
}

function dataNodes(outer: Site, member: DataSymbol, start: Start): Tree.Member[] {
  const site = member.isStatic ? outer.with({ isErased: true }) : outer;
  const { keys, shapes } = site.world;
  const key = keys.keyOf(member);
  const modifiers = modifiersOf(site, member, key);
  if (has(member, "abstract") || member.owner!.form === "interface") {
    const isFixed = member.kind === "property" && member.setter === undefined;
    return [
      {
        kind: "field",
        modifiers: [...modifiers, ...(isFixed ? ["readonly"] : [])],
        key,
        type: annotation(site, heldType(site, member)),
      },
    ];
  }
  if (!isStored(member)) return accessorNodes(site, member);
  const storage = storageFor(site, member, start);
  if ("severity" in storage) {
    return [
      accessorNode(site, member, "get", make.block(spoiledBody(member, storage))),
      accessorNode(
        site,
        member,
        "set",
        make.block(
          spoiledBody(member, storage, false).map((each) => ({ ...each, notes: undefined })),
        ),
      ),
    ];
  }
  if (member.kind === "field" || !shapes.isBacked(member)) {
    const isFixed =
      isReadonly(site, member) &&
      (start !== "default" || !member.isStatic || !site.world.hierarchy.hasCode(member));
    return [
      {
        kind: "field",
        modifiers: [...modifiers, ...(isFixed ? ["readonly"] : [])],
        key,
        ...storage,
      },
    ];
  }
  return [
    {
      kind: "field",
      modifiers: ["private", ...(member.isStatic ? ["static"] : [])],
      key: keys.innerKeyOf(member),
      ...storage,
    },
    ...accessorNodes(site, member),
  ];
}

/** What a member other than a constructor becomes. */
export function memberNodes(site: Site, member: MemberSymbol, start: Start): Tree.Member[] {
  if (member.kind === "method") return isLeftOut(site, member) ? [] : [methodNode(site, member)];
  if (member.kind === "property" && member.parameters.length > 0)
    return accessorsOf(member).map((each) => methodNode(site, each, member));
  return dataNodes(site, member, start);
}

/** A member that becomes a function or a variable of the module. */
export function standaloneNodes(site: Site, member: MemberSymbol, start: Start): Tree.Statement[] {
  const name = memberName(site, member);
  if (isStored(member)) {
    const storage = storageFor(site, member, start);
    const target = make.reference(name);
    if ("severity" in storage)
      return [
        make.noted(
          make.constant(
            name,
            js`@untranslated(${storage.message})`,
            annotation(site, heldType(site, member)),
          ),
          { above: quotationOf(member.file!, member.syntax!) },
        ),
      ];
    const keyword = storage.value && start === "initial" && name.isStable ? "const" : "let";
    return [
      {
        kind: "variable",
        keyword,
        target,
        ...storage,
        type: storage.type ?? (keyword === "const" ? annotation(site, member.type) : undefined),
        isDefinite: !storage.value,
      },
    ];
  }
  const method = codeOf(member);
  if (!method || !site.world.program.bodies.has(method)) return [];
  if (member.isStatic)
    return [
      { kind: "function", name, ...signatureOf(site, method), body: memberBody(site, method) },
    ];
  const self = make.temporary("self");
  const { typeParameters = [], parameters, ...rest } = signatureOf(site, method);
  return [
    {
      kind: "function",
      name,
      ...rest,
      typeParameters: [
        ...typeParameterNodes(site, member.owner!.typeParameters),
        ...typeParameters,
      ],
      parameters: [make.parameter(self, annotation(site, member.owner!.type)), ...parameters],
      body: memberBody(site.with({ self: make.reference(self) }), method),
    },
  ];
}
