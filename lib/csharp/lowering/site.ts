// What the lowering knows of the whole program, and of the place that it has come to.
import type { Analyses } from "../analysis/analyse.js";
import { outermostOf } from "../analysis/hierarchy.js";
import type { Catalog } from "../bound/catalog.js";
import type { BoundProgram } from "../bound/program.js";
import type {
  MemberSymbol,
  SourceFile,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { FAILED, UNKNOWN } from "../bound/types.js";
import type { DiagnosticCode } from "../codes.js";
import type { Diagnostics, Located, Report } from "../diagnostics.js";
import type { Context, LibraryType, Value } from "../library/contract.js";
import { typed } from "../library/entries.js";
import type { ImportMap } from "../project/assembly.js";
import { THIS } from "../tree/build.js";
import type * as Tree from "../tree/nodes.js";
import { js } from "../tree/template.js";
import type { Erasures } from "./values/erasure.js";

export interface LowerOptions {
  readonly keepNames: boolean;
  readonly exact: boolean;
  readonly map?: ImportMap;
  /** The path of a file's module. Without it there is one file, which may be a snippet. */
  readonly pathOf?: (file: SourceFile) => string;
  /** Whether a diagnostic is also written as a comment, at its place. */
  readonly isRemarked?: (report: Report) => boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

/** A member that throws, since its code has an error. */
export interface Spoiled {
  readonly file: SourceFile;
  readonly member: MemberSymbol;
  readonly error: Report;
}

/** The ways back into the recursion, so that no two files import each other. */
interface Stages {
  expression(site: Site, node: Bound.Expression, isStatement: boolean): Value;
  statements(site: Site, nodes: readonly Bound.Statement[]): Tree.Statement[];
  context(site: Site, at: Located): Context;
}

export interface World extends Analyses {
  readonly program: BoundProgram;
  readonly catalog: Catalog<LibraryType>;
  readonly options: LowerOptions;
  readonly stages: Stages;
  readonly names: Map<object | string, Tree.Name>;
  /** What stands for a placeholder, for a node that was evaluated earlier, or for a variable. */
  readonly known: Map<object, Value>;
  /** The variables that are only taken apart, with a name for each part that is read. */
  readonly parts: Map<VariableSymbol, Tree.Name[]>;
  readonly files: Map<SourceFile, { diagnostics: Diagnostics; lineOf: (offset: number) => number }>;
  readonly spoiled: Map<MemberSymbol, Spoiled>;
  /** The outermost types that each one, or each file's statements, need when they run. */
  readonly uses: Map<TypeSymbol | SourceFile, Set<TypeSymbol>>;
  /** The files that define tests. */
  readonly tested: ReadonlySet<SourceFile>;
  /** The static initializers that may reach a spoiled member. They are known after a first lowering. */
  readonly atRisk: Set<MemberSymbol>;
  readonly erasures: Erasures;
  readonly facts: Map<TypeSymbol | SourceFile, Set<string>>;
  /** Warnings that can be decided only when everything is lowered. */
  readonly lastChecks: (() => void)[];
}

interface Surroundings {
  readonly file: SourceFile;
  readonly owner?: TypeSymbol;
  readonly member?: MemberSymbol;
  /** The innermost local function that this is in. */
  readonly localFunction?: MemberSymbol;
  /** What `this` is here. */
  readonly self: Tree.Expression;
  /** What `return` or `yield return` gives. */
  readonly returns: Type;
  /** What a bare `return` gives. */
  readonly exit?: Tree.Expression;
  /** The variables that expressions declare, which go before their statement. */
  readonly declared: Tree.Statement[];
  readonly errors: Report[];
  /** Whether the parameters of the primary constructor are in scope, and not only their fields. */
  readonly isConstructing?: boolean;
  /** Whether the class's type parameters are out of scope, as for a static field. */
  readonly isErased?: boolean;
  /** The class whose constructor is being followed, if that is not the owner. */
  readonly making?: TypeSymbol;
  /** Whether warnings are dropped. */
  readonly isQuiet?: boolean;
  /** Whether the function shows that it cares for overflow, as by a `try`. */
  readonly mindsOverflow?: boolean;
  /** What `throw;` throws. */
  readonly caught?: Tree.Expression;
  /** The call whose task is awaited or returned at once. */
  readonly awaited?: Bound.Expression;
  /** An operation that is shown not to overflow. */
  readonly bounded?: Bound.Expression;
}

/** Every property is given, so that the engine sees one shape. */
function copyOf(around: Surroundings): Surroundings {
  return {
    file: around.file,
    owner: around.owner,
    member: around.member,
    localFunction: around.localFunction,
    self: around.self,
    returns: around.returns,
    exit: around.exit,
    declared: around.declared,
    errors: around.errors,
    isConstructing: around.isConstructing,
    isErased: around.isErased,
    making: around.making,
    isQuiet: around.isQuiet,
    mindsOverflow: around.mindsOverflow,
    caught: around.caught,
    awaited: around.awaited,
    bounded: around.bounded,
  } satisfies Record<keyof Surroundings, unknown>;
}

export class Site {
  constructor(
    readonly world: World,
    readonly around: Surroundings,
  ) {}

  static of(world: World, file: SourceFile, owner?: TypeSymbol): Site {
    return new Site(
      world,
      copyOf({ file, owner, self: THIS, returns: UNKNOWN, declared: [], errors: [] }),
    );
  }

  get catalog(): Catalog<LibraryType> {
    return this.world.catalog;
  }

  get isExact(): boolean {
    return this.world.options.exact;
  }

  /** The outermost type that this is in, or else the file. */
  get unit(): TypeSymbol | SourceFile {
    const { owner, file } = this.around;
    return owner ? outermostOf(owner) : file;
  }

  with(changes: Partial<Surroundings>): Site {
    return new Site(this.world, Object.assign(copyOf(this.around), changes));
  }

  value(node: Bound.Expression): Value {
    return this.world.known.get(node) ?? this.world.stages.expression(this, node, false);
  }

  /** An expression whose result is not used. */
  effect(node: Bound.Expression): Tree.Expression {
    return this.world.stages.expression(this, node, true).code;
  }

  statements(nodes: readonly Bound.Statement[]): Tree.Statement[] {
    return this.world.stages.statements(this, nodes);
  }

  context(at: Located): Context {
    return this.world.stages.context(this, at);
  }

  /** Builds something while `value` stands for a node or a variable. */
  knowing<T>(subject: Bound.Expression | VariableSymbol, value: Value, build: () => T): T {
    const { known } = this.world;
    const earlier = known.get(subject);
    known.set(subject, value);
    const result = build();
    if (earlier) known.set(subject, earlier);
    else known.delete(subject);
    return result;
  }

  /** What a step makes of its subject. */
  step({ subject, value }: Bound.Step, given: Value): Value {
    return this.knowing(subject, given, () => this.value(value));
  }

  lineOf({ start }: Located): number | undefined {
    return this.world.files.get(this.around.file)?.lineOf(start);
  }

  report(report: Report): void {
    this.world.files.get(this.around.file)?.diagnostics.add(report);
    if (report.severity === "error") this.around.errors.push(report);
  }

  warn({ start }: Located, message: string, code: DiagnosticCode = "may-differ"): void {
    if (!this.around.isQuiet) this.report({ severity: "warning", code, start, message });
  }

  /** Reports an error, and gives code that throws. */
  fail({ start }: Located, message: string, code: DiagnosticCode = "untranslated"): Value {
    this.report({ severity: "error", code, start, message });
    return typed(js`@untranslated(${message})`, FAILED);
  }
}
