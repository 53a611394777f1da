// Which code does more than give a value, and what a piece of code may come to run.
import type { MemberSymbol, TypeSymbol, VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { is } from "../bound/types.js";
import { type BoundNode, visit } from "../bound/walk.js";
import { accessorsOf, codeOf, constructorsOf, type Hierarchy, stateOf } from "./hierarchy.js";
import { declaredBy, holds, memberOf, receiverOf, targetsOf, unconverted } from "./trees.js";
import type { Usage } from "./usage.js";

/** The library's methods that add to a collection or take from it. */
export const CHANGING =
  /^(?:Add|Append|Clear|Dequeue|Enqueue|Insert|Pop|Push|Remove|Try(?:Add|Dequeue|Pop))/;
/** Calls are not followed further than this, so that the stack cannot run out. */
const MAX_DEPTH = 40;

export class Purity {
  readonly #acting = new Map<MemberSymbol, boolean>();
  #depth = 0;

  constructor(
    readonly hierarchy: Hierarchy,
    readonly usage: Usage,
  ) {}

  /** Whether the code prints, or changes something that it does not declare itself. */
  acts(code: BoundNode, parameters: readonly VariableSymbol[] = [], ownsInstance = false): boolean {
    const own = new Set<VariableSymbol>();
    visit(code, (node) => declaredBy(node).forEach((variable) => own.add(variable)));
    const isOwn = (place: Bound.Expression | undefined, isPart = false): boolean => {
      if (!place) return false;
      if (place.kind === "variable")
        return (
          own.has(place.symbol) ||
          (!isPart && parameters.includes(place.symbol) && !place.symbol.modifier)
        );
      if (place.kind === "this" || place.kind === "backingField") return ownsInstance;
      if (place.kind === "convert") return isOwn(place.value, isPart);
      if (place.kind === "member" || place.kind === "unknownName")
        return place.kind === "member" && isOwn(place.receiver, true);
      return "receiver" in place ? isOwn(place.receiver, true) : true;
    };
    return holds(code, (node) => {
      if (!targetsOf(node).every((place) => isOwn(place))) return true;
      if (node.kind === "variable" && !own.has(node.symbol)) return this.#holdsActing(node.symbol);
      const member = memberOf(node);
      if (member?.file) return this.memberActs(member);
      if (node.kind !== "call" || !member?.owner) return false;
      return (
        is(member.owner.type, "Console") ||
        (CHANGING.test(member.name) &&
          !member.isStatic &&
          isMutable(node) &&
          !isOwn(receiverOf(node), true))
      );
    });
  }

  #holdsActing(variable: VariableSymbol): boolean {
    const { value } = this.usage.of(variable);
    const held = value && unconverted(value);
    return held?.kind === "lambda" && this.#deeper(() => this.acts(held));
  }

  #deeper(look: () => boolean): boolean {
    if (this.#depth > MAX_DEPTH) return false;
    this.#depth++;
    const result = look();
    this.#depth--;
    return result;
  }

  /** Whether calling a method, or reading a property, may act. */
  memberActs(member: MemberSymbol): boolean {
    const known = this.#acting.get(member);
    if (known !== undefined) return known;
    // A call of itself adds nothing.
    this.#acting.set(member, false);
    const run = codeOf(member);
    const code =
      run &&
      (this.usage.localFunctions.get(run)?.body ?? this.hierarchy.program.bodies.get(run)?.code);
    const acts = this.#deeper(
      () =>
        (code !== undefined && this.acts(code, run!.parameters, run!.form === "constructor")) ||
        this.hierarchy.overridersOf(member).some((each) => this.memberActs(each)),
    );
    this.#acting.set(member, acts);
    return acts;
  }

  /** The members that running these may come to use, and the types that they need. */
  reachedFrom(members: readonly MemberSymbol[]): Set<MemberSymbol | TypeSymbol> {
    const reached = new Set<MemberSymbol | TypeSymbol>();
    const add = (member: MemberSymbol): void =>
      this.usage.needs.get(member)?.forEach((each) => reached.add(each));
    members.forEach(add);
    for (const next of reached) {
      if (next.kind === "type") continue;
      if (next.kind === "method" || !next.isStatic) add(next);
      if (next.kind === "property") accessorsOf(next).forEach(add);
      if (next.kind === "method" && next.form === "constructor") stateOf(next.owner!).forEach(add);
      // An override can run only if its class was made, which is a need of its own.
      for (const overrider of this.hierarchy.overridersOf(next)) {
        if (constructorsOf(overrider.owner!).some((each) => reached.has(each)))
          reached.add(overrider);
      }
    }
    return reached;
  }
}

/** A string's `Remove` and a date's `AddDays` give a new value. */
function isMutable({ receiver, type }: Bound.Call): boolean {
  return (
    !receiver ||
    is(type, "void", "bool", "StringBuilder") ||
    type.kind !== "named" ||
    !is(receiver.type, type.name)
  );
}
