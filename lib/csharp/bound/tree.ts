// The bound tree: plain data, tagged by `kind`. Every name is a symbol, every overload is chosen,
// and every conversion is a node. Parentheses, `!`, `checked`, `nameof` and query syntax leave none.
import type * as Syntax from "../syntax/nodes.js";
import type {
  Constant,
  FieldSymbol,
  MemberUse,
  MethodSymbol,
  Origin,
  PropertySymbol,
  Type,
  VariableSymbol,
} from "./symbols.js";

type Node<Kind extends string, Fields = unknown> = {
  readonly kind: Kind;
  readonly syntax: Origin;
} & Readonly<Fields>;

/** An expression with a `constant` keeps its structure, so either may be written. */
type Typed<Kind extends string, Fields = unknown> = Node<
  Kind,
  Fields & {
    type: Type;
    constant?: Constant;
    /** Whether a `!` follows it. */
    isForgiven?: boolean;
  }
>;

export type MethodUse = MemberUse<MethodSymbol>;

// Expressions

export type Expression =
  | Literal
  | Typed<"default">
  | Typed<"this">
  | Typed<"base">
  | Typed<"discard">
  | Typed<"failed">
  | Placeholder
  | Variable
  | Declare
  | Member
  | BackingField
  | TupleElement
  | AnonymousMember
  | Element
  | Indexer
  | Slice
  | Call
  | Invoke
  | MethodGroup
  | Lambda
  | New
  | With
  | NewArray
  | Collection
  | Tuple
  | Anonymous
  | Interpolated
  | Convert
  | As
  | Is
  | Unary
  | Binary
  | Coalesce
  | Conditional
  | ConditionalAccess
  | SwitchExpression
  | Assign
  | Compound
  | Deconstruct
  | FromEnd
  | Range
  | Await
  | ThrowExpression
  | TypeOf
  | UnknownName
  | UnknownMember
  | UnknownCall
  | UnknownElement;

/** Its value is its `constant`. A number has the `text` that was written, as JavaScript. */
export type Literal = Typed<"literal", { text?: string }>;
/**
 * Stands for a value that the node around it supplies. That node holds the very same object as its
 * `subject`, and says what it is.
 */
export type Placeholder = Typed<"placeholder">;
export type Variable = Typed<"variable", { symbol: VariableSymbol }>;
/** The new variable of `out var n`, of a deconstruction or of `foreach`. */
export type Declare = Typed<"declare", { symbol: VariableSymbol }>;

/** A field or a property. An instance member always has a receiver, if only `this`. */
export type Member = Typed<
  "member",
  { receiver?: Expression; member: MemberUse<FieldSymbol | PropertySymbol> }
>;
/** The keyword `field`, or an automatic property with no setter that a constructor assigns to. */
export type BackingField = Typed<"backingField", { property: PropertySymbol }>;
export type TupleElement = Typed<"tupleElement", { receiver: Expression; index: number }>;
export type AnonymousMember = Typed<"anonymousMember", { receiver: Expression; name: string }>;
/** Of an array. Each index is an integer, or the only one is an `Index`. */
export type Element = Typed<"element", { receiver: Expression; indices: readonly Expression[] }>;
/** With a `length`, the only argument is an `Index`, which is to be counted by that property. */
export type Indexer = Typed<
  "indexer",
  {
    receiver: Expression;
    member: MemberUse<PropertySymbol>;
    arguments: readonly Argument[];
    length?: MemberUse<PropertySymbol>;
  }
>;
/** `items[1..]`. An array, a string and a `List` need no `length` and no `Slice` method. */
export type Slice = Typed<
  "slice",
  {
    receiver: Expression;
    range: Expression;
    length?: MemberUse<PropertySymbol>;
    method?: MethodUse;
  }
>;

/** A list of arguments is in the order of evaluation: those that are written, then the defaults. */
export interface Argument {
  /** Its parameter's position. For an unknown function, its own. */
  readonly index: number;
  /** Converted to the parameter's type. With `ref` or `out`, the place. */
  readonly value: Expression;
  readonly modifier?: "ref" | "out" | "in";
  readonly name?: string;
  /**
   * `params` were gathered into an array or a collection. A `default` was left out: its value is
   * that of the member as it was called, and the library's parameters get none. A `caller`
   * attribute, such as `CallerMemberName`, gives a literal.
   */
  readonly form: "written" | "params" | "default" | "caller";
}

/**
 * An extension method has no receiver: that is its first argument. `name` is where the method is
 * named, and has the comments before its dot. The method is the nearest override that the
 * receiver's type has.
 */
export type Call = Typed<
  "call",
  { receiver?: Expression; method: MethodUse; arguments: readonly Argument[]; name: Origin }
