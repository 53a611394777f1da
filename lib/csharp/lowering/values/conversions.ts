// The conversions that the binder has chosen.
import type { Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import {
  admitsNull,
  declarationOf,
  DOUBLE,
  INT,
  is,
  isFailed,
  isInteger,
  isNumber,
  nonNull,
  partsOf,
} from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, isLong, orUndefined, typed } from "../../library/entries.js";
import { partAt } from "../../library/values/comparison.js";
import * as make from "../../tree/build.js";
import { isCallOf, isRepeatable } from "../../tree/effects.js";
import { js } from "../../tree/template.js";
import type { Site } from "../site.js";
import { downcast, erasureWarning } from "./casts.js";
import { changesItself, copyOf } from "./defaults.js";
import { unlessNull } from "./holding.js";
import { invoke, positional } from "./invocation.js";
import { constantValue, convertNumber } from "./numbers.js";
import { canBeSupplied, iterableOf, queryOf, refuseSupplied } from "./sequences.js";
import { accepted, hinted, present, reinterpreted, unhinted } from "./types.js";

/** Notes that a value goes where only `object` is left of its type, or of its elements'. */
function noteErasure(site: Site, at: Located, { type, constant }: Value, target: Type): void {
  const { catalog, erasures, tested } = site.world;
  // A test's rows of data are static, and their values only go back to its parameters.
  if (tested.has(site.around.file) && site.around.member?.isStatic) return;
  const [from, to] = is(target, "object")
    ? [type, target]
    : [type, target].map((each) => catalog.elementOf(nonNull(each)));
  if (from && to && is(to, "object") && !is(from, "object"))
    erasures.store("object", from, erasureWarning(site, at), constant);
}

/** A value as one of its bases or interfaces. It keeps its own type if that takes no code. */
export function widened(site: Site, at: Located, value: Value, target: Type): Value {
  const from = nonNull(value.type);
  if (declarationOf(from) && !canBeSupplied(site, from, target))
    return refuseSupplied(site, at, from, target);
  // `Promise<number>` is no `Promise<void>` to TypeScript.
  if (is(target, "Task") && is(from, "Task") && partsOf(from).length > partsOf(target).length)
    return reinterpreted(site, value, admitsNull(value.type) ? orUndefined(target) : target);
  if (is(target, "Enumerable")) return unlessNull(value, (each) => queryOf(site, at, each));
  return is(target, "IEnumerable")
    ? unlessNull(value, (each) => iterableOf(site, at, each))
    : value;
}

function retyped(value: Value, type: Type): Value {
  return {
    ...typed(value, admitsNull(value.type) ? orUndefined(type) : nonNull(type)),
    isDoubtful: value.isDoubtful,
  };
}

function fromUnknown(
  site: Site,
  { syntax, type, isExplicit, conversion }: Bound.Convert,
  value: Value,
): Value {
  const target = nonNull(type);
  if (value.type.kind !== "unknown" || target.kind === "unknown")
    return isExplicit ? reinterpreted(site, value, type) : value;
  if (conversion === "assumed") return typed(value, type);
  if (is(target, "decimal")) return typed(js`new @Decimal(${value})`, target);
  if (is(target, "Enumerable")) return queryOf(site, syntax, value);
  if (is(target, "IEnumerable") && is(partsOf(target)[0], "char")) {
    site.warn(
      syntax,
      "The type of this is not known. If it is a string, a character beyond U+FFFF is read as one char, not two. Paste its declaration.",
      "unknown-operand",
    );
  }
  if (!isExplicit) return typed(value, target);
  if (!isNumber(type) && !is(type, "char")) return reinterpreted(site, value, type);
  if (is(type, "char"))
    site.warn(
      syntax,
      "The type of this is not known, and it is taken for a number. Paste its declaration.",
      "unknown-operand",
    );
  return convertNumber(site, syntax, typed(value, is(type, "char") ? INT : DOUBLE), type);
}

function convertTuple(site: Site, { steps, type }: Bound.Convert, value: Value): Value {
  const name = make.temporary("tuple");
  const whole = { ...value, code: isRepeatable(value) ? value.code : make.reference(name) };
  const parts = steps!.map(({ subject }, index) => partAt(whole, index, subject.type));
  const results = steps!.map((step, index) => site.step(step, parts[index]));
  if (results.every(({ code }, index) => unhinted(code) === parts[index].code))
    return typed(value, type);
  const rebuilt = hinted(site, make.array(results), type);
  return isRepeatable(value) ? rebuilt : typed(make.letIn(name, value, rebuilt), type);
}

function numeric(site: Site, node: Bound.Convert, value: Value): Value {
  const { syntax, type, constant, context } = node;
  if (is(type, "Index")) return typed(value, type);
  const isFolded =
    constant !== undefined && value.code.kind === "literal" && !is(value.type, "char");
  // An integer has no -0, which JavaScript's `/` and `%` can give.
  const isSigned =
    node.value.kind === "binary" &&
    "/%".includes(node.value.operator) &&
    isInteger(value.type) &&
    is(type, "double", "float");
  const own =
    isSigned && !site.isExact && !isCallOf(value.code, "divide")
      ? typed(js`${value} + 0`, value.type)
      : present(value);
  const isWideEnum = site.catalog.isEnum(type) && isLong(site.catalog.underlyingOf(type));
  if (site.isExact && isWideEnum && isLong(value.type) && constant === undefined)
    site.warn(
      syntax,
      "An enum is held as a number, which is exact only up to 2^53. Check that this is no larger.",
      "integer-range",
    );
  if (!isFolded) return convertNumber(site, syntax, own, type, context);
  const isSame = Number(constant) === Number(value.constant) && isNumber(type);
  return constantValue(
    site,
    syntax,
    constant,
    type,
    isSame && isInteger(value.type) ? value.code.spelling : undefined,
  );
}

export function convert(site: Site, node: Bound.Convert): Value {
  const { syntax, type, isExplicit } = node;
  const value = site.value(node.value);
  if (isFailed(value.type)) return value;
  const shown = (result: Value): Value => (isExplicit ? hinted(site, result, result.type) : result);
  switch (node.conversion) {
    case "numeric":
      return numeric(site, node, value);
    case "wrap":
      return isExplicit ? hinted(site, value, type) : value;
    case "unwrap":
      return admitsNull(value.type) ? typed(helper("required", value), type) : value;
    case "lifted":
      return unlessNull(value, (each) => site.step(node.steps![0], each));
    case "tuple":
      return convertTuple(site, node, value);
    case "operator":
      return invoke(site, syntax, node.method!, { args: positional([value]) });
    case "downcast":
    case "unboxing": {
      const result = downcast(site, syntax, value, type);
      return changesItself(site, type) ? copyOf(site, result) : result;
    }
    case "unknown":
    case "assumed":
      return fromUnknown(site, node, value);
    default: {
      noteErasure(site, syntax, value, type);
      const own =
        node.conversion === "boxing" && changesItself(site, value.type)
          ? copyOf(site, value)
          : value;
      const result = widened(site, syntax, own, type);
      return isFailed(result.type)
        ? result
        : shown(retyped(accepted(site, result, orUndefined(type)), type));
    }
  }
}
