// The faults of arithmetic that the C# compiler finds in constants.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Expression } from "../../bound/tree.js";
import { describe, isInteger } from "../../bound/types.js";
import { fitsIn, ON_INTEGERS } from "../rules/constants.js";
import { error, type Site } from "../state/site.js";

function integerIn({ constant, type }: Expression): bigint | undefined {
  return constant !== undefined && isInteger(type) ? BigInt(constant!) : undefined;
}

function checkRange(site: Site, at: Origin, value: bigint, type: Type): void {
  if (site.checking === "unchecked" || fitsIn(value, type)) return;
  error(
    site,
    at,
    "invalid",
    `${value} does not fit in ${describe(type)}. To let it wrap, write unchecked(…).`,
  );
}

export function checkConstants(
  site: Site,
  at: Origin,
  operator: string,
  left: Expression,
  right: Expression,
): void {
  const [a, b] = [integerIn(left), integerIn(right)];
  if (a === undefined || b === undefined) return;
  if (b === 0n && (operator === "/" || operator === "%"))
    error(site, at, "invalid", "This divides a constant by zero.");
  if (operator === "+" || operator === "-" || operator === "*")
    checkRange(site, at, ON_INTEGERS[operator](a, b, 64), left.type);
}

export function checkCast(site: Site, at: Origin, value: Expression, to: Type): void {
  const constant = integerIn(value);
  if (constant !== undefined && isInteger(to)) checkRange(site, at, constant, to);
}
