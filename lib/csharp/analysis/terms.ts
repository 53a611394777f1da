// What is known at one point of a function, and the values that it is known of.
import type { MemberSymbol, VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { is, isInteger, widthOf } from "../bound/types.js";
import { ensure, has } from "./hierarchy.js";
import type { Purity } from "./purity.js";

/** A variable, a path of members from one, or the length of either. */
export interface Term {
  readonly key: string;
  /** An assignment to any of these may change it. */
  readonly symbols: readonly (VariableSymbol | MemberSymbol)[];
  /** Whether a call of the program's own code may change it. */
  readonly isVolatile: boolean;
  /** Whether it is the length of something that can shrink. */
  readonly isCount?: boolean;
}

/** `term + offset`. */
export interface Sum {
  readonly term: Term;
  readonly offset: number;
}

export const ZERO: Term = { key: "0", symbols: [], isVolatile: false };

/** That `term` is not null, that it is not zero, or that `term - other <= most`. */
export interface Fact {
  readonly kind: "present" | "nonZero" | "bound";
  readonly term: Term;
  readonly other: Term;
  readonly most: number;
}

export type Facts = readonly Fact[];

export function about(kind: "present" | "nonZero", term: Term | undefined): Facts {
  return term ? [{ kind, term, other: ZERO, most: 0 }] : [];
}

/** `small + gap <= large`. */
export function ordered(small: Sum | undefined, large: Sum | undefined, gap = 0): Facts {
  if (!small || !large) return [];
  return [
    { kind: "bound", term: small.term, other: large.term, most: large.offset - small.offset - gap },
  ];
}

export function constant(offset: number): Sum {
  return { term: ZERO, offset };
}

const MAX_STEPS = 3;

/** Whether the facts show the goal, if need be by a short chain of bounds. */
export function shows(facts: Facts, goal: Fact | undefined, steps = MAX_STEPS): boolean {
  if (!goal) return false;
  const { kind, term, other, most } = goal;
  const own = facts.filter((fact) => fact.kind === kind && fact.term.key === term.key);
  if (kind !== "bound") return own.length > 0;
  const isLength = term === ZERO && other.key.includes("#");
  if (most >= 0 && (term.key === other.key || isLength)) return true;
  return (
    steps > 0 &&
    own.some((fact) =>
      shows(facts, { kind, term: fact.other, other, most: most - fact.most }, steps - 1),
    )
  );
}

/** Reads expressions as terms. */
export class Terms {
  readonly #ids = new Map<object, number>();

  constructor(readonly purity: Purity) {}

  #extended(
    term: Term | undefined,
    symbol: VariableSymbol | MemberSymbol,
    isVolatile: boolean,
  ): Term {
    return {
      key: `${term?.key ?? ""}.${ensure(this.#ids, symbol, () => this.#ids.size)}`,
      symbols: [...(term?.symbols ?? []), symbol],
      isVolatile: isVolatile || term?.isVolatile === true,
    };
  }

  ofVariable(symbol: VariableSymbol): Term {
    const { isAssigned, isAssignedInClosure } = this.purity.usage.of(symbol);
    const isShared =
      symbol.modifier === "ref" || symbol.modifier === "out" || (isAssigned && symbol.isCaptured);
    return this.#extended(undefined, symbol, isAssignedInClosure || isShared === true);
  }

  /** A path that TypeScript too can narrow. */
  pathOf(node: Bound.Expression): Term | undefined {
    switch (node.kind) {
      case "variable":
        return this.ofVariable(node.symbol);
      case "this":
        return { ...ZERO, key: "this" };
      case "convert":
        return ["identity", "reference", "wrap"].includes(node.conversion) && !node.isExplicit
          ? this.pathOf(node.value)
          : undefined;
      case "anonymousMember":
      case "tupleElement": {
        const whole = this.pathOf(node.receiver);
        return (
          whole && {
            ...whole,
            key: `${whole.key}.${node.kind === "tupleElement" ? node.index : node.name}`,
          }
        );
      }
      case "member": {
        const { symbol } = node.member;
        const whole = node.receiver && this.pathOf(node.receiver);
        const isStored = symbol.kind === "field" || symbol.isStored;
        if (
          !symbol.file ||
          (node.receiver && !whole) ||
          (symbol.isStatic && !isStored) ||
          this.purity.memberActs(symbol)
        )
          return undefined;
        const isFixed =
          symbol.kind === "field"
            ? has(symbol, "readonly") || has(symbol, "const")
            : isStored && symbol.setter?.form !== "set";
        // A computed property may depend on anything.
        return {
          ...this.#extended(whole, symbol, !isFixed),
          isCount: whole?.isCount || (!isStored && symbol.owner?.form !== "interface"),
        };
      }
      default:
        return undefined;
    }
  }

  lengthOf(sequence: Bound.Expression | undefined, dimension = 0): Sum | undefined {
    if (typeof sequence?.constant === "string") return constant(sequence.constant.length);
    const path = sequence && this.pathOf(sequence);
    if (!path) return undefined;
    const isFixed = sequence.type.kind === "array" || is(sequence.type, "string");
    const isCount = path.isCount || !isFixed;
    return {
      term: {
        ...path,
        key: `${path.key}#${dimension}`,
        isVolatile: path.isVolatile || !isFixed,
        isCount,
      },
      offset: 0,
    };
  }

  /** An integer as a term and a constant. */
  sumOf(node: Bound.Expression): Sum | undefined {
    if (!isInteger(node.type)) return undefined;
    if (node.constant !== undefined) return constant(Number(node.constant));
    if (node.kind === "convert" && node.conversion === "numeric") {
      const isWidening =
        isInteger(node.value.type) &&
        widthOf(node.value.type).bits < widthOf(node.type).bits &&
        widthOf(node.type).isSigned;
      return isWidening ? this.sumOf(node.value) : undefined;
    }
    if (
      node.kind === "binary" &&
      (node.operator === "+" || node.operator === "-") &&
      widthOf(node.type).isSigned
    ) {
      const [left, right] = [this.sumOf(node.left), this.sumOf(node.right)];
      if (!left || right?.term !== ZERO) return undefined;
      return {
        term: left.term,
        offset: left.offset + (node.operator === "+" ? right.offset : -right.offset),
      };
    }
    if (
      node.kind === "member" &&
      !node.member.symbol.file &&
      ["Count", "Length"].includes(node.member.symbol.name)
    ) {
      const type = node.receiver?.type;
      return type?.kind === "array" && type.rank > 1 ? undefined : this.lengthOf(node.receiver);
    }
    if (
      node.kind === "call" &&
      !node.method.symbol.file &&
      node.method.symbol.name === "GetLength"
    ) {
      const dimension = node.arguments[0].value.constant;
      return typeof dimension === "number" ? this.lengthOf(node.receiver, dimension) : undefined;
    }
    const term = this.pathOf(node);
    return term && { term, offset: 0 };
  }
}
