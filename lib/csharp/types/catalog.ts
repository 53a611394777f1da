import { bind, type Bindings, haveSameForm, substitute } from "./algebra.js";
import { declarationIn, type Definition } from "./declaration.js";
import { indexMembers, readType, type Signature } from "./signatures.js";
import type { Library, LibraryType } from "./tables.js";
import { isEnum, named, type NamedType, nonNull, OBJECT, type Type } from "./type.js";

/** A member, with what the type parameters of its type stand for. */
export interface Candidate {
  readonly signature: Signature;
  readonly bindings: Bindings;
}

interface LibraryDefinition extends Definition {
  readonly table: LibraryType;
}

/** Whether it is one of the library's types and has no arguments, so that its name says it all. */
export function isSimpleType(type: Type): type is NamedType {
  return type.kind === "named" && !type.declared && type.args.length === 0;
}

/** Answers questions about types: their bases and their members. */
export class Catalog {
  /** By name, and then by the number of type parameters. */
  readonly #definitions = new Map<string, LibraryDefinition[]>();
  /** The ancestors of each definition, in terms of its own type parameters. */
  readonly #ancestors = new WeakMap<Definition, readonly NamedType[]>();
  /** The members that have been asked for, by the name of a simple type and then by their own. */
  readonly #simpleMembers = new Map<string, Map<string, Candidate[]>>();
  readonly extensions: (name: string) => readonly Signature[];

  constructor(readonly library: Library) {
    this.extensions = indexMembers(library.extensions, []);
    for (const table of library.types) {
      const [name, ...typeParameters] = table.name.match(/\w+/g)!;
      const namesakes = this.#definitions.get(name) ?? [];
      this.#definitions.set(name, namesakes);
      namesakes[typeParameters.length] = {
        table,
        typeParameters,
        bases: (table.bases ?? []).map((base) => readType(base, typeParameters)),
        members: indexMembers(table.members, typeParameters),
      };
    }
  }

  has(name: string, arity: number): boolean {
    return this.#definitions.get(name)?.[arity] !== undefined;
  }

  tableOf(type: Type): LibraryType | undefined {
    if (type.kind !== "named" || type.declared) return undefined;
    return this.#definitions.get(type.name)?.[type.args.length]?.table;
  }

  definitionOf(type: NamedType): Definition | undefined {
    return declarationIn(type) ?? this.#definitions.get(type.name)?.[type.args.length];
  }

  bindingsOf(type: NamedType): Bindings {
    return bind(this.definitionOf(type)?.typeParameters ?? [], type.args);
  }

  isValueType(type: Type): boolean {
    if (type.kind === "nullable") return this.isValueType(type.inner);
    const declaration = declarationIn(type);
    if (declaration) return declaration.isStruct || declaration.form === "enum";
    return type.kind === "tuple" || this.tableOf(type)?.default !== undefined;
  }

  /** Whether it is an enum that is held as a number. */
  isEnum(type: Type): boolean {
    return isEnum(type) || this.tableOf(type)?.isEnum === true;
  }

