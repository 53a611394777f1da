// What the library's tables may ask, answered for one place.
import { ensure, has, lineageOf } from "../../analysis/hierarchy.js";
import { isReferenced } from "../../analysis/shapes.js";
import type { MethodSymbol, Type, TypeSymbol } from "../../bound/symbols.js";
import type { MethodUse } from "../../bound/tree.js";
import { admitsNull, declarationOf, nonNull, NULL, STRING } from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Context, RunTimeUse, Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import { embedded } from "../../library/values/text.js";
import * as make from "../../tree/build.js";
import { type Code, literal, UNDEFINED } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { classReference } from "../names.js";
import type { Site } from "../site.js";
import { downcast, typeTest } from "./casts.js";
import { defaultOf } from "./defaults.js";
import { inOrder, once, unlessNull } from "./holding.js";
import { invoke, memberReference, positional } from "./invocation.js";
import { queryOf } from "./sequences.js";
import { heldType, typeNode } from "./types.js";

/** `Person { Name = Ada, Age = 36 }`. The record may be mentioned any number of times. */
export function recordText(site: Site, at: Located, record: Value): Code {
  const { catalog } = site;
  const declared = declarationOf(record.type)!;
  const shown = lineageOf(declared)
    .flatMap(({ members }) => members)
    .filter(
      (each) =>
        each.kind !== "method" &&
        !each.isStatic &&
        each.access === "public" &&
        !each.overrides &&
        each.name !== "this[]",
    );
  const parts = shown.flatMap(({ name }, index) => {
    const use = catalog.propertyOf(record.type, name)!;
    const value = {
      ...typed(memberReference(site, use.symbol, record), heldType(site, use.symbol, use)),
      isDoubtful: site.world.nulls.isDoubtful(use.symbol),
    };
    return [`${index > 0 ? "," : ""} ${name} = `, embedded(site.context(at), value)];
  });
  return make.templateLiteral([`${declared.name} {`, ...parts, " }"]);
}

export function fullNameOf({ outer, namespace, name }: TypeSymbol): string {
  return outer ? `${fullNameOf(outer)}+${name}` : namespace ? `${namespace}.${name}` : name;
}

export function declaresToString({ members }: TypeSymbol): boolean {
  return members.some(({ name, overrides }) => name === "ToString" && overrides !== undefined);
}

class SiteContext implements Context {
  constructor(
    readonly site: Site,
    readonly at: Located,
  ) {}

  get isExact(): boolean {
    return this.site.isExact;
  }

  get mindsOverflow(): boolean {
    return this.isExact || this.site.around.mindsOverflow === true;
  }

  get writesPartLines(): boolean {
    const { localFunction, member, file } = this.site.around;
    return this.site.world.usage.writingPartLines.has(localFunction ?? member ?? file);
  }

  warn(message: string): void {
    this.site.warn(this.at, message);
  }

