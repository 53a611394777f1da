// Gives each of the program's types its members, before any code is translated.
import { atom, type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { substitute } from "../../types/algebra.js";
import type { Declaration, Field } from "../../types/declaration.js";
import { typed } from "../../types/operand.js";
import type { Parameter, Signature } from "../../types/signatures.js";
import type { Call, Value } from "../../types/tables.js";
import { INT, type Type, VOID } from "../../types/type.js";
import { mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { property } from "../values/defaults.js";
import { resolveType } from "../values/type-syntax.js";
import { inheritedName, methodName, OPERATOR_NAMES, storageOf, takeMemberName } from "./naming.js";
import { argumentList, functionSignature, parametersOf } from "./signatures.js";

function accessOf(declaration: Declaration, isStatic: boolean, name: string): (call: Call) => Code {
  if (declaration.isFlattened) return () => atom(name);
  return isStatic
    ? () => atom(`${declaration.outputName}.${name}`)
    : ({ receiver }) => js`${receiver}.${name}`;
}

function signature(
  node: object,
  name: string,
  parts: Partial<Signature> & Pick<Signature, "returns" | "emit">,
): Signature {
  return {
    name,
    node,
    isStatic: false,
    isMethod: true,
    typeParameters: [],
    parameters: [],
    ...parts,
  };
}

function valueParameter(type: Type): Parameter {
  return { name: "value", type, isOptional: false };
}

/** A constant's value, which is worked out when first needed, since constants may come in any order. */
function lazyConstant(site: Site, compute: () => Value["constant"]): () => Value["constant"] {
  let known: { value?: Value["constant"] } | undefined;
  return () => {
    if (!known) {
      known = {};
      const reported = site.pass.reports.length;
      known.value = compute();
      site.pass.reports.length = reported;
    }
    return known.value;
  };
}

function addField(
  site: Site,
  declaration: Declaration,
  draft: Omit<Field, "outputName" | "isStatic">,
): void {
  const { name, type, node, modifiers, initializer } = draft;
  const isStatic =
    modifiers.includes("static") || modifiers.includes("const") || declaration.isFlattened;
  const outputName =
    inheritedName(site, declaration, name, modifiers, []) ??
    takeMemberName(site, declaration, name, site.memberName(name), true);
  const field = { ...draft, outputName, isStatic };
  declaration.fields.push(field);
  declaration.fieldsByNode.set(node, field);
  declaration.outputNames.set(node, outputName);
  const onReceiver = accessOf(declaration, isStatic, outputName);
  // JavaScript's `super` reaches only accessors. What is stored is on the instance.
  const isOnInstance = !isStatic && storageOf(declaration, field) === outputName;
  const access = (call: Call): Code =>
    isOnInstance && call.receiver.text === "super" ? atom(`this.${outputName}`) : onReceiver(call);
  const isFunction = declaration.isFlattened && !draft.isStored;
  const constant = lazyConstant(site, () =>
    initializer && modifiers.includes("const")
      ? convert(site, node, site.operand(initializer), type).constant
      : undefined,
  );
  const read = (call: Call): Value =>
    typed(isFunction ? js`${access(call)}()` : access(call), call.returns, constant());
  declaration.add(signature(node, name, { isStatic, isMethod: false, returns: type, emit: read }));
  const write = (call: Call): Code => js`${access(call)} = ${call.args[0]}`;
  declaration.add(
    signature(node, `set ${name}`, {
      isStatic,
      parameters: [valueParameter(type)],
      returns: VOID,
      emit: write,
    }),
  );
}

/** Whether a member other than an initializer uses a primary constructor's parameter. */
function isCaptured(declaration: Declaration, name: string): boolean {
  return declaration.syntaxMembers.some((member) => {
    const bodies =
      member.kind === "property" ? member.accessors : member.kind === "variables" ? [] : [member];
    return bodies.some((body) => mentionsOf(body).names.has(name));
  });
}

function addPrimaryFields(site: Site, declaration: Declaration): void {
  const declared = new Set(
    declaration.syntaxMembers.flatMap((m) =>
      m.kind === "variables"
        ? m.declarators.map(({ name }) => name)
        : m.kind === "property"
          ? [m.name]
          : [],
    ),
  );
  for (const node of declaration.primaryParameters ?? []) {
    const { name } = node;
    const isInherited = declaration.parent?.lineage.some(({ fields }) =>
      fields.some(
        (field) =>
          field.name === name &&
          !field.modifiers.includes("private") &&
          !field.modifiers.includes("abstract"),
      ),
    );
    if (
      declared.has(name) ||
      isInherited ||
      !(declaration.isRecord || isCaptured(declaration, name))
    )
      continue;
    const modifiers = declaration.isRecord
      ? [
          "public",
          ...(declaration.parent ? ["override"] : []),
          ...(declaration.isStruct ? [] : ["readonly"]),
        ]
      : ["private"];
    addField(site, declaration, {
      name,
      type: resolveType(site, node.type!),
      node,
      modifiers,
      isStored: true,
    });
  }
}

export function isAutomatic(
  { accessors, modifiers }: Syntax.Property,
  declaration: Declaration,
): boolean {
  return (
    accessors.every(({ body }) => !body) &&
    !modifiers.includes("abstract") &&
    declaration.form !== "interface"
  );
}

function addMethod(site: Site, declaration: Declaration, node: Syntax.FunctionDeclaration): void {
  const isStatic = node.modifiers.includes("static") || declaration.isFlattened;
  const callee = (call: Call): Code =>
    accessOf(declaration, isStatic, declaration.outputNames.get(node)!)(call);
  const method = functionSignature(site, node, isStatic, callee);
  declaration.outputNames.set(node, methodName(site, declaration, node, method.parameters));
  declaration.add(method);
}

function addIndexer(site: Site, declaration: Declaration, node: Syntax.Indexer): void {
  const parameters = parametersOf(site, node.parameters);
  const type = resolveType(site, node.type);
  for (const accessor of node.accessors) {
    const isGetter = accessor.keyword === "get";
    const name = isGetter ? "this[]" : "set this[]";
    const all = isGetter ? parameters : [...parameters, valueParameter(type)];
    const outputName =
      inheritedName(site, declaration, name, node.modifiers, all) ??
      takeMemberName(site, declaration, name, isGetter ? "get" : "set");
    declaration.outputNames.set(accessor, outputName);
    const emit = (call: Call): Code =>
      js`${call.receiver}.${outputName}(${argumentList(call, all)})`;
    declaration.add(
      signature(accessor, name, { parameters: all, returns: isGetter ? type : VOID, emit }),
    );
  }
}

function addOperator(site: Site, declaration: Declaration, node: Syntax.OperatorDeclaration): void {
  const parameters = parametersOf(site, node.parameters);
  const wanted =
    node.operator === "-" && parameters.length === 1
      ? "negate"
      : (OPERATOR_NAMES[node.operator] ?? "operator");
  const outputName = takeMemberName(site, declaration, node.operator, wanted);
  declaration.outputNames.set(node, outputName);
  const emit = (call: Call): Code =>
    js`${declaration.outputName}.${outputName}(${argumentList(call, parameters)})`;
  declaration.add(
    signature(node, `operator ${node.operator}`, {
      isStatic: true,
      parameters,
      returns: resolveType(site, node.returnType),
      emit,
    }),
  );
}

/** A JavaScript class has one constructor. If a class has more, those of its whole family become methods. */
export function usesInitMethods(declaration: Declaration): boolean {
  const hasSeveral = (each: Declaration): boolean =>
    each.constructors.length + Number(each.primaryParameters !== undefined) > 1 ||
    each.derived.some(hasSeveral);
  return hasSeveral(declaration.lineage[0]);
}

/** The properties of a plain record, without the braces, so that an initializer can add to them. */
function plainProperties(site: Site, declaration: Declaration, { args, types }: Call): Code {
  const properties = (declaration.primaryParameters ?? []).map((node, index) => {
    const field = declaration.fieldsByNode.get(node)!;
    const isLeftOut =
      node.defaultValue &&
      (args[index]?.text ?? "undefined") === "undefined" &&
      (args.length <= index || node.defaultValue.kind !== "null");
    return property(
      field.outputName,
      isLeftOut
        ? convert(site, node, site.operand(node.defaultValue), substitute(field.type, types))
        : args[index],
    );
  });
  return atom(properties.join(", "));
}

function addConstructors(site: Site, declaration: Declaration): void {
  const written = declaration.constructors;
  const hasOwn = declaration.primaryParameters !== undefined || written.length === 0;
  const all = [
    ...(hasOwn ? [{ node: declaration.node, nodes: declaration.primaryParameters ?? [] }] : []),
    ...written.map((node) => ({ node, nodes: node.parameters })),
  ];
  for (const { node, nodes } of all) {
    const parameters = parametersOf(site, nodes);
    const method = usesInitMethods(declaration)
      ? takeMemberName(site, declaration, "new", "init")
      : undefined;
    if (method !== undefined) declaration.outputNames.set(node, method);
    const emit = (call: Call): Code => {
      if (declaration.isPlain) return plainProperties(site, declaration, call);
      const created = call.context.typeText(call.returns) ?? declaration.outputName;
      const args = argumentList(call, parameters);
      return method === undefined
        ? js`new ${created}(${args})`
        : js`new ${created}().${method}(${args})`;
    };
    declaration.add(
      signature(node, "new", { isStatic: true, parameters, returns: declaration.type, emit }),
    );
  }
}

function addEnumMembers(site: Site, declaration: Declaration, node: Syntax.EnumDeclaration): void {
  let base = (): Value["constant"] => 0;
  let offset = 0;
  for (const member of node.members) {
    const { value, name } = member;
    if (value)
      [base, offset] = [
        lazyConstant(site, () => site.context(value).cast(site.value(value), INT).constant),
        0,
      ];
    const [start, distance] = [base, offset++];
    const emit = (): Value => {
      const first = start();
      return typed(
        atom(`${declaration.outputName}.${name}`),
        declaration.type,
        typeof first === "number" ? first + distance : undefined,
      );
    };
    declaration.add(
      signature(member, name, { isStatic: true, isMethod: false, returns: declaration.type, emit }),
    );
  }
}

/** `IEnumerable.GetEnumerator` and its like only repeat their generic twins. */
export function isRedundant(member: Syntax.Member): boolean {
  const named =
    member.kind === "function" || member.kind === "property" ? member.explicitInterface : undefined;
  return named?.typeArguments.length === 0 && /^IEnumera(?:ble|tor)$/.test(named.name);
}

function isPublic(member: Syntax.Member): boolean {
  return "modifiers" in member && member.modifiers.includes("public");
}

function addMember(site: Site, declaration: Declaration, node: Syntax.Member): void {
  if (isRedundant(node)) return;
  if (node.kind === "function") addMethod(site, declaration, node);
  else if (node.kind === "indexer") addIndexer(site, declaration, node);
  else if (node.kind === "operator") addOperator(site, declaration, node);
  else if (node.kind === "property") {
    const { name, modifiers, value } = node;
    addField(site, declaration, {
      name,
      type: resolveType(site, node.type),
      node,
      modifiers,
      isStored: isAutomatic(node, declaration),
      initializer: value,
    });
  } else if (node.kind === "variables") {
    for (const each of node.declarators) {
      addField(site, declaration, {
        name: each.name,
        type: resolveType(site, node.type),
        node: each,
        modifiers: node.modifiers,
        isStored: true,
        initializer: each.value,
      });
    }
  }
}

export function addMembers(site: Site, declaration: Declaration): void {
  const { node } = declaration;
  if (node.kind === "enum") return addEnumMembers(site, declaration, node);
  // What is public has the first choice of names, as `Name` has over `name`.
  if (declaration.isRecord) addPrimaryFields(site, declaration);
  for (const member of node.members.filter(isPublic)) addMember(site, declaration, member);
  for (const member of node.members.filter((each) => !isPublic(each)))
    addMember(site, declaration, member);
  if (!declaration.isRecord) addPrimaryFields(site, declaration);
  declaration.fields.sort((a, b) => a.node.start - b.node.start);
  if (declaration.form !== "interface" && !declaration.isFlattened)
    addConstructors(site, declaration);
}
