// Chooses the text of each name. One may hide another only where that other is not used.
import type * as Tree from "../tree/nodes.js";
import { RESERVED } from "../tree/reserved.js";
import { forEachChild } from "../tree/walk.js";

const RESERVED_TYPES = new Set(
  "any bigint boolean never number object string symbol unknown".split(" "),
);
const ROLES: readonly Tree.Name["role"][] = ["variable", "function", "imported", "temporary"];
const SCOPES = new Set<Tree.Node["kind"]>([
  "block",
  "lambda",
  "function",
  "method",
  "functionType",
  "for",
  "forOf",
  "handler",
  "class",
  "interface",
  "alias",
]);

interface Scope {
  readonly declared: Set<Tree.Name>;
  /** Those that it uses, at any depth, and does not declare. */
  readonly used: Set<Tree.Name>;
  readonly inner: Scope[];
}

/** The names of one module. */
export class Names {
  readonly #texts = new Map<Tree.Name, string>();
  readonly #values = new Set<Tree.Name>();
  readonly #types = new Set<Tree.Name>();
  /** Those that it declares at its top. */
  readonly declared: ReadonlySet<Tree.Name>;
  /** Those that it takes from other modules. */
  readonly foreign: readonly Tree.Name[];

  constructor(statements: readonly Tree.Statement[]) {
    const top: Scope = { declared: new Set(), used: new Set(), inner: [] };
    for (const statement of statements) this.#read(statement, top);
    this.declared = new Set(top.declared);
    this.foreign = [...top.used].filter((name) => name.role !== "free" && !top.declared.has(name));
    for (const name of this.foreign) top.declared.add(name);
    for (const name of top.declared) top.used.delete(name);
    this.#choose(top);
  }

  textOf(name: Tree.Name): string {
    return this.#texts.get(name) ?? name.wanted;
  }

  /** Whether it is used where the program runs, and not only in types. */
  isValue(name: Tree.Name): boolean {
    return this.#values.has(name);
  }

  #declare(target: Tree.Node, scope: Scope): void {
    if (target.kind === "name") scope.declared.add(target.name);
    else forEachChild(target, (part) => this.#declare(part, scope));
  }

  #read(node: Tree.Node, outer: Scope): void {
    if (node.kind === "name") {
      outer.used.add(node.name);
      this.#values.add(node.name);
      return;
    }
    if (node.kind === "typeName") outer.used.add(node.name);
    else if ("name" in node) {
      outer.declared.add(node.name);
      if (node.kind !== "function") this.#types.add(node.name);
    }
    if (node.kind === "class" && node.base?.kind === "typeName") this.#values.add(node.base.name);
    const scope = SCOPES.has(node.kind)
      ? { declared: new Set<Tree.Name>(), used: new Set<Tree.Name>(), inner: [] }
      : outer;
    if ("target" in node && node.target) this.#declare(node.target, scope);
    const read = (child: Tree.Node): void => {
      // A function's parameters and the variables of its body are one scope.
      if (child.kind === "block" && scope !== outer && node.kind !== "block")
        forEachChild(child, (each) => this.#read(each, scope));
      else this.#read(child, scope);
    };
    forEachChild(node, read);
    if (scope === outer) return;
    for (const name of scope.declared) scope.used.delete(name);
    for (const name of scope.used) outer.used.add(name);
    outer.inner.push(scope);
  }

  #choose(scope: Scope): void {
    if (scope.declared.size > 0) this.#chooseOwn(scope);
    for (const inner of scope.inner) this.#choose(inner);
  }

  #chooseOwn({ declared, used }: Scope): void {
    const taken = new Set<string>();
    // A variable may share its name with one of TypeScript's own types.
    const isKeyword = (name: Tree.Name): boolean =>
      name.role === "free" && !this.#values.has(name) && RESERVED_TYPES.has(name.wanted);
    for (const name of used) if (!isKeyword(name)) taken.add(this.textOf(name));
    const take = (name: Tree.Name, text: string | undefined): boolean => {
      if (text === undefined || taken.has(text)) return false;
      taken.add(text);
      this.#texts.set(name, text);
      return true;
    };
    const allowed = (name: Tree.Name): string => {
      const isBarred =
        RESERVED.has(name.wanted) || (RESERVED_TYPES.has(name.wanted) && this.#types.has(name));
      return isBarred ? `${name.wanted}_` : name.wanted;
    };
    const ranked = [...declared]
      .filter(({ role }) => role !== "free")
      .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
    const suffixes = new Map<string, number>();
    for (const name of ranked.filter((each) => !take(each, allowed(each)))) {
      if (take(name, name.fallback)) continue;
      let suffix = suffixes.get(name.wanted) ?? 2;
      while (!take(name, name.wanted + suffix)) suffix++;
      suffixes.set(name.wanted, suffix);
    }
  }
}
