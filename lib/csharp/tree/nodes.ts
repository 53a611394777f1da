// The output tree: as much of TypeScript as the output needs, as plain data tagged by `kind`.

/** A variable, a function or a type. Each is one object, and the printer chooses its text. */
export interface Name {
  readonly wanted: string;
  /** What to try, before numbering, if `wanted` is taken. */
  readonly fallback?: string;
  /**
   * Of two that want one text, the earlier in this list gets it. A `free` name is a keyword, a
   * global or something undeclared, and never changes.
   */
  readonly role: "free" | "variable" | "function" | "imported" | "temporary";
  /** Whether it keeps its first value. */
  readonly isStable: boolean;
  /** Where it comes from, unless a module of the output declares it. */
  readonly source?: ImportSource;
}

export interface ImportSource {
  /** A package, or a path from the top of the output. */
  readonly module: string;
  /** The export's name, or `"default"`, or `"*"` for the whole module. */
  readonly exported: string;
}

/** What ties a node to the C#. */
export interface Notes {
  /** The line of the C# that it comes from. */
  readonly line?: number;
  /** The offsets of the C# that a statement or a member stands for. */
  readonly span?: { readonly file: object; readonly start: number; readonly end: number };
  /** Comments, with their marks. */
  readonly above?: readonly string[];
  readonly beside?: readonly string[];
  /** The lines of its JSDoc, without marks. */
  readonly documentation?: readonly string[];
  /** Whether an empty line comes before it. */
  readonly isSpaced?: boolean;
}

type Tagged<Kind extends string, Fields = unknown> = {
  readonly kind: Kind;
  readonly notes?: Notes;
} & Readonly<Fields>;

// Types

export type TypeNode =
  | Tagged<"typeName", { name: Name; typeArguments: readonly TypeNode[] }>
  | Tagged<"arrayType", { element: TypeNode; isReadonly?: boolean }>
  | Tagged<"unionType", { operator: "|" | "&"; types: readonly TypeNode[] }>
  | Tagged<"tupleType" | "objectType", { parts: readonly Labelled[] }>
  | Tagged<"functionType", { parameters: readonly Parameter[]; returns: TypeNode }>;
export type Labelled = Tagged<"labelled", { label?: string; type: TypeNode }>;
export type TypeParameter = Tagged<"typeParameter", { name: Name; bound?: TypeNode }>;

// Expressions

