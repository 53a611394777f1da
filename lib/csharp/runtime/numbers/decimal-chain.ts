import {
  addDecimal,
  divideDecimal,
  multiplyDecimal,
  remainderDecimal,
  roundDecimal,
  subtractDecimal,
} from "./decimal.js";
import { type DecimalLike, scaledDecimal, scaleOf } from "./scales.js";

type Operand = DecimalLike | string | number;
type Rounded = DecimalLike & { toDecimalPlaces(places: number, rounding: number): Rounded };

/** For the prototype of each decimal class, one that has .NET's arithmetic. */
const prototypes = new WeakMap<object, object>();

function classOf(value: DecimalLike): new (digits: string) => DecimalLike {
  return value.constructor as new (digits: string) => DecimalLike;
}

function copyOf(value: DecimalLike, digits = value.toFixed()): DecimalLike {
  return scaledDecimal(classOf(value), digits, scaleOf(value));
}

function prototypeFor(base: object): object {
  const prototype = Object.create(base) as object;
  const chained = (result: DecimalLike): unknown => Object.setPrototypeOf(result, prototype);
  const binary = (operate: (left: DecimalLike, right: DecimalLike) => DecimalLike) =>
    function (this: DecimalLike, other: Operand): unknown {
      if (typeof other === "object") return chained(operate(this, other));
      const places = /\.(\d+)$/.exec(String(other))?.[1].length ?? 0;
      return chained(operate(this, scaledDecimal(classOf(this), String(other), places)));
    };
  const magnitude = (value: DecimalLike): string => value.toFixed().replace("-", "");
  const methods = {
    plus: binary(addDecimal),
    minus: binary(subtractDecimal),
    times: binary(multiplyDecimal),
    div: binary(divideDecimal),
    mod: binary(remainderDecimal),
    abs(this: DecimalLike): unknown {
      return chained(copyOf(this, magnitude(this)));
    },
    negated(this: DecimalLike): unknown {
      return chained(copyOf(this, (Number(this.toFixed()) > 0 ? "-" : "") + magnitude(this)));
    },
    toDecimalPlaces(this: DecimalLike, places: number, rounding: number): unknown {
      return chained(roundDecimal(copyOf(this) as Rounded, places, rounding));
    },
  };
  prototypes.set(prototype, prototype);
  return Object.assign(prototype, methods);
}

/**
 * Starts a formula that is worked out as .NET's `decimal` is: to 28 or 29 digits, with trailing
 * zeros, and with an error for a divisor of zero. By itself decimal.js keeps 20 digits.
 *
 * It covers `plus`, `minus`, `times`, `div`, `mod`, `abs`, `negated` and `toDecimalPlaces`. The result
 * is an instance of the value's own class, whose settings are not changed.
 */
export function decimal<D extends DecimalLike>(value: D): D {
  const base = Object.getPrototypeOf(value) as object;
  if (!prototypes.has(base)) prototypes.set(base, prototypeFor(base));
  const prototype = prototypes.get(base)!;
  return prototype === base ? value : (Object.setPrototypeOf(copyOf(value), prototype) as D);
}