>;
/** Calls a delegate, also as `handler.Invoke(…)`. */
export type Invoke = Typed<"invoke", { target: Expression; arguments: readonly Argument[] }>;
/** A method as a delegate. An extension method's `receiver` is its first argument. */
export type MethodGroup = Typed<
  "methodGroup",
  {
    receiver?: Expression;
    method: MethodUse;
    /** The same as a lambda: `value` calls the method on `subject`, the receiver, and converts. */
    expansion: { subject?: Placeholder; parameters: readonly Placeholder[]; value: Expression };
  }
>;
/**
 * Its `type` is a delegate, and `returns` is that delegate's result. It has a parameter for each of
 * the delegate's. What it returns is converted, unless the result is `void` or unknown.
 */
export type Lambda = Typed<
  "lambda",
  {
    parameters: readonly VariableSymbol[];
    returns: Type;
    isAsync: boolean;
    body: Expression | Block;
  }
>;

/**
 * `method` is the constructor. A type parameter, an unknown type and a struct's zero value have none.
 * `initializers` are assignments and calls of `Add`, on `subject`, the new object. Nested braces
 * are flattened: `{ A = { B = 1 } }` is `subject.A.B = 1`.
 */
export type New = Typed<
  "new",
  {
    method?: MethodUse;
    arguments: readonly Argument[];
    subject: Placeholder;
    initializers: readonly Expression[];
  }
>;
/** `subject` is the copy. */
export type With = Typed<
  "with",
  { value: Expression; subject: Placeholder; initializers: readonly Expression[] }
>;
/** It has `elements` or `sizes`. With a rank above 1, the elements are rows, each an `array`. */
export type NewArray = Typed<
  "array",
  { sizes: readonly Expression[]; elements?: readonly Expression[] }
>;
/** `[a, ..b]`. A type of the program's is made by its constructor `method`, and filled by `add`. */
export type Collection = Typed<
  "collection",
  { element: Type; elements: readonly (Expression | Spread)[]; method?: MethodUse; add?: MethodUse }
>;
/** `each` converts `subject`, an element of `value`. */
export type Spread = Node<"spread", { value: Expression; subject: Placeholder; each: Expression }>;
export type Tuple = Typed<"tuple", { elements: readonly Expression[] }>;
export type Anonymous = Typed<"anonymous", { members: readonly AnonymousInitializer[] }>;
export type AnonymousInitializer = Node<
  "anonymousInitializer",
  { name: string; value: Expression }
>;
/** A hole's value keeps its own type. */
export type Interpolated = Typed<"interpolated", { parts: readonly (string | Hole)[] }>;
export type Hole = Node<"hole", { value: Expression; alignment?: Expression; format?: string }>;

/**
 * - `identity`: a cast to the same type, or an `IEnumerable<T>` to an `Enumerable<T>`.
 * - `numeric`: among numbers, `decimal`, `char` and enums.
 * - `wrap` and `unwrap`: `T` to `T?`, and back. `lifted`: `S?` to `T?`, by `steps[0]` unless null.
 * - `reference` and `boxing` cannot fail. `downcast` and `unboxing` are checked.
 * - `tuple`: `steps` has one for each element. `operator`: by `method`.
 * - `unknown`: either type is not known. `assumed`: a guess at an unknown value's type.
 *
 * The literal `null` is not converted: it takes the type of where it goes.
 */
export type ConversionKind =
  | "identity"
  | "numeric"
  | "wrap"
  | "unwrap"
  | "lifted"
  | "reference"
  | "boxing"
  | "downcast"
  | "unboxing"
  | "tuple"
  | "operator"
  | "unknown"
  | "assumed";
export type Convert = Typed<
  "convert",
  {
    conversion: ConversionKind;
    value: Expression;
    /** Whether it is written as a cast. */
    isExplicit: boolean;
    context: Checking;
    method?: MethodUse;
    steps?: readonly Step[];
  }
>;
/** What is computed from `subject`. It is `subject` itself if there is nothing to do. */
export interface Step {
  readonly subject: Placeholder;
  readonly value: Expression;
}
/** Whether the code stands inside `checked` or `unchecked`. */
export type Checking = "checked" | "unchecked" | undefined;

/** `tested` is the type without its `?`. */
export type As = Typed<"as", { value: Expression; tested: Type }>;
export type Is = Typed<"is", { value: Expression; pattern: Pattern }>;

