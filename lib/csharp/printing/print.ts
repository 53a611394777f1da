// The last stage, and the only one that makes text.
import { block, statement } from "../tree/build.js";
import type * as Tree from "../tree/nodes.js";
import { js } from "../tree/template.js";
import { bracketed, HARD, joined, type Piece, row } from "./layout.js";
import { Names } from "./names.js";
import { layOut, type Printed } from "./page.js";
import { Printer } from "./statements.js";
import { quoted } from "./text.js";

export interface PrintedModule extends Printed {
  /** The other modules that it takes names from, by their paths. */
  readonly imports: readonly string[];
}

/** The path by which one module imports another. Both are counted from the top of the output. */
function relativePath(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const steps = to.split("/").filter((step) => step !== ".");
  while (folders.length > 0 && steps.length > 1 && folders[0] === steps[0]) {
    folders.shift();
    steps.shift();
  }
  const path = [...folders.map(() => ".."), ...steps].join("/");
  return path.startsWith("../") ? path : `./${path}`;
}

interface Link {
  readonly source: Tree.ImportSource;
  readonly local: string;
  readonly isType: boolean;
}

/** One statement for each module that is named, the packages first. */
function linkLines(keyword: "import" | "export", path: string, links: readonly Link[]): Piece[] {
  const groups = new Map<string, Link[]>();
  for (const link of links) {
    const { module } = link.source;
    const specifier = module.startsWith(".") ? relativePath(path, module) : module;
    groups.set(specifier, [...(groups.get(specifier) ?? []), link]);
  }
  const rank = (specifier: string): string =>
    specifier.startsWith(".") ? `~${specifier}` : specifier;
  return [...groups]
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .flatMap(([specifier, all]) => {
      const end = ` from ${quoted(specifier)};`;
      const whole = all.filter(({ source }) => source.exported === "*");
      const named = all.filter((link) => !whole.includes(link));
      const areTypes = named.every(({ isType }) => isType);
      const items = named
        .sort((a, b) =>
          a.source.exported.toLowerCase() < b.source.exported.toLowerCase() ? -1 : 1,
        )
        .map(
          ({ source: { exported }, local, isType }) =>
            (isType && !areTypes ? "type " : "") +
            (exported === local ? local : `${exported} as ${local}`),
        );
      const list = row([`${keyword} ${areTypes ? "type " : ""}`, bracketed("{", items, "}"), end]);
      return [
        ...whole.map(({ local }) => `import * as ${local}${end}`),
        ...(items.length > 0 ? [list] : []),
      ];
    });
}

function nameDeclaredBy(node: Tree.Statement): Tree.Name | undefined {
  if (node.kind === "variable" && node.target.kind === "name") return node.target.name;
  return "name" in node ? node.name : undefined;
}

/** `GetType().Name` reads a class's name, so one that had to be renamed is given its own back. */
function withOwnName(node: Tree.Statement, names: Names): Tree.Statement {
  if (node.kind !== "class" || names.textOf(node.name) === node.name.wanted) return node;
  const naming = statement(js`Object.defineProperty(this, "name", { value: ${node.name.wanted} })`);
  return { ...node, members: [{ kind: "staticBlock", body: block([naming]) }, ...node.members] };
}

/** Prints modules that may use one another's names. Each exports what the others take from it. */
export function printModules(modules: readonly Tree.Module[]): PrintedModule[] {
  const names = modules.map(({ statements }) => new Names(statements));
  const homes = new Map<Tree.Name, Tree.ImportSource>();
  const paths = new Map<Tree.Name, string>();
  const types = new Set<Tree.Name>();
  modules.forEach(({ path, statements }, index) => {
    for (const name of names[index].declared) {
      paths.set(name, path);
      homes.set(name, { module: `./${path}.js`, exported: names[index].textOf(name) });
    }
    for (const node of statements)
      if (node.kind === "interface" || node.kind === "alias") types.add(node.name);
  });
  const shared = new Set(names.flatMap(({ foreign }) => foreign));

  return modules.map(({ path, statements: given, forwarded = [], isSnippet }, index) => {
    const own = names[index];
    const imports = own.foreign.flatMap((name) => {
      const source = name.source ?? homes.get(name);
      return source ? [{ source, local: own.textOf(name), isType: !own.isValue(name) }] : [];
    });
    const exports = forwarded.map((name) => ({
      source: homes.get(name)!,
      // `Result` and `Result<T>` want one name.
      local: forwarded.some((other) => other !== name && other.wanted === name.wanted)
        ? homes.get(name)!.exported
        : name.wanted,
      isType: types.has(name),
    }));
    const statements = given
      .map((node) => withOwnName(node, own))
      .map((node) => (shared.has(nameDeclaredBy(node)!) ? { ...node, isExported: true } : node));
    // Without an import or an export, TypeScript would read it as a script, whose names are global.
    const isModule =
      imports.length + exports.length > 0 ||
      statements.some((node) => "isExported" in node && node.isExported);
    const sections = [
      linkLines("import", path, imports),
      linkLines("export", path, exports),
      new Printer(own).statements(statements),
      isModule || isSnippet ? [] : ["export {};"],
    ];
    const filled = sections
      .filter((lines) => lines.length > 0)
      .map((lines) => row(joined(lines, HARD)));
    const taken = [...own.foreign, ...forwarded].flatMap((name) => paths.get(name) ?? []);
    return { ...layOut(row(joined(filled, HARD, HARD))), imports: taken };
  });
}
