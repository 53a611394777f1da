// Reads the public names of lib/, with their doc comments, through the compiler.
import { join } from "node:path";
import ts from "typescript";
import { entries } from "../../../tooling/scripts/entries.mjs";
import { CHECKOUT } from "../folders.js";
import { signatureOf } from "./signatures.js";

/** A public name, or a member of one. */
export interface Item {
  readonly name: string;
  readonly kind: "class" | "function" | "type" | "value";
  /** The class of which it is a member. */
  readonly owner: string | undefined;
  readonly isStatic: boolean;
  readonly parameters: readonly string[];
  readonly signatures: readonly string[];
  readonly comment: string;
  readonly example: string | undefined;
  readonly members: readonly Item[];
}

export interface Entry {
  readonly specifier: string;
  readonly name: string;
  readonly items: readonly Item[];
}

export interface Library {
  readonly entries: readonly Entry[];
  /** The types that the catalogue's signatures use, which are not exported by name. */
  readonly signatureTypes: readonly Item[];
}

const SIGNATURE_FILES = ["lib/enumerable/signatures.ts", "lib/async/types.ts"];

export function readLibrary(): Library {
  const { config } = ts.readConfigFile(join(CHECKOUT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, CHECKOUT);
  const roots = entries.map(({ stem }) => join(CHECKOUT, `lib/${stem}.ts`));
  const program = ts.createProgram(roots, options);
  const checker = program.getTypeChecker();

  function exportsOf(file: string): Item[] {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    return checker.getExportsOfModule(module).map((symbol) => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const { declarations = [] } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
      return toItem(symbol.name, declarations);
    });
  }

  return {
    entries: entries.map(({ specifier, name }, index) => ({
      specifier,
      name,
      items: exportsOf(roots[index]),
    })),
    signatureTypes: SIGNATURE_FILES.flatMap((file) => exportsOf(join(CHECKOUT, file))),
  };
}

function toItem(name: string, declarations: readonly ts.Declaration[]): Item {
  const [first] = declarations;
  const doc = declarations.flatMap(ts.getJSDocCommentsAndTags).find(ts.isJSDoc);
  const example = doc?.tags?.find((tag) => tag.tagName.text === "example");
  const overloads = declarations.filter(
    (node) => ts.isFunctionLike(node) && !("body" in node && node.body),
  );
  return {
    name,
    kind: kindOf(first),
    owner: ts.isClassDeclaration(first.parent) ? first.parent.name?.text : undefined,
    parameters: declarations.flatMap(parametersOf),
    isStatic: hasModifier(first, ts.ModifierFlags.Static),
    signatures: (overloads.length > 0 ? overloads : declarations).map(signatureOf),
    comment: (ts.getTextOfJSDocComment(doc?.comment) ?? "").replace(/\{@link (\S+?) ?\}/g, "`$1`"),
    example: ts.getTextOfJSDocComment(example?.comment),
    members: ts.isClassDeclaration(first) ? membersOf(first) : [],
  };
}

function kindOf(node: ts.Declaration): Item["kind"] {
  if (ts.isClassDeclaration(node)) return "class";
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) return "function";
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) ? "type" : "value";
}

function parametersOf(node: ts.Declaration): string[] {
  return ts.isFunctionLike(node) ? node.parameters.map(({ name }) => name.getText()) : [];
}

function membersOf({ members }: ts.ClassDeclaration): Item[] {
  const byName = new Map<string, ts.ClassElement[]>();
  for (const member of members.filter(isPublic)) {
    const label = `${hasModifier(member, ts.ModifierFlags.Static)} ${nameOf(member)}`;
    byName.set(label, [...(byName.get(label) ?? []), member]);
  }
  return [...byName.values()].map((overloads) => toItem(nameOf(overloads[0]), overloads));
}

function nameOf(member: ts.ClassElement): string {
  return member.name?.getText() ?? "constructor";
}

function isPublic(member: ts.ClassElement): boolean {
  const isNamed =
    ts.isConstructorDeclaration(member) || (member.name && ts.isIdentifier(member.name));
  const isInternal = ts.getJSDocTags(member).some((tag) => tag.tagName.text === "internal");
  const isHidden = hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier);
  return Boolean(isNamed) && !isInternal && !isHidden;
}

function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}