/**
 * Which of C#'s operators is meant. The operands are converted to its types, as nullables if it is
 * lifted.
 *
 * - `numeric`: both have one type, but for a shift's count. `char` has become `int`.
 * - `enum`: one or both are of an enum, and any other is of its underlying type.
 * - `concat`: `+` with a string. The other operand keeps its own type.
 * - `string`, `reference`, `record` and `tuple`: `==` and `!=` of those.
 * - `null`: `==` or `!=` with the literal, where no declared operator applies.
 * - `delegate`: `+`, `-`, `==` and `!=` of delegates.
 * - `method`: declared by the program or the library. `decimal`'s operators are among these.
 * - `unknown`: an operand's type is not known, and neither is converted.
 */
export type Operation =
  | "numeric"
  | "boolean"
  | "enum"
  | "concat"
  | "string"
  | "reference"
  | "record"
  | "tuple"
  | "null"
  | "delegate"
  | "method"
  | "unknown";
interface Operator {
  operation: Operation;
  method?: MethodUse;
  isLifted: boolean;
  context: Checking;
}
/** `++` and `--` are only found with a `method`, inside a `compound`. */
export type Unary = Typed<
  "unary",
  Operator & { operator: "+" | "-" | "!" | "~" | "++" | "--"; operand: Expression }
>;
export type Binary = Typed<
  "binary",
  Operator & {
    operator: Exclude<Syntax.BinaryOperator, "??">;
    left: Expression;
    right: Expression;
    /** For tuples: the comparison of each pair of elements. */
    pairs?: readonly { left: Placeholder; right: Placeholder; test: Expression }[];
  }
>;
/** `present` converts the left value, if that is not null. */
export type Coalesce = Typed<"coalesce", { left: Expression; present: Step; right: Expression }>;
export type Conditional = Typed<
  "conditional",
  { condition: Expression; whenTrue: Expression; whenFalse: Expression }
>;
/** `access` is the rest of the chain, on `subject`: the receiver, as a type that is not nullable. */
export type ConditionalAccess = Typed<
  "conditionalAccess",
  { receiver: Expression; subject: Placeholder; access: Expression }
>;
export type SwitchExpression = Typed<
  "switchExpression",
  { value: Expression; arms: readonly SwitchArm[] }
>;
export type SwitchArm = Node<"arm", { pattern: Pattern; when?: Expression; value: Expression }>;

export type Assign = Typed<"assign", { target: Expression; value: Expression }>;
/**
 * `x += y`, `x ??= y`, `x++`. `value` is all that is assigned, and `subject` is the target's
 * present value in it: `(byte)((int)subject + y)`, `subject ?? y`, `subject + 1`.
 */
export type Compound = Typed<
  "compound",
  {
    operator: Exclude<Syntax.AssignmentOperator, "="> | "++" | "--";
    isPostfix: boolean;
    target: Expression;
    subject: Placeholder;
    value: Expression;
  }
>;
export type Deconstruct = Typed<"deconstruct", { target: Parts; value: Expression }>;

/** Where a value goes, in a deconstruction or a `foreach`. */
export type Target = Place | Parts;
/** `place` may be a `declare` or a `discard`. It is given `value`, a conversion of `subject`. */
export type Place = Node<"place", { place: Expression; subject: Placeholder; value: Expression }>;
export type Parts = Node<"parts", { splitter: Splitter; parts: readonly Target[] }>;
/**
 * How a value is taken apart: by `reads` of `subject` (a tuple, a pair, a positional record or an
 * unknown type), or else by a `Deconstruct` method, which may be an extension.
 */
export interface Splitter {
  readonly subject: Placeholder;
  readonly types: readonly Type[];
  readonly reads?: readonly Expression[];
  readonly method?: MethodUse;
}

/** `^1`. Its type is `Index`. An `int` that goes to an `Index` has a `numeric` conversion. */
export type FromEnd = Typed<"fromEnd", { value: Expression }>;
/** Each end is an `int` or an `Index`. */
export type Range = Typed<"range", { from?: Expression; to?: Expression }>;
export type Await = Typed<"await", { value: Expression }>;
export type ThrowExpression = Typed<"throwExpression", { value: Expression }>;
export type TypeOf = Typed<"typeof", { operand: Type }>;

// What a snippet uses and does not declare, and the members of mapped types.

/**
 * A variable, a function or a type of the user's own. `mapped` is the entry of `mapped.types` or
 * `mapped.extensions` that stands for it. A mapped extension is called with its receiver first.
 */
export type UnknownName = Typed<"unknownName", { name: string; mapped?: string }>;
export type UnknownMember = Typed<"unknownMember", { receiver: Expression; name: string }>;
export type UnknownCall = Typed<
  "unknownCall",
  { target: Expression; typeArguments: readonly Type[]; arguments: readonly Argument[] }
