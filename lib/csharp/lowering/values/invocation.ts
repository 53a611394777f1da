// Calls a method, an accessor or an operator, with arguments that are lowered already.
import { has } from "../../analysis/hierarchy.js";
import type {
  MemberSymbol,
  MemberUse,
  MethodSymbol,
  Type,
  TypeParameterSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import type { MethodUse } from "../../bound/tree.js";
import {
  admitsNull,
  areSame,
  contains,
  declarationOf,
  DOUBLE,
  haveSameForm,
  is,
  nonNull,
  NULL,
  typeArgumentsOf,
  UNKNOWN,
} from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Call, Emit, Value } from "../../library/contract.js";
import { orUndefined, run, typed } from "../../library/entries.js";
import { asBigint } from "../../library/numbers/big-integer.js";
import * as make from "../../tree/build.js";
import { type Code, UNDEFINED } from "../../tree/build.js";
import { isUndefined } from "../../tree/effects.js";
import type * as Tree from "../../tree/nodes.js";
import { fillTemplate } from "../../tree/template.js";
import { classReference, memberName, standsAlone } from "../names.js";
import type { Site } from "../site.js";
import { erasureWarning } from "./casts.js";
import { inOrder, unlessNull } from "./holding.js";
import { asNumber } from "./numbers.js";
import { reifiedArguments } from "./reified.js";
import { canBeSupplied, queryOf, refuseSupplied } from "./sequences.js";
import {
  accepted,
  fitted,
  heldType,
  hinted,
  isBigint,
  isByReference,
  present,
  typeArgumentNodes,
  typeNode,
} from "./types.js";

/** An argument. A list of them is in the order of evaluation. */
export interface Passed {
  readonly index: number;
  readonly value: Value;
  /** Whether it is a variable that the call assigns to. */
  readonly isPlace?: boolean;
  readonly isDefault?: boolean;
  /** Its type before it was converted, which is the one that TypeScript infers from. */
  readonly ownType?: Type;
}

export interface Use {
  readonly receiver?: Value;
  readonly args?: readonly Passed[];
  readonly isStatement?: boolean;
  readonly isInRange?: boolean;
}

export function positional(values: readonly Value[]): Passed[] {
  return values.map((value, index) => ({ index, value }));
}

/** Gives `build` the receiver, and the arguments by their parameters' positions. */
function arranged(
  { receiver, args = [] }: Use,
  build: (receiver: Value | undefined, args: Value[]) => Code,
): Code {
  const evaluated = args.filter(({ isPlace }) => !isPlace).map(({ value }) => value);
  return inOrder(receiver ? [receiver, ...evaluated] : evaluated, (operands) => {
    const sorted: Value[] = [];
    let next = receiver ? 1 : 0;
    for (const { index, value, isPlace } of args)
      sorted[index] = isPlace ? value : operands[next++];
    for (let index = 0; index < sorted.length; index++) sorted[index] ??= typed(UNDEFINED, NULL);
    return build(receiver && operands[0], sorted);
  });
}

/** One use of a table's entry. */
export function callOf(
  site: Site,
  at: Located,
  parts: Omit<Call, "context" | "fill" | "isStatement" | "isInRange"> &
    Partial<Pick<Call, "isStatement" | "isInRange">>,
  isVariadic = false,
): Call {
  const { receiver, args, types, returns, isStatement = false, isInRange = false } = parts;
  const values = (hole: string): readonly Code[] => {
    if (hole === "this") return [receiver];
    if (hole === "query") return [queryOf(site, at, receiver)];
    if (hole !== "args") return [args[Number(hole)] ?? UNDEFINED];
    const last = isVariadic ? args.at(-1) : undefined;
    return last ? [...args.slice(0, -1), ...(last.elements ?? [make.spread(last)])] : args;
  };
  const fill: Call["fill"] = (template, more) =>
    fillTemplate(template, {
      values: (hole) => (more?.[hole] ? [more[hole]] : values(hole)),
      type: (hole) => types[hole] && typeNode(site, types[hole]),
      key: (hole) => hole,
    });
  return {
    context: site.context(at),
    receiver,
    args,
    types,
    returns,
    isStatement,
    isInRange,
    fill,
  };
}

/** These have members that mean something for null. */
function toleratesNull({ owner, symbol }: MemberUse, receiver: Value): boolean {
  return (
    is(owner ?? NULL, "Nullable") ||
    (receiver.type.kind === "nullable" && symbol.name !== "GetType")
  );
}

