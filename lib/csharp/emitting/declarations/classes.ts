import { stringLiteral } from "../../output/code.js";
import { braced, withComments } from "../../output/marks.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Declaration, declarationIn, type Field } from "../../types/declaration.js";
import { describe, INT, is, VOID } from "../../types/type.js";
import { mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { closingLines } from "../statements/blocks.js";
import { framed } from "../statements/statement.js";
import { cast } from "../values/casts.js";
import { resolveType } from "../values/type-syntax.js";
import { typeText } from "../values/type-text.js";
import {
  baseClassOf,
  constructorText,
  isParameterProperty,
  primaryConstructor,
} from "./constructors.js";
import {
  asyncPrefix,
  functionText,
  linesOf,
  parametersAndBody,
  typeParameterList,
} from "./functions.js";
import { generatedMembers, overridesGenerated } from "./generated.js";
import { isRedundant } from "./members.js";
import { isException } from "./naming.js";
import {
  accessPrefix,
  fieldPrefix,
  fieldTexts,
  inheritancePrefix,
  storageText,
  valueParameter,
} from "./properties.js";

/** The library's interfaces whose members a class can supply. */
const IMPLEMENTABLE = [
  "object",
  "Comparer",
  "EqualityComparer",
  "IComparable",
  "IComparer",
  "IDisposable",
  "IEnumerable",
  "IEqualityComparer",
  "IEquatable",
];

function fieldsOf(declaration: Declaration, member: Syntax.Variables | Syntax.Property): Field[] {
  const nodes: readonly object[] = member.kind === "variables" ? member.declarators : [member];
  return nodes.flatMap((node) => declaration.fieldsByNode.get(node) ?? []);
}

function staticConstructor(site: Site, node: Syntax.Constructor): string {
  site.warn(
    node,
    "A static constructor runs when the module loads here, and in .NET when its class is first used. Check that this does not matter.",
  );
  return braced(linesOf(site.inFunction(node, { returns: VOID }), node.body));
}

function classMember(site: Site, declaration: Declaration, node: Syntax.Member): string[] {
  const nameOf = (member: object): string => declaration.outputNames.get(member)!;
  const prefix = (modifiers: Syntax.Modifiers, member: object, isExplicit = false): string =>
    accessPrefix(declaration, modifiers, isExplicit) +
    inheritancePrefix(
      declaration,
      modifiers,
      nameOf(member),
      overridesGenerated(site, declaration, nameOf(member)),
    );
  if (isRedundant(node)) return [];
  if (
    declaration.form === "interface" &&
    (node.kind === "function"
      ? node.body
      : node.kind === "property" && node.accessors.some(({ body }) => body))
  ) {
    site.fail(
      node,
      "An interface's member with a body is not translated. Move it to a base class or an extension method.",
    );
    return [];
  }
  switch (node.kind) {
    case "variables":
    case "property":
      if (
        node.modifiers.includes("override") &&
        isException(site, declaration) &&
        !declaration.parent
      ) {
        site.fail(
          node,
          "Overriding an exception's property is not translated. Pass the text to the base constructor.",
        );
      }
      return fieldsOf(declaration, node).flatMap((field) => fieldTexts(site, declaration, field));
    case "function": {
      const isStatic = node.modifiers.includes("static");
      const head =
        prefix(node.modifiers, node, node.explicitInterface !== undefined || node.name === "Main") +
        asyncPrefix(node) +
        nameOf(node);
      return [
        head + functionText(site, node, isStatic, isStatic ? declaration.typeParameters : []),
      ];
    }
    case "constructor":
      return [
        node.modifiers.includes("static")
          ? `static ${staticConstructor(site, node)}`
          : constructorText(site, declaration, node),
      ];
    case "indexer":
      return node.accessors.map((accessor) => {
        const isGetter = accessor.keyword === "get";
        const parameters = isGetter ? node.parameters : [...node.parameters, valueParameter(node)];
        const returns = isGetter ? resolveType(site, node.type) : VOID;
        return (
          prefix(node.modifiers, accessor) +
          nameOf(accessor) +
          parametersAndBody(site, { node, parameters, returns, body: accessor.body })
        );
      });
    case "operator": {
      const rest = parametersAndBody(site, {
        node,
        parameters: node.parameters,
        returns: resolveType(site, node.returnType),
        body: node.body,
      });
      return [
        `static ${nameOf(node)}${typeParameterList(site, declaration.typeParameters)}${rest}`,
      ];
    }
    default:
      return [];
  }
}

/** Sets each member that has a body apart from its neighbours. */
function spaced(lines: readonly string[]): string[] {
  return lines.flatMap((line) =>
    line.includes("\n") || line.endsWith("{}") ? ["", line, ""] : [line],
  );
}

/** A constant may be used above its declaration, so constants come first. */
function inOrder(members: readonly Syntax.Member[]): Syntax.Member[] {
  const constants = new Map(
    members.flatMap((member) =>
      member.kind === "variables" && member.modifiers.includes("const")
        ? member.declarators.map(({ name }) => [name, member] as const)
        : [],
    ),
  );
  const seen = new Set<Syntax.Member>();
  const afterItsParts = (member: Syntax.Member | undefined, depth: number): Syntax.Member[] => {
    if (!member || seen.has(member) || depth > 100) return [];
    seen.add(member);
    return [
      ...[...mentionsOf(member).names].flatMap((name) =>
        afterItsParts(constants.get(name), depth + 1),
      ),
      member,
    ];
  };
  const first = [...constants.values()].flatMap((member) => afterItsParts(member, 0));
  const isLast = (member: Syntax.Member): boolean =>
    member.kind === "constructor" && member.modifiers.includes("static");
  const rest = members.filter(
    (member) => !seen.has(member) && member.kind !== "class" && member.kind !== "enum",
  );
  return [...first, ...rest.filter((member) => !isLast(member)), ...rest.filter(isLast)];
}

function heritageOf(site: Site, declaration: Declaration): string {
  const base = baseClassOf(site, declaration);
  const interfaces = declaration.bases
    .filter((type) => declarationIn(type)?.form === "interface")
    .map((type) => typeText(site, type));
  for (const type of declaration.bases) {
    const isUnderstood =
      type === base || type.kind !== "named" || type.declared || is(type, ...IMPLEMENTABLE);
    if (!isUnderstood)
      site.fail(
        declaration.node,
        `Deriving from ${describe(type)} is not translated. Hold one in a field, or implement only IEnumerable<T>.`,
      );
  }
  const keyword = declaration.form === "interface" ? "extends" : "implements";
  return (
    (base ? ` extends ${typeText(site, base)}` : "") +
    (interfaces.length > 0 ? ` ${keyword} ${interfaces.join(", ")}` : "")
  );
}

function classText(site: Site, declaration: Declaration, node: Syntax.ClassDeclaration): string {
  const head =
    declaration.outputName +
    typeParameterList(site, declaration.typeParameters) +
    heritageOf(site, declaration);
  if (declaration.isPlain) {
    const lines = declaration.fields.flatMap((field) => {
      const member = node.members.find(
        (each) =>
          each === field.node || (each.kind === "variables" && each.declarators[0] === field.node),
      );
      return framed(site, member ?? field.node, [
        `${fieldPrefix(declaration, field)}${field.outputName}: ${typeText(site, field.type)};`,
      ]);
    });
    return `interface ${head} ${braced([...lines, ...closingLines(node)])}`;
  }
  const written = inOrder(node.members);
  const members = written.map((member) =>
    framed(site, member, classMember(site, declaration, member)),
  );
  if (declaration.form === "interface")
    return `interface ${head} ${braced([...members.flat(), ...closingLines(node)])}`;
  if (
    declaration.typeParameters.length > 0 &&
    declaration.fields.some(
      (field) => field.isStatic && field.isStored && !field.modifiers.includes("const"),
    )
  ) {
    site.warn(
      node,
      "In .NET each type argument has static fields of its own, and here they are shared. Move them out of the generic class.",
    );
  }
  const captured = declaration.fields.filter(
    (field) => field.node.kind === "parameter" && !isParameterProperty(declaration, field),
  );
  const hasPrimary = node.parameters !== undefined || declaration.constructors.length === 0;
  const firstMethod = written.findIndex(({ kind }) => kind !== "variables" && kind !== "property");
  const split = firstMethod < 0 ? members.length : firstMethod;
  const lines = [
    ...(isException(site, declaration)
      ? [`override name = ${stringLiteral(node.name).text};`]
      : []),
    ...captured.flatMap((field) => fieldTexts(site, declaration, field)),
    ...members.slice(0, split).flat(),
    ...(hasPrimary
      ? primaryConstructor(site, declaration, (field) => fieldPrefix(declaration, field))
      : []),
    ...members.slice(split).flat(),
    ...generatedMembers(site, declaration),
  ];
  return `${node.modifiers.includes("abstract") ? "abstract " : ""}class ${head} ${braced([...spaced(lines), ...closingLines(node)])}`;
}

function enumText(site: Site, declaration: Declaration, node: Syntax.EnumDeclaration): string {
  const lines = node.members.map((member) => {
    const value = member.value && cast(site, member, site.value(member.value), INT);
    const text =
      value &&
      (/[(:]| as /.test(value.text) && value.constant !== undefined
        ? String(value.constant)
        : value.text);
    return withComments(member, `${member.name}${text === undefined ? "" : ` = ${text}`},`);
  });
  return `enum ${declaration.outputName} ${braced([...lines, ...closingLines(node)])}`;
}

/** A member of a class that has become part of the module. */
function moduleMember(site: Site, declaration: Declaration, node: Syntax.Member): string[] {
  const prefix =
    site.pass.source.isLibrary && "modifiers" in node && node.modifiers.includes("public")
      ? "export "
      : "";
  if (node.kind === "constructor") return [staticConstructor(site, node)];
  if (node.kind === "function")
    return [
      `${prefix}${asyncPrefix(node)}function ${declaration.outputNames.get(node)}${functionText(site, node, true)}`,
    ];
  if (node.kind !== "variables" && node.kind !== "property") return [];
  return fieldsOf(declaration, node).map((field) => {
    const getter = node.kind === "property" ? node.accessors.find(({ body }) => body) : undefined;
    if (getter)
      return `${prefix}function ${field.outputName}${parametersAndBody(site, { node, parameters: [], returns: field.type, body: getter.body })}`;
    const isConstant =
      field.initializer && !site.changes(site.pass.source.program, field.name, field.type);
    return `${prefix}${isConstant ? "const" : "let"} ${storageText(site, declaration, field, field.outputName)}`;
  });
}

/** The lines that a type becomes. The types nested in it are written apart. */
export function declarationLines(site: Site, declaration: Declaration): string[] {
  const { node } = declaration;
  const prefix = site.pass.source.isLibrary ? "export " : "";
  if (node.kind === "enum") return framed(site, node, [prefix + enumText(site, declaration, node)]);
  if (!declaration.isFlattened)
    return framed(site, node, [prefix + classText(site, declaration, node)]);
  const members = inOrder(node.members);
  const lines = members.flatMap((member) =>
    framed(site, member, moduleMember(site, declaration, member)),
  );
  return [...framed(site, node, []), ...spaced(lines), ...closingLines(node)];
}
