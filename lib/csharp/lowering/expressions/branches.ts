// Expressions that evaluate only some of their parts.
import type { Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { admitsNull, nonNull, VOID } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { orUndefined, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { TRUE } from "../../tree/build.js";
import { isPlainlyPresent, isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { commentsOf } from "../notes.js";
import type { Site } from "../site.js";
import { changesItself, copyOf } from "../values/defaults.js";
import { unlessNull } from "../values/holding.js";
import { matches, withInput } from "./patterns.js";

/** The type of what is one of several values. */
function eitherType(type: Type, values: readonly Value[]): Type {
  return values.some((value) => admitsNull(value.type)) ? orUndefined(type) : nonNull(type);
}

export function conditional(site: Site, node: Bound.Conditional): Value {
  const test = site.value(node.condition);
  const [whenTrue, whenFalse] = [site.value(node.whenTrue), site.value(node.whenFalse)];
  return typed(
    make.conditional(test, whenTrue, whenFalse),
    eitherType(node.type, [whenTrue, whenFalse]),
  );
}

export function coalesce(site: Site, node: Bound.Coalesce): Value {
  const [left, right] = [site.value(node.left), site.value(node.right)];
  if (isUndefined(left)) return right;
  const first = unlessNull(left, (value) => site.step(node.present, value));
  const type = eitherType(node.type, [right]);
  return typed(js`${first} ?? ${right}`, type);
}

export function conditionalAccess(
  site: Site,
  { receiver, subject, access }: Bound.ConditionalAccess,
  isStatement: boolean,
): Value {
  const value = site.value(receiver);
  const isNeverNull =
    isPlainlyPresent(value.code) ||
    (!admitsNull(value.type) && site.catalog.isValueType(value.type));
  const mayBeNull = isNeverNull
    ? value
    : { ...value, type: { ...nonNull(value.type), isAnnotated: true } as Type };
  return unlessNull(mayBeNull, (own) =>
    site.knowing(subject, changesItself(site, subject.type) ? copyOf(site, own) : own, () =>
      isStatement ? typed(site.effect(access), VOID) : site.value(access),
    ),
  );
}

/** The test of an arm or a case. */
export function guardOf(
  site: Site,
  { pattern, when }: { pattern?: Bound.Pattern; when?: Bound.Expression },
  input: Value,
): Tree.Expression {
  return make.allOf([
    pattern ? matches(site, pattern, input) : TRUE,
    when ? site.value(when) : TRUE,
  ]);
}

export function switchExpression(site: Site, { value, arms, type }: Bound.SwitchExpression): Value {
  const results: Value[] = [];
  const code = withInput(
    site,
    arms.map(({ pattern }) => pattern),
    site.value(value),
    (input) => {
      const rows = arms.map((arm) => {
        const test = guardOf(site, arm, input);
        results.push(site.value(arm.value));
        return { test, result: results.at(-1)!.code, notes: commentsOf(arm.syntax) };
      });
      return rows.reduceRight<Tree.Expression>(
        (rest, { test, result, notes }) => {
          if (test === TRUE) return make.noted(result, notes);
          return make.conditional(
            make.noted(test, notes && { above: notes.above }),
            make.noted(result, notes && { beside: notes.beside }),
            rest,
          );
        },
        js`@unmatched()`,
      );
    },
  );
  return typed(code, eitherType(type, results));
}
