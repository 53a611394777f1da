// What each kind of type becomes.
import { capturedBy, codeOf, isStored, stateOf } from "../../analysis/hierarchy.js";
import { holds } from "../../analysis/trees.js";
import { has, parentOf } from "../../bound/members.js";
import type { FieldSymbol, MemberSymbol, Origin, Type, TypeSymbol } from "../../bound/symbols.js";
import { declarationOf, describe, is, named, VOID } from "../../bound/types.js";
import * as make from "../../tree/build.js";
import { literal } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { someNode } from "../../tree/walk.js";
import { bodyStatements, withDeclared } from "../expressions/bodies.js";
import { storageOf } from "../expressions/members.js";
import { classReference, standsAlone, typeNameOf } from "../names.js";
import { closingOf, placed } from "../notes.js";
import type { Site } from "../site.js";
import { isOverridable } from "../values/invocation.js";
import { canBeSupplied } from "../values/sequences.js";
import { annotation, functionType, heldType, typeParameterNodes } from "../values/types.js";
import { assignedFirst, constructorNodes, extendsClass } from "./constructors.js";
import { spoiledBody, unlessSpoiled } from "./functions.js";
import { generatedMembers, marksOf } from "./generated.js";
import { initialValue, memberNodes, standaloneNodes } from "./members.js";
import { guarded } from "./unported.js";
import { warnOfType } from "./warnings.js";

/** A type's declarations, and the statements that set its static state if that has to wait. */
export interface Lowered {
  readonly declarations: readonly Tree.Statement[];
  readonly initialization: readonly Tree.Statement[];
}

const INITIALIZE = "initializeStatics";

function enumNode(site: Site, type: TypeSymbol): Tree.Statement {
  let next = 0;
  const members = (type.members as FieldSymbol[]).flatMap((member) => {
    const { code, errors = [] } = site.world.program.bodies.get(member) ?? {};
    const number = Number(member.constant ?? next);
    if (!Number.isSafeInteger(number))
      site.warn(
        member.syntax!,
        "An enum is a number here, which is exact only up to 2^53. Use smaller values.",
        "integer-range",
      );
    const isWritten =
      code &&
      code.kind !== "block" &&
      errors.length === 0 &&
      is(type.underlying!, "int") &&
      !holds(code, ({ kind }) => kind === "member" || kind === "convert");
    const value =
      isWritten && !site.isExact
        ? site.value(code).code
        : code || number !== next
          ? literal(number)
          : undefined;
    next = number + 1;
    return placed(site, member.syntax, [
      { kind: "field", modifiers: [], key: member.name, value } as const,
    ]) as Tree.Field[];
  });
  return { kind: "enum", name: typeNameOf(site, type), members };
}

/** The statements that run the static initializers, from the first that is not set where it is declared. */
function staticSteps(outer: Site, members: readonly MemberSymbol[]): Tree.Statement[] {
  return members.flatMap((member) => {
    const outcome = unlessSpoiled(outer.with({ isErased: true }), member, (own) => {
      if (isStored(member))
        return withDeclared(own, (site) => [
          make.statement(make.assign(storageOf(site, member), initialValue(site, member))),
        ]);
      const statements = bodyStatements(
        own.with({ returns: VOID }),
        own.world.program.bodies.get(member)!.code!,
      );
      const returns = statements.some((each) =>
        someNode(
          each,
          ({ kind }) => kind === "return",
          ({ kind }) => kind === "lambda" || kind === "function",
        ),
      );
      return returns
        ? [make.statement(make.call(make.arrow([], make.block(statements))))]
        : statements;
    });
    const site = outer.with({ file: member.file! });
    const steps = outcome.error ? spoiledBody(member, outcome.error, false) : outcome.result;
    return placed(site, isStored(member) ? undefined : member.syntax, guarded(site, member, steps));
  });
}

