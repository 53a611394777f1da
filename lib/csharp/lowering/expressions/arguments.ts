// Arguments that are passed by value.
import { camelCase } from "../../analysis/member-names.js";
import { unconverted } from "../../analysis/trees.js";
import type { Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import type { MethodUse } from "../../bound/tree.js";
import { contains, is } from "../../bound/types.js";
import type { Value } from "../../library/contract.js";
import { draftOf, orUndefined } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import type { Site } from "../site.js";
import { widened } from "../values/conversions.js";
import { changesItself, copyOf } from "../values/defaults.js";
import type { Passed } from "../values/invocation.js";
import { accepted, fitted, hinted, unhinted } from "../values/types.js";
import { expanded } from "./lambdas.js";

const SEEN_THROUGH: readonly Bound.ConversionKind[] = ["boxing", "reference", "wrap"];

/** What an entry of the library's is given. It sees the argument's own type where it can. */
function libraryArgument(site: Site, node: Bound.Expression, declared: Type, type: Type): Value {
  const { syntax } = node;
  const isOpen = contains(declared, ({ kind }) => kind === "parameter");
  const isImplicit = node.kind === "convert" && !node.isExplicit && !site.world.known.has(node);
  if (isImplicit && SEEN_THROUGH.includes(node.conversion) && declared.kind !== "parameter") {
    return accepted(
      site,
      widened(site, syntax, libraryArgument(site, node.value, declared, orUndefined(type)), type),
      type,
    );
  }
  const isCallback = node.kind === "methodGroup" && declared.kind !== "parameter";
  const value = isCallback ? expanded(site, node) : site.value(node);
  const argument = draftOf((isOpen || is(type, "object") ? accepted : fitted)(site, value, type));
  argument.written = site.around.file.text.slice(syntax.start, syntax.end);
  return argument;
}

/** The elements of `params`, each with its own type. */
function gathered(site: Site, node: Bound.NewArray | Bound.Collection, declared: Type): Value {
  const [own, type] = [declared, node.type].map((each) => site.catalog.elementOf(each)!);
  const elements = (node.elements as Bound.Expression[]).map((each) =>
    libraryArgument(site, each, own, type),
  );
  return { ...hinted(site, make.array(elements), node.type), elements };
}

export function passed(
  site: Site,
  use: MethodUse,
  { index, value: node, form }: Bound.Argument,
): Passed {
  const { file, parameters, typeParameters } = use.symbol;
  const name = camelCase(parameters[index].name);
  if (file) {
    // Generic code changes a struct in place, as it cannot tell it from a class.
    const { type } = parameters[index];
    const isExposed =
      type.kind === "parameter" &&
      type.symbol.constraints.length > 0 &&
      changesItself(site, node.type);
    const value = isExposed ? copyOf(site, site.value(node)) : site.value(node);
    return {
      index,
      value: { ...value, name },
      isDefault: form === "default",
      ownType: unconverted(node).type,
    };
  }
  const declared = parameters[index].type;
  if (form === "params") return { index, value: gathered(site, node as Bound.NewArray, declared) };
  const value = draftOf(
    libraryArgument(site, node, declared, site.catalog.substitute(declared, use)),
  );
  const isInferredFrom = typeParameters.length > 0 || use.symbol.form === "constructor";
  value.name = name;
  if (!isInferredFrom) value.code = unhinted(value.code);
  return { index, value };
}
