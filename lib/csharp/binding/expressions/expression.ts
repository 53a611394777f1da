// Binds an expression of any kind.
import type { Origin } from "../../bound/symbols.js";
import type { Expression } from "../../bound/tree.js";
import {
  BOOL,
  CHAR,
  describe,
  FAILED,
  INT,
  is,
  isFailed,
  LONG,
  named,
  nonNull,
  NULL,
  partsOf,
  STRING,
  UNKNOWN,
  VOID,
} from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { lowerQuery } from "../../syntax/queries.js";
import { checkJoins } from "../checks/queries.js";
import { resolveType } from "../names/type-syntax.js";
import { castTo, convert, valueAs } from "../rules/convert.js";
import { literal, ofAnyType, type Operand, settle } from "../state/operand.js";
import { error, fail, failAfter, type Site, valueOf } from "../state/site.js";
import { bindAssignment, bindStep } from "./assignment.js";
import { bindConditional, bindSwitchExpression, coalesce } from "./branches.js";
import { bindChain } from "./chains.js";
import { bindBraces, bindCollection, bindNewArray, bindTuple } from "./collections.js";
import { bindAnonymous, bindNew, bindWith } from "./creation.js";
import { INDEX, RANGE } from "./indexing.js";
import { bindLambda } from "./lambdas.js";
import { bindInterpolated, bindNumber, defaultOf } from "./literals.js";
import { bindThis } from "./names.js";
import { operate, operateOn } from "./operators.js";
import { bindPattern } from "./patterns.js";
import { bindDeclaration } from "./variables.js";

/** What the parser could not read spoils the member that it is in. */
export function bindUnsupported(site: Site, syntax: Syntax.Unsupported): Expression {
  error(site, { start: syntax.errorStart }, syntax.code, syntax.message);
  return { kind: "failed", syntax, type: FAILED };
}

export function bindThrown(site: Site, node: Syntax.Expression): Expression {
  const operand = bindOperand(site, node);
  const value = operand.type ? settle(operand) : convert(site, operand, named("Exception"));
  const { type } = value;
  const isThrowable =
    type.kind === "unknown" ||
    type.kind === "null" ||
    site.catalog.argumentsAs(type, "Exception") ||
    site.catalog.hasUnknownBase(type);
  return isThrowable
    ? value
    : fail(
        site,
        node,
        "no-conversion",
        `Only an exception can be thrown, and this is ${describe(type)}.`,
      );
}

export function awaited(site: Site, syntax: Origin, value: Expression): Expression {
  const { type: task } = value;
  if (isFailed(task)) return failAfter(site, syntax, task);
  if (!site.frame.isAsync)
    return fail(site, syntax, "invalid", "Only an async function can await. Mark this one async.");
  const results = task.kind === "unknown" ? [UNKNOWN] : site.catalog.argumentsAs(task, "Task");
  if (!results)
    return fail(
      site,
      syntax,
      "no-conversion",
      `Only a task can be awaited, and this is ${describe(task)}.`,
    );
  return { kind: "await", syntax, type: results[0] ?? VOID, value };
}

/** `-2147483648` is an `int`, although `2147483648` is not. */
function leastInteger(syntax: Syntax.Unary): Expression | undefined {
  const { operator, operand } = syntax;
  if (operator !== "-" || operand.kind !== "number" || !/^[\d_]+$/.test(operand.text))
    return undefined;
  const { constant } = bindNumber(operand);
  if (constant === 2 ** 31 && operand.type === "uint") return literal(syntax, INT, -(2 ** 31));
  return constant === 2n ** 63n ? literal(syntax, LONG, -(2n ** 63n)) : undefined;
}

function bindUnary(site: Site, syntax: Syntax.Unary): Expression {
  const { operator, operand } = syntax;
  if (operator === "++" || operator === "--") return bindStep(site, syntax, operator);
  if (operator === "await") return awaited(site, syntax, valueOf(site, operand));
  if (operator === "^")
    return { kind: "fromEnd", syntax, type: INDEX, value: valueAs(site, operand, INT) };
  return leastInteger(syntax) ?? operateOn(site, syntax, operator, bindOperand(site, operand));
}

function bindBinary(site: Site, syntax: Syntax.Binary): Expression {
  const [left, right] = [bindOperand(site, syntax.left), bindOperand(site, syntax.right)];
  if (syntax.operator === "??") return coalesce(site, syntax, left, right);
  return operate(site, syntax, syntax.operator, left, right, {
    start: syntax.operatorStart,
    end: syntax.end,
  });
}

