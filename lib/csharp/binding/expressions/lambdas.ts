// A lambda's body is bound on trial, once for each list of parameter types that an overload offers.
// What it returns is converted only when the overload has been chosen.
import type { Type, VariableSymbol } from "../../bound/symbols.js";
import type { Block, Expression } from "../../bound/tree.js";
import {
  admitsNull,
  FAILED,
  functionOf,
  haveSameForm,
  is,
  named,
  partsOf,
  UNKNOWN,
  VOID,
} from "../../bound/types.js";
import type { Report } from "../../diagnostics.js";
import type * as Syntax from "../../syntax/nodes.js";
import { isCarrier } from "../../syntax/queries.js";
import { checkAssignments } from "../checks/assignments.js";
import { resolveType } from "../names/type-syntax.js";
import { areAlike, canConvert } from "../rules/conversions.js";
import { convert, TO_COMPARE } from "../rules/convert.js";
import { reachesEnd } from "../rules/flow.js";
import { bestType } from "../rules/inference.js";
import { type Operand, settle } from "../state/operand.js";
import { fail, type Frame, inFunction, operandOf, type Site } from "../state/site.js";

/** What `return` gives in a function with this result. */
export function returnedIn(result: Type, isAsync: boolean): Type {
  return isAsync && is(result, "Task") ? (partsOf(result)[0] ?? VOID) : result;
}

/** Whether C# allows the expression as a statement. */
export function hasEffect(node: Syntax.Expression): boolean {
  if (node.kind === "unary" || node.kind === "postfix")
    return ["++", "--", "await"].includes(node.operator);
  return ["call", "assignment", "new", "throwExpression", "unsupported"].includes(node.kind);
}

/** Whether nothing in a body could tell two types apart. */
function areIdentical(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (
    !haveSameForm(a, b) ||
    admitsNull(a) !== admitsNull(b) ||
    is(a, "Enumerable") !== is(b, "Enumerable")
  )
    return false;
  if (a.kind === "unknown" && b.kind === "unknown") return a.isFailed === b.isFailed;
  if (
    a.kind === "tuple" &&
    b.kind === "tuple" &&
    a.elements.some(({ name }, index) => name !== b.elements[index].name)
  )
    return false;
  const others = partsOf(b);
  return partsOf(a).every((part, index) => areIdentical(part, others[index]));
}

interface Trial {
  readonly types: readonly Type[];
  readonly site: Site;
  readonly parameters: readonly VariableSymbol[];
  /** The values that it returns. */
  readonly results: readonly Operand[];
  readonly errors: readonly Report[];
  /** Its body, once `returns` has been settled for each of the frame's `waiting`. */
  body(): Expression | Block;
}

function declareParameters(
  site: Site,
  syntax: Syntax.Lambda,
  types: readonly Type[],
): VariableSymbol[] {
  const hasDiscards = syntax.parameters.filter(({ name }) => name === "_").length > 1;
  return types.map((type, index) => {
    const node = syntax.parameters[index] as Syntax.Parameter | undefined;
    const variable = (name: string, held: Type): VariableSymbol => ({
      kind: "variable",
      form: "parameter",
      name,
      type: held,
      syntax: node,
      isInferred: !node?.type,
    });
    const typeOf = (name: string): Type =>
      (type.kind === "anonymous"
        ? type.properties.find((each) => each.name === name)?.type
        : undefined) ?? type;
    const carries =
      node && isCarrier(node)
        ? node.carries.map((name) => variable(name, typeOf(name)))
        : undefined;
    const symbol = Object.assign(variable(node?.name ?? "_", type), {
      modifier: node?.modifier,
      carries,
    });
    if (node && !(hasDiscards && node.name === "_"))
      for (const each of carries ?? [symbol]) site.scope.declare(each);
    return symbol;
  });
}

/** Lambdas inside a lambda are tried again with it, which can take exponential time. */
const SPARE_TRIALS = 1000;

function tryBody(outer: Site, syntax: Syntax.Lambda, types: readonly Type[]): Trial {
  const { unit } = outer;
  if (!outer.frame.waiting) unit.trials = SPARE_TRIALS + syntax.end - syntax.start;
  const waiting: NonNullable<Frame["waiting"]> = [];
  const frame = { returns: UNKNOWN, waiting, isAsync: syntax.async };
  const site = inFunction(outer, frame, { unit, reports: [] });
  const parameters = declareParameters(site, syntax, types);
  let body: Expression | Block;
  const finish = (value: Expression): void => void (body = value);
  if (unit.trials-- <= 0) {
    const message =
      "These lambdas and overloads are too complex to translate. Write the parameters' types.";
    waiting.push({ operand: fail(site, syntax, "too-complex", message), finish });
  } else if (syntax.body.kind === "block") body = site.world.rules.block(site, syntax.body);
  else waiting.push({ operand: operandOf(site, syntax.body), finish });
  const results = waiting.map(({ operand }) => operand).filter((operand) => operand !== undefined);
  const errors = site.reports.filter(({ severity }) => severity === "error");
  return { types, site, parameters, results, errors, body: () => body };
}

