import type { Located } from "../../diagnostics.js";
import { type Code, operand, Precedence } from "../../output/code.js";
import { binary, js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import { is, nonNull, type Type, UNKNOWN } from "../../types/type.js";
import { isPure, mentionsOf, pathsAssignedBy } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { cast } from "../values/casts.js";
import { convert, isArithmetic } from "../values/conversion.js";
import { invoke } from "../values/invocation.js";
import { integer } from "../values/numbers.js";
import { findOperator, operate } from "../values/operators.js";
import { held, once } from "../values/temporaries.js";
import { deconstruct, inSequence, targetOf } from "./deconstruction.js";
import { type Place, withPlace } from "./places.js";
import { isDiscard } from "./variables.js";

/** How one change to a place is written. */
interface Change {
  /** JavaScript's own operator, if that does the same. */
  native(place: Place, target: Code): Code | undefined;
  otherwise(place: Place): Code;
}

function change(site: Site, node: Syntax.Expression, how: Change): Operand {
  let type: Type = UNKNOWN;
  let isNative = false;
  const write = (place: Place): Code => {
    type = place.type;
    const native = place.target && how.native(place, place.target);
    isNative = native !== undefined;
    return native ?? how.otherwise(place);
  };
  const code = withPlace(site, node, false, write);
  return typed(isNative || isPure(node) ? code : withPlace(site, node, true, write), type);
}

/** Sets the place, and gives the value too unless that is thrown away. */
function store(site: Site, place: Place, value: Operand, isStatement: boolean): Code {
  if (isStatement || place.target) return place.set(value);
  const hold = value.constant === undefined ? held : once;
  return hold(site, value, (stored) => inSequence([place.set(stored), stored]));
}

/** `place operator value`, brought back to the place's type. */
function combined(
  site: Site,
  at: Located,
  place: Place,
  operator: string,
  value: Operand,
): Operand {
  const result = operate(site, at, place.get(), operator, value);
  const narrows = isArithmetic(nonNull(result.type)) && isArithmetic(nonNull(place.type));
  return narrows ? cast(site, at, result, place.type) : convert(site, at, result, place.type);
}

function compound(
  site: Site,
  node: Syntax.Assignment,
  value: Operand,
  isStatement: boolean,
): Operand {
  const operator = node.operator.slice(0, -1);
  const result = (place: Place): Operand => {
    if (nonNull(place.type).kind === "function")
      return site.fail(node, "Combining delegates is not translated. Keep a list of functions.");
    return combined(site, node, place, operator, value);
  };
  return change(site, node.left, {
    native(place, target) {
      const { text } = result(place);
      const prefix = `${target.text} ${operator} `;
      const own = settle(value);
      const isOwn = text === binary(target, operator, own).text;
      const rest = text.slice(prefix.length);
      const isAppended =
        operator === "+" && is(nonNull(place.type), "string") && text.startsWith(prefix);
      if (!isOwn && !isAppended) return undefined;
      return binary(
        target,
        node.operator,
        isOwn ? own : { text: rest, precedence: Precedence.additive },
      );
    },
    otherwise: (place) => store(site, place, result(place), isStatement),
  });
}

function coalescing(site: Site, node: Syntax.Assignment, value: Operand): Operand {
  const converted = (place: Place): Operand =>
    convert(site, node, value, value.type.kind === "nullable" ? place.type : nonNull(place.type));
  const result = change(site, node.left, {
    native: (place, target) => js`${target} ??= ${converted(place)}`,
    otherwise: (place) => js`${place.get()} ?? ${store(site, place, converted(place), false)}`,
  });
  return typed(result, value.type.kind === "nullable" ? result.type : nonNull(result.type));
}

export function assignment(outer: Site, node: Syntax.Assignment, isStatement: boolean): Operand {
  const { left, operator, right } = node;
  const isFed = (): boolean => mentionsOf(right).names.has(pathsAssignedBy(left)[0]?.[0]);
  const feedsItself =
    operator === "*=" ||
    (operator === "=" && right.kind !== "call" && right.kind !== "lambda" && isFed());
  const site = feedsItself ? outer.with({ overflow: outer.around.overflow ?? "likely" }) : outer;
  const value = site.operand(right);
  if (isDiscard(site, left)) return settle(value);
  if (left.kind === "tuple" || left.kind === "declaration") {
    return typed(deconstruct(site, node, targetOf(site, left), value), value.type);
  }
  if (operator === "??=") return coalescing(site, node, value);
  if (operator !== "=") return compound(site, node, value, isStatement);
  let type: Type = UNKNOWN;
  const code = withPlace(site, left, false, (place) => {
    type = place.type;
    return store(site, place, convert(site, node, value, place.type), isStatement);
  });
  return typed(code, type);
}

/** `++` and `--`. */
export function step(
  site: Site,
  node: Syntax.Unary | Syntax.Postfix,
  isStatement: boolean,
): Operand {
  const { operator } = node;
  const stepped = (place: Place): Operand => {
    const own = findOperator(site, operator, [place.get()]);
    return own ? invoke(site, node, own) : combined(site, node, place, operator[0], integer(1));
  };
  return change(site, node.operand, {
    native(place, target) {
      if (stepped(place).text !== `${target.text} ${operator[0]} 1`) return undefined;
      const text = operand(target, Precedence.primary);
      return {
        text: node.kind === "unary" ? operator + text : text + operator,
        precedence: Precedence.unary,
      };
    },
    otherwise(place) {
      if (isStatement || node.kind === "unary")
        return store(site, place, stepped(place), isStatement);
      return held(site, place.get(), (old) =>
        inSequence([place.set(stepped({ ...place, get: () => old })), old]),
      );
    },
  });
}
