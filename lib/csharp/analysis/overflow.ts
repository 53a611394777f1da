// Finds the integer operations whose own function shows that they may overflow.
import type { MemberSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { is, isInteger, unwrapped, widthOf } from "../bound/types.js";
import { type BoundNode, childrenOf, visit } from "../bound/walk.js";
import { holds, memberOf, rootsOf, symbolOf, unconverted } from "./trees.js";
import type { Usage } from "./usage.js";

/** A function that names a number of this size is taken to work on such numbers. */
const NOTABLE = 2 ** 16;

interface Surroundings {
  readonly member?: MemberSymbol;
  /** The largest number that the function names, if that is notable, and else 0. */
  readonly largest: number;
  /** Whether the result here is fed back into the same formula, as in a hash or a factorial. */
  readonly isFedBack: boolean;
}

function largestIn(code: BoundNode): number {
  let largest = 0;
  visit(code, (node) => {
    if (node !== code && node.kind === "function") return false;
    const isMask = node.kind === "literal" && /^0[xb]/i.test(node.text ?? "");
    const isLimit = node.kind === "member" && !node.member.symbol.file;
    if (
      "type" in node &&
      is(node.type, "int") &&
      node.constant !== undefined &&
      !isMask &&
      !isLimit
    ) {
      largest = Math.max(largest, Math.abs(Number(node.constant)));
    }
    return true;
  });
  return largest >= NOTABLE ? largest : 0;
}

export class Overflow {
  readonly likely = new Set<Bound.Expression>();
  readonly #sizes = new Map<BoundNode, number>();

  constructor(readonly usage: Usage) {
    for (const { body, member } of usage.hierarchy.units) {
      const isFedBack = member?.name === "GetHashCode";
      for (const root of rootsOf(body))
        this.#read(root, { member, largest: largestIn(root), isFedBack });
    }
  }

  /** The size that a value is known to reach. */
  sizeOf(node: Bound.Expression): number | undefined {
    if (typeof node.constant === "number" || typeof node.constant === "bigint")
      return Math.abs(Number(node.constant));
    if (node.kind === "convert") return this.sizeOf(node.value);
    const first = node.kind === "variable" ? this.usage.of(node.symbol).value : undefined;
    return this.#sizes.get(first ?? node);
  }

  #read(node: BoundNode, around: Surroundings): void {
    if (node.kind === "literal" || node.kind === "variable") return;
    const inner =
      node.kind === "function"
        ? { member: node.symbol, largest: largestIn(node), isFedBack: false }
        : !around.isFedBack && feedsBack(node, around)
          ? { ...around, isFedBack: true }
          : around;
    if (node.kind === "compound") this.#remember(node.subject, this.sizeOf(node.target));
    for (const child of childrenOf(node)) this.#read(child, inner);
    if (node.kind === "call" && node.method.symbol.name === "Sum" && around.largest >= 2 ** 30)
      this.likely.add(node);
    if (node.kind === "declarator" && node.value)
      this.#remember(node.value, this.sizeOf(node.value));
    if (node.kind === "binary" && "+-*".includes(node.operator) && isInteger(unwrapped(node.type)))
      this.#weigh(node, inner);
  }

  #remember(node: BoundNode, size: number | undefined): void {
    if (size !== undefined) this.#sizes.set(node, size);
  }

  #weigh(node: Bound.Binary, { largest, isFedBack, member }: Surroundings): void {
    const { left, operator, right } = node;
    const isLong = widthOf(unwrapped(node.type)).bits === 64;
    const known = [left, right].map((side) => this.sizeOf(side));
    const [a, b] = [left, right].map((side, index) => {
      const isOpen = side.constant === undefined && !isLong && !isLength(side);
      return Math.max(known[index] ?? 0, isOpen ? largest : 0, operator === "*" ? 2 : 1);
    });
    const size = operator === "*" ? a * b : a + b;
    if (known.some((each) => each) && operator !== "-") this.#remember(node, size);
    const varies = (side: Bound.Expression): boolean =>
      side.kind === "placeholder" ||
      (side.kind === "variable" && !this.usage.isStable(side.symbol));
    const isTerm = (side: Bound.Expression): boolean =>
      varies(side) ||
      side.kind === "element" ||
      (member !== undefined && memberOf(side) === member);
    // A sum of the last two terms grows as fast as a product.
    const isSeries = isLong
      ? left.kind !== "placeholder" && isTerm(left) && isTerm(right)
      : largest > 0 && varies(left) && right.constant === undefined;
    const feedsOnProduct =
      isFedBack && (operator === "*" || [left, right].some((side) => this.likely.has(side)));
    if (size >= (isLong ? 2 ** 53 : 2 ** 31) || feedsOnProduct || (operator === "+" && isSeries))
      this.likely.add(node);
  }
}

function isLength(node: Bound.Expression): boolean {
  return node.kind === "member" && ["Count", "Length"].includes(node.member.symbol.name);
}

function feedsBack(node: BoundNode, { member }: Surroundings): boolean {
  switch (node.kind) {
    case "compound":
      return node.operator === "*=";
    case "assign": {
      const target = symbolOf(node.target);
      const isFormula = unconverted(node.value).kind === "binary";
      return (
        isFormula &&
        target !== undefined &&
        holds(node.value, (each) => "type" in each && symbolOf(each) === target)
      );
    }
    case "call":
      return node.method.symbol.name === "Aggregate" && !node.method.symbol.file;
    case "binary":
      return (
        node.operator === "*" &&
        member !== undefined &&
        [node.left, node.right].some((side) => memberOf(unconverted(side)) === member)
      );
    default:
      return false;
  }
}