export function bindLambda(site: Site, syntax: Syntax.Lambda): Operand {
  const { catalog } = site;
  const { async: isAsync, body } = syntax;
  const isTyped = !syntax.ignoresParameters && syntax.parameters.every(({ type }) => type);
  const written = isTyped
    ? syntax.parameters.map(({ type }) => resolveType(site, type!))
    : undefined;
  const writtenResult = syntax.returnType && resolveType(site, syntax.returnType);
  const accepts = (arity: number): boolean =>
    syntax.ignoresParameters || arity === syntax.parameters.length;
  const trials: Trial[] = [];
  const trialFor = (offered: readonly Type[]): Trial => {
    const types = written ?? offered;
    const known = trials.find(
      (trial) =>
        trial.types.length === types.length &&
        trial.types.every((type, index) => areIdentical(type, types[index])),
    );
    return known ?? trials[trials.push(tryBody(site, syntax, types)) - 1];
  };

  const resultFor = (types: readonly Type[]): Type | undefined => {
    if (writtenResult) return writtenResult;
    const { results, errors } = trialFor(types);
    const type =
      results.length === 0
        ? VOID
        : (bestType(catalog, results) ?? (errors.length > 0 ? FAILED : undefined));
    return type && isAsync ? named("Task", ...(is(type, "void") ? [] : [type])) : type;
  };

  const converts = (to: Type): boolean => {
    const delegate = catalog.delegateOf(to);
    if (!delegate) return written !== undefined && is(to, "object", "Delegate");
    const { types, returns } = delegate;
    if (!accepts(types.length) || written?.some((type, index) => !areAlike(type, types[index])))
      return false;
    const trial = trialFor(types);
    if (returns.kind === "unknown" || trial.errors.length > 0) return true;
    if (isAsync && !is(returns, "Task", "void")) return false;
    const returned = returnedIn(returns, isAsync);
    if (is(returned, "void"))
      return body.kind === "block" ? trial.results.length === 0 : hasEffect(body);
    const fallsOut =
      body.kind === "block" &&
      (trial.results.length < trial.site.frame.waiting!.length ||
        reachesEnd([trial.body() as Block]));
    return !fallsOut && trial.results.every((result) => canConvert(catalog, result, returned));
  };

  const convertTo = (type: Type): Expression => {
    const { types, returns } = catalog.delegateOf(type)!;
    const trial = trialFor(types);
    const returned = returnedIn(returns, isAsync);
    const keepsType = is(returned, "void") || (returned.kind === "unknown" && !returned.name);
    for (const { operand, finish } of trial.site.frame.waiting!) {
      if (operand) finish(keepsType ? settle(operand) : convert(trial.site, operand, returned));
    }
    if (body.kind === "block")
      checkAssignments(trial.site, trial.body() as Block, trial.parameters);
    const isMisread = is(returned, "bool") && body.kind === "assignment" && body.operator === "=";
    for (const report of trial.site.reports)
      site.reports.push(
        isMisread && report.start === body.start
          ? { ...report, message: report.message + TO_COMPARE }
          : report,
      );
    return {
      kind: "lambda",
      syntax,
      type,
      parameters: trial.parameters,
      returns,
      isAsync,
      body: trial.body(),
    };
  };

  const ownType = (): Type => {
    const types = written ?? syntax.parameters.map(() => UNKNOWN);
    return functionOf(types, resultFor(types) ?? UNKNOWN);
  };
  const alone = (): Expression => {
    const type = ownType();
    return catalog.delegateOf(type)
      ? convertTo(type)
      : fail(site, syntax, "invalid", "A lambda can have no more than 16 parameters.");
  };

  return {
    kind: "pending",
    syntax,
    description: "a function",
    callable: {
      accepts,
      parameters: written,
      resultFor,
      errorsFor: (types) => (types ? trialFor(types) : trials.at(-1))?.errors ?? [],
      lastResults: () => trials.at(-1)?.results ?? [],
    },
    advice: () => (body.kind === "assignment" && body.operator === "=" ? TO_COMPARE : undefined),
    converts,
    convert: (to) => (catalog.delegateOf(to) ? convertTo(to) : convert(site, alone(), to)),
    settle: alone,
  };
}
