// Follows the paths through a function, as the C# compiler does. Where that takes more than is known
// here, a path is taken to be closed and a variable to be assigned, so that no fault is made up.
import type { Origin, VariableSymbol } from "../../bound/symbols.js";
import type {
  Block,
  Expression,
  For,
  ForEach,
  Statement,
  Switch,
  Try,
  While,
} from "../../bound/tree.js";
import { is, unwrapped } from "../../bound/types.js";
import { type BoundNode, childrenOf, visit } from "../../bound/walk.js";

/** The variables that may have no value at a place, or nothing if the place cannot be reached. */
type State = ReadonlySet<VariableSymbol> | undefined;

const ALL_ASSIGNED: State = new Set();

function joined(...states: State[]): State {
  const open = states.filter((state) => state !== undefined);
  return open.length > 1 ? new Set(open.flatMap((state) => [...state])) : open[0];
}

/** A variable that is read, or an `out` parameter that is handed back, with no value. */
export interface Unassigned {
  readonly symbol: VariableSymbol;
  readonly at: Origin;
  readonly isRead: boolean;
}

/** The places that a node gives a whole new value. */
function assignedBy(node: BoundNode): Expression[] {
  if (node.kind === "assign") return [node.target];
  if (node.kind === "place") return [node.place];
  const args = "arguments" in node ? node.arguments : [];
  return args.filter(({ modifier }) => modifier === "out").map(({ value }) => value);
}

class Flow {
  readonly unassigned: Unassigned[] = [];
  readonly #breaks: State[][] = [];
  readonly #continues: State[][] = [];

  constructor(readonly isWatched: (symbol: VariableSymbol) => boolean = () => false) {}

  /** Every part of an expression is taken to run. */
  evaluate(root: BoundNode | undefined, before: State): State {
    if (!root || !before?.size) return before;
    const state = new Set(before);
    const enter = (node: BoundNode): void => {
      if (node.kind === "variable" && state.delete(node.symbol))
        this.unassigned.push({ symbol: node.symbol, at: node.syntax, isRead: true });
      const places = assignedBy(node).filter((place) => place.kind === "variable");
      for (const child of childrenOf(node))
        if (!places.some((place) => place === child)) enter(child);
      for (const { symbol } of places) state.delete(symbol);
    };
    enter(root);
    return state;
  }

  leave(at: Origin, state: State): undefined {
    for (const symbol of state ?? [])
      if (symbol.modifier === "out") this.unassigned.push({ symbol, at, isRead: false });
    return undefined;
  }

  all(statements: readonly Statement[], before: State): State {
    return statements.reduce((state, statement) => this.run(statement, state), before);
  }

  run(node: Statement, before: State): State {
    if (!before) return undefined;
    switch (node.kind) {
      case "block":
        return this.all(node.statements, before);
      case "variables":
        return node.declarators.reduce<State>(
          (state, { symbol, value }) =>
            !value && this.isWatched(symbol)
              ? new Set([...state!, symbol])
              : this.evaluate(value, state),
          before,
        );
      case "if": {
        const { condition, then, else: otherwise } = node;
        const state = this.evaluate(condition, before);
        const ifFalse = condition.constant === true ? undefined : state;
        return joined(
          this.run(then, condition.constant === false ? undefined : state),
          otherwise ? this.run(otherwise, ifFalse) : ifFalse,
        );
      }
      case "while":
      case "do":
      case "for":
      case "foreach":
        return this.#loop(node, before);
      case "switch":
        return this.#switch(node, before);
      case "try":
        return this.#try(node, before);
      case "using":
        return this.run(node.body, this.evaluate(node.resource, before));
      case "lock":
        return this.run(node.body, this.evaluate(node.value, before));
      case "break":
        return void this.#breaks.at(-1)?.push(before);
      case "continue":
        return void this.#continues.at(-1)?.push(before);
      case "return":
        return this.leave(node.syntax, this.evaluate(node.value, before));
      case "throw":
      case "yieldBreak":
        return void this.evaluate(node, before);
      case "function":
        return before;
      case "expressionStatement":
        // It may be a `goto`.
        return node.expression.kind === "failed" ? undefined : this.evaluate(node, before);
      default:
        return this.evaluate(node, before);
    }
  }

  #loop(node: While | For | ForEach, before: State): State {
    const start = node.kind === "for" && node.variables ? this.run(node.variables, before) : before;
    const condition = node.kind === "foreach" ? node.source : node.condition;
    const heading = [
      ...(node.kind === "for" ? node.initializers : []),
      node.kind === "do" ? undefined : condition,
    ];
    const entry = heading.reduce((state, each) => this.evaluate(each, state), start);
    const isSkipped = node.kind !== "do" && condition?.constant === false;
    this.#breaks.push([]);
    this.#continues.push([]);
    const end = joined(
      this.run(node.body, isSkipped ? undefined : entry),
      ...this.#continues.pop()!,
    );
    const tested = node.kind === "do" ? this.evaluate(condition, end) : entry;
    const isEndless = !condition || condition.constant === true;
    return joined(isEndless ? undefined : tested, ...this.#breaks.pop()!);
  }

  #switch({ value, sections }: Switch, before: State): State {
    const state = this.evaluate(value, before);
    if (value.constant !== undefined) return undefined;
    this.#breaks.push([]);
    for (const { labels, statements } of sections)
      this.all(
        statements,
        labels.reduce((each, label) => this.evaluate(label, each), state),
      );
    const areConstants = sections
      .flatMap(({ labels }) => labels)
      .every(({ pattern }) => pattern?.kind === "comparePattern" && pattern.operator === "==");
    const isOpen =
      areConstants &&
      !is(unwrapped(value.type), "bool", "byte", "sbyte") &&
      value.type.kind !== "unknown";
    return joined(isOpen ? state : undefined, ...this.#breaks.pop()!);
  }

  /** `finally` may run before any of the rest has, and its assignments count for every way out. */
  #try({ body, catches, finally: last }: Try, before: State): State {
    const state = last ? this.run(last, before) : before;
    const ends = catches.map((each) => this.run(each.body, this.evaluate(each.when, state)));
    return joined(this.run(body, state), ...ends);
  }
}

/** Whether the end of some statements is certain to be reachable. */
export function reachesEnd(statements: readonly Statement[]): boolean {
  return new Flow().all(statements, ALL_ASSIGNED) !== undefined;
}

/** The variables that some code inside `root` assigns to. */
export function variablesAssignedIn(root: BoundNode): Set<VariableSymbol> {
  const found = new Set<VariableSymbol>();
  visit(root, (node) => {
    for (const place of node.kind === "compound" ? [node.target] : assignedBy(node))
      if (place.kind === "variable") found.add(place.symbol);
  });
  return found;
}

/** Where the body of a function needs one of its variables, or of its `outs`, before that has a value. */
export function findUnassigned(
  body: Block,
  outs: readonly VariableSymbol[],
  isWatched: (symbol: VariableSymbol) => boolean,
): Unassigned[] {
  const flow = new Flow(isWatched);
  const { end } = body.syntax;
  flow.leave({ start: end - 1, end }, flow.run(body, new Set(outs.filter(isWatched))));
  return flow.unassigned;
}
