// What is kept of a project's translation.
import type { Report } from "../diagnostics.js";
import type { Spoiled } from "../lowering/site.js";

interface Written {
  readonly module: string;
  readonly imports: readonly string[];
  readonly isWanted: boolean;
}

/** The modules that were asked for, and those that they import, however indirectly. */
export function reachedFromWanted<Module extends Written>(modules: readonly Module[]): Module[] {
  const byPath = new Map(modules.map((each) => [each.module, each]));
  const reached = new Set(modules.filter(({ isWanted }) => isWanted));
  for (const { imports } of reached) {
    for (const path of imports) if (byPath.has(path)) reached.add(byPath.get(path)!);
  }
  return modules.filter((each) => reached.has(each));
}

/** What is left to port in one file: each spoiled member, and each error that is outside them all. */
export function unportedIn(
  reports: readonly Report[],
  spoiled: readonly Spoiled[],
): { member?: string; error: Report }[] {
  const isInside = ({ start }: Report): boolean =>
    spoiled.some(({ member: { syntax } }) => syntax && start >= syntax.start && start < syntax.end);
  const members = spoiled.map(({ member: { owner, name }, error }) => ({
    member: owner ? `${owner.name}.${name}` : name,
    error,
  }));
  const others = reports.filter((report) => report.severity === "error" && !isInside(report));
  return [...members, ...others.map((error) => ({ error }))].sort(
    (a, b) => a.error.start - b.error.start,
  );
}
