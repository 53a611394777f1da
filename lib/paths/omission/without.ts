// Copies a value less some paths, so that no other route in the copy leads to what they held.
import { InvalidOperationError } from "../../errors.js";
import {
  isFunction,
  isObject,
  isPlainObject,
  isPromise,
  tagOf,
  type Members,
} from "../../values.js";
import { elementsOf, hasOwnMember, isCollection, isMap } from "../collections.js";
import { detached, entityOf, fieldsOfEntity, isUnloadedCollection, unwrap } from "../entities.js";
import { anyEnds, branchesOf, branchesOfElement, namesOf, type PathTree } from "../path-tree.js";
import { readField } from "../read.js";
import { isMarkedPrivate } from "../segments.js";
import { givesAway, repeats } from "./getters.js";
import {
  hiddenLinks,
  isLikeRow,
  isPlainData,
  isSingleValue,
  linkTo,
  type Origin,
} from "./links.js";
import { classGetters, routesOf } from "./routes.js";

/** Well within the stack. */
const MAX_DEPTH = 500;

interface Paths {
  readonly omit: readonly PathTree[];
  /** All that will be read from the copy. Without them, it is all that the value holds. */
  readonly wanted?: readonly PathTree[];
  /** An ORM's own arrays and maps lead back to their entity, so they are always copied. */
  readonly isInEntity?: boolean;
}

/** `value` less the paths of `omit`. What has nothing to lose is not copied. */
export function without(value: unknown, omit: PathTree, wanted: PathTree, origin: Origin): unknown {
  return new Omission(origin).copy(value, { omit: [omit], wanted: unlessWhole([wanted]) });
}

class Omission {
  readonly #origin: Origin;
  /** The objects that are being copied, and what each loses. */
  readonly #ancestors = new Map<object, readonly PathTree[]>();
  readonly #finished = new Map<object, { omit: readonly PathTree[]; copy: unknown }[]>();

  constructor(origin: Origin) {
    this.#origin = origin;
  }

  copy(held: unknown, paths: Paths): unknown {
    if (anyEnds(paths.omit)) return undefined;
    const value = unwrap(held);
    if (!isObject(value)) return value;
    const isUntouched = paths.omit.length === 0 && !paths.isInEntity;
    if (isUntouched && isPlainData(value, this.#origin)) return value;
    const asAncestor = this.#ancestors.get(value);
    const asRow = isLikeRow(value, this.#origin) ? [this.#origin.omit] : [];
    const omit = [...new Set([...paths.omit, ...(asAncestor ?? []), ...asRow])];
    if (isSingleValue(value) && !namesOf(omit).some((name) => name in value)) {
      return paths.isInEntity ? detached(value) : value;
    }
    if (paths.wanted) return this.#enter(value, { ...paths, omit });
    if (asAncestor) return linkTo(value, omit);

    const copies = this.#finished.get(value) ?? [];
    const known = copies.find((each) => sameTrees(each.omit, omit));
    if (known) return known.copy;
    const copy = this.#enter(value, { ...paths, omit });
    this.#finished.set(value, [...copies, { omit, copy }]);
    return copy;
  }

  #enter(value: Members, paths: Paths): unknown {
    if (this.#ancestors.size >= MAX_DEPTH) {
      throw new InvalidOperationError(
        `A row links over ${MAX_DEPTH} objects deep, too far to omit a field from. Select the others.`,
      );
    }
    const before = this.#ancestors.get(value);
    this.#ancestors.set(value, paths.omit);
    const copy = this.#copyByKind(value, paths);
    if (before) this.#ancestors.set(value, before);
    else this.#ancestors.delete(value);
    return copy;
  }

  #copyByKind(value: Members, paths: Paths): unknown {
    if (Array.isArray(value)) return this.#copyList(value, paths) ?? value;
    if (isUnloadedCollection(value)) return undefined;
    // What a promise will give cannot be looked at.
    if (isPromise(value)) return paths.omit.length > 0 ? undefined : value;
    if (isMap(value)) return this.#copyMap(value, paths);
    if (!isListFor(value, paths)) return this.#copyObject(value, paths);
    const elements = elementsOf(value);
    const copy = this.#copyList(elements, paths);
    if (copy) return copy;
    return this.#copyObject(value, { omit: paths.omit }) === value ? value : elements;
  }

  /** `undefined` if the list can be kept as it is. */
  #copyList(list: readonly unknown[], paths: Paths): unknown[] | undefined {
    const copy = Array.from(list, (element, index) =>
      this.copy(element, {
        ...paths,
        omit: branchesOfElement(paths.omit, index),
        wanted: paths.wanted && unlessWhole(branchesOfElement(paths.wanted, index)),
      }),
    );
    const isKept =
      !paths.isInEntity && copy.every((element, index) => Object.is(element, list[index]));
    return isKept ? undefined : copy;
  }

