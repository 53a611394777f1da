import { wrongArgument } from "../arguments.js";
import { InvalidOperationError } from "../errors.js";
import { isNull, isObject, typeName } from "../values.js";
import { addressesArray, isIndex, joinPath, quote, type Segments } from "./segments.js";

/** Writes `value` at a path. A missing parent becomes an array before an index, else an object. */
export function writePath(row: unknown, segments: Segments, value: unknown): void {
  if (!isObject(row)) throw wrongArgument(row, "row", "an object");
  const refuse = (reason: string): never => {
    throw new InvalidOperationError(`Cannot set ${quote(joinPath(segments))}: ${reason}.`);
  };

  let owner = row;
  for (const [index, name] of segments.entries()) {
    if (Array.isArray(owner) && !addressesArray(name)) refuse("it leads through a list");
    const next = index === segments.length - 1 ? undefined : owner[name];
    if (isNull(next)) {
      // The missing part is built first, so that a failure leaves the row as it was.
      const branch = segments.slice(index + 1).reduceRight(wrap, value);
      if (!Reflect.set(owner, name, branch)) refuse(`${quote(name)} is read-only`);
      return;
    }
    owner = isObject(next) ? next : refuse(`${quote(name)} holds a ${typeName(next)}`);
  }
}

function wrap(value: unknown, name: string): unknown {
  return Object.assign(isIndex(name) ? [] : {}, { [name]: value });
}