  get #facts(): Set<string> {
    return ensure(this.site.world.facts, this.site.unit, () => new Set());
  }

  note(fact: string): void {
    this.#facts.add(fact);
  }

  warnIf(facts: readonly string[], message: string): void {
    this.site.world.lastChecks.push(
      () => facts.every((fact) => this.#facts.has(fact)) && this.warn(message),
    );
  }

  fail(message: string): Code {
    return this.site.fail(this.at, message);
  }

  typeNode(type: Type): Tree.TypeNode | undefined {
    return typeNode(this.site, type);
  }

  classOf(type: Type): Tree.Expression | undefined {
    const declared = declarationOf(type);
    if (declared)
      return declared.form === "interface" || this.site.world.shapes.isPlain(declared)
        ? undefined
        : classReference(this.site, declared);
    const node = this.typeNode(nonNull(type));
    const isClass =
      node?.kind === "typeName" &&
      (node.name.source !== undefined || this.argumentsAs(type, "Exception") !== undefined);
    return isClass ? make.reference(node.name) : undefined;
  }

  defaultOf(type: Type): Value {
    return defaultOf(this.site, this.at, type);
  }

  isValueType(type: Type): boolean {
    return this.site.catalog.isValueType(type);
  }

  argumentsAs(type: Type, baseName: string): readonly Type[] | undefined {
    return this.site.catalog.argumentsAs(type, baseName);
  }

  membersOf(type: Type): ReturnType<Context["membersOf"]> {
    const { catalog, keys } = this.site.world;
    const isInterface = catalog.isInterface(type);
    const owners = catalog
      .ancestorsOf(type)
      .filter((each) => catalog.isInterface(each) === isInterface);
    return owners.flatMap((owner) =>
      (owner.declared?.members ?? [])
        .filter((each) => each.access === "public" && !each.isStatic && !each.overrides)
        .filter(({ name }) => name !== "this[]" && name !== "new")
        .map((symbol) => ({
          key: keys.keyOf(symbol),
          type: catalog.typeOf({ symbol, owner, typeArguments: [] }),
          isMethod: symbol.kind === "method",
        })),
    );
  }

  test(value: Value, type: Type): Tree.Expression {
    return typeTest(this.site, this.at, value, type);
  }

  cast(value: Value, type: Type): Value {
    return downcast(this.site, this.at, value, type);
  }

  query(value: Value): Code {
    return queryOf(this.site, this.at, value);
  }

  propertyName(name: string): string {
    return this.site.world.keys.plain(name);
  }

  once(value: Value, build: (value: Value) => Code): Code {
    return once(value, build);
  }

  lambda(parameters: Readonly<Record<string, Type>>, body: (...values: Value[]) => Code): Code {
    const names = Object.keys(parameters).map(make.temporary);
    return make.arrow(
      names,
      body(...names.map((name) => typed(make.reference(name), parameters[name.wanted]))),
    );
  }

  leaveToRunTime(type: Type, use: RunTimeUse): void {
    this.site.world.erasures.need(type, use);
  }

  declaredText(value: Value, format?: Value): Code {
    const { site, at } = this;
    const declared = declarationOf(nonNull(value.type))!;
    const orEmpty = (text: (value: Value) => Code): Code => {
      const result = unlessNull(value, (each) => typed(text(each), STRING));
      return admitsNull(result.type) ? js`${result} ?? ""` : result;
    };
    const formatter = site.catalog
      .membersOf(nonNull(value.type), "ToString")
      .find(({ symbol }) => symbol.file && (symbol as MethodSymbol).parameters.length === 2);
    if (formatter && site.catalog.argumentsAs(value.type, "IFormattable")) {
      const none = typed(UNDEFINED, NULL);
      return orEmpty((receiver) =>
        invoke(site, at, formatter as MethodUse, {
          receiver,
          args: positional([format ?? none, none]),
        }),
      );
    }
    if (declared.isRecord && site.world.shapes.isPlain(declared))
      return orEmpty((each) => once(each, (record) => recordText(site, at, record)));
    if (declared.isRecord || lineageOf(declared).some(declaresToString))
      return orEmpty((each) => js`${each}.toString()`);
    if (this.argumentsAs(value.type, "Exception"))
      this.warn(
        "An exception's text holds a stack trace, which differs in the output. Print its Message.",
      );
    else if (isReferenced(declared))
      this.warn(
        `${declared.name} is declared elsewhere, so its text may differ from .NET's. Print its members.`,
      );
    else if (
      declared.form !== "interface" &&
      declared.typeParameters.length === 0 &&
      site.world.hierarchy.heirsOf(declared).length === 0
    ) {
      return orEmpty((each) => inOrder([each], () => literal(fullNameOf(declared))));
    } else if (
      !has(declared, "abstract") &&
      declared.form !== "interface" &&
      (fullNameOf(declared) !== declared.name || declared.typeParameters.length > 0)
    ) {
      this.warn(
        `.NET prints ${declared.name} with its namespace and type arguments, which are left out here. Give it a ToString.`,
      );
    }
    return helper("formatValue", value);
  }
}

export function contextAt(site: Site, at: Located): Context {
  return new SiteContext(site, at);
}
