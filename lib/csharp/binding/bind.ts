// The binder's stages: types, their bases, their members, what those inherit, and then all the code.
import type { Catalog } from "../bound/catalog.js";
import { groupBy } from "../bound/maps.js";
import type { Body, BoundFile, BoundProgram } from "../bound/program.js";
import type {
  Attribute,
  MemberSymbol,
  SourceFile,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import type { Argument, Block } from "../bound/tree.js";
import { arrayOf, STRING, UNKNOWN } from "../bound/types.js";
import type * as Syntax from "../syntax/nodes.js";
import { checkAssignments } from "./checks/assignments.js";
import { checkAttributes } from "./checks/attributes.js";
import { checkMembers } from "./checks/members.js";
import { tieImplementations, tieOverrides } from "./declarations/inheritance.js";
import { declareMembers } from "./declarations/members.js";
import { regionsOf } from "./declarations/regions.js";
import { bindUnit } from "./declarations/signatures.js";
import {
  constrainType,
  type Declared,
  declareType,
  isTypeDeclaration,
  type Part,
} from "./declarations/types.js";
import { callUnknown } from "./expressions/chains.js";
import { bindOperand } from "./expressions/expression.js";
import { valueAs } from "./rules/convert.js";
import { variablesAssignedIn } from "./rules/flow.js";
import { Scope } from "./state/scope.js";
import {
  type BindOptions,
  complete,
  type Mutable,
  type Site,
  valueOf,
  type World,
} from "./state/site.js";
import { declareAmbient } from "./statements/locals.js";
import {
  asVariables,
  bindBlock,
  bindStatements,
  hoist,
  type Item,
} from "./statements/statement.js";

export type { BindOptions };

export interface Binding extends BoundProgram {
  /** Binds code that is not in the source, as if it stood in a static member of a type. */
  bindExpression(syntax: Syntax.Expression, type: TypeSymbol, target?: Type): Body;
}

/** A file, while it is being bound. */
interface Unit {
  readonly source: SourceFile;
  readonly siteOf: (node: Syntax.Span) => Site;
  readonly types: Set<TypeSymbol>;
  readonly items: readonly Item[];
  readonly args: VariableSymbol;
}

function createWorld({ isSnippet = false, isComplete = false, mapped }: BindOptions): World {
  return {
    rules: { operand: bindOperand, block: bindBlock, callUnknown },
    isSnippet,
    isComplete: isComplete || !isSnippet,
    mappedTypes: groupBy(mapped?.types ?? [], (name) => name.slice(name.lastIndexOf(".") + 1)),
    mappedExtensions: new Set(mapped?.extensions),
    namespaces: new Set(),
    types: new Map(),
    extensions: new Map(),
    globals: new Scope(),
    deferred: new Map(),
    bodies: new Map(),
    receivers: new Map(),
    depth: 0,
  };
}

function openFile(
  world: World,
  catalog: Catalog,
  source: SourceFile,
  globalUsings: readonly Syntax.UsingDirective[],
): Unit {
  const regionOf = regionsOf(world, source, globalUsings);
  const shared: Site = {
    world,
    catalog,
    region: regionOf(source.syntax),
    type: undefined,
    member: undefined,
    isStatic: true,
    unit: { nodes: [], trials: 0 },
    frame: { returns: UNKNOWN, isAsync: false, isIterator: false },
    inside: [],
    scope: new Scope(),
    checking: source.isChecked ? "checked" : undefined,
    reports: [],
  };
  const items = source.syntax.items.filter((item): item is Item => !isTypeDeclaration(item));
  const args: VariableSymbol = {
    kind: "variable",
    form: "parameter",
    name: "args",
    type: arrayOf(STRING),
  };
  return {
    source,
    siteOf(node) {
      const region = regionOf(node);
      return region === shared.region ? shared : { ...shared, region };
    },
    types: new Set(),
    items,
    args,
  };
}

function declareAll(world: World, units: readonly Unit[]): Declared {
  const declared: Declared = new Map();
  for (const { source, siteOf, types } of units) {
    for (const item of source.syntax.items) {
      const symbol = isTypeDeclaration(item) && declareType(siteOf(item), item, declared);
      if (symbol && symbol.file === source) types.add(symbol);
    }
  }
  for (const symbol of declared.keys()) complete(world, symbol);
  for (const [symbol, parts] of declared) constrainType(symbol, parts);
  const waiting = new Set(declared.keys());
  const membersOf = (symbol: Mutable<TypeSymbol>): readonly MemberSymbol[] => {
    if (waiting.delete(symbol))
      symbol.members = declareMembers(symbol, declared.get(symbol)!, membersOf);
    return symbol.members;
  };
  for (const symbol of declared.keys()) membersOf(symbol);
  for (const [symbol, [{ site }]] of declared) tieOverrides(site, symbol);
  for (const [symbol, [{ site }]] of declared) tieImplementations(site, symbol);
  return declared;
}

/** The variables and functions at the top of a snippet's `declarations` are seen by every file. */
function declareGlobals(world: World, { items, siteOf }: Unit): void {
  for (const item of items) {
    const site = { ...siteOf(item), scope: world.globals };
    if (hoist(site, item)) continue;
    if (item.kind === "variables" || item.kind === "property")
      declareAmbient(site, item.kind === "property" ? asVariables(item) : item);
  }
}

/** In a snippet, a field has its default, and a variable that is never assigned stands for the user's data. */
function checkMain(site: Site, code: Block): void {
  const { isSnippet, globals } = site.world;
  let assigned: ReadonlySet<VariableSymbol> | undefined;
  const isLocal = (symbol: VariableSymbol): boolean =>
    globals.find(symbol.name) !== symbol && (assigned ??= variablesAssignedIn(code)).has(symbol);
  checkAssignments(site, code, [], isSnippet ? isLocal : undefined);
}

function bindMain(world: World, { source, items, siteOf, args }: Unit): Body | undefined {
  if (items.length === 0) return undefined;
  const { syntax } = source;
  const scope = new Scope();
  if (!world.globals.find("args")) scope.declare(args);
  const frame = { returns: UNKNOWN, isAsync: true, isIterator: false };
  return bindUnit({ ...siteOf(syntax), scope, frame }, items, (site) => {
    const statements = bindStatements(site, items, (item) => {
      const { region } = siteOf(item);
      return region === site.region ? site : { ...site, region };
    });
    // A snippet's classes see the members that were pasted beside them.
    for (const statement of world.isSnippet ? statements : []) {
      if (statement.kind === "function") world.globals.declareFunction(statement.symbol);
      const isField =
        statement.kind === "variables" &&
        (statement.syntax as Syntax.Variables).modifiers.length > 0;
      if (isField) for (const { symbol } of statement.declarators) world.globals.declare(symbol);
    }
    const code: Block = { kind: "block", syntax, statements };
    checkMain(site, code);
    return { code };
  });
}

/** A member, its accessors and its parameters: all that may have code or attributes. */
function holdersIn(member: MemberSymbol): (MemberSymbol | VariableSymbol)[] {
  if (member.kind === "field") return [member];
  const accessors = member.kind === "property" ? [member.getter, member.setter] : [];
  return [member, ...member.parameters, ...accessors.filter((each) => each !== undefined)];
}

function bindAttribute(outer: Site, { syntax }: Attribute): Argument[] {
  const site = { ...outer, scope: new Scope(), reports: [] };
  return syntax.arguments.map(({ name, value: node }, index): Argument => {
    const isNamed = node.kind === "assignment" && node.left.kind === "name";
    const value = valueOf(site, isNamed ? node.right : node);
    return {
      index,
      value,
      name: isNamed ? node.left.name : name,
      form: "written",
    };
  });
}

function bindMembers(
  world: World,
  type: TypeSymbol,
  parts: readonly Part[],
  attributeArguments: Map<Attribute, readonly Argument[]>,
  { honouredAttributes }: BindOptions,
): void {
  const siteOf = ({ file }: MemberSymbol | TypeSymbol): Site =>
    (parts.find(({ site }) => site.region.file === file) ?? parts[0]).site;
  const bindAttributes = (
    site: Site,
    attributes: readonly Attribute[],
    others?: ReadonlySet<string>,
  ): void => {
    checkAttributes(site, attributes, others);
    for (const attribute of attributes)
      attributeArguments.set(attribute, bindAttribute(site, attribute));
  };
  checkMembers(type, siteOf);
  for (const { site, syntax } of parts) {
    const attributes = type.attributes.filter((each) => syntax.attributes?.includes(each.syntax));
    bindAttributes(site, attributes, honouredAttributes);
  }
  for (const member of type.members) {
    for (const holder of holdersIn(member)) {
      complete(world, holder);
      bindAttributes(
        siteOf(member),
        holder.attributes ?? [],
        member.kind === "method" ? honouredAttributes : undefined,
      );
    }
  }
}

function isSupplied(symbol: TypeSymbol | undefined): boolean {
  return symbol !== undefined && (symbol.mapped !== undefined || isSupplied(symbol.outer));
}

/** Resolves every name and call in some files, which may refer to one another. */
export function bind(
  sources: readonly SourceFile[],
  catalog: Catalog,
  options: BindOptions = {},
): Binding {
  const world = createWorld(options);
  const projects = groupBy(sources, ({ project }) => project);
  const globalUsings = new Map(
    [...projects].map(([project, files]) => [
      project,
      files.flatMap(({ syntax }) => syntax.usings.filter((each) => each.global)),
    ]),
  );
  const units = sources.map((source) =>
    openFile(world, catalog, source, globalUsings.get(source.project)!),
  );
  const declared = declareAll(world, units);
  for (const unit of units)
    if (world.isSnippet && unit.source.isReferenced) declareGlobals(world, unit);
  const wanted = units.filter(({ source }) => !source.isReferenced);
  const mains = wanted.map((unit) => bindMain(world, unit));

  const attributeArguments = new Map<Attribute, readonly Argument[]>();
  for (const [symbol, parts] of declared) {
    // Lowering asks for the values of an enum, even of one that is only referenced.
    if (symbol.form === "enum") for (const member of symbol.members) complete(world, member);
    if (isSupplied(symbol) || symbol.parts.every(({ file }) => file.isReferenced)) continue;
    bindMembers(world, symbol, parts, attributeArguments, options);
  }

  const files = wanted.map(({ source, types, siteOf, args }, index): BoundFile => ({
    source,
    types: [...types],
    main: mains[index],
    args,
    reports: siteOf(source.syntax).reports,
  }));
  const bindExpression: Binding["bindExpression"] = (syntax, type, target) =>
    bindUnit({ ...declared.get(type)![0].site, reports: [] }, [syntax], (site) => ({
      code: target ? valueAs(site, syntax, target) : valueOf(site, syntax),
    }));
  return { files, bodies: world.bodies, attributeArguments, bindExpression };
}
