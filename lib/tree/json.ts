import { InvalidOperationError } from "../errors.js";
import { isObject, tagOf, typeName } from "../values.js";

/** `JSON.stringify` recurses, so a far deeper value would overflow the stack. */
const MAX_DEPTH = 500;

/** `JSON.stringify` that also takes bigints, Maps and Sets. A cyclic value gives its type's name. */
export function toJson(value: object): string {
  // The objects being written, outermost first: as they were given, and as they are written.
  const given: unknown[] = [];
  const written: unknown[] = [];
  let cyclic = false;

  function plain(this: unknown, _: string, member: unknown): unknown {
    if (!isObject(member)) return typeof member === "bigint" ? String(member) : member;
    given.length = written.length = written.lastIndexOf(this) + 1;
    cyclic ||= given.includes(member);
    if (cyclic) return undefined;
    if (given.push(member) > MAX_DEPTH) {
      throw new InvalidOperationError(
        `Cannot write a value that is over ${MAX_DEPTH} objects deep.`,
      );
    }
    const isCollection = /^(Map|Set)$/.test(tagOf(member));
    written.push(isCollection ? [...(member as unknown as Iterable<unknown>)] : member);
    return written.at(-1);
  }

  const json = JSON.stringify(value, plain) ?? "";
  return cyclic ? `[${typeName(value)}]` : json;
}
