// Follows each function's tests, to find the values that cannot be null, the indices that cannot be
// out of range, and the divisors that cannot be zero. Nothing outside the function counts.
import type { VariableSymbol } from "../bound/symbols.js";
import type * as Bound from "../bound/tree.js";
import { is } from "../bound/types.js";
import { type BoundNode, childrenOf, visit } from "../bound/walk.js";
import { CHANGING, type Purity } from "./purity.js";
import {
  about,
  constant,
  type Facts,
  ordered,
  shows,
  type Sum,
  type Term,
  Terms,
  ZERO,
} from "./terms.js";
import {
  alwaysLeaves,
  declaredBy,
  holds,
  memberOf,
  rootsOf,
  symbolOf,
  unconverted,
} from "./trees.js";

/** What is known after a test, by its outcome. */
type Outcomes = readonly [whenTrue: Facts, whenFalse: Facts];

const MAX_FACTS = 40;
const NEVER_NULL = new Set(["new", "array", "collection", "anonymous", "interpolated", "lambda"]);

const HOLDING_CODE = "Action Enumerable Func IEnumerable IOrderedEnumerable Predicate".split(" ");

function common(first: Facts, second: Facts): Facts {
  return first === second
    ? first
    : first.filter((fact) => second.includes(fact) || shows(second, fact));
}

/** Whether the pattern's matching shows that its input is not null, and whether its failing does. */
function presenceBy(pattern: Bound.Pattern): readonly [boolean, boolean] {
  switch (pattern.kind) {
    case "anyPattern":
      return [false, false];
    case "comparePattern":
      return [pattern.value.constant !== null, pattern.value.constant === null];
    case "notPattern": {
      const [matched, failed] = presenceBy(pattern.pattern);
      return [failed, matched];
    }
    case "binaryPattern": {
      const [[a, b], [c, d]] = [presenceBy(pattern.left), presenceBy(pattern.right)];
      return pattern.operator === "and" ? [a || c, b && d] : [a && c, b || d];
    }
    default:
      return [true, false];
  }
}

/** Whether it runs a delegate or a lazy sequence that was made elsewhere. */
function runsGivenCode(node: BoundNode): boolean {
  const given =
    node.kind === "foreach"
      ? [node.source]
      : "arguments" in node
        ? node.arguments.map(({ value }) => value)
        : [];
  return given
    .map(unconverted)
    .some(({ kind, type }) => kind !== "lambda" && kind !== "call" && is(type, ...HOLDING_CODE));
}

export class Ranges {
  readonly present = new Set<Bound.Expression>();
  /** Indices, each of which is within its own dimension. */
  readonly inRange = new Set<Bound.Expression>();
  readonly nonZero = new Set<Bound.Expression>();
  readonly #terms: Terms;
  #facts: Facts = [];

  constructor(readonly purity: Purity) {
    this.#terms = new Terms(purity);
    for (const { body } of purity.hierarchy.units) {
      this.#facts = [];
      for (const root of rootsOf(body)) this.#read(root);
    }
  }

