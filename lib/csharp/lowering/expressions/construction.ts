// Running a constructor, which may be JavaScript's own or a static factory.
import { type DataSymbol, stateOf } from "../../analysis/hierarchy.js";
import type { Body } from "../../bound/program.js";
import type { Origin } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import type { MethodUse } from "../../bound/tree.js";
import { is, UNKNOWN, VOID } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { helper, typed } from "../../library/entries.js";
import { isHeldAsArray } from "../../library/values/comparison.js";
import * as make from "../../tree/build.js";
import { bare, type Code, literal } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { classReference } from "../names.js";
import type { Site } from "../site.js";
import { fullNameOf } from "../values/context.js";
import { defaultOf } from "../values/defaults.js";
import { isFixed } from "../values/holding.js";
import { invoke, typeArgumentsFor, withOwnArguments } from "../values/invocation.js";
import { fitted, heldType, hinted, typeNode, unhinted } from "../values/types.js";
import { plainArguments, withPassed } from "./calls.js";

/** How an object is made: the arguments of JavaScript's constructor, and what comes before and after. */
export interface Construction {
  readonly before: readonly Tree.Statement[];
  readonly args: readonly Tree.Expression[];
  readonly after: (self: Tree.Expression) => Tree.Expression[];
}

/** Takes the values that must be held out of an expression, and hands on the rest. */
function opened(
  code: Tree.Expression,
  build: (rest: Tree.Expression) => Construction,
): Construction {
  if (code.kind !== "let") return build(code);
  const inner = opened(code.body, build);
  return { ...inner, before: [make.constant(code.name, code.value), ...inner.before] };
}

function fromArguments(code: Code): Construction {
  return opened(bare(code), (list) => ({
    before: [],
    args: (list as Tree.ArrayLiteral).items,
    after: () => [],
  }));
}

function ofLibrary(site: Site, node: Bound.Call): Construction {
  const { method, syntax } = node;
  const isError = site.catalog.argumentsAs(method.owner!, "Exception") !== undefined;
  if (!isError && !site.catalog.elementOf(method.owner!)) return fromArguments(make.array([]));
  const isBare = node.arguments.length === 0 && is(method.owner!, "Exception");
  if (isBare)
    return fromArguments(
      make.array([
        literal(
          `Exception of type '${fullNameOf(site.around.making ?? site.around.owner!)}' was thrown.`,
        ),
      ]),
    );
  const made = withPassed(site, method, node.arguments, (args) =>
    invoke(site, syntax, method, { args }),
  );
  return opened(unhinted(made.code), (code) => {
    if (code.kind === "new") return fromArguments(make.array(code.args));
    if (isError)
      return { before: [], args: [literal("")], after: (self) => [helper("adopt", self, code)] };
    // A dictionary that is made from another is checked on the way, and then handed on.
    if (!isHeldAsArray(method.owner!))
      return fromArguments(make.array([code, ...(code.kind === "call" ? code.args : [])]));
    const isEmpty = code.kind === "array" && code.items.length === 0;
    return {
      before: [],
      args: [],
      after: (self) => (isEmpty ? [] : [helper("addRange", self, code)]),
    };
  });
}

