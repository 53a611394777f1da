import { LibraryTypes } from "./library.js";
import { ensure, groupBy } from "./maps.js";
import type {
  FieldSymbol,
  MemberSymbol,
  MemberUse,
  MethodSymbol,
  NamedType,
  PropertySymbol,
  Type,
  TypeParameterSymbol,
  TypeSymbol,
  VariableSymbol,
} from "./symbols.js";
import type { Tables, TypeTable } from "./tables.js";
import {
  areSame,
  declarationOf,
  haveSameForm,
  is,
  mapParts,
  named,
  OBJECT,
  unwrapped,
} from "./types.js";

/** What a delegate takes and gives. */
export interface DelegateSignature {
  readonly invoke: MemberUse<MethodSymbol>;
  readonly parameters: readonly VariableSymbol[];
  /** Those of its parameters. */
  readonly types: readonly Type[];
  readonly returns: Type;
}

const NONE: readonly never[] = [];
const ARRAY = named("Array");
/** An array has these only as explicit members of its interfaces. */
const HIDDEN_IN_ARRAYS = new Set(["Count", "Add", "Insert", "Remove", "RemoveAt", "Clear"]);
/** More than any real type has. It ends the walk of `I<T> : I<List<T>>`. */
const MAX_ANCESTORS = 500;

/**
 * Answers questions about types, the library's and the program's: their bases and their members.
 * One catalog serves any number of programs.
 */
export class Catalog<Table extends TypeTable = TypeTable> {
  readonly library: LibraryTypes<Table>;
  /** These three are in terms of each symbol's own type parameters. */
  readonly #ancestors = new WeakMap<TypeSymbol, readonly NamedType[]>();
  readonly #inherited = new WeakMap<TypeSymbol, Map<string, readonly MemberUse[]>>();
  readonly #declared = new WeakMap<TypeSymbol, Map<string, MemberSymbol[]>>();

  readonly #delegates = new WeakMap<Type, DelegateSignature>();

  constructor(tables: Tables<Table>) {
    let isLoaded = false;
    // Bases are read before this catalog can answer.
    this.library = new LibraryTypes(tables, (type) => (isLoaded ? this.nullableOf(type) : type));
    isLoaded = true;
  }

  tableOf(type: Type): Table | undefined {
    if (type.kind !== "named" || type.declared) return undefined;
    return this.library.find(type.name, type.args.length)?.table;
  }

  symbolOf(type: Type): TypeSymbol | undefined {
    if (type.kind !== "named") return undefined;
    return type.declared ?? this.library.find(type.name, type.args.length)?.symbol;
  }

  isValueType(type: Type): boolean {
    if (type.kind === "tuple") return !type.isClass;
    if (type.kind === "parameter") return type.symbol.isStruct;
    const form = this.symbolOf(type)?.form;
    return type.kind === "nullable" || form === "struct" || form === "enum";
  }

  /** A type parameter or an unknown type may be neither this nor a value type. */
  isReferenceType(type: Type): boolean {
    if (type.kind !== "parameter") return type.kind !== "unknown" && !this.isValueType(type);
    const isClass = (bound: Type): boolean =>
      this.symbolOf(bound)?.form === "class" && !is(bound, "Enum");
    return type.symbol.isClass || type.symbol.constraints.some(isClass);
  }

  /** Whether it is an enum that is held as a number. */
  isEnum(type: Type): boolean {
    return this.symbolOf(type)?.form === "enum";
  }

  isInterface(type: Type): boolean {
    return this.symbolOf(type)?.form === "interface";
  }

  /** An enum's integer type, and any other type as it is. */
  underlyingOf(type: Type): Type {
    return this.symbolOf(type)?.underlying ?? type;
  }

  /** What C# means by `T?`. */
  nullableOf(type: Type): Type {
    if (type.kind === "nullable" || type.kind === "null" || is(type, "void")) return type;
    return this.isValueType(type)
      ? { kind: "nullable", inner: type }
      : { ...type, isAnnotated: true };
  }

