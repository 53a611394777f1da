import { bind, type Bindings, substitute } from "./algebra.js";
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

/** Answers questions about types: their bases and their members. */
export class Catalog {
  readonly #definitions = new Map<string, LibraryDefinition>();
  readonly #ancestors = new WeakMap<Type, readonly NamedType[]>();
  readonly extensions: (name: string) => readonly Signature[];

  constructor(readonly library: Library) {
    this.extensions = indexMembers(library.extensions, []);
    for (const table of library.types) {
      const [name, ...typeParameters] = table.name.match(/\w+/g)!;
      this.#definitions.set(`${name} ${typeParameters.length}`, {
        table,
        typeParameters,
        bases: (table.bases ?? []).map((base) => readType(base, typeParameters)),
        members: indexMembers(table.members, typeParameters),
      });
    }
  }

  has(name: string, arity: number): boolean {
    return this.#definitions.has(`${name} ${arity}`);
  }

  tableOf(type: Type): LibraryType | undefined {
    if (type.kind !== "named" || type.declared) return undefined;
    return this.#definitions.get(`${type.name} ${type.args.length}`)?.table;
  }

  definitionOf(type: NamedType): Definition | undefined {
    return declarationIn(type) ?? this.#definitions.get(`${type.name} ${type.args.length}`);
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

  /** The type itself and all that it derives from, the nearest first and `object` last. */
  ancestorsOf(type: Type): readonly NamedType[] {
    const known = this.#ancestors.get(type);
    if (known) return known;
    const found: NamedType[] = [];
    const queue = [type];
    for (const next of queue) {
      if (next.kind === "named") {
        const isRepeat = found.some(
          (t) =>
            t.name === next.name &&
            t.declared === next.declared &&
            t.args.length === next.args.length,
        );
        if (isRepeat) continue;
        found.push(next);
      }
      queue.push(...this.#basesOf(next));
    }
    if (!found.some(({ name }) => name === "object")) found.push(OBJECT);
    this.#ancestors.set(type, found);
    return found;
  }

  /** Whether it derives from a type that the source does not declare. */
  hasUnknownBase(type: Type): boolean {
    return [type, ...this.ancestorsOf(type)].some((ancestor) =>
      this.#basesOf(ancestor).some((base) => base.kind === "unknown"),
    );
  }

  /** `type` seen as the generic type that `pattern` is an instance of. */
  viewAs(type: Type, pattern: NamedType): NamedType | undefined {
    return this.ancestorsOf(nonNull(type)).find(
      ({ name, declared, args }) =>
        name === pattern.name &&
        declared === pattern.declared &&
        args.length === pattern.args.length,
    );
  }

  argumentsAs(type: Type, name: string): readonly Type[] | undefined {
    const matches = this.ancestorsOf(nonNull(type)).filter((t) => t.name === name && !t.declared);
    return (matches.find(({ args }) => args.length > 0) ?? matches.at(0))?.args;
  }

  elementOf(sequence: Type): Type | undefined {
    const type = nonNull(sequence);
    return type.kind === "array" ? type.element : this.argumentsAs(type, "IEnumerable")?.[0];
  }

  /** The members of that name, those of nearer types first. Constructors are not inherited. */
  membersOf(type: Type, name: string): Candidate[] {
    const candidates: Candidate[] = [];
    for (const ancestor of this.ancestorsOf(type)) {
      for (const signature of this.definitionOf(ancestor)?.members(name) ?? []) {
        candidates.push({ signature, bindings: this.bindingsOf(ancestor) });
      }
      if (name === "new") break;
    }
    return candidates;
  }
}
