// An omission only takes away. It walks a value as JSON.stringify would, and copies what loses a
// part, so the JSON of the copy is that of the value with parts removed.
import { InvalidOperationError } from "../../errors.js";
import { isFunction, isObject, isPromise, tagOf, type Members } from "../../values.js";
import { elementsOf, isMap } from "../collections.js";
import { detached, entityOf, ID_NAMES, unwrap } from "../entities.js";
import { classGetters, defineLazily, isPlain, put } from "../members.js";
import { anyEnds, branchesOf, branchesOfElement, namesOf } from "../path-tree.js";
import { leavingOut, withJSON, type Screen } from "../prune.js";
import { readField } from "../read.js";
import {
  isPlainValue,
  isUnrelatedData,
  omittedAt,
  sourceOfMember,
  sourcesOfElements,
  type Origin,
} from "./appearances.js";
import { readsOmitted } from "./getters.js";
import { leadsToElements, NOTHING, omittedIn, type Omitted } from "./routes.js";

/** Well within the stack. */
const MAX_DEPTH = 500;

const CYCLE = new Error("The walk met a cycle.");

/** An object on the walk. */
interface Visit {
  readonly value: Members;
  /** What JSON shows of it: itself, or what its `toJSON` gave. */
  readonly json: Members;
  /** The object that it stands for, which a parent's `toJSON` may have made plain. */
  readonly source: Members;
  readonly omit: Omitted;
}

/** Keeps the omitted paths out of what `prune` selects. `key` is the value's name in its parent. */
export function omitting(omit: Omitted, origin: Origin, key = ""): Screen {
  const unlessOmitted = (below: Omitted, name: string): Screen | undefined =>
    anyEnds(below) ? undefined : omitting(below, origin, name);
  const member: Screen["member"] = (holder, name) => {
    const owner = unwrap(holder);
    if (!isObject(owner)) return unlessOmitted(branchesOf(omit, name), name);
    const all = omittedAt(owner, owner, omit, origin);
    const below = omittedIn(owner, name, all);
    const isComputed = below.length === 0 && readsOmitted(owner, name, all);
    return isComputed ? undefined : unlessOmitted(below, name);
  };
  return {
    member,
    elements(list) {
      if (!isMap(list)) return (index) => unlessOmitted(branchesOfElement(omit, index), `${index}`);
      const keys = [...list.keys()];
      return (index) => member(list, String(keys[index]));
    },
    whole: (value) => new Walk(origin).copy(value, omit, key),
  };
}

export class Walk {
  readonly #origin: Origin;
  readonly #ancestors: Visit[];
  /** The objects that lead to a cycle. Each is shown once, or a copy could grow exponentially. */
  #tangled: Map<object, Visit> | undefined;
  #stopsAtCycle = false;

  constructor(origin: Origin, ancestors: Visit[] = []) {
    this.#origin = origin;
    this.#ancestors = ancestors;
  }

