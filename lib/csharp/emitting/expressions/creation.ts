import type { Located } from "../../diagnostics.js";
import { atom, type Code, list } from "../../output/code.js";
import { braced, withComments } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { AnyNode } from "../../syntax/walk.js";
import { contains, substitute } from "../../types/algebra.js";
import { Cost } from "../../types/conversions.js";
import { type Declaration, declarationIn, type Field } from "../../types/declaration.js";
import { type Operand, pending, typed } from "../../types/operand.js";
import { type Argument, resolve } from "../../types/overloads.js";
import {
  describe,
  FAILED,
  is,
  type NamedType,
  nonNull,
  partsOf,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import { bodyHas, mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { admitNull, convert } from "../values/conversion.js";
import { defaultOf, objectLiteral, property, storedDefault } from "../values/defaults.js";
import { leaveToRunTime } from "../values/erasure.js";
import { invoke, positional } from "../values/invocation.js";
import { noteStored } from "../values/numbers.js";
import { arrow, present } from "../values/temporaries.js";
import { resolveType } from "../values/type-syntax.js";
import { typeText } from "../values/type-text.js";
import { argumentsOf, callMethod } from "./calls.js";
import { collectionOf, type Item } from "./collections.js";
import { noOverload } from "./dispatch.js";
import { passedAsTheyAre } from "./guesses.js";
import { needingType } from "./literals.js";
import { memberOf } from "./members.js";
import { copyWith, elementPlace, fieldNamed } from "./places.js";

type Element = Syntax.Initializer["elements"][number];

function isAssignment(node: Element): node is Syntax.MemberInitializer {
  return node.kind === "memberInitializer" && node.value.kind !== "initializer";
}

function typeOfMember(site: Site, type: Type, name: string): Type {
  if (type.kind === "anonymous")
    return type.properties.find((each) => each.name === name)?.type ?? UNKNOWN;
  const member = site.catalog.membersOf(type, name).at(0);
  return member ? substitute(member.signature.returns, member.bindings) : UNKNOWN;
}

function assignedProperty(site: Site, type: Type, node: Syntax.MemberInitializer): string {
  const field = fieldNamed(type, node.name);
  if (!field && type.kind === "named" && !site.catalog.hasUnknownBase(type)) {
    site.fail(
      node,
      `Setting ${describe(type)}.${node.name} is not translated. Write this part by hand.`,
    );
  }
  const value = convert(site, node, site.operand(node.value), typeOfMember(site, type, node.name));
  noteStored(site, value);
  return withComments(node, property(field?.outputName ?? site.memberName(node.name), value));
}

/** The plain statements of a constructor that are run on every path through it. */
function sureSteps(body: Syntax.Constructor["body"]): readonly AnyNode[] {
  if (body.kind !== "block") return [body];
  const exit = body.statements.findIndex((step) => bodyHas(step, "return"));
  return body.statements
    .slice(0, exit < 0 ? undefined : exit)
    .filter(({ kind }) => kind === "expressionStatement");
}

/** Whether each of its constructors gives the field a value. */
function isAlwaysSet(owner: Declaration, { name, node, initializer, modifiers }: Field): boolean {
  if (initializer || node.kind === "parameter" || modifiers.includes("required")) return true;
  const roots = owner.constructors.filter(({ chained }) => chained?.target.kind !== "this");
  return (
    roots.length > 0 &&
    roots.every(({ body }) => sureSteps(body).some((step) => mentionsOf(step).assigned.has(name)))
  );
}

function admitUnsetFields(
  site: Site,
  declaration: Declaration,
  elements: readonly Element[],
): void {
  const given = new Set(
    elements.map((element) => (element.kind === "memberInitializer" ? element.name : "")),
  );
  for (const owner of declaration.lineage) {
    for (const field of owner.state) {
      const isSetBelow = declaration.lineage.some((heir) => isAlwaysSet(heir, field));
      if (given.has(field.name) || isSetBelow) continue;
      const type = nonNull(field.type);
      if (type.kind === "parameter") leaveToRunTime(site, field.node, type, "default");
      admitNull(site, field.type);
    }
  }
}

/** The statements that an initializer stands for. */
function initializingLines(site: Site, target: Operand, elements: readonly Element[]): string[] {
  return elements.flatMap((node) => {
    if (node.kind === "memberInitializer" || node.kind === "indexInitializer") {
      const indices =
        node.kind === "indexInitializer"
          ? elementPlace(site, node, target, argumentsOf(site, node.arguments))
          : undefined;
      const current = (): Operand =>
        indices?.get() ?? memberOf(site, node, target, (node as Syntax.MemberInitializer).name);
      if (node.value.kind === "initializer")
        return initializingLines(site, present(current()), node.value.elements);
      const value = convert(site, node, site.operand(node.value), indices?.type ?? current().type);
      return [
        withComments(node, `${(indices ? indices.set(value) : js`${current()} = ${value}`).text};`),
      ];
    }
    const values = (node.kind === "initializer" ? node.elements : [node]).map((value) =>
      site.operand(value as Syntax.Expression),
    );
    const added = callMethod(site, target, {
      at: node,
      name: "Add",
      arguments: positional(values),
      typeArguments: [],
      isStatement: true,
    });
    return [withComments(node, `${added.text};`)];
  });
}

function initialized(site: Site, made: Operand, elements: readonly Element[]): Operand {
  if (elements.length === 0) return made;
  const { type } = made;
  const count = elements.every(isAssignment)
    ? elements.length
    : elements.findIndex((node) => !isAssignment(node));
  if (count > 0) {
    const properties = elements
      .slice(0, count)
      .filter(isAssignment)
      .map((node) => assignedProperty(site, type, node));
    const assigned = js`${site.use("initialize")}(${made}, ${objectLiteral(properties)})`;
    return initialized(site, typed(assigned, type), elements.slice(count));
  }
  const steps = arrow(site, [["created", type]], (target) =>
    atom(braced(initializingLines(site, target, elements))),
  );
  return typed(js`${site.use("build")}(${made}, ${steps})`, type);
}

/** `{ "a", 1 }` or `["a"] = 1`, as a pair. */
function pairOf(site: Site, node: Element, pair: Type): Operand | undefined {
  const parts =
    node.kind === "initializer"
      ? node.elements
      : node.kind === "indexInitializer"
        ? [node.arguments[0].value, node.value]
        : [];
  if (parts.length !== 2 || parts[1].kind === "initializer") return undefined;
  const values = parts.map((part, index) =>
    convert(site, part, site.operand(part as Syntax.Expression), partsOf(pair)[index]),
  );
  return typed(js`[${list(values)}]`, pair);
}

/** A collection whose initializer only lists what it holds. */
function listed(site: Site, node: Syntax.New, type: NamedType): Operand | undefined {
  const template = site.catalog.tableOf(type)?.fromArray;
  const element = site.catalog.elementOf(type);
  const elements = node.initializer?.elements ?? [];
  if (template === undefined || !element || node.arguments.length > 0) return undefined;
  if (elements.length === 0 && template !== "$0") return undefined;
  // `Add` throws for a key that comes twice, and a list of pairs would keep the last.
  if (site.pass.source.catches && elements.some(({ kind }) => kind === "initializer"))
    return undefined;
  const items: Item[] = [];
  for (const each of elements) {
    const isComplex =
      each.kind === "initializer" ||
      each.kind === "indexInitializer" ||
      each.kind === "memberInitializer";
    const value = !isComplex
      ? site.operand(each)
      : is(element, "KeyValuePair")
        ? pairOf(site, each, element)
        : undefined;
    if (!value) return undefined;
    items.push({ node: each, value });
  }
  return collectionOf(site, node, type, element, items);
}

/** A record or a struct that is held as an object literal. */
function plainObject(
  site: Site,
  node: Syntax.New,
  type: NamedType,
  args: readonly Argument[],
): Operand {
  const declaration = declarationIn(type)!;
  const assignments = (node.initializer?.elements ?? []).filter(isAssignment);
  const given = new Set(assignments.map(({ name }) => name));
  const isDefault = args.length === 0 && declaration.isStruct;
  const fromArguments = isDefault ? "" : construct(site, node, type, args).text;
  const bindings = site.catalog.bindingsOf(type);
  const unset = declaration.state.filter(
    (field) => !given.has(field.name) && (isDefault || field.node.kind !== "parameter"),
  );
  const properties = [
    ...(fromArguments === "" ? [] : [fromArguments]),
    ...assignments.map((assignment) => assignedProperty(site, type, assignment)),
    ...unset.map((field) =>
      property(field.outputName, storedDefault(site, node, substitute(field.type, bindings))),
    ),
  ];
  const isEvident = !declaration.state.some((field) =>
    contains(
      substitute(field.type, bindings),
      ({ kind }) => kind === "nullable" || kind === "tuple",
    ),
  );
  return isEvident
    ? typed(objectLiteral(properties), type)
    : needingType(site, node, objectLiteral(properties), type);
}

export function construct(
  site: Site,
  at: Located,
  type: NamedType,
  args: readonly Argument[],
): Operand {
  const match = resolve(site.catalog, site.catalog.membersOf(type, "new"), args);
  if (match) return invoke(site, at, { ...match, returns: type });
  if (args.length === 0 && site.catalog.isValueType(type)) return defaultOf(site, at, type);
  return noOverload(site, at, `new ${describe(type)}`, args);
}

function create(site: Site, node: Syntax.New, type: Type): Operand {
  const elements = node.initializer?.elements ?? [];
  if (type === FAILED) return site.placeholder("This type is not translated");
  const collection = type.kind === "named" ? listed(site, node, type) : undefined;
  if (collection) return collection;
  const args = argumentsOf(site, node.arguments);
  if (type.kind === "function" && args.length === 1)
    return convert(site, node, args[0].value, type, true);
  if (type.kind === "tuple") {
    if (args.length === 0) return defaultOf(site, node, type);
    const values = args.map(({ value }, index) =>
      convert(site, node, value, type.elements[index]?.type ?? UNKNOWN),
    );
    return needingType(site, node, js`[${list(values)}]`, type);
  }
  if (type.kind === "unknown" && type.name !== undefined) {
    return initialized(
      site,
      typed(js`new ${typeText(site, type)}(${passedAsTheyAre(site, node, args)})`, type),
      elements,
    );
  }
  if (type.kind !== "named") {
    return site.fail(
      node,
      `This new is not translated: its type is ${type.kind === "parameter" ? "a type parameter. Pass a function that makes one" : "not known. Name the type"}.`,
    );
  }
  const declaration = declarationIn(type);
  if (declaration?.isPlain) return plainObject(site, node, type, args);
  if (declaration) admitUnsetFields(site, declaration, elements);
  return initialized(site, construct(site, node, type, args), elements);
}

export function creation(site: Site, node: Syntax.New): Operand {
  if (node.type) return create(site, node, nonNull(resolveType(site, node.type)));
  const adapt = (target: Type, isInferred: boolean): Operand =>
    convert(site, node, create(site, node, nonNull(target)), target, isInferred);
  const cost = (target: Type): number | undefined => {
    const type = nonNull(target);
    const canMake =
      type.kind === "tuple" ||
      site.catalog.isValueType(type) ||
      site.catalog.membersOf(type, "new").length > 0;
    return canMake ? Cost.slight : undefined;
  };
  return pending({ hasType: false, cost, adapt, settle: () => adapt(UNKNOWN, true) });
}

export function withExpression(site: Site, node: Syntax.With): Operand {
  const original = present(site.value(node.value));
  const { type } = original;
  if (type.kind === "tuple")
    return site.fail(node, "with on a tuple is not translated. Write the new tuple out.");
  const changes = node.initializer.elements
    .filter(isAssignment)
    .map((change) => assignedProperty(site, type, change));
  const copy: Code = copyWith(site, original, changes);
  return typed(copy, type);
}
