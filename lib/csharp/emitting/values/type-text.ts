import { atom, type Code, operand, Precedence } from "../../output/code.js";
import { js } from "../../output/template.js";
import { is, type NamedType, partsOf, type Type } from "../../types/type.js";
import { camelCase, variableName } from "../state/names.js";
import type { Site } from "../state/site.js";
import { parseTemplate } from "./template-syntax.js";

export function typeArguments(parts: readonly Code[]): string {
  return parts.length === 0 ? "" : `<${parts.map(({ text }) => text).join(", ")}>`;
}

function libraryType(site: Site, type: NamedType, parts: readonly Code[]): Code | undefined {
  if (is(type, "void")) return atom("void");
  const template = site.catalog.tableOf(type)?.typescript;
  if (template === undefined) return undefined;
  const names = site.catalog.definitionOf(type)!.typeParameters;
  const partFor = (name: string): Code => parts[names.indexOf(name)];
  const { pieces, holes } = parseTemplate(template);
  const filled = holes.map((hole) => {
    if (hole.startsWith("@")) return site.use(hole.slice(1));
    const wanted = hole.match(/\w+/g)!.map(partFor);
    return hole.startsWith("<") ? typeArguments(wanted) : wanted[0];
  });
  return js(pieces, ...filled);
}

export interface TypeStyle {
  /** Writes `unknown` for a part that is not known. */
  readonly isLenient?: boolean;
  /** Names the elements of tuples, as a declaration should. */
  readonly hasLabels?: boolean;
}

/** The type as TypeScript writes it, or `undefined` if a part of it is not known. */
export function typeCode(site: Site, type: Type, style: TypeStyle = {}): Code | undefined {
  const parts: Code[] = [];
  for (const part of type.kind === "unknown" ? (type.args ?? []) : partsOf(type)) {
    const code = typeCode(site, part, style) ?? (style.isLenient ? atom("unknown") : undefined);
    if (!code) return undefined;
    parts.push(code);
  }
  switch (type.kind) {
    case "named":
      return type.declared
        ? atom(type.declared.outputName + typeArguments(parts))
        : libraryType(site, type, parts);
    case "array":
      return atom(operand(parts[0], Precedence.primary) + "[]".repeat(type.rank));
    case "nullable":
      return parts[0].text === "unknown" ? parts[0] : js`${parts[0]} | undefined`;
    case "tuple": {
      const isLabelled = style.hasLabels && type.elements.every(({ name }) => name !== undefined);
      const label = (index: number): string =>
        isLabelled ? `${variableName(camelCase(type.elements[index].name!))}: ` : "";
      return atom(`[${parts.map(({ text }, index) => label(index) + text).join(", ")}]`);
    }
    case "anonymous": {
      const members = type.properties.map(
        ({ name }, i) => `${site.memberName(name)}: ${parts[i].text}`,
      );
      return atom(members.length === 0 ? "object" : `{ ${members.join("; ")} }`);
    }
    case "function": {
      const name = (index: number): string => (parts.length === 2 ? "value" : `arg${index + 1}`);
      const parameters = parts.slice(0, -1).map(({ text }, index) => `${name(index)}: ${text}`);
      const text = `(${parameters.join(", ")}) => ${parts[parts.length - 1].text}`;
      return { text, precedence: Precedence.assignment };
    }
    case "null":
      return atom("undefined");
    default:
      return type.name === undefined
        ? undefined
        : atom(
            (type.kind === "unknown" && /^\p{Ll}/u.test(type.name)
              ? variableName(type.name)
              : type.name) + typeArguments(parts),
          );
  }
}

/** As `typeCode`, with `unknown` for what is not known. */
export function typeText(site: Site, type: Type): string {
  return typeCode(site, type, { isLenient: true, hasLabels: true })?.text ?? "unknown";
}

/** `code as T`, if the type is known. */
export function asserted(site: Site, code: Code, type: Type): Code {
  const written = typeCode(site, type);
  return written ? js`${code} as ${written.text}` : code;
}
