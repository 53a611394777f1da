import { atom } from "../../output/code.js";
import { braced } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Declaration, type Field } from "../../types/declaration.js";
import { typed } from "../../types/operand.js";
import { VOID } from "../../types/type.js";
import { mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { admitNull } from "../values/conversion.js";
import { defaultOf } from "../values/defaults.js";
import { typeText } from "../values/type-text.js";
import { initialValue } from "./constructors.js";
import { parametersAndBody } from "./functions.js";
import { usesInitMethods } from "./members.js";
import { storageOf } from "./naming.js";

function isReadOnly({ node, modifiers }: Field): boolean {
  if (node.kind === "property") return node.accessors.every(({ keyword }) => keyword !== "set");
  return modifiers.includes("readonly") || modifiers.includes("const");
}

/** TypeScript's `private` is stricter than C#'s, which lets nested types and generated code in. */
export function accessPrefix(
  declaration: Declaration,
  modifiers: Syntax.Modifiers,
  isExplicit = false,
): string {
  const isOpen =
    isExplicit || declaration.isRecord || declaration.isStruct || declaration.hasNestedClass;
  if (
    isOpen ||
    declaration.form === "interface" ||
    modifiers.includes("public") ||
    modifiers.includes("internal")
  )
    return "";
  return modifiers.includes("protected") ? "protected " : "private ";
}

export function inheritancePrefix(
  declaration: Declaration,
  modifiers: Syntax.Modifiers,
  outputName: string,
  isGenerated = false,
): string {
  if (modifiers.includes("static") || modifiers.includes("const")) return "static ";
  const overrides = declaration.parent?.lineage.some(({ outputNames }) =>
    [...outputNames.values()].includes(outputName),
  );
  return (
    (modifiers.includes("abstract") ? "abstract " : "") +
    (overrides || isGenerated ? "override " : "")
  );
}

function prefixOf(declaration: Declaration, { modifiers, outputName, node }: Field): string {
  const isExplicit = node.kind === "property" && node.explicitInterface !== undefined;
  return (
    accessPrefix(declaration, modifiers, isExplicit) +
    inheritancePrefix(declaration, modifiers, outputName)
  );
}

export function fieldPrefix(declaration: Declaration, field: Field): string {
  const isSetLater = field.isStatic
    ? declaration.hasStaticConstructor
    : usesInitMethods(declaration);
  return prefixOf(declaration, field) + (isReadOnly(field) && !isSetLater ? "readonly " : "");
}

/** Whether the constructor's own statements assign it, so that TypeScript sees that they do. */
function isPlainlySet(declaration: Declaration, field: Field): boolean {
  if (usesInitMethods(declaration)) return false;
  if (declaration.primaryParameters)
    return field.initializer !== undefined || field.node.kind === "parameter";
  const body = declaration.constructors.at(0)?.body;
  const steps =
    body?.kind === "block"
      ? body.statements.flatMap((step) =>
          step.kind === "expressionStatement" ? [step.expression] : [],
        )
      : body
        ? [body]
        : [];
  return steps.some(
    (step) =>
      step.kind === "assignment" &&
      step.operator === "=" &&
      (step.left.kind === "name" ||
        (step.left.kind === "member" && step.left.target.kind === "this")) &&
      step.left.name === field.name,
  );
}

/** `name: Type = value`, as a class or a module declares it. */
export function storageText(
  site: Site,
  declaration: Declaration,
  field: Field,
  name: string,
): string {
  const type = typeText(site, field.type);
  const isSetByConstructor = !field.isStatic && declaration.primaryParameters !== undefined;
  if (field.initializer && !isSetByConstructor) {
    const value = initialValue(site, field);
    const isEvident =
      /^(?:-?[\d._]+|"[^"]*"|true|false)$/.test(value) &&
      /^(?:number|string|boolean)$/.test(type) &&
      (field.isStatic || !isReadOnly(field));
    return isEvident || value.startsWith(`new ${type}(`)
      ? `${name} = ${value};`
      : `${name}: ${type} = ${value};`;
  }
  if (!field.isStatic && isPlainlySet(declaration, field) && name === field.outputName)
    return `${name}: ${type};`;
  const empty =
    field.type.kind === "parameter" ? undefined : defaultOf(site, field.node, field.type);
  if (empty && /^(?:0|false)$/.test(empty.text) && !isReadOnly(field))
    return `${name} = ${empty.text};`;
  if (empty && empty.type.kind !== "null") return `${name}: ${type} = ${empty.text};`;
  if (field.isStatic) admitNull(site, field.type);
  return field.type.kind === "nullable" || (field.isStatic && !declaration.isFlattened)
    ? `${name}: ${type};`
    : `${name}!: ${type};`;
}

export function valueParameter(node: Syntax.Property | Syntax.Indexer): Syntax.Parameter {
  return { kind: "parameter", start: node.start, end: node.end, name: "value", type: node.type };
}

/** The members that a field or a property becomes. */
export function fieldTexts(outer: Site, declaration: Declaration, field: Field): string[] {
  const { node, outputName, type } = field;
  const storage = storageOf(declaration, field);
  if (declaration.form === "interface" || field.modifiers.includes("abstract")) {
    return [
      `${prefixOf(declaration, field)}${isReadOnly(field) ? "readonly " : ""}${outputName}: ${typeText(outer, type)};`,
    ];
  }
  if (node.kind !== "property" || storage === outputName)
    return [fieldPrefix(declaration, field) + storageText(outer, declaration, field, outputName)];
  const site = outer.nested(node);
  const held = `this.${storage}`;
  const isBacked =
    node.accessors.some(({ body }) => !body) ||
    (mentionsOf(node).names.has("field") && declaration.members("field").length === 0);
  if (isBacked) site.define("field", typed(atom(held), type));
  const prefix = prefixOf(declaration, field);
  const written = typeText(site, type);
  const accessors = node.accessors.map((accessor) => {
    const { keyword, body } = accessor;
    if (keyword === "get") {
      return `${prefix}get ${outputName}${body ? parametersAndBody(site, { node: accessor, parameters: [], returns: type, body }) : `(): ${written} ${braced([`return ${held};`])}`}`;
    }
    const text =
      body &&
      parametersAndBody(site, {
        node: accessor,
        parameters: [valueParameter(node)],
        returns: VOID,
        body,
        frame: { isConstructor: true },
      });
    return `${prefix}set ${outputName}${text?.replace("): void {", ") {") ?? `(value: ${written}) ${braced([`${held} = value;`])}`}`;
  });
  const needsSetter = field.isStored && node.accessors.length === 1;
  return [
    ...(isBacked
      ? [`${field.isStatic ? "static " : ""}${storageText(site, declaration, field, storage)}`]
      : []),
    ...accessors,
    ...(needsSetter
      ? [`${prefix}set ${outputName}(value: ${written}) ${braced([`${held} = value;`])}`]
      : []),
  ];
}
