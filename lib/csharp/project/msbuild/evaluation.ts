// MSBuild reads a project in two passes: all its properties and imports, and then its items.
import type { Folders } from "../folders.js";
import { folderOf } from "../paths.js";
import type { Report } from "../problems.js";
import { descendants, readXml, type Element } from "../xml.js";
import { holds } from "./conditions.js";
import { expand, locate, splitList, Unevaluated, valueOf, type Scope } from "./properties.js";

/** An element of an `ItemGroup`, with its properties filled in. */
export interface Item {
  readonly element: Element;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly remove: readonly string[];
  readonly metadata: ReadonlyMap<string, string>;
}

export interface Evaluation {
  /** The names of its SDKs. A project in the old format has none. */
  readonly sdks: readonly string[];
  /** Those of `Directory.Build.props`, which come before the SDK's own. */
  readonly earlyItems: readonly Item[];
  readonly items: readonly Item[];
  property(name: string): string;
}

const words = (list: string): Set<string> => new Set(list.toLowerCase().split(" "));

const ITEMS = words("Compile Using ProjectReference PackageReference");
const METADATA = words("Alias Static ReferenceOutputAssembly");

/** What decides which code is compiled and what it means. Doubts about the rest are not reported. */
const TELLING = words(
  "Compile Using ProjectReference DefineConstants ImplicitUsings TargetFramework TargetFrameworks " +
    "LangVersion CheckForOverflowUnderflow EnableDefaultItems EnableDefaultCompileItems DefaultItemExcludes",
);

class Evaluator {
  readonly #scope: Scope;
  readonly #report: Report;
  readonly #fixed: ReadonlyMap<string, string>;
  readonly #imported = new Set<string>();
  readonly #itemGroups: Element[] = [];

  constructor(scope: Scope, fixed: ReadonlyMap<string, string>, report: Report) {
    this.#scope = scope;
    this.#fixed = fixed;
    this.#report = report;
  }

  evaluate(root: Element): Evaluation {
    const sdks = [root, ...root.children].flatMap(({ name, attributes }) =>
      splitList(attributes.get(name === "sdk" ? "name" : "sdk") ?? ""),
    );
    this.#imported.add(root.file);
    this.#importAbove("Directory.Build.props");
    if (sdks.length > 0) this.#defineTrace();
    const earlyGroups = this.#itemGroups.splice(0);
    this.#readAll(root.children);
    this.#importAbove("Directory.Build.targets");
    return {
      sdks: sdks.map((sdk) => sdk.split("/")[0].toLowerCase()),
      earlyItems: earlyGroups.flatMap((group) => this.#itemsOf(group)),
      items: this.#itemGroups.flatMap((group) => this.#itemsOf(group)),
      property: (name) => this.#attempt(root, (scope) => valueOf(scope, name), false) ?? "",
    };
  }

  #defineTrace(): void {
    const { properties } = this.#scope;
    properties.set("defineconstants", `${valueOf(this.#scope, "DefineConstants")};TRACE`);
  }

  #attempt<T>(element: Element, work: (scope: Scope) => T, mayTell = true): T | undefined {
    try {
      return work({ ...this.#scope, file: element.file });
    } catch (error) {
      if (!(error instanceof Unevaluated)) throw error;
      const isTelling = ({ name }: Element): boolean => TELLING.has(name) || name === "import";
      if (mayTell && descendants(element).some(isTelling)) {
        const message = `This is left out, since only MSBuild can work out ${error.message}. Write its value in its place.`;
        this.#report("unevaluated", element, message);
      }
      return undefined;
    }
  }

  #applies(element: Element): boolean {
    const condition = element.attributes.get("condition") ?? "";
    return this.#attempt(element, (scope) => holds(scope, condition)) ?? false;
  }

  #readAll(elements: readonly Element[]): void {
    for (const element of elements) {
      const { name, children } = element;
      if (name === "itemgroup") this.#itemGroups.push(element);
      else if (name === "propertygroup") children.forEach((child) => this.#set(child, element));
      else if (name === "importgroup" && this.#applies(element)) this.#readAll(children);
      else if (name === "import" && this.#applies(element)) this.#import(element);
      else if (name === "choose") {
        this.#readAll(children.find((branch) => this.#applies(branch))?.children ?? []);
      }
    }
  }

  #set(property: Element, group: Element): void {
    const { name, text } = property;
    if (this.#fixed.has(name)) return;
    this.#attempt(property, (scope) => {
      try {
        const conditions = [group, property].map(({ attributes }) => attributes.get("condition"));
        if (!conditions.every((condition) => holds(scope, condition ?? ""))) return;
        scope.properties.set(name, expand(scope, text.trim()));
      } catch (error) {
        // The doubt is reported if something telling comes to depend on it.
        if (error instanceof Unevaluated && !TELLING.has(name)) scope.properties.set(name, error);
        throw error;
      }
    });
  }

  #import(element: Element): void {
    const written = element.attributes.get("project") ?? "";
    const isMsBuildsOwn = /^\$\((?:MSBuild(?:Tools|Bin|Extensions)Path|VSToolsPath)/i.test(written);
    if (isMsBuildsOwn || element.attributes.has("sdk")) return;
    for (const path of this.#attempt(element, (scope) => splitList(expand(scope, written))) ?? []) {
      const file = this.#scope.folders.findFile(locate(folderOf(element.file), path));
      if (file !== undefined) this.#importFile(file);
      else this.#report("unevaluated", element, `${written} was not found, and is left out.`);
    }
  }

  #importAbove(name: string): void {
    const file = this.#scope.folders.findAbove(folderOf(this.#scope.project), name);
    if (file !== undefined) this.#importFile(file);
  }

  #importFile(file: string): void {
    if (this.#imported.has(file)) return;
    this.#imported.add(file);
    this.#readAll(readXml(file, this.#scope.folders.read(file), this.#report)?.children ?? []);
  }

  #itemsOf(group: Element): Item[] {
    if (!this.#applies(group)) return [];
    return group.children
      .filter((element) => ITEMS.has(element.name) && this.#applies(element))
      .flatMap((element) => this.#attempt(element, (scope) => readItem(scope, element)) ?? []);
  }
}

function readItem(scope: Scope, element: Element): Item {
  const list = (name: string): string[] =>
    splitList(expand(scope, element.attributes.get(name) ?? ""));
  const metadata = [
    ...element.attributes,
    ...element.children.map(({ name, text }) => [name, text.trim()]),
  ].filter(([name]) => METADATA.has(name));
  return {
    element,
    include: list("include"),
    exclude: list("exclude"),
    remove: list("remove"),
    metadata: new Map(metadata.map(([name, value]) => [name, expand(scope, value)])),
  };
}

/** Reads a project as `dotnet build` does, for Debug. It cannot change the `fixed` properties. */
export function evaluate(
  root: Element,
  fixed: ReadonlyMap<string, string>,
  folders: Folders,
  report: Report,
): Evaluation {
  const properties = new Map([["configuration", "Debug"], ["platform", "AnyCPU"], ...fixed]);
  const scope = { folders, project: root.file, file: root.file, properties };
  return new Evaluator(scope, fixed, report).evaluate(root);
}
