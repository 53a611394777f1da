import type * as Syntax from "../syntax/nodes.js";
import type { Signature } from "./signatures.js";
import type { DeclaredType, NamedType, Type } from "./type.js";

/** A type's definition, whether the library or the program gives it. */
export interface Definition {
  readonly typeParameters: readonly string[];
  readonly bases: readonly Type[];
  members(name: string): readonly Signature[];
}

/** A field, a property or a parameter of a primary constructor. */
export interface Field {
  readonly name: string;
  readonly outputName: string;
  readonly type: Type;
  readonly node: Syntax.Declarator | Syntax.Property | Syntax.Parameter;
  readonly modifiers: Syntax.Modifiers;
  readonly isStatic: boolean;
  /** False for a property that is computed. */
  readonly isStored: boolean;
  readonly initializer?: Syntax.Expression;
}

/** A class, struct, record, interface or enum of the program's. */
export class Declaration implements DeclaredType, Definition {
  readonly form: DeclaredType["form"];
  readonly isFlags: boolean;
  readonly typeParameters: readonly string[];
  readonly type: NamedType;
  /** Those that are written out, apart from a primary or a static one. */
  readonly constructors: readonly Syntax.Constructor[];
  readonly hasStaticConstructor: boolean;
  readonly hasNestedClass: boolean;
  readonly fields: Field[] = [];
  readonly fieldsByNode = new Map<object, Field>();
  readonly derived: Declaration[] = [];
  /** The output's name for each method, operator, indexer and constructor. */
  readonly outputNames = new Map<object, string>();
  /** The names that its members have taken in the output. */
  readonly takenNames = new Set<string>();
  readonly #members = new Map<string, Signature[]>();
  outputName = "";
  bases: readonly Type[] = [];
  /** Whether it only holds static members, which become the module's own. */
  isFlattened = false;
  /** Whether its values are plain objects, and so it is written as an interface. */
  isPlain = false;

  constructor(
    readonly node: Syntax.ClassDeclaration | Syntax.EnumDeclaration,
    readonly outer: Declaration | undefined,
    /** Whether it comes from the option `declarations`, and so is not written out. */
    readonly isAmbient: boolean,
  ) {
    const parameters = node.kind === "class" ? node.typeParameters : [];
    const constructors = this.syntaxMembers.filter((member) => member.kind === "constructor");
    this.constructors = constructors.filter(({ modifiers }) => !modifiers.includes("static"));
    this.hasStaticConstructor = this.constructors.length < constructors.length;
    this.hasNestedClass = this.syntaxMembers.some(({ kind }) => kind === "class");
    this.form = formOf(node);
    this.isFlags = node.kind === "enum" && node.flags;
    this.typeParameters = [...(outer?.typeParameters ?? []), ...parameters.map(({ name }) => name)];
    const own = parameters.map(({ name }): Type => ({ kind: "parameter", name, owner: node }));
    const args = [...(outer?.type.args ?? []), ...own];
    this.type = { kind: "named", name: node.name, args, declared: this, origin: undefined };
  }

  get isRecord(): boolean {
    return this.form === "record" || this.form === "recordStruct";
  }

  get isStruct(): boolean {
    return this.form === "struct" || this.form === "recordStruct";
  }

  get syntaxMembers(): readonly Syntax.Member[] {
    return this.node.kind === "class" ? this.node.members : [];
  }

  get primaryParameters(): readonly Syntax.Parameter[] | undefined {
    return this.node.kind === "class" ? this.node.parameters : undefined;
  }

  /** Its base class, if the program declares that too. */
  get parent(): Declaration | undefined {
    const first = this.bases.length > 0 ? declarationIn(this.bases[0]) : undefined;
    return first?.form === "interface" ? undefined : first;
  }

  /** Itself and its base classes, the farthest first. */
  get lineage(): Declaration[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** What each instance stores, apart from what it inherits. */
  get state(): Field[] {
    return this.fields.filter((field) => field.isStored && !field.isStatic);
  }

  members(name: string): readonly Signature[] {
    return this.#members.get(name) ?? [];
  }

  add(signature: Signature): void {
    this.#members.set(signature.name, [...this.members(signature.name), signature]);
  }
}

function formOf(node: Declaration["node"]): DeclaredType["form"] {
  if (node.kind === "enum") return "enum";
  if (!node.record) return node.keyword;
  return node.keyword === "struct" ? "recordStruct" : "record";
}

export function declarationIn(type: Type): Declaration | undefined {
  return type.kind === "named" && type.declared instanceof Declaration ? type.declared : undefined;
}
