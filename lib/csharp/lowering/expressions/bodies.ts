// From expressions to statements, and the bodies of functions.
import type { Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { is, UNKNOWN, VOID } from "../../bound/types.js";
import * as make from "../../tree/build.js";
import type { Code } from "../../tree/build.js";
import { isCallOf, isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { closingOf } from "../notes.js";
import type { Site } from "../site.js";
import { fitted } from "../values/types.js";

/** The statements that evaluate an expression for its effects. */
export function asStatements(code: Tree.Expression): Tree.Statement[] {
  if (code.kind === "let")
    return [make.constant(code.name, code.value), ...asStatements(code.body)];
  if (code.kind === "sequence") return code.items.flatMap(asStatements);
  if (isCallOf(code, "raise")) return [{ kind: "throw", value: code.args[0] }];
  if (code.kind === "conditional" && isUndefined(code.whenTrue)) {
    return [
      { kind: "if", test: make.not(code.test), whenTrue: make.block(asStatements(code.whenFalse)) },
    ];
  }
  return code.kind === "literal" || code.kind === "name" ? [] : [make.statement(code)];
}

/** The statements that `build` gives, after the variables that their expressions declare. */
export function withDeclared(
  outer: Site,
  build: (site: Site) => readonly Tree.Statement[],
): Tree.Statement[] {
  const declared: Tree.Statement[] = [];
  const statements = build(outer.with({ declared }));
  return [...declared, ...statements];
}

export function returnOf(site: Site, node: Bound.Expression): Tree.Statement {
  const { code } = fitted(site, site.with({ awaited: node }).value(node), site.around.returns);
  return isCallOf(code, "raise") ? { kind: "throw", value: code.args[0] } : make.returning(code);
}

export function statementsOf(site: Site, node: Bound.Statement): Tree.Statement[] {
  return node.kind === "block"
    ? [...site.statements(node.statements), ...closingOf(node)]
    : site.statements([node]);
}

/** The statements of a function, whose site says what it returns. */
export function bodyStatements(
  outer: Site,
  body: Bound.Expression | Bound.Block,
): Tree.Statement[] {
  if (body.kind === "block") return statementsOf(outer, body);
  return withDeclared(outer, (site) =>
    is(site.around.returns, "void") || is(body.type, "void")
      ? asStatements(site.effect(body))
      : [returnOf(site, body)],
  );
}

/** An expression that stands in no statement, as a field's initial value does. */
export function standingAlone(outer: Site, build: (site: Site) => Code): Tree.Expression {
  const statements = withDeclared(outer, (site) => [make.returning(build(site))]);
  const [first] = statements;
  return first.kind === "return" ? first.value! : make.call(make.arrow([], make.block(statements)));
}

/** What the `return` of an async function gives. */
export function awaitedType(site: Site, type: Type): Type {
  return type.kind === "unknown" ? UNKNOWN : (site.catalog.argumentsAs(type, "Task")?.[0] ?? VOID);
}
