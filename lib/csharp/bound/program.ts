// What the binder gives.
import type { Report } from "../diagnostics.js";
import type { Attribute, MemberSymbol, SourceFile, TypeSymbol, VariableSymbol } from "./symbols.js";
import type { Argument, Block, Call, Expression, UnknownCall } from "./tree.js";

/** The code of one member. */
export interface Body {
  /** Missing for a primary or an implicit constructor. An expression is converted to the result. */
  readonly code?: Expression | Block;
  /** A constructor's call of another, on `this` or `base`, written or not. None for `object`'s. */
  readonly chained?: Call | UnknownCall;
  readonly isIterator: boolean;
  /** If there are any, the member is spoiled. A `failed` node is only found in such a body. */
  readonly errors: readonly Report[];
}

export interface BoundFile {
  readonly source: SourceFile;
  /** The types outside any other whose first part is here. */
  readonly types: readonly TypeSymbol[];
  /** Its top-level statements, as a block. */
  readonly main?: Body;
  /** Whether `main` defines tests. */
  readonly hasTests?: boolean;
  /** The `args` that they see. */
  readonly args: VariableSymbol;
  /** All that the binder has to say of the file, the errors of its bodies included. */
  readonly reports: readonly Report[];
}

export interface BoundProgram {
  /** Those that are not merely referenced, in the order given. */
  readonly files: readonly BoundFile[];
  /**
   * The bodies of methods, accessors and constructors, the initial values of fields and properties,
   * and the defaults of parameters. A partial method that has no body has none here.
   */
  readonly bodies: ReadonlyMap<MemberSymbol | VariableSymbol, Body>;
  /** Each keeps its own type. `Name = value` has a `name`. They may be `failed`, with no report. */
  readonly attributeArguments: ReadonlyMap<Attribute, readonly Argument[]>;
}
