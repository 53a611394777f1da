// What methods, accessors, constructors and local functions share: a signature and a body.
import { has } from "../../analysis/hierarchy.js";
import type { MemberSymbol, MethodSymbol, PropertySymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { admitsNull, is, nonNull, OBJECT, partsOf } from "../../bound/types.js";
import type { Located, Report } from "../../diagnostics.js";
import { helper, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { THIS } from "../../tree/build.js";
import { isUndefined, mentions } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { awaitedType, bodyStatements, statementsOf } from "../expressions/bodies.js";
import { memberName, variableName } from "../names.js";
import { quotationOf } from "../notes.js";
import type { Site } from "../site.js";
import { typeParametersOf, writtenDefaultOf } from "../values/invocation.js";
import { reifiedParameters } from "../values/reified.js";
import {
  annotation,
  fitted,
  heldType,
  isByReference,
  referenceType,
  typeParameterNodes,
} from "../values/types.js";

/** `this`, inside a function that has none of its own. */
const SELF = make.reference(make.temporary("self"));

export function parameterNodes(
  site: Site,
  { parameters }: MethodSymbol | PropertySymbol,
  hasBody = true,
): Tree.Parameter[] {
  let isTrailing = true;
  const nodes = [...parameters].reverse().map((symbol): Tree.Parameter => {
    const type = heldType(site, symbol);
    const initial = writtenDefaultOf(site, symbol);
    const value = initial && fitted(site, site.value(initial), type).code;
    const node = make.parameter(
      variableName(site, symbol),
      isByReference(symbol) ? referenceType(annotation(site, type)) : annotation(site, type),
    );
    const isOptional = value !== undefined && isUndefined(value) && isTrailing && admitsNull(type);
    isTrailing &&= value !== undefined && (hasBody || isOptional);
    if (isOptional) return { ...node, mark: "?", type: annotation(site, nonNull(type)) };
    return hasBody && value ? { ...node, value } : node;
  });
  return nodes.reverse();
}

export function signatureOf(site: Site, symbol: MethodSymbol, hasBody = true): Tree.Signature {
  const returns = annotation(site, heldType(site, symbol));
  const isAsync =
    has(symbol, "async") && !site.catalog.argumentsAs(symbol.returns, "IAsyncEnumerable");
  return {
    typeParameters: typeParameterNodes(site, typeParametersOf(symbol)),
    parameters: [...reifiedParameters(site, symbol), ...parameterNodes(site, symbol, hasBody)],
    returns: isAsync
      ? make.typeName("Promise", [annotation(site, awaitedType(site, heldType(site, symbol)))])
      : returns,
    isAsync: isAsync && hasBody,
  };
}

/** A function that is not an arrow has a `this` of its own. */
function detached(site: Site): Site {
  return site.around.self === THIS ? site.with({ self: SELF }) : site;
}

/** Declares `self` for the functions inside that need it. */
export function withSelf(statements: readonly Tree.Statement[]): Tree.Statement[] {
  return statements.some((each) => mentions(each, SELF.name))
    ? [make.constant(SELF.name, THIS), ...statements]
    : [...statements];
}

/** The sequence starts afresh each time that it is read, with the arguments as they were given. */
function iterator(outer: Site, symbol: MethodSymbol, body: Bound.Block): Tree.Statement[] {
  const { catalog, usage } = outer.world;
  const type = symbol.returns;
  const element = partsOf(type)[0] ?? OBJECT;
  const site = detached(outer).with({ returns: element });
  const changed = symbol.parameters.filter((each) => !usage.isStable(each));
  const copies = changed.map((each): Tree.Name => ({
    wanted: each.name,
    role: "variable",
    isStable: false,
  }));
  const first = changed.map((each, index): Tree.Statement => ({
    ...make.constant(copies[index], make.reference(variableName(site, each))),
    keyword: "let",
  }));
  const lower = changed.reduce<() => Tree.Statement[]>(
    (next, each, index) => () =>
      site.knowing(each, typed(make.reference(copies[index]), heldType(site, each)), next),
    () => statementsOf(site, body),
  );
  const isAsync = has(symbol, "async");
  const returns = make.typeName(isAsync ? "AsyncGenerator" : "Generator", [
    annotation(site, element),
  ]);
  const sequence = helper(isAsync ? "fromAsync" : "from", {
    kind: "lambda",
    parameters: [],
    returns,
    isAsync,
    isGenerator: true,
    body: make.block([...first, ...lower()]),
  });
  return [
    make.returning(
      catalog.argumentsAs(type, "IEnumerator") ? js`new @Enumerator(${sequence})` : sequence,
    ),
  ];
}

function functionBody(
  outer: Site,
  symbol: MethodSymbol,
  code: Bound.Expression | Bound.Block,
  isIterator: boolean,
): Tree.Statement[] {
  if (isIterator) return iterator(outer, symbol, code as Bound.Block);
  const returns = has(symbol, "async")
    ? awaitedType(outer, heldType(outer, symbol))
    : heldType(outer, symbol);
  return bodyStatements(outer.with({ returns }), code);
}

export function localFunction(
  outer: Site,
  { symbol, body, isIterator }: Bound.LocalFunction,
): Tree.Statement {
  const site = detached(outer).with({
    localFunction: symbol,
    exit: undefined,
    caught: undefined,
    mindsOverflow: false,
  });
  return {
    kind: "function",
    name: memberName(site, symbol),
    ...signatureOf(site, symbol),
    body: make.block(functionBody(site, symbol, body, isIterator)),
  };
}

/** Stops a crash of the translator's at one piece of code, as an error there. */
export function contained<T>(site: Site, at: Located, build: () => T): T | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof RangeError)
      site.fail(at, "This is nested too deeply to translate. Split it up.", "too-complex");
    else
      site.fail(
        at,
        `The translator failed on this (${String(error)}). Check that it compiles, or write it another way.`,
        "internal",
      );
    return undefined;
  }
}

/** Lowers a member's code. If that has an error, the member is spoiled, and there is only the error. */
export function unlessSpoiled<T>(
  outer: Site,
  member: MemberSymbol,
  build: (site: Site) => T,
): { result: T; error?: undefined } | { error: Report } {
  const errors = [...(outer.world.program.bodies.get(member)?.errors ?? [])];
  const site = outer.with({ member, errors, file: member.file! });
  const result =
    errors.length === 0 ? contained(site, member.syntax!, () => build(site)) : undefined;
  if (errors.length === 0) return { result: result as T };
  outer.world.spoiled.set(member, { file: member.file!, member, error: errors[0] });
  return { error: errors[0] };
}

/** What stands in a spoiled member: its C#, and a `throw`. */
export function spoiledBody(
  { file, syntax }: MemberSymbol,
  { message }: Report,
  isReturned = true,
): Tree.Statement[] {
  const code = js`@untranslated(${message})`;
  return [
    make.noted(isReturned ? make.returning(code) : make.statement(code), {
      above: quotationOf(file!, syntax!),
    }),
  ];
}

/** The body of a method or an accessor. */
export function memberBody(outer: Site, symbol: MethodSymbol): Tree.Block {
  const { code, isIterator } = outer.world.program.bodies.get(symbol)!;
  const outcome = unlessSpoiled(outer, symbol, (site) =>
    withSelf(functionBody(site, symbol, code!, isIterator)),
  );
  return make.block(
    outcome.error
      ? spoiledBody(symbol, outcome.error, !is(symbol.returns, "void"))
      : outcome.result,
  );
}
