// The syntax tree: plain data, tagged by `kind`. Expressions, patterns and statements hold one
// another, so they share a file. Names come without `@`.

/** Offsets into the source. `end` is one past the last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * Comments are kept as written, with `//` or their other marks. They are attached to statements,
 * members, switch sections and arms, query clauses, member accesses (those before the dot), and the
 * elements of initializers, collections and anonymous objects. One that stands anywhere else joins
 * the `leadingComments` of the nearest of these around it.
 */
export interface Trivia {
  readonly leadingComments?: readonly string[];
  /** Those after the node, on its last line. A member access has none. */
  readonly trailingComments?: readonly string[];
  /** Whether an empty line comes before the node and its comments. */
  readonly blankLineBefore?: boolean;
}

/** Types, members, functions, parameters and the members of enums may have attributes. */
export interface Attributed {
  readonly attributes?: readonly Attribute[];
}

type Node<Kind extends string, Fields = unknown> = Span &
  Trivia &
  Attributed & { readonly kind: Kind } & Readonly<Fields>;

/** `closingComments` are those between the last item and the closing brace. */
type Braced<Kind extends string, Fields> = Node<
  Kind,
  Fields & { closingComments?: readonly string[] }
>;

/** Stands for what is not translated, or is not C#. The parser has already reported the error. */
export type Unsupported = Node<
  "unsupported",
  { errorStart: number; code: "syntax" | "unsupported-syntax"; message: string }
>;

/** `[Name(1, Other = 2)]`. Its `target` is the `property` of `[property: Name]`. */
export type Attribute = Node<
  "attribute",
  { target?: string; type: NamedType; arguments: readonly Argument[] }
>;

// Types

export type TypeNode = NamedType | ArrayType | NullableType | TupleType;

/** Also `int`, `void` and `var`. In `System.Text.Rune`, `System.Text` is the qualifier. */
export type NamedType = Node<
  "namedType",
  { qualifier?: NamedType; name: string; typeArguments: readonly TypeNode[] }
>;
/** `int[,]` has a rank of 2. `int[][,]` is an array of rank 1 whose element is `int[,]`. */
export type ArrayType = Node<"arrayType", { element: TypeNode; rank: number }>;
export type NullableType = Node<"nullableType", { element: TypeNode }>;
export type TupleType = Node<"tupleType", { elements: readonly TupleTypeElement[] }>;
export type TupleTypeElement = Node<"tupleTypeElement", { type: TypeNode; name?: string }>;

// Expressions

export type Expression =
  | NumberLiteral
  | StringLiteral
  | CharLiteral
  | BooleanLiteral
  | Node<"null">
  | Node<"this">
  | Node<"base">
  | InterpolatedString
  | Name
  | MemberAccess
  | ElementAccess
  | Call
  | Unary
  | Postfix
  | Binary
  | Assignment
  | Conditional
  | Range
  | Parenthesized
  | Tuple
  | Cast
  | As
  | Is
  | SwitchExpression
  | With
  | Lambda
  | New
  | NewArray
  | AnonymousObject
  | Collection
  | Initializer
  | Default
  | TypeOf
  | CheckedExpression
  | ThrowExpression
  | DeclarationExpression
  | Query
  | Unsupported;

export type NumberType = "int" | "uint" | "long" | "ulong" | "float" | "double" | "decimal";
/** `text` is JavaScript too: no suffix or leading zeros, but `0xFF`, `1_000` and `1.50` stay. */
export type NumberLiteral = Node<"number", { type: NumberType; text: string; value: number }>;
export type StringLiteral = Node<"string", { value: string }>;
export type CharLiteral = Node<"char", { value: string }>;
export type BooleanLiteral = Node<"boolean", { value: boolean }>;
export type InterpolatedString = Node<"interpolated", { parts: readonly (string | Hole)[] }>;
export type Hole = Node<"hole", { value: Expression; alignment?: Expression; format?: string }>;

/** Also the `int` of `int.Parse`, a discard, and `nameof`, which is read as a call. */
export type Name = Node<"name", { name: string; typeArguments: readonly TypeNode[] }>;
/** As in JavaScript, a `conditional` access skips the rest of its chain, up to any parentheses. */
export type MemberAccess = Node<
  "member",
  {
    target: Expression;
    name: string;
    nameStart: number;
    typeArguments: readonly TypeNode[];
    conditional: boolean;
  }
>;
export type ElementAccess = Node<
  "element",
  { target: Expression; arguments: readonly Argument[]; conditional: boolean }
>;
export type Call = Node<"call", { target: Expression; arguments: readonly Argument[] }>;
export type Argument = Node<
  "argument",
  { name?: string; modifier?: "ref" | "out" | "in"; value: Expression }
