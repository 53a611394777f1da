/** How tightly an expression binds. */
export const Precedence = {
  comma: 1,
  /** Also arrow functions, `yield` and `...`. */
  assignment: 2,
  conditional: 3,
  coalesce: 4,
  or: 5,
  and: 6,
  bitOr: 7,
  bitXor: 8,
  bitAnd: 9,
  equality: 10,
  /** Also `as`. */
  relational: 11,
  shift: 12,
  additive: 13,
  multiplicative: 14,
  exponent: 15,
  unary: 16,
  /** Names, literals, calls and member accesses. */
  primary: 17,
} as const;

const LEVELS: readonly (readonly [operators: string, precedence: number])[] = [
  ["= += -= *= /= %= ??= ||= &&= |= &= ^= <<= >>= >>>=", Precedence.assignment],
  ["??", Precedence.coalesce],
  ["||", Precedence.or],
  ["&&", Precedence.and],
  ["|", Precedence.bitOr],
  ["^", Precedence.bitXor],
  ["&", Precedence.bitAnd],
  ["== != === !==", Precedence.equality],
  ["< > <= >= in instanceof", Precedence.relational],
  ["<< >> >>>", Precedence.shift],
  ["+ -", Precedence.additive],
  ["* / %", Precedence.multiplicative],
  ["**", Precedence.exponent],
];

export const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap(([operators, level]) => operators.split(" ").map((each) => [each, level])),
);

export function isAssignment(operator: string): boolean {
  return BINARY_PRECEDENCE.get(operator) === Precedence.assignment;
}

/** Whether the right operand may be left unevaluated. */
export function mayShortCircuit(operator: string): boolean {
  return ["&&", "||", "??", "&&=", "||=", "??="].includes(operator);
}
