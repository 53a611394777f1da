// Where the binder stands: in which program, file, type, function and block.
import type { Catalog } from "../../bound/catalog.js";
import type { Body } from "../../bound/program.js";
import type {
  MemberSymbol,
  MethodSymbol,
  Origin,
  SourceFile,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../../bound/symbols.js";
import type { Block, Checking, Expression, Placeholder, UnknownMember } from "../../bound/tree.js";
import { FAILED, failedPartOf, isFailed } from "../../bound/types.js";
import type { DiagnosticCode } from "../../codes.js";
import type { Located, Report } from "../../diagnostics.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { AnyNode } from "../../syntax/walk.js";
import type { Extensions } from "../rules/narrowing.js";
import { type Given, type Operand, settle } from "./operand.js";
import { Scope } from "./scope.js";

export interface BindOptions {
  /** Whether a name that nothing declares may be the user's own. Otherwise it is an error. */
  readonly isSnippet?: boolean;
  /** Whether a snippet declares all that it uses, so that such a name is an error there too. */
  readonly isComplete?: boolean;
  /** The names of the types and extension methods that the user supplies in TypeScript. */
  readonly mapped?: { readonly types?: Iterable<string>; readonly extensions?: Iterable<string> };
  /** The attributes of types, methods and parameters that the caller deals with, as a test framework's. */
  readonly honouredAttributes?: ReadonlySet<string>;
}

/** C# is circular, so the rules that close the circle are reached through this. */
export interface Rules {
  operand(site: Site, node: Syntax.Expression): Operand;
  block(site: Site, node: Syntax.Block): Block;
  callUnknown(site: Site, member: UnknownMember, args: readonly Given[]): Expression;
}

/** What is known of the whole program. */
export interface World {
  readonly rules: Rules;
  readonly isSnippet: boolean;
  /** Whether a name that nothing declares is an error. */
  readonly isComplete: boolean;
  /** The entries of `mapped.types`, by the last part of each. */
  readonly mappedTypes: ReadonlyMap<string, readonly string[]>;
  readonly mappedExtensions: ReadonlySet<string>;
  readonly namespaces: Set<string>;
  /** By `typeKey`. Several projects may each have a type of one name. */
  readonly types: Map<string, TypeSymbol[]>;
  /** By name, and then by namespace. */
  readonly extensions: Map<string, Map<string, Extensions>>;
  /** The variables and functions that are declared outside any type, and that every file sees. */
  readonly globals: Scope;
  /** What is still to be worked out of a symbol: a type's bases, or a member's body. */
  readonly deferred: Map<TypeSymbol | MemberSymbol | VariableSymbol, () => void>;
  readonly bodies: Map<MemberSymbol | VariableSymbol, Body>;
  /** The receiver of each `?.` whose chain is being bound. */
  readonly receivers: Map<Syntax.Expression, Placeholder>;
  /** How many symbols are being completed, each for the sake of the last. */
  depth: number;
}

export interface Namespace {
  readonly kind: "namespace";
  readonly name: string;
}

/** What the `using` directives of a region bring in. */
export interface Imports {
  readonly namespaces: ReadonlySet<string>;
  readonly statics: readonly Type[];
  readonly aliases: ReadonlyMap<string, Syntax.TypeNode>;
}

/** A file, or one level of a namespace that it declares. */
export interface Region {
  readonly file: SourceFile;
  readonly parent?: Region;
  readonly namespace: string;
  readonly usings: readonly Syntax.UsingDirective[];
  imports?: Imports;
}

/** A function or a lambda. */
export interface Frame {
  /** What `return` converts to. */
  readonly returns: Type;
  /** While a lambda's result is not yet known, its returns wait here. */
  readonly waiting?: { operand?: Operand; finish: (value: Expression) => void }[];
  readonly isAsync: boolean;
  isIterator: boolean;
}

/** The code of one member. */
export interface Unit {
  readonly nodes: readonly AnyNode[];
  /** How many more times a lambda may be bound on trial. */
  trials: number;
  /** Each `holder.Member` that it reads, as evidence for guesses. */
  reads?: ReadonlySet<string>;
}

export interface Site {
  readonly world: World;
  readonly catalog: Catalog;
  readonly region: Region;
  readonly type?: TypeSymbol;
  readonly member?: MemberSymbol;
  /** Whether there is no `this`. */
  readonly isStatic: boolean;
  readonly unit: Unit;
  readonly frame: Frame;
  /** The statements around it, within its function, that `break`, `continue` and `throw;` refer to. */
  readonly inside: readonly ("loop" | "switch" | "catch")[];
  readonly scope: Scope;
  readonly checking: Checking;
  readonly reports: Report[];
}

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export function qualified(namespace: string, name: string): string {
  return namespace ? `${namespace}.${name}` : name;
}

/** Each type that is in no other is also listed under this. */
export const ANY_NAMESPACE = "*";

export function typeKey(namespace: string, name: string, arity: number): string {
  return `${namespace} ${name} ${arity}`;
}

export function nested(site: Site): Site {
  return { ...site, scope: new Scope(site.scope) };
}

/** The site of a function's parameters. */
export function inFunction(
  outer: Site,
  { returns, waiting, isAsync }: Omit<Frame, "isIterator">,
  { unit, reports }: Pick<Site, "unit" | "reports"> = outer,
): Site {
  const { world, catalog, region, type, member, isStatic, checking } = outer;
  const frame = { returns, waiting, isAsync, isIterator: false };
  const scope = new Scope(outer.scope, [], true);
  // Every property is given, so that the engine sees one shape.
  return {
    world,
    catalog,
    region,
    type,
    member,
    isStatic,
    unit,
    frame,
    inside: [],
    scope,
    checking,
    reports,
  };
}

/** Enough for any real chain of constants or bases, and little enough for the stack. */
const MAX_DEFERRED_DEPTH = 100;

/** Works out what is still to be known of a symbol. One that depends on itself is left as it is. */
export function complete(world: World, symbol: TypeSymbol | MemberSymbol | VariableSymbol): void {
  const work = world.deferred.get(symbol);
  if (!work || world.depth > MAX_DEFERRED_DEPTH) return;
  world.deferred.delete(symbol);
  world.depth++;
  work();
  world.depth--;
}

export function operandOf(site: Site, node: Syntax.Expression): Operand {
  return site.world.rules.operand(site, node);
}

/** An expression that has nowhere to go. */
export function valueOf(site: Site, node: Syntax.Expression): Expression {
  return settle(operandOf(site, node));
}

export function error(
  site: Site,
  at: Located,
  code: DiagnosticCode,
  message: string,
  cause?: string,
): void {
  site.reports.push({ severity: "error", start: at.start, code, message, cause });
}

export function warn(
  site: Site,
  at: Located,
  code: DiagnosticCode,
  message: string,
  cause?: string,
): void {
  site.reports.push({ severity: "warning", start: at.start, code, message, cause });
}

/** Reports an error, and gives the node that stands for the expression. */
export function fail(
  site: Site,
  at: Origin,
  code: DiagnosticCode,
  message: string,
  cause?: string,
): Expression {
  error(site, at, code, message, cause);
  return { kind: "failed", syntax: at, type: FAILED };
}

/** For the use of a value whose type has failed. It is reported if its member has no other error. */
export function failAfter(site: Site, at: Origin, type: Type): Expression {
  const name = type.kind === "unknown" ? type.name : undefined;
  const message = name
    ? `This uses a value of ${name}, which is not translated.`
    : "This depends on something that is not translated.";
  return fail(site, at, "depends-on-error", message, name);
}

/** The failed type that `type` is built from or derives from, which may be why it lacks something. */
export function failureIn({ catalog }: Site, type: Type): Type | undefined {
  return failedPartOf(type) ?? catalog.unknownBasesOf(type).find(isFailed);
}

/** The error for a member that its table names only to say why it is not translated. */
export function refusalOf(
  site: Site,
  at: Origin,
  member: MethodSymbol | undefined,
): Expression | undefined {
  const message = (member?.entry as { refusal?: string } | undefined)?.refusal;
  return message === undefined ? undefined : fail(site, at, "untranslated", message, member!.name);
}
