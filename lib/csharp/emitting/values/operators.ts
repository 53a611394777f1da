import type { Located } from "../../diagnostics.js";
import { atom, type Code } from "../../output/code.js";
import { binary, js } from "../../output/template.js";
import { declarationIn } from "../../types/declaration.js";
import { hasType, type Operand, settle, typed } from "../../types/operand.js";
import { type Match, resolve } from "../../types/overloads.js";
import {
  BOOL,
  describe,
  DOUBLE,
  FAILED,
  INT,
  is,
  isNumber,
  nonNull,
  nullable,
  STRING,
  type Type,
  UNKNOWN,
} from "../../types/type.js";
import { mentionsOf } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { arithmetic, fold, negation } from "./arithmetic.js";
import { FALSE, TRUE } from "./casts.js";
import { convert, isArithmetic } from "./conversion.js";
import { invoke, positional, sample } from "./invocation.js";
import { codeUnitOf } from "./numbers.js";
import { mayBeNull, once, present, tested } from "./temporaries.js";
import { asserted } from "./type-text.js";

const EQUALITY = ["==", "!="];
const ORDER = ["<", "<=", ">", ">="];

/** The names of what is often a date or a decimal, for which JavaScript's operators will not do. */
const LOOKS_LIKE_OBJECT =
  /(?:date|time|day|[a-z]At|[a-z]On|created|modified|updated|price|amount|total|cost|balance)!?$/i;

export function findOperator(
  site: Site,
  operator: string,
  operands: readonly Operand[],
): Match | undefined {
  const types = operands
    .map(({ type }) => nonNull(type))
    .filter((type) => !isArithmetic(type) && !is(type, "bool", "string"));
  const candidates = types.flatMap((type) => site.catalog.membersOf(type, `operator ${operator}`));
  return candidates.length === 0
    ? undefined
    : resolve(site.catalog, candidates, positional(operands));
}

function concatenation(site: Site, at: Located, left: Operand, right: Operand): Operand {
  const context = site.context(at);
  const [a, b] = [left, right].map((side) => site.catalog.library.embedded(context, side));
  const isConstant =
    typeof left.constant === "string" &&
    typeof right.constant === "string" &&
    !is(left.type, "decimal") &&
    !is(right.type, "decimal");
  return typed(
    js`${a} + ${b}`,
    STRING,
    isConstant ? `${left.constant}${right.constant}` : undefined,
  );
}

function identity(site: Site, left: Operand, operator: string, right: Operand): Operand {
  left.widen?.();
  right.widen?.();
  const areLiterals = left.constant !== undefined && right.constant !== undefined;
  return typed(
    binary(areLiterals ? asserted(site, left, left.type) : left, `${operator}=`, right),
    BOOL,
  );
}

function warnOfBoxes(site: Site, at: Located, left: Type, right: Type): void {
  if ([left, right].some((type) => is(type, "object")) && site.pass.findings.has("boxed value")) {
    site.warn(
      at,
      "Two boxed values are never == in .NET, and here they are if they are equal. Use Equals.",
    );
  }
  if (left.kind === "tuple" && mentionsOf(site.pass.source.program).names.has("Tuple")) {
    site.warn(
      at,
      "A System.Tuple is == only to itself in .NET, and is compared by value here. Use Equals.",
    );
  }
}

function isComparedByValue(type: Type): boolean {
  return type.kind === "tuple" || declarationIn(type)?.isRecord === true;
}

