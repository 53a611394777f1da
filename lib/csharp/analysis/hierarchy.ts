// The program's types, and how they and their members are related.
import type { Catalog } from "../bound/catalog.js";
import { addTo, ensure } from "../bound/maps.js";
import { has, lineageOf, parentOf, rootOf } from "../bound/members.js";
import type { Body, BoundProgram } from "../bound/program.js";
import type {
  FieldSymbol,
  Implementation,
  MemberSymbol,
  MethodSymbol,
  PropertySymbol,
  SourceFile,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import { declarationOf, describe } from "../bound/types.js";

export { addTo, ensure, has, lineageOf, parentOf, rootOf };

/** A field or a property. */
export type DataSymbol = FieldSymbol | PropertySymbol;

/** A body, with where it stands. Top-level statements have no member. */
export interface Unit {
  readonly body: Body;
  readonly file: SourceFile;
  readonly member?: MemberSymbol;
}

/** The collection of the library's that a class derives from, however indirectly. */
export function collectionBaseOf(catalog: Catalog, type: TypeSymbol | undefined): Type | undefined {
  const base = type && lineageOf(type)[0].base;
  return base?.kind === "named" && catalog.elementOf(base) ? base : undefined;
}

export function outermostOf(type: TypeSymbol): TypeSymbol {
  return type.outer ? outermostOf(type.outer) : type;
}

export function withNested(type: TypeSymbol): TypeSymbol[] {
  return [type, ...type.nested.flatMap(withNested)];
}

export function accessorsOf({ getter, setter }: PropertySymbol): MethodSymbol[] {
  return [getter, setter].filter((accessor) => accessor !== undefined);
}

/** What runs when a member is called or read. */
export function codeOf(member: MemberSymbol): MethodSymbol | undefined {
  return member.kind === "property" ? member.getter : member.kind === "method" ? member : undefined;
}

export function isStored(member: MemberSymbol): member is DataSymbol {
  return member.kind === "field" || (member.kind === "property" && member.isStored);
}

/** What each instance stores, apart from what it inherits. */
export function stateOf(type: TypeSymbol): DataSymbol[] {
  return type.members.filter(isStored).filter(({ isStatic }) => !isStatic);
}

export function constructorsOf(type: TypeSymbol): MethodSymbol[] {
  return type.members.filter(
    (member) => member.kind === "method" && member.form === "constructor",
  ) as MethodSymbol[];
}

export function isCopyConstructor({ owner, parameters, isPrimary }: MethodSymbol): boolean {
  return (
    owner!.isRecord &&
    !isPrimary &&
    parameters.length === 1 &&
    declarationOf(parameters[0].type) === owner
  );
}

/** The parameters of a primary constructor that members use, and that are therefore stored. */
export function capturedBy(type: TypeSymbol): VariableSymbol[] {
  const primary = constructorsOf(type).find(({ isPrimary }) => isPrimary);
  return primary?.parameters.filter(({ isCaptured }) => isCaptured) ?? [];
}

export class Hierarchy {
  /** All that are written out, the nested ones too, in the order of the source. */
  readonly types: readonly TypeSymbol[];
  readonly units: readonly Unit[];
  readonly #heirs = new Map<TypeSymbol, TypeSymbol[]>();
  readonly #overriders = new Map<MemberSymbol, MemberSymbol[]>();
  readonly #implementations = new Map<TypeSymbol, readonly Implementation[]>();

  constructor(readonly program: BoundProgram) {
    this.types = program.files
      .flatMap(({ types }) => types.flatMap(withNested))
      .filter((type) => !type.mapped);
    const units: Unit[] = [];
    for (const type of this.types) {
      const parent = parentOf(type);
      if (parent) addTo(this.#heirs, parent, type);
      for (const { member, by } of type.implementations) {
        if (member.symbol !== by.symbol) addTo(this.#overriders, member.symbol, by.symbol);
      }
      for (const declared of type.members) {
        if (declared.overrides) addTo(this.#overriders, declared.overrides.symbol, declared);
        for (const member of [
          declared,
          ...(declared.kind === "property" ? accessorsOf(declared) : []),
        ]) {
          const body = program.bodies.get(member);
          if (body) units.push({ body, member, file: declared.file! });
        }
      }
    }
    for (const { main, source } of program.files)
      if (main) units.push({ body: main, file: source });
    this.units = units;
  }

  /** The classes that derive from it directly. */
  heirsOf(type: TypeSymbol): readonly TypeSymbol[] {
    return this.#heirs.get(type) ?? [];
  }

  /** The members that override it or implement it directly. */
  overridersOf(member: MemberSymbol): readonly MemberSymbol[] {
    return this.#overriders.get(member) ?? [];
  }

  /** Its own, and those that it inherits and does not replace. */
  implementationsOf(type: TypeSymbol): readonly Implementation[] {
    return ensure(this.#implementations, type, () => {
      const parent = parentOf(type);
      const own = type.implementations;
      const isReplaced = ({ member }: Implementation): boolean =>
        own.some(
          (each) =>
            each.member.symbol === member.symbol &&
            describe(each.member.owner!) === describe(member.owner!),
        );
      return [
        ...(parent ? this.implementationsOf(parent).filter((each) => !isReplaced(each)) : []),
        ...own,
      ];
    });
  }

  /** Whether a method or an accessor has code of its own. */
  hasCode(member: MemberSymbol | undefined): boolean {
    return member !== undefined && this.program.bodies.get(member)?.code !== undefined;
  }
}