/** Static state comes first. Of that, what needs no code to run leads, since any initializer may read it. */
function inLoadOrder({ world }: Site, { members }: TypeSymbol): MemberSymbol[] {
  const isEarly = (member: MemberSymbol): boolean =>
    member.isStatic &&
    isStored(member) &&
    (has(member, "const") || !world.program.bodies.has(member));
  const written = members.filter((member) => member.name !== "static new");
  const isSupplied = (member: MemberSymbol): boolean =>
    member.kind === "method" && (member.isPrimary === true || member.isImplicit === true);
  const isStatic = (member: MemberSymbol): boolean => member.isStatic && isStored(member);
  const rest = written.filter((member) => !isStatic(member) && !isSupplied(member));
  const split = rest.findIndex((member) => !isStored(member));
  rest.splice(split < 0 ? rest.length : split, 0, ...written.filter(isSupplied));
  return [
    ...written.filter(isEarly),
    ...written.filter((member) => isStatic(member) && !isEarly(member)),
    ...rest,
  ];
}

/** Its comments belong to its type. */
function originOf(member: MemberSymbol): Origin | undefined {
  return member.kind === "method" && (member.isPrimary || member.isImplicit)
    ? undefined
    : member.syntax;
}

function heritageOf(site: Site, type: TypeSymbol): Pick<Tree.Class, "base" | "interfaces"> {
  const { base } = type;
  const element = type.form === "interface" ? site.catalog.elementOf(type.type) : undefined;
  const isKept = (each: Type): boolean =>
    declarationOf(each) !== undefined || (type.form === "interface" && is(each, "IDisposable"));
  const isSequence =
    element && type.interfaces.some((each) => !declarationOf(each) && site.catalog.elementOf(each));
  const interfaces = [
    ...type.interfaces.filter(isKept),
    ...(isSequence ? [named("IEnumerable", element)] : []),
  ].map((each) => annotation(site, each));
  if (base && !extendsClass(site, type) && !canBeSupplied(site, type.type, base))
    site.fail(
      type.syntax!,
      `Deriving from ${describe(base)} is not translated. Hold one in a field.`,
    );
  if (parentOf(type)) classReference(site, parentOf(type)!);
  const node = extendsClass(site, type) ? annotation(site, base!) : undefined;
  return {
    base: node?.kind === "arrayType" ? make.typeName("Array", [node.element]) : node,
    interfaces,
  };
}

/** `IEnumerable.GetEnumerator` and its like, which nothing can call in the output. */
function isUnreachable({ world }: Site, member: MemberSymbol): boolean {
  const isOfLibrary =
    member.explicitInterface?.kind === "named" && !member.explicitInterface.declared;
  return (
    isOfLibrary && !world.keys.contractOf(member.owner!).some(({ by }) => by.symbol === member)
  );
}

function classMembers(site: Site, type: TypeSymbol, isLate: boolean): Tree.Member[] {
  const { shapes, keys, catalog } = site.world;
  const assigned = assignedFirst(site, type);
  const members = inLoadOrder(site, type)
    .filter((member) => !isUnreachable(site, member))
    .flatMap((member) => {
      const own = site.with({ file: member.file! });
      const isWaiting = isLate && member.isStatic && !has(member, "const");
      const nodes =
        member.kind === "method" && member.form === "constructor"
          ? constructorNodes(own, member)
          : memberNodes(
              own,
              member,
              assigned.has(member) ? "assigned" : isWaiting ? "default" : "initial",
            );
      return placed(own, originOf(member), nodes);
    });
  const captured = capturedBy(type).map((each): Tree.Field => ({
    kind: "field",
    modifiers: site.world.usage.isStable(each) ? ["private", "readonly"] : ["private"],
    key: keys.keyOf(each),
    type: annotation(site, heldType(site, each)),
  }));
  const name: Tree.Field[] = catalog.argumentsAs(type.type, "Exception")
    ? [{ kind: "field", modifiers: ["override"], key: "name", value: literal(type.name) }]
    : [];
  return [
    ...name,
    ...captured,
    ...members,
    ...(shapes.isPlain(type) ? [] : generatedMembers(site, type)),
  ];
}

