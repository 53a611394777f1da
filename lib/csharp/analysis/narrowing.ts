// TypeScript remembers a test of a property across a call that changes it, and then refuses code
// that is right: `if (a.state === Open) { a.close(); if (a.state === Closed) … }`. This finds the
// reads that must be told their type again.
import type { MemberSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { type BoundNode, childrenOf } from "../bound/walk.js";
import { memberOf, rootsOf, targetsOf, unconverted } from "./trees.js";
import type { Usage } from "./usage.js";

export class Narrowing {
  readonly stale = new Set<Bound.Expression>();
  #tested = new Set<MemberSymbol>();
  #changed = new Set<MemberSymbol>();

  constructor(readonly usage: Usage) {
    for (const { body, member } of usage.hierarchy.units) {
      if (
        ![...(usage.needs.get(member) ?? [])].some(
          (each) => each.kind !== "type" && usage.writes.has(each),
        )
      )
        continue;
      this.#tested.clear();
      this.#changed.clear();
      for (const root of rootsOf(body)) this.#read(root);
    }
  }

  #read(node: BoundNode): void {
    const children = childrenOf(node);
    const isStore = node.kind === "assign" || node.kind === "compound";
    for (const child of isStore ? [...childrenOf(node.target), node.value] : children)
      this.#read(child);
    if (node.kind === "member" && this.#changed.has(node.member.symbol)) this.stale.add(node);
    for (const place of targetsOf(node)) this.stale.delete(place);
    const isTest =
      node.kind === "binary"
        ? node.operator === "==" || node.operator === "!="
        : ["assign", "is", "switch"].includes(node.kind);
    for (const child of isTest ? children : []) {
      const member = "type" in child ? memberOf(unconverted(child)) : undefined;
      if (member && this.usage.writes.has(member)) this.#tested.add(member);
    }
    const callee = node.kind === "call" && this.#tested.size > 0 ? node.method.symbol : undefined;
    for (const member of callee?.file ? this.#tested : [])
      if (this.#mayWrite(callee!, member)) this.#changed.add(member);
  }

  /** Whether the method, or one that it calls, assigns to the member. */
  #mayWrite(method: MemberSymbol, member: MemberSymbol): boolean {
    const called = this.usage.needs.get(method);
    return this.usage.writes
      .get(member)!
      .some(({ by }) => by !== undefined && (by === method || called?.has(by)));
  }
}
