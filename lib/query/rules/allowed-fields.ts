// What the rule `allow` shows of a row: a tree of public names, each with the path it stands for.
import { ArgumentError } from "../../errors.js";
import { addressesArray, joinPath, quote, type Segments } from "../../paths/segments.js";

export interface View {
  /** The path from the parent's value to this one's. Empty for a group that the row lacks. */
  readonly source: Segments;
  /** The names allowed below. Without them, the value is allowed whole. */
  readonly children?: ReadonlyMap<string, View>;
  /** Whether anything below goes by another name than it has in the row. */
  readonly renames: boolean;
}

/** A public name and the path of the row that it stands for. */
export type Alias = readonly [name: Segments, source: Segments];

/** The view of a value that is allowed whole. */
export const OPEN: View = { source: [], renames: false };

export function toView(aliases: readonly Alias[], source: Segments = []): View {
  const groups = new Map<string, Alias[]>();
  for (const [[first, ...rest], path] of aliases) {
    const group = groups.get(first) ?? [];
    group.push([rest, path]);
    groups.set(first, group);
  }
  const children = new Map([...groups].map(([name, group]) => [name, toChild(name, group)]));
  return { source, children, renames: !aliases.every(([name, path]) => same(name, path)) };
}

/** The view under one public name. Its aliases have lost that name, but none of their source. */
function toChild(name: string, aliases: readonly Alias[]): View {
  const whole = aliases.find(([rest]) => rest.length === 0)?.[1];
  if (whole) {
    if (aliases.every(([rest, path]) => same([...whole, ...rest], path))) {
      return { source: whole, renames: false };
    }
    throw new ArgumentError(`The name ${quote(name)} stands for two things.`, "allow");
  }
  // The name stands for the parent that its paths share, so that a list stays a list.
  const [parent] = aliases[0][1];
  const below = aliases.map(([rest, path]): Alias => [rest, path.slice(1)]);
  const shared = aliases.every(([, path]) => path[0] === parent && path.length > 1);
  if (!shared) return { ...toView(aliases), renames: true };
  const view = toView(below, [parent]);
  const picksFromList = below.some((alias) => alias.some(([first]) => addressesArray(first)));
  return view.renames && picksFromList ? { ...toView(aliases), renames: true } : view;
}

function same(left: Segments, right: Segments): boolean {
  return joinPath(left) === joinPath(right);
}

/** Where a public path leads. */
export interface Found {
  /** The path as the rules spell it. */
  readonly name: Segments;
  readonly source: Segments;
  /** What is allowed of the value there. */
  readonly view: View;
  /** How many of the names are listed in the rules. The rest lie in a value allowed whole. */
  readonly listed: number;
}

export function find(root: View, path: Segments, anyCase: boolean): Found | undefined {
  const name: string[] = [];
  const source: string[] = [];
  let view = root;
  while (view.children && name.length < path.length) {
    const spelling = spell(view.children, path[name.length], anyCase);
    if (spelling === undefined) return undefined;
    view = view.children.get(spelling)!;
    name.push(spelling);
    source.push(...view.source);
  }
  const rest = path.slice(name.length);
  return { name: [...name, ...rest], source: [...source, ...rest], view, listed: name.length };
}

function spell(
  names: ReadonlyMap<string, View>,
  given: string,
  anyCase: boolean,
): string | undefined {
  if (names.has(given)) return given;
  if (!anyCase) return undefined;
  const lower = given.toLowerCase();
  const matches = [...names.keys()].filter((name) => name.toLowerCase() === lower);
  return matches.length === 1 ? matches[0] : undefined;
}

/** Each value that a view allows whole, by its public name and by its path. */
export function aliasesOf({ children }: View): Alias[] {
  if (!children) return [[[], []]];
  return [...children].flatMap(([first, child]) =>
    aliasesOf(child).map(([name, source]): Alias => [
      [first, ...name],
      [...child.source, ...source],
    ]),
  );
}