  #basesOf(type: Type): readonly Type[] {
    switch (type.kind) {
      case "array":
        return type.rank === 1 ? [named("Array", type.element)] : [];
      case "nullable":
        return [named("Nullable", type.inner)];
      case "tuple":
        return [named("IComparable", type)];
      case "parameter":
        return type.constraints ?? [];
      case "named": {
        if (isEnum(type)) return [named("Enum", type)];
        const bindings = this.bindingsOf(type);
        const bases =
          this.definitionOf(type)?.bases.map((base) => substitute(base, bindings)) ?? [];
        return this.tableOf(type)?.isEnum ? [...bases, named("Enum", type)] : bases;
      }
      default:
        return [];
    }
  }

  /** Walks up from a type, the nearest ancestors first and `object` last. */
  findAncestors(type: Type): NamedType[] {
    const found: NamedType[] = [];
    const queue = [type];
    for (const next of queue) {
      if (next.kind === "named") {
        if (found.some((known) => haveSameForm(known, next))) continue;
        found.push(next);
      }
      queue.push(...this.#basesOf(next));
    }
    return found.some(({ name }) => name === "object") ? found : [...found, OBJECT];
  }

  /** The ancestors of a type that pass a test, which sees them before their arguments are filled in. */
  #ancestorsWhere(type: Type, test: (ancestor: NamedType) => boolean): NamedType[] {
    const self = type.kind === "array" && type.rank === 1 ? named("Array", type.element) : type;
    const definition = self.kind === "named" ? this.definitionOf(self) : undefined;
    if (!definition || self.kind !== "named") return this.findAncestors(type).filter(test);
    const { typeParameters } = definition;
    let generic = this.#ancestors.get(definition);
    if (!generic) {
      const args = typeParameters.map((name): Type => ({ kind: "parameter", name }));
      generic = this.findAncestors({ ...self, args, origin: undefined });
      this.#ancestors.set(definition, generic);
    }
    const [first] = generic;
    const wanted = generic.filter(test);
    if (wanted.length === 0 || typeParameters.length === 0) return wanted;
    const bindings = bind(typeParameters, self.args);
    return wanted.map((ancestor) =>
      ancestor === first ? self : (substitute(ancestor, bindings) as NamedType),
    );
  }

  /** The type itself and all that it derives from. It must not be asked before all bases are known. */
  ancestorsOf(type: Type): readonly NamedType[] {
    return this.#ancestorsWhere(type, () => true);
  }

  /** How many of a type's ancestors are nearer than `ancestor`. */
  distanceTo(type: Type, ancestor: NamedType): number {
    let distance = 0;
    let isReached = false;
    this.#ancestorsWhere(type, (each) => {
      isReached ||= haveSameForm(each, ancestor);
      if (!isReached) distance++;
      return false;
    });
    return distance;
  }

  /** Whether it derives from a type that the source does not declare. */
  hasUnknownBase(type: Type): boolean {
    if (!declarationIn(type) && type.kind !== "parameter") return false;
    return [type, ...this.ancestorsOf(type)].some((ancestor) =>
      this.#basesOf(ancestor).some((base) => base.kind === "unknown"),
    );
  }

  /** `type` seen as the generic type that `pattern` is an instance of. */
  viewAs(type: Type, pattern: NamedType): NamedType | undefined {
    return this.#ancestorsWhere(nonNull(type), (ancestor) => haveSameForm(ancestor, pattern)).at(0);
  }

  argumentsAs(type: Type, name: string): readonly Type[] | undefined {
    const matches = this.#ancestorsWhere(nonNull(type), (t) => t.name === name && !t.declared);
    return (matches.find(({ args }) => args.length > 0) ?? matches.at(0))?.args;
  }

  elementOf(sequence: Type): Type | undefined {
    const type = nonNull(sequence);
    return type.kind === "array" ? type.element : this.argumentsAs(type, "IEnumerable")?.[0];
  }

  /** The members of that name, those of nearer types first. Constructors are not inherited. */
  membersOf(type: Type, name: string): readonly Candidate[] {
    if (!isSimpleType(type)) return this.#findMembers(type, name);
    const known = this.#simpleMembers.get(type.name)?.get(name);
    if (known) return known;
    const members = this.#findMembers(type, name);
    // Operators are asked for in vain all the time. Other missing names are the source's, and endless.
    if (members.length > 0 || name.startsWith("operator ")) {
      const byName = this.#simpleMembers.get(type.name) ?? new Map<string, Candidate[]>();
      this.#simpleMembers.set(type.name, byName.set(name, members));
    }
    return members;
  }

  #findMembers(type: Type, name: string): Candidate[] {
    const membersIn = (owner: NamedType): readonly Signature[] =>
      this.definitionOf(owner)?.members(name) ?? [];
    const owners =
      name === "new"
        ? type.kind === "named"
          ? [type]
          : []
        : this.#ancestorsWhere(type, (each) => membersIn(each).length > 0);
    const candidates: Candidate[] = [];
    for (const owner of owners) {
      const bindings = this.bindingsOf(owner);
      for (const signature of membersIn(owner)) candidates.push({ signature, bindings });
    }
    return candidates;
  }
}
