import type * as Syntax from "./nodes.js";

/** A lambda's parameter that is an object of several range variables. */
export interface Carrier extends Syntax.Parameter {
  readonly carries: readonly string[];
}

export function isCarrier(parameter: Syntax.Parameter): parameter is Carrier {
  return "carries" in parameter;
}

/** `from x in xs from y in ys select y`, whose last argument only gives `y` back. */
export interface Flattening extends Syntax.Call {
  readonly resultSelector: Syntax.Argument;
}

export function isFlattening(call: Syntax.Call): call is Flattening {
  return "resultSelector" in call;
}

type Place = Syntax.Span & Syntax.Trivia;

function spanOf({ start, end }: Syntax.Span): Syntax.Span {
  return { start, end };
}

function nameAt(at: Place, name: string): Syntax.Name {
  return { ...spanOf(at), kind: "name", name, typeArguments: [] };
}

/** Turns the clauses of one query into method calls, as the C# compiler does. */
class Lowering {
  #chain: Syntax.Expression;
  #variables: readonly string[];
  /** Whether an operator has been applied, so that `select x` has nothing left to do. */
  #isQuery = false;

  /** The comments of the first `from`, which go above the first call. */
  readonly #heading: readonly string[];

  constructor(first: Syntax.FromClause) {
    this.#heading = [...(first.leadingComments ?? []), ...(first.trailingComments ?? [])];
    this.#chain = sourceOf(first);
    this.#variables = [first.name];
  }

  get result(): Syntax.Expression {
    return this.#chain;
  }

  #apply(at: Place, method: string, ...args: Syntax.Expression[]): void {
    const leadingComments = [
      ...(this.#isQuery ? [] : this.#heading),
      ...(at.leadingComments ?? []),
    ];
    this.#chain = callOf({ ...at, leadingComments }, this.#chain, method, args);
    this.#isQuery = true;
  }

  #lambda(body: Syntax.Expression, ...further: string[]): Syntax.Lambda {
    const [name, ...others] = this.#variables;
    const current: Syntax.Parameter | Carrier =
      others.length === 0
        ? parameterAt(body, name)
        : { ...parameterAt(body, ""), carries: this.#variables };
    return lambdaOf([current, ...further.map((other) => parameterAt(body, other))], body);
  }

  /** `{ a, b, added }`, which takes the range variables on to the next clause. */
  #carry(at: Place, name: string, value: Syntax.Expression): Syntax.AnonymousObject {
    const member = (key: string, held: Syntax.Expression): Syntax.MemberInitializer => ({
      ...spanOf(at),
      kind: "memberInitializer",
      name: key,
      value: held,
    });
    const carried = this.#variables.map((variable) => member(variable, nameAt(at, variable)));
    return { ...spanOf(at), kind: "anonymous", members: [...carried, member(name, value)] };
  }

  /** A `from` or a `join`. If `select` comes next, it is done in the same call. */
  #combine(clause: Syntax.FromClause | Syntax.JoinClause, select?: Syntax.SelectClause): void {
    const added = (clause.kind === "join" && clause.into) || clause.name;
    const body = select?.value ?? this.#carry(clause, added, nameAt(clause, added));
    const result = this.#lambda(body, added);
    const at = select ? withCommentsOf(clause, select) : clause;
    if (clause.kind === "join") {
      const innerKey = lambdaOf([parameterAt(clause, clause.name)], clause.innerKey);
      const method = clause.into ? "GroupJoin" : "Join";
      this.#apply(at, method, sourceOf(clause), this.#lambda(clause.outerKey), innerKey, result);
    } else if (isName(body, added)) {
      this.#apply(at, "SelectMany", this.#lambda(sourceOf(clause)));
      const resultSelector: Syntax.Argument = {
        ...spanOf(result),
        kind: "argument",
        value: result,
      };
      this.#chain = { ...this.#chain, resultSelector } as Flattening;
    } else {
      this.#apply(at, "SelectMany", this.#lambda(sourceOf(clause)), result);
    }
    this.#variables = [...this.#variables, added];
  }

  #isIdentity(value: Syntax.Expression): boolean {
    return this.#variables.length === 1 && isName(value, this.#variables[0]);
  }

  /** Gives whether it has dealt with `next` too. */
  add(clause: Syntax.QueryClause, next: Syntax.QueryClause | undefined): boolean {
    switch (clause.kind) {
      case "from":
      case "join":
        this.#combine(clause, next?.kind === "select" ? next : undefined);
        return next?.kind === "select";
      case "let":
        this.#apply(clause, "Select", this.#lambda(this.#carry(clause, clause.name, clause.value)));
        this.#variables = [...this.#variables, clause.name];
        break;
      case "where":
        this.#apply(clause, "Where", this.#lambda(clause.condition));
        break;
      case "orderby":
        clause.orderings.forEach((ordering, index) => {
          const method =
            (index === 0 ? "OrderBy" : "ThenBy") + (ordering.descending ? "Descending" : "");
          this.#apply(index === 0 ? clause : ordering, method, this.#lambda(ordering.key));
        });
        break;
      case "select":
        if (this.#isQuery && this.#isIdentity(clause.value)) {
          this.#chain = afterCall(this.#chain, clause);
        } else this.#apply(clause, "Select", this.#lambda(clause.value));
        break;
      case "group": {
        const element = this.#isIdentity(clause.value) ? [] : [this.#lambda(clause.value)];
        this.#apply(clause, "GroupBy", this.#lambda(clause.key), ...element);
        break;
      }
      case "into":
        this.#chain = afterCall(this.#chain, clause);
        this.#variables = [clause.name];
    }
    return false;
  }
}