function callLibrary(site: Site, at: Located, use: MethodUse, given: Use): Value {
  const { symbol, owner } = use;
  const entry = symbol.entry as Emit;
  const declared = given.receiver && declarationOf(given.receiver.type);
  if (declared && owner && !canBeSupplied(site, declared.type, owner))
    return refuseSupplied(site, at, declared.type, owner);
  const returns = symbol.form === "constructor" ? owner! : site.catalog.typeOf(use);
  const types: Record<string, Type> = {};
  for (const [{ name }, type] of typeArgumentsOf(use)) types[name] = type;
  const isLoose = (type: Type): boolean =>
    isBigint(site, type) && !(typeof entry === "function" && entry.takesBigints);
  const isExtension = symbol.parameters[0]?.modifier === "this";
  const isVariadic = symbol.parameters.at(-1)?.modifier === "params";
  const receiver =
    given.receiver &&
    (toleratesNull(use, given.receiver) ? given.receiver : present(given.receiver));
  const result = arranged({ receiver, args: given.args }, (instance, all) => {
    const args = all.map((value, index) =>
      isLoose(symbol.parameters[index].type) && !isByReference(symbol.parameters[index])
        ? typed(asNumber(site, value), DOUBLE)
        : value,
    );
    const { isStatement = false, isInRange = false } = given;
    return run(
      entry,
      callOf(
        site,
        at,
        {
          receiver: (isExtension ? args.shift() : instance)!,
          args,
          types,
          returns,
          isStatement,
          isInRange,
        },
        isVariadic,
      ),
    );
  });
  if (isLoose(symbol.returns) && !given.isStatement)
    return unlessNull(typed(result, returns), (value) => typed(asBigint(value), nonNull(returns)));
  if (result.kind === "value")
    return {
      ...result,
      type:
        result.code === receiver?.code &&
        !is(returns, "IEnumerable") &&
        !is(owner ?? NULL, "Nullable")
          ? returns
          : keptType(result as Value, returns),
    };
  if (result.kind === "array" && result.items.length === 0) return hinted(site, result, returns);
  const isAsserted = result.kind === "as" && result.operand.kind === "array";
  return isAsserted
    ? hinted(site, result.operand, returns)
    : typed(
        result,
        admitsNull(symbol.returns) && returns.kind === "parameter" ? orUndefined(returns) : returns,
      );
}

/** An entry may hand an argument back as its result. Only its nullness then says more than the signature. */
function keptType({ type }: Value, returns: Type): Type {
  if (
    returns.kind === "unknown" ||
    is(type, "Type") ||
    haveSameForm(nonNull(type), nonNull(returns))
  )
    return type;
  return admitsNull(type) ? orUndefined(returns) : nonNull(returns);
}

/** Whether another class may have its own code for it. */
export function isOverridable(member: MemberSymbol): boolean {
  return ["virtual", "abstract", "override"].some((word) => has(member, word));
}

/** The default that a parameter has in the output. One that may be given null can have only that. */
export function writtenDefaultOf(
  { world }: Site,
  parameter: VariableSymbol,
): Bound.Expression | undefined {
  const { code, errors } = world.program.bodies.get(parameter) ?? {};
  if (!code || code.kind === "block" || errors!.length > 0 || parameter.type.kind === "parameter")
    return undefined;
  const isNull =
    code.constant === null ||
    (code.kind === "default" &&
      (code.type.kind === "nullable" || !world.catalog.isValueType(code.type)));
  return isNull || !(world.nulls.isNullable(parameter) || is(parameter.type, "object"))
    ? code
    : undefined;
}

/** A static member of a generic class takes its class's type parameters too. */
export function typeParametersOf(method: MethodSymbol): readonly TypeParameterSymbol[] {
  const isLoose = method.isStatic || method.form === "constructor";
  return isLoose
    ? [...(method.owner?.typeParameters ?? []), ...method.typeParameters]
    : method.typeParameters;
}

