// `if`, `switch` and `try`.
import { holds, memberOf, uses } from "../../analysis/trees.js";
import type * as Bound from "../../bound/tree.js";
import { is, nonNull, OBJECT } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { OMITTED, TRUE } from "../../tree/build.js";
import { mentions } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { someNode } from "../../tree/walk.js";
import { statementsOf } from "../expressions/bodies.js";
import { guardOf } from "../expressions/branches.js";
import { bindVariable } from "../expressions/patterns.js";
import { declareVariable } from "../expressions/variables.js";
import { commentsOf, placed } from "../notes.js";
import type { Site } from "../site.js";
import { narrowed, typeTest } from "../values/casts.js";
import { isFixed } from "../values/holding.js";
import { typeNode } from "../values/types.js";

export function ifStatement(site: Site, node: Bound.If): Tree.If {
  const test = site.value(node.condition).code;
  const whenTrue = make.block(statementsOf(site, node.then));
  if (node.else?.kind !== "if")
    return {
      kind: "if",
      test,
      whenTrue,
      whenFalse: node.else && make.block(statementsOf(site, node.else)),
    };
  const next = ifStatement(site, node.else);
  return {
    kind: "if",
    test,
    whenTrue,
    whenFalse: {
      ...next,
      test: make.noted(next.test, {
        line: site.lineOf(node.else.syntax),
        above: node.else.syntax.leadingComments,
      }),
    },
  };
}

/** The first branch whose test passes is taken. */
function chainOf([first, ...rest]: readonly {
  test: Tree.Expression;
  statements: readonly Tree.Statement[];
}[]): readonly Tree.Statement[] {
  if (!first || first.test === TRUE) return first?.statements ?? [];
  const others = chainOf(rest);
  const isChained = rest.length > 0 && rest[0].test !== TRUE;
  const whenFalse = isChained
    ? (others[0] as Tree.If)
    : others.length > 0
      ? make.block(others)
      : undefined;
  return [{ kind: "if", test: first.test, whenTrue: make.block(first.statements), whenFalse }];
}

/** The constants that a label stands for, if JavaScript's `case` would match the same. */
function constantsOf(pattern: Bound.Pattern): Bound.Expression[] | undefined {
  if (pattern.kind === "binaryPattern" && pattern.operator === "or") {
    const [left, right] = [constantsOf(pattern.left), constantsOf(pattern.right)];
    return left && right && [...left, ...right];
  }
  if (pattern.kind !== "comparePattern" || pattern.operator !== "==" || pattern.tested)
    return undefined;
  const { constant, type } = pattern.value;
  return constant === null || Number.isNaN(constant) || is(nonNull(type), "decimal")
    ? undefined
    : [pattern.value];
}

function breaks(node: Tree.Statement): boolean {
  return someNode(
    node,
    ({ kind }) => kind === "break",
    ({ kind }) => ["while", "do", "for", "forOf", "switch"].includes(kind),
  );
}

function withoutBreak(statements: readonly Tree.Statement[]): readonly Tree.Statement[] {
  const last = statements.at(-1);
  return last?.kind === "break"
    ? [
        ...statements.slice(0, -1),
        ...(last.notes?.above?.length ? [{ ...last, kind: "comment" } as const] : []),
      ]
    : statements;
}

/** All sections of a switch are one scope. A variable or a function that two of them use is declared before it. */
function sectionStatements(
  site: Site,
  { sections }: Bound.Switch,
  section: Bound.SwitchSection,
): Tree.Statement[] {
  const [only] = section.statements;
  if (section.statements.length === 1 && only.kind === "block") return statementsOf(site, only);
  const declared = section.statements.flatMap((each) =>
    each.kind === "variables" ? each.declarators : [],
  );
  const shared = declared.filter(({ symbol }) =>
    sections.some((other) => other !== section && uses(other, symbol)),
  );
  const names = shared.map(
    ({ symbol }) => (declareVariable(site, symbol).code as Tree.Reference).name,
  );
  const isShared = (each: Bound.Statement): boolean =>
    each.kind === "function" &&
    sections.some(
      (other) => other !== section && holds(other, (node) => memberOf(node) === each.symbol),
    );
  site.around.declared.push(...site.statements(section.statements.filter(isShared)));
  return site.statements(section.statements.filter((each) => !isShared(each))).flatMap((each) => {
    if (
      each.kind !== "variable" ||
      each.target.kind !== "name" ||
      !names.includes(each.target.name)
    )
      return [each];
    return each.value
      ? [make.noted(make.statement(make.assign(each.target, each.value)), each.notes)]
      : [];
  });
}

