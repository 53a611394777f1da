// Takes a value apart, for a deconstruction or a positional pattern.
import type { Origin, Type } from "../../bound/symbols.js";
import type { Expression, Splitter } from "../../bound/tree.js";
import { describe, FAILED, isFailed, tupleOf, UNKNOWN } from "../../bound/types.js";
import { assume } from "../rules/convert.js";
import { type Given, placeholder } from "../state/operand.js";
import { error, failAfter, type Site, warn } from "../state/site.js";
import { methodsOf, resolveGroup } from "./groups.js";
import { readPart, tryRead } from "./reads.js";
import { discardAt } from "./variables.js";

/** The properties that a pair of the library's, or a positional record, is taken apart into. */
function positionsOf({ catalog }: Site, type: Type, count: number): readonly string[] | undefined {
  for (const ancestor of catalog.ancestorsOf(type)) {
    const first = ancestor.declared?.isRecord ? ancestor.declared.members[0] : undefined;
    const names =
      first?.kind === "method" && first.isPrimary
        ? first.parameters.map(({ name }) => name)
        : catalog.tableOf(ancestor)?.positions;
    if (names?.length === count) return names;
  }
  return undefined;
}

export function split(site: Site, at: Origin, type: Type, count: number): Splitter {
  const subject = placeholder(at, type);
  const all = (each: Type): Type[] => Array<Type>(count).fill(each);
  const byReads = (reads: Expression[]): Splitter => ({
    subject,
    types: reads.map((read) => read.type),
    reads,
  });
  const elementsOf = (tuple: Expression): Splitter =>
    byReads(all(UNKNOWN).map((_, index) => readPart(at, tuple, `Item${index + 1}`)!));
  if (type.kind === "tuple" && type.elements.length === count) return elementsOf(subject);
  if (type.kind === "unknown" && !type.isFailed) {
    warn(
      site,
      at,
      "guessed-type",
      "The type of this value is not known. It is taken for a tuple. Paste its declaration to be sure.",
    );
    return elementsOf(assume(site, subject, tupleOf(all(UNKNOWN))));
  }
  if (isFailed(type)) failAfter(site, at, type);
  else {
    const outs = all(UNKNOWN).map((): Given => ({ value: discardAt(at), modifier: "out" }));
    const resolved = resolveGroup(site, methodsOf(site, at, subject, "Deconstruct"), outs);
    const names = positionsOf(site, type, count);
    if (resolved && !(names && resolved.isExtension))
      return { subject, types: resolved.match.types.slice(-count), method: resolved.match.use };
    const reads = names?.map((name) => tryRead(site, at, subject, name));
    if (reads?.every((read) => read !== undefined)) return byReads(reads);
    error(site, at, "invalid", `${describe(type)} cannot be taken apart into ${count} values.`);
  }
  return { subject, types: all(FAILED), reads: [] };
}
