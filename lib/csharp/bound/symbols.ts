// Types and symbols. They hold one another, so they share a file. A symbol is one object for the
// whole program, so it can be compared with `===` and be the key of a map. A type is not.
import type * as Syntax from "../syntax/nodes.js";

// Types

/** The static type of a C# expression. */
export type Type =
  | NamedType
  | ArrayType
  | NullableType
  | TupleType
  | AnonymousType
  | ParameterType
  | NullType
  | UnknownType;

interface Annotatable {
  /** The `?` of `string?`, or of a `T?` that is no `Nullable<T>`. It is no part of the identity. */
  readonly isAnnotated?: boolean;
}

/** A class, struct, interface, enum or delegate. Primitives go by their keywords. */
export interface NamedType extends Annotatable {
  readonly kind: "named";
  /** For one of the library's, its table's name. `Enumerable<T>` is identical to `IEnumerable<T>`. */
  readonly name: string;
  /** Those of the types around it come first. */
  readonly args: readonly Type[];
  /** Present if the program declares the type. Such a type may share its name with one of .NET's. */
  readonly declared?: TypeSymbol;
  /** The type that was written, if the tables join it with this one: `ValueTask`, `IQueryable`. Only overloads tell them apart. */
  readonly standsFor?: string;
}

export interface ArrayType extends Annotatable {
  readonly kind: "array";
  readonly element: Type;
  readonly rank: number;
}

/** `Nullable<T>`, and so only of a value type. */
export interface NullableType {
  readonly kind: "nullable";
  readonly inner: Type;
}

export interface TupleType extends Annotatable {
  readonly kind: "tuple";
  readonly elements: readonly { readonly name?: string; readonly type: Type }[];
  /** Whether it is a `System.Tuple`, which is a reference. */
  readonly isClass?: boolean;
}

export interface AnonymousType extends Annotatable {
  readonly kind: "anonymous";
  readonly properties: readonly { readonly name: string; readonly type: Type }[];
}

export interface ParameterType extends Annotatable {
  readonly kind: "parameter";
  readonly name: string;
  readonly symbol: TypeParameterSymbol;
}

/** The type of the literal `null`, before it is converted. */
export interface NullType {
  readonly kind: "null";
}

/** The type of something that the program does not declare. */
export interface UnknownType extends Annotatable {
  readonly kind: "unknown";
  /** Present if the source names the type. */
  readonly name?: string;
  readonly args?: readonly Type[];
  /** The entry of `mapped.types` that stands for it. */
  readonly mapped?: string;
  /** Whether an error was reported for it. Its values may be passed along, but not used. */
  readonly isFailed?: boolean;
}

/**
 * A `long` or `ulong` is a bigint, and any other number a number. A `decimal` is its digits
 * (`"-1.50"`), a `char` a string, and an enum is held as its underlying type.
 */
export type Constant = number | bigint | string | boolean | null;

// Symbols

/** One file of C#. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly syntax: Syntax.Program;
  /** Whether it only lends its types. Its bodies are not bound, and nothing is reported in it. */
  readonly isReferenced?: boolean;
  /** Files of one project share their global usings, and may hold parts of one type. */
  readonly project?: string;
  /** The other projects whose types it sees. If this is missing, it sees those of all. */
  readonly references?: readonly string[];
  /** Whether integer arithmetic is `checked` unless it says otherwise. */
  readonly isChecked?: boolean;
  /** From 14, `field` in an accessor is a keyword even if a member has that name. */
  readonly languageVersion?: number;
}

/** The syntax that something comes from: its span and its comments, XML documentation included. */
export type Origin = Syntax.Span & Syntax.Trivia;

export type Access = "public" | "internal" | "protected" | "private";

/** The program's `attributeArguments` has the arguments. */
export interface Attribute {
  /** Without its namespace or the suffix `Attribute`: `InlineData`. */
  readonly name: string;
  readonly syntax: Syntax.Attribute;
}

interface Declared {
  readonly name: string;
  /** `protected internal` counts as internal, and `private protected` as protected. */
  readonly access: Access;
  /** As written, with `abstract` or `virtual` added for the members of an interface. */
  readonly modifiers: Syntax.Modifiers;
  readonly attributes: readonly Attribute[];
  /** The library's symbols have no file and no syntax. What C# supplies has its type's syntax. */
  readonly file?: SourceFile;
  readonly syntax?: Origin;
}

