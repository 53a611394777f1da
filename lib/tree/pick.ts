// A pruned copy. Paths alone cannot describe one: they do not tell a list's length from that of
// its items, nor hold a computed part.
import { InvalidOperationError } from "../errors.js";
import { enterArray, readMember } from "../paths/read.js";
import { isIndex, quote, type Segments } from "../paths/segments.js";
import { isNull } from "../values.js";
import { itemsOf, placeOf, readsEachElement, type Part } from "./part.js";

/** A `T` from which any property may be missing, at any depth. */
export type Picked<T> = T extends
  Date | ReadonlyMap<unknown, unknown> | ((...args: never[]) => unknown)
  ? T
  : T extends readonly (infer Item)[]
    ? Picked<Item>[]
    : T extends object
      ? T extends Iterable<infer Item>
        ? Iterable<Picked<Item>>
        : { [Name in keyof T]?: Picked<T[Name]> }
      : T;

/** A part, and the names that still lie between the value in hand and the part's own. */
interface Step {
  readonly part: Part;
  readonly rest: Segments;
}

export function pick(value: unknown, parts: readonly Part[]): unknown {
  return copy(value, stepsTo(parts), 0);
}

function stepsTo(parts: readonly Part[]): Step[] {
  return parts.map((part) => ({ part, rest: placeOf(part) }));
}

function copy(value: unknown, steps: readonly Step[], nesting: number): unknown {
  const arrived = steps.filter(({ rest }) => rest.length === 0).map(({ part }) => part);
  if (isNull(value) || arrived.some((part) => part.children.length === 0)) return value;

  const ofItems: Step[] = [];
  const byName = new Map<string, Step[]>();
  const sort = (step: Step): void => {
    const [name, ...rest] = step.rest;
    if (readsEachElement(step.part, value)) ofItems.push(step);
    else byName.set(name, [...(byName.get(name) ?? []), { part: step.part, rest }]);
  };
  steps.filter(({ rest }) => rest.length > 0).forEach(sort);
  for (const { kind, children } of arrived) {
    if (kind === "range" || kind === "collection") ofItems.push(...stepsTo(children));
    else stepsTo(children).forEach(sort);
  }

  // Items keep their places, so that each path reads the same from the copy.
  let result: object = Array.isArray(value) && [...byName.keys()].some(isIndex) ? [] : {};
  if (ofItems.length > 0) {
    const deeper = enterArray(nesting);
    result = itemsOf(value, arrived[0] ?? ofItems[0].part)
      .select((item, index) => copy(item, [...ofItems, ...(byName.get(`${index}`) ?? [])], deeper))
      .toArray();
  }
  for (const [name, below] of byName) {
    if (ofItems.length > 0 && (isIndex(name) || name === "length")) continue;
    const member = copy(read(value, name, below), below, nesting);
    if (member !== undefined) put(result, name, member);
  }
  return result;
}

function read(owner: unknown, name: string, steps: readonly Step[]): unknown {
  const computed = steps.find(({ part }) => !part.path());
  if (!computed) return readMember(owner, name);
  if (steps.length === 1) return computed.part.read(owner);
  throw new InvalidOperationError(
    `A computed part and another would both be copied to ${quote(name)}. Give it a tag of its own.`,
  );
}

function put(owner: object, name: string, value: unknown): void {
  // A tag may be "__proto__", which an assignment would take for the prototype.
  if (Object.hasOwn(owner, name)) Reflect.set(owner, name, value);
  else
    Object.defineProperty(owner, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
