// The parts that the declarations of types, members and local functions share.
import type { Body } from "../../bound/program.js";
import type {
  Access,
  Attribute,
  MethodSymbol,
  TypeParameterSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import { VOID } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { AnyNode } from "../../syntax/walk.js";
import { words } from "../../tokens/token.js";
import { resolveType } from "../names/type-syntax.js";
import { valueAs } from "../rules/convert.js";
import { Scope } from "../state/scope.js";
import { inFunction, type Mutable, type Site } from "../state/site.js";

const NONE: readonly never[] = [];

export function accessOf(modifiers: Syntax.Modifiers, byDefault: Access): Access {
  return (
    (["public", "internal", "protected", "private"] as const).find((word) =>
      modifiers.includes(word),
    ) ?? byDefault
  );
}

export function attributesOf({ attributes }: Syntax.Attributed): readonly Attribute[] {
  return (
    attributes?.map((syntax) => ({
      name: syntax.type.name.replace(/(?<=.)Attribute$/, ""),
      syntax,
    })) ?? NONE
  );
}

const SPECIAL_CONSTRAINTS = words("class struct notnull new unmanaged default");

function specialIn(constraint: Syntax.TypeNode): string | undefined {
  return constraint.kind === "namedType" && SPECIAL_CONSTRAINTS.has(constraint.name)
    ? constraint.name
    : undefined;
}

/** Their constraints that are types are added by `constrain`. */
export function typeParametersOf(nodes: readonly Syntax.TypeParameter[]): TypeParameterSymbol[] {
  return nodes.map(({ name, variance, constraints }) => {
    const special = constraints.map(specialIn);
    const isStruct = special.includes("struct") || special.includes("unmanaged");
    return {
      kind: "typeParameter",
      name,
      variance,
      constraints: NONE,
      isStruct,
      isClass: special.includes("class"),
      hasConstructor: special.includes("new"),
    };
  });
}

export function constrain(
  site: Site,
  symbols: readonly TypeParameterSymbol[],
  nodes: readonly Syntax.TypeParameter[],
): void {
  nodes.forEach((node, index) => {
    const types = node.constraints
      .filter((each) => !specialIn(each))
      .map((each) => resolveType(site, each));
    if (types.length > 0) (symbols[index] as Mutable<TypeParameterSymbol>).constraints = types;
  });
}

/**
 * Binds the code of one member, whose errors spoil it. Of those that only follow from another, one
 * is kept, and only if the cause lies outside the member.
 */
export function bindUnit(
  outer: Site,
  nodes: readonly AnyNode[],
  bind: (site: Site) => Omit<Body, "errors" | "isIterator">,
): Body {
  const site = inFunction(outer, outer.frame, { unit: { nodes, trials: 0 }, reports: [] });
  const { code, chained } = bind(site);
  const all = site.reports.filter(({ severity }) => severity === "error");
  const causes = all.filter((report) => report.code !== "depends-on-error");
  const errors = causes.length > 0 ? causes : all.slice(0, 1);
  for (const report of [
    ...errors,
    ...site.reports.filter(({ severity }) => severity === "warning"),
  ])
    outer.reports.push(report);
  return { code, chained, isIterator: site.frame.isIterator, errors };
}

export function parametersOf(site: Site, nodes: readonly Syntax.Parameter[]): VariableSymbol[] {
  return nodes.map((syntax) => {
    const { name, modifier, defaultValue } = syntax;
    const type = resolveType(site, syntax.type!);
    const isOptional = defaultValue !== undefined;
    const symbol: VariableSymbol = {
      kind: "variable",
      form: "parameter",
      name,
      type,
      syntax,
      modifier,
      isReferenceReceiver: syntax.isReceiver && modifier === "ref",
      isOptional,
      attributes: attributesOf(syntax),
    };
    if (defaultValue) {
      const bind = (): Body =>
        bindUnit({ ...site, isStatic: true }, [defaultValue], (inner) => ({
          code: valueAs(inner, defaultValue, type),
        }));
      site.world.deferred.set(symbol, () => site.world.bodies.set(symbol, bind()));
    }
    return symbol;
  });
}

export type MethodParts = Pick<MethodSymbol, "form" | "name" | "modifiers"> & Partial<MethodSymbol>;

/** A method of the site's type, or a local function, with no type parameters or result unless given. */
export function methodAt(
  site: Site,
  syntax: Syntax.Span & Syntax.Attributed,
  parts: MethodParts,
): MethodSymbol {
  const { modifiers, form } = parts;
  return {
    kind: "method",
    access: accessOf(modifiers, site.type?.form === "interface" ? "public" : "private"),
    attributes: attributesOf(syntax),
    file: site.region.file,
    syntax,
    owner: form === "local" ? undefined : site.type,
    isStatic: modifiers.includes("static"),
    typeParameters: NONE,
    parameters: NONE,
    returns: VOID,
    ...parts,
  };
}

/** Gives the symbol, and the site that sees its type parameters. */
export function declareFunction(
  outer: Site,
  node: Syntax.FunctionDeclaration,
  form: "method" | "local",
  modifiers = node.modifiers,
): { symbol: MethodSymbol; site: Site } {
  const typeParameters = typeParametersOf(node.typeParameters);
  const site =
    typeParameters.length > 0 ? { ...outer, scope: new Scope(outer.scope, typeParameters) } : outer;
  constrain(site, typeParameters, node.typeParameters);
  const parameters = parametersOf(site, node.parameters);
  const returns = resolveType(site, node.returnType);
  const explicitInterface = node.explicitInterface && resolveType(site, node.explicitInterface);
  const mapped =
    parameters[0]?.modifier === "this" && site.world.mappedExtensions.has(node.name)
      ? node.name
      : undefined;
  const symbol = methodAt(site, node, {
    form,
    name: node.name,
    modifiers,
    typeParameters,
    parameters,
    returns,
    explicitInterface,
    mapped,
  });
  return { symbol, site };
}