export type Expression =
  | Reference
  | Literal
  | Tagged<"regex", { pattern: string; flags: string }>
  | Tagged<"template", { parts: readonly (string | Expression)[] }>
  | ArrayLiteral
  | ObjectLiteral
  | Tagged<"omitted">
  | Access
  | Index
  | Invocation
  | Prefix
  | Tagged<"postfix", { operand: Expression; operator: "!" | "++" | "--" }>
  | Binary
  | Tagged<"conditional", { test: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Tagged<"sequence", { items: readonly Expression[] }>
  | Assertion
  | Lambda
  | Let;

/** A hint only tells TypeScript what it would infer in a place whose type is declared. */
export type Assertion = Tagged<"as", { operand: Expression; type: TypeNode; isHint?: boolean }>;
export type Reference = Tagged<"name", { name: Name }>;
/** A number may have the `spelling` that the C# gave it, as `0xff`. */
export type Literal = Tagged<
  "literal",
  { value: string | number | bigint | boolean | null | undefined; spelling?: string }
>;
export type ArrayLiteral = Tagged<"array", { items: readonly Expression[] }>;
/** An item is a property or a spread. */
export type ObjectLiteral = Tagged<"object", { items: readonly (Property | Expression)[] }>;
export type Property = Tagged<"property", { key: string; value: Expression }>;
/** `nature` says that it is a constant, or a getter that does more than give a value. */
export type Access = Tagged<
  "access",
  { object: Expression; key: string; isOptional?: boolean; nature?: "constant" | "active" }
>;
export type Index = Tagged<
  "index",
  { object: Expression; index: Expression; isOptional?: boolean }
>;
export type Invocation = Tagged<
  "call" | "new",
  {
    callee: Expression;
    typeArguments: readonly TypeNode[];
    args: readonly Expression[];
    isOptional?: boolean;
  }
>;
/** Also `await`, `yield`, `typeof` and `...`. */
export type Prefix = Tagged<"prefix", { operator: string; operand: Expression }>;
/** Also the assignments. */
export type Binary = Tagged<"binary", { left: Expression; operator: string; right: Expression }>;

export interface Signature {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly returns?: TypeNode;
  readonly isAsync?: boolean;
  readonly isGenerator?: boolean;
}
/** An arrow function, unless it is a generator. */
export type Lambda = Tagged<"lambda", Signature & { body: Expression | Block }>;
/** Its `target`, like a variable's, is a name, or an array or an object of targets. */
export type Parameter = Tagged<
  "parameter",
  { target: Expression; type?: TypeNode; value?: Expression; mark?: "..." | "?" }
>;

/** Evaluates `value`, and then `body`, where it has a name. Hoisting leaves none of these. */
export type Let = Tagged<"let", { name: Name; value: Expression; body: Expression }>;

// Statements

export type Statement =
  | Block
  | Variable
  | Tagged<"expression", { value: Expression }>
  | Tagged<"return" | "throw", { value?: Expression }>
  | Tagged<"break" | "continue">
  | Comment
  | If
  | Tagged<"while" | "do", { test: Expression; body: Block }>
  | For
  | Tagged<"forOf", { isAwaited: boolean; target: Expression; source: Expression; body: Block }>
  | Tagged<"switch", { value: Expression; cases: readonly Case[] }>
  | Tagged<"try", { body: Block; handler?: Handler; finalizer?: Block }>
  | Declaration;

export type Block = Tagged<"block", { statements: readonly Statement[] }>;
export type Variable = Tagged<
  "variable",
  {
    keyword: "const" | "let";
    target: Expression;
    type?: TypeNode;
    value?: Expression;
    isDefinite?: boolean;
    isExported?: boolean;
  }
>;
export type If = Tagged<"if", { test: Expression; whenTrue: Block; whenFalse?: Block | If }>;
export interface For extends Tagged<"for"> {
  readonly variables: readonly Variable[];
  readonly first?: Expression;
  readonly test?: Expression;
  readonly step?: Expression;
  readonly body: Block;
}
/** An `omitted` label is `default`. */
export type Case = Tagged<"case", { labels: readonly Expression[]; body: Block }>;
export type Handler = Tagged<"handler", { target?: Expression; body: Block }>;

// Declarations

type Declares<Kind extends string, Fields> = Tagged<
  Kind,
  Fields & { name: Name; isExported?: boolean }
>;

export type Declaration =
  | Declares<"function", Signature & { body: Block }>
  | Class
  | Declares<"enum", { members: readonly Field[] }>
  | Declares<"alias", { typeParameters: readonly TypeParameter[]; type: TypeNode }>;

export type Class = Declares<
  "class" | "interface",
  {
    isAbstract?: boolean;
    typeParameters: readonly TypeParameter[];
    base?: TypeNode;
    interfaces: readonly TypeNode[];
    members: readonly Member[];
  }
>;

export type Member = Field | Method | Tagged<"staticBlock", { body: Block }> | Comment;
/** It is nothing but its notes. */
export type Comment = Tagged<"comment">;
export type Field = Tagged<
  "field",
  {
    modifiers: readonly string[];
    key: string;
    isDefinite?: boolean;
    type?: TypeNode;
    value?: Expression;
  }
>;
/** Also a constructor, and with the modifier `get` or `set`, an accessor. */
export type Method = Tagged<
  "method",
  Signature & { modifiers: readonly string[]; key: string | Expression; body?: Block }
>;

export type Node =
  | TypeNode
  | Labelled
  | TypeParameter
  | Expression
  | Property
  | Parameter
  | Statement
  | Case
  | Handler
  | Member;

/** A file of the output. Its imports follow from the names that it uses. */
export interface Module {
  /** From the top of the output, with `/` and without an ending. */
  readonly path: string;
  readonly statements: readonly Statement[];
  /** Names that another module declares, and that this one exports too. */
  readonly forwarded?: readonly Name[];
  /** Whether it may do without `export {}` if it has no import or export. */
  readonly isSnippet?: boolean;
}
