// Random expressions that the C# compiler accepts, whatever they then do.
import type { Dice } from "./dice.js";

const RANGES = {
  int: [-(2n ** 31n), 2n ** 31n - 1n],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  uint: [0n, 2n ** 32n - 1n],
  ulong: [0n, 2n ** 64n - 1n],
  short: [-32768n, 32767n],
  ushort: [0n, 65535n],
  byte: [0n, 255n],
  sbyte: [-128n, 127n],
};

export type Integer = keyof typeof RANGES;
export const INTEGERS = Object.keys(RANGES) as Integer[];
const SUFFIXES: Partial<Record<Integer, string>> = { int: "", long: "L", uint: "u", ulong: "UL" };

export interface Place {
  text: string;
  type: Integer;
  isReadOnly?: boolean;
}

/** A method, a delegate or an indexer. `write` is given the text of the arguments. */
export interface Callable {
  write(args: string[]): string;
  parameters: Integer[];
  returns: Integer;
}

export interface Scope {
  dice: Dice;
  places: Place[];
  callables: Callable[];
}

export function anyInteger(dice: Dice): Integer {
  return dice.pick(dice.chance(0.55) ? ["int", "int", "long"] : INTEGERS);
}

function fitsIn(type: Integer, wider: Integer): boolean {
  return RANGES[type][0] >= RANGES[wider][0] && RANGES[type][1] <= RANGES[wider][1];
}

/** The type in which C# does arithmetic on the two, if it does. */
function promoted(left: Integer, right: Integer): Integer | undefined {
  return (["int", "uint", "long", "ulong"] as const).find(
    (type) => fitsIn(left, type) && fitsIn(right, type),
  );
}

export function literal(dice: Dice, type: Integer): string {
  const [min, max] = RANGES[type];
  const small = BigInt(dice.between(min < 0 ? -9 : 0, 20));
  const anywhere = min + ((max - min) / 997n) * BigInt(dice.between(0, 997));
  const value = dice.pick([
    small,
    small,
    small,
    small,
    min,
    max,
    max - 1n,
    max / 2n + 1n,
    anywhere,
  ]);
  const text = `${value}${SUFFIXES[type] ?? ""}`;
  const signed = value < 0 ? `(${text})` : text;
  return type in SUFFIXES ? signed : `((${type})${signed})`;
}

const converted = (text: string, from: Integer, to: Integer) =>
  from === to ? text : `((${to})${text})`;

/** An expression of this very type. It is never constant, so the compiler finds no overflow in it. */
export function expression(scope: Scope, type: Integer, depth: number): string {
  const { dice, places, callables } = scope;
  const inner = (of: Integer) => expression(scope, of, depth - 1);
  const operand = (of: Integer) => (dice.chance(0.35) ? literal(dice, of) : inner(of));
  const read = () => {
    if (places.length === 0) return `Id(${literal(dice, type)})`;
    const alike = places.filter((place) => place.type === type);
    const place = dice.pick(alike.length > 0 && dice.chance(0.7) ? alike : places);
    return converted(place.text, place.type, type);
  };
  if (depth <= 0) return read();

  const other = anyInteger(dice);
  const wide = promoted(type, type)!;
  const binary = () => {
    const both = promoted(type, other);
    const symbol = dice.pick([..."++--**&|^/%"]);
    if (!both) return converted(`(${inner(type)} ${symbol} ${inner(type)})`, wide, type);
    // A constant takes the type of the other operand if it fits, and must not be a zero divisor.
    const isPlain = other === type && !"/%".includes(symbol);
    const text = `(${inner(type)} ${symbol} ${isPlain ? operand(other) : inner(other)})`;
    return converted(text, both, type);
  };
  const call = () => {
    if (callables.length === 0) return read();
    const { write, parameters, returns } = dice.pick(callables);
    const args = parameters.map((parameter) =>
      operand(fitsIn(other, parameter) ? other : parameter),
    );
    return converted(write(args), returns, type);
  };
  const change = () => {
    const place = writable(scope);
    return place ? converted(`(${assignment(scope, place, depth - 1)})`, place.type, type) : read();
  };
  return dice.pick([
    read,
    binary,
    binary,
    binary,
    call,
    call,
    call,
    change,
    () => converted(`(${inner(type)} ${dice.pick([..."/%"])} ${dice.between(2, 9)})`, wide, type),
    () =>
      converted(`(${inner(type)} ${dice.pick(["<<", ">>", ">>>"])} ${operand("int")})`, wide, type),
    () =>
      converted(`(${RANGES[type][0] < 0 ? dice.pick([..."-~"]) : "~"}${inner(type)})`, wide, type),
    () => converted(inner(other), other, type),
    () => `(${condition(scope, depth - 1)} ? ${inner(type)} : ${operand(type)})`,
    () => `${dice.pick(["checked", "unchecked", "unchecked"])}(${binary()})`,
    () => `Log(${inner(type)})`,
    () => `Math.${dice.pick(["Min", "Max"])}(${inner(type)}, ${operand(type)})`,
    () => `(Maybe(${inner(type)}, ${condition(scope, 0)}) ?? ${operand(type)})`,
    () =>
      `(${inner("int")} switch { < 0 => ${inner(type)}, 1 or 2 => ${inner(type)}, _ => ${inner(type)} })`,
  ])();
}

export function writable({ dice, places }: Scope): Place | undefined {
  const candidates = places.filter((place) => !place.isReadOnly);
  return candidates.length > 0 ? dice.pick(candidates) : undefined;
}

export function assignment(scope: Scope, { text, type }: Place, depth: number): string {
  const { dice } = scope;
  const value = () => expression(scope, type, depth);
  return dice.pick([
    () => `${text} = ${value()}`,
    () => `${text} ${dice.pick([..."++--*&|^/%"])}= ${value()}`,
    () => `${text} ${dice.pick([..."+-*"])}= ${value()}`,
    () => `${text} ${dice.pick(["<<", ">>"])}= ${dice.between(0, 70)}`,
    () => dice.pick([`${text}++`, `${text}--`, `++${text}`, `--${text}`]),
  ])();
}

export function condition(scope: Scope, depth: number): string {
  const { dice } = scope;
  if (depth > 0 && dice.chance(0.35)) {
    const symbol = dice.pick(["&&", "||", "&", "|", "^", "=="]);
    return `(${dice.pick(["", "!"])}${condition(scope, depth - 1)} ${symbol} ${condition(scope, depth - 1)})`;
  }
  const [left, other] = [anyInteger(dice), anyInteger(dice)];
  const right = promoted(left, other) ? other : left;
  const symbol = dice.pick(["<", "<=", ">", ">=", "==", "!="]);
  return `(${expression(scope, left, depth)} ${symbol} ${expression(scope, right, depth - 1)})`;
}
