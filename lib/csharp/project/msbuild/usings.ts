import type { Report } from "../problems.js";
import type { Evaluation, Item } from "./evaluation.js";

const names = (list: string): string[] => list.trim().split(/\s+/);

const IMPLICIT = names(`
  System System.Collections.Generic System.IO System.Linq System.Net.Http System.Threading
  System.Threading.Tasks`);
const HOSTING = ["Configuration", "DependencyInjection", "Hosting", "Logging"].map(
  (name) => `Microsoft.Extensions.${name}`,
);
const WEB = ["Builder", "Hosting", "Http", "Routing"].map((name) => `Microsoft.AspNetCore.${name}`);
const MSTEST = ["Microsoft.VisualStudio.TestTools.UnitTesting"];

/** What an SDK or a package adds to the implicit usings. */
const ADDED = new Map([
  ["microsoft.net.sdk.web", ["System.Net.Http.Json", ...WEB, ...HOSTING]],
  ["microsoft.net.sdk.worker", HOSTING],
  ["mstest.sdk", MSTEST],
  ["mstest", MSTEST],
  ["mstest.testframework", MSTEST],
]);

/** Keeps a project file from adding anything but a name to the C#. */
const TYPE_NAME = /^[\p{L}\p{N}_.:<>,?[\]() @]+$/u;

const directive = (target: string): string => `global using ${target};\n`;

/** Those of a new console project, for C# that has no project. */
export const DEFAULT_USINGS = IMPLICIT.map(directive).join("");

function implicitUsings(project: Evaluation): string[] {
  if (!/^(?:enable|true)$/i.test(project.property("ImplicitUsings"))) return [];
  const packages = [...project.earlyItems, ...project.items]
    .filter(({ element }) => element.name === "packagereference")
    .flatMap(({ include }) => include);
  const added = [...project.sdks, ...packages].map((name) => ADDED.get(name.toLowerCase()) ?? []);
  return [...IMPLICIT, ...added.flat()];
}

/** The project's implicit usings and `<Using>` items, as C#. */
export function usingsOf(project: Evaluation, report: Report): string {
  let usings: { name: string; prefix: string }[] = [];
  function apply({ element, include, remove, metadata }: Item): void {
    if (element.name !== "using") return;
    const alias = metadata.get("alias");
    const isStatic = metadata.get("static")?.toLowerCase() === "true";
    const prefix = alias ? `${alias} = ` : isStatic ? "static " : "";
    usings = usings.filter(({ name }) => !remove.includes(name));
    for (const name of include) {
      if (TYPE_NAME.test(name + (alias ?? ""))) usings.push({ name, prefix });
      else report("unreadable", element, `"${prefix}${name}" names no namespace or type.`);
    }
  }
  project.earlyItems.forEach(apply);
  usings.push(...implicitUsings(project).map((name) => ({ name, prefix: "" })));
  project.items.forEach(apply);
  return [...new Set(usings.map(({ name, prefix }) => directive(prefix + name)))].join("");
}
