import type { Located } from "../../diagnostics.js";
import { atom, type Code } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import { type Argument, resolve } from "../../types/overloads.js";
import { describe, INT, is, named, nonNull, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { convert } from "../values/conversion.js";
import { objectLiteral, property } from "../values/defaults.js";
import { invoke } from "../values/invocation.js";
import { once, present } from "../values/temporaries.js";
import { noOverload } from "./dispatch.js";
import { guessElement } from "./guesses.js";
import { memberOf } from "./members.js";

export function fromEnd(site: Site, node: Syntax.Unary): Operand {
  const count = convert(site, node, site.operand(node.operand), INT);
  return { ...typed(js`${site.use("fromEnd")}(${count})`, named("Index")), elements: [count] };
}

const OPEN = typed(atom(""), INT);

export function range(site: Site, node: Syntax.Range): Operand {
  const ends = [node.from, node.to].map((end) => {
    const value = end ? site.value(end) : OPEN;
    return is(value.type, "char") ? convert(site, node, value, INT) : value;
  });
  const properties = ["start", "end"].flatMap((name, index) =>
    ends[index] === OPEN ? [] : [property(name, ends[index])],
  );
  return { ...typed(objectLiteral(properties), named("Range")), elements: ends };
}

export function lengthOf(site: Site, at: Located, sequence: Operand): Operand {
  const hasCount =
    site.catalog.membersOf(sequence.type, "Count").length > 0 && sequence.type.kind !== "array";
  return memberOf(site, at, sequence, hasCount ? "Count" : "Length");
}

/** An `int` or an `Index`, counted from the start. */
export function offsetIn(site: Site, at: Located, sequence: Operand, index: Operand): Operand {
  if (!is(index.type, "Index")) return index;
  const length = lengthOf(site, at, sequence);
  const code = index.elements
    ? js`${length} - ${index.elements[0]}`
    : js`${site.use("offsetOf")}(${index}, ${length})`;
  return typed(code, INT);
}

function slice(site: Site, at: Located, sequence: Operand, bounds: Operand): Operand {
  const { type } = sequence;
  if (type.kind !== "array" && type.kind !== "unknown" && !is(type, "string", "List")) {
    return site.fail(at, `A range of ${describe(type)} is not translated. Use Skip and Take.`);
  }
  // JavaScript's slice counts a negative position from the end, and reads -0 as the start.
  const plain = bounds.elements?.map((end): Code | undefined => {
    if (end === OPEN || typeof end.constant === "number") return end;
    if (!is(end.type, "Index")) return undefined;
    const count = end.elements?.[0];
    return typeof count?.constant === "number" && count.constant > 0 ? js`-${count}` : undefined;
  });
  const [start, end] = plain ?? [];
  if (!start || !end || site.pass.source.catches)
    return typed(js`${site.use("slice")}(${sequence}, ${bounds})`, type);
  if (end === OPEN) return typed(js`${sequence}.slice(${start})`, type);
  return typed(js`${sequence}.slice(${start === OPEN ? "0" : start}, ${end})`, type);
}

/** `grid[y, x]`, which is held as arrays in an array. */
function cell(
  site: Site,
  at: Located,
  grid: Operand,
  args: readonly Argument[],
  element: Type,
): Operand {
  const rowOf = (rows: Code, { value }: Argument): Code => {
    const index = convert(site, at, value, INT);
    if (!site.pass.source.catches) return js`${rows}[${index}]`;
    return once(
      site,
      typed(rows, grid.type),
      (held) => js`${held}[${site.use("checkIndex")}(${held}, ${index})]`,
    );
  };
  return typed(args.reduce(rowOf, grid), element);
}

/** An array, unlike a list, takes any integer as an index. */
export function indicesFor(type: Type, args: readonly Argument[]): readonly Argument[] {
  const isWide = ({ value }: Argument): boolean =>
    type.kind === "array" && !value.pending && is(value.type, "long", "uint", "ulong");
  return args.map((index) => (isWide(index) ? { value: typed(index.value, INT) } : index));
}

export function isGrid(type: Type): boolean {
  return type.kind === "array" && type.rank > 1;
}

export function elementOf(
  site: Site,
  at: Located,
  given: Operand,
  args: readonly Argument[],
): Operand {
  const receiver = present(given);
  const { type } = receiver;
  if (type.kind === "array" && type.rank > 1) return cell(site, at, receiver, args, type.element);
  const [{ value: first }] = args;
  if (is(first.type, "Range")) return slice(site, at, receiver, first);
  if (is(first.type, "Index")) {
    let result: Type = type;
    const code = once(site, receiver, (held) => {
      const element = elementOf(site, at, held, [{ value: offsetIn(site, at, held, first) }]);
      result = element.type;
      return element;
    });
    return typed(code, result);
  }
  if (type.kind === "unknown") {
    return args.reduce(
      (outer, { value }) => guessElement(site, at, outer, settle(value)),
      receiver,
    );
  }
  const match = resolve(
    site.catalog,
    site.catalog.membersOf(type, "this[]"),
    indicesFor(type, args),
  );
  return match
    ? invoke(site, at, match, { receiver })
    : noOverload(site, at, `The indexer of ${describe(nonNull(type))}`, args);
}

/** `grid.GetLength(dimension)`. */
export function sizeOf(site: Site, at: Located, grid: Operand, args: readonly Argument[]): Operand {
  const dimension = args[0]?.value.constant;
  if (typeof dimension !== "number" || dimension < 0 || dimension > 32) {
    return site.fail(at, "GetLength is translated only for a constant dimension. Write 0 or 1.");
  }
  return typed(
    dimension === 0
      ? js`${grid}.length`
      : js`${grid}[0]${"?.[0]".repeat(dimension - 1)}?.length ?? 0`,
    INT,
  );
}
