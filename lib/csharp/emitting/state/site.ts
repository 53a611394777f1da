import type { Located } from "../../diagnostics.js";
import { atom, type Code, stringLiteral } from "../../output/code.js";
import type * as Syntax from "../../syntax/nodes.js";
import type { AnyNode } from "../../syntax/walk.js";
import type { Catalog } from "../../types/catalog.js";
import type { Declaration } from "../../types/declaration.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import type { Signature } from "../../types/signatures.js";
import type { Context } from "../../types/tables.js";
import { FAILED, type Type } from "../../types/type.js";
import type { Findings } from "./findings.js";
import type { Imports } from "./imports.js";
import { mentionsOf } from "./mentions.js";
import { memberName } from "./names.js";
import { type Local, Scope } from "./scope.js";

export interface Report extends Located {
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** A line of output. A function waits for the end of its block, to learn what the rest did. */
export type Line = string | (() => string);

/** Notes for the layout, which go between a query and the operator that is called on it. */
export interface QueryNotes {
  readonly receiver: Operand;
  readonly text: string;
}

/** The recursion between the emitter's modules, passed in so that they form no cycle. */
export interface Stages {
  readonly operand: (site: Site, node: Syntax.Expression, isStatement: boolean) => Operand;
  readonly statements: (site: Site, nodes: readonly Syntax.Item[]) => string[];
  readonly context: (site: Site, at: Located, notes?: QueryNotes) => Context;
}

/** A type that was put where the output cannot tell it: in an `object`, or a type parameter. */
export interface Erasure extends Located {
  /** The type parameter's key, or "object". */
  readonly slot: string;
  readonly type: Type;
}

/** What is read from the source once, for every pass. */
export interface Source {
  readonly text: string;
  readonly program: Syntax.Program;
  readonly catches: boolean;
  readonly hasMain: boolean;
  /** Whether it only declares things, which the output then exports. */
  readonly isLibrary: boolean;
  /** Every part of the names of its namespaces. */
  readonly namespaces: ReadonlySet<string>;
  /** The names that its declarations may take in the output. */
  readonly names: ReadonlySet<string>;
  /** The names of the types that it uses `new` on. */
  readonly created: ReadonlySet<string>;
  /** The output's names for properties whose getters do more than give a value. */
  readonly activeGetters: ReadonlySet<string>;
  /** The output's names for the variables and members that it tests for null. */
  readonly testedForNull: ReadonlySet<string>;
  lineOf(offset: number): number;
}

/** The state of one pass over the program. */
export interface Pass {
  readonly source: Source;
  readonly keepNames: boolean;
  readonly catalog: Catalog;
  readonly stages: Stages;
  readonly findings: Findings;
  readonly imports: Imports;
  readonly reports: Report[];
  readonly erasures: Erasure[];
  /** What is done at run time with the values of each slot. */
  readonly runTimeUses: Map<string, Set<string>>;
  readonly declarations: Map<string, Declaration[]>;
  readonly delegates: Map<string, Syntax.DelegateDeclaration>;
  readonly extensions: Map<string, Signature[]>;
  /** The receivers of the `?.`s whose chains are being translated. */
  readonly receivers: Map<Syntax.Expression, Operand>;
  /** Names that no generated parameter may take: undeclared ones, and those of enclosing ones. */
  readonly busyNames: Set<string>;
  /** Counts the expressions translated, which also gives each stand-in a number of its own. */
  steps: number;
}

/** The function being translated. */
export interface Frame {
  readonly name?: string;
  /** The type that `return` or `yield return` converts to. */
  readonly returns?: Type;
  /** Where a lambda, whose type is not yet known, gathers what it returns. */
  readonly results?: { readonly id: number; readonly value: Operand }[];
  readonly isConstructor?: boolean;
  /** What a bare `return` gives back. */
  readonly exit?: string;
}

/** That an expression is not null, until it is assigned. */
interface Assumption {
  readonly text: string;
  holds: boolean;
}

interface Surroundings {
  readonly scope: Scope;
  readonly frame: Frame;
  readonly owner?: Declaration;
  /** The code for `this`. */
  readonly self: string;
  /** What is to be declared before the current statement: variables of patterns and of `out`. */
  readonly hoisted: Line[];
  readonly assumptions: readonly Assumption[];
  /** "likely" marks a product that feeds on itself, as a factorial's does. */
  readonly overflow?: "checked" | "unchecked" | "likely";
  /** The statement's own expression, whose first step may be moved to a statement before it. */
  readonly opening?: Syntax.Expression;
  /** The variable of the enclosing `catch`. */
  readonly caught?: string;
}

const MAX_ASSUMPTIONS = 32;

/** A place in the program, with all that is in force there. */
export class Site {
  constructor(
    readonly pass: Pass,
    readonly around: Surroundings,
  ) {}

