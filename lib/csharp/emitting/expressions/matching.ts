import { atom, type Code, Precedence } from "../../output/code.js";
import { commentsAbove, commentsBeside } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, typed } from "../../types/operand.js";
import { BOOL } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { applied, isRepeatable, once } from "../values/temporaries.js";
import { choice, condition, implicationsOf } from "./logic.js";
import { refined } from "./lookup.js";
import { all, ALWAYS, matches, readsOnce } from "./patterns.js";

/** What a pattern is matched against. A tuple that is written out is matched part by part. */
export function subjectOf(
  site: Site,
  node: Syntax.Expression,
): { value: Operand; isRepeatable: boolean } {
  const value = site.value(node);
  if (node.kind === "tuple" && value.elements?.every((element) => isRepeatable(site, element))) {
    return { value, isRepeatable: true };
  }
  const isStable =
    value.isStable ?? (value.variable !== undefined && site.isStable(value.variable));
  return {
    value: { ...value, isStable, elements: undefined },
    isRepeatable: isRepeatable(site, value),
  };
}

export function isExpression(site: Site, node: Syntax.Is): Operand {
  const subject = subjectOf(site, node.value);
  const test = (value: Operand): Operand => matches(site, value, node.pattern);
  if (subject.isRepeatable || readsOnce(site, subject.value, node.pattern))
    return test(subject.value);
  return typed(once(site, subject.value, test), BOOL);
}

/** The test of a pattern and its `when`, and the site of what they guard. */
export function guard(
  site: Site,
  subject: Operand,
  pattern: Syntax.Pattern,
  when?: Syntax.Expression,
): [Operand, Site] {
  const matched = matches(site, refined(site, subject), pattern);
  const test = when
    ? all([matched, condition(site.assuming(implicationsOf(matched).whenTrue), when)])
    : matched;
  return [test, site.assuming(implicationsOf(test).whenTrue)];
}

export function switchExpression(outer: Site, node: Syntax.SwitchExpression): Operand {
  const given = subjectOf(outer, node.value);
  let site = outer.nested(node, true);
  const name = given.isRepeatable ? undefined : site.scope.reserve("value");
  const subject =
    name === undefined ? given.value : { ...typed(atom(name), given.value.type), isStable: true };
  const tests: Operand[] = [];
  const values = node.arms.map((arm) => {
    const [test, inner] = guard(site.nested(arm, true), subject, arm.pattern, arm.when);
    tests.push(test);
    site = site.assuming(implicationsOf(test).whenFalse);
    return inner.operand(arm.value);
  });
  return choice(outer, node, values, (arms) => {
    let result: Code = js`${outer.use("unmatched")}()`;
    for (let index = arms.length - 1; index >= 0; index--) {
      const { leadingComments, trailingComments } = node.arms[index];
      const notes = commentsAbove(leadingComments) + commentsBeside(trailingComments);
      const arm = { text: arms[index].text + notes, precedence: arms[index].precedence };
      result = tests[index] === ALWAYS ? arm : js`${tests[index]} ? ${arm} : ${result}`;
    }
    return name === undefined
      ? result
      : applied({ ...js`(${name}) => ${result}`, precedence: Precedence.assignment }, given.value);
  });
}
