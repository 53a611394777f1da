import { atom } from "../output/code.js";
import { braced } from "../output/marks.js";
import type * as Syntax from "../syntax/nodes.js";
import type { Catalog } from "../types/catalog.js";
import { Declaration } from "../types/declaration.js";
import { typed } from "../types/operand.js";
import { arrayOf, STRING, UNKNOWN } from "../types/type.js";
import { declarationLines } from "./declarations/classes.js";
import { collectTypes, describeTypes, siteOf } from "./declarations/collection.js";
import { functionSignature } from "./declarations/signatures.js";
import { expression, TooComplex } from "./expressions/expression.js";
import { undeclared } from "./expressions/lookup.js";
import { isMain, readSource, withPartsJoined } from "./source.js";
import { Findings } from "./state/findings.js";
import { Imports } from "./state/imports.js";
import { bodyHas, mentionsOf } from "./state/mentions.js";
import { Scope } from "./state/scope.js";
import { type Pass, type Report, Site, type Source } from "./state/site.js";
import { closingLines } from "./statements/blocks.js";
import { statements } from "./statements/statement.js";
import { SiteContext } from "./values/context.js";
import { checkErasures } from "./values/erasure.js";
import { emit } from "./values/templates.js";
import { resolveType } from "./values/type-syntax.js";

export interface Input {
  readonly text: string;
  readonly program: Syntax.Program;
  /** What is read for its types, and not written out. */
  readonly ambient: readonly Syntax.Item[];
  readonly keepNames: boolean;
  readonly catalog: Catalog;
}

/** Each pass follows a null through one more declaration. Few programs need more than three. */
const MAX_PASSES = 12;

/** A class can be used only after its declaration has run, so each comes after those it needs. */
function inRunningOrder({ declarations }: Pass, all: readonly Declaration[]): Declaration[] {
  const ordered = new Set<Declaration>();
  const open = new Set<Declaration>();
  const visit = (declaration: Declaration, isRun: boolean): void => {
    if (
      ordered.has(declaration) ||
      declaration.lineage.some((each) => open.has(each)) ||
      open.size > 200
    )
      return;
    if (declaration.parent) visit(declaration.parent, isRun);
    open.add(declaration);
    if (
      isRun ||
      declaration.node.kind === "enum" ||
      declaration.fields.some((field) => field.isStatic && field.isStored)
    ) {
      const { names, members } = mentionsOf(declaration.node);
      for (const name of [...names, ...members])
        for (const used of declarations.get(name) ?? []) visit(used, true);
    }
    open.delete(declaration);
    ordered.add(declaration);
  };
  for (const declaration of all) visit(declaration, false);
  return [...ordered].filter(({ isAmbient }) => !isAmbient);
}

function declareAmbient(module: Site, items: readonly Syntax.Item[]): void {
  for (const item of items) {
    if (item.kind === "function") {
      const signature = functionSignature(module, item, true, () => undeclared(module, item.name));
      module.scope.functions.set(item.name, [
        ...(module.scope.functions.get(item.name) ?? []),
        signature,
      ]);
    } else if (item.kind === "variables") {
      for (const { name } of item.declarators)
        module.define(name, typed(undeclared(module, name, true), resolveType(module, item.type)));
    }
  }
}

/** Properties that were pasted without their class get one. */
function homeOf(program: Syntax.Program): Declaration {
  const members = program.items.filter((item) => item.kind === "property");
  const { start, end } = program;
  const node: Syntax.ClassDeclaration = {
    kind: "class",
    start,
    end,
    modifiers: [],
    keyword: "class",
    record: false,
    name: "",
    typeParameters: [],
    bases: [],
    members,
  };
  const home = new Declaration(node, undefined, false);
  home.isFlattened = true;
  return home;
}