  #with(added: Facts): Facts {
    return added.length === 0 ? this.#facts : [...this.#facts, ...added].slice(-MAX_FACTS);
  }

  #forget(isChanged: (term: Term) => boolean): void {
    this.#facts = this.#facts.filter(({ term, other }) => !isChanged(term) && !isChanged(other));
  }

  /** Forgets what the node's own step may change. */
  #step(node: BoundNode): void {
    if (this.#facts.length === 0) return;
    for (const place of this.purity.usage.changedBy(node)) {
      const symbol = symbolOf(place);
      const isInstance = place.kind === "this";
      this.#forget(
        (term) =>
          term.symbols.includes(symbol!) ||
          (term.isVolatile && (isInstance || (term.isCount === true && place.kind === "member"))),
      );
    }
    const member = memberOf(node);
    const runsOwnCode = member?.file
      ? this.purity.memberActs(member)
      : ["invoke", "unknownCall", "await", "yieldReturn"].includes(node.kind) ||
        runsGivenCode(node);
    if (runsOwnCode) this.#forget((term) => term.isVolatile);
    else if (
      node.kind === "call" &&
      CHANGING.test(member!.name) &&
      !/^(?:Add|Append|Enqueue|Push)/.test(member!.name)
    ) {
      this.#forget((term) => term.isCount === true);
    }
  }

  /** Forgets all that the node may change, however often and wherever it stops. */
  #anySteps(node: BoundNode): void {
    visit(node, (each) => {
      this.#step(each);
      return this.#facts.length > 0;
    });
  }

  /** Reads code that may not run, and gives what is known after it. */
  #from(facts: Facts, node: BoundNode | undefined): Facts {
    this.#facts = facts;
    if (node) this.#read(node);
    return this.#facts;
  }

  #read(node: BoundNode): void {
    switch (node.kind) {
      case "if":
      case "conditional": {
        const [yes, no] = this.#test(node.condition);
        const [first, second] =
          node.kind === "if" ? [node.then, node.else] : [node.whenTrue, node.whenFalse];
        const [a, b] = [this.#from(yes, first), this.#from(no, second)];
        const leaves = node.kind === "if" ? [alwaysLeaves(node.then), alwaysLeaves(node.else)] : [];
        this.#facts = leaves[0] ? b : leaves[1] ? a : common(a, b);
        return;
      }
      case "while":
      case "for":
        return this.#loop(node);
      case "lambda":
      case "function":
        return this.#function(node);
      case "switchExpression":
        return this.#arms(node);
      case "do":
      case "foreach":
      case "switch":
      case "try":
      case "coalesce":
      case "conditionalAccess":
        return this.#apart(node);
      case "binary":
        if (node.operator !== "&&" && node.operator !== "||") break;
        this.#facts = common(...this.#test(node));
        return;
    }
    this.#prove(node);
    for (const child of childrenOf(node)) this.#read(child);
    this.#proveIndices(node);
    this.#step(node);
    this.#learn(node);
  }

  /** Each part may run or not, once or often. */
  #apart(node: BoundNode): void {
    const parts = childrenOf(node);
    if (node.kind !== "do" && node.kind !== "try") this.#read(parts.shift()!);
    this.#step(node);
    for (const part of parts) this.#anySteps(part);
    const facts = this.#facts;
    for (const part of parts) this.#from(facts, part);
    this.#facts = facts;
  }

  /** A pattern with variables tests a copy of what may change, which tells TypeScript nothing of the original. */
  #isTestedInPlace(pattern: Bound.Pattern, input: Bound.Expression): boolean {
    const isStable = input.kind === "variable" && this.purity.usage.isStable(input.symbol);
    return isStable || !holds(pattern, (node) => declaredBy(node).length > 0);
  }

  #arms(node: Bound.SwitchExpression): void {
    this.#read(node.value);
    for (const arm of node.arms) this.#anySteps(arm);
    const before = this.#facts;
    const present = about("present", this.#terms.pathOf(node.value));
    const isNarrowed = node.arms.every(({ pattern }) => this.#isTestedInPlace(pattern, node.value));
    let rest = before;
    for (const { pattern, when, value } of node.arms) {
      const [ifMatched, ifNot] = isNarrowed ? presenceBy(pattern) : [false, false];
      this.#from(rest, pattern);
      this.#facts = this.#with(ifMatched ? present : []);
      this.#from(when ? this.#test(when)[0] : this.#facts, value);
      if (ifNot && !when) rest = [...rest, ...present];
    }
    this.#facts = before;
  }

  /** A function may run at any later time. TypeScript narrows only a variable there, and only in a lambda. */
  #function(node: Bound.Lambda | Bound.LocalFunction): void {
    const outside = this.#facts;
    const isLasting = ({ symbols, isVolatile, key }: Term, isPresence: boolean): boolean =>
      !isVolatile &&
      symbols.every((each) => each.kind === "variable" && this.purity.usage.isStable(each)) &&
      (!isPresence || key.lastIndexOf(".") === 0);
    const lasting = outside.filter(
      ({ kind, term, other }) => isLasting(term, kind === "present") && isLasting(other, false),
    );
    this.#from(node.kind === "lambda" ? lasting : [], node.body);
    this.#facts = outside;
    if (node.kind === "lambda") this.#anySteps(node.body);
  }

  #loop(node: Bound.While | Bound.For): void {
    const { variables, initializers = [], steps = [] } = node as Partial<Bound.For>;
    for (const start of variables ? [variables] : initializers) this.#read(start);
    const rounds = [node.condition, node.body, ...steps].filter((part) => part !== undefined);
    const counted = steps.flatMap((step) => this.#keptBy(step, rounds));
    for (const part of rounds) this.#anySteps(part);
    const before = this.#facts;
    this.#facts = this.#with(counted);
    this.#from(node.condition ? this.#test(node.condition)[0] : this.#facts, node.body);
    for (const step of steps) this.#from(before, step);
    this.#facts = before;
  }

  /** A counter that only rises keeps its lower bounds, and one that only falls its upper ones. */
  #keptBy(step: Bound.Expression, rounds: readonly BoundNode[]): Facts {
    if (
      step.kind !== "compound" ||
      step.target.kind !== "variable" ||
      !is(step.type, "int", "long")
    )
      return [];
    const { usage } = this.purity;
    const counter = this.#terms.ofVariable(step.target.symbol);
    const amount = step.value.kind === "binary" ? Number(step.value.right.constant) : NaN;
    const changes = (term: Term): boolean =>
      rounds.some((part) =>
        holds(
          part,
          (each) =>
            each !== step &&
            usage.changedBy(each).some((place) => term.symbols.includes(symbolOf(place)!)),
        ),
      );
    if (!(amount > 0) || !/^[-+]/.test(step.operator) || counter.isVolatile || changes(counter))
      return [];
    const rises = step.operator.startsWith("+");
    const before = this.#facts;
    const bounds = before.filter(
      ({ kind, term, other }) => kind === "bound" && (rises ? other : term).key === counter.key,
    );
    // The other side of each bound must last through the loop.
    this.#facts = bounds.map((fact) =>
      rises ? { ...fact, other: ZERO } : { ...fact, term: ZERO },
    );
    const others = this.#facts;
    for (const part of rounds) this.#anySteps(part);
    const kept = bounds.filter((_, index) => this.#facts.includes(others[index]));
    this.#facts = before;
    return kept;
  }

  #test(node: Bound.Expression): Outcomes {
    if (
      node.kind === "unary" &&
      node.operator === "!" &&
      node.operation === "boolean" &&
      !node.isLifted
    ) {
      const [yes, no] = this.#test(node.operand);
      return [no, yes];
    }
    if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
      const [yes, no] = this.#test(node.left);
      this.#facts = node.operator === "&&" ? yes : no;
      const [both, neither] = this.#test(node.right);
      return node.operator === "&&" ? [both, common(no, neither)] : [common(yes, both), neither];
    }
    this.#read(node);
    const [yes, no] = this.#implied(node);
    return [this.#with(yes), this.#with(no)];
  }

  #implied(node: Bound.Expression): Outcomes {
    const present = (value: Bound.Expression): Facts => about("present", this.#terms.pathOf(value));
    if (node.kind === "is") {
      const [yes, no] = this.#isTestedInPlace(node.pattern, node.value)
        ? presenceBy(node.pattern)
        : [false, false];
      return [yes ? present(node.value) : [], no ? present(node.value) : []];
    }
    const member = memberOf(node);
    if (node.kind === "member" && !member!.file && member!.name === "HasValue")
      return [present(node.receiver!), []];
    if (node.kind === "call" && !member!.file && member!.name === "IsNullOrEmpty") {
      const text = node.arguments[0].value;
      return [[], [...present(text), ...ordered(constant(1), this.#terms.lengthOf(text))]];
    }
    if (node.kind !== "binary") return [[], []];
    const isNegated = node.operator === "!=";
    if (node.operation === "null") {
      const facts = present(node.left.constant === null ? node.right : node.left);
      return isNegated ? [facts, []] : [[], facts];
    }
    if (holds(node, (each) => each.kind === "compound" || each.kind === "assign")) return [[], []];
    const [left, right] = [this.#terms.sumOf(node.left), this.#terms.sumOf(node.right)];
    if (node.operator === "==" || isNegated) {
      const isZero = right?.term === ZERO && right.offset === 0 && left?.offset === 0;
      const equal = [...ordered(left, right), ...ordered(right, left)];
      const unequal = !isZero
        ? []
        : left.term.key.includes("#")
          ? ordered(constant(1), left)
          : about("nonZero", left.term);
      return isNegated ? [unequal, equal] : [equal, unequal];
    }
    if (!/^[<>]=?$/.test(node.operator)) return [[], []];
    const [small, large] = node.operator.startsWith("<") ? [left, right] : [right, left];
    const gap = node.operator.endsWith("=") ? 0 : 1;
    return [ordered(small, large, gap), ordered(large, small, 1 - gap)];
  }

  #isOrdered(small: Sum | undefined, large: Sum | undefined, gap = 0): boolean {
    return shows(this.#facts, ordered(small, large, gap)[0]);
  }

  #prove(node: BoundNode): void {
    if (this.#facts.length === 0 || !("type" in node)) return;
    const isPath =
      node.kind === "variable" ||
      node.kind === "member" ||
      node.kind === "anonymousMember" ||
      node.kind === "tupleElement";
    if (isPath && shows(this.#facts, about("present", this.#terms.pathOf(node))[0]))
      this.present.add(node);
    if (node.kind !== "binary" || (node.operator !== "/" && node.operator !== "%")) return;
    const divisor = this.#terms.sumOf(node.right);
    const isKnown = divisor?.offset === 0 && shows(this.#facts, about("nonZero", divisor.term)[0]);
    if (isKnown || this.#isOrdered(constant(1), divisor)) this.nonZero.add(node.right);
  }

  #proveIndices(node: BoundNode): void {
    if (node.kind !== "element" && (node.kind !== "indexer" || node.member.symbol.file)) return;
    const indices =
      node.kind === "element" ? node.indices : node.arguments.map(({ value }) => value);
    indices.forEach((index, dimension) => {
      const length = this.#terms.lengthOf(node.receiver, dimension);
      const back = index.kind === "fromEnd" ? Number(index.value.constant) : NaN;
      const position =
        back > 0 ? length && { ...length, offset: length.offset - back } : this.#terms.sumOf(index);
      if (this.#isOrdered(constant(0), position) && this.#isOrdered(position, length, 1))
        this.inRange.add(index);
    });
  }

  /** What an assignment shows of its variable. */
  #learn(node: BoundNode): void {
    if (node.kind === "declarator" && node.value) {
      const { symbol, syntax } = node;
      this.#learnOf({ kind: "variable", symbol, syntax, type: symbol.type }, node.value);
    } else if (node.kind === "assign") this.#learnOf(node.target, node.value);
    else if (node.kind === "compound" && node.value.kind === "coalesce")
      this.#learnOf(node.target, node.value.right, false);
  }

  #learnOf(target: Bound.Expression, given: Bound.Expression, isSure = true): void {
    const path = this.#terms.pathOf(target);
    if (!path) return;
    const value = unconverted(given);
    const isThere = NEVER_NULL.has(value.kind) || (value.constant ?? null) !== null;
    if (isThere && this.#mayLack(target)) this.#facts = this.#with(about("present", path));
    // A setter may store something else.
    if (!isSure || target.kind !== "variable") return;
    const equal = (a: Sum | undefined, b: Sum | undefined): Facts =>
      b?.term.symbols.includes(target.symbol) ? [] : [...ordered(a, b), ...ordered(b, a)];
    const sizes =
      value.kind !== "array"
        ? []
        : value.elements
          ? [constant(value.elements.length)]
          : value.sizes.map((size) => this.#terms.sumOf(size));
    const lengths = sizes.flatMap((size, dimension) =>
      equal(this.#terms.lengthOf(target, dimension), size),
    );
    this.#facts = this.#with([
      ...lengths,
      ...equal(this.#terms.sumOf(target), this.#terms.sumOf(given)),
    ]);
  }

  #mayLack({ type }: Bound.Expression | VariableSymbol): boolean {
    return type.kind === "nullable" || !this.purity.usage.catalog.isValueType(type);
  }
}
