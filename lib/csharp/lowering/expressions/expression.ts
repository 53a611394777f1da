// Hands each kind of expression to the file that knows it.
import type { VariableSymbol } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import {
  admitsNull,
  BOOL,
  describe,
  FAILED,
  is,
  nonNull,
  partsOf,
  STRING,
} from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { draftOf, helper, orUndefined, typed } from "../../library/entries.js";
import { embedded } from "../../library/values/text.js";
import { shortName } from "../../library/values/type-names.js";
import * as make from "../../tree/build.js";
import { literal } from "../../tree/build.js";
import { js } from "../../tree/template.js";
import { variableName } from "../names.js";
import type { Site } from "../site.js";
import { castOrNull } from "../values/casts.js";
import { convert } from "../values/conversions.js";
import { copyOf, defaultOf } from "../values/defaults.js";
import { constantValue } from "../values/numbers.js";
import { binaryOperation, unaryOperation } from "../values/operators.js";
import { answerAbout } from "../values/reified.js";
import { heldType, isByReference, present, tested, typeNode } from "../values/types.js";
import { assignment, compoundAssignment, deconstruction } from "./assignment.js";
import { coalesce, conditional, conditionalAccess, switchExpression } from "./branches.js";
import { callDelegate, callMethod } from "./calls.js";
import { anonymous, collection, newArray, tuple } from "./collections.js";
import { copyWithChanges, creation } from "./creation.js";
import { accessElement } from "./elements.js";
import { lambda, methodGroup } from "./lambdas.js";
import { readMember, slice } from "./members.js";
import { matches } from "./patterns.js";
import { onOwnCopy } from "./places.js";
import { undeclared } from "./undeclared.js";
import { declareVariable, spareVariable } from "./variables.js";

function variable(site: Site, symbol: VariableSymbol): Value {
  const { known, keys } = site.world;
  const alias = known.get(symbol);
  if (alias) return { ...alias, code: { ...alias.code } };
  const type = heldType(site, symbol);
  const isField = symbol.primaryOf && symbol.isCaptured && !site.around.isConstructing;
  if (isField) return typed(make.access(site.around.self, keys.keyOf(symbol)), type);
  const name = make.reference(variableName(site, symbol));
  return typed(isByReference(symbol) ? make.access(name, "value") : name, type);
}

/** Makes TypeScript forget an earlier test of a member that has changed since. */
function refreshed(site: Site, node: Bound.Member, value: Value): Value {
  const { type } = value;
  const isNarrowed =
    site.world.narrowing.stale.has(node) &&
    (admitsNull(type) || site.catalog.isEnum(type) || is(type, "bool", "string", "int"));
  return isNarrowed ? typed(make.asserted(value, typeNode(site, type)), type) : value;
}

function interpolated(site: Site, { parts }: Bound.Interpolated): Value {
  const texts = parts.map((part) =>
    typeof part === "string"
      ? part
      : embedded(
          site.context(part.syntax),
          site.value(part.value),
          part.format,
          part.alignment && site.value(part.alignment),
        ),
  );
  return typed(make.templateLiteral(texts), STRING);
}

function awaiting(site: Site, { value, type }: Bound.Await): Value {
  const task = present(site.with({ awaited: value }).value(value));
  const mayBeNull = is(task.type, "Task") && partsOf(task.type).some(admitsNull);
  return typed(make.prefix("await", task), mayBeNull ? orUndefined(type) : type);
}

function typeOf(site: Site, { operand, type, syntax }: Bound.TypeOf): Value {
  const told = answerAbout(site, operand, "name");
  if (told) return typed(told, type);
  const isNamed = operand.kind === "named" && operand.args.length === 0;
  const name = shortName(operand) ?? (isNamed ? operand.name : undefined);
  if (name !== undefined) return { ...typed(literal(name), type), constant: name };
  return site.fail(
    syntax,
    `typeof(${describe(operand)}) is reflection, which is not translated. Pass what you need of the type as an argument.`,
  );
}

/** Stands for what the binder has reported. */
function failed(site: Site, { syntax }: Bound.Expression): Value {
  const errors = site.world.files
    .get(site.around.file)
    ?.diagnostics.reports.filter(({ severity }) => severity === "error");
  const own = errors?.find(({ start }) => start >= syntax.start && start < syntax.end);
  return typed(
    js`@untranslated(${own?.message ?? "This depends on code that is not translated."})`,
    FAILED,
  );
}

