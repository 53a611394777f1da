// FluentAssertions has a class for each type of subject, which gives a `default` its type. The tables have one for all.
import { receiverOf } from "../../analysis/trees.js";
import type { Type } from "../../bound/symbols.js";
import type * as Bound from "../../bound/tree.js";
import { describe, is, isNumber, nonNull, UNKNOWN } from "../../bound/types.js";
import type { Site } from "../site.js";

const ASSERTIONS = ["FluentAssertions.ObjectAssertions", "AwesomeAssertions.ObjectAssertions"];

/** The type of what `Should()` was called on, if that is in the same chain. */
function subjectOf(node: Bound.Expression | undefined): Type {
  if (node?.kind === "member" && node.member.symbol.name === "And") return subjectOf(node.receiver);
  if (node?.kind !== "call" || node.method.symbol.file) return UNKNOWN;
  const receiver = receiverOf(node);
  return receiver && node.method.symbol.name === "Should" ? receiver.type : subjectOf(receiver);
}

/** The call's arguments, where the `default` of `count.Should().Be(default)` is 0 and not null. */
export function withSubjectDefault(site: Site, node: Bound.Call): readonly Bound.Argument[] {
  const { symbol, owner } = node.method;
  if (symbol.file || !owner || !is(owner, ...ASSERTIONS)) return node.arguments;
  return node.arguments.map((argument) => {
    const { value, form } = argument;
    if (form !== "written" || value.kind !== "default" || !is(value.type, "object"))
      return argument;
    const type = nonNull(subjectOf(node.receiver));
    if (site.catalog.isReferenceType(type)) return argument;
    const hasOwnClass =
      isNumber(type) ||
      site.catalog.isEnum(type) ||
      is(type, "bool", "decimal", "DayOfWeek", "DateTime", "DateTimeOffset", "TimeSpan");
    if (hasOwnClass) return { ...argument, value: { ...value, type, constant: undefined } };
    site.warn(
      value.syntax,
      `This default is taken to be null, and FluentAssertions may take it for that of ${type.kind === "unknown" ? "the subject's type" : describe(type)}. Write default(T) with the type, or null.`,
    );
    return argument;
  });
}
