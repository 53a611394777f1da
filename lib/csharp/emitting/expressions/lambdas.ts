import { isCarrier } from "../../syntax/queries.js";
import { atom, type Code } from "../../output/code.js";
import { braced, Mark } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { areSame, functionOf } from "../../types/algebra.js";
import { conversionCost, Cost, greatestCost } from "../../types/conversions.js";
import { bestType, costOf, type Operand, pending, settle, typed } from "../../types/operand.js";
import type { Value } from "../../types/tables.js";
import {
  type FunctionType,
  is,
  named,
  nonNull,
  type Type,
  UNKNOWN,
  VOID,
} from "../../types/type.js";
import { blockLines } from "../statements/blocks.js";
import { bodyHas, mentionsOf } from "../state/mentions.js";
import type { Frame, Report, Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { objectLiteral } from "../values/defaults.js";
import { sample } from "../values/invocation.js";
import { arrowBody } from "../values/temporaries.js";
import { resolveType } from "../values/type-syntax.js";
import { typeCode } from "../values/type-text.js";
import { bindVariable } from "./variables.js";

/** A lambda translated for one list of parameter types, before its results are converted. */
interface Attempt {
  readonly site: Site;
  readonly types: readonly Type[];
  readonly isVoid: boolean;
  readonly bindings: readonly string[];
  /** The text of a block, with a hole for each result. */
  readonly block?: string;
  readonly results: NonNullable<Frame["results"]>;
  /** Held back until this attempt is the one that is used. */
  readonly reports: readonly Report[];
}

const HOLE = new RegExp(`${Mark.hole}(\\d+)${Mark.hole}`, "g");

function bindParameter(
  site: Site,
  node: Syntax.Lambda,
  parameter: Syntax.Parameter,
  type: Type,
): string {
  if (parameter.modifier === "ref" || parameter.modifier === "out" || parameter.defaultValue) {
    site.fail(
      parameter,
      "A lambda's ref, out or optional parameter is not translated. Use a local function.",
    );
  }
  if (!isCarrier(parameter)) return bindVariable(site, parameter.name, type, node.body);
  const { names } = mentionsOf(node.body);
  const properties = parameter.carries.flatMap((name, index) => {
    if (!names.has(name)) return [];
    const { text } = site.declare(
      name,
      type.kind === "anonymous" ? type.properties[index].type : UNKNOWN,
    ).value;
    const key = site.memberName(name);
    return [key === text ? key : `${key}: ${text}`];
  });
  return properties.length === 0 ? site.scope.take("_") : objectLiteral(properties).text;
}

function translate(
  outer: Site,
  node: Syntax.Lambda,
  types: readonly Type[],
  isVoid: boolean,
): Attempt {
  const { reports } = outer.pass;
  const reported = reports.length;
  const results: Attempt["results"] = [];
  const { body } = node;
  const site = outer
    .inFunction(node, { results })
    .with({ opening: body.kind === "block" ? undefined : body });
  const bindings = node.parameters.map((parameter, index) =>
    bindParameter(
      site,
      node,
      parameter,
      parameter.type ? resolveType(outer, parameter.type) : (types[index] ?? UNKNOWN),
    ),
  );
  const block = body.kind === "block" ? braced(blockLines(site, body)) : undefined;
  if (body.kind !== "block")
    results.push({ id: 0, value: isVoid ? typed(site.effect(body), VOID) : site.operand(body) });
  return { site, types, isVoid, bindings, block, results, reports: reports.splice(reported) };
}

/** A block, with the code of each of its results in that result's hole. */
function filled(block: string, results: Attempt["results"], codes: readonly Code[]): Code {
  const texts = new Map(results.map(({ id }, index) => [String(id), codes[index].text]));
  return atom(block.replace(HOLE, (hole, id: string) => texts.get(id) ?? hole));
}

/** What an async function's `return` gives, for the type that it is declared with. */
export function awaited(type: Type): Type {
  const task = nonNull(type);
  return task.kind === "named" && is(task, "Task") ? (task.args[0] ?? VOID) : type;
}

class Lambda {
  readonly #attempts: Attempt[] = [];
  readonly written: readonly Type[] | undefined;

  constructor(
    readonly site: Site,
    readonly node: Syntax.Lambda,
  ) {
    const isTyped = node.parameters.every(({ type }) => type);
    this.written = isTyped
      ? node.parameters.map(({ type }) => resolveType(site, type!))
      : undefined;
  }

  #attempt(types: readonly Type[], isVoid: boolean): Attempt {
    const fits = (known: Attempt): boolean =>
      (known.isVoid === isVoid || known.block !== undefined) &&
      (this.written !== undefined || known.types.every((type, i) => areSame(type, types[i])));
    let attempt = this.#attempts.find(fits);
    if (!attempt) {
      attempt = translate(this.site, this.node, types, isVoid);
      this.#attempts.push(attempt);
    }
    return attempt;
  }

  #returned(types: readonly Type[]): Operand[] {
    return this.#attempt(types, false).results.map(({ value }) => value);
  }

  resultsFor(types: readonly Type[]): Operand[] {
    if (this.node.returnType) return [sample(resolveType(this.site, this.node.returnType))];
    const results = this.#returned(types);
    if (!this.node.async) return results;
    const type = results.length === 0 ? VOID : (bestType(this.site.catalog, results) ?? UNKNOWN);
    return [sample(is(type, "void") ? named("Task") : named("Task", type))];
  }

  cost(target: Type): number | undefined {
    const { catalog } = this.site;
    const type = nonNull(target);
    if (type.kind !== "function") return is(type, "object") ? Cost.boxing : undefined;
    if (type.parameters.length !== this.node.parameters.length) return undefined;
    if (
      this.written?.some((own, i) => conversionCost(catalog, type.parameters[i], own) === undefined)
    )
      return undefined;
    const returns = this.node.async ? awaited(type.returns) : type.returns;
    if (is(returns, "void")) return Cost.boxing;
    const results = this.#returned(type.parameters);
    const { body } = this.node;
    if (results.length === 0) return bodyHas(body, "throw") ? Cost.none : undefined;
    const costs = results.map((result) =>
      is(result.type, "void") ? undefined : costOf(catalog, result, returns),
    );
    return greatestCost(costs);
  }

  write(
    target: FunctionType,
    isInferred: boolean,
    isAnnotated: boolean,
    change?: (result: Value) => Code,
  ): Operand {
    const { node } = this;
    const returns = node.async ? awaited(target.returns) : target.returns;
    const isVoid = is(returns, "void");
    const { site, bindings, block, results, reports } = this.#attempt(target.parameters, isVoid);
    for (const report of reports) site.pass.reports.push(report);
    // A tuple reads better with its type before the arrow than after it.
    const isTold =
      isInferred &&
      !change &&
      !node.async &&
      nonNull(returns).kind === "tuple" &&
      results.some(({ value }) => value.pending);
    const annotation = isTold ? typeCode(site, returns, { hasLabels: true }) : undefined;
    const converted = results.map(({ value }) =>
      isVoid ? settle(value) : convert(site, node.body, value, returns, isInferred && !annotation),
    );
    const codes = change ? converted.map(change) : converted;
    const body =
      block === undefined
        ? arrowBody(site.around.hoisted, codes[0])
        : filled(block, results, codes);
    const parameters = bindings.map((binding, index) => {
      const written = isAnnotated ? typeCode(site, target.parameters[index]) : undefined;
      return written ? `${binding}: ${written.text}` : binding;
    });
    const real =
      isVoid || node.async ? target.returns : (bestType(site.catalog, converted) ?? returns);
    const { text, precedence } =
      js`${node.async ? "async " : ""}(${parameters.join(", ")})${annotation ? `: ${annotation.text}` : ""} => ${body}`;
    return {
      text,
      precedence,
      type: functionOf(target.parameters, real),
      withResult: (next) => this.write(target, isInferred, isAnnotated, next),
    };
  }

  settle(): Operand {
    const parameters = this.written ?? this.node.parameters.map(() => UNKNOWN);
    const results = this.resultsFor(parameters);
    const returns = results.length === 0 ? VOID : (bestType(this.site.catalog, results) ?? UNKNOWN);
    return this.write(functionOf(parameters, returns), true, true);
  }
}

export function lambda(site: Site, node: Syntax.Lambda): Operand {
  const subject = new Lambda(site, node);
  return pending({
    hasType: false,
    callable: {
      accepts: (arity) => arity === node.parameters.length,
      parameters: subject.written,
      resultsFor: (types) => subject.resultsFor(types),
    },
    cost: (target) => subject.cost(target),
    adapt(target, isInferred) {
      const type = nonNull(target);
      if (type.kind !== "function") return subject.settle();
      return subject.write(
        type,
        isInferred,
        isInferred &&
          subject.written !== undefined &&
          type.parameters.every((each, i) => areSame(each, subject.written![i])),
      );
    },
    settle: () => subject.settle(),
  });
}