  /** `value` less the paths, or `value` itself if it has nothing to lose. */
  copy(value: unknown, named: Omitted, key: string | number, madeFrom?: unknown): unknown {
    if (!isObject(value)) return value;
    if (named.length === 0 && !madeFrom && isUnrelatedData(value, this.#origin)) return value;
    if (named.length === 0 && isLeftUnread(value)) return detached(value, value);
    const json = jsonOf(value, key, named);
    if (!isObject(json)) {
      if (!hasAny(value, named)) return value;
      // The text of a value such as a URL spells each of its parts.
      return isPlainValue(value) ? undefined : json;
    }
    const isMadePlain = json === value && isObject(madeFrom) && isData(value);
    const source = unwrap(isMadePlain ? madeFrom : isData(json) ? value : json) as Members;
    if (value === this.#origin.row && json !== value) this.#origin.json = json;
    const omit = omittedAt(source, json, named, this.#origin);
    const copy = this.#enter({ value, json, source, omit });
    return copy === value ? detached(value, json) : copy;
  }

  #enter(visit: Visit): unknown {
    const ancestors = this.#ancestors;
    const { value } = visit;
    const earlier = ancestors.find((each) => each.value === value) ?? this.#tangled?.get(value);
    if (earlier) return this.#linkTo(earlier, visit.omit);
    if (ancestors.length >= MAX_DEPTH) {
      throw new InvalidOperationError(
        `A row links over ${MAX_DEPTH} objects deep, too far to omit a field from. Select the others.`,
      );
    }
    ancestors.push(visit);
    const copy = this.#copyByKind(visit);
    ancestors.pop();
    return copy;
  }

  /** JSON cannot hold a cycle, so a link that closes one is cut down to its id, as ORMs write it. */
  #linkTo({ json, omit }: Visit, omitHere: Omitted): object | undefined {
    if (this.#stopsAtCycle) throw CYCLE;
    this.#tangled ??= new Map();
    for (const ancestor of this.#ancestors) this.#tangled.set(ancestor.value, ancestor);
    const omitted = namesOf([...omit, ...omitHere]);
    const name = ID_NAMES.find((each) => Object.hasOwn(json, each));
    const isShown = name !== undefined && !omitted.includes(name) && isPlainValue(json[name]);
    return isShown ? { [name]: json[name] } : undefined;
  }

  #copyByKind(visit: Visit): unknown {
    const { value, json, source, omit } = visit;
    if (Array.isArray(json)) {
      // Some Maps, such as MobX's, give JSON a list of their entries.
      const isEntries = omit.length > 0 && isMap(source) && json.every(Array.isArray);
      if (isEntries) return [...this.#copyMap(json as [unknown, unknown][], visit)];
      // A sequence that a path leads through may not be readable twice.
      return this.#copyList(json, visit) ?? (omit.length > 0 ? json : value);
    }
    // What a promise will give cannot be looked at.
    if (omit.length > 0 && isPromise(value)) return undefined;
    if (json !== value || !leadsToElements(value, omit)) return this.#copyObject(visit);
    return this.#copyCollection(value as Members & Iterable<unknown>, visit);
  }

  /** `undefined` if no element loses anything. */
  #copyList(list: readonly unknown[], { source, omit }: Visit): unknown[] | undefined {
    const sources = (source as unknown) === list ? undefined : sourcesOfElements(source);
    const removed: number[] = [];
    let copy: unknown[] | undefined;
    for (let index = 0; index < list.length; index++) {
      const below = omit.length > 0 ? branchesOfElement(omit, index) : NOTHING;
      const element = list[index];
      const isOmitted = anyEnds(below);
      const kept = isOmitted ? undefined : this.copy(element, below, index, sources?.[index]);
      if (isOmitted || (kept === undefined && element !== undefined)) removed.push(index);
      else if (Object.is(kept, element)) continue;
      (copy ??= Array.from(list))[index] = kept;
    }
    return copy && leavingOut(copy, removed);
  }

  #copyMap(entries: Iterable<[unknown, unknown]>, { source, omit }: Visit): Map<unknown, unknown> {
    const copy = new Map<unknown, unknown>();
    for (const [key, value] of entries) {
      const below = isObject(key) ? omit : omittedIn(source, String(key), omit);
      if (!anyEnds(below)) copy.set(this.copy(key, omit, 0), this.copy(value, below, 1));
    }
    return copy;
  }

  /** JSON does not show these elements, but a program that reads them must not find the field. */
  #copyCollection(collection: Members & Iterable<unknown>, visit: Visit): unknown {
    if (isMap(collection)) return this.#copyMap(collection, visit);
    if (tagOf(collection) === "Set") {
      const elements = elementsOf(collection);
      return withJSON(this.#copyList(elements, visit) ?? elements, () => ({}));
    }
    const screenAt = omitting(visit.omit, this.#origin).elements(collection);
    function* elements(): Iterator<unknown> {
      let index = 0;
      for (const element of collection) yield screenAt(index++)?.whole(element);
    }
    return Object.defineProperty(this.#copyObject(visit, {}), Symbol.iterator, { value: elements });
  }

  /** With no `copy` to fill, it makes one only once something is lost. */
  #copyObject(visit: Visit, copy?: Record<string, unknown>): object {
    const { value, json, source, omit } = visit;
    const orm = omit.length > 0 ? entityOf(source) : undefined;
    if (orm ?? hasAny(source, omit)) copy ??= {};
    const keys = Object.keys(json);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const name = orm?.fieldShownAs?.(source, key) ?? key;
      const below = omittedIn(source, name, omit);
      const isByOrm =
        orm?.isVirtual(source, name) || (json === source && orm?.isInternal(source, name));
      const isOmitted = isByOrm || anyEnds(below);
      const member = isOmitted ? undefined : json[key];
      const kept = isObject(member) ? this.#copyMember(member, below, key, name, visit) : member;
      if (!copy && !isOmitted && Object.is(kept, member)) continue;
      if (!copy) {
        copy = {};
        for (const earlier of keys.slice(0, index)) put(copy, earlier, json[earlier]);
      }
      if (kept !== CYCLE) put(copy, key, kept);
      else this.#copyLater(copy, key, member, below, visit);
    }
    if (!copy) return value;
    if (orm ? json === source : !isPlain(source)) this.#addGetters(copy, visit);
    return copy;
  }

  /** Many rows may share one large cyclic graph, so a member that leads into it is copied later. */
  #copyMember(member: Members, omit: Omitted, key: string, name: string, owner: Visit): unknown {
    const madeFrom = owner.source === owner.json ? undefined : sourceOfMember(owner.source, name);
    if (this.#ancestors[0] !== owner || member === owner.value) {
      return this.copy(member, omit, key, madeFrom);
    }
    this.#stopsAtCycle = true;
    try {
      return this.copy(member, omit, key, madeFrom);
    } catch (error) {
      if (error !== CYCLE) throw error;
      this.#ancestors.length = 1;
      return CYCLE;
    } finally {
      this.#stopsAtCycle = false;
    }
  }

  #copyLater(copy: object, key: string, member: unknown, omit: Omitted, owner: Visit): void {
    defineLazily(copy, key, true, () => new Walk(this.#origin, [owner]).copy(member, omit, key));
  }

  /** What JSON does not show stays readable, as if it were selected, but is not enumerable. */
  #addGetters(copy: object, { source, omit }: Visit): void {
    const store = entityOf(source)?.storeOf(source);
    for (const name of isObject(store) ? Object.keys(store) : classGetters(source)) {
      if (Object.hasOwn(copy, name) || anyEnds(omittedIn(source, name, omit))) continue;
      defineLazily(copy, name, false, () =>
        omitting(omit, this.#origin).member(source, name)?.whole(readField(source, name)),
      );
    }
  }
}

/** Bytes, and a lazy sequence, which may be endless or readable only once. */
function isLeftUnread(value: Members): boolean {
  if (ArrayBuffer.isView(value)) return true;
  return Symbol.iterator in value && (isFunction(value.next) || tagOf(value) === "Enumerable");
}

/** An object that has no JSON shows nothing, so it can stay unless a path leads into it. */
function jsonOf(value: Members, key: string | number, omit: Omitted): unknown {
  if (!isFunction(value.toJSON)) return isBoxedPrimitive(value) ? value.valueOf() : value;
  try {
    return value.toJSON(String(key) as never);
  } catch (error) {
    if (omit.length > 0) throw error;
    return undefined;
  }
}

function isBoxedPrimitive(value: object): boolean {
  return value instanceof String || value instanceof Number || value instanceof Boolean;
}

function isData(value: Members): boolean {
  return Array.isArray(value) || isPlain(value);
}

function hasAny(owner: Members, omit: Omitted): boolean {
  for (const tree of omit) {
    for (const [name, branch] of tree.children) {
      if (name in owner && (branch.ends || !isPlain(owner))) return true;
    }
  }
  return false;
}
