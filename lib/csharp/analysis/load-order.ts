// A class exists only once its declaration has run, and .NET sets static state when it is first
// used. This finds an order, and a module for each type, in which both come out the same.
import type { MemberSymbol, TypeSymbol } from "../bound/symbols.js";
import { addTo, ensure, has, isStored, outermostOf, parentOf } from "./hierarchy.js";
import type { Purity } from "./purity.js";

/** A type's static state is set with its declaration, unless a later `initialize` does that. */
export interface LoadStep {
  readonly type: TypeSymbol;
  readonly action: "declare" | "initialize";
}

/** Types that need each other more deeply than this are left in the order of the source. */
const MAX_DEPTH = 500;

export class LoadOrder {
  readonly #reached = new Map<TypeSymbol, Set<MemberSymbol | TypeSymbol>>();

  constructor(readonly purity: Purity) {}

  /** The static initializers and the static constructor, in the order in which they run. */
  initializersOf({ members }: TypeSymbol): MemberSymbol[] {
    const { hierarchy } = this.purity;
    return [
      ...members.filter(
        (each) =>
          isStored(each) &&
          each.isStatic &&
          !has(each, "const") &&
          each.owner!.form !== "enum" &&
          hierarchy.hasCode(each),
      ),
      ...members.filter((each) => each.kind === "method" && each.form === "staticConstructor"),
    ];
  }

  reachedOnLoad(type: TypeSymbol): Set<MemberSymbol | TypeSymbol> {
    const constants =
      type.form === "enum"
        ? []
        : type.members.filter((each) => each.isStatic && isStored(each) && has(each, "const"));
    return ensure(this.#reached, type, () => {
      const reached = this.purity.reachedFrom(this.initializersOf(type));
      // A constant names no other type but its own enum, since its value can be written out.
      for (const each of this.purity.reachedFrom(constants))
        if (each.kind === "type") reached.add(each);
      for (const { type: held } of type.members
        .filter(isStored)
        .filter(({ isStatic }) => isStatic)) {
        if (
          held.kind === "named" &&
          (held.declared?.form === "enum" || held.declared?.form === "struct")
        )
          reached.add(held.declared);
      }
      return reached;
    });
  }

  /** The other types that must be ready before it is. */
  needsOf(type: TypeSymbol): TypeSymbol[] {
    const owners = [...this.reachedOnLoad(type)].map((each) =>
      each.kind === "type" ? each : each.owner,
    );
    return [...new Set([parentOf(type), ...owners])].filter(
      (each) => each !== undefined && each !== type,
    ) as TypeSymbol[];
  }

  /** Whether an initializer may use a static member of its own type whose turn has not come. */
  looksAhead(type: TypeSymbol): boolean {
    const initializers = this.initializersOf(type);
    if (!initializers.some((each) => this.reachedOnLoad(type).has(each))) return false;
    return initializers.some((each, index) => {
      const reached = this.purity.reachedFrom([each]);
      return isStored(each) && initializers.slice(index).some((later) => reached.has(later));
    });
  }

  /** The steps for the types of one module. */
  stepsFor(types: readonly TypeSymbol[]): LoadStep[] {
    const steps: LoadStep[] = [];
    const waiting = new Set(types);
    const open = new Set<TypeSymbol>();
    const declared = new Set<TypeSymbol>();
    const declare = (type: TypeSymbol | undefined): void => {
      if (!type || !open.has(type) || declared.has(type)) return;
      declare(parentOf(type));
      declared.add(type);
      steps.push({ type, action: "declare" });
    };
    const visit = (type: TypeSymbol): void => {
      // A type that is needed while it waits for others is declared at once, and initialized later.
      if (!waiting.delete(type)) return declare(type);
      open.add(type);
      if (open.size < MAX_DEPTH) this.needsOf(type).forEach(visit);
      if (!declared.has(type)) declare(type);
      else if (this.initializersOf(type).length > 0) steps.push({ type, action: "initialize" });
      open.delete(type);
    };
    for (const type of types) if (waiting.has(type)) visit(type);
    return steps;
  }

  /**
   * If modules import each other, any may be the last to run. So a type that needs another while it
   * loads has to join that other's module, if that module imports its own, however indirectly.
   * Gives the module of each outermost type. `imports` says which modules each one imports.
   */
  homesOf<Module>(
    given: ReadonlyMap<TypeSymbol, Module>,
    imports: (homes: ReadonlyMap<TypeSymbol, Module>) => Map<Module, Set<Module>>,
  ): Map<TypeSymbol, Module> {
    const homes = new Map(given);
    const needs = new Map<TypeSymbol, TypeSymbol[]>();
    for (const type of this.purity.hierarchy.types)
      for (const needed of this.needsOf(type)) addTo(needs, outermostOf(type), outermostOf(needed));
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false;
      const circles = circlesOf(imports(homes));
      for (const [type, all] of needs) {
        for (const needed of all) {
          const [from, to] = [homes.get(type)!, homes.get(needed)];
          if (to === undefined || from === to || circles.get(from) !== circles.get(to)) continue;
          // A base class keeps its place.
          const [leaving, staying] = parentOf(needed) === type ? [to, from] : [from, to];
          for (const [each, home] of homes) if (home === leaving) homes.set(each, staying);
          hasMoved = true;
        }
      }
    }
    return homes;
  }
}

/** Gives the same number to just those nodes that lead to each other. */
function circlesOf<Node>(edges: ReadonlyMap<Node, ReadonlySet<Node>>): Map<Node, number> {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const sources = new Map<Node, Node[]>();
  for (const [node, targets] of edges) for (const target of targets) addTo(sources, target, node);
  for (const start of edges.keys()) {
    const path = seen.has(start) ? [] : [{ node: start, rest: [...edges.get(start)!] }];
    seen.add(start);
    while (path.length > 0) {
      const next = path.at(-1)!.rest.pop();
      if (next === undefined) finished.push(path.pop()!.node);
      else if (!seen.has(next)) path.push({ node: next, rest: [...(edges.get(next) ?? [])] });
      if (next !== undefined) seen.add(next);
    }
  }
  const circles = new Map<Node, number>();
  finished.reverse().forEach((start, circle) => {
    const members = [start];
    for (const node of members) {
      if (circles.has(node)) continue;
      circles.set(node, circle);
      for (const source of sources.get(node) ?? []) members.push(source);
    }
  });
  return circles;
}