>;

/** `^` is the index from the end. */
export type UnaryOperator = "+" | "-" | "!" | "~" | "++" | "--" | "^" | "await";
export type Unary = Node<"unary", { operator: UnaryOperator; operand: Expression }>;
export type Postfix = Node<"postfix", { operator: "++" | "--" | "!"; operand: Expression }>;
type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ">>>";
export type RelationalOperator = "<" | "<=" | ">" | ">=";
export type BinaryOperator =
  ArithmeticOperator | RelationalOperator | "==" | "!=" | "&&" | "||" | "??";
export type Binary = Node<
  "binary",
  { operator: BinaryOperator; operatorStart: number; left: Expression; right: Expression }
>;
export type AssignmentOperator = "=" | `${ArithmeticOperator | "??"}=`;
/** In a deconstruction, `left` is a tuple or a declaration. */
export type Assignment = Node<
  "assignment",
  { operator: AssignmentOperator; left: Expression; right: Expression }
>;
export type Conditional = Node<
  "conditional",
  { condition: Expression; whenTrue: Expression; whenFalse: Expression }
>;
export type Range = Node<"range", { from?: Expression; to?: Expression }>;
export type Parenthesized = Node<"parenthesized", { value: Expression }>;
export type Tuple = Node<"tuple", { elements: readonly Argument[] }>;
export type Cast = Node<"cast", { type: TypeNode; value: Expression }>;
export type As = Node<"as", { value: Expression; type: TypeNode }>;
export type Is = Node<"is", { value: Expression; pattern: Pattern }>;
export type SwitchExpression = Node<
  "switchExpression",
  { value: Expression; arms: readonly SwitchArm[] }
>;
export type SwitchArm = Node<
  "switchArm",
  { pattern: Pattern; when?: Expression; value: Expression }
>;
export type With = Node<"with", { value: Expression; initializer: Initializer }>;

/** Also `delegate (int x) { … }`. */
export type Lambda = Node<
  "lambda",
  {
    async: boolean;
    returnType?: TypeNode;
    parameters: readonly Parameter[];
    /** Whether it is `delegate { … }`, which takes any parameters. */
    ignoresParameters?: boolean;
    body: Expression | Block;
  }
>;
export type Parameter = Node<
  "parameter",
  {
    modifier?: "this" | "params" | "ref" | "out" | "in";
    /** Whether it has `this`. With `ref` as well, that is its modifier. */
    isReceiver?: boolean;
    /** Missing only in a lambda. */
    type?: TypeNode;
    name: string;
    defaultValue?: Expression;
  }
>;

/** `new(…)` has no type. */
export type New = Node<
  "new",
  { type?: TypeNode; arguments: readonly Argument[]; initializer?: Initializer }
>;
/** `new[] { … }` has no element type. That of `new int[3][]` is `int[]`. */
export type NewArray = Node<
  "newArray",
  { element?: TypeNode; rank: number; sizes: readonly Expression[]; initializer?: Initializer }
>;
/** Braces after `new` or `with`, nested in such braces, or alone, as in `int[] a = { 1 }`. */
export type Initializer = Node<
  "initializer",
  { elements: readonly (Expression | MemberInitializer | IndexInitializer)[] }
>;
export type MemberInitializer = Node<"memberInitializer", { name: string; value: Expression }>;
export type IndexInitializer = Node<
  "indexInitializer",
  { arguments: readonly Argument[]; value: Expression }
>;
/** A member that has no name of its own is given the one that C# infers. */
export type AnonymousObject = Node<"anonymous", { members: readonly MemberInitializer[] }>;
export type Collection = Node<"collection", { elements: readonly (Expression | Spread)[] }>;
export type Spread = Node<"spread", { value: Expression }>;

export type Default = Node<"default", { type?: TypeNode }>;
export type TypeOf = Node<"typeof", { type: TypeNode }>;
export type CheckedExpression = Node<"checkedExpression", { checked: boolean; value: Expression }>;
export type ThrowExpression = Node<"throwExpression", { value: Expression }>;
/** `out var n`, `var (a, b)`, or one element of `(int a, var b)`. */
export type DeclarationExpression = Node<
  "declaration",
  { type: TypeNode; designation: Designation }
>;

export type Designation = Variable | Node<"discard"> | VariableList;
export type Variable = Node<"variable", { name: string }>;
export type VariableList = Node<"variableList", { elements: readonly Designation[] }>;

// Query syntax

