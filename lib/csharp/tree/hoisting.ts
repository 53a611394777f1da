// Turns each `let` into TypeScript. A value that is the first thing its statement
// evaluates becomes a constant before it. Any other is assigned where it stands.
import * as make from "./build.js";
import { awaits, Effect, effectOf, mayBeSkipped, mentions, ownEffect } from "./effects.js";
import type * as Tree from "./nodes.js";
import { mayShortCircuit } from "./operators.js";
import { mapChildren, someNode } from "./walk.js";

/** Gathers what has to come before one statement. */
class Hoister {
  readonly before: Tree.Statement[] = [];
  /** The greatest effect of what has been evaluated so far, and stays in place. */
  #passed: number = Effect.none;

  /** From here on, nothing that has a value can be moved. */
  close(): this {
    this.#passed = Effect.changes;
    return this;
  }

  #canMove(value: Tree.Expression): boolean {
    if (this.#passed === Effect.reads) return effectOf(value) < Effect.changes;
    return this.#passed === Effect.none;
  }

  /** Hoists from a value that is itself moved before the statement. */
  #moved(value: Tree.Expression): Tree.Expression {
    const passed = this.#passed;
    const moved = this.from(value);
    this.#passed = passed;
    return moved;
  }

  #let({ name, value, body, notes }: Tree.Let): Tree.Expression {
    if (this.#canMove(value)) {
      const declaration = make.constant(name, this.#moved(value));
      this.before.push(declaration);
      return make.noted(this.from(body), notes);
    }
    const held = this.from(value);
    this.close();
    // A function that outlives the statement must keep the value that it was made with.
    if (someNode(body, (node) => node.kind === "lambda" && mentions(node, name))) {
      return applied([name], body, [held]);
    }
    const target = make.reference(name);
    this.before.push({ kind: "variable", keyword: "let", target });
    return withAssignment(make.assign(target, held), name, this.from(body));
  }

  from<N extends Tree.Node>(given: N): N {
    const node: Tree.Node = given;
    if (node.kind === "let") return this.#let(node) as N;
    if (node.kind === "lambda") return hoistIn(node) as N;
    if (node.kind === "sequence" && this.#passed === Effect.none) {
      for (const item of node.items.slice(0, -1)) {
        const step = make.statement(this.#moved(item));
        this.before.push(step);
      }
      return this.from(node.items.at(-1)!) as N;
    }
    const result = mapChildren(given, (child) => {
      if (mayBeSkipped(child, node)) this.close();
      if (child !== unreadPartOf(node)) return this.from(child);
      return mapChildren(child, (part) => this.from(part));
    });
    this.#passed = Math.max(this.#passed, ownEffect(node));
    return result;
  }
}

/** A method that is called, or a place that is assigned to, whose value is not read. */
function unreadPartOf(node: Tree.Node): Tree.Node | undefined {
  if (node.kind === "call" && node.callee.kind === "access") return node.callee;
  return node.kind === "binary" && node.operator === "=" ? node.left : undefined;
}

/**
 * Puts an assignment where a body starts: `(x = f()) != null && g(x)` if it opens with the name, and
 * else `(x = f(), a) && b`. TypeScript would learn nothing from the tests in `(x = f(), a && b)`.
 */
function withAssignment(
  assignment: Tree.Binary,
  name: Tree.Name,
  body: Tree.Expression,
): Tree.Expression {
  const put = (node: Tree.Expression): Tree.Expression => withAssignment(assignment, name, node);
  const opensWithName = (node: Tree.Expression): boolean =>
    node.kind === "name"
      ? node.name === name
      : node.kind === "prefix"
        ? node.operator === "typeof" && opensWithName(node.operand)
        : false;
  if (body.kind === "name" && body.name === name) return assignment;
  if (body.kind === "conditional") return { ...body, test: put(body.test) };
  if (body.kind === "prefix" && (body.operator === "!" || opensWithName(body)))
    return { ...body, operand: put(body.operand) };
  const isLeftFirst =
    body.kind === "binary" &&
    ownEffect(body) < Effect.changes &&
    (mayShortCircuit(body.operator) || opensWithName(body.left));
  return isLeftFirst ? { ...body, left: put(body.left) } : make.sequence([assignment, body]);
}

