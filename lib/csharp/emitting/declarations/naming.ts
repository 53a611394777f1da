import type * as Syntax from "../../syntax/nodes.js";
import { areAlike, substitute } from "../../types/algebra.js";
import { type Declaration, declarationIn, type Field } from "../../types/declaration.js";
import type { Parameter } from "../../types/signatures.js";
import { is, nonNull } from "../../types/type.js";
import { camelCase, freeName } from "../state/names.js";
import type { Site } from "../state/site.js";

/** The methods that truelinq and the helpers look for, which are camelCase whatever the options. */
const PROTOCOL = /^(?:Compare|CompareTo|Dispose|Equals|GetEnumerator|GetHashCode|ToString)$/;
/** Other names that truelinq or JSON would call by itself, where .NET gives them no meaning. */
const LOOKED_FOR = ["eq", "equals", "hashCode", "isEqual", "toJSON"];
const ERROR_MEMBERS = ["cause", "message", "name", "stack"];

export const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "==": "areEqual",
  "!=": "areUnequal",
  "<": "isLess",
  "<=": "isAtMost",
  ">": "isGreater",
  ">=": "isAtLeast",
  implicit: "convert",
  explicit: "convert",
};

export function isException(site: Site, declaration: Declaration): boolean {
  return site.catalog.argumentsAs(declaration.type, "Exception") !== undefined;
}

/** Takes a name that no member of the class, or of those that it derives from, has. */
export function takeMemberName(
  site: Site,
  declaration: Declaration,
  name: string,
  wanted: string,
  isField = false,
): string {
  if (declaration.isFlattened)
    return site.scope.find((scope) => (scope.parent ? undefined : scope))!.take(name, wanted);
  const ancestors = site.catalog
    .ancestorsOf(declaration.type)
    .flatMap((type) => declarationIn(type) ?? []);
  const isTaken = (candidate: string): boolean =>
    ancestors.some(({ takenNames }) => takenNames.has(candidate)) ||
    (ERROR_MEMBERS.includes(candidate) && isException(site, declaration));
  const outputName = freeName(isField && isTaken(wanted) ? `_${wanted}` : wanted, isTaken);
  declaration.takenNames.add(outputName);
  return outputName;
}

/** The output's name of the member that this one overrides or implements. */
export function inheritedName(
  site: Site,
  declaration: Declaration,
  name: string,
  modifiers: Syntax.Modifiers,
  parameters: readonly Parameter[],
): string | undefined {
  if (modifiers.includes("static")) return undefined;
  for (const ancestor of site.catalog.ancestorsOf(declaration.type).slice(1)) {
    const owner = declarationIn(ancestor);
    // Without `override`, a member hides its base class's, and the two must stay apart.
    if (!owner || (owner.form !== "interface" && !modifiers.includes("override"))) continue;
    const isReimplemented =
      modifiers.includes("override") ||
      !declaration.parent ||
      !site.catalog.viewAs(declaration.parent.type, ancestor);
    const bindings = site.catalog.bindingsOf(ancestor);
    const inherited = owner
      .members(name)
      .find(
        (other) =>
          other.parameters.length === parameters.length &&
          other.parameters.every(
            ({ type }, index) =>
              other.typeParameters.length > 0 ||
              areAlike(substitute(type, bindings), parameters[index].type),
          ),
      );
    if (inherited && isReimplemented) return owner.outputNames.get(inherited.node!);
  }
  return undefined;
}

/** Whether .NET's default equality would call this `Equals`, so that truelinq's must too. */
export function isEquality(
  site: Site,
  declaration: Declaration,
  parameters: readonly Parameter[],
): boolean {
  if (parameters.length !== 1) return true;
  if (is(nonNull(parameters[0].type), "object")) return !isEquatable(site, declaration);
  return isEquatable(site, declaration);
}

function isEquatable(site: Site, declaration: Declaration): boolean {
  const overridesObject = declaration.syntaxMembers.some(
    (member) =>
      member.kind === "function" &&
      member.name === "Equals" &&
      member.modifiers.includes("override"),
  );
  return (
    !overridesObject &&
    (declaration.isRecord || site.catalog.argumentsAs(declaration.type, "IEquatable") !== undefined)
  );
}

export function methodName(
  site: Site,
  declaration: Declaration,
  node: Syntax.FunctionDeclaration,
  parameters: readonly Parameter[],
): string {
  const { name, modifiers } = node;
  const inherited = inheritedName(site, declaration, name, modifiers, parameters);
  if (inherited !== undefined) return inherited;
  const isStatic = modifiers.includes("static");
  if (isStatic || !PROTOCOL.test(name)) {
    const plain =
      declaration.isFlattened && !site.pass.keepNames ? camelCase(name) : site.memberName(name);
    const isLookedFor = !isStatic && LOOKED_FOR.includes(plain);
    return takeMemberName(site, declaration, name, isLookedFor ? `${plain}_` : plain);
  }
  const isOverload =
    name === "Equals"
      ? !isEquality(site, declaration, parameters)
      : name === "ToString" && !modifiers.includes("override");
  if (isOverload)
    return takeMemberName(site, declaration, name, name === "Equals" ? "isEqualTo" : "toText");
  const wanted = camelCase(name);
  if (declaration.takenNames.has(wanted)) return takeMemberName(site, declaration, name, wanted);
  declaration.takenNames.add(wanted);
  return wanted;
}

/** A property that can be overridden, or that overrides one, has to be an accessor with a field behind it. */
export function storageOf(
  declaration: Declaration,
  { node, modifiers, outputName, isStored, name }: Field,
): string {
  const overridesAccessor =
    modifiers.includes("override") &&
    declaration.parent?.lineage.some(({ fields }) =>
      fields.some((other) => other.name === name && !other.modifiers.includes("abstract")),
    );
  const isBacked =
    node.kind === "property" && (!isStored || modifiers.includes("virtual") || overridesAccessor);
  return isBacked ? `_${outputName}Of${declaration.outputName}` : outputName;
}
