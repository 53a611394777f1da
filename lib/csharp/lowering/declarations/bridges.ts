// Members that a class needs only to be what its interfaces promise.
import { addTo, parentOf, rootOf } from "../../analysis/hierarchy.js";
import type {
  Implementation,
  MemberSymbol,
  MemberUse,
  PropertySymbol,
  Type,
  TypeSymbol,
} from "../../bound/symbols.js";
import type { MethodUse } from "../../bound/tree.js";
import {
  admitsNull,
  areSame,
  declarationOf,
  describe,
  haveSameForm,
  is,
  isInteger,
  nonNull,
  OBJECT,
  partsOf,
} from "../../bound/types.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { type Code, THIS } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { accessorUse } from "../expressions/members.js";
import { memberName } from "../names.js";
import type { Site } from "../site.js";
import { typeTest } from "../values/casts.js";
import { memberReference } from "../values/invocation.js";
import { annotation, heldType, isAlways, isBigint, typeParameterNodes } from "../values/types.js";

export function methodGiving(
  key: string | Tree.Expression,
  returns: Tree.TypeNode,
  result: Code,
  modifiers: readonly string[],
  parameters: readonly Tree.Parameter[] = [],
): Tree.Method {
  return {
    kind: "method",
    modifiers,
    key,
    parameters,
    returns,
    body: make.block([make.returning(result)]),
  };
}

/** Calls the method that implements one of an interface's. */
function forwarded(
  site: Site,
  by: MethodUse,
  whole: MemberSymbol,
  args: readonly Code[],
): Tree.Expression {
  const isInterface = whole.owner!.form === "interface";
  return isInterface
    ? make.call(make.reference(memberName(site, whole)), [THIS, ...args])
    : make.method(THIS, site.world.keys.keyOf(by.symbol), ...args);
}

/** One method for all the forms of a generic interface. It chooses by the class of an argument. */
function dispatcher(
  site: Site,
  type: TypeSymbol,
  key: string,
  choices: readonly { member: MethodUse; by: MethodUse; whole: MemberSymbol }[],
): Tree.Method {
  const { catalog } = site;
  const at = type.syntax!;
  const typesAt = (index: number): Type[] =>
    choices.map(({ by }) => heldType(site, by.symbol.parameters[index], by));
  const [{ by: first }] = choices;
  const names = first.symbol.parameters.map(({ name }) => make.temporary(name));
  const either = (types: readonly Type[]): Tree.TypeNode =>
    make.union(
      types
        .filter((each, index) => types.findIndex((other) => areSame(each, other)) === index)
        .map((each) => annotation(site, each)),
    );
  /** What `typeof` gives, for the types that it alone can tell. */
  const kindOf = (each: Type): string | undefined => {
    if (admitsNull(each)) return undefined;
    if (isInteger(each)) return isBigint(site, each) ? "bigint" : "number";
    return is(each, "string", "bool") ? describe(each) : undefined;
  };
  const areDistinct = (kinds: readonly (string | undefined)[]): boolean =>
    kinds.length === 1 || (!kinds.includes(undefined) && new Set(kinds).size === kinds.length);
  const canTell = (types: readonly Type[]): boolean =>
    areDistinct(types.filter((each) => !declarationOf(each) || catalog.isEnum(each)).map(kindOf)) &&
    types.every((a, i) =>
      types.every(
        (b, j) =>
          i === j ||
          (!isAlways(site, a, nonNull(b)) && !(partsOf(a).length > 0 && haveSameForm(a, b))),
      ),
    );
  const position =
    choices.length === 1 ? 0 : names.findIndex((_, index) => canTell(typesAt(index)));
  const results = choices.map(({ by, whole }, choice) => {
    const args = names.map((name, index) =>
      choices.length === 1 || typesAt(index).every((each) => areSame(each, typesAt(index)[0]))
        ? make.reference(name)
        : make.asserted(make.reference(name), annotation(site, typesAt(index)[choice])),
    );
    return forwarded(site, by, whole, args);
  });
  const code =
    position < 0
      ? site.fail(
          at,
          `${type.name} has ${first.symbol.name} for several forms of ${choices[0].member.owner!.name}, and no argument tells them apart at run time. Give each form a class of its own.`,
          "erased-type",
        )
      : results.reduceRight((rest, result, choice) =>
          make.conditional(
            typeTest(
              site.with({ isQuiet: true }),
              at,
              typed(make.reference(names[position]), OBJECT),
              typesAt(position)[choice],
            ),
            result,
            rest,
          ),
        );
  const returned = choices.map(({ by }) => heldType(site, by.symbol, by));
  const isAlike = returned.every((each) => areSame(each, returned[0]));
  const parameters = names.map((name, index) => make.parameter(name, either(typesAt(index))));
  const method = methodGiving(
    key,
    isAlike ? annotation(site, returned[0]) : make.typeName("never"),
    isAlike ? code : js`${code} as never`,
    [],
    parameters,
  );
  return { ...method, typeParameters: typeParameterNodes(site, first.symbol.typeParameters) };
}

