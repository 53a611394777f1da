// Follows nulls to the declarations that they reach, for C# that does not mark those with `?`.
import type { Catalog } from "../bound/catalog.js";
import type {
  MemberSymbol,
  MethodSymbol,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { admitsNull, contains, declarationOf, is, partsOf } from "../bound/types.js";
import { type BoundNode, childrenOf } from "../bound/walk.js";
import { Cell, CLEAN, type Flow, joined } from "./flows.js";
import {
  accessorsOf,
  constructorsOf,
  type DataSymbol,
  ensure,
  has,
  type Hierarchy,
  isStored,
  lineageOf,
  stateOf,
} from "./hierarchy.js";
import type { Ranges } from "./ranges.js";
import { isMain } from "./shapes.js";
import { holds, rootsOf, symbolOf, targetsOf, unconverted } from "./trees.js";

/** A variable, a field, a property, or the result of a method. */
type Holder = VariableSymbol | MemberSymbol;

function typeOf(holder: Holder): Type {
  return holder.kind === "method" ? holder.returns : holder.type;
}

function mayHoldText(type: Type): boolean {
  return contains(type, (part) => is(part, "string") || part.kind === "parameter");
}

export class NullFlow {
  readonly #holders = new Map<Holder, Flow>();
  readonly #expressions = new Map<BoundNode, Flow>();
  /** Those whose type in TypeScript follows from something else, and so cannot gain a `?`. */
  readonly #fixed = new Set<Holder>();
  readonly #alwaysSet = new Map<MethodSymbol, Set<Holder>>();
  /** The library's arguments. Any other lambda may be given whatever a call of its delegate is. */
  readonly #callbacks = new Set<BoundNode>();
  /** Where `return` sends its value. */
  #result = CLEAN;

  constructor(
    readonly hierarchy: Hierarchy,
    readonly catalog: Catalog,
    readonly ranges: Ranges,
  ) {
    for (const type of hierarchy.types) this.#tieMembers(type);
    const isProgram = hierarchy.units.some(({ member }) => !member || isMain(member));
    for (const type of isProgram ? [] : hierarchy.types) this.#createdElsewhere(type);
    for (const { body, member } of hierarchy.units) {
      this.#result = member ? this.#of(member) : CLEAN;
      for (const root of rootsOf(body)) this.#body(root);
      if (member?.kind === "method") this.#defaults(member);
    }
  }

  /** Whether its type in the output has `| undefined`. */
  isNullable(holder: Holder): boolean {
    return (
      admitsNull(typeOf(holder)) ||
      (this.#holders.get(holder)?.isNull?.isSet === true && !this.#fixed.has(holder))
    );
  }

  isDoubtful(subject: Bound.Expression | Holder): boolean {
    const flow =
      this.#expressions.get(subject as BoundNode) ?? this.#holders.get(subject as Holder);
    return flow?.doubt?.isSet === true;
  }

  #of(holder: Holder): Flow {
    return ensure(this.#holders, holder, () => {
      const type = typeOf(holder);
      if (type.kind === "parameter" || type.kind === "unknown" || is(type, "object"))
        this.#fixed.add(holder);
      const flow = {
        isNull: this.catalog.isValueType(type) || is(type, "void") ? undefined : new Cell(),
        doubt: mayHoldText(type) ? new Cell() : undefined,
      };
      if (admitsNull(type)) this.#pass(this.#nullOf(type), flow, type);
      if (holder.kind === "method" && is(type, "Task") && partsOf(type).some(admitsNull))
        flow.isNull!.set();
      return flow;
    });
  }

  #nullOf(type: Type): Flow {
    return {
      isNull: new Cell().set(),
      doubt: is(type, "string") || type.kind === "null" ? new Cell().set() : undefined,
    };
  }

  #pass(from: Flow, to: Flow, type: Type): void {
    from.isNull?.flowTo(to.isNull);
    from.doubt?.flowTo(to.doubt);
    // Two names for one list see the same elements.
    if (!is(type, "string") && type.kind !== "parameter" && type.kind !== "tuple")
      to.doubt?.flowTo(from.doubt);
  }

  #tie(first: Holder, second: Holder): void {
    this.#pass(this.#of(first), this.#of(second), typeOf(first));
    this.#pass(this.#of(second), this.#of(first), typeOf(first));
  }

  /** A member has one type with those that it overrides or implements. */
  #tieMembers(type: TypeSymbol): void {
    const pairs = [
      ...type.implementations.map(({ member, by }) => [member.symbol, by.symbol] as const),
      ...type.members.flatMap((member) =>
        member.overrides ? [[member.overrides.symbol, member] as const] : [],
      ),
    ];
    for (const [base, own] of pairs) {
      if (base.file) this.#tie(base, own);
      if (!base.file || this.#fixed.has(base)) this.#fixed.add(own);
      if (!base.file || base.kind === "field" || own.kind === "field") continue;
      base.parameters.forEach((parameter, index) => this.#tie(parameter, own.parameters[index]));
    }
    for (const member of type.members) {
      if (member.kind === "property") {
        if (member.getter) this.#tie(member, member.getter);
        if (member.setter?.parameters.length) this.#tie(member, member.setter.parameters.at(-1)!);
        if (member.positional) this.#tie(member, member.positional);
        for (const accessor of accessorsOf(member))
          member.parameters.forEach((each, index) => this.#tie(each, accessor.parameters[index]));
      }
      if (
        member.isStatic &&
        isStored(member) &&
        !this.#isSetBy(
          member,
          type.members.filter(
            (each) => each.kind === "method" && each.form === "staticConstructor",
          ) as MethodSymbol[],
        )
      ) {
        this.#unset(member);
      }
    }
  }

  #defaults({ parameters }: MethodSymbol): void {
    for (const parameter of parameters) {
      const code = this.hierarchy.program.bodies.get(parameter)?.code;
      if (code && code.kind !== "block")
        this.#pass(this.#read(code), this.#of(parameter), parameter.type);
    }
  }

  #unset(member: DataSymbol): void {
    this.#pass(this.#nullOf(member.type), this.#of(member), member.type);
  }

  /** Whether it has an initial value, or one of the constructors is sure to give it one. */
  #isSetBy(member: DataSymbol, constructors: readonly MethodSymbol[]): boolean {
    if (
      this.hierarchy.hasCode(member) ||
      has(member, "required") ||
      (member.kind === "property" && member.positional)
    )
      return true;
    return constructors.some((each) => this.#setBy(each).has(member));
  }

  /** What the plain statements of a constructor, and of those that it calls, assign to. */
  #setBy(constructor: MethodSymbol): Set<Holder> {
    const known = this.#alwaysSet.get(constructor);
    if (known) return known;
    const set = new Set<Holder>();
    this.#alwaysSet.set(constructor, set);
    const { code, chained } = this.hierarchy.program.bodies.get(constructor) ?? {};
    if (chained?.kind === "call")
      for (const each of this.#setBy(chained.method.symbol)) set.add(each);
    for (const step of code?.kind === "block" ? code.statements : code ? [code] : []) {
      if (holds(step, ({ kind }) => kind === "return")) break;
      if (step.kind !== "expressionStatement" && !("type" in step)) continue;
      holds(step, (node) => targetsOf(node).some((place) => !set.add(symbolOf(place)!)));
    }
    return set;
  }

  #body(code: BoundNode): void {
    const flow = this.#read(code);
    if ("type" in code) this.#pass(flow, this.#result, code.type);
  }

  #function(code: BoundNode, result: Flow): void {
    const outer = this.#result;
    this.#result = result;
    this.#body(code);
    this.#result = outer;
  }

  #read(node: BoundNode): Flow {
    const flow = this.#flowOf(node);
    if (!("type" in node)) return flow;
    if (this.ranges.present.has(node) && is(node.type, "string")) return CLEAN;
    const isTold = !node.isForgiven && !this.ranges.present.has(node);
    const isAnnotated =
      admitsNull(node.type) &&
      ["call", "member", "indexer", "element", "invoke"].includes(node.kind);
    const { isNull, doubt } = isAnnotated ? joined([flow, this.#nullOf(node.type)]) : flow;
    const own = {
      isNull: isTold ? isNull : undefined,
      doubt: mayHoldText(node.type) || node.type.kind === "null" ? doubt : undefined,
    };
    if (own.doubt) this.#expressions.set(node, own);
    return own;
  }

  /** What is read from a holder. One that cannot gain a `?` passes no null on. */
  #held(holder: Holder): Flow {
    const flow = this.#of(holder);
    return this.#fixed.has(holder) ? { doubt: flow.doubt } : flow;
  }

  #store(place: Bound.Expression, value: Flow): void {
    const holder =
      symbolOf(place) ??
      (place.kind === "indexer" && place.member.symbol.file ? place.member.symbol : undefined);
    const own = this.#read(place);
    const isOwn = holder && (holder.kind === "variable" || holder.file);
    this.#pass(value, isOwn ? this.#of(holder) : { doubt: own.doubt }, place.type);
  }

  #flowOf(node: BoundNode): Flow {
    switch (node.kind) {
      case "literal":
      case "default":
        return node.constant === null ||
          (node.kind === "default" && !this.catalog.isValueType(node.type))
          ? this.#nullOf(node.type)
          : CLEAN;
      case "variable":
      case "declare":
        return this.#held(node.symbol);
      case "backingField":
        return this.#held(node.property);
      case "placeholder":
        return this.#expressions.get(node) ?? CLEAN;
      case "declarator":
        if (node.value) this.#pass(this.#read(node.value), this.#of(node.symbol), node.symbol.type);
        return CLEAN;
      case "assign":
      case "compound": {
        const value = this.#read(node.value);
        this.#store(node.target, value);
        return value;
      }
      case "deconstruct":
      case "foreach": {
        this.#spread(node.target, {
          doubt: this.#read(node.kind === "foreach" ? node.source : node.value).doubt,
        });
        return node.kind === "foreach" ? this.#read(node.body) : CLEAN;
      }
      case "return":
      case "yieldReturn":
        if (node.value)
          this.#pass(
            this.#read(node.value),
            node.kind === "return" ? this.#result : { doubt: this.#result.doubt },
            node.value.type,
          );
        return CLEAN;
      case "function":
        this.#defaults(node.symbol);
        this.#function(node.body, this.#of(node.symbol));
        return CLEAN;
      case "lambda": {
        const result = { doubt: new Cell() };
        for (const parameter of node.parameters.flatMap((each) => [
          each,
          ...(each.carries ?? []),
        ])) {
          this.#fixed.add(parameter);
          if (!this.#callbacks.has(node)) result.doubt.flowTo(this.#of(parameter).doubt);
        }
        this.#function(node.body, result);
        return result;
      }
      case "invoke": {
        const { doubt } = this.#read(node.target);
        for (const { value } of node.arguments) this.#read(value).doubt?.flowTo(doubt);
        return { doubt };
      }
      case "member":
      case "indexer":
        return this.#use(node, node.member.symbol);
      case "call":
      case "new":
      case "methodGroup":
        if (node.kind === "new") this.#created(node);
        return node.method ? this.#use(node, node.method.symbol) : this.#inside(node);
      case "convert":
        if (node.method?.symbol.file) return this.#operator(node.method.symbol, [node.value]);
        return this.#read(node.value);
      case "binary":
        if (node.method?.symbol.file)
          return this.#operator(node.method.symbol, [node.left, node.right]);
        this.#inside(node);
        return node.operation === "delegate" && node.operator === "-"
          ? this.#nullOf(node.type)
          : CLEAN;
      case "interpolated":
        this.#inside(node);
        return CLEAN;
      case "as":
      case "conditionalAccess":
        return joined([this.#inside(node), this.#nullOf(node.type)]);
      case "coalesce": {
        const left = this.#read(node.left);
        return joined([
          is(node.type, "string") ? CLEAN : { doubt: left.doubt },
          this.#read(node.right),
        ]);
      }
      case "conditional":
      case "switchExpression":
      case "arm":
        return joined(
          childrenOf(node)
            .map((child) => this.#read(child))
            .slice(1),
        );
      case "array":
        return node.elements || !is(this.catalog.elementOf(node.type)!, "string")
          ? this.#inside(node)
          : joined([this.#inside(node), { doubt: new Cell().set() }]);
      default:
        return this.#inside(node);
    }
  }

  /** What is made of parts, or taken from one, may hold whatever those do. */
  #inside(node: BoundNode): Flow {
    const flows = childrenOf(node).map((child) => this.#read(child));
    return "type" in node || "value" in node ? { doubt: joined(flows).doubt } : CLEAN;
  }

  #spread(target: Bound.Target, flow: Flow): void {
    if (target.kind === "parts") for (const part of target.parts) this.#spread(part, flow);
    else {
      if (target.place.kind === "declare") this.#fixed.add(target.place.symbol);
      this.#store(target.place, flow);
    }
  }

  #operator(method: MethodSymbol, operands: readonly Bound.Expression[]): Flow {
    operands.forEach((operand, index) =>
      this.#pass(this.#read(operand), this.#of(method.parameters[index]), operand.type),
    );
    return this.#held(method);
  }

  #use(
    node: Bound.Member | Bound.Indexer | Bound.Call | Bound.New | Bound.MethodGroup,
    member: MemberSymbol,
  ): Flow {
    const receiver = node.kind !== "new" && node.receiver ? this.#read(node.receiver) : CLEAN;
    const args = "arguments" in node ? node.arguments : [];
    const parameters = member.kind === "field" ? [] : member.parameters;
    if (!member.file) return this.#library(node, member, receiver, args, parameters);
    for (const { index, value, modifier } of args) {
      this.#pass(this.#read(value), this.#of(parameters[index]), value.type);
      const variable = modifier && symbolOf(value);
      if (variable) this.#tie(variable, parameters[index]);
    }
    if (node.kind === "methodGroup" && !node.receiver) {
      const types = this.catalog.delegateOf(node.type)?.types ?? [];
      parameters.forEach(
        (each, index) => types[index] && admitsNull(types[index]) && this.#of(each).isNull?.set(),
      );
    }
    if (node.kind === "new") for (const each of node.initializers) this.#read(each);
    return node.kind === "new"
      ? CLEAN
      : node.kind === "methodGroup"
        ? { doubt: this.#of(member).doubt }
        : this.#held(member);
  }

  /** A generic member of the library may give, keep or hand to a lambda whatever it is given. */
  #library(
    node: BoundNode,
    member: MemberSymbol,
    receiver: Flow,
    args: readonly Bound.Argument[],
    parameters: readonly VariableSymbol[],
  ): Flow {
    const isGeneric = (type: Type): boolean => contains(type, ({ kind }) => kind === "parameter");
    const pool = new Cell();
    if (member.owner?.typeParameters.length) {
      receiver.doubt?.flowTo(pool);
      pool.flowTo(receiver.doubt);
    }
    const result = member.kind === "method" && member.form === "constructor" ? pool : new Cell();
    pool.flowTo(result);
    for (const { index, value, modifier } of args) {
      const lambda = unconverted(value);
      if (parameters[index].type.kind !== "parameter") this.#callbacks.add(lambda);
      const { doubt } = this.#read(value);
      if (!isGeneric(parameters[index].type)) continue;
      if (modifier === "out" && is(value.type, "string")) doubt?.set();
      doubt?.flowTo(lambda.kind === "lambda" ? result : pool);
      if (lambda.kind !== "lambda") continue;
      for (const each of lambda.parameters.flatMap((own) => [own, ...(own.carries ?? [])]))
        (index > 1 ? result : pool).flowTo(this.#of(each).doubt);
    }
    if (node.kind === "new") {
      this.#expressions.set(node.subject, { doubt: pool });
      for (const each of node.initializers) this.#read(each);
    }
    return result === pool || isGeneric(typeOf(member)) ? { doubt: result } : CLEAN;
  }

  /** The callers of a library are not seen, and may leave its strings unset. */
  #createdElsewhere(type: TypeSymbol): void {
    for (const member of stateOf(type).filter((each) => is(each.type, "string"))) {
      const isSet = (constructor: MethodSymbol): boolean => this.#isSetBy(member, [constructor]);
      if (!constructorsOf(type).every(isSet)) this.#of(member).doubt!.set();
    }
  }

  /** What a new object's constructor and initializer leave unset is null. */
  #created({ type, method, initializers }: Bound.New): void {
    const declared = declarationOf(type);
    const given = initializers.map((each) =>
      each.kind === "assign" ? symbolOf(each.target) : undefined,
    );
    const constructors = method ? [method.symbol] : declared ? constructorsOf(declared) : [];
    for (const member of declared ? lineageOf(declared).flatMap(stateOf) : []) {
      if (!given.includes(member) && !this.#isSetBy(member, constructors)) this.#unset(member);
    }
  }
}
