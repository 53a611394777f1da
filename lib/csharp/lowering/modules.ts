// The third stage: a module for each file.
import { analyse } from "../analysis/analyse.js";
import { addTo, ensure, outermostOf, withNested } from "../analysis/hierarchy.js";
import { isMain } from "../analysis/shapes.js";
import { holds, isFunction } from "../analysis/trees.js";
import type { Catalog } from "../bound/catalog.js";
import type { BoundFile, BoundProgram } from "../bound/program.js";
import type { MethodSymbol, SourceFile, TypeSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { Diagnostics, type Report } from "../diagnostics.js";
import type { LibraryType } from "../library/contract.js";
import { positionFinder } from "../lines.js";
import type * as Syntax from "../syntax/nodes.js";
import * as make from "../tree/build.js";
import { awaits } from "../tree/effects.js";
import { hoist } from "../tree/hoisting.js";
import type * as Tree from "../tree/nodes.js";
import { js } from "../tree/template.js";
import { type Lowered, lowerType } from "./declarations/classes.js";
import { contained } from "./declarations/functions.js";
import { findAtRisk } from "./declarations/unported.js";
import { lowerExpression } from "./expressions/expression.js";
import { variableName } from "./names.js";
import { closingOf, remarkOn, withRemarks } from "./notes.js";
import { type LowerOptions, Site, type Spoiled, type World } from "./site.js";
import { lowerStatements } from "./statements/statement.js";
import { contextAt } from "./values/context.js";
import { Erasures } from "./values/erasure.js";
import { memberReference } from "./values/invocation.js";
import { annotation } from "./values/types.js";

export interface Lowering {
  /** One for each of the program's files, in their order. */
  readonly modules: readonly Tree.Module[];
  /** All that the binder and the lowering have to say of each file. */
  readonly reports: ReadonlyMap<SourceFile, readonly Report[]>;
  readonly spoiled: ReadonlyMap<SourceFile, readonly Spoiled[]>;
}

function createWorld(
  program: BoundProgram,
  catalog: Catalog<LibraryType>,
  options: LowerOptions,
): World {
  const files: World["files"] = new Map();
  for (const { source, reports } of program.files) {
    const diagnostics = new Diagnostics(source.text);
    const positionOf = positionFinder(source.text);
    for (const report of reports) diagnostics.add(report);
    files.set(source, { diagnostics, lineOf: (offset) => positionOf(offset).line });
  }
  return {
    ...analyse(program, catalog, options.keepNames),
    program,
    catalog,
    options,
    files,
    stages: { expression: lowerExpression, statements: lowerStatements, context: contextAt },
    names: new Map(),
    known: new Map(),
    parts: new Map(),
    spoiled: new Map(),
    uses: new Map(),
    erasures: new Erasures(catalog, options.exact),
    tested: new Set(program.files.filter(({ hasTests }) => hasTests).map(({ source }) => source)),
    atRisk: new Set(),
    facts: new Map(),
    lastChecks: [],
  };
}

function topLevelOf({ main }: BoundFile): readonly Bound.Statement[] {
  return (main?.code as Bound.Block | undefined)?.statements ?? [];
}

/** The method that starts a program that has no top-level statements. */
function entryOf(file: BoundFile): MethodSymbol | undefined {
  const statements = topLevelOf(file);
  if (
    statements.some(({ kind }) => kind !== "function" && kind !== "variables" && kind !== "empty")
  )
    return undefined;
  const functions = statements.flatMap((each) => (each.kind === "function" ? [each.symbol] : []));
  return [...functions, ...file.types.flatMap(({ members }) => members)].find(isMain);
}

/** Whether the file only declares things, for other code to use. */
function isLibrary(file: BoundFile): boolean {
  const isDeclaration = (each: Bound.Statement): boolean =>
    each.kind === "function" ||
    each.kind === "empty" ||
    (each.kind === "variables" &&
      (each.syntax as Syntax.Variables).modifiers.some(
        (word) => word !== "const" && word !== "using",
      ));
  return !entryOf(file) && topLevelOf(file).every(isDeclaration);
}

function entryCall(site: Site, entry: MethodSymbol): Tree.Statement {
  const call = make.call(
    memberReference(site, entry, undefined),
    entry.parameters.map(() => make.array([])),
  );
  const isAwaited = site.catalog.argumentsAs(entry.returns, "Task") !== undefined;
  return make.noted(make.statement(isAwaited ? make.prefix("await", call) : call), {
    isSpaced: true,
  });
}

/** The files whose types another file uses. */
function importedFiles({ uses }: World): Set<SourceFile | undefined> {
  const filesUsedBy = ([user, used]: [TypeSymbol | SourceFile, Set<TypeSymbol>]) =>
    [...used]
      .map(({ file }) => file)
      .filter((file) => file !== ("kind" in user ? user.file : user));
  return new Set([...uses].flatMap(filesUsedBy));
}

/** To import a module must not start its program, so only one that nothing imports calls its `Main`. */
function topLevelStatements(site: Site, file: BoundFile, isImported: boolean): Tree.Statement[] {
  const nodes = topLevelOf(file);
  const entry = isImported ? undefined : entryOf(file);
  const hasArguments = site.world.usage.of(file.args).mentions > 0;
  const first = hasArguments
    ? [
        make.constant(
          variableName(site, file.args),
          make.array([]),
          annotation(site, file.args.type),
        ),
      ]
    : [];
  const lowered = contained(site, nodes.at(0)?.syntax ?? { start: 0 }, () =>
    site.statements(nodes),
  ) ?? [make.statement(js`@untranslated("The translator failed.")`)];
  const isExported = isLibrary(file);
  const statements = [
    ...first,
    ...lowered.map((each) =>
      isExported && each.kind === "function" ? { ...each, isExported } : each,
    ),
    ...closingOf(file.source.syntax),
  ];
  const leaves = nodes.some((node) =>
    holds(
      node,
      ({ kind }) => kind === "return" || kind === "yieldReturn",
      (each) => isFunction(each) || "type" in each,
    ),
  );
  if (!leaves) return [...statements, ...(entry ? [entryCall(site, entry)] : [])];
  // A module cannot return, so statements that do go in a function.
  const name = make.temporary("main");
  const isAsync = statements.some(awaits);
  const call = make.call(make.reference(name));
  return [
    {
      kind: "function",
      name,
      parameters: [],
      isAsync,
      isGenerator: file.main!.isIterator,
      body: make.block(statements),
    },
    make.statement(isAsync ? make.prefix("await", call) : call),
  ];
}

/** The file whose module holds each outermost type. */
function homesOf({ hierarchy, loading, uses }: World): Map<TypeSymbol, SourceFile> {
  const given = new Map(
    hierarchy.types.filter(({ outer }) => !outer).map((type) => [type, type.file!]),
  );
  return loading.homesOf(given, (homes) => {
    const imports = new Map([...given.values()].map((file) => [file, new Set<SourceFile>()]));
    for (const [user, used] of uses) {
      const own = ensure(imports, "kind" in user ? homes.get(user)! : user, () => new Set());
      for (const type of used) if (homes.has(type)) own.add(homes.get(type)!);
    }
    // A module exports the types that have left it too.
    for (const [type, home] of homes) imports.get(type.file!)!.add(home);
    return imports;
  });
}

function exportsOf({ declarations }: Lowered): Tree.Name[] {
  return declarations.flatMap((node) =>
    "isExported" in node && node.isExported
      ? [node.kind === "variable" ? (node.target as Tree.Reference).name : node.name]
      : [],
  );
}

/** Writes the diagnostics into the modules, as comments. */
function remarked(
  modules: readonly Tree.Module[],
  reports: Lowering["reports"],
  isRemarked: (report: Report) => boolean,
): Tree.Module[] {
  const waiting = new Map(
    [...reports].map(([file, all]) => [file, new Set(all.filter(isRemarked))]),
  );
  const marked = modules.map(({ statements }) =>
    statements.map((each) => withRemarks(each, waiting)),
  );
  return [...waiting.values()].map((rest, index) => {
    const opening: Tree.Statement[] =
      rest.size > 0 ? [{ kind: "comment", notes: { above: [...rest].map(remarkOn) } }] : [];
    return { ...modules[index], statements: [...opening, ...marked[index]] };
  });
}

export function lower(
  program: BoundProgram,
  catalog: Catalog<LibraryType>,
  options: LowerOptions,
): Lowering {
  const world = createWorld(program, catalog, options);
  const exporting = new Set(
    program.files.filter((file) => options.pathOf || isLibrary(file)).map(({ source }) => source),
  );
  const lowerOne = (type: TypeSymbol, isDeferred: boolean): Lowered => {
    const site = Site.of(world, type.file!, type);
    return (
      contained(site, type.syntax!, () =>
        lowerType(site, type, exporting.has(type.file!), isDeferred),
      ) ?? { declarations: [], initialization: [] }
    );
  };
  const lowered = new Map<TypeSymbol, Lowered>();
  program.files.forEach(({ types }, index) => {
    for (const type of types.flatMap(withNested))
      if (!type.mapped) lowered.set(type, lowerOne(type, false));
    options.onProgress?.(index + 1, program.files.length);
  });
  for (const type of findAtRisk(world)) lowered.set(type, lowerOne(type, false));
  const imported = importedFiles(world);
  const mains = program.files.map((file) =>
    topLevelStatements(Site.of(world, file.source), file, imported.has(file.source)),
  );

  const homes = homesOf(world);
  const residents = new Map<SourceFile, TypeSymbol[]>();
  for (const type of world.hierarchy.types) addTo(residents, homes.get(outermostOf(type))!, type);
  const modules = program.files.map((file, index): Tree.Module => {
    const { source } = file;
    const steps = world.loading.stepsFor(residents.get(source) ?? []);
    for (const { type, action } of steps)
      if (action === "initialize") lowered.set(type, lowerOne(type, true));
    const declarations = steps.flatMap(
      ({ type, action }) =>
        lowered.get(type)![action === "declare" ? "declarations" : "initialization"],
    );
    const [first, ...rest] = mains[index];
    const main = first
      ? [make.noted(first, declarations.length > 0 ? { isSpaced: true } : undefined), ...rest]
      : [];
    const moved = file.types
      .filter((type) => homes.has(type) && homes.get(type) !== source)
      .flatMap(withNested);
    return {
      path: options.pathOf?.(source) ?? "",
      statements: hoist([...declarations, ...main]),
      forwarded: moved.flatMap((type) => (lowered.has(type) ? exportsOf(lowered.get(type)!) : [])),
      isSnippet:
        !options.pathOf &&
        (source.syntax.items.length === 0 || topLevelOf(file).at(-1)?.kind === "result"),
    };
  });

  world.erasures.check();
  for (const check of world.lastChecks) check();
  const reports = new Map(
    [...world.files].map(([file, { diagnostics }]) => [file, diagnostics.reports]),
  );
  const spoiled = new Map<SourceFile, Spoiled[]>();
  for (const each of world.spoiled.values()) addTo(spoiled, each.file, each);
  return {
    modules: options.isRemarked ? remarked(modules, reports, options.isRemarked) : modules,
    reports,
    spoiled,
  };
}
