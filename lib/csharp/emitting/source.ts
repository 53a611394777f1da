import { positionFinder } from "../lines.js";
import type * as Syntax from "../syntax/nodes.js";
import { type AnyNode, descendants } from "../syntax/walk.js";
import { mentionsOf } from "./state/mentions.js";
import { camelCase, memberName } from "./state/names.js";
import type { Source } from "./state/site.js";

const DECLARING = new Set([
  "class",
  "enum",
  "function",
  "property",
  "declarator",
  "parameter",
  "variable",
  "from",
  "let",
  "join",
  "into",
  "catch",
  "typeParameter",
]);
const DECLARATIONS = new Set(["class", "enum", "delegate", "function", "property"]);

function isDeclaration(item: Syntax.Item): boolean {
  return (
    DECLARATIONS.has(item.kind) ||
    (item.kind === "variables" &&
      item.modifiers.some((word) => word !== "const" && word !== "using"))
  );
}

function isActive(node: Syntax.Property): boolean {
  const body = node.accessors.find(({ keyword }) => keyword === "get")?.body;
  if (!body) return false;
  const { assigned, names } = mentionsOf(body);
  return assigned.size > 0 || names.has("Console");
}

/** What `x.HasValue`, `x == null`, `x != null` or `x is …` tests. */
function testedBy(node: AnyNode): Syntax.Expression | undefined {
  if (node.kind === "member" && node.name === "HasValue") return node.target;
  if (node.kind === "is") return node.value;
  return node.kind === "binary" && node.right.kind === "null" ? node.left : undefined;
}

export function isMain(node: AnyNode): node is Syntax.FunctionDeclaration {
  return node.kind === "function" && node.name === "Main";
}

/** Joins the parts of each partial type into one declaration, where the first part stood. */
export function withPartsJoined(program: Syntax.Program): Syntax.Program {
  const items: Syntax.Item[] = [];
  const positions = new Map<string, number>();
  for (const item of program.items) {
    const isPart = item.kind === "class" && item.modifiers.includes("partial");
    const position = isPart ? positions.get(item.name) : undefined;
    if (isPart && position !== undefined) {
      const first = items[position] as Syntax.ClassDeclaration;
      const [modifiers, bases] = [
        [...first.modifiers, ...item.modifiers],
        [...first.bases, ...item.bases],
      ];
      const { parameters = item.parameters, baseArguments = item.baseArguments } = first;
      const primary = {
        ...(parameters && { parameters }),
        ...(baseArguments && { baseArguments }),
      };
      items[position] = {
        ...first,
        ...primary,
        modifiers,
        bases,
        members: [...first.members, ...item.members],
      };
    } else {
      if (isPart) positions.set(item.name, items.length);
      items.push(item);
    }
  }
  return { ...program, items };
}

/** Reads what every pass needs to know of the whole source. */
export function readSource(text: string, program: Syntax.Program, keepNames: boolean): Source {
  const names = new Set<string>();
  const created = new Set<string>();
  const activeGetters = new Set<string>();
  const testedForNull = new Set<string>();
  let catches = false;
  let hasMain = false;
  for (const node of descendants(program)) {
    if (DECLARING.has(node.kind) && "name" in node && node.name !== undefined) {
      names.add(node.name);
      if (node.kind !== "class" && node.kind !== "enum") names.add(camelCase(node.name));
    }
    if (node.kind === "new" && node.type?.kind === "namedType") created.add(node.type.name);
    if (node.kind === "property" && isActive(node))
      activeGetters.add(memberName(node.name, keepNames));
    const tested = testedBy(node);
    if (tested?.kind === "name" || tested?.kind === "member")
      testedForNull.add(memberName(tested.name, keepNames));
    catches ||= node.kind === "catch";
    hasMain ||= isMain(node);
  }
  const namespaces = Array.from(
    text.matchAll(/\bnamespace\s+([\p{L}\p{N}_.]+)\s*(?:[{;]|\/\/)/gu),
    (match) => match[1].split("."),
  );
  const positionOf = positionFinder(text);
  return {
    text,
    program,
    catches,
    hasMain,
    isLibrary: !hasMain && program.items.every(isDeclaration),
    namespaces: new Set(namespaces.flat()),
    names,
    created,
    activeGetters,
    testedForNull,
    lineOf: (offset) => positionOf(offset).line,
  };
}