/** Begins with `from` and ends with `select` or `group`. `into` follows one of those two. */
export type Query = Node<"query", { clauses: readonly QueryClause[] }>;
export type QueryClause =
  | FromClause
  | LetClause
  | WhereClause
  | JoinClause
  | OrderByClause
  | SelectClause
  | GroupClause
  | IntoClause;
export type FromClause = Node<"from", { type?: TypeNode; name: string; source: Expression }>;
export type LetClause = Node<"let", { name: string; value: Expression }>;
export type WhereClause = Node<"where", { condition: Expression }>;
export type JoinClause = Node<
  "join",
  {
    type?: TypeNode;
    name: string;
    source: Expression;
    outerKey: Expression;
    innerKey: Expression;
    into?: string;
  }
>;
export type OrderByClause = Node<"orderby", { orderings: readonly Ordering[] }>;
export type Ordering = Node<"ordering", { key: Expression; descending: boolean }>;
export type SelectClause = Node<"select", { value: Expression }>;
export type GroupClause = Node<"group", { value: Expression; key: Expression }>;
export type IntoClause = Node<"into", { name: string }>;

// Patterns. Their parentheses leave no node.

export type Pattern =
  | Node<"discardPattern">
  | ConstantPattern
  | TypePattern
  | VarPattern
  | RelationalPattern
  | NotPattern
  | BinaryPattern
  | RecursivePattern
  | ListPattern
  | SlicePattern;
export type ConstantPattern = Node<"constantPattern", { value: Expression }>;
/**
 * Syntax cannot tell the type `Shapes.Circle` from the constant `Color.Red`. Both are read as a
 * type, and `constant` then holds the other reading.
 */
export type TypePattern = Node<
  "typePattern",
  { type: TypeNode; designation?: Designation; constant?: Expression }
>;
export type VarPattern = Node<"varPattern", { designation: Designation }>;
export type RelationalPattern = Node<
  "relationalPattern",
  { operator: RelationalOperator; value: Expression }
>;
export type NotPattern = Node<"notPattern", { pattern: Pattern }>;
export type BinaryPattern = Node<
  "binaryPattern",
  { operator: "and" | "or"; left: Pattern; right: Pattern }
>;
export type RecursivePattern = Node<
  "recursivePattern",
  {
    type?: TypeNode;
    positional?: readonly Subpattern[];
    properties?: readonly Subpattern[];
    designation?: Designation;
  }
>;
/** The path of `A.B: 1` is `["A", "B"]`. A positional one without a name has an empty path. */
export type Subpattern = Node<"subpattern", { path: readonly string[]; pattern: Pattern }>;
export type ListPattern = Node<
  "listPattern",
  { elements: readonly Pattern[]; designation?: Designation }
>;
export type SlicePattern = Node<"slicePattern", { pattern?: Pattern }>;

// Statements

export type Statement =
  | Block
  | Node<"empty">
  | ExpressionStatement
  | Variables
  | FunctionDeclaration
  | If
  | While
  | Do
  | For
  | ForEach
  | Switch
  | Node<"break">
  | Node<"continue">
  | Return
  | Throw
  | YieldReturn
  | Node<"yieldBreak">
  | Try
  | Using
  | Lock
  | CheckedBlock
  | Unsupported;

export type Block = Braced<"block", { statements: readonly Statement[] }>;
export type ExpressionStatement = Node<"expressionStatement", { expression: Expression }>;
/** Such as `public`, `static`, `const`, `async`, `event`, or those of `await using var`. */
export type Modifiers = readonly string[];
/** Locals or fields. */
export type Variables = Node<
  "variables",
  { modifiers: Modifiers; type: TypeNode; declarators: readonly Declarator[] }
>;
export type Declarator = Node<"declarator", { name: string; value?: Expression }>;
/** A method or a local function. One that is abstract has no body. */
export type FunctionDeclaration = Node<
  "function",
  {
    modifiers: Modifiers;
    returnType: TypeNode;
    /** The `IEnumerable` of `IEnumerable.GetEnumerator()`. */
    explicitInterface?: NamedType;
    name: string;
    typeParameters: readonly TypeParameter[];
    parameters: readonly Parameter[];
    body?: Expression | Block;
  }
>;
/** `class`, `struct`, `notnull` and `new` are among the constraints, as named types. */
export type TypeParameter = Node<
  "typeParameter",
  { name: string; variance?: "in" | "out"; constraints: readonly TypeNode[] }
>;
export type If = Node<"if", { condition: Expression; then: Statement; else?: Statement }>;
export type While = Node<"while", { condition: Expression; body: Statement }>;
export type Do = Node<"do", { body: Statement; condition: Expression }>;
export type For = Node<
  "for",
  {
    variables?: Variables;
    initializers: readonly Expression[];
    condition?: Expression;
    steps: readonly Expression[];
    body: Statement;
  }
