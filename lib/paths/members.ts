// Looks at an object's properties without running its getters, and writes those of a copy.
import { isFunction, isPlainObject, type Members } from "../values.js";
import { isRefusedName } from "./segments.js";

/** `isPlainObject`, but several times as quick for the usual object. */
export function isPlain(value: Members): boolean {
  return value.constructor === Object || isPlainObject(value);
}

/** An own property's value, with no getter run. */
export function storedValue(owner: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(owner, name)?.value;
}

export function hasGetter(owner: object, name: string): boolean {
  for (let link: object | null = owner; link; link = Object.getPrototypeOf(link) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(link, name);
    if (descriptor) return descriptor.get !== undefined;
  }
  return false;
}

/** A getter that uses a private field throws when it is run on a stand-in. */
export function tryRead(standIn: Members, name: string): unknown {
  try {
    return standIn[name];
  } catch {
    return undefined;
  }
}

export function classGetters(owner: object): string[] {
  const names: string[] = [];
  let prototype = Object.getPrototypeOf(owner) as object | null;
  // The last of the chain is Object.prototype, of whichever realm.
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (hasGetter(owner, name) && !isRefusedName(name)) names.push(name);
    }
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return names;
}

/** Gives `copy` a member that is worked out when it is first read. */
export function defineLazily(
  copy: object,
  name: string,
  enumerable: boolean,
  compute: () => unknown,
): void {
  const settle = (value: unknown): unknown => {
    Reflect.defineProperty(copy, name, { value, writable: true });
    return value;
  };
  const get = (): unknown => settle(compute());
  Object.defineProperty(copy, name, { get, set: settle, enumerable, configurable: true });
}

/** It keeps no function, since an own `toJSON` would speak for the original. */
export function put(copy: Record<string, unknown>, key: string, value: unknown): void {
  if (value === undefined || isFunction(value)) return;
  if (key !== "__proto__") copy[key] = value;
  else Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
}