/** Calls a function where it is written, for want of a statement to go before. */
function applied(
  names: Tree.Name[],
  body: Tree.Expression,
  args: Tree.Expression[],
): Tree.Expression {
  const isAsync = awaits(body);
  const result = make.call(hoistIn({ ...make.arrow(names, body), isAsync }), args);
  return isAsync ? make.prefix("await", result) : result;
}

function isConstructorCall(node: Tree.Statement): boolean {
  return (
    node.kind === "expression" && node.value.kind === "call" && node.value.callee === make.SUPER
  );
}

function hoistIf(node: Tree.If, hoister: Hoister): Tree.If {
  const test = hoister.from(node.test);
  const { whenFalse } = node;
  return {
    ...node,
    test,
    whenTrue: hoistIn(node.whenTrue),
    whenFalse:
      whenFalse?.kind === "if"
        ? hoistIf(whenFalse, hoister.close())
        : whenFalse && hoistIn(whenFalse),
  };
}

function hoistStatement(node: Tree.Statement, hoister: Hoister): Tree.Statement {
  const isBody = (child: Tree.Node): boolean => child.kind === "block" || child.kind === "handler";
  const part = (child: Tree.Node): Tree.Node => {
    if (child.kind === "case") hoister.close();
    if (child.kind === "case" || child.kind === "variable") return mapChildren(child, part);
    return isBody(child) ? hoistIn(child) : hoister.from(child);
  };
  switch (node.kind) {
    case "if":
      return hoistIf(node, hoister);
    case "variable": {
      const value = node.value && hoister.from(node.value);
      return value === node.value ? node : { ...node, value };
    }
    case "while":
    case "do":
    case "for":
      hoister.close();
      return mapChildren(node, part);
    case "expression":
    case "return":
    case "throw":
    case "forOf":
    case "switch":
      return mapChildren(node, part);
    default:
      return hoistIn(node);
  }
}

export function hoist(statements: readonly Tree.Statement[]): Tree.Statement[] {
  const hoisted: Tree.Statement[] = [];
  for (const node of statements) {
    const hoister = new Hoister();
    const own = hoistStatement(node, isConstructorCall(node) ? hoister.close() : hoister);
    if (hoister.before.length === 0) {
      hoisted.push(own);
      continue;
    }
    const [first, ...others] = hoister.before;
    const { line, beside } = own.notes ?? {};
    const opening = make.noted(first, { ...own.notes, beside: undefined });
    hoisted.push(opening, ...others, { ...own, notes: { line, beside } });
  }
  return hoisted;
}

/** Hoists within a declaration, a function or a block. */
function hoistIn<N extends Tree.Node>(given: N): N {
  const node: Tree.Node = given;
  if (node.kind === "block") {
    const statements = hoist(node.statements);
    const isSame = statements.every((each, index) => each === node.statements[index]);
    return isSame ? given : { ...given, statements };
  }
  if (node.kind === "lambda" && node.body.kind !== "block") {
    const hoister = new Hoister();
    const result = hoister.from(node.body);
    const { before } = hoister;
    if (before.length === 0 && result === node.body) return given;
    return {
      ...given,
      body: before.length === 0 ? result : make.block([...before, make.returning(result)]),
    };
  }
  if ((node.kind === "field" || node.kind === "parameter") && node.value) {
    const wrapped = hoistIn(make.arrow([], node.value));
    return { ...given, value: wrapped.body.kind === "block" ? make.call(wrapped) : wrapped.body };
  }
  return mapChildren(given, hoistIn);
}