  delegateOf(type: Type): DelegateSignature | undefined {
    if (this.symbolOf(type)?.form !== "delegate") return undefined;
    return ensure(this.#delegates, type, () => {
      const invoke = this.membersOf(type, "Invoke")[0] as MemberUse<MethodSymbol>;
      const { parameters } = invoke.symbol;
      const types = parameters.map((parameter) => this.substitute(parameter.type, invoke));
      return { invoke, parameters, types, returns: this.typeOf(invoke) };
    });
  }

  /** Replaces each type parameter for which `find` gives a type. */
  replace(type: Type, find: (parameter: TypeParameterSymbol) => Type | undefined): Type {
    if (type.kind === "named" && type.args.length === 0) return type;
    if (type.kind !== "parameter") return mapParts(type, (part) => this.replace(part, find));
    const found = find(type.symbol);
    if (!found) return type;
    return type.isAnnotated && !this.isValueType(found) ? this.nullableOf(found) : found;
  }

  /** A type from a member's signature, as it is in one use of the member. */
  substitute(type: Type, { symbol, owner, typeArguments }: MemberUse): Type {
    if (typeArguments.length === 0 && !owner?.args.length) return type;
    return this.replace(
      type,
      (parameter) =>
        owner?.args[symbol.owner!.typeParameters.indexOf(parameter)] ??
        (symbol.kind === "method"
          ? typeArguments[symbol.typeParameters.indexOf(parameter)]
          : undefined),
    );
  }

  /** The type of a field or property, or the result of a method. */
  typeOf(use: MemberUse): Type {
    const { symbol } = use;
    return this.substitute(symbol.kind === "method" ? symbol.returns : symbol.type, use);
  }

  /** Its base class, unless that is `object`. */
  baseOf(type: Type): Type | undefined {
    const base = this.symbolOf(type)?.base;
    return base && this.#within(type as NamedType, base);
  }

  /** The type itself and all that it derives from or implements, the nearest first. */
  ancestorsOf(type: Type): readonly NamedType[] {
    return this.#ancestorsWhere(type, () => true);
  }

  /** Each way in which `type` is an instance of the generic type that `pattern` is one of. */
  viewsAs(type: Type, pattern: NamedType): readonly NamedType[] {
    if (haveSameForm(type, pattern)) return [type as NamedType];
    return this.#ancestorsWhere(type, (ancestor) => haveSameForm(ancestor, pattern));
  }

  /** `type` seen as a base type or interface of the library's: `List<int>` and "IEnumerable" give `[int]`. */
  argumentsAs(type: Type, name: string): readonly Type[] | undefined {
    const views = this.#ancestorsWhere(unwrapped(type), (t) => t.name === name && !t.declared);
    return (views.find(({ args }) => args.length > 0) ?? views.at(0))?.args;
  }

  elementOf(sequence: Type): Type | undefined {
    return sequence.kind === "array"
      ? sequence.element
      : this.argumentsAs(sequence, "IEnumerable")?.[0];
  }

  /** The types that it derives from and that the program does not declare. They may have any member. */
  unknownBasesOf(type: Type): readonly Type[] {
    if (type.kind !== "parameter" && !declarationOf(type)) return NONE;
    return [type, ...this.ancestorsOf(type)]
      .flatMap((each) =>
        each.kind === "parameter" || declarationOf(each) ? this.#basesOf(each) : NONE,
      )
      .filter(({ kind }) => kind === "unknown");
  }

  hasUnknownBase(type: Type): boolean {
    return this.unknownBasesOf(type).length > 0;
  }

  /** The members that a type itself declares, explicit members of interfaces apart. */
  declaredIn(symbol: TypeSymbol, name: string): readonly MemberSymbol[] {
    if (!symbol.file)
      return this.library.find(symbol.name, symbol.typeParameters.length)!.members.named(name);
    const byName = ensure(this.#declared, symbol, () =>
      groupBy(
        symbol.members.filter((member) => !member.explicitInterface),
        (member) => member.name,
      ),
    );
    return byName.get(name) ?? NONE;
  }

  /** The members of that name, those of nearer types first. Constructors are not inherited. */
  membersOf(type: Type, name: string): readonly MemberUse[] {
    if (type.kind === "array" && HIDDEN_IN_ARRAYS.has(name)) return NONE;
    const symbol = this.symbolOf(type);
    if (!symbol || type.kind !== "named") return this.#membersIn(this.ancestorsOf(type), name);
    const members = this.#inherited.get(symbol)?.get(name) ?? this.#findInherited(symbol, name);
    if (type.args.length === 0) return members;
    return members.map(({ symbol, owner }) => ({
      symbol,
      owner: this.#within(type, owner!) as NamedType,
      typeArguments: NONE,
    }));
  }

  /** The nearest instance field or property of that name. */
  propertyOf(type: Type, name: string): MemberUse<FieldSymbol | PropertySymbol> | undefined {
    return this.membersOf(type, name).find(
      (use): use is MemberUse<FieldSymbol | PropertySymbol> =>
        use.symbol.kind !== "method" && !use.symbol.isStatic,
    );
  }

  #findInherited(symbol: TypeSymbol, name: string): readonly MemberUse[] {
    const owners = name === "new" ? [symbol.type] : this.#ownersOf(symbol.type);
    const members = this.#membersIn(owners, name);
    // A name that the library lacks comes from some program, and there is no end of those.
    if (symbol.file || members.length > 0 || name.startsWith("operator "))
      ensure(this.#inherited, symbol, () => new Map()).set(name, members);
    return members;
  }

  #membersIn(owners: readonly NamedType[], name: string): MemberUse[] {
    const members: MemberUse[] = [];
    for (const owner of owners) {
      const symbol = this.symbolOf(owner);
      for (const member of symbol ? this.declaredIn(symbol, name) : NONE)
        members.push({ symbol: member, owner, typeArguments: NONE });
    }
    return members;
  }

  /** A class of the program's does not inherit its interfaces' members. One of the tables does. */
  #ownersOf(type: Type): readonly NamedType[] {
    const owners: NamedType[] = [];
    let next = type;
    while (
      next.kind === "named" &&
      (next.declared?.form === "class" || next.declared?.form === "struct")
    ) {
      owners.push(next);
      next = this.baseOf(next) ?? OBJECT;
    }
    return [...owners, ...this.ancestorsOf(next)];
  }

  /** `part`, from the declaration of `type`, with that type's arguments filled in. */
  #within(type: NamedType, part: Type): Type {
    const { typeParameters, type: generic } = this.symbolOf(type)!;
    if (part === generic) return type;
    if (typeParameters.length === 0) return part;
    return this.replace(part, (parameter) => type.args[typeParameters.indexOf(parameter)]);
  }

  #basesOf(type: Type): readonly Type[] {
    switch (type.kind) {
      case "array":
        return type.rank === 1
          ? [named("Array", type.element), ARRAY]
          : [named("MultiArray", type.element), ARRAY];
      case "nullable":
        return [named("Nullable", type.inner)];
      case "tuple":
        return [named("IComparable", type), named("IComparable"), named("IEquatable", type)];
      case "parameter":
        return type.symbol.constraints.flatMap((bound) =>
          is(bound, "Enum") ? [named("Enum", type), bound] : [bound],
        );
      case "named": {
        const symbol = this.symbolOf(type);
        if (!symbol) return NONE;
        if (symbol.form === "enum")
          return [named("Enum", type), named("Enum"), named("IComparable")];
        const bases = symbol.base ? [symbol.base, ...symbol.interfaces] : symbol.interfaces;
        return bases.map((base) => this.#within(type, base));
      }
      default:
        return NONE;
    }
  }

  #findAncestors(type: Type): NamedType[] {
    const found: Type[] = [type];
    const isFound = (base: Type): boolean =>
      found.some(
        (known) => areSame(known, base) && is(known, "Enumerable") === is(base, "Enumerable"),
      );
    for (const next of found) {
      for (const base of this.#basesOf(next)) if (!isFound(base)) found.push(base);
      if (found.length > MAX_ANCESTORS) break;
    }
    return [
      ...found.filter((each): each is NamedType => each.kind === "named" && !is(each, "object")),
      OBJECT,
    ];
  }

  /** The ancestors that pass a test, which sees them before their arguments are filled in. */
  #ancestorsWhere(type: Type, test: (ancestor: NamedType) => boolean): NamedType[] {
    if (type.kind === "array" && type.rank === 1) {
      const generic = this.#ancestorsWhere(named("Array", type.element), test);
      return test(ARRAY) ? [...generic, ARRAY] : generic;
    }
    const symbol = this.symbolOf(type);
    if (!symbol || type.kind !== "named") return this.#findAncestors(type).filter(test);
    const wanted = ensure(this.#ancestors, symbol, () => this.#findAncestors(symbol.type)).filter(
      test,
    );
    return type.args.length === 0
      ? wanted
      : wanted.map((each) => this.#within(type, each) as NamedType);
  }
}
