// The members that C# writes by itself for records and structs.
import { atom, type Code, stringLiteral } from "../../output/code.js";
import { braced } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type { Declaration, Field } from "../../types/declaration.js";
import { type Operand, typed } from "../../types/operand.js";
import { selfOf } from "../expressions/lookup.js";
import { memberOf } from "../expressions/members.js";
import type { Site } from "../state/site.js";
import { isPrinted } from "../values/erasure.js";
import { recordText } from "../values/record-text.js";
import { isException } from "./naming.js";

function declares(declaration: Declaration, outputName: string): boolean {
  return [...declaration.outputNames.values()].includes(outputName);
}

function method(declaration: Declaration, head: string, result: Code): string {
  return `${declaration.parent ? "override " : ""}${head} ${braced([`return ${result.text};`])}`;
}

function read(site: Site, declaration: Declaration, owner: string, field: Field): Operand {
  return memberOf(site, field.node, typed(atom(owner), declaration.type), field.name);
}

function equality(site: Site, declaration: Declaration): string[] {
  const { library } = site.catalog;
  const context = site.context(declaration.node);
  const state = declaration.lineage.flatMap((owner) => owner.state);
  const own = state.map((field) => read(site, declaration, "this", field));
  const tests = [
    js`other instanceof ${declaration.outputName}`,
    ...(declaration.parent || declaration.derived.length > 0
      ? [js`other.constructor === this.constructor`]
      : []),
    ...state.map((field, index) =>
      library.equals(context, own[index], read(site, declaration, "other", field)),
    ),
  ];
  const hasOwnEquals = declares(declaration, "equals");
  return [
    ...(hasOwnEquals
      ? []
      : [
          method(
            declaration,
            "equals(other: unknown): boolean",
            tests.reduce((a, b) => js`${a} && ${b}`),
          ),
        ]),
    ...(declares(declaration, "getHashCode")
      ? []
      : [method(declaration, "getHashCode(): number", library.hash(context, own))]),
  ];
}

function fullName({ outer, node }: Declaration): string {
  return outer ? `${fullName(outer)}+${node.name}` : node.name;
}

function text(site: Site, declaration: Declaration): string[] {
  const { lineage, isRecord, node } = declaration;
  const isSealed = (owner: Declaration): boolean =>
    owner.syntaxMembers.some(
      (member) =>
        member.kind === "function" &&
        member.name === "ToString" &&
        member.modifiers.includes("sealed"),
    );
  const isWritten = (owner: Declaration): boolean =>
    declares(owner, "toString") && (!isRecord || owner === declaration || isSealed(owner));
  if (!isPrinted(site, declaration) || lineage.some(isWritten) || isException(site, declaration))
    return [];
  const isCreated = node.kind === "class" && !node.modifiers.includes("abstract");
  if (
    !isRecord &&
    isCreated &&
    (site.pass.source.namespaces.size > 0 || declaration.typeParameters.length > 0)
  ) {
    site.warn(
      node,
      `.NET prints ${node.name} with its namespace and type arguments, which are left out here. Give it a ToString.`,
    );
  }
  return [
    method(
      declaration,
      "toString(): string",
      isRecord ? recordText(site, selfOf(site)) : stringLiteral(fullName(declaration)),
    ),
  ];
}

export function generatedMembers(site: Site, declaration: Declaration): string[] {
  const byValue = declaration.isRecord || declaration.isStruct;
  if (
    !byValue &&
    declares(declaration, "equals") &&
    declaration.members("Equals").some(({ parameters }) => parameters.length === 1)
  ) {
    if (!declaration.lineage.some((owner) => declares(owner, "getHashCode"))) {
      site.warn(
        declaration.node,
        `${declaration.node.name} has Equals and no GetHashCode. .NET's sets and groups then treat equal ones as different, and these do not. Add GetHashCode.`,
      );
    }
  }
  const enumerator = declaration.members("GetEnumerator").at(0);
  const iterator = enumerator
    ? [
        `[Symbol.iterator]() ${braced([`return this.${declaration.outputNames.get(enumerator.node!)}();`])}`,
      ]
    : [];
  return [...iterator, ...(byValue ? equality(site, declaration) : []), ...text(site, declaration)];
}

/** Whether a base class has been given a member of that name, which the C# does not show. */
export function overridesGenerated(
  site: Site,
  { parent }: Declaration,
  outputName: string,
): boolean {
  if (!parent) return false;
  if (outputName === "toString") return isPrinted(site, parent) && !isException(site, parent);
  return parent.isRecord && (outputName === "equals" || outputName === "getHashCode");
}
