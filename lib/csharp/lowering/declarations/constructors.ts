// A class has one real constructor. Its others are static factories.
import {
  capturedBy,
  has,
  isCopyConstructor,
  isStored,
  lineageOf,
  parentOf,
  stateOf,
} from "../../analysis/hierarchy.js";
import { camelCase } from "../../analysis/member-names.js";
import { holds, symbolOf } from "../../analysis/trees.js";
import type {
  MemberSymbol,
  MethodSymbol,
  TypeSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import { declarationOf, VOID } from "../../bound/types.js";
import type { BoundNode } from "../../bound/walk.js";
import { helper } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { type Code, SUPER, THIS } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { bodyStatements, withDeclared } from "../expressions/bodies.js";
import { construct, constructionBy } from "../expressions/construction.js";
import { storageOf } from "../expressions/members.js";
import { classReference, variableName } from "../names.js";
import type { Site } from "../site.js";
import { annotation, typeArgumentNodes } from "../values/types.js";
import { parameterNodes, signatureOf, spoiledBody, unlessSpoiled, withSelf } from "./functions.js";
import { accessOf, initialValue } from "./members.js";

/** Whether the initial values need the parameters of the primary constructor, and so are set in it. */
function isInitializedLate({ world }: Site, type: TypeSymbol): boolean {
  const usesParameter = (code: BoundNode | undefined): boolean =>
    code !== undefined &&
    holds(code, (node) => node.kind === "variable" && node.symbol.primaryOf === type);
  return stateOf(type).some((member) => usesParameter(world.program.bodies.get(member)?.code));
}

/** The members that the real constructor assigns to before anything can read them. */
export function assignedFirst(site: Site, type: TypeSymbol): Set<MemberSymbol> {
  const { shapes, program } = site.world;
  const real = shapes.realConstructorOf(type);
  const isLate = isInitializedLate(site, type);
  const assigned = new Set<MemberSymbol>(
    stateOf(type).filter((each) =>
      program.bodies.has(each) ? isLate : each.kind === "property" && each.positional,
    ),
  );
  const { code, errors = [] } = (real && program.bodies.get(real)) ?? {};
  const steps =
    errors.length > 0 || !code
      ? []
      : code.kind === "block"
        ? code.statements.map((each) =>
            each.kind === "expressionStatement" ? each.expression : undefined,
          )
        : [code];
  for (const step of steps) {
    if (
      step?.kind !== "assign" ||
      holds(step.value, ({ kind }) => kind === "this" || kind === "base")
    )
      break;
    const symbol = symbolOf(step.target);
    const isOwn =
      step.target.kind === "backingField" ||
      (step.target.kind === "member" && step.target.receiver?.kind === "this");
    if (
      !isOwn ||
      symbol?.kind === "variable" ||
      !isStored(symbol!) ||
      (symbol.kind === "property" && shapes.isBacked(symbol))
    )
      break;
    if (symbol.owner === type && !program.bodies.has(symbol)) assigned.add(symbol);
  }
  return assigned;
}

/** What a primary constructor stores. */
function primarySteps(outer: Site, type: TypeSymbol): Tree.Statement[] {
  const site = outer.with({ isConstructing: true });
  const { keys, program } = site.world;
  const given = (parameter: VariableSymbol): Tree.Expression =>
    make.reference(variableName(site, parameter));
  const captured = capturedBy(type).map((each) =>
    make.statement(make.assign(make.access(THIS, keys.keyOf(each)), given(each))),
  );
  const isLate = isInitializedLate(site, type);
  const stored = stateOf(type).flatMap((member) => {
    const set = (value: Code): Tree.Statement[] => [
      make.statement(make.assign(storageOf(site, member), value)),
    ];
    if (!program.bodies.has(member))
      return member.kind === "property" && member.positional ? set(given(member.positional)) : [];
    if (!isLate) return [];
    const outcome = unlessSpoiled(site, member, (own) =>
      withDeclared(own, (inner) => set(initialValue(inner, member))),
    );
    return outcome.error ? spoiledBody(member, outcome.error, false) : outcome.result;
  });
  return [...captured, ...stored];
}

function stepsOf(site: Site, symbol: MethodSymbol): Tree.Statement[] {
  const code = site.world.program.bodies.get(symbol)?.code;
  return code ? bodyStatements(site.with({ returns: VOID }), code) : [];
}

export function extendsClass(site: Site, { base }: TypeSymbol): boolean {
  return (
    base !== undefined &&
    (declarationOf(base) !== undefined ||
      (base.kind === "unknown" && !base.isFailed) ||
      site.catalog.elementOf(base) !== undefined ||
      site.catalog.argumentsAs(base, "Exception") !== undefined)
  );
}

/** Arguments that TypeScript accepts for the constructor that a class inherits. */
function standIns({ world }: Site, type: TypeSymbol): Code[] {
  const parent = parentOf(type);
  const reals = parent ? lineageOf(parent).map((each) => world.shapes.realConstructorOf(each)) : [];
  const count =
    reals.filter((each) => each !== undefined).at(-1)?.parameters.length ??
    Number(!parent && world.catalog.argumentsAs(type.type, "Exception") !== undefined);
  return Array.from({ length: count }, () => js`undefined!`);
}

/** A class whose constructors are all factories inherits the real one, and must be able to call it. */
function constructorAccess(site: Site, type: TypeSymbol): string[] {
  const { shapes, hierarchy } = site.world;
  const real = shapes.realConstructorOf(type);
  const isInherited = hierarchy
    .heirsOf(type)
    .some((heir) => !shapes.realConstructorOf(heir) || real?.access === "private");
  return !real || real.isImplicit || real.isPrimary || isInherited ? [] : accessOf(site, real);
}

function realConstructor(outer: Site, symbol: MethodSymbol): Tree.Method[] {
  const type = symbol.owner!;
  const callBase = (args: readonly Code[]): Tree.Statement[] =>
    extendsClass(outer, type) ? [make.statement(make.call(SUPER, args))] : [];
  const outcome = unlessSpoiled(outer, symbol, (own) =>
    withDeclared(own, (site) => {
      const { before, args, after } = constructionBy(
        site.with({ isConstructing: true }),
        site.world.program.bodies.get(symbol)?.chained,
      );
      return [
        ...before,
        ...callBase(args),
        ...withSelf([
          ...(symbol.isPrimary ? primarySteps(site, type) : []),
          ...after(THIS).map(make.statement),
          ...stepsOf(site, symbol),
        ]),
      ];
    }),
  );
  const statements = outcome.error
    ? [...spoiledBody(symbol, outcome.error, false), ...callBase(standIns(outer, type))]
    : outcome.result;
  const [first] = statements;
  const isBare =
    statements.length === 0 ||
    (statements.length === 1 &&
      first.kind === "expression" &&
      first.value.kind === "call" &&
      first.value.callee === SUPER &&
      first.value.args.length === 0);
  const parent = parentOf(type);
  const inheritsAlike =
    standIns(outer, type).length === 0 &&
    (!parent || lineageOf(parent).every((each) => constructorAccess(outer, each).length === 0));
  if (symbol.isImplicit && isBare && inheritsAlike) return [];
  const modifiers = constructorAccess(outer, type);
  return [
    {
      kind: "method",
      modifiers,
      key: "constructor",
      parameters: parameterNodes(outer, symbol),
      body: make.block(statements),
    },
  ];
}

function factory(outer: Site, symbol: MethodSymbol): Tree.Method {
  const { keys, shapes, program } = outer.world;
  const type = symbol.owner!;
  const self = make.reference(make.temporary(camelCase(type.name)));
  const chained = program.bodies.get(symbol)?.chained;
  const outcome = unlessSpoiled(outer.with({ self, exit: self }), symbol, (own) =>
    withDeclared(own, (site) => {
      const original = isCopyConstructor(symbol)
        ? make.reference(variableName(site, symbol.parameters[0]))
        : undefined;
      const isSibling = chained?.kind === "call" && chained.method.symbol.owner === type;
      const { before, args, after } = constructionBy(
        site,
        isSibling || original ? undefined : chained,
      );
      const created = isSibling
        ? construct(site, chained.syntax, chained.method, chained.arguments)
        : original
          ? helper("copyWith", original)
          : make.construct(
              classReference(site, type),
              args,
              typeArgumentNodes(site, type.type.args),
            );
      const given = symbol.parameters.map((each) => make.reference(variableName(site, each)));
      const ownSteps = shapes.hasInitializer(symbol)
        ? [make.statement(make.method(self, keys.innerKeyOf(symbol), ...given))]
        : stepsOf(site, symbol);
      const steps = [...after(self).map(make.statement), ...ownSteps];
      return steps.length === 0
        ? [...before, make.returning(created)]
        : [...before, make.constant(self.name, created), ...steps, make.returning(self)];
    }),
  );
  const key = keys.keyOf(symbol);
  const body = make.block(outcome.error ? spoiledBody(symbol, outcome.error) : outcome.result);
  return {
    kind: "method",
    modifiers: [...accessOf(outer, symbol), "static"],
    key,
    ...signatureOf(outer, symbol),
    returns: annotation(outer, type.type),
    body,
  };
}

/** The steps of a factory, as a method that a derived class can run too. */
function initializer(outer: Site, symbol: MethodSymbol): Tree.Method {
  const outcome = unlessSpoiled(outer, symbol, (site) => withSelf(stepsOf(site, symbol)));
  const body = make.block(
    outcome.error ? spoiledBody(symbol, outcome.error, false) : outcome.result,
  );
  return {
    kind: "method",
    modifiers: ["protected"],
    key: outer.world.keys.innerKeyOf(symbol),
    parameters: parameterNodes(outer, symbol),
    returns: make.typeName("void"),
    body,
  };
}

export function constructorNodes(site: Site, symbol: MethodSymbol): Tree.Method[] {
  const { shapes } = site.world;
  const form = shapes.formOf(symbol);
  if (form !== "factory") return form === "real" ? realConstructor(site, symbol) : [];
  return [
    ...(has(symbol.owner!, "abstract") ? [] : [factory(site, symbol)]),
    ...(shapes.hasInitializer(symbol) ? [initializer(site, symbol)] : []),
  ];
}
