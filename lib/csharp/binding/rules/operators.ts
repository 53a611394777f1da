// Chooses the operator that C# means: one that a type declares, or one of its own.
import type { Type } from "../../bound/symbols.js";
import type { Binary, MethodUse, Operation, Unary } from "../../bound/tree.js";
import {
  areSame,
  BOOL,
  INT,
  is,
  isInteger,
  named,
  STRING,
  UNKNOWN,
  unwrapped,
} from "../../bound/types.js";
import type { Match } from "./applicability.js";
import { canConvert, explicitConversion, isNumeric } from "./conversions.js";
import { resolve } from "./overloads.js";
import { type Operand, placeholder, positional } from "../state/operand.js";
import type { Site } from "../state/site.js";

/** The types that C# does arithmetic in. It takes the first that the operands convert to. */
const INTEGERS = ["int", "uint", "long", "ulong"].map((name) => named(name));
const NUMBERS = [...INTEGERS, ...["float", "double", "decimal"].map((name) => named(name))];

export const isEquality = (operator: string): boolean => operator === "==" || operator === "!=";
export const isComparison = (operator: string): boolean =>
  isEquality(operator) || /^[<>]=?$/.test(operator);
const isBitwise = (operator: string): boolean =>
  operator === "&" || operator === "|" || operator === "^";
const isShift = (operator: string): boolean => operator === "<<" || operator.startsWith(">>");

/** An operator that fits, before it is lifted. */
export interface Choice {
  readonly operation: Operation;
  /** What each operand converts to. One that has none keeps its type. */
  readonly takes: readonly (Type | undefined)[];
  readonly gives: Type;
  readonly method?: MethodUse;
}

export const isNull = ({ type }: Operand): boolean => type?.kind === "null";
export const isNullable = (operand: Operand): boolean =>
  operand.type?.kind === "nullable" || isNull(operand);

/** The operand as a lifted operator sees it. A null fits any type. */
function plain(operand: Operand): Operand {
  return isNullable(operand)
    ? placeholder(operand.syntax, isNull(operand) ? UNKNOWN : unwrapped(operand.type!))
    : operand;
}

function declaredOperator(
  site: Site,
  operator: string,
  operands: readonly Operand[],
  isDecimal = false,
): Choice | undefined {
  const { catalog } = site;
  const candidates = new Map<unknown, MethodUse>();
  for (const { type: whole } of operands) {
    const type = whole && unwrapped(whole);
    if (!type || isNumeric(type) !== isDecimal) continue;
    for (const use of catalog.membersOf(type, `operator ${operator}`) as MethodUse[])
      if (use.symbol.parameters.length === operands.length) candidates.set(use.symbol, use);
  }
  if (candidates.size === 0) return undefined;
  const find = (values: readonly Operand[]): Match<MethodUse> | undefined =>
    resolve(catalog, [...candidates.values()], { args: positional(values) });
  const match =
    find(operands) ?? (operands.some(isNullable) ? find(operands.map(plain)) : undefined);
  return (
    match && { operation: "method", takes: match.types, gives: match.returns, method: match.use }
  );
}

function numericOperator(
  site: Site,
  operator: string,
  operands: readonly Operand[],
): Choice | undefined {
  const fits = (operand: Operand, type: Type): boolean =>
    canConvert(site.catalog, plain(operand), type);
  const isIntegral = isBitwise(operator) || isShift(operator) || operator === "~";
  const isNegation = operator === "-" && operands.length === 1;
  const deciding = isShift(operator) ? operands.slice(0, 1) : operands;
  const type = (isIntegral ? INTEGERS : NUMBERS).find(
    (each) =>
      !(isNegation && is(each, "uint", "ulong")) &&
      deciding.every((operand) => fits(operand, each)),
  );
  if (!type || (isShift(operator) && !fits(operands[1], INT))) return undefined;
  // No integer type holds both a `ulong` and a signed one, and C# does not go on to `float`.
  if (!isInteger(type) && operands.every((operand) => isInteger(plain(operand).type ?? type)))
    return undefined;
  if (is(type, "decimal"))
    return declaredOperator(
      site,
      operator,
      operands.map(({ syntax }) => placeholder(syntax, type)),
      true,
    );
  const takes = isShift(operator) ? [type, INT] : operands.map(() => type);
  return { operation: "numeric", takes, gives: isComparison(operator) ? BOOL : type };
}

function enumOperator(
  { catalog }: Site,
  operator: string,
  operands: readonly Operand[],
): Choice | undefined {
  const type = operands
    .map((operand) => plain(operand).type)
    .find((each) => each && catalog.isEnum(each));
  if (!type) return undefined;
  const integer = catalog.underlyingOf(type);
  const forms: (readonly Type[])[] = isComparison(operator)
    ? [[type, type, BOOL]]
    : isBitwise(operator)
      ? [[type, type, type]]
      : operator === "+"
        ? [
            [type, integer, type],
            [integer, type, type],
          ]
        : operator === "-"
          ? [
              [type, integer, type],
              [type, type, integer],
            ]
          : [];
  const form = forms.find((types) =>
    operands.every((operand, index) => canConvert(catalog, plain(operand), types[index])),
  );
  return form && { operation: "enum", takes: form.slice(0, 2), gives: form[2] };
}

