// What FluentAssertions and Moq learn by reflection, written out from the static types.
import type { Type } from "../../bound/symbols.js";
import { declarationOf, describe, is, nonNull, partsOf } from "../../bound/types.js";
import {
  arrow,
  type Code,
  literal,
  object,
  property,
  reference,
  temporary,
} from "../../tree/build.js";
import type { Name } from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import type { Call, Context, Emit } from "../contract.js";
import { isHeldAsArray } from "../values/comparison.js";

const VALUE = literal("value");

function overridesEquals(type: Type | undefined): boolean {
  const symbol = type && declarationOf(type);
  if (!symbol) return false;
  return (
    symbol.members.some(({ name, overrides }) => name === "Equals" && overrides) ||
    overridesEquals(symbol.base)
  );
}

/** The parts that are compared, or `undefined` for a type that is compared as a whole. */
function partsCompared(context: Context, type: Type): (readonly [string, Type])[] | undefined {
  if (type.kind === "tuple" || is(type, "KeyValuePair")) {
    return partsOf(type).map((part, index) => [`${index}`, part]);
  }
  if (type.kind === "anonymous") {
    return type.properties.map(({ name, type: part }) => [context.propertyName(name), part]);
  }
  const symbol = declarationOf(type);
  const isWhole = !symbol?.isRecord && (context.isValueType(type) || overridesEquals(type));
  if (!symbol || isWhole) return undefined;
  return context
    .membersOf(type)
    .flatMap((each) => (each.isMethod ? [] : [[each.key, each.type] as const]));
}

/** The runtime's `Shape`. `open` has the types around this one, and the name of each that recurs. */
function shapeOf(context: Context, written: Type, open: Map<string, Name | undefined>): Code {
  const type = nonNull(written);
  const element = is(type, "string") ? undefined : context.argumentsAs(type, "IEnumerable")?.[0];
  if (element) {
    const items = shapeOf(context, element, open);
    return is(element, "byte") ? js`{ items: ${items}, isOrdered: true }` : js`{ items: ${items} }`;
  }
  if (is(type, "object") || type.kind === "unknown") {
    context.warn("The members of this value are not known, so the output compares it by Equals.");
  }
  const parts = partsCompared(context, type);
  if (!parts) return VALUE;
  if (parts.length === 0)
    return context.fail(`${describe(type)} has no public members to compare.`);
  const key = describe(type);
  if (declarationOf(type) && open.has(key)) {
    open.set(key, open.get(key) ?? temporary("self"));
    return reference(open.get(key)!);
  }
  open.set(key, undefined);
  const members = object(parts.map(([name, part]) => property(name, shapeOf(context, part, open))));
  const self = open.get(key);
  open.delete(key);
  return self ? arrow([self], js`{ members: ${members} }`) : js`{ members: ${members} }`;
}

/** The entry for `BeEquivalentTo`, or another assertion of equivalence. The expectation's type says what is compared. */
export function equivalence(method: string): Emit {
  return ({ context, args: [expectation, second], fill }) => {
    const isConfigured = second && is(second.type, "Func");
    const how = [property("shape", shapeOf(context, expectation.type, new Map()))];
    if (isConfigured) how.push(property("isStrict", js`${second}(false)`));
    const because = second && !isConfigured ? ", $1" : "";
    return fill(`$this.${method}($0, $how${because})`, { how: object(how) });
  };
}

/** What a loose mock gives for a member that has no setup. */
function looseValue(context: Context, type: Type): Code {
  if (is(type, "Task")) {
    const [result] = partsOf(type);
    return result ? js`Promise.resolve(${looseValue(context, result)})` : js`Promise.resolve()`;
  }
  const isEmpty = is(type, "IEnumerable") || (type.kind === "array" && isHeldAsArray(type));
  return isEmpty ? js`[]` : is(type, "void") ? js`undefined` : context.defaultOf(type);
}

export function mock({ context, types: { T }, fill }: Call): Code {
  if (declarationOf(T)?.form !== "interface") {
    return context.fail(
      `Only a mock of one of the program's interfaces is translated. Write a fake ${describe(T)}.`,
    );
  }
  const members = context.membersOf(T).map(({ key, type, isMethod }) => {
    const value = looseValue(context, type);
    return property(key, isMethod ? arrow([], value) : value);
  });
  return fill("new @Mock<$T>($members)", { members: object(members) });
}