>;
export type UnknownElement = Typed<
  "unknownElement",
  { receiver: Expression; indices: readonly Expression[] }
>;

// Patterns. `input` is the type of the value that is tested.

export type Pattern =
  AnyPattern | ComparePattern | NotPattern | BinaryPattern | ObjectPattern | ListPattern;
type Test<Kind extends string, Fields> = Node<Kind, Fields & { input: Type }>;

/** `_` and `var x`, which match null too. */
export type AnyPattern = Test<"anyPattern", { variable?: VariableSymbol }>;
/** A constant, null included, or a relation. If the input is wider, `tested` is checked first. */
export type ComparePattern = Test<
  "comparePattern",
  { operator: "==" | Syntax.RelationalOperator; value: Expression; tested?: Type }
>;
export type NotPattern = Test<"notPattern", { pattern: Pattern }>;
/** The right of an `and` has the type that the left has narrowed to as its input. */
export type BinaryPattern = Test<
  "binaryPattern",
  { operator: "and" | "or"; left: Pattern; right: Pattern }
>;
/**
 * A type, positions, properties, or several of these. It never matches null. `tested` is present
 * only if the input is not known to have that type. `subject` is the input, narrowed.
 */
export type ObjectPattern = Test<
  "objectPattern",
  {
    tested?: Type;
    subject: Placeholder;
    positional?: { readonly splitter: Splitter; readonly patterns: readonly Pattern[] };
    properties: readonly { readonly read: Expression; readonly pattern: Pattern }[];
    variable?: VariableSymbol;
  }
>;
/** `length` and `element` read `subject`, the latter at `position`. `slice` is the `..`. */
export type ListPattern = Test<
  "listPattern",
  {
    subject: Placeholder;
    length: Expression;
    position: Placeholder;
    element: Expression;
    before: readonly Pattern[];
    slice?: { readonly pattern?: Pattern; readonly method?: MethodUse };
    after: readonly Pattern[];
    variable?: VariableSymbol;
  }
>;

// Statements. A `checked` block is a plain block.

export type Statement =
  | Block
  | Node<"empty">
  | Node<"break">
  | Node<"continue">
  | Node<"yieldBreak">
  | ExpressionStatement
  | Result
  | Variables
  | LocalFunction
  | If
  | While
  | For
  | ForEach
  | Switch
  | Return
  | Throw
  | YieldReturn
  | Try
  | Using
  | Lock;

export type Block = Node<
  "block",
  { statements: readonly Statement[]; closingComments?: readonly string[] }
>;
export type ExpressionStatement = Node<"expressionStatement", { expression: Expression }>;
/** The expression that ends a snippet. */
export type Result = Node<"result", { value: Expression }>;
/** With a `disposal`, it is `using var`. */
export type Variables = Node<
  "variables",
  { declarators: readonly Declarator[]; disposal?: Disposal }
>;
export type Declarator = Node<"declarator", { symbol: VariableSymbol; value?: Expression }>;
/** `value` calls `Dispose` on `subject`, the resource, or awaits its `DisposeAsync`. */
export type Disposal = Step;
/** The program's `bodies` have the defaults of its parameters. */
export type LocalFunction = Node<
  "function",
  { symbol: MethodSymbol; body: Expression | Block; isIterator: boolean }
>;
export type If = Node<"if", { condition: Expression; then: Statement; else?: Statement }>;
export type While = Node<"while" | "do", { condition: Expression; body: Statement }>;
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
/** There is a `getEnumerator` if the source is no `IEnumerable`, but has such a method. */
export type ForEach = Node<
  "foreach",
  {
    isAwaited: boolean;
    source: Expression;
    element: Type;
    getEnumerator?: MethodUse;
    target: Target;
    body: Statement;
  }
>;
export type Switch = Node<"switch", { value: Expression; sections: readonly SwitchSection[] }>;
export type SwitchSection = Node<
  "section",
  { labels: readonly SwitchLabel[]; statements: readonly Statement[] }
>;
/** `default:` has no pattern. */
export type SwitchLabel = Node<"label", { pattern?: Pattern; when?: Expression }>;
export type Return = Node<"return", { value?: Expression }>;
export type Throw = Node<"throw", { value?: Expression }>;
export type YieldReturn = Node<"yieldReturn", { value: Expression }>;
export type Try = Node<"try", { body: Block; catches: readonly Catch[]; finally?: Block }>;
export type Catch = Node<
  "catch",
  { caught?: Type; variable?: VariableSymbol; when?: Expression; body: Block }
>;
export type Using = Node<
  "using",
  { resource: Variables | Expression; disposal: Disposal; body: Statement }
>;
export type Lock = Node<"lock", { value: Expression; body: Statement }>;