function bindRange(site: Site, syntax: Syntax.Range): Expression {
  const [from, to] = [syntax.from, syntax.to].map((node) => {
    const end = node && bindOperand(site, node);
    return end && convert(site, end, end.type && is(end.type, "Index") ? INDEX : INT);
  });
  return { kind: "range", syntax, type: RANGE, from, to };
}

function bindAs(site: Site, syntax: Syntax.As): Expression {
  const value = valueOf(site, syntax.value);
  const written = resolveType(site, syntax.type);
  const tested = nonNull(written);
  const failed = [tested, value.type].find(isFailed);
  if (site.catalog.isValueType(tested) && written.kind !== "nullable")
    return fail(
      site,
      syntax,
      "invalid",
      `as may give null, so it needs ${describe(tested)}? and not ${describe(tested)}.`,
    );
  return failed
    ? failAfter(site, syntax, failed)
    : { kind: "as", syntax, type: site.catalog.nullableOf(tested), value, tested };
}

function bindTypeOf(site: Site, syntax: Syntax.TypeOf): Expression {
  const operand = resolveType(site, syntax.type);
  if (isFailed(operand) || partsOf(operand).some(isFailed)) return failAfter(site, syntax, operand);
  return { kind: "typeof", syntax, type: named("Type", operand), operand };
}

export function bindOperand(site: Site, syntax: Syntax.Expression): Operand {
  switch (syntax.kind) {
    case "number":
      return bindNumber(syntax);
    case "string":
      return literal(syntax, STRING, syntax.value);
    case "char":
      return literal(syntax, CHAR, syntax.value);
    case "boolean":
      return literal(syntax, BOOL, syntax.value);
    case "null":
      return literal(syntax, NULL, null);
    case "interpolated":
      return bindInterpolated(site, syntax);
    case "this":
    case "base":
      return bindThis(site, syntax, syntax.kind);
    case "name":
    case "member":
    case "element":
    case "call":
      return bindChain(site, syntax);
    case "postfix":
      return syntax.operator === "!"
        ? bindChain(site, syntax)
        : bindStep(site, syntax, syntax.operator);
    case "unary":
      return bindUnary(site, syntax);
    case "binary":
      return bindBinary(site, syntax);
    case "assignment":
      return bindAssignment(site, syntax);
    case "conditional":
      return bindConditional(site, syntax);
    case "switchExpression":
      return bindSwitchExpression(site, syntax);
    case "range":
      return bindRange(site, syntax);
    case "parenthesized":
      return bindOperand(site, syntax.value);
    case "checkedExpression":
      return bindOperand(
        { ...site, checking: syntax.checked ? "checked" : "unchecked" },
        syntax.value,
      );
    case "tuple":
      return bindTuple(site, syntax);
    case "cast":
      return castTo(site, bindOperand(site, syntax.value), resolveType(site, syntax.type), syntax);
    case "as":
      return bindAs(site, syntax);
    case "is": {
      const value = valueOf(site, syntax.value);
      return {
        kind: "is",
        syntax,
        type: BOOL,
        value,
        pattern: bindPattern(site, syntax.pattern, value.type),
      };
    }
    case "with":
      return bindWith(site, syntax);
    case "lambda":
      return bindLambda(site, syntax);
    case "new":
      return bindNew(site, syntax);
    case "newArray":
      return bindNewArray(site, syntax);
    case "anonymous":
      return bindAnonymous(site, syntax);
    case "collection":
      return bindCollection(site, syntax);
    case "initializer":
      return bindBraces(site, syntax);
    case "default":
      if (syntax.type) return defaultOf(site, syntax, resolveType(site, syntax.type));
      return ofAnyType(syntax, "default", (type) => defaultOf(site, syntax, type));
    case "throwExpression": {
      const value = bindThrown(site, syntax.value);
      return ofAnyType(syntax, "throw", (type) => ({
        kind: "throwExpression",
        syntax,
        type,
        value,
      }));
    }
    case "typeof":
      return bindTypeOf(site, syntax);
    case "declaration":
      return bindDeclaration(site, syntax.type, syntax.designation);
    case "query":
      checkJoins(site, syntax);
      return bindOperand(site, lowerQuery(syntax));
    case "unsupported":
      return bindUnsupported(site, syntax);
  }
}