/** `==` and `!=` of what is no number and declares no operator. */
function equalityOperator({ catalog }: Site, left: Operand, right: Operand): Choice | undefined {
  const both = (operation: Operation, type?: Type): Choice => ({
    operation,
    takes: [type, type],
    gives: BOOL,
  });
  const types = [left, right].flatMap((operand) => plain(operand).type ?? []);
  const common = types.find((type) =>
    [left, right].every((operand) => canConvert(catalog, plain(operand), type)),
  );
  const symbol = common && catalog.symbolOf(common);
  if (common && is(common, "string")) return both("string", STRING);
  if (symbol?.isRecord) return both("record", common);
  if (symbol?.form === "delegate") return both("delegate", common);
  // Some of the tables' enums are held as their names.
  if (symbol && !symbol.file && types.every((type) => areSame(type, common)))
    return both("reference", common);
  if (types.length < 2) return common && both("reference", common);
  const [a, b] = types;
  if (catalog.isValueType(a) || catalog.isValueType(b)) return undefined;
  return explicitConversion(catalog, a, b) || explicitConversion(catalog, b, a)
    ? both("reference")
    : undefined;
}

/** What is known if an operand's type is not. */
function unknownOperator(operator: string, known: Type | undefined): Choice {
  const gives = isComparison(operator) || (known && is(known, "bool")) ? BOOL : UNKNOWN;
  return { operation: "unknown", takes: [], gives };
}

export function chooseBinary(
  site: Site,
  operator: Binary["operator"],
  left: Operand,
  right: Operand,
): Choice | undefined {
  const { catalog } = site;
  const operands = [left, right];
  const boolean: Choice = { operation: "boolean", takes: [BOOL, BOOL], gives: BOOL };
  if (operator === "&&" || operator === "||")
    return operands.every((operand) => canConvert(catalog, operand, BOOL)) ? boolean : undefined;
  const types = operands
    .filter((operand) => operand.type && !isNull(operand))
    .map(({ type }) => unwrapped(type!));
  if (types.length === 2 && types.every(isNumeric))
    return numericOperator(site, operator, operands);
  const declared = declaredOperator(site, operator, operands);
  const isNullTest = isEquality(operator) && operands.some(isNull);
  const takesNull =
    declared?.method!.symbol.file &&
    declared.takes.every((type) => !catalog.isValueType(type!) || type!.kind === "nullable");
  // A span is compared with null as with an array.
  const takesArray = declared?.takes.some((type) => type?.kind === "array");
  if (declared && (!isNullTest || takesNull || takesArray)) return declared;
  if (isNullTest) return { operation: "null", takes: [], gives: BOOL };
  const isText = (operand: Operand): boolean =>
    operand.type !== undefined && is(operand.type, "string");
  if (operator === "+" && operands.some(isText))
    return { operation: "concat", takes: [], gives: STRING };
  if (types.some(({ kind }) => kind === "unknown")) {
    const known = types.find(({ kind }) => kind !== "unknown");
    // Beside an integer, an unknown value may be a wider number.
    if (!known || isInteger(known) || is(known, "char", "float", "object"))
      return unknownOperator(operator, known);
    if (isNumeric(known))
      return numericOperator(site, operator, operands) ?? unknownOperator(operator, known);
    if (!is(known, "bool", "string") && !catalog.isEnum(known))
      return unknownOperator(operator, known);
    if (isText(left) || isText(right))
      return isEquality(operator)
        ? { operation: "string", takes: [STRING, STRING], gives: BOOL }
        : undefined;
  }
  const delegate = types.find(
    (type) =>
      catalog.delegateOf(type) && operands.every((operand) => canConvert(catalog, operand, type)),
  );
  if (delegate && (operator === "+" || operator === "-"))
    return { operation: "delegate", takes: [delegate, delegate], gives: delegate };
  const isLogical =
    (isEquality(operator) || isBitwise(operator)) && types.some((type) => is(type, "bool"));
  if (isLogical && operands.every((operand) => canConvert(catalog, plain(operand), BOOL)))
    return boolean;
  return (
    enumOperator(site, operator, operands) ??
    (isEquality(operator) && !types.some(isNumeric)
      ? equalityOperator(site, left, right)
      : undefined) ??
    numericOperator(site, operator, operands)
  );
}

export function chooseUnary(
  site: Site,
  operator: Unary["operator"],
  operand: Operand,
): Choice | undefined {
  const type = plain(operand).type;
  const declared = declaredOperator(site, operator, [operand]);
  if (declared || operator === "++" || operator === "--") return declared;
  if (operator === "!")
    return canConvert(site.catalog, plain(operand), BOOL)
      ? { operation: "boolean", takes: [BOOL], gives: BOOL }
      : undefined;
  if (type?.kind === "unknown") return unknownOperator(operator, undefined);
  if (type && operator === "~" && site.catalog.isEnum(type))
    return { operation: "enum", takes: [type], gives: type };
  return numericOperator(site, operator, [operand]);
}