function withUnknown(
  site: Site,
  at: Located,
  left: Operand,
  operator: string,
  right: Operand,
): Operand {
  const known = left.type.kind === "unknown" ? right.type : left.type;
  const isSaid = left.type === FAILED || right.type === FAILED;
  const warn = (message: string): void => {
    if (!isSaid) site.warn(at, `${message} Paste the declarations, so that the types are known.`);
  };
  const areBothUnknown = known.kind === "unknown";
  if (
    areBothUnknown &&
    [left, right].some(({ text }) => LOOKS_LIKE_OBJECT.test(text)) &&
    EQUALITY.includes(operator)
  ) {
    warn(`If these are dates, decimals or records, ${operator} must compare them by value.`);
  }
  if (EQUALITY.includes(operator)) return identity(site, left, operator, right);
  if (ORDER.includes(operator)) return typed(binary(left, operator, right), BOOL);
  if (is(known, "bool") && "&|^".includes(operator)) return logical(site, left, operator, right);
  if (is(known, "char")) {
    warn("Both sides are taken for chars.");
    return arithmetic(site, at, typed(left, known), operator, typed(right, known));
  }
  if (is(known, "double", "float")) return typed(binary(left, operator, right), DOUBLE);
  if (operator === "/")
    warn("If both sides are integers, this division must be truncated with Math.trunc.");
  else if (operator === "-" && [left, right].some(({ text }) => /(?:date|time)!?$/i.test(text))) {
    warn("If these are dates, their difference must be a TimeSpan.");
  }
  return typed(binary(left, operator, right), isSaid ? FAILED : UNKNOWN);
}