function isName(node: Syntax.Expression, name: string): boolean {
  return node.kind === "name" && node.name === name;
}

/** Keeps the comments of a clause that leaves no call of its own. */
function afterCall(chain: Syntax.Expression, clause: Place): Syntax.Expression {
  return chain.kind === "call" ? { ...chain, target: withCommentsOf(chain.target, clause) } : chain;
}

function withCommentsOf<T extends Place>(node: T, clause: Place): T {
  const { leadingComments = [], trailingComments = [] } = clause;
  const all = [...(node.trailingComments ?? []), ...leadingComments, ...trailingComments];
  return all.length === 0 ? node : { ...node, trailingComments: all };
}

function parameterAt(at: Place, name: string): Syntax.Parameter {
  return { ...spanOf(at), kind: "parameter", name };
}

function lambdaOf(parameters: Syntax.Parameter[], body: Syntax.Expression): Syntax.Lambda {
  return { ...spanOf(body), kind: "lambda", async: false, parameters, body };
}

function callOf(
  at: Place,
  target: Syntax.Expression,
  name: string,
  args: readonly Syntax.Expression[],
  typeArguments: readonly Syntax.TypeNode[] = [],
): Syntax.Call {
  const span = spanOf(at);
  const { leadingComments, trailingComments } = at;
  return {
    ...span,
    kind: "call",
    target: {
      trailingComments,
      ...span,
      kind: "member",
      target,
      name,
      nameStart: at.start,
      typeArguments,
      conditional: false,
      leadingComments,
    },
    arguments: args.map((value) => ({ ...spanOf(value), kind: "argument", value })),
  };
}

/** A range variable with a type casts its source. */
function sourceOf({ source, type }: Syntax.FromClause | Syntax.JoinClause): Syntax.Expression {
  const whole: Syntax.Expression = { ...spanOf(source), kind: "parenthesized", value: source };
  return type ? callOf(spanOf(source), whole, "Cast", [], [type]) : whole;
}

const lowered = new WeakMap<Syntax.Query, Syntax.Expression>();

/** The method calls that a query expression stands for. */
export function lowerQuery(query: Syntax.Query): Syntax.Expression {
  let result = lowered.get(query);
  if (!result) {
    const { clauses } = query;
    const lowering = new Lowering(clauses[0] as Syntax.FromClause);
    for (let index = 1; index < clauses.length; index++) {
      const tookNext = lowering.add(clauses[index], clauses[index + 1]);
      if (tookNext) index++;
    }
    result = lowering.result;
    lowered.set(query, result);
  }
  return result;
}
