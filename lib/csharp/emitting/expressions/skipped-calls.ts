// .NET and truelinq each skip calls of a callback whose result cannot matter, but not the same ones.
// That shows only if the callback does something besides giving its result.
import type { Located } from "../../diagnostics.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type AnyNode, descendants } from "../../syntax/walk.js";
import { mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";

/** The kind of callback that has an effect. A sort's keys are skipped by more operators. */
type Effect = "element" | "key";

const ORDERING = /^(?:Order|Then)By(?:Descending)?$/;
/** Operators through which .NET passes a shortcut to the query before them. */
const TRANSPARENT =
  /^(?:Append|AsEnumerable|Concat|DefaultIfEmpty|Prepend|Reverse|Select|Skip|Take|Where)$/;
const SKIPS_ELEMENTS = /^(?:(?:ElementAt|Last)(?:OrDefault)?|Reverse|Skip|SkipLast|TakeLast)$/;
const SKIPS_KEYS = /^(?:All|Any|Contains|(?:Long)?Count|First(?:OrDefault)?|Take)$/;
const ADDING = ["Add", "AppendLine", "Enqueue", "Push"];

const known = new WeakMap<Syntax.Program, Effects>();

/** Finds effects by name alone, in the order of the source. */
class Effects {
  readonly #functions = new Map<string, AnyNode>();
  readonly #queries = new Map<string, Effect>();
  readonly #acting = new WeakMap<AnyNode, boolean>();

  constructor(program: Syntax.Program) {
    const stored: [name: string, value: Syntax.Expression][] = [];
    for (const node of descendants(program)) {
      if (node.kind === "function") this.#functions.set(node.name, node);
      if (node.kind === "declarator" && node.value) stored.push([node.name, node.value]);
      if (node.kind === "assignment" && node.left.kind === "name") {
        stored.push([node.left.name, node.right]);
      }
    }
    for (const [name, value] of stored) {
      if (value.kind === "lambda") this.#functions.set(name, value);
      const effect = this.ofQuery(value);
      if (effect) this.#queries.set(name, effect);
    }
  }

  ofQuery(node: Syntax.Expression): Effect | undefined {
    if (node.kind === "name") return this.#queries.get(node.name);
    if (node.kind === "parenthesized") return this.ofQuery(node.value);
    if (node.kind === "query") {
      const acting = node.clauses.filter((clause) => this.#hasEffect(clause));
      if (acting.some(({ kind }) => kind === "orderby")) return "key";
      return acting.some(({ kind }) => kind !== "from") ? "element" : undefined;
    }
    if (node.kind !== "call" || node.target.kind !== "member") return undefined;
    const { name, target } = node.target;
    const isOrdering = ORDERING.test(name);
    if (!isOrdering && !TRANSPARENT.test(name)) return undefined;
    if (!node.arguments.some(({ value }) => this.#hasEffect(value))) return this.ofQuery(target);
    return isOrdering ? "key" : "element";
  }

  /** Whether the code acts, or names a function of the program's that does. */
  #hasEffect(code: AnyNode): boolean {
    const { names, members } = mentionsOf(code);
    const named = [...names, ...members].flatMap((name) => this.#functions.get(name) ?? []);
    return [code, ...named].some((each) => this.#acts(each));
  }

  #acts(code: AnyNode): boolean {
    if (!this.#acting.has(code)) this.#acting.set(code, printsOrChangesOutside(code));
    return this.#acting.get(code)!;
  }
}

function printsOrChangesOutside(code: AnyNode): boolean {
  const { names, members, assigned } = mentionsOf(code);
  if (names.has("Console")) return true;
  const adds = ADDING.some((name) => members.has(name));
  if (assigned.size === 0 && !adds) return false;
  const changed = new Set(assigned);
  const own = new Set<string>();
  for (const node of descendants(code)) {
    const declares = ["declarator", "parameter", "variable"].includes(node.kind);
    if (declares && "name" in node) own.add(node.name!);
    if (node.kind === "member" && ADDING.includes(node.name) && node.target.kind === "name") {
      changed.add(node.target.name);
    }
  }
  return [...changed].some((name) => !own.has(name));
}

/** Warns if the operator may skip other calls than .NET's does, of a callback that has an effect. */
export function warnOfSkippedCalls(site: Site, at: Located, call: Syntax.Call): void {
  if (call.target.kind !== "member") return;
  const { name, target } = call.target;
  const skipsElements =
    SKIPS_ELEMENTS.test(name) || (name === "Any" && call.arguments.length === 0);
  if (!skipsElements && !SKIPS_KEYS.test(name)) return;
  const { program } = site.pass.source;
  if (!known.has(program)) known.set(program, new Effects(program));
  const effect = known.get(program)!.ofQuery(target);
  if (effect === "key" || (effect && skipsElements)) {
    site.warn(
      at,
      `A callback of this query prints or changes something, and .NET's ${name} may skip calls of it that the output makes. Call ToList() first, or move the effect to a loop.`,
    );
  }
}
