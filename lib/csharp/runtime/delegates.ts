// Delegates are functions. These give them the identity and the lists that they have in .NET.

type Delegate = (...args: never[]) => unknown;

const boundMethods = new WeakMap<object, Map<unknown, unknown>>();
const lists = new WeakMap<Delegate, readonly Delegate[]>();

/** A method as a delegate. It is the same function each time, so that a list or an event can find it. */
export function bound<F extends Delegate>(target: object, method: F): F {
  const known = boundMethods.get(target) ?? new Map<unknown, unknown>();
  if (!known.has(method)) boundMethods.set(target, known.set(method, method.bind(target)));
  return known.get(method) as F;
}

function listOf(delegate: Delegate | undefined): readonly Delegate[] {
  return delegate ? (lists.get(delegate) ?? [delegate]) : [];
}

function delegateOf(list: readonly Delegate[]): Delegate | undefined {
  if (list.length <= 1) return list[0];
  const all: Delegate = (...args) => list.map((each) => each(...args)).at(-1);
  lists.set(all, list);
  return all;
}

/** `first + second`: it calls both, and gives the last result. */
export function combine<F extends Delegate>(
  first: F | undefined,
  second: F | undefined,
): F | undefined {
  return delegateOf([...listOf(first), ...listOf(second)]) as F | undefined;
}

/** `all - removed`: the last place where `removed` stands in it is taken out. */
export function without<F extends Delegate>(
  all: F | undefined,
  removed: F | undefined,
): F | undefined {
  const [list, run] = [listOf(all), listOf(removed)];
  for (let start = list.length - run.length; start >= 0; start--) {
    if (!run.every((each, offset) => each === list[start + offset])) continue;
    return delegateOf([...list.slice(0, start), ...list.slice(start + run.length)]) as
      F | undefined;
  }
  return all;
}

/** `==` on delegates: whether they call the same functions in the same order. */
export function sameDelegate(left: Delegate | undefined, right: Delegate | undefined): boolean {
  const [first, second] = [listOf(left), listOf(right)];
  return first.length === second.length && first.every((each, index) => each === second[index]);
}
