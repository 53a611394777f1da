// The equality, hash and order of an instance, all three from the one description of its class.
import { isFunction, sameClass, type Members } from "../values.js";
import { BY_OWN_METHODS, KNOWN_CLASSES, type ValueClass } from "./known-classes.js";
import { hasOwnEquality, NO_ORDER } from "./own-methods.js";

export { shareEquality } from "./own-methods.js";

const classesByPrototype = new WeakMap<object, ValueClass>();

export function valueClassOf(value: Members): ValueClass {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Date.prototype) return BY_OWN_METHODS; // By far the commonest among keys.
  let found = prototype && classesByPrototype.get(prototype);
  if (found) return found;
  found = KNOWN_CLASSES.find(({ recognises }) => recognises(value)) ?? BY_OWN_METHODS;
  // Plain objects share a prototype, and nothing else.
  if (prototype && Object.getPrototypeOf(prototype)) classesByPrototype.set(prototype, found);
  return found;
}

/** Whether an instance is compared by its value, and not by reference. */
export function isValueObject(value: Members): boolean {
  return valueClassOf(value).equals !== BY_OWN_METHODS.equals || hasOwnEquality(value);
}

/** The equality of two objects that are not both containers. */
export function instancesEqual(left: Members, right: Members): boolean {
  const { equals } = valueClassOf(left);
  return equals === valueClassOf(right).equals && equals(left, right);
}

/** A `Map` key that equal instances share. */
export function instanceMark(value: Members): unknown {
  return valueClassOf(value).mark(value);
}

/** What the order of their class returns for two objects, or `NO_ORDER` if they share none. */
export function classOrder(left: Members, right: Members): unknown {
  if (isFunction(left.compareTo) && isFunction(right.compareTo)) {
    const order = left.compareTo(right as never);
    // NaN is what comes of reading the fields of an unrelated class.
    return Number.isNaN(order) && !sameClass(left, right, "compareTo") ? NO_ORDER : order;
  }
  const { compare } = valueClassOf(left);
  return compare === valueClassOf(right).compare ? compare(left, right) : NO_ORDER;
}