>;
export type ForEach = Node<
  "foreach",
  { await: boolean; variable: DeclarationExpression | Tuple; source: Expression; body: Statement }
>;
export type Switch = Node<"switch", { value: Expression; sections: readonly SwitchSection[] }>;
export type SwitchSection = Node<
  "switchSection",
  { labels: readonly SwitchLabel[]; statements: readonly Statement[] }
>;
/** `default:` has no pattern. */
export type SwitchLabel = Node<"switchLabel", { pattern?: Pattern; when?: Expression }>;
export type Return = Node<"return", { value?: Expression }>;
export type Throw = Node<"throw", { value?: Expression }>;
export type YieldReturn = Node<"yieldReturn", { value: Expression }>;
export type Try = Node<"try", { body: Block; catches: readonly Catch[]; finally?: Block }>;
export type Catch = Node<
  "catch",
  { type?: TypeNode; name?: string; when?: Expression; body: Block }
>;
export type Using = Node<
  "using",
  { await: boolean; resource: Variables | Expression; body: Statement }
>;
export type Lock = Node<"lock", { value: Expression; body: Statement }>;
export type CheckedBlock = Node<"checkedBlock", { checked: boolean; body: Block }>;

// Declarations

export type Member =
  | Variables
  | FunctionDeclaration
  | Property
  | Indexer
  | Constructor
  | OperatorDeclaration
  | TypeDeclaration
  | Unsupported;
export type TypeDeclaration = ClassDeclaration | EnumDeclaration | DelegateDeclaration;

/** `int X => 1` has one `get` accessor, whose body is the expression. */
export type Property = Node<
  "property",
  {
    modifiers: Modifiers;
    type: TypeNode;
    explicitInterface?: NamedType;
    name: string;
    accessors: readonly Accessor[];
    value?: Expression;
  }
>;
export type Accessor = Node<
  "accessor",
  { modifiers: Modifiers; keyword: "get" | "set" | "init"; body?: Expression | Block }
>;
export type Indexer = Node<
  "indexer",
  {
    modifiers: Modifiers;
    type: TypeNode;
    explicitInterface?: NamedType;
    parameters: readonly Parameter[];
    accessors: readonly Accessor[];
  }
>;
export type Constructor = Node<
  "constructor",
  {
    modifiers: Modifiers;
    parameters: readonly Parameter[];
    /** `: base(…)` or `: this(…)`. */
    chained?: Call;
    body: Expression | Block;
  }
>;
/** `operator` is a symbol such as `+`, or `implicit` or `explicit`. */
export type OperatorDeclaration = Node<
  "operator",
  {
    modifiers: Modifiers;
    operator: string;
    returnType: TypeNode;
    parameters: readonly Parameter[];
    body?: Expression | Block;
  }
>;
/** `record` alone is a `class` with `record` set. */
export type ClassDeclaration = Braced<
  "class",
  {
    modifiers: Modifiers;
    keyword: "class" | "struct" | "interface";
    record: boolean;
    name: string;
    typeParameters: readonly TypeParameter[];
    /** Those of a primary constructor. */
    parameters?: readonly Parameter[];
    bases: readonly TypeNode[];
    /** Those that a primary constructor passes to the first base. */
    baseArguments?: readonly Argument[];
    members: readonly Member[];
  }
>;
export type EnumDeclaration = Braced<
  "enum",
  {
    modifiers: Modifiers;
    /** Whether it is marked `[Flags]`. */
    flags: boolean;
    name: string;
    underlying?: TypeNode;
    members: readonly Declarator[];
  }
>;
export type DelegateDeclaration = Node<
  "delegate",
  {
    modifiers: Modifiers;
    returnType: TypeNode;
    name: string;
    typeParameters: readonly TypeParameter[];
    parameters: readonly Parameter[];
  }
>;

export type UsingDirective = Node<
  "usingDirective",
  { global: boolean; static: boolean; alias?: string; target: TypeNode }
>;
/** Its span holds its directives and items. That of `namespace A.B;` runs to the end of the file. */
export type Namespace = Node<"namespace", { path: NamedType }>;
/** An expression that ends the input with no semicolon after it. */
export type Result = Node<"result", { value: Expression }>;
/** Members that were pasted without their class are items too. */
export type Item = Statement | TypeDeclaration | Property | Result;
/** What is in every namespace stands together, in the order of the source. */
export type Program = Braced<
  "program",
  {
    namespaces: readonly Namespace[];
    usings: readonly UsingDirective[];
    items: readonly Item[];
    /** The symbols for `#if`, after those that the file defines itself. */
    defines: readonly string[];
  }
>;
