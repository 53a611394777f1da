// Learns which properties a selector reads, by running it on a Proxy.
import { requireSynchronous } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { isNull, isObject, isPlainObject } from "../values.js";
import { MAX_PATH_DEPTH, startsWith, toSegments, type Segments } from "./segments.js";

export type Selector = (row: never) => unknown;

/** Stops a selector that loops along an endless chain. */
const MAX_READS = 100_000;

/** One run of a selector: every path it read, and what it returned. */
interface Run {
  readonly reads: readonly Segments[];
  readonly result: unknown;
  readonly pathOf: (value: unknown) => Segments | undefined;
}

/** The one chain of properties that `selector` reads and returns. Anything else throws. */
export function recordPath(selector: Selector, paramName = "selector"): Segments {
  const path = tryRecordPath(selector, paramName);
  if (path) return path;
  throw notAPath("one chain of properties, such as row => row.address.city", paramName);
}

/** As `recordPath`, but a selector that computes gives `undefined`. A refused name still throws. */
export function tryRecordPath(selector: Selector, paramName = "selector"): Segments | undefined {
  requireSynchronous(selector, paramName);
  // A field knows its path, which may lead through arrays as no lambda's can.
  const path = "segments" in selector ? selector.segments : record(selector, (one) => [one])?.[0];
  return path === undefined ? undefined : toSegments(path, paramName);
}

/** The chains that `selector` returns: one, or several in an object or an array. */
export function recordPaths(selector: Selector, paramName = "selector"): Segments[] {
  const path = tryRecordPath(selector, paramName);
  const paths = path ? [path] : record(selector, leavesOf);
  if (paths) return paths.map((each) => toSegments(each, paramName));
  throw notAPath("chains of properties, such as row => [row.age, row.job.salary]", paramName);
}

function notAPath(expected: string, paramName: string): ArgumentError {
  return new ArgumentError(
    `The selector must only read and return ${expected}.`,
    paramName,
    "This one computes, calls a method, or reads something that it does not return.",
  );
}

function record(
  selector: Selector,
  partsOf: (result: unknown, run: Run) => unknown[],
): Segments[] | undefined {
  const first = run(selector);
  if (!first) return undefined;
  const paths = partsOf(first.result, first).map(first.pathOf);
  if (!paths.every((path): path is Segments => path !== undefined && path.length > 0)) return;
  if (!first.reads.every((read) => paths.some((path) => startsWith(path, read)))) return;

  // A Proxy is truthy, so `??`, `||` and `?:` show only when a link is null.
  const passesNullOn = (link: Segments): boolean => {
    const second = run(selector, link);
    // Reading on from a null link throws, but a null leaf has to come back.
    if (!second) return paths.some((path) => path.length > link.length && startsWith(path, link));
    const parts = partsOf(second.result, second);
    return paths.every((path, index) => !startsWith(path, link) || isNull(parts[index]));
  };
  return first.reads.every(passesNullOn) ? paths : undefined;
}

function leavesOf(result: unknown, run: Run, depth = 0): unknown[] {
  if (run.pathOf(result) || !isObject(result) || depth === MAX_PATH_DEPTH) return [result];
  if (!Array.isArray(result) && !isPlainObject(result)) return [result];
  return Object.values(result).flatMap((part) => leavesOf(part, run, depth + 1));
}

/** Runs a selector, with null at `nullAt`. Gives `undefined` if it throws or does more than read. */
function run(selector: Selector, nullAt?: Segments): Run | undefined {
  const reads: Segments[] = [];
  const paths = new Map<unknown, Segments>();
  const refuse = (): never => {
    throw new TypeError("A selector may only read properties.");
  };
  const standIn = (path: Segments): unknown => {
    if (path.length === nullAt?.length && startsWith(path, nullAt)) return null;
    const get = (_: object, name: string | symbol): unknown => {
      if (typeof name === "symbol" || path.length > MAX_PATH_DEPTH) return refuse();
      if (reads.push([...path, name]) > MAX_READS) return refuse();
      return standIn([...path, name]);
    };
    const traps = { get, set: refuse, has: refuse, ownKeys: refuse, deleteProperty: refuse };
    const proxy = new Proxy({}, traps);
    paths.set(proxy, path);
    return proxy;
  };
  try {
    return { result: selector(standIn([]) as never), reads, pathOf: (value) => paths.get(value) };
  } catch {
    return undefined;
  }
}