/** What a constructor's call of another comes to. A base's factory cannot make a derived object, so its steps are followed. */
export function constructionBy(site: Site, node: Body["chained"]): Construction {
  if (!node) return fromArguments(make.array([]));
  if (node.kind === "unknownCall")
    return fromArguments(make.array(plainArguments(site, node.arguments)));
  const { method, syntax } = node;
  const { symbol } = method;
  const { shapes, keys, program, usage } = site.world;
  if (!symbol.file) return ofLibrary(site, node);
  if (shapes.formOf(symbol) === "real") {
    return fromArguments(
      withPassed(site, method, node.arguments, (args) =>
        typed(
          withOwnArguments(site, method, { args }, (_, all) => make.array(all), syntax),
          UNKNOWN,
        ),
      ),
    );
  }
  const before: Tree.Statement[] = [];
  const values: Value[] = [];
  plainArguments(
    site,
    node.arguments,
    symbol.parameters.map((each) => heldType(site, each, method)),
  ).forEach((value, position) => {
    const { index } = node.arguments[position];
    const parameter = symbol.parameters[index];
    const name = make.temporary(parameter.name);
    const isKept = isFixed(value) && usage.isStable(parameter);
    if (!isKept)
      before.push({
        ...make.constant(name, value, typeNode(site, heldType(site, parameter, method))),
        keyword: usage.isStable(parameter) ? "const" : "let",
      });
    values[index] = isKept ? value : typed(make.reference(name), heldType(site, parameter, method));
  });
  const follow = symbol.parameters.reduce<() => Construction>(
    (next, parameter, index) => () => site.knowing(parameter, values[index], next),
    () => constructionBy(site, program.bodies.get(symbol)?.chained),
  );
  const inner = follow();
  const own = (self: Tree.Expression): Tree.Expression[] =>
    shapes.hasSteps(symbol) ? [make.method(self, keys.innerKeyOf(symbol), ...values)] : [];
  return {
    before: [...before, ...inner.before],
    args: inner.args,
    after: (self) => [...inner.after(self), ...own(self)],
  };
}

/** `new T(…)`, without an initializer. */
export function construct(
  site: Site,
  at: Origin,
  use: MethodUse,
  nodes: readonly Bound.Argument[],
): Value {
  const { symbol, owner } = use;
  if (!symbol.file) return withPassed(site, use, nodes, (args) => invoke(site, at, use, { args }));
  const { shapes, keys } = site.world;
  const declared = symbol.owner!;
  const form = shapes.formOf(symbol);
  const build = (_: unknown, args: Code[], types: Tree.TypeNode[]): Code => {
    if (form === "factory")
      return make.call(
        make.access(classReference(site, declared), keys.keyOf(symbol)),
        args,
        types,
      );
    return make.construct(classReference(site, declared), args, types);
  };
  if (form === "forwarding") {
    const chained: Bound.Call = {
      kind: "call",
      syntax: at,
      name: at,
      type: VOID,
      method: use,
      arguments: nodes,
    };
    const { before, args, after } = constructionBy(site.with({ making: declared }), chained);
    const created = build(undefined, [...args], typeArgumentsFor(site, at, use, []));
    const name = make.temporary("error");
    const steps = after(make.reference(name));
    const whole =
      steps.length === 0
        ? created
        : helper("build", created, make.arrow([name], make.sequence(steps)));
    return typed(
      (before as Tree.Variable[]).reduceRight(
        (rest, { target, value }) => make.letIn((target as Tree.Reference).name, value!, rest),
        whole,
      ),
      owner!,
    );
  }
  if (!shapes.isPlain(declared))
    return withPassed(site, use, nodes, (args) =>
      typed(withOwnArguments(site, use, { args }, build, at), owner!),
    );
  const fields = (_: unknown, args: Code[]): Code => {
    const given = (member: DataSymbol): Code | undefined =>
      member.kind === "property" && member.positional
        ? args[symbol.parameters.indexOf(member.positional)]
        : undefined;
    const initial = (
      member: DataSymbol,
      type = heldType(site, member, { ...use, symbol: member }),
    ): Code => fitted(site, defaultOf(site, at, type), type);
    return make.object(
      stateOf(declared).map((member) =>
        make.property(keys.keyOf(member), given(member) ?? initial(member)),
      ),
    );
  };
  const code = withPassed(site, use, nodes, (args) =>
    typed(
      withOwnArguments(
        site,
        use,
        { args: args.map((each) => ({ ...each, isDefault: false })) },
        fields,
        at,
      ),
      owner!,
    ),
  );
  return hinted(site, code, owner!);
}