/** An interface's own members. One that it restates or gives a body for a base is not new. */
function interfaceMembers(site: Site, type: TypeSymbol): Tree.Member[] {
  const { shapes, keys } = site.world;
  if (type.form === "interface") {
    const own = type.members.filter(
      (member) => !member.isStatic && isOverridable(member) && !member.explicitInterface,
    );
    return [
      ...marksOf(site, type),
      ...own.flatMap((member) => placed(site, member.syntax, memberNodes(site, member, "initial"))),
    ];
  }
  return stateOf(type).flatMap((member) => {
    const isOpen =
      member.kind === "field" ? !has(member, "readonly") : member.setter?.form === "set";
    const modifiers = isOpen || !shapes.isSetOnlyByConstructor(member) ? [] : ["readonly"];
    return placed(site, member.syntax, [
      {
        kind: "field",
        modifiers,
        key: keys.keyOf(member),
        type: annotation(site, heldType(site, member)),
      } as const,
    ]);
  });
}

function standaloneMembers(
  site: Site,
  type: TypeSymbol,
  isLate: boolean,
  isExported: boolean,
): Tree.Statement[] {
  const isAlone = (member: MemberSymbol): boolean =>
    member.isStatic || (type.form === "interface" && site.world.hierarchy.hasCode(codeOf(member)));
  return inLoadOrder(site, type)
    .filter(isAlone)
    .flatMap((member) => {
      const own = site.with({ file: member.file! });
      const nodes = standaloneNodes(
        own,
        member,
        isLate && !has(member, "const") ? "default" : "initial",
      );
      const isShared = isExported && member.access !== "private";
      return placed(
        own,
        member.isStatic ? member.syntax : undefined,
        nodes.map((node) => ({ ...node, isExported: isShared })),
      );
    });
}

/** With `isDeferred`, the static state is set by statements that come later in the module. */
export function lowerType(
  site: Site,
  type: TypeSymbol,
  isExported: boolean,
  isDeferred: boolean,
): Lowered {
  const { shapes, loading, atRisk, spoiled } = site.world;
  const name = typeNameOf(site, type);
  const declare = (node: Tree.Statement): Tree.Statement[] =>
    placed(site, type.syntax, [{ ...node, isExported } as Tree.Statement]);
  warnOfType(site, type);
  if (type.form === "enum")
    return { declarations: declare(enumNode(site, type)), initialization: [] };
  const typeParameters = typeParameterNodes(site, type.typeParameters);
  if (type.form === "delegate")
    return {
      declarations: declare({
        kind: "alias",
        name,
        typeParameters,
        type: functionType(site, type.type),
      }),
      initialization: [],
    };
  // A spoiled field of a class has accessors that throw, and so needs no guard.
  const needsGuard = (each: MemberSymbol): boolean =>
    atRisk.has(each) && (!spoiled.has(each) || !isStored(each) || standsAlone(site, each));
  const isLate = isDeferred || loading.looksAhead(type) || type.members.some(needsGuard);
  const steps = staticSteps(
    site,
    loading.initializersOf(type).filter((each) => isLate || each.kind === "method"),
  );
  const closing = type.parts.flatMap(({ syntax }) => closingOf(syntax));
  const isInterface = type.form === "interface" || shapes.isPlain(type);
  if (isInterface || shapes.isFlattened(type)) {
    const head = isInterface
      ? declare({
          kind: "interface",
          name,
          typeParameters,
          ...heritageOf(site, type),
          members: [...interfaceMembers(site, type), ...closing],
        })
      : placed(site, type.syntax, []);
    const declarations = [
      ...head,
      ...standaloneMembers(site, type, isLate, isExported),
      ...(isInterface ? [] : closing),
    ];
    const initialization = steps.some(({ kind }) => kind === "variable")
      ? [make.block(steps)]
      : steps;
    return isDeferred
      ? { declarations, initialization }
      : { declarations: [...declarations, ...initialization], initialization: [] };
  }
  const body = make.block(steps);
  const statics: Tree.Member = isDeferred
    ? {
        kind: "method",
        modifiers: ["static"],
        key: INITIALIZE + type.name,
        parameters: [],
        returns: make.typeName("void"),
        body,
      }
    : { kind: "staticBlock", body };
  const members = [
    ...classMembers(site, type, isLate),
    ...(steps.length > 0 ? [statics] : []),
    ...closing,
  ];
  return {
    declarations: declare({
      kind: "class",
      name,
      isAbstract: has(type, "abstract"),
      typeParameters,
      ...heritageOf(site, type),
      members,
    }),
    initialization:
      isDeferred && steps.length > 0
        ? [make.statement(make.method(make.reference(name), INITIALIZE + type.name))]
        : [],
  };
}
