/** How tightly an operator binds: a higher number binds first. */
export const Precedence = {
  coalescing: 1,
  or: 2,
  and: 3,
  bitwiseOr: 4,
  bitwiseXor: 5,
  bitwiseAnd: 6,
  equality: 7,
  relational: 8,
  shift: 9,
  additive: 10,
  multiplicative: 11,
  switch: 12,
  range: 13,
  unary: 14,
} as const;
export type Precedence = (typeof Precedence)[keyof typeof Precedence];

const LEVELS: readonly (readonly [Precedence, string])[] = [
  [Precedence.coalescing, "??"],
  [Precedence.or, "||"],
  [Precedence.and, "&&"],
  [Precedence.bitwiseOr, "|"],
  [Precedence.bitwiseXor, "^"],
  [Precedence.bitwiseAnd, "&"],
  [Precedence.equality, "== !="],
  [Precedence.relational, "< <= > >= is as"],
  [Precedence.shift, "<< >> >>>"],
  [Precedence.additive, "+ -"],
  [Precedence.multiplicative, "* / %"],
  [Precedence.switch, "switch with"],
  [Precedence.range, ".."],
];

export const INFIX_PRECEDENCE: ReadonlyMap<string, Precedence> = new Map(
  LEVELS.flatMap(([level, operators]) =>
    operators.split(" ").map((text) => [text, level] as const),
  ),
);
