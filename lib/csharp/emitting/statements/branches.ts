import { atom } from "../../output/code.js";
import { braced, commentsAbove, withComments } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, typed } from "../../types/operand.js";
import { BOOL, is, isNumber, named, nonNull } from "../../types/type.js";
import { condition, implicationsOf, truthy } from "../expressions/logic.js";
import { guard, subjectOf } from "../expressions/matching.js";
import { all, ALWAYS, constantIn } from "../expressions/patterns.js";
import { mentionsOf } from "../state/mentions.js";
import { type Line, type Site, textOf } from "../state/site.js";
import { typeTest } from "../values/casts.js";
import { convert } from "../values/conversion.js";
import { resolveType } from "../values/type-syntax.js";
import { asserted } from "../values/type-text.js";
import { alwaysLeaves, bodyLines, bodyText } from "./blocks.js";

/** Gives also what is known not to be null afterwards, if a branch always leaves. */
export function ifStatement(
  site: Site,
  node: Syntax.If,
): { text: string; present: readonly string[] } {
  const test = condition(site, node.condition);
  const { whenTrue, whenFalse } = implicationsOf(test);
  const [yes, no] = [site.assuming(whenTrue), site.assuming(whenFalse)];
  let text = `if (${truthy(test).text}) ${bodyText(yes, node.then)}`;
  if (node.else) {
    const chains =
      node.else.kind === "if" && !node.else.leadingComments && !node.else.trailingComments;
    text += ` else ${chains ? ifStatement(no.nested(node.else, true), node.else).text : bodyText(no, node.else)}`;
  }
  return { text, present: alwaysLeaves(node.then) && !node.else ? whenFalse : [] };
}

function sectionText(site: Site, labels: readonly string[], section: Syntax.SwitchSection): string {
  const [only, ...others] = section.statements;
  const lines =
    only?.kind === "block" && others.length === 0
      ? bodyLines(site, only)
      : site.statements(section.statements);
  return withComments(section, `${labels.join("\n")} ${braced(lines)}`);
}

/** Whether a variable that one section declares is used in another, which C# allows. */
function sharedVariables({ sections }: Syntax.Switch): Syntax.Declarator[] {
  return sections.flatMap((section) => {
    const declared = (each: Syntax.SwitchSection): Syntax.Declarator[] =>
      each.statements.flatMap((s) => (s.kind === "variables" ? s.declarators : []));
    return declared(section).filter(
      ({ name }) =>
        sections.length < 100 &&
        sections
          .slice(sections.indexOf(section) + 1)
          .some(
            (other) =>
              mentionsOf(other).assigned.has(name) &&
              !other.statements.some((s) => s.kind === "block"),
          ),
    );
  });
}

export function switchStatement(outer: Site, node: Syntax.Switch): Line[] {
  const given = subjectOf(outer, node.value);
  const type = nonNull(given.value.type);
  for (const shared of sharedVariables(node)) {
    outer.fail(
      shared,
      `${shared.name} is used in a later case too, which is not translated. Declare it before the switch.`,
    );
  }
  const isPrimitive =
    isNumber(type) ||
    is(type, "string", "char", "bool") ||
    outer.catalog.isEnum(type) ||
    type.kind === "unknown";
  const isPlain = ({ pattern, when }: Syntax.SwitchLabel): boolean =>
    !pattern || (!when && constantIn(outer, pattern) !== undefined);
  if (isPrimitive && node.sections.every(({ labels }) => labels.every(isPlain))) {
    given.value.widen?.();
    const sections = node.sections.map((section) => {
      const labels = section.labels.map(({ pattern }) => {
        const value = pattern && outer.value(constantIn(outer, pattern)!);
        return value
          ? `case ${(value.type.kind === "null" ? value : convert(outer, pattern, value, type)).text}:`
          : "default:";
      });
      return sectionText(outer.nested(section), labels, section);
    });
    const subject =
      given.value.constant === undefined ? given.value : asserted(outer, given.value, type);
    return [`switch (${subject.text}) ${braced(sections)}`];
  }
  const name = given.isRepeatable ? undefined : outer.scope.reserve("value");
  const subject =
    name === undefined ? given.value : { ...typed(atom(name), given.value.type), isStable: true };
  const sections = node.sections.map((section) => {
    const site = outer.nested(section, true);
    const guards = section.labels.map(
      ({ pattern, when }) => pattern && guard(site, subject, pattern, when),
    );
    const labels = guards.map((each) => (each ? `case ${each[0].text}:` : "default:"));
    return sectionText(
      ((guards.length === 1 && guards[0]?.[1]) || site).nested(section),
      labels,
      section,
    );
  });
  return [
    ...(name === undefined ? [] : [`const ${name} = ${given.value.text};`]),
    `switch (true) ${braced(sections)}`,
  ];
}

function catchTest(site: Site, error: Operand, node: Syntax.Catch): Operand {
  const type = node.type ? nonNull(resolveType(site, node.type)) : named("Exception");
  const isNeeded =
    !is(type, "Exception") || (node.name !== undefined && mentionsOf(node).names.has(node.name));
  const test = isNeeded ? typed(typeTest(site, node, error, type), BOOL) : ALWAYS;
  if (node.name !== undefined) site.define(node.name, typed(error, type));
  return all([test, node.when ? condition(site, node.when) : ALWAYS]);
}

function catchClause(outer: Site, node: Syntax.Try): string {
  const hoisted: Line[] = [];
  const scoped = outer.nested(node).with({ hoisted, assumptions: [] });
  const names = new Set(node.catches.flatMap(({ name }) => name ?? []));
  const [wanted = "error"] = names.size === 1 ? names : [];
  const caught = names.size === 1 ? scoped.scope.take(wanted) : scoped.scope.reserve(wanted);
  scoped.scope.pin(caught);
  const error = typed(atom(caught), named("object"));
  const branches = node.catches.map((each) => {
    const site = scoped.nested(each, true).with({ caught });
    return {
      test: catchTest(site, error, each),
      lines: [
        ...(each.leadingComments ? [commentsAbove(each.leadingComments)] : []),
        ...bodyLines(site, each.body),
      ],
    };
  });
  const last = branches.findIndex(({ test }) => test === ALWAYS);
  const tested = last < 0 ? branches : branches.slice(0, last);
  const otherwise = last < 0 ? [`throw ${caught};`] : branches[last].lines;
  const chain = tested
    .map(({ test, lines }) => `if (${test.text}) ${braced(lines)} else `)
    .join("");
  const lines =
    tested.length === 0 ? otherwise : [...hoisted.map(textOf), chain + braced(otherwise)];
  const isUsed = lines.some((line) => line.includes(caught));
  return ` catch ${isUsed ? `(${caught}) ` : ""}${braced(lines)}`;
}

export function tryStatement(site: Site, node: Syntax.Try): Line[] {
  const body = bodyText(site, node.body);
  const catches = node.catches.length > 0 ? catchClause(site, node) : "";
  return [
    `try ${body}${catches}${node.finally ? ` finally ${bodyText(site.with({ assumptions: [] }), node.finally)}` : ""}`,
  ];
}