  /** A name may be of a Map's key or of its values' field, and both are omitted. */
  #copyMap(map: ReadonlyMap<unknown, unknown>, { omit, isInEntity }: Paths): unknown {
    let isKept = !isInEntity;
    const copy = new Map<unknown, unknown>();
    for (const [key, value] of map) {
      const own = isObject(key) ? [] : branchesOf(omit, String(key));
      const keyCopy = this.copy(key, { omit, isInEntity });
      const valueCopy = this.copy(value, { omit: [...own, ...omit], isInEntity });
      isKept &&= !anyEnds(own) && Object.is(key, keyCopy) && Object.is(value, valueCopy);
      if (!anyEnds(own)) copy.set(keyCopy, valueCopy);
    }
    if (isKept) return map;
    // A plain Map has no JSON, so one that had stays an object.
    const hasJSON = "toJSON" in map && [...copy.keys()].every((key) => typeof key === "string");
    return hasJSON ? Object.fromEntries(copy) : copy;
  }

  #copyObject(owner: Members, paths: Paths): unknown {
    const { omit, wanted } = paths;
    const orm = entityOf(owner);
    const fields = orm ? fieldsOfEntity(owner, orm) : Object.keys(owner);
    const omittedIn = routesOf(owner, omit);
    const isInEntity = orm !== undefined || (paths.isInEntity && isPlainObject(owner));
    const copy = new Map<string, unknown>();
    let hasChanged = false;

    const leaks = (name: string, member: unknown): boolean => {
      if (omit.length === 0 || (orm && fields.includes(name))) return false;
      const isPrivateStore = isMarkedPrivate(name) && omittedIn(name) === omit;
      return isPrivateStore
        ? repeats(member, owner, omit, true)
        : givesAway(owner, name, member, omit);
    };
    const add = (name: string): void => {
      const below = omittedIn(name);
      // An own `toJSON` could bring back what is omitted, but no function is read.
      const held = anyEnds(below) ? undefined : readField(owner, name);
      const wantedBelow = wanted && unlessWhole(branchesOf(wanted, name));
      const member = this.copy(held, { omit: below, wanted: wantedBelow, isInEntity });
      const isDropped = anyEnds(below) || (member !== undefined && leaks(name, member));
      hasChanged ||= isDropped || !Object.is(member, held);
      if (member !== undefined && !isDropped) copy.set(name, member);
    };

    (wanted ? namesOf(wanted) : fields).forEach(add);
    if (orm || wanted) return Object.fromEntries(copy);
    if (!hasChanged && !this.#hidesAny(owner, omit)) return this.#copyThroughJSON(owner, paths);
    classGetters(owner).forEach(add);
    return Object.fromEntries(copy);
  }

  /** Whether an object has something to lose beyond its enumerable data. */
  #hidesAny(owner: Members, omit: readonly PathTree[]): boolean {
    const leadsBack = (link: Members): boolean =>
      link !== owner && (link === this.#origin.row || Boolean(this.#ancestors.get(link)?.length));
    return namesOf(omit).some((name) => name in owner) || hiddenLinks(owner).some(leadsBack);
  }

  /** An object whose own data has nothing to lose may still show it from a private field. */
  #copyThroughJSON(owner: Members, paths: Paths): unknown {
    if (!isFunction(owner.toJSON) || isCollection(owner)) return owner;
    const json = owner.toJSON();
    if (json === owner) return owner;
    const copy = this.copy(json, paths);
    return Object.is(copy, json) ? owner : copy;
  }
}

function unlessWhole(trees: readonly PathTree[]): readonly PathTree[] | undefined {
  return anyEnds(trees) ? undefined : trees;
}

function sameTrees(left: readonly PathTree[], right: readonly PathTree[]): boolean {
  return left.length === right.length && left.every((tree) => right.includes(tree));
}

/** Whether an iterable is to be copied by its elements, rather than by members of its own. */
function isListFor(value: Members, { omit, wanted }: Paths): value is Members & Iterable<unknown> {
  if (!isCollection(value)) return false;
  if (wanted) return !namesOf(wanted).every((name) => hasOwnMember(value, name));
  if (omit.length > 0) return !namesOf(omit).some((name) => hasOwnMember(value, name));
  // Nothing asks for these to be read, and they may be endless or readable only once.
  return !isFunction(value.next) && tagOf(value) !== "Enumerable";
}
