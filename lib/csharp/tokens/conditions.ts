import { SyntaxFault } from "./fault.js";
import { MAX_NESTING } from "./limits.js";

const PART = /&&|\|\||[=!]=|[\p{L}\p{N}_]+|\S/gu;
const NAME = /^[\p{L}_]/u;

type Operation = (left: boolean, right: boolean) => boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly ReadonlyMap<string, Operation>[] = [
  new Map([["||", (left, right) => left || right]]),
  new Map([["&&", (left, right) => left && right]]),
  new Map<string, Operation>([
    ["==", (left, right) => left === right],
    ["!=", (left, right) => left !== right],
  ]),
];

/** Whether the condition of the `#if` or `#elif` at `start` holds. */
export function holds(condition: string, defined: ReadonlySet<string>, start: number): boolean {
  const parts = (condition.match(PART) ?? []).reverse();
  const fault = (): SyntaxFault =>
    new SyntaxFault(
      start,
      "This condition cannot be read. It may have symbols, `!`, `&&`, `||`, `==`, `!=` and brackets.",
    );

  function operand(depth: number): boolean {
    const part = parts.pop() ?? "";
    if (depth > MAX_NESTING) throw fault();
    if (part === "!") return !operand(depth + 1);
    if (NAME.test(part)) return part === "true" || defined.has(part);
    if (part !== "(") throw fault();
    const value = chain(0, depth + 1);
    if (parts.pop() !== ")") throw fault();
    return value;
  }

  function chain(level: number, depth: number): boolean {
    if (level === LEVELS.length) return operand(depth);
    let value = chain(level + 1, depth);
    for (;;) {
      const operation = LEVELS[level].get(parts.at(-1) ?? "");
      if (!operation) return value;
      parts.pop();
      value = operation(value, chain(level + 1, depth));
    }
  }

  const value = chain(0, 0);
  if (parts.length > 0) throw fault();
  return value;
}
