// Vue watches a Map key by key, and by identity. So it would miss that `set([0, 1], …)` changes
// `get([0, 1])`, and it would take a dictionary's `add` for a Set's and drop the value.
//
// Instead, a collection passes for an ordinary object at the moment when Vue wraps it. Its methods
// are then called on Vue's proxy, and hand each call on to a view, which Vue wraps as a Map or a Set.
import { isFunction } from "../values.js";
import type { Spellings } from "./spellings.js";

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string | symbol, Method> & { readonly size: number };

const VIEW = Symbol("view");
const CHANGES = Symbol("changes");

/** A prepared collection, or Vue's proxy of one. */
interface Prepared {
  readonly [VIEW]: Methods;
  /** All that a shallow proxy can watch, since it does not wrap the view. */
  [CHANGES]: number;
}

const LOOKUPS = ["get", "has"];
const LISTINGS = ["keys", "values", "entries", "forEach", Symbol.iterator];
const WRITES = ["set", "add", "delete", "clear"];

/**
 * Call it when `__v_skip` is read, which Vue does just before it reads the tag to choose a proxy.
 * No other collection is touched, so those outside Vue pay nothing.
 */
export function prepareForVue(
  collection: Map<unknown, unknown> | Set<unknown>,
  spellings: Spellings,
): void {
  if (VIEW in collection || !Object.isExtensible(collection)) return;
  const prototype = Object.getPrototypeOf(collection) as Methods;
  // Vue looks for a collection's methods on its prototype.
  const originals = {
    [Symbol.toStringTag]: collection[Symbol.toStringTag],
    get size() {
      return Reflect.get(prototype, "size", collection);
    },
  } as unknown as Methods;
  const plainView = Object.create(originals) as Methods;
  let changes = 0;

  function viewFor(self: Prepared, name: string | symbol, key?: unknown): Methods {
    const view = self[VIEW];
    if (WRITES.includes(name as string)) return view;
    // Reading these two is what makes Vue watch every change.
    if (view === plainView) Reflect.get(self, CHANGES);
    else if (LOOKUPS.includes(name as string) && !spellings.isOnlySpelling(key))
      Reflect.get(view, "size");
    return view;
  }

  for (const name of [...LOOKUPS, ...LISTINGS, ...WRITES]) {
    const isDictionarysAdd = name === "add" && collection instanceof Map;
    if (isDictionarysAdd || !isFunction(prototype[name])) continue;
    originals[name] = prototype[name].bind(collection);
    defineHidden(collection, name, function (this: Prepared, ...args: unknown[]): unknown {
      const view = viewFor(this, name, args[0]);
      const result = view[name](...args);
      if (view === plainView && WRITES.includes(name as string)) this[CHANGES] = ++changes;
      return name === "set" || name === "add" ? this : result;
    });
  }
  defineHidden(collection, VIEW, plainView);
  defineHidden(collection, CHANGES, changes);
  Object.defineProperty(collection, "size", {
    get(this: Prepared) {
      return viewFor(this, "size").size;
    },
  });
  passOnceForAnObject(collection);
}

function passOnceForAnObject(collection: object): void {
  Object.defineProperty(collection, Symbol.toStringTag, {
    configurable: true,
    get() {
      Reflect.deleteProperty(collection, Symbol.toStringTag);
      return "Object";
    },
  });
}

function defineHidden(owner: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
