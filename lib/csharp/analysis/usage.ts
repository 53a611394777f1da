// What is done with each variable, member and type.
import type { Catalog } from "../bound/catalog.js";
import { addTo, ensure } from "../bound/maps.js";
import { lineageOf, rootOf } from "../bound/members.js";
import type {
  MemberSymbol,
  Origin,
  SourceFile,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { declarationOf, is, partsOf, UNKNOWN, unwrapped } from "../bound/types.js";
import { type BoundNode, childrenOf, visit } from "../bound/walk.js";
import { constructorsOf, type Hierarchy, type Unit } from "./hierarchy.js";
import type { Reified } from "./reified.js";
import {
  declaredBy,
  holds,
  isFunction,
  memberOf,
  rootsOf,
  symbolOf,
  targetsOf,
  unconverted,
} from "./trees.js";

export interface VariableUse {
  /** Whether it gets a value other than where it is declared. */
  isAssigned: boolean;
  /** Whether a function uses it that does not declare it. */
  isCaptured: boolean;
  isAssignedInClosure: boolean;
  isCompared: boolean;
  /** Whether it is read before any loop or assignment, so that TypeScript still knows its first value. */
  isReadFirst?: boolean;

  mentions: number;
  /** The mentions that only read a named part of it, as of a tuple or a pair. */
  readonly parts: { readonly position: number; readonly name: string }[];
  /** The function that declares it. A member's parameters have none. */
  home?: BoundNode;
  value?: Bound.Expression;
}

/** An assignment to a field or a property. An object's initializer does not count as one. */
export interface Write {
  /** The member that it stands in, unless it is in a function of that, or on another instance. */
  readonly directlyIn?: MemberSymbol;
  /** The member whose code it is. */
  readonly by?: MemberSymbol;
}

export class Usage {
  readonly writes = new Map<MemberSymbol, Write[]>();
  /** Members that are used where TypeScript's `private` or `protected` would forbid it. */
  readonly usedOutside = new Set<MemberSymbol>();
  /** Types whose values are tested or cast, or go where their static type is lost. */
  readonly toldAtRunTime = new Set<TypeSymbol>();
  readonly tested = new Set<TypeSymbol>();
  /** The members and the types that each unit needs when it runs. */
  readonly needs = new Map<MemberSymbol | undefined, Set<MemberSymbol | TypeSymbol>>();
  readonly localFunctions = new Map<MemberSymbol, Bound.LocalFunction>();
  /** The methods and accessors of structs that change their instance. */
  readonly mutators = new Set<MemberSymbol>();
  /** The members, the local functions and the files' statements that call `Console.Write`. */
  readonly writingPartLines = new Set<MemberSymbol | SourceFile>();
  readonly #variables = new Map<VariableSymbol, VariableUse>();
  /** Arguments of the library's, whose entries see their own types. */
  readonly #seenThrough = new Set<BoundNode>();
  readonly #loops: Origin[] = [];
  readonly #functions: MemberSymbol[] = [];

  constructor(
    readonly hierarchy: Hierarchy,
    readonly catalog: Catalog,
    readonly reified: Reified,
  ) {
    this.#findMutators();
    for (const unit of hierarchy.units)
      for (const root of rootsOf(unit.body)) this.#read(root, unit, undefined);
  }

  of(variable: VariableSymbol): VariableUse {
    return ensure(this.#variables, variable, () => ({
      isAssigned: false,
      isCaptured: false,
      isAssignedInClosure: false,
      isCompared: false,
      mentions: 0,
      parts: [],
    }));
  }

  /** Whether it holds one value for as long as it lives. */
  isStable(variable: VariableSymbol): boolean {
    return (
      !this.of(variable).isAssigned && variable.modifier !== "ref" && variable.modifier !== "out"
    );
  }

  /** Whether the node runs code of a struct's that changes the node's receiver. */
  mutates(node: BoundNode): boolean {
    if (this.mutators.size === 0) return false;
    const member = memberOf(node);
    const run = member?.kind === "property" ? member.getter : member;
    return run !== undefined && this.mutators.has(run) && node.kind !== "backingField";
  }

  /** All that a node changes. To change a part of a struct or a tuple is to change the whole. */
  changedBy(node: BoundNode): readonly Bound.Expression[] {
    const targets = targetsOf(node);
    const mutated = this.mutates(node) && "receiver" in node && node.receiver;
    if (!mutated && targets.length === 0) return targets;
    const changed = mutated ? [...targets, mutated] : [...targets];
    for (const place of changed) {
      const isPart = ["member", "tupleElement", "indexer"].includes(place.kind);
      const whole = isPart ? (place as Bound.Member).receiver : undefined;
      if (whole && this.catalog.isValueType(whole.type)) changed.push(whole);
    }
    return changed;
  }

  #findMutators(): void {
    const candidates = this.hierarchy.units.filter(
      ({ member }) =>
        member?.kind === "method" &&
        member.owner?.form === "struct" &&
        member.form !== "constructor",
    );
    const isOwn = (place: Bound.Expression): boolean =>
      place.kind === "this" ||
      place.kind === "backingField" ||
      (place.kind === "variable" && place.symbol.isCaptured === true);
    for (let count = -1; count < this.mutators.size;) {
      count = this.mutators.size;
      for (const { member, body } of candidates) {
        if (body.code && holds(body.code, (node) => this.changedBy(node).some(isOwn)))
          this.mutators.add(member!);
      }
    }
  }

  #read(node: BoundNode, unit: Unit, home: BoundNode | undefined): void {
    // Half of all nodes are these, which declare, call and change nothing.
    if (node.kind === "literal" || node.kind === "variable") {
      this.#readVariables(node, home);
      return this.#needType(unit, node.type);
    }
    const inner = isFunction(node) ? node : home;
    for (const variable of declaredBy(node)) this.of(variable).home = inner;
    this.#readVariables(node, home);
    this.#readMember(node, unit);
    this.#readTypes(node, unit);
    const isLoop = ["do", "for", "foreach", "while"].includes(node.kind);
    if (isLoop) this.#loops.push(node.syntax);
    if (node.kind === "function") this.#functions.push(node.symbol);
    for (const child of childrenOf(node)) this.#read(child, unit, inner);
    if (node.kind === "function") this.#functions.pop();
    if (isLoop) this.#loops.pop();
    for (const place of this.changedBy(node)) this.#write(place, unit, home);
  }

  #useIn(value: Bound.Expression | undefined): VariableUse | undefined {
    const inner = value && unconverted(value);
    return inner?.kind === "variable" ? this.of(inner.symbol) : undefined;
  }

  #compare(...values: Bound.Expression[]): void {
    for (const value of values) {
      const use = this.#useIn(value);
      if (use) use.isCompared = true;
    }
  }

  #readVariables(node: BoundNode, home: BoundNode | undefined): void {
    switch (node.kind) {
      case "variable": {
        const use = this.of(node.symbol);
        use.mentions++;
        use.isReadFirst ??=
          this.#loops.length === 0 || this.#loops.at(-1)!.start < (node.symbol.syntax?.start ?? 0);
        use.isCaptured ||= use.home !== home;
        return;
      }
      case "declarator":
        this.of(node.symbol).value = node.value;
        return;
      case "catch":
        // A filter becomes a function.
        if (node.when)
          visit(node.when, (each) =>
            declaredBy(each).forEach((symbol) => (this.of(symbol).isCaptured = true)),
          );
        return;
      case "assign":
        if (node.target.kind === "variable") this.of(node.target.symbol).isReadFirst ??= false;
        return;
      case "function":
        return void this.localFunctions.set(node.symbol, node);
      case "binary":
        return ["==", "!=", "^"].includes(node.operator)
          ? this.#compare(node.left, node.right)
          : undefined;
      case "is":
      case "switch":
      case "switchExpression":
        return this.#compare(node.value);
      case "tupleElement": {
        const { type } = node.receiver;
        const name = type.kind === "tuple" ? type.elements[node.index].name : undefined;
        return void (
          name && this.#useIn(node.receiver)?.parts.push({ position: node.index, name })
        );
      }
      case "member": {
        const { name } = node.member.symbol;
        const position =
          this.catalog.tableOf(node.receiver?.type ?? node.type)?.positions?.indexOf(name) ?? -1;
        if (position >= 0) this.#useIn(node.receiver)?.parts.push({ position, name });
      }
    }
  }

  #write(place: Bound.Expression, { member }: Unit, home: BoundNode | undefined): void {
    const symbol = place.kind === "declare" ? undefined : symbolOf(place);
    if (symbol?.kind === "variable") {
      const use = this.of(symbol);
      use.isAssigned = true;
      use.isAssignedInClosure ||= use.home !== home;
    } else if (symbol) {
      const receiver = place.kind === "member" ? place.receiver : undefined;
      if (receiver?.kind === "placeholder" && symbol.owner?.form !== "struct" && isInitOnly(symbol))
        return;
      const isDirect = !home && (!receiver || receiver.kind === "this");
      addTo(this.writes, symbol, {
        directlyIn: isDirect ? member : undefined,
        by: member,
      });
    }
  }

  #readMember(node: BoundNode, unit: Unit): void {
    const member = memberOf(node);
    if (!member) return;
    if (!member.file) {
      if (member.name === "Write" && is(member.owner?.type ?? UNKNOWN, "Console", "StandardOutput"))
        this.writingPartLines.add(this.#functions.at(-1) ?? unit.member ?? unit.file);
      if ("arguments" in node && member.kind === "method")
        this.#passToLibrary(node.arguments, member.parameters);
      return;
    }
    this.#need(unit, member);
    const owner = unit.member?.owner;
    const receiver = "receiver" in node ? node.receiver : undefined;
    const isInside =
      member.access === "private"
        ? owner === member.owner
        : owner &&
          lineageOf(owner).includes(member.owner!) &&
          (!receiver || receiver.kind === "base" || declarationOf(receiver.type) === owner);
    // A derived class may write out the arguments by which one constructor of its base calls another.
    const { chained } = unit.body;
    const isCopied =
      member.access === "private" &&
      owner &&
      this.hierarchy.heirsOf(owner).length > 0 &&
      chained?.arguments.some(({ value }) => holds(value, (part) => part === node));
    if (!isInside || isCopied) this.usedOutside.add(rootOf(member));
    if ("method" in node && node.method) this.#readTypeArguments(node.method, unit);
  }

  #readTypeArguments({ symbol, typeArguments }: Bound.MethodUse, unit: Unit): void {
    typeArguments.forEach((type, index) => {
      this.#tell(type);
      const declared = declarationOf(type);
      const questions = this.reified.questionsOf(symbol.typeParameters[index]);
      if (!declared || questions.size === 0) return;
      this.#need(unit, declared);
      if (questions.has("is")) this.tested.add(declared);
      if (questions.has("create"))
        for (const each of constructorsOf(declared)) this.#need(unit, each);
    });
  }

  #passToLibrary(args: readonly Bound.Argument[], parameters: readonly VariableSymbol[]): void {
    for (const { index, value, form } of args) {
      const { type } = parameters[index];
      if (is(type, "object")) this.#seenThrough.add(value);
      const isGathered = form === "params" && is(partsOf(type)[0] ?? type, "object");
      if (isGathered) for (const element of childrenOf(value)) this.#seenThrough.add(element);
    }
  }

  #readTypes(node: BoundNode, unit: Unit): void {
    const isCast =
      node.kind === "convert" && (node.conversion === "downcast" || node.conversion === "unboxing");
    const tested = isCast
      ? node.type
      : node.kind === "catch"
        ? node.caught
        : "tested" in node
          ? node.tested
          : undefined;
    const target = tested && declarationOf(unwrapped(tested));
    if (target) {
      this.#test(target);
      this.#need(unit, target);
    }
    if (!("type" in node)) return;
    this.#needType(unit, node.type);
    if (node.kind === "new" && declarationOf(unwrapped(node.type)))
      for (const type of partsOf(node.type)) this.#tell(type);
    if (node.kind === "convert" && !this.#seenThrough.has(node))
      this.#lose(node.value.type, node.type);
    if (node.kind !== "call" || node.method.symbol.file) return;
    if (!node.method.typeArguments.some(declarationOf)) return;
    // These are the library's ways of testing a type.
    const asked =
      /^(?:Cast|OfType|.*(?:Throws?|Is(?:Not)?(?:Type|InstanceOf|Assignable)|Be(?:OfType|Assignable)).*)$/.test(
        node.method.symbol.name,
      );
    for (const type of asked ? node.method.typeArguments : [])
      if (declarationOf(type)) this.#test(declarationOf(type)!);
  }

  #needType(unit: Unit, type: Type): void {
    const declared = declarationOf(unwrapped(type));
    if (declared?.form === "enum" || declared?.form === "struct") this.#need(unit, declared);
  }

  #test(type: TypeSymbol): void {
    this.tested.add(type);
    this.toldAtRunTime.add(type);
  }

  /** Notes the types in `from` that stand where `to` has only `object`. */
  #lose(from: Type, to: Type): void {
    if (is(to, "object")) return this.#tell(from);
    const [element, target] = [from, to].map((type) => this.catalog.elementOf(type));
    if (element && target && is(target, "object")) this.#tell(element);
  }

  #tell(type: Type): void {
    const declared = declarationOf(type);
    if (declared) this.toldAtRunTime.add(declared);
    for (const part of partsOf(type)) this.#tell(part);
  }

  #need({ member }: Unit, needed: MemberSymbol | TypeSymbol): void {
    ensure(this.needs, member, () => new Set()).add(needed);
  }
}

export function isInitOnly(member: MemberSymbol): boolean {
  return member.kind === "property" && member.setter?.form === "init";
}
