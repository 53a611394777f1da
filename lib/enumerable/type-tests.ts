import { wrongArgument } from "../arguments.js";
import { ArgumentError, InvalidCastError } from "../errors.js";
import { isFunction, isNull, typeName } from "../values.js";

/** The type that each result of `typeof` stands for. */
export interface TypesByName {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  object: object;
  function: (...args: never[]) => unknown;
}

/** A class, abstract or not, whose instances are `T`s. */
export type Class<T> = abstract new (...args: never) => T;

/** A class whose constructor is private or protected. */
export interface ClosedClass {
  readonly prototype: unknown;
  [Symbol.hasInstance](value: unknown): boolean;
}

/** What is left of `T` when only `U`s are kept. */
export type Narrowed<T, U> = T extends U ? T : T & U;

const TYPE_NAMES = /^(string|number|boolean|bigint|symbol|object|function)$/;

/** Checks the argument of `ofType`, and gives its test. Null is of no type. */
export function typeTest(type: unknown): (element: unknown) => boolean {
  if (typeof type === "string") {
    if (!TYPE_NAMES.test(type)) throw new ArgumentError(`"${type}" is not a type's name.`, "type");
    return (element) => typeof element === type && element !== null;
  }
  if (!isFunction(type) || !type.prototype) {
    throw wrongArgument(type, "type", "a class or a type's name", "For a guard, use where.");
  }
  // A primitive is no instance of `String` and its kin, but it is what C# means by them.
  return (element) => !isNull(element) && Object(element) instanceof type;
}

/** Checks the argument of `cast`, and gives its check. Null casts to every type. */
export function typeCheck(type: unknown): (element: unknown) => unknown {
  const test = typeTest(type);
  const name = isFunction(type) ? type.name : (type as string);
  return (element) => {
    if (isNull(element) || test(element)) return element;
    throw new InvalidCastError(
      `Unable to cast object of type '${typeName(element)}' to type '${name}'.`,
    );
  };
}