function propertyBridge(site: Site, key: string, { member, by }: Implementation): Tree.Method[] {
  const type = annotation(site, heldType(site, by.symbol, by));
  const isInterface = by.symbol.owner!.form === "interface";
  const own = isInterface
    ? make.call(make.reference(memberName(site, by.symbol)), [THIS])
    : memberReference(site, by.symbol, THIS);
  const getter = methodGiving(key, type, own, ["get"]);
  if (isInterface || (member.symbol.kind === "property" && !member.symbol.setter)) return [getter];
  const value = make.temporary("value");
  return [
    getter,
    {
      kind: "method",
      modifiers: ["set"],
      key,
      parameters: [make.parameter(value, type)],
      body: make.block([make.statement(make.assign(own, make.reference(value)))]),
    },
  ];
}

/** Members under the keys of an interface, for what the class has under other keys or leaves to the interface. */
export function bridges(site: Site, type: TypeSymbol): Tree.Method[] {
  const { keys } = site.world;
  const parent = parentOf(type);
  const inherited = parent ? keys.contractOf(parent) : [];
  const groups = new Map<string, (Implementation & { whole: Implementation })[]>();
  for (const whole of keys.contractOf(type)) {
    const { member, by } = whole;
    const isIndexer =
      member.symbol.kind === "property" &&
      by.symbol.kind === "property" &&
      member.symbol.parameters.length > 0;
    const pairs = isIndexer
      ? (["getter", "setter"] as const).map((which) =>
          [member, by].map((use) => accessorUse(use as MemberUse<PropertySymbol>, which)),
        )
      : [[member, by]];
    for (const [own, target] of pairs)
      if (own && target) addTo(groups, keys.keyOf(own.symbol), { member: own, by: target, whole });
  }
  return [...groups].flatMap(([key, all]) => {
    const choices = all.filter(
      ({ by }, index) => all.findIndex((other) => other.by.symbol === by.symbol) === index,
    );
    const [{ by, whole }] = choices;
    const isInherited = (each: Implementation): boolean =>
      inherited.some(
        (old) =>
          old.member.symbol === each.member.symbol &&
          rootOf(old.by.symbol) === rootOf(each.by.symbol),
      );
    const isDirect =
      choices.length === 1 &&
      keys.keyOf(by.symbol) === key &&
      by.symbol.owner!.form !== "interface";
    if (isDirect || choices.every((each) => isInherited(each.whole))) return [];
    const methods =
      by.symbol.kind === "method"
        ? [
            dispatcher(
              site,
              type,
              key,
              choices.map((each) => ({
                member: each.member as MethodUse,
                by: each.by as MethodUse,
                whole: each.whole.by.symbol,
              })),
            ),
          ]
        : propertyBridge(site, key, whole);
    if (by.symbol.kind !== "method" && choices.length > 1)
      site.fail(
        type.syntax!,
        `${type.name} has ${by.symbol.name} for several forms of one interface, which cannot be told apart at run time. Give each form a class of its own.`,
        "erased-type",
      );
    const overrides = inherited.some(({ member }) => keys.keyOf(member.symbol) === key);
    return methods.map((each) => ({
      ...each,
      modifiers: [...(overrides ? ["override"] : []), ...each.modifiers],
    }));
  });
}
