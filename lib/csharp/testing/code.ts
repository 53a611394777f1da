// Makes the bound nodes that stand for what a test runner does.
import type { MemberUse, Origin, Type, VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { BOOL, functionOf, INT, is, named, OBJECT, STRING, VOID } from "../bound/types.js";
import type { Emit } from "../library/contract.js";
import { object, property } from "../tree/build.js";

const TASK = named("Task");

/** Each node is given one place in the C#: that of the test, or of its class. */
export class Coder {
  readonly syntax: Origin;

  constructor({ start, end }: Origin) {
    this.syntax = { start, end };
  }

  literal(constant: string | number | boolean): Bound.Literal {
    const type = typeof constant === "string" ? STRING : typeof constant === "number" ? INT : BOOL;
    return { kind: "literal", syntax: this.syntax, type, constant };
  }

  variable(name: string, type: Type, form: "local" | "parameter"): Bound.Variable {
    const { syntax } = this;
    const symbol: VariableSymbol = { kind: "variable", form, name, type, syntax, isInferred: true };
    return { kind: "variable", syntax, type, symbol };
  }

  declare({ symbol }: Bound.Variable, value?: Bound.Expression): Bound.Statement {
    const syntax = { ...this.syntax, modifiers: [] };
    return {
      kind: "variables",
      syntax,
      declarators: [{ kind: "declarator", syntax, symbol, value }],
    };
  }

  assign(target: Bound.Variable, value: Bound.Expression): Bound.Expression {
    return { kind: "assign", syntax: this.syntax, type: target.type, target, value };
  }

  statement(expression: Bound.Expression): Bound.Statement {
    return { kind: "expressionStatement", syntax: expression.syntax, expression };
  }

  block(statements: readonly Bound.Statement[]): Bound.Block {
    return { kind: "block", syntax: this.syntax, statements };
  }

  lambda(
    parameters: readonly Bound.Variable[],
    body: Bound.Expression | Bound.Block,
    isAsync = false,
  ): Bound.Lambda {
    const returns = isAsync ? TASK : body.kind === "block" ? VOID : body.type;
    const symbols = parameters.map(({ symbol }) => symbol);
    const types = symbols.map(({ type }) => type);
    const type = functionOf(types, returns);
    return {
      kind: "lambda",
      syntax: this.syntax,
      type,
      parameters: symbols,
      returns,
      isAsync,
      body,
    };
  }

  /** A function that takes the steps in turn, and waits for each that gives a task. */
  steps(
    parameters: readonly Bound.Variable[],
    steps: readonly Bound.Expression[],
  ): Bound.Lambda | undefined {
    if (steps.length === 0) return undefined;
    const isTask = ({ type }: Bound.Expression): boolean => is(type, "Task");
    const statements = steps.map((value) =>
      this.statement(
        isTask(value) ? { kind: "await", syntax: this.syntax, type: VOID, value } : value,
      ),
    );
    return this.lambda(parameters, this.block(statements), steps.some(isTask));
  }

  call(
    receiver: Bound.Expression | undefined,
    method: Bound.MethodUse,
    args: readonly Bound.Argument[],
    type: Type,
  ): Bound.Call {
    const { syntax } = this;
    return { kind: "call", syntax, name: syntax, type, receiver, method, arguments: args };
  }

  construct(type: Type, method: MemberUse, args: readonly Bound.Argument[]): Bound.New {
    const { syntax } = this;
    return {
      kind: "new",
      syntax,
      type,
      method: method as Bound.MethodUse,
      arguments: args,
      subject: { kind: "placeholder", syntax, type },
      initializers: [],
    };
  }

  /** A call of a method that is written as `entry` says, as those of the library's tables are. */
  emit(entry: Emit, values: readonly Bound.Expression[] = [], returns: Type = OBJECT): Bound.Call {
    const symbol: Bound.MethodUse["symbol"] = {
      kind: "method",
      form: "method",
      name: "Run",
      access: "public",
      modifiers: [],
      attributes: [],
      isStatic: true,
      typeParameters: [],
      parameters: values.map(
        (_, index) => this.variable(`arg${index}`, OBJECT, "parameter").symbol,
      ),
      returns,
      entry,
    };
    const args = values.map((value, index) => ({ index, value, form: "written" as const }));
    return this.call(undefined, { symbol, typeArguments: [] }, args, returns);
  }

  /** An object with the properties that have a value, or nothing if none has. */
  record(properties: Readonly<Record<string, Bound.Expression | undefined>>): Bound.Expression[] {
    const keys = Object.keys(properties).filter((key) => properties[key]);
    const entry: Emit = ({ args }) => object(keys.map((key, index) => property(key, args[index])));
    const values = keys.map((key) => properties[key]!);
    return keys.length > 0 ? [this.emit(entry, values)] : [];
  }
}
