import { inAnyOrder, inSameOrder, isSameValue } from "./equality.js";
import { isObject, isSequence } from "./values.js";

/**
 * How `BeEquivalentTo` reads a value, which the translator works out from its C# type: as a whole,
 * as a collection, or by these members. A function stands for the shape of a type that holds itself.
 */
export type Shape =
  | "value"
  | { readonly items: Shape; readonly isOrdered?: boolean }
  | { readonly members: Readonly<Record<string, Shape>> }
  | ((self: Shape) => Shape);

/** FluentAssertions' equivalence: member by member, with collections in any order. */
export function areEquivalent(
  expectation: unknown,
  subject: unknown,
  rootShape: Shape,
  isStrict: boolean,
): boolean {
  const open = new Set<unknown>();

  function byShape(expected: unknown, actual: unknown, shape: Shape): boolean {
    if (typeof shape === "function") return byShape(expected, actual, shape(shape));
    if (shape === "value" || expected == null || expected === actual) {
      return isSameValue(expected, actual);
    }
    if (open.has(expected)) return false;
    open.add(expected);
    const result = byParts(expected, actual, shape);
    open.delete(expected);
    return result;
  }

  function byParts(expected: unknown, actual: unknown, shape: Extract<Shape, object>): boolean {
    if ("items" in shape) {
      if (!isSequence(expected) || !isSequence(actual)) return false;
      const match = isStrict || shape.isOrdered ? inSameOrder : inAnyOrder;
      return match([...expected], [...actual], (left, right) => byShape(left, right, shape.items));
    }
    if (!("members" in shape) || !isObject(expected) || !isObject(actual)) return false;
    return Object.entries(shape.members).every(([name, member]) =>
      byShape(expected[name], actual[name], member),
    );
  }

  return byShape(expectation, subject, rootShape);
}
