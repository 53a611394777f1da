import { shortName } from "../../library/values/type-names.js";
import { lowerQuery } from "../../syntax/queries.js";
import { atom, stringLiteral } from "../../output/code.js";
import { commentsAbove, commentsBeside } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { Cost } from "../../types/conversions.js";
import { type Operand, pending, typed } from "../../types/operand.js";
import {
  BOOL,
  CHAR,
  declarationOf,
  describe,
  named,
  nonNull,
  nullable,
  OBJECT,
  partsOf,
  STRING,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import { mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { cast, castOrNull } from "../values/casts.js";
import { defaultOf, NULL_VALUE, storedDefault } from "../values/defaults.js";
import { operate, operateOnOne } from "../values/operators.js";
import { outOfScope } from "../values/platform.js";
import { present } from "../values/temporaries.js";
import { resolveType } from "../values/type-syntax.js";
import { asserted } from "../values/type-text.js";
import { assignment, step } from "./assignment.js";
import { argumentsOf, call } from "./calls.js";
import { chain } from "./chains.js";
import { arrayInitializer, collection, newArray } from "./collections.js";
import { creation, withExpression } from "./creation.js";
import { elementOf, fromEnd, range } from "./indexing.js";
import { awaited, lambda } from "./lambdas.js";
import { anonymous, interpolated, numberLiteral, textLiteral, tuple } from "./literals.js";
import { coalesce, conditional, not, shortCircuit, throwExpression } from "./logic.js";
import { selfOf } from "./lookup.js";
import { isExpression, switchExpression } from "./matching.js";
import { memberAccess, nameUse, receiverOf } from "./members.js";
import { outVariable } from "./variables.js";

function unary(site: Site, node: Syntax.Unary, isStatement: boolean): Operand {
  switch (node.operator) {
    case "++":
    case "--":
      return step(site, node, isStatement);
    case "!":
      return not(site, node);
    case "^":
      return fromEnd(site, node);
    case "await": {
      const task = site.value(node.operand);
      return typed(js`await ${task}`, awaited(task.type));
    }
    default:
      return operateOnOne(site, node, node.operator, site.value(node.operand));
  }
}

function binaryOperation(outer: Site, node: Syntax.Binary): Operand {
  const { operator, left, right } = node;
  if (operator === "&&" || operator === "||") return shortCircuit(outer, node);
  if (operator === "??") return coalesce(outer, node);
  const { frame, overflow } = outer.around;
  const isRecursive = (side: Syntax.Expression): boolean =>
    side.kind === "call" && mentionsOf(side.target).names.has(frame.name ?? "");
  const site =
    operator === "*" && [left, right].some(isRecursive)
      ? outer.with({ overflow: overflow ?? "likely" })
      : outer;
  return operate(
    site,
    { start: node.operatorStart },
    outer.operand(left),
    operator,
    outer.operand(right),
  );
}

function defaultValue(site: Site, node: Syntax.Default): Operand {
  const adapt = (type: Type): Operand => storedDefault(site, node, type);
  if (!node.type)
    return pending({
      hasType: false,
      cost: () => Cost.slight,
      adapt,
      settle: () => adapt(UNKNOWN),
    });
  const type = resolveType(site, node.type);
  if (type.kind === "unknown")
    site.warn(node, "This default is taken to be null. Paste the type's declaration to be sure.");
  const value = defaultOf(site, node, type);
  return value.type.kind === "null"
    ? typed(asserted(site, value, nullable(type)), nullable(type))
    : value;
}

function typeOf(site: Site, node: Syntax.TypeOf): Operand {
  const type = nonNull(resolveType(site, node.type));
  const name =
    type.kind === "named" && type.declared && type.args.length === 0 ? type.name : shortName(type);
  if (name === undefined)
    return site.fail(node, outOfScope(`typeof(${describe(type)})`, "reflection"));
  return typed(stringLiteral(name), named("Type", type));
}

function baseTypeOf({ around: { owner } }: Site): Type {
  const first = owner?.bases.at(0);
  return !first || declarationOf(first)?.form === "interface" ? OBJECT : first;
}

function commentedMember(site: Site, node: Syntax.MemberAccess): Operand {
  const value = chain(site, node, () => memberAccess(site, node));
  const notes = commentsAbove(node.leadingComments) + commentsBeside(node.trailingComments);
  return notes === "" ? value : { ...value, text: value.text + notes };
}

/** Overloads can make the same lambda be translated many times. This keeps the work linear. */
const STEPS_PER_CHARACTER = 20;

export class TooComplex extends Error {
  constructor(readonly start: number) {
    super("This is too complex to translate. Split it into smaller statements.");
  }
}

/** A type can double with each step, as in `Select(x => (x, x))`. */
const MAX_TYPE_PARTS = 500;

/** What is left of the budget once the parts of `type` are counted. It stops when it runs out. */
function budgetAfter(budget: number, type: Type): number {
  return budget < 0 ? budget : partsOf(type).reduce(budgetAfter, budget - 1);
}

export function expression(site: Site, node: Syntax.Expression, isStatement: boolean): Operand {
  const { pass } = site;
  pass.steps++;
  if (pass.steps > STEPS_PER_CHARACTER * pass.source.text.length + 10_000)
    throw new TooComplex(node.start);
  const value = translate(site, node, isStatement);
  if (budgetAfter(MAX_TYPE_PARTS, value.type) < 0) throw new TooComplex(node.start);
  return value;
}

function translate(site: Site, node: Syntax.Expression, isStatement: boolean): Operand {
  switch (node.kind) {
    case "number":
      return numberLiteral(site, node);
    case "string":
      return textLiteral(node.value, STRING);
    case "char":
      return textLiteral(node.value, CHAR);
    case "boolean":
      return typed(atom(String(node.value)), BOOL, node.value);
    case "null":
      return NULL_VALUE;
    case "this":
      return selfOf(site);
    case "base":
      return typed(atom("super"), baseTypeOf(site));
    case "interpolated":
      return interpolated(site, node);
    case "name":
      return nameUse(site, node);
    case "member":
      return commentedMember(site, node);
    case "element":
      return chain(site, node, () =>
        elementOf(site, node, receiverOf(site, node), argumentsOf(site, node.arguments)),
      );
    case "call":
      return chain(site, node, () => call(site, node, isStatement));
    case "unary":
      return unary(site, node, isStatement);
    case "postfix":
      return node.operator === "!"
        ? forgiven(site.operand(node.operand), site)
        : step(site, node, isStatement);
    case "binary":
      return binaryOperation(site, node);
    case "assignment":
      return assignment(site, node, isStatement);
    case "conditional":
      return conditional(site, node);
    case "range":
      return range(site, node);
    case "parenthesized":
      return site.operand(node.value);
    case "tuple":
      return tuple(site, node);
    case "cast":
      return cast(site, node, site.operand(node.value), resolveType(site, node.type));
    case "as":
      return castOrNull(site, node, site.value(node.value), resolveType(site, node.type));
    case "is":
      return isExpression(site, node);
    case "switchExpression":
      return switchExpression(site, node);
    case "with":
      return withExpression(site, node);
    case "lambda":
      return lambda(site, node);
    case "new":
      return creation(site, node);
    case "newArray":
      return newArray(site, node);
    case "anonymous":
      return anonymous(site, node);
    case "collection":
      return collection(site, node);
    case "initializer":
      return arrayInitializer(site, node);
    case "default":
      return defaultValue(site, node);
    case "typeof":
      return typeOf(site, node);
    case "checkedExpression":
      return site.with({ overflow: node.checked ? "checked" : "unchecked" }).value(node.value);
    case "throwExpression":
      return throwExpression(site, node);
    case "declaration":
      return outVariable(site, node);
    case "query":
      return site.operand(lowerQuery(node));
    case "unsupported":
      return site.placeholder("This is not translated");
  }
}

/** `x!` only quiets the compiler. A string that is null all the same must still print as nothing. */
function forgiven(value: Operand, site: Site): Operand {
  const staysNullable =
    site.catalog.isValueType(value.type) ||
    value.pending !== undefined ||
    value.type.kind !== "nullable" ||
    (value.type.inner.kind === "named" && value.type.inner.name === "string");
  return staysNullable ? value : present(value);
}