  get catalog(): Catalog {
    return this.pass.catalog;
  }

  get scope(): Scope {
    return this.around.scope;
  }

  with(changes: Partial<Surroundings>): Site {
    return new Site(this.pass, { ...this.around, ...changes });
  }

  nested(region: AnyNode, isInline = false): Site {
    return this.with({ scope: new Scope(region, this.scope, isInline) });
  }

  inFunction(region: AnyNode, frame: Frame): Site {
    const assumptions = region.kind === "lambda" ? this.lastingAssumptions() : [];
    return this.with({ scope: new Scope(region, this.scope), frame, hoisted: [], assumptions });
  }

  /** An expression whose meaning may still depend on where it goes. */
  operand(node: Syntax.Expression): Operand {
    return this.pass.stages.operand(this, node, false);
  }

  value(node: Syntax.Expression): Operand {
    return settle(this.operand(node));
  }

  /** An expression whose result is thrown away. */
  effect(node: Syntax.Expression): Code {
    return settle(this.pass.stages.operand(this, node, true));
  }

  statements(nodes: readonly Syntax.Item[]): string[] {
    return this.pass.stages.statements(this, nodes);
  }

  context(at: Located, notes?: QueryNotes): Context {
    return this.pass.stages.context(this, at, notes);
  }

  use(name: string): string {
    return this.pass.imports.use(name);
  }

  memberName(name: string): string {
    return memberName(name, this.pass.keepNames);
  }

  warn({ start }: Located, message: string): void {
    this.pass.reports.push({ severity: "warning", start, message });
  }

  /** Reports an error, and gives a call that throws if it is ever reached. */
  fail({ start }: Located, message: string): Operand {
    this.pass.reports.push({ severity: "error", start, message });
    return this.placeholder(message.split(/[.:] /)[0]);
  }

  placeholder(reason: string): Operand {
    return typed(atom(`${this.use("untranslated")}(${stringLiteral(reason).text})`), FAILED);
  }

  lookUp(name: string): Local | undefined {
    return this.scope.find((scope) => scope.locals.get(name));
  }

  /** Makes `name` mean `value`. */
  define(name: string, value: Operand): Local {
    const local = { value, scope: this.scope, frame: this.around.frame };
    this.scope.locals.set(name, local);
    return local;
  }

  declare(name: string, type: Type): Local {
    return this.define(name, typed(atom(this.scope.take(name)), type));
  }

  /** Whether anything in the region gives a new value to something of that name and type. */
  changes(region: AnyNode, name: string, type: Type): boolean {
    const { assigned, holders } = mentionsOf(region);
    return assigned.has(name) || (holders.has(name) && this.catalog.isValueType(type));
  }

  /** Whether nothing in its scope assigns to the variable. */
  isStable(name: string): boolean {
    const local = this.lookUp(name);
    return local !== undefined && !this.changes(local.scope.region, name, local.value.type);
  }

  assuming(present: readonly string[]): Site {
    if (present.length === 0) return this;
    const added = present.map((text) => ({ text, holds: true }));
    return this.with({
      assumptions: [...this.around.assumptions, ...added].slice(-MAX_ASSUMPTIONS),
    });
  }

  /** Those that hold in a loop or a closure too. */
  lastingAssumptions(): Assumption[] {
    return this.around.assumptions.filter(({ text }) => this.isStable(text));
  }

  isPresent({ text }: Code): boolean {
    const path = text.replaceAll("!", "");
    return this.around.assumptions.some((known) => known.holds && known.text === path);
  }

  forget({ text }: Code): void {
    const path = `${text.replaceAll("!", "")}.`;
    for (const known of this.around.assumptions) {
      if (`${known.text}.`.startsWith(path)) known.holds = false;
    }
  }
}

export function textOf(line: Line): string {
  return typeof line === "string" ? line : line();
}