export interface TypeSymbol extends Declared {
  readonly kind: "type";
  readonly form: "class" | "struct" | "interface" | "enum" | "delegate";
  readonly isRecord: boolean;
  /** `"Shop.Orders"`, or `""`. */
  readonly namespace: string;
  readonly outer?: TypeSymbol;
  /** Those of the types around it come first, as in a `NamedType`'s `args`. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Itself, with its type parameters as arguments. */
  readonly type: NamedType;
  /** More than one if it is partial. `file` and `syntax` are those of the first. */
  readonly parts: readonly { readonly file: SourceFile; readonly syntax: Syntax.TypeDeclaration }[];
  /** Its base class, unless that is `object`. */
  readonly base?: Type;
  /** Those that it names itself. */
  readonly interfaces: readonly Type[];
  /**
   * In the order of the source, after the primary constructor and a record's positional properties.
   * A class that declares no constructor has an implicit one. A delegate has `Invoke`. A type of
   * the library has none here: ask the catalog by name.
   */
  readonly members: readonly MemberSymbol[];
  readonly nested: readonly TypeSymbol[];
  /** One for each member of each interface that it names, or that those extend. */
  readonly implementations: readonly Implementation[];
  /** Of an enum. */
  readonly underlying?: NamedType;
  /** The entry of `mapped.types` that stands for it. Its bodies are then not bound. */
  readonly mapped?: string;
}

export interface Implementation {
  /** The interface's member, which may be the library's: `IComparable<Version>.CompareTo`. */
  readonly member: MemberUse;
  /** The type's own member, an inherited one, or an interface's member with a body. */
  readonly by: MemberUse;
}

export interface TypeParameterSymbol {
  readonly kind: "typeParameter";
  readonly name: string;
  readonly variance?: "in" | "out";
  readonly constraints: readonly Type[];
  /** `where T : struct`, `class` and `new()`. */
  readonly isStruct: boolean;
  readonly isClass: boolean;
  readonly hasConstructor: boolean;
}

export type MemberSymbol = MethodSymbol | PropertySymbol | FieldSymbol;

interface Member extends Declared {
  /** Missing for a local function, and for one of the library's `extensions`. */
  readonly owner?: TypeSymbol;
  /** True of constants and operators too, and not of constructors. */
  readonly isStatic: boolean;
  /** The nearest member that it overrides, which may be the library's: `object.ToString`. */
  readonly overrides?: MemberUse;
  /** The `INet` of `int INet.Amount()`. */
  readonly explicitInterface?: Type;
}

export interface MethodSymbol extends Member {
  readonly kind: "method";
  /**
   * A constructor's name is `new`, an operator's `operator +`, and a conversion's
   * `operator implicit` or `operator explicit`. An accessor has its property's name, and a setter's
   * last parameter is `value`. A `local` function may be a method that was pasted without its class.
   */
  readonly form:
    "method" | "local" | "constructor" | "staticConstructor" | "operator" | "get" | "set" | "init";
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly parameters: readonly VariableSymbol[];
  readonly returns: Type;
  readonly isPrimary?: boolean;
  /** Whether it is the parameterless constructor that C# supplies. */
  readonly isImplicit?: boolean;
  /** For a member of the library, its key in its table, and the value there. */
  readonly signature?: string;
  readonly entry?: unknown;
  /** The entry of `mapped.extensions` that stands for it. */
  readonly mapped?: string;
}

/** A property, or an indexer, whose name is `this[]`. The library's fields are properties too. */
export interface PropertySymbol extends Member {
  readonly kind: "property";
  readonly type: Type;
  readonly parameters: readonly VariableSymbol[];
  /** Only those that it declares: an override may inherit the other. */
  readonly getter?: MethodSymbol;
  readonly setter?: MethodSymbol;
  /** Whether C# gives it storage: it is automatic or positional, or uses the keyword `field`. */
  readonly isStored: boolean;
  /** The parameter of a record that declares it. */
  readonly positional?: VariableSymbol;
  /** Of a constant of the library. */
  readonly constant?: Constant;
}

/** A field, a constant, a member of an enum, or an event, which has the modifier `event`. */
export interface FieldSymbol extends Member {
  readonly kind: "field";
  readonly type: Type;
  readonly constant?: Constant;
}

/** A local variable or a parameter. */
export interface VariableSymbol {
  readonly kind: "variable";
  /** An `ambient` one is a top-level variable of a referenced file. */
  readonly form: "local" | "parameter" | "ambient";
  readonly name: string;
  readonly type: Type;
  readonly syntax?: Origin;
  /** Whether it is `this ref`, whose modifier is `ref`. */
  readonly isReferenceReceiver?: boolean;
  readonly modifier?: "this" | "params" | "ref" | "out" | "in" | "const";
  readonly constant?: Constant;
  /** Whether its type is left out, or is `var`. */
  readonly isInferred?: boolean;
  readonly isOptional?: boolean;
  /** Whether it is the variable of a `foreach`, which nothing else may assign to. */
  readonly isFixed?: boolean;
  readonly attributes?: readonly Attribute[];
  /** For a parameter of a primary constructor: its type, and whether a member's body uses it. */
  readonly primaryOf?: TypeSymbol;
  readonly isCaptured?: boolean;
  /** For a nameless parameter that query syntax makes: the range variables that are its properties. */
  readonly carries?: readonly VariableSymbol[];
}

/** A member, with what its type parameters and those of its owner stand for. */
export interface MemberUse<Symbol extends MemberSymbol = MemberSymbol> {
  readonly symbol: Symbol;
  /** The type that declares it, with its arguments. An array's members are those of `Array<T>`. */
  readonly owner?: NamedType;
  readonly typeArguments: readonly Type[];
}