function lower(site: Site, node: Bound.Expression, isStatement: boolean): Value {
  const { syntax, type } = node;
  switch (node.kind) {
    case "literal":
      return constantValue(site, syntax, node.constant ?? null, type, node.text);
    case "default":
      if (type.kind === "unknown" && type.name)
        site.warn(
          syntax,
          "This default is taken to be null. Paste the type's declaration to be sure.",
          "guessed-type",
        );
      return defaultOf(site, syntax, type);
    case "this":
    case "base": {
      const self = typed(site.around.self, type);
      const { member } = site.around;
      const isChanging = member && (member.name === "new" || site.world.usage.mutators.has(member));
      return isChanging && site.catalog.isValueType(type) ? copyOf(site, self) : self;
    }
    case "variable":
      return variable(site, node.symbol);
    case "declare":
      return declareVariable(site, node.symbol);
    case "discard":
      return spareVariable(site, "ignored", type);
    case "member":
      return refreshed(
        site,
        node,
        onOwnCopy(site, node, () => readMember(site, node)),
      );
    case "backingField":
    case "tupleElement":
    case "anonymousMember":
      return readMember(site, node);
    case "element":
    case "indexer":
      return onOwnCopy(site, node, () => accessElement(site, node));
    case "slice":
      return slice(site, node);
    case "fromEnd":
      return typed(helper("fromEnd", site.value(node.value)), type);
    case "range":
      return typed(
        make.object(
          (["from", "to"] as const).flatMap((end) =>
            node[end]
              ? [make.property(end === "from" ? "start" : "end", site.value(node[end]))]
              : [],
          ),
        ),
        type,
      );
    case "call":
      return onOwnCopy(site, node, () => callMethod(site, node, isStatement));
    case "invoke":
      return callDelegate(site, node);
    case "methodGroup":
      return methodGroup(site, node);
    case "lambda":
      return lambda(site, node);
    case "new":
      return creation(site, node);
    case "with":
      return copyWithChanges(site, node);
    case "anonymous":
      return anonymous(site, node);
    case "tuple":
      return tuple(site, node);
    case "array":
      return newArray(site, node);
    case "collection":
      return collection(site, node);
    case "interpolated":
      return interpolated(site, node);
    case "convert":
      return convert(site, node);
    case "as":
      return castOrNull(site, syntax, site.value(node.value), node.tested);
    case "is":
      return typed(matches(site, node.pattern, site.value(node.value)), BOOL);
    case "unary":
      return unaryOperation(site, node);
    case "binary":
      return binaryOperation(site, node);
    case "coalesce":
      return coalesce(site, node);
    case "conditional":
      return conditional(site, node);
    case "conditionalAccess":
      return conditionalAccess(site, node, isStatement);
    case "switchExpression":
      return switchExpression(site, node);
    case "assign":
      return assignment(site, node, isStatement);
    case "compound":
      return compoundAssignment(site, node, isStatement);
    case "deconstruct":
      return deconstruction(site, node, isStatement);
    case "await":
      return awaiting(site, node);
    case "throwExpression":
      return typed(helper("raise", site.value(node.value)), nonNull(type));
    case "typeof":
      return typeOf(site, node);
    case "unknownName":
    case "unknownMember":
    case "unknownElement":
    case "unknownCall":
      return undeclared(site, node);
    case "failed":
      return failed(site, node);
    case "placeholder":
      throw new TypeError("A placeholder has no value.");
  }
}

export function lowerExpression(site: Site, node: Bound.Expression, isStatement: boolean): Value {
  const { ranges, nulls } = site.world;
  const own = lower(site, node, isStatement);
  const isForgiven =
    node.isForgiven ||
    (admitsNull(own.type) && !admitsNull(node.type) && site.catalog.isValueType(node.type));
  const value = draftOf(ranges.present.has(node) ? tested(own) : isForgiven ? present(own) : own);
  value.isDoubtful =
    nulls.isDoubtful(node) || (value.isDoubtful === true && node.kind === "convert");
  if (node.constant !== undefined) value.constant = node.constant;
  return value;
}
