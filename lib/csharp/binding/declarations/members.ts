// Gives each member of a type its symbol.
import type {
  FieldSymbol,
  MemberSymbol,
  MethodSymbol,
  PropertySymbol,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import { is } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { resolveType } from "../names/type-syntax.js";
import type { Mutable, Site } from "../state/site.js";
import { addIfExtension } from "../statements/functions.js";
import {
  deferBody,
  deferConstructor,
  deferCounted,
  deferInitializer,
  deferMissingBody,
} from "./bodies.js";
import { joinPartials } from "./partials.js";
import { accessOf, attributesOf, declareFunction, methodAt, parametersOf } from "./signatures.js";
import type { Part } from "./types.js";

/** In an interface, a member is abstract or virtual without saying so. */
function modifiersIn(
  { type }: Site,
  modifiers: Syntax.Modifiers,
  hasBody: boolean,
): Syntax.Modifiers {
  const isStated = ["static", "abstract", "virtual", "sealed", "private"].some((word) =>
    modifiers.includes(word),
  );
  return type!.form !== "interface" || isStated
    ? modifiers
    : [...modifiers, hasBody ? "virtual" : "abstract"];
}

function commonTo(
  site: Site,
  syntax: Syntax.Span & Syntax.Attributed,
  name: string,
  modifiers: Syntax.Modifiers,
) {
  const { type: owner, region } = site;
  const access = accessOf(modifiers, owner!.form === "interface" ? "public" : "private");
  const isStatic = modifiers.includes("static") || modifiers.includes("const");
  return {
    name,
    access,
    modifiers,
    attributes: attributesOf(syntax),
    file: region.file,
    syntax,
    owner,
    isStatic,
  };
}

function declareFields(site: Site, node: Syntax.Variables): FieldSymbol[] {
  const type = resolveType(site, node.type);
  const last = node.declarators.length - 1;
  const modifiers = node.modifiers.includes("event")
    ? modifiersIn(site, node.modifiers, false)
    : node.modifiers;
  return node.declarators.map((declarator, index) => {
    // The comments of the whole declaration go before its first field, and after its last.
    const { start, leadingComments, blankLineBefore } = index === 0 ? node : declarator;
    const { end, trailingComments } = index === last ? node : declarator;
    const syntax = {
      ...declarator,
      start,
      end,
      leadingComments,
      blankLineBefore,
      trailingComments,
      attributes: node.attributes,
    };
    const symbol: FieldSymbol = {
      kind: "field",
      ...commonTo(site, syntax, declarator.name, modifiers),
      type,
    };
    if (declarator.value) deferInitializer(site, symbol, declarator.value);
    return symbol;
  });
}

function declareEnumMembers(site: Site, syntax: Syntax.EnumDeclaration): FieldSymbol[] {
  let last: FieldSymbol | undefined;
  let distance = 0;
  return syntax.members.map((node) => {
    const symbol: FieldSymbol = {
      kind: "field",
      ...commonTo(site, node, node.name, ["public", "const"]),
      type: site.type!.type,
    };
    if (node.value) {
      deferInitializer(site, symbol, node.value);
      [last, distance] = [symbol, 0];
    } else deferCounted(site, symbol, last, distance);
    distance++;
    return symbol;
  });
}

function accessor(
  site: Site,
  syntax: Syntax.Span,
  form: "get" | "set" | "init",
  property: Omit<PropertySymbol, "isStored">,
  own: Syntax.Modifiers = [],
): MethodSymbol {
  const { name, type, parameters, isStatic, modifiers } = property;
  const value: VariableSymbol = {
    kind: "variable",
    form: "parameter",
    name: "value",
    type,
    syntax,
  };
  const signature =
    form === "get" ? { parameters, returns: type } : { parameters: [...parameters, value] };
  return methodAt(site, syntax, {
    form,
    name,
    modifiers,
    access: accessOf(own, property.access),
    isStatic,
    ...signature,
  });
}

function declareProperty(site: Site, node: Syntax.Property | Syntax.Indexer): PropertySymbol {
  const modifiers = modifiersIn(
    site,
    node.modifiers,
    node.accessors.some(({ body }) => body),
  );
  const symbol: Mutable<PropertySymbol> = {
    kind: "property",
    ...commonTo(site, node, node.kind === "indexer" ? "this[]" : node.name, modifiers),
    type: resolveType(site, node.type),
    parameters: node.kind === "indexer" ? parametersOf(site, node.parameters) : [],
    explicitInterface: node.explicitInterface && resolveType(site, node.explicitInterface),
    isStored: !modifiers.includes("abstract") && node.accessors.some(({ body }) => !body),
  };
  for (const each of node.accessors) {
    const method = accessor(site, each, each.keyword, symbol, each.modifiers);
    symbol[each.keyword === "get" ? "getter" : "setter"] = method;
    if (each.body) deferBody(site, method, each.body);
  }
  if (node.kind === "property" && node.value) deferInitializer(site, symbol, node.value);
  return symbol;
}

function declareMethod(outer: Site, node: Syntax.FunctionDeclaration): MethodSymbol {
  const { symbol, site } = declareFunction(
    outer,
    node,
    "method",
    modifiersIn(outer, node.modifiers, node.body !== undefined),
  );
  addIfExtension(site, symbol);
  const mayBeMissing =
    symbol.modifiers.includes("abstract") ||
    (symbol.modifiers.includes("partial") && is(symbol.returns, "void"));
  if (node.body) deferBody(site, symbol, node.body);
  else if (!mayBeMissing) deferMissingBody(site, symbol);
  return symbol;
}

function declareConstructor(site: Site, node: Syntax.Constructor): MethodSymbol {
  const { modifiers } = node;
  const isStatic = modifiers.includes("static");
  const parameters = parametersOf(site, node.parameters);
  const symbol = methodAt(site, node, {
    form: isStatic ? "staticConstructor" : "constructor",
    name: isStatic ? "static new" : "new",
    modifiers,
    parameters,
  });
  if (isStatic) deferBody(site, symbol, node.body);
  else deferConstructor(site, symbol, node);
  return symbol;
}

function declareOperator(site: Site, node: Syntax.OperatorDeclaration): MethodSymbol {
  const signature = {
    parameters: parametersOf(site, node.parameters),
    returns: resolveType(site, node.returnType),
  };
  const symbol = methodAt(site, node, {
    form: "operator",
    name: `operator ${node.operator}`,
    modifiers: node.modifiers,
    isStatic: true,
    ...signature,
  });
  if (node.body) deferBody(site, symbol, node.body);
  return symbol;
}

function declareMember(site: Site, node: Syntax.Member): readonly MemberSymbol[] {
  switch (node.kind) {
    case "variables":
      return declareFields(site, node);
    case "property":
    case "indexer":
      return [declareProperty(site, node)];
    case "function":
      return [declareMethod(site, node)];
    case "constructor":
      return [declareConstructor(site, node)];
    case "operator":
      return node.parameters.length > 0 ? [declareOperator(site, node)] : [];
    default:
      return [];
  }
}

/** A primary constructor, or the one that C# supplies. */
function declareSupplied(site: Site, syntax: Syntax.ClassDeclaration): MethodSymbol {
  const isPrimary = syntax.parameters !== undefined;
  const parameters = parametersOf(site, syntax.parameters ?? []);
  for (const parameter of parameters) (parameter as Mutable<VariableSymbol>).primaryOf = site.type;
  const access = site.type!.modifiers.includes("abstract") ? "protected" : "public";
  const symbol = methodAt(site, syntax, {
    form: "constructor",
    name: "new",
    modifiers: [],
    attributes: [],
    access,
    parameters,
    isPrimary,
    isImplicit: !isPrimary,
  });
  deferConstructor(site, symbol, syntax);
  return symbol;
}

/** Whether a base of a record has a member that the record's parameter need not declare again. */
function inheritedAs(
  type: Type | undefined,
  name: string,
  membersOf: (type: TypeSymbol) => readonly MemberSymbol[],
): MemberSymbol | undefined {
  const base = type?.kind === "named" ? type.declared : undefined;
  return (
    base &&
    (membersOf(base).find((member) => member.name === name && member.access !== "private") ??
      inheritedAs(base.base, name, membersOf))
  );
}

function positionalProperty(
  site: Site,
  parameter: VariableSymbol,
  isOverride: boolean,
): PropertySymbol {
  const { form, modifiers } = site.type!;
  const { name, type } = parameter;
  const syntax = parameter.syntax!;
  const symbol: Mutable<PropertySymbol> = {
    kind: "property",
    ...commonTo(site, syntax, name, isOverride ? ["public", "override"] : ["public"]),
    attributes: parameter.attributes!.filter((each) => each.syntax.target === "property"),
    type,
    parameters: [],
    isStored: true,
    positional: parameter,
  };
  symbol.getter = accessor(site, syntax, "get", symbol);
  symbol.setter = accessor(
    site,
    syntax,
    form === "struct" && !modifiers.includes("readonly") ? "set" : "init",
    symbol,
  );
  return symbol;
}

function declareClassMembers(
  symbol: TypeSymbol,
  parts: readonly Part[],
  membersOf: (type: TypeSymbol) => readonly MemberSymbol[],
): MemberSymbol[] {
  const replacements = joinPartials(parts);
  const written = parts.flatMap(({ site, syntax }) =>
    (syntax as Syntax.ClassDeclaration).members.flatMap((node) => {
      const kept = replacements.has(node) ? replacements.get(node) : node;
      return kept ? declareMember(site, kept) : [];
    }),
  );
  const primary = parts.find(({ syntax }) => syntax.kind === "class" && syntax.parameters);
  const needsOne =
    symbol.form === "class" &&
    !symbol.modifiers.includes("static") &&
    !written.some(({ name }) => name === "new");
  if (!primary && !needsOne) return written;
  const { site, syntax } = primary ?? parts[0];
  const supplied = declareSupplied(site, syntax as Syntax.ClassDeclaration);
  const positional = (symbol.isRecord ? supplied.parameters : []).flatMap((parameter) => {
    const inherited = inheritedAs(symbol.base, parameter.name, membersOf);
    const isDeclared = written.some(
      ({ name, explicitInterface }) => name === parameter.name && !explicitInterface,
    );
    return isDeclared || (inherited && !inherited.modifiers.includes("abstract"))
      ? []
      : [positionalProperty(site, parameter, inherited !== undefined)];
  });
  return [supplied, ...positional, ...written];
}

/** `membersOf` gives those of a base, which may not have been declared yet. */
export function declareMembers(
  symbol: TypeSymbol,
  parts: readonly Part[],
  membersOf: (type: TypeSymbol) => readonly MemberSymbol[],
): MemberSymbol[] {
  const [{ site, syntax }] = parts;
  if (syntax.kind === "enum") return declareEnumMembers(site, syntax);
  if (syntax.kind === "class")
    return declareClassMembers(
      symbol,
      parts.filter((part) => part.syntax.kind === "class"),
      membersOf,
    );
  const signature = {
    parameters: parametersOf(site, syntax.parameters),
    returns: resolveType(site, syntax.returnType),
  };
  return [
    methodAt(site, syntax, { form: "method", name: "Invoke", modifiers: ["public"], ...signature }),
  ];
}