/** The type arguments, unless TypeScript would infer the same. */
export function typeArgumentsFor(
  site: Site,
  at: Located,
  use: MethodUse,
  args: readonly Passed[],
): Tree.TypeNode[] {
  const { symbol } = use;
  const given = typeArgumentsOf(use);
  const own = typeParametersOf(symbol);
  for (const each of own)
    site.world.erasures.store(each, given.get(each) ?? UNKNOWN, erasureWarning(site, at));
  const isInferred = (parameter: TypeParameterSymbol): boolean => {
    const mentions = (type: Type): boolean =>
      contains(type, (part) => part.kind === "parameter" && part.symbol === parameter);
    const sources = args.filter(
      ({ index, isDefault }) =>
        !isDefault &&
        mentions(
          site.catalog.delegateOf(symbol.parameters[index].type)?.returns ??
            symbol.parameters[index].type,
        ),
    );
    const isTelling = ({ index, value, ownType = value.type }: Passed): boolean =>
      contains(ownType, (part) => areSame(part, given.get(parameter) ?? UNKNOWN)) &&
      !isUndefined(value) &&
      value.code.kind !== "array" &&
      (symbol.parameters[index].type.kind !== "parameter" ||
        (value.constant === undefined && areSame(value.type, given.get(parameter) ?? UNKNOWN)));
    return (
      sources.length > 0 &&
      sources.every(isTelling) &&
      !contains(given.get(parameter) ?? UNKNOWN, admitsNull)
    );
  };
  return symbol.form !== "constructor" && own.every(isInferred)
    ? []
    : typeArgumentNodes(
        site,
        own.map((each) => given.get(each) ?? UNKNOWN),
      );
}

/** Builds a call of the program's own code, given its receiver and its list of arguments. */
export function withOwnArguments(
  site: Site,
  use: MethodUse,
  given: Use,
  build: (receiver: Value | undefined, args: Code[], types: Tree.TypeNode[]) => Code,
  at: Located,
): Code {
  const { symbol } = use;
  const { receiver, args = [] } = given;
  const types = typeArgumentsFor(site, at, use, args);
  const isGeneric = types.length === 0 && typeParametersOf(symbol).length > 0;
  const isOmitted = ({ index, isDefault, value }: Passed): boolean =>
    isDefault === true &&
    writtenDefaultOf(site, symbol.parameters[index]) !== undefined &&
    (isUndefined(value) || !isOverridable(symbol));
  const count = Math.max(
    0,
    ...args.filter((each) => !isOmitted(each)).map(({ index }) => index + 1),
  );
  const fittedArgs = args
    .filter(({ index }) => index < count)
    .map((each) => {
      const parameter = symbol.parameters[each.index];
      return isByReference(parameter)
        ? each
        : {
            ...each,
            value: (isGeneric ? accepted : fitted)(
              site,
              each.value,
              heldType(site, parameter, use),
            ),
          };
    });
  return arranged({ receiver: receiver && present(receiver), args: fittedArgs }, (instance, all) =>
    build(instance, [...reifiedArguments(site, at, use), ...all], types),
  );
}

/** What a member of the program's is read from or called as. */
export function memberReference(
  site: Site,
  symbol: MemberSymbol,
  receiver: Code | undefined,
  key?: string,
): Tree.Expression {
  if (standsAlone(site, symbol) || (symbol.kind === "method" && symbol.mapped))
    return make.reference(memberName(site, symbol));
  const isFixed =
    has(symbol, "const") ||
    (symbol.kind === "field" && has(symbol, "readonly") && site.around.member?.name !== "new");
  const isActive =
    symbol.kind === "property" &&
    (!symbol.isStored || isOverridable(symbol)) &&
    site.world.purity.memberActs(symbol);
  return make.access(
    receiver ?? classReference(site, symbol.owner!),
    key ?? site.world.keys.keyOf(symbol),
    isFixed ? "constant" : isActive ? "active" : undefined,
  );
}

export function invoke(site: Site, at: Located, use: MethodUse, given: Use): Value {
  const { symbol } = use;
  if (!symbol.file) return callLibrary(site, at, use, given);
  const isFunction =
    symbol.owner?.form === "interface" &&
    !symbol.isStatic &&
    !isOverridable(symbol) &&
    symbol.form === "method";
  const build = (receiver: Value | undefined, args: Code[], types: Tree.TypeNode[]): Code =>
    isFunction
      ? make.call(make.reference(memberName(site, symbol)), [receiver, ...args])
      : make.call(memberReference(site, symbol, receiver), args, types);
  return typed(withOwnArguments(site, use, given, build, at), heldType(site, symbol, use));
}
