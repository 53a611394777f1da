import type { Located } from "../../diagnostics.js";
import { atom, type Code } from "../../output/code.js";
import { binary, js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { commonType, conversionCost, Cost, greatestCost } from "../../types/conversions.js";
import {
  bestType,
  costOf,
  hasType,
  type Implications,
  type Operand,
  pending,
  settle,
  typed,
} from "../../types/operand.js";
import { BOOL, is, nonNull, nullable, type Type, UNKNOWN } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { NULL_VALUE } from "../values/defaults.js";
import { operateOnOne } from "../values/operators.js";
import { present } from "../values/temporaries.js";

const NOTHING: Implications = { whenTrue: [], whenFalse: [] };
const TEST = /^(!?)([\p{L}_$][\p{L}\p{N}_$.!]*)( [!=]= null| instanceof [\w$]+)?$/u;

/** What TypeScript too will conclude from a condition. */
export function implicationsOf(condition: Operand): Implications {
  if (condition.implies) return condition.implies;
  const match = condition.text.length < 200 ? TEST.exec(condition.text) : null;
  if (!match) return NOTHING;
  const [, not, path, test] = match;
  const present = [path.replaceAll("!", "")];
  return not !== "" || test === " == null"
    ? { whenTrue: [], whenFalse: present }
    : test
      ? { whenTrue: present, whenFalse: [] }
      : NOTHING;
}

export function condition(site: Site, node: Syntax.Expression): Operand {
  const value = site.value(node);
  return is(value.type, "bool") ? value : convert(site, node, value, BOOL);
}

/** A test in a place that needs no boolean. */
export function truthy(test: Code): Code {
  return /^!![\w$.]+$/.test(test.text) ? atom(test.text.slice(2)) : test;
}

export function both(left: Operand, right: Operand): Operand {
  const whenTrue = [...implicationsOf(left).whenTrue, ...implicationsOf(right).whenTrue];
  return { ...typed(binary(left, "&&", right), BOOL), implies: { whenTrue, whenFalse: [] } };
}

export function either(left: Operand, right: Operand): Operand {
  const whenFalse = [...implicationsOf(left).whenFalse, ...implicationsOf(right).whenFalse];
  return { ...typed(binary(left, "||", right), BOOL), implies: { whenTrue: [], whenFalse } };
}

export function negated(value: Operand): Operand {
  const { whenTrue, whenFalse } = implicationsOf(value);
  const simple = /^([\w$.!]+) ([!=])(==?) ([\w$.]+|"[^"]*")$/.exec(value.text);
  const code = simple
    ? { ...value, text: `${simple[1]} ${simple[2] === "!" ? "=" : "!"}${simple[3]} ${simple[4]}` }
    : js`!${value}`;
  return { ...typed(code, BOOL), implies: { whenTrue: whenFalse, whenFalse: whenTrue } };
}

export function not(site: Site, node: Syntax.Unary): Operand {
  const value = site.value(node.operand);
  return is(value.type, "bool") ? negated(value) : operateOnOne(site, node, "!", value);
}

export function shortCircuit(site: Site, node: Syntax.Binary): Operand {
  const left = condition(site, node.left);
  const { whenTrue, whenFalse } = implicationsOf(left);
  if (node.operator === "&&") return both(left, condition(site.assuming(whenTrue), node.right));
  return either(left, condition(site.assuming(whenFalse), node.right));
}

/** One of several values, all of which convert to where the whole goes. */
export function choice(
  site: Site,
  at: Located,
  arms: readonly Operand[],
  write: (arms: readonly Code[]) => Code,
): Operand {
  const { catalog } = site;
  const natural = bestType(catalog, arms);
  const adapt = (target: Type, isInferred: boolean): Operand => {
    const converted = arms.map((arm) => convert(site, at, arm, target, isInferred));
    const reached = converted.filter((_, index) => !arms[index].neverReturns);
    // The other arms tell TypeScript the type that `(int?)null` is there to tell C#.
    const codes = converted.map((arm) =>
      /^undefined as [^?]*$/.test(arm.text) ? NULL_VALUE : arm,
    );
    return typed(
      write(codes),
      is(nonNull(target), "object") ? target : (bestType(catalog, reached) ?? target),
    );
  };
  const cost = (target: Type): number | undefined => {
    const costs = arms.map((arm) => costOf(catalog, arm, target));
    const whole = natural && conversionCost(catalog, natural, target);
    return whole ?? greatestCost(costs);
  };
  return pending(
    { hasType: natural !== undefined, cost, adapt, settle: () => adapt(natural ?? UNKNOWN, true) },
    natural,
  );
}

export function conditional(site: Site, node: Syntax.Conditional): Operand {
  const test = condition(site, node.condition);
  const { whenTrue, whenFalse } = implicationsOf(test);
  const arms = [
    site.assuming(whenTrue).operand(node.whenTrue),
    site.assuming(whenFalse).operand(node.whenFalse),
  ];
  return choice(site, node, arms, ([a, b]) => js`${truthy(test)} ? ${a} : ${b}`);
}

export function coalesce(site: Site, node: Syntax.Binary): Operand {
  const left = site.value(node.left);
  const right = site.operand(node.right);
  if (left.type.kind === "null") return right;
  const own = nonNull(left.type);
  const fits =
    !hasType(right) ||
    (own.kind !== "unknown" &&
      right.type.kind !== "nullable" &&
      right.constant !== undefined &&
      costOf(site.catalog, right, own) !== undefined);
  const type = fits ? own : (commonType(site.catalog, own, right.type) ?? UNKNOWN);
  const first = convert(site, node, left, nullable(type));
  return typed(js`${first} ?? ${convert(site, node, right, type, true)}`, type);
}

export function throwExpression(site: Site, node: Syntax.ThrowExpression): Operand {
  const code = js`${site.use("raise")}(${present(settle(site.operand(node.value)))})`;
  const adapt = (target: Type): Operand => typed(code, target);
  return {
    ...pending({ hasType: false, cost: () => Cost.none, adapt, settle: () => adapt(UNKNOWN) }),
    neverReturns: true,
  };
}
