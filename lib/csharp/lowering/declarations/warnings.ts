// What there is to say of a type as a whole.
import {
  accessorsOf,
  constructorsOf,
  has,
  isCopyConstructor,
  isStored,
  lineageOf,
  parentOf,
  rootOf,
  stateOf,
} from "../../analysis/hierarchy.js";
import { holds } from "../../analysis/trees.js";
import type { MemberSymbol, TypeSymbol } from "../../bound/symbols.js";
import { is, NULL } from "../../bound/types.js";
import type { BoundNode } from "../../bound/walk.js";
import type { Site } from "../site.js";

/** .NET sets a class's fields before its base's constructor runs, and JavaScript after. */
function warnOfLateFields(site: Site, type: TypeSymbol): void {
  const { purity, hierarchy, program } = site.world;
  const parent = parentOf(type);
  if (!parent) return;
  const constructors = lineageOf(parent).flatMap(constructorsOf);
  const isOwnState = (each: MemberSymbol | TypeSymbol): boolean =>
    each.kind !== "type" && each.owner === type && isStored(each) && !each.isStatic;
  const reached = purity.reachedFrom(constructors);
  const overrides = type.members.filter(
    (each) =>
      each.overrides &&
      [...reached].some((used) => used.kind !== "type" && rootOf(used) === rootOf(each)),
  );
  const runs = overrides.flatMap((each) => (each.kind === "property" ? accessorsOf(each) : [each]));
  const usesState = (code: BoundNode | undefined): boolean =>
    code !== undefined &&
    holds(code, (node) => node.kind === "variable" && node.symbol.primaryOf === type);
  if (
    [...overrides, ...purity.reachedFrom(runs)].some(isOwnState) ||
    runs.some((each) => usesState(program.bodies.get(each)?.code))
  ) {
    site.warn(
      type.syntax!,
      `A constructor of ${parent.name} uses ${overrides[0].name}, whose fields in ${type.name} are not yet set here. Use it after construction.`,
      "order-of-effects",
    );
  }
  const hasActingField = (own: TypeSymbol): boolean =>
    stateOf(own).some(
      (each) => hierarchy.hasCode(each) && purity.acts(program.bodies.get(each)!.code!),
    );
  if (
    hasActingField(type) &&
    (lineageOf(parent).some(hasActingField) || constructors.some((each) => purity.memberActs(each)))
  ) {
    site.warn(
      type.syntax!,
      `The fields of ${type.name} are set after the constructor of ${parent.name} here, and before it in .NET. Both have effects. Move those into the constructors.`,
      "order-of-effects",
    );
  }
}

/** .NET sets static state when its class is first used, and the output when the module loads. */
function warnOfStatics(site: Site, type: TypeSymbol): void {
  const { loading, program, usage } = site.world;
  const initializers = loading.initializersOf(type);
  const isChanging = (each: MemberSymbol | TypeSymbol): boolean =>
    each.kind !== "type" &&
    each.isStatic &&
    each.owner !== type &&
    isStored(each) &&
    (usage.writes.get(each) ?? []).some(({ directlyIn }) => directlyIn?.name !== "static new");
  const reached = initializers.length > 0 ? [...loading.reachedOnLoad(type)] : [];
  const prints = (each: MemberSymbol | TypeSymbol): boolean => {
    const code = each.kind === "type" ? undefined : program.bodies.get(each)?.code;
    return (
      code !== undefined &&
      holds(code, (node) => node.kind === "call" && is(node.method.owner ?? NULL, "Console"))
    );
  };
  if (reached.some(isChanging) || [...initializers, ...reached].some(prints)) {
    const what =
      initializers.at(-1)!.kind === "method" ? "static constructor runs" : "static fields are set";
    site.warn(
      initializers.at(-1)!.syntax!,
      `The ${what} when the module loads here, and in .NET when ${type.name} is first used. That shows, since this prints or uses state that changes. Set it in a method.`,
      "static-order",
    );
  }
  const shared = type.members.find(
    (each) =>
      each.isStatic &&
      isStored(each) &&
      !has(each, "const") &&
      (usage.writes.has(each) ||
        site.catalog.elementOf(each.type)?.kind === "parameter" ||
        is(each.type, "Dictionary", "List", "HashSet")),
  );
  if (shared && type.typeParameters.length > 0)
    site.warn(
      shared.syntax!,
      "In .NET each type argument has static fields of its own, and here they are shared. Move them out of the generic class.",
    );
}

export function warnOfType(site: Site, type: TypeSymbol): void {
  const overriding = type.members.find(
    ({ kind, overrides }) => kind === "property" && overrides && !overrides.symbol.file,
  );
  if (overriding)
    site.fail(
      overriding.syntax!,
      "Overriding an exception's property is not translated. Pass the text to the base constructor.",
    );
  const copier = constructorsOf(type).find(isCopyConstructor);
  if (copier)
    site.warn(
      copier.syntax!,
      "`with` does not run this copy constructor here, and a call of it starts from a copy of every field. Copy by a method of your own.",
    );
  warnOfLateFields(site, type);
  warnOfStatics(site, type);
  const overrides = (name: string): boolean =>
    lineageOf(type).some(({ members }) =>
      members.some((each) => each.name === name && each.overrides),
    );
  if (type.form === "class" && !type.isRecord && overrides("Equals") && !overrides("GetHashCode")) {
    site.warn(
      type.syntax!,
      `${type.name} has Equals and no GetHashCode. .NET's sets and groups then treat equal ones as different, and these do not. Add GetHashCode.`,
    );
  }
}
