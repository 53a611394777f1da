// The library's tables as symbols.
import { MemberIndex, readTypeParameter, SignatureReader, type TypeNames } from "./signatures.js";
import type { MemberSymbol, NamedType, Type, TypeSymbol } from "./symbols.js";
import type { Tables, TypeTable } from "./tables.js";
import { ANY_OBJECT, INT, named, parameterType, tupleOf } from "./types.js";

function delegate(name: string, returns: string, parameters: readonly string[]): TypeTable {
  const list = parameters.map((type, index) => `${type} arg${index + 1}`).join(", ");
  return { name, members: { [`${returns} Invoke(${list})`]: undefined } };
}

const DELEGATES: readonly TypeTable[] = [
  ...Array.from({ length: 17 }, (_, count) => {
    const names = Array.from({ length: count }, (_, index) => `T${index + 1}`);
    const inputs = names.map((name) => `in ${name}`);
    return [
      delegate(`Func<${[...inputs, "out R"].join(", ")}>`, "R", names),
      delegate(count > 0 ? `Action<${inputs.join(", ")}>` : "Action", "void", names),
    ];
  }).flat(),
  delegate("Predicate<in T>", "bool", ["T"]),
  delegate("Comparison<in T>", "int", ["T", "T"]),
  delegate("Converter<in T, out R>", "R", ["T"]),
  delegate("EventHandler", "void", ["object?", "EventArgs"]),
  delegate("EventHandler<in T>", "void", ["object?", "T"]),
];

const COVARIANT =
  /^(?:I?Enumerable|I(?:Async)?Enumera(?:tor|ble)|IOrderedEnumerable|IGrouping|IReadOnly(?:List|Collection))$/;
const CONTRAVARIANT = /^I(?:Comparer|EqualityComparer|Comparable)$/;
const UNTYPED_SEQUENCES = /^I(?:Collection|Enumerable|Enumerator|List)$/;

/** Types that translate just as another does. */
const STAND_INS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    IOrderedQueryable: "IOrderedEnumerable",
    IQueryable: "IEnumerable",
    Queryable: "Enumerable",
    ValueTask: "Task",
  }),
);

/** The names in `System` of the types that C# has keywords for. */
const KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Boolean: "bool",
    Byte: "byte",
    Char: "char",
    Decimal: "decimal",
    Double: "double",
    Int16: "short",
    Int32: "int",
    Int64: "long",
    Object: "object",
    SByte: "sbyte",
    Single: "float",
    String: "string",
    UInt16: "ushort",
    UInt32: "uint",
    UInt64: "ulong",
  }),
);

export interface LibraryType<Table> {
  readonly table: Table;
  readonly symbol: TypeSymbol;
  readonly members: MemberIndex;
}

/** The part of a dotted name before its last dot. */
function qualifierOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("."), 0));
}

function formOf(name: string, table: TypeTable): TypeSymbol["form"] {
  if (table.isEnum) return "enum";
  if (table.default !== undefined) return "struct";
  if (/(?:^|\.)I[A-Z][a-z]\w*$/.test(name)) return "interface";
  const isInvoked = Object.keys(table.members).some((key) => /^(?!static).* Invoke\(/.test(key));
  return isInvoked ? "delegate" : "class";
}

export class LibraryTypes<Table extends TypeTable> implements TypeNames {
  /** By name, and then by the number of type parameters. */
  readonly #types = new Map<string, LibraryType<Table>[]>();
  /** The types that have a dotted name, by their namespace. Every namespace above is a key too. */
  readonly #namespaces = new Map<string, LibraryType<Table>[]>();
  readonly #extensions: MemberIndex;

  constructor(
    tables: Tables<Table>,
    readonly nullableOf: (type: Type) => Type,
  ) {
    this.#extensions = new MemberIndex(this, undefined, tables.extensions);
    const types = [...(DELEGATES as Table[]), ...tables.types].map((table) => this.#add(table));
    for (const { symbol, table } of types) {
      const reader = new SignatureReader(this, symbol, symbol.typeParameters);
      const bases = (table.bases ?? []).map((base) => reader.typeFrom(base));
      const isClass = (base: Type): boolean =>
        base.kind === "named" && this.find(base.name, base.args.length)?.symbol.form === "class";
      const base = bases.find(isClass);
      Object.assign(symbol, { base, interfaces: bases.filter((other) => other !== base) });
    }
  }

  find(name: string, arity: number): LibraryType<Table> | undefined {
    return this.#types.get(name)?.[arity];
  }

  hasNamespace(name: string): boolean {
    return this.#namespaces.has(name);
  }

  /** The extension methods of a namespace, or with none, those that are seen everywhere. */
  extensions(name: string, namespace?: string): readonly MemberSymbol[] {
    if (namespace === undefined) return this.#extensions.named(name);
    return (this.#namespaces.get(namespace) ?? [])
      .flatMap(({ members }) => members.named(name))
      .filter((member) => member.kind === "method" && member.parameters[0]?.modifier === "this");
  }

  /** The names of a type's own members, or with none, of the extension methods that are seen everywhere. */
  namesIn(type?: NamedType): string[] {
    return (type ? this.find(type.name, type.args.length)?.members : this.#extensions)?.names ?? [];
  }

  /** The type that C# means by a name. */
  typeNamed(written: string, args: readonly Type[]): Type | undefined {
    const name = KEYWORDS.get(written) ?? STAND_INS.get(written) ?? written;
    if (args.length > 0) {
      if (name === "Expression")
        return args[0].kind === "named" ? { ...args[0], standsFor: name } : args[0];
      if (name === "Nullable") return this.nullableOf(args[0]);
      if (name === "ValueTuple") return tupleOf(args);
      if (name === "Tuple") return { ...tupleOf(args), isClass: true };
    }
    const standsFor = STAND_INS.get(written) && written;
    if (name === "void" || this.find(name, args.length))
      return standsFor ? { ...named(name, ...args), standsFor } : named(name, ...args);
    return args.length === 0 && UNTYPED_SEQUENCES.test(name) ? named(name, ANY_OBJECT) : undefined;
  }

  typeIn(owner: TypeSymbol | undefined, name: string, args: readonly Type[]): Type {
    for (let around = owner?.name; around; around = qualifierOf(around))
      if (this.find(`${around}.${name}`, args.length)) return named(`${around}.${name}`, ...args);
    return this.typeNamed(name, args) ?? named(name, ...args);
  }

  #add(table: Table): LibraryType<Table> {
    const [name, list] = table.name.replace(/>$/, "").split("<");
    const variance = COVARIANT.test(name) ? "out " : CONTRAVARIANT.test(name) ? "in " : "";
    const typeParameters =
      list?.split(",").map((text) => readTypeParameter(variance + text.trim())) ?? [];
    const symbol: TypeSymbol = {
      kind: "type",
      name,
      form: formOf(name, table),
      access: "public",
      modifiers: [],
      attributes: [],
      isRecord: false,
      namespace: qualifierOf(name),
      typeParameters,
      type: named(name, ...typeParameters.map(parameterType)),
      parts: [],
      interfaces: [],
      members: [],
      nested: [],
      implementations: [],
      underlying: table.isEnum ? INT : undefined,
    };
    const type = { table, symbol, members: new MemberIndex(this, symbol, table.members) };
    const namesakes = this.#types.get(name) ?? [];
    namesakes[typeParameters.length] = type;
    this.#types.set(name, namesakes);
    for (let around = symbol.namespace; around; around = qualifierOf(around))
      this.#namespaces.set(around, this.#namespaces.get(around) ?? []);
    this.#namespaces.get(symbol.namespace)?.push(type);
    return type;
  }
}