/** `&`, `|` and `^` on bools, which evaluate both sides. */
function logical(site: Site, left: Operand, operator: string, right: Operand): Operand {
  if (operator === "^") return identity(site, left, "!=", right);
  const isQuiet =
    !/[(=]|\+\+|--/.test(right.text.replace(/[=!]==?|[<>]=/g, "")) &&
    site.pass.source.activeGetters.size === 0;
  if (isQuiet) return typed(binary(left, operator + operator, right), BOOL);
  return typed(js`[${left}, ${right}].${operator === "&" ? "every" : "some"}(Boolean)`, BOOL);
}

function onEnums(site: Site, left: Operand, operator: string, right: Operand): Operand {
  const [isLeft, isRight] = [left, right].map(({ type }) => site.catalog.isEnum(type));
  const type = operator === "-" && isLeft && isRight ? INT : isLeft ? left.type : right.type;
  return typed(binary(left, operator, right), type, fold(left, operator, right));
}

/** An operator on two values that are not nullable. */
function onPresent(
  site: Site,
  at: Located,
  left: Operand,
  operator: string,
  right: Operand,
): Operand {
  const { catalog } = site;
  if (left.type.kind === "unknown" && is(right.type, "decimal")) {
    return onPresent(site, at, convert(site, at, left, right.type), operator, right);
  }
  const match = findOperator(site, operator, [left, right]);
  if (match) return invoke(site, at, match);
  if (left.type.kind === "unknown" || right.type.kind === "unknown")
    return withUnknown(site, at, left, operator, right);
  const areNumbers = isArithmetic(left.type) && isArithmetic(right.type);
  const hasEnum = catalog.isEnum(left.type) || catalog.isEnum(right.type);
  const isComparison = EQUALITY.includes(operator) || ORDER.includes(operator);
  if (isComparison && (areNumbers || hasEnum)) {
    const isMixed = areNumbers && isNumber(left.type) !== isNumber(right.type);
    const [a, b] = [left, right].map((side) =>
      isMixed && is(side.type, "char") ? codeUnitOf(side) : side,
    );
    return ORDER.includes(operator)
      ? typed(binary(a, operator, b), BOOL)
      : identity(site, a, operator, b);
  }
  if (EQUALITY.includes(operator)) {
    warnOfBoxes(site, at, left.type, right.type);
    if (!isComparedByValue(left.type) || is(right.type, "object"))
      return identity(site, left, operator, right);
    const equal = catalog.library.equals(
      site.context(at),
      left,
      convert(site, at, right, left.type),
    );
    return typed(operator === "==" ? equal : js`!${equal}`, BOOL);
  }
  if (areNumbers) return arithmetic(site, at, left, operator, right);
  if (hasEnum) return onEnums(site, left, operator, right);
  if (is(left.type, "bool") && "&|^".includes(operator))
    return logical(site, left, operator, right);
  return site.fail(
    at,
    `The operator ${operator} on ${describe(left.type)} and ${describe(right.type)} is not translated. Write this part by hand.`,
  );
}

/** An operator on nullable values: null in, null out, but a comparison with a null is false. */
function lifted(site: Site, at: Located, left: Operand, operator: string, right: Operand): Operand {
  if (is(nonNull(left.type), "bool") && (operator === "&" || operator === "|")) {
    return typed(
      js`${site.use(operator === "&" ? "nullableAnd" : "nullableOr")}(${left}, ${right})`,
      nullable(BOOL),
    );
  }
  let type: Type = BOOL;
  const hold = (side: Operand, build: (side: Operand) => Code): Code =>
    mayBeNull(side) ? once(site, side, build) : build(present(side));
  const code = hold(left, (a) =>
    hold(right, (b) => {
      const nullables = [a, b].filter(mayBeNull);
      const result = onPresent(site, at, tested(a), operator, tested(b));
      const allPresent = nullables
        .map((side) => js`${side} != null`)
        .reduce((x, y) => js`${x} && ${y}`);
      const anyNull = nullables
        .map((side) => js`${side} == null`)
        .reduce((x, y) => js`${x} || ${y}`);
      if (EQUALITY.includes(operator) && nullables.length === 2) {
        return js`${anyNull} ? ${binary(a, operator, b)} : ${result}`;
      }
      if (operator === "!=") return js`${anyNull} || ${result}`;
      if (operator === "==" || ORDER.includes(operator)) return js`${allPresent} && ${result}`;
      type = nullable(result.type);
      return js`${anyNull} ? undefined : ${result}`;
    }),
  );
  return typed(code, type);
}

function withNull(site: Site, value: Operand, operator: string): Operand {
  if (EQUALITY.includes(operator)) {
    return typed(
      value.type.kind === "null"
        ? operator === "=="
          ? TRUE
          : FALSE
        : binary(value, operator, atom("null")),
      BOOL,
    );
  }
  if (ORDER.includes(operator)) return typed(FALSE, BOOL);
  return typed(asserted(site, js`undefined`, nullable(value.type)), nullable(value.type));
}

/** Whether `===` gives the answer for these types even if a side is null. */
function isIdentityEnough(site: Site, left: Operand, right: Operand): boolean {
  const [a, b] = [nonNull(left.type), nonNull(right.type)];
  const isMixed = is(a, "char") !== is(b, "char");
  return !isMixed && !isComparedByValue(a) && !findOperator(site, "==", [sample(a), sample(b)]);
}

/** A binary operator, other than those that may skip their right side. */
export function operate(
  site: Site,
  at: Located,
  first: Operand,
  operator: string,
  second: Operand,
): Operand {
  const left = hasType(first) ? settle(first) : convert(site, at, first, second.type, true);
  const right = hasType(second) ? settle(second) : convert(site, at, second, left.type, true);
  if (operator === "+" && [left, right].some(({ type }) => is(nonNull(type), "string"))) {
    return concatenation(site, at, left, right);
  }
  if (right.type.kind === "null" || left.type.kind === "null") {
    return withNull(site, right.type.kind === "null" ? left : right, operator);
  }
  if (!mayBeNull(left) && !mayBeNull(right))
    return onPresent(site, at, present(left), operator, present(right));
  if (EQUALITY.includes(operator) && isIdentityEnough(site, left, right))
    return identity(site, left, operator, right);
  const isOwnOperator = findOperator(site, operator, [left, right])?.signature.node !== undefined;
  return isOwnOperator
    ? onPresent(site, at, left, operator, right)
    : lifted(site, at, left, operator, right);
}

/** `+`, `-`, `!` or `~` before a value. */
export function operateOnOne(site: Site, at: Located, operator: string, value: Operand): Operand {
  if (mayBeNull(value)) {
    let type: Type = UNKNOWN;
    const code = once(site, value, (held) => {
      const result = operateOnOne(site, at, operator, tested(held));
      type = nullable(result.type);
      return js`${held} == null ? undefined : ${result}`;
    });
    return typed(code, type);
  }
  const known = present(value);
  const match = findOperator(site, operator, [known]);
  if (match) return invoke(site, at, match);
  if (operator === "!") return typed(js`!${known}`, BOOL);
  if (isArithmetic(known.type)) return negation(site, at, operator, known);
  if (operator === "+") return known;
  if (known.type.kind === "unknown" || site.catalog.isEnum(known.type)) {
    return typed(operator === "-" ? js`-${known}` : js`~${known}`, known.type);
  }
  return site.fail(
    at,
    `The operator ${operator} on ${describe(known.type)} is not translated. Write this part by hand.`,
  );
}