function patternSwitch(site: Site, node: Bound.Switch, input: Value): readonly Tree.Statement[] {
  const isDefault = ({ labels }: Bound.SwitchSection): boolean =>
    labels.some(({ pattern }) => !pattern);
  const sections = [
    ...node.sections.filter((each) => !isDefault(each)),
    ...node.sections.filter(isDefault),
  ];
  const branches = sections.map((section) => ({
    test: isDefault(section)
      ? TRUE
      : section.labels
          .map((label) => guardOf(site, label, input))
          .reduce((a, b) => make.binary(a, "||", b)),
    statements: [...placed(site, section.syntax, []), ...sectionStatements(site, node, section)],
  }));
  const plain = branches.map(({ test, statements }) => ({
    test,
    statements: withoutBreak(statements),
  }));
  if (!plain.some(({ statements }) => statements.some(breaks))) return chainOf(plain);
  return [
    {
      kind: "switch",
      value: TRUE,
      cases: branches.map(({ test, statements }) => ({
        kind: "case",
        labels: [test === TRUE ? OMITTED : test],
        body: make.block(statements),
      })),
    },
  ];
}

export function switchStatement(site: Site, node: Bound.Switch): readonly Tree.Statement[] {
  const value = site.value(node.value);
  const labels = node.sections.flatMap((section) => section.labels);
  if (labels.every(({ pattern, when }) => !when && (!pattern || constantsOf(pattern)))) {
    const cases = node.sections.map((section): Tree.Case => ({
      kind: "case",
      labels: section.labels.flatMap(({ pattern }) =>
        pattern ? constantsOf(pattern)!.map((each) => site.value(each).code) : [OMITTED],
      ),
      body: make.block(sectionStatements(site, node, section)),
      notes: commentsOf(section.syntax),
    }));
    return [
      {
        kind: "switch",
        value:
          value.constant === undefined
            ? value.code
            : make.asserted(value, typeNode(site, value.type)),
        cases,
      },
    ];
  }
  if (isFixed(value)) return patternSwitch(site, node, value);
  const name = make.temporary("value");
  return [
    make.constant(name, value),
    ...patternSwitch(site, node, typed(make.reference(name), value.type)),
  ];
}

function catchBranch(
  outer: Site,
  { caught, variable, when, body, syntax }: Bound.Catch,
  error: Value,
): { test: Tree.Expression; statements: Tree.Statement[] } {
  const site = outer.with({ caught: error.code });
  const isUsed = variable !== undefined && site.world.usage.of(variable).mentions > 0;
  const isAll = !caught || is(caught, "Exception", "SystemException");
  if (caught && is(caught, "SystemException"))
    site.warn(
      syntax,
      "This catches every exception here, and in .NET only those of the system. Name the types to catch.",
    );
  const test = isAll
    ? isUsed
      ? js`${error} instanceof Error`
      : TRUE
    : typeTest(site, syntax, error, caught);
  const isNarrowed = isUsed && !site.world.usage.of(variable).isAssigned;
  const own = isUsed ? narrowed(site, error, caught!) : error;
  if (isNarrowed) site.world.known.set(variable, own);
  const binding = isUsed && !isNarrowed ? bindVariable(site, variable, own) : TRUE;
  const filter = when ? js`@passes(() => ${site.value(when)})` : TRUE;
  return {
    test: make.allOf([test, binding, filter]),
    statements: [...placed(site, syntax, []), ...statementsOf(site, body)],
  };
}

export function tryStatement(site: Site, node: Bound.Try): Tree.Statement {
  const { catches } = node;
  const body = make.block(
    statementsOf(catches.length > 0 ? site.with({ mindsOverflow: true }) : site, node.body),
  );
  const filter = catches.find(({ when }) => when && site.world.purity.acts(when));
  if (
    filter &&
    holds(
      node.body,
      (each) => (each.kind === "try" && each.finally !== undefined) || each.kind === "using",
    )
  ) {
    site.warn(
      filter.syntax,
      ".NET runs this filter before the finally blocks inside the try, and the output runs it after them. Keep effects out of the filter.",
      "order-of-effects",
    );
  }
  const name = make.temporary(catches.find(({ variable }) => variable)?.variable!.name ?? "error");
  const error = typed(make.reference(name), OBJECT);
  const branches = catches.map((each) => catchBranch(site, each, error));
  const rethrow: Tree.Statement[] = [{ kind: "throw", value: error.code }];
  const [only] = branches;
  const isGuarded = branches.length === 1 && only.test !== TRUE;
  const handling = make.block(
    isGuarded
      ? [...chainOf([{ test: make.not(only.test), statements: rethrow }]), ...only.statements]
      : chainOf([...branches, { test: TRUE, statements: rethrow }]),
  );
  const handler: Tree.Handler = {
    kind: "handler",
    target: mentions(handling, name) ? error.code : undefined,
    body: handling,
  };
  return {
    kind: "try",
    body,
    handler: catches.length > 0 ? handler : undefined,
    finalizer: node.finally && make.block(statementsOf(site, node.finally)),
  };
}