function topLevelLines(outer: Site, program: Syntax.Program): string[] {
  const items = program.items.filter(
    ({ kind }) => !["class", "enum", "delegate", "property"].includes(kind),
  );
  const block: Syntax.Block = {
    kind: "block",
    start: program.start,
    end: program.end,
    statements: items as Syntax.Statement[],
  };
  const site = outer.nested(program, true);
  const hasArguments =
    items.length > 0 &&
    !site.pass.source.hasMain &&
    program.items.at(-1)?.kind !== "result" &&
    site.pass.source.text.includes("args") &&
    mentionsOf(block).names.has("args") &&
    !site.pass.source.names.has("args");
  const first = hasArguments
    ? [`const ${site.declare("args", arrayOf(STRING)).value.text}: string[] = [];`]
    : [];
  // The text is far quicker to search than the tree.
  if (!site.pass.source.text.includes("return") || !bodyHas(block, "return", "yieldReturn"))
    return [...first, ...site.statements(items), ...mainCall(site, items)];
  // A module cannot return, so statements that do go in a function.
  const name = site.scope.reserve("main");
  const body = braced([
    ...first,
    ...site
      .nested(block)
      .with({ frame: { returns: UNKNOWN } })
      .statements(items),
  ]);
  const awaits = /\bawait /.test(body);
  const keyword = `${awaits ? "async " : ""}function${bodyHas(block, "yieldReturn") ? "*" : ""}`;
  return [`${keyword} ${name}() ${body}`, "", `${awaits ? "await " : ""}${name}();`];
}

function mainCall(site: Site, items: readonly Syntax.Item[]): string[] {
  if (items.some(({ kind }) => kind !== "function" && kind !== "variables" && kind !== "empty"))
    return [];
  const inClasses = [...site.pass.declarations.values()]
    .flat()
    .flatMap((declaration) => declaration.members("Main"));
  const main = [...(site.scope.functions.get("Main") ?? []), ...inClasses].find(
    ({ isStatic, node }) => isStatic && isMain(node as Syntax.Item),
  );
  if (!main) return [];
  const node = main.node as Syntax.FunctionDeclaration;
  const args = main.parameters.map(({ type }) => typed(atom("[]"), type));
  const { text } = emit(site, node, main.emit, { args });
  return ["", `${node.modifiers.includes("async") ? "await " : ""}${text};`];
}

function runPass(
  input: Input,
  source: Source,
  findings: Findings,
): { text: string; reports: Report[] } {
  const { ambient, keepNames, catalog } = input;
  const { program } = source;
  const pass: Pass = {
    source,
    keepNames,
    catalog,
    findings,
    stages: {
      operand: expression,
      statements,
      context: (site, at, notes) => new SiteContext(site, at, notes),
    },
    imports: new Imports(source.names),
    reports: [],
    erasures: [],
    runTimeUses: new Map(),
    declarations: new Map(),
    delegates: new Map(),
    extensions: new Map(),
    receivers: new Map(),
    busyNames: new Set(),
    steps: 0,
  };
  const module = new Site(pass, {
    scope: new Scope(program),
    frame: {},
    self: "this",
    hoisted: [],
    assumptions: [],
  });
  const home = homeOf(program);
  const types = [
    ...collectTypes(module, ambient, true),
    ...collectTypes(module, program.items, false),
    home,
  ];
  describeTypes(module, types);
  declareAmbient(module, ambient);
  for (const using of program.usings) if (using.static) resolveType(module, using.target);
  const declared = inRunningOrder(pass, types).flatMap((type) => [
    ...declarationLines(siteOf(module, type), type),
    "",
  ]);
  const lines = [
    ...declared,
    ...topLevelLines(module.with({ owner: home }), program),
    ...closingLines(program),
  ];
  checkErasures(module);
  const body = lines.join("\n");
  const imports = pass.imports.declarations(body);
  // Without an import or an export, TypeScript would read it as a script, whose names are global.
  const isModule =
    imports.length > 0 ||
    /(?:^|\W)export /.test(body) ||
    program.items.at(-1)?.kind === "result" ||
    program.items.length === 0;
  return {
    text: [...imports, "", body, "", isModule ? "" : "export {};"].join("\n"),
    reports: pass.reports,
  };
}

/** The program as TypeScript that is not yet laid out, and what there is to say about it. */
export function emitModule(input: Input): { text: string; reports: Report[] } {
  const source = readSource(input.text, withPartsJoined(input.program), input.keepNames);
  const findings = new Findings();
  try {
    for (let passes = 1; ; passes++) {
      findings.beginPass();
      const result = runPass(input, source, findings);
      if (!findings.isStale) return result;
      if (passes < MAX_PASSES) continue;
      const message =
        "A null is passed on through too many declarations to follow. Mark those that may be null with ?.";
      return {
        ...result,
        reports: [...result.reports, { severity: "warning", start: 0, message }],
      };
    }
  } catch (error) {
    const isKnown = error instanceof TooComplex;
    const message = isKnown
      ? error.message
      : `The translator failed on this C# (${String(error)}). Check that it compiles, or translate it in parts.`;
    return {
      text: "",
      reports: [{ severity: "error", start: isKnown ? error.start : 0, message }],
    };
  }
}
