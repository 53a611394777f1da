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

/** Whether nothing in `whole` is evaluated before `part`, and `part` always is. */
function comesFirst(whole: Syntax.Expression | undefined, part: Syntax.Expression): boolean {
  switch (whole?.kind) {
    case "parenthesized":
      return comesFirst(whole.value, part);
    case "unary":
      return comesFirst(whole.operand, part);
    case "binary":
      return comesFirst(whole.left, part);
    case "conditional":
      return comesFirst(whole.condition, part);
    case "assignment":
      return whole.operator === "=" && whole.left.kind === "name" && comesFirst(whole.right, part);
    case "call": {
      const { target } = whole;
      const isPlain =
        target.kind === "member" &&
        target.target.kind === "name" &&
        target.target.name === "Console";
      return isPlain && comesFirst(whole.arguments.at(0)?.value, part);
    }
    default:
      return whole === part;
  }
}

/** Gives the subject a name in a statement of its own, if it is the first thing that is evaluated. */
function namedBefore(
  site: Site,
  node: Syntax.Expression,
  value: Operand,
  wanted: string,
): Operand | undefined {
  if (!comesFirst(site.around.opening, node)) return undefined;
  const name = site.scope.take(wanted);
  site.scope.pin(name);
  site.around.hoisted.push(`const ${name} = ${value.text};`);
  return { ...typed(atom(name), value.type), isStable: true };
}

function variableOf(pattern: Syntax.Pattern): string | undefined {
  if (pattern.kind === "notPattern") return variableOf(pattern.pattern);
  return "designation" in pattern && pattern.designation?.kind === "variable"
    ? pattern.designation.name
    : undefined;
}

export function isExpression(site: Site, node: Syntax.Is): Operand {
  const { value, isRepeatable } = subjectOf(site, node.value);
  const test = (subject: Operand): Operand => matches(site, subject, node.pattern);
  const variable = variableOf(node.pattern);
  if (
    variable === undefined
      ? isRepeatable || readsOnce(site, value, node.pattern)
      : value.isStable && isRepeatable
  )
    return test(value);
  const named = namedBefore(site, node, value, variable ?? site.scope.suggest("value"));
  return named ? test(named) : isRepeatable ? test(value) : typed(once(site, value, test), BOOL);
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
  const found = subjectOf(outer, node.value);
  const named = found.isRepeatable
    ? undefined
    : namedBefore(outer, node, found.value, outer.scope.suggest("value"));
  const given = named ? { value: named, isRepeatable: true } : found;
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
