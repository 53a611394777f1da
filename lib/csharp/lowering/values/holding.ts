// Keeps each value evaluated once, and in C#'s order, wherever the output puts it.
import { admitsNull, is } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { orUndefined, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { bare, type Code } from "../../tree/build.js";
import {
  Effect,
  effectOf,
  isRepeatable,
  isUndefined,
  linkedTo,
  mayBeSkipped,
  ownEffect,
} from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { forEachChild, mapChildren, someNode } from "../../tree/walk.js";
import { rehinted, tested } from "./types.js";

function nameFor({ code, name = "value" }: Value): string {
  const last = code.kind === "postfix" ? code.operand : code;
  return last.kind === "access" && /^\w+$/.test(last.key) ? last.key : name;
}

/** Evaluates the value now, and builds something with a name for it. */
export function held(
  value: Value,
  build: (value: Value) => Code,
  name = make.temporary(nameFor(value)),
): Tree.Expression {
  return make.letIn(
    name,
    rehinted(value.code),
    build({ ...value, code: make.reference(name), elements: undefined }),
  );
}

/** Lets `build` mention the value several times, if it changes nothing in between. */
export function once(value: Value, build: (value: Value) => Code): Tree.Expression {
  return isRepeatable(value) ? bare(build(value)) : held(value, build);
}

export function isFixed(value: Code): boolean {
  return isRepeatable(value) && effectOf(value) === Effect.none;
}

/** Lets `build` mention the value at any later time. */
export function kept(value: Value, build: (value: Value) => Code): Tree.Expression {
  return isFixed(value) ? bare(build(value)) : held(value, build);
}

/** Does for each item what `hold` does for one. */
export function holdAll<Item, Held>(
  items: readonly Item[],
  hold: (item: Item, next: (held: Held) => Code, index: number) => Code,
  build: (all: Held[]) => Code,
  done: Held[] = [],
): Tree.Expression {
  const index = done.length;
  return bare(
    index === items.length
      ? build(done)
      : hold(items[index], (each) => holdAll(items, hold, build, [...done, each]), index),
  );
}

/** The outermost parts that have an effect. An entry may take the rest of an operand apart. */
function anchorsOf(node: Tree.Node, anchors: Tree.Node[] = []): Tree.Node[] {
  if (ownEffect(node) > Effect.none || node.kind === "let") anchors.push(node);
  else if (node.kind !== "lambda") forEachChild(node, (child) => void anchorsOf(child, anchors));
  return anchors;
}

/** The operands that `result` repeats, may skip, or evaluates out of turn. */
function misplacedIn(result: Tree.Expression, operands: readonly Value[]): Set<number> {
  const effects = operands.map(effectOf);
  const owners = new Map<Tree.Node, number>();
  operands.forEach(({ code }, index) => {
    for (const node of anchorsOf(code, [code])) owners.set(node, index);
  });
  const misplaced = new Set<number>();
  const seen = new Set<Tree.Node>();
  const reached = new Set<number>();
  const visit = (node: Tree.Node, tolerated: number): void => {
    const index = owners.get(node);
    if (index === undefined) {
      const inner = node.kind === "lambda" ? Effect.none : tolerated;
      return forEachChild(node, (child) =>
        visit(child, mayBeSkipped(child, node) ? Math.min(inner, Effect.reads) : inner),
      );
    }
    const isRepeated = seen.has(node) && !isRepeatable(operands[index]);
    const isLate =
      effects[index] > Effect.none &&
      [...reached].some(
        (other) => other > index && effects[other] + effects[index] > Effect.changes,
      );
    if (isRepeated || isLate || effects[index] > tolerated) misplaced.add(index);
    seen.add(node);
    reached.add(index);
  };
  visit(result, Effect.changes);
  effects.forEach(
    (effect, index) => effect === Effect.changes && !reached.has(index) && misplaced.add(index),
  );
  return misplaced;
}

/** Builds something from operands. If it would disturb their order, they are evaluated first. */
export function inOrder(
  operands: readonly Value[],
  build: (operands: readonly Value[]) => Code,
): Code {
  const direct = build(operands);
  if (operands.every(isFixed)) return direct;
  const misplaced = misplacedIn(bare(direct), operands);
  if (misplaced.size === 0) return direct;
  const last = Math.max(...misplaced);
  const mustWait = (value: Value, index: number): boolean =>
    misplaced.has(index) || (index < last && effectOf(value) > Effect.none);
  const code = holdAll<Value, Value>(
    operands,
    (value, next, index) => (mustWait(value, index) ? held(value, next) : next(value)),
    build,
  );
  return direct.kind === "value" ? { ...direct, code } : code;
}

/** `change` of the value, or null if that is null. */
export function unlessNull(value: Value, change: (value: Value) => Value): Value {
  if (!admitsNull(value.type)) return change(value);
  if (isUndefined(value)) return value;
  const name = make.temporary(nameFor(value));
  const subject = tested({
    ...value,
    constant: undefined,
    code: isRepeatable(value) ? value.code : make.reference(name),
  });
  const result = change(subject);
  const type = is(result.type, "void") ? result.type : orUndefined(result.type);
  if (result.code === subject.code) return { ...value, type };
  const chain = asOptional(result.code, subject.code, value.code);
  if (chain) return typed(chain, type);
  const choose = (held: Code): Tree.Expression => js`${held} == null ? undefined : ${result}`;
  return typed(
    isRepeatable(value) ? choose(value) : make.letIn(name, value, choose(subject)),
    type,
  );
}

/** A chain that starts with `subject`, and has it nowhere else, with `?.` after `start` instead. */
function asOptional(
  chain: Tree.Expression,
  subject: Tree.Expression,
  start: Tree.Expression,
): Tree.Expression | undefined {
  const inner = linkedTo(chain);
  let isElsewhere = false;
  forEachChild(
    chain,
    (child) =>
      void (isElsewhere ||= child !== inner && someNode(child, (node) => node === subject)),
  );
  if (!inner || isElsewhere || (inner === subject && chain.kind === "postfix")) return undefined;
  const replacement = inner === subject ? start : asOptional(inner, subject, start);
  if (!replacement) return undefined;
  const linked = mapChildren(chain, (child) => (child === inner ? replacement : child));
  return inner === subject ? ({ ...linked, isOptional: true } as Tree.Expression) : linked;
}
