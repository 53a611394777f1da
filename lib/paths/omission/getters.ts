// Whether a getter gives away what is omitted from its object.
import { knownClassOf } from "../../comparers/known-classes.js";
import { isObject, isPlainObject, type Members } from "../../values.js";
import { entityOf, ID_NAMES } from "../entities.js";
import { anyEnds, branchesOfElement, type PathTree } from "../path-tree.js";
import { pathReader } from "../read.js";
import { isIndex } from "../segments.js";
import { accessorOf, routesOf, tryRead } from "./routes.js";

/** Shorter text, such as a small number, is part of other text by chance too often. */
const SHORTEST_TELLING_TEXT = 4;

/** What a getter does when it is run on a stand-in that notices what it reads. */
type Reading = "reads it" | "does not read it" | "cannot be watched";

/** `result` is what the getter `name` gave, less the paths that are omitted below that name. */
export function givesAway(
  owner: Members,
  name: string,
  result: unknown,
  omit: readonly PathTree[],
): boolean {
  const accessor = accessorOf(owner, name);
  // An observable's fields are enumerable accessors, and its computed values are not enumerable.
  if (!accessor || (accessor.isListed && accessor.hasSetter) || ID_NAMES.includes(name))
    return false;
  const reading = watch(owner, name, omit);
  if (reading === "reads it") return true;
  // A private field or a closure cannot be watched, so only the result can tell.
  const isStoredField = accessor.hasSetter && !accessor.isOwn && !knownClassOf(owner);
  const isOpaque = (reading === "cannot be watched" || accessor.isOwn) && !isStoredField;
  return repeats(result, owner, omit, isOpaque || entityOf(owner) !== undefined);
}

function watch(owner: Members, name: string, omit: readonly PathTree[]): Reading {
  let readsIt = false;
  const watched = (target: Members, trees: readonly PathTree[]): Members =>
    new Proxy(target, {
      get(_, key, receiver) {
        const member: unknown = Reflect.get(target, key, receiver);
        // A Mongoose virtual runs on the document as its own state has it.
        if (member === owner) return watched(owner, omit);
        if (key === "$__" && isObject(member)) return watched(member, []);
        if (typeof key === "symbol") return member;
        const isElement = Array.isArray(target) && isIndex(key);
        const below = isElement
          ? branchesOfElement(trees, Number(key))
          : routesOf(target, trees)(key);
        if (anyEnds(below)) readsIt = true;
        return isObject(member) && below.length > 0 ? watched(member, below) : member;
      },
    });
  const result = tryRead(watched(owner, omit), name);
  if (readsIt) return "reads it";
  return result === undefined ? "cannot be watched" : "does not read it";
}

/** Whether `value` holds an object that has something omitted, or else an omitted value's text. */
export function repeats(
  value: unknown,
  owner: Members,
  omit: readonly PathTree[],
  byText: boolean,
): boolean {
  const secrets = omit.flatMap((tree) => secretsOf(owner, tree));
  const objects = new Set(secrets.filter(isObject));
  const texts = byText
    ? omit
        .flatMap((tree) => omittedValues(owner, tree))
        .flatMap(partsOf)
        .flatMap(textOf)
    : [];
  const tells = (text: string): boolean =>
    texts.some((secret) =>
      secret.length < SHORTEST_TELLING_TEXT ? text === secret : text.includes(secret),
    );
  return partsOf(value).some((part) => objects.has(part as Members) || textOf(part).some(tells));
}

/** The omitted values, and the objects on the way to them. */
function secretsOf(owner: unknown, tree: PathTree): unknown[] {
  return [...tree.children].flatMap(([name, branch]) => {
    const member = pathReader([name])(owner);
    const members = Array.isArray(member) ? [member, ...(member as unknown[])] : [member];
    return branch.ends ? members : [...members, ...secretsOf(member, branch)];
  });
}

function omittedValues(owner: unknown, tree: PathTree): unknown[] {
  if (tree.ends) return [owner];
  return [...tree.children].flatMap(([name, branch]) =>
    omittedValues(pathReader([name])(owner), branch),
  );
}

/** A value and all that its data holds. An instance counts as one part. */
function partsOf(value: unknown): unknown[] {
  const parts = new Set([value]);
  for (const part of parts) {
    if (!isObject(part) || !(Array.isArray(part) || isPlainObject(part))) continue;
    for (const member of Object.values(part)) parts.add(member);
  }
  return [...parts];
}

function textOf(value: unknown): string[] {
  if (typeof value === "string") return value === "" ? [] : [value];
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  return isNumeric && String(value).length >= SHORTEST_TELLING_TEXT ? [String(value)] : [];
}
