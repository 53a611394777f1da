import type { Located } from "../../diagnostics.js";
import { atom, type Code, list, stringLiteral, templateLiteral } from "../../output/code.js";
import { withComments } from "../../output/marks.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { areAlike, areSame } from "../../types/algebra.js";
import { conversionCost, sumOfCosts } from "../../types/conversions.js";
import { costOf, hasType, type Operand, pending, settle, typed } from "../../types/operand.js";
import {
  DOUBLE,
  isInteger,
  named,
  nonNull,
  STRING,
  type TupleType,
  type Type,
} from "../../types/type.js";
import type { Site } from "../state/site.js";
import { warnOfPrecision } from "../values/arithmetic.js";
import { convert } from "../values/conversion.js";
import { objectLiteral, property } from "../values/defaults.js";
import { convertNumber, noteStored } from "../values/numbers.js";
import { asserted } from "../values/type-text.js";

export function numberLiteral(site: Site, node: Syntax.NumberLiteral): Operand {
  const type = named(node.type);
  if (node.type === "decimal") {
    const digits = node.text.replaceAll("_", "");
    return typed(site.catalog.library.decimal(site.context(node), digits), type, digits);
  }
  const value = typed(atom(node.text), type, node.value);
  if (!/^0[xb]/i.test(node.text)) noteStored(site, value);
  if (isInteger(type) && !Number.isSafeInteger(node.value)) warnOfPrecision(site, node);
  return node.type === "float"
    ? convertNumber(site, node, { ...value, type: DOUBLE }, type)
    : value;
}

export function textLiteral(value: string, type: Type): Operand {
  return typed(stringLiteral(value), type, value);
}

export function interpolated(site: Site, node: Syntax.InterpolatedString): Operand {
  const parts = node.parts.map((part) => {
    if (typeof part === "string") return part;
    const alignment = part.alignment && site.value(part.alignment);
    return site.catalog.library.embedded(
      site.context(part),
      site.value(part.value),
      part.format,
      alignment,
    );
  });
  return typed(templateLiteral(parts), STRING);
}

/** An element of a list, with its comments. A member access has placed its own. */
export function commented(node: Syntax.Trivia & { readonly kind: string }, code: Code): Code {
  return node.kind === "member" ? code : atom(withComments(node, list([code]).text));
}

/** A literal whose type TypeScript gets right only if it is told, by the target or by `as`. */
export function needingType(
  site: Site,
  at: Located,
  code: Code,
  type: Type,
  elements?: readonly Operand[],
): Operand {
  const annotated = (): Operand => typed(asserted(site, code, type), type);
  const adapt = (target: Type, isInferred: boolean): Operand => {
    const element = site.catalog.elementOf(target);
    const isTold =
      !isInferred &&
      (areAlike(type, target) ||
        (element !== undefined && areSame(element, site.catalog.elementOf(type) ?? type)));
    return convert(site, at, isTold ? { ...typed(code, type), elements } : annotated(), target);
  };
  return pending(
    {
      hasType: true,
      cost: (target) => conversionCost(site.catalog, type, target),
      adapt,
      settle: annotated,
    },
    type,
  );
}

export function tuple(site: Site, node: Syntax.Tuple): Operand {
  const values = node.elements.map(({ value }) => site.operand(value));
  for (const value of values) noteStored(site, value);
  const names = node.elements.map(
    ({ name, value }) =>
      name ?? (value.kind === "name" || value.kind === "member" ? value.name : undefined),
  );
  const typeOf = (elements: readonly Operand[]): TupleType => ({
    kind: "tuple",
    elements: elements.map(({ type }, index) => {
      const name = names[index];
      const isUsable =
        name !== undefined &&
        !/^Item\d+$/.test(name) &&
        names.indexOf(name) === names.lastIndexOf(name);
      return { name: isUsable ? name : undefined, type };
    }),
  });
  const write = (elements: readonly Operand[], type: Type, isInferred: boolean): Operand => {
    const code = js`[${list(elements)}]`;
    const annotated = isInferred ? asserted(site, code, type) : code;
    return {
      ...typed(isInferred && annotated === code ? js`${code} as const` : annotated, type),
      elements,
    };
  };
  const natural = (): Operand => {
    const elements = values.map((value) =>
      hasType(value) ? convert(site, node, value, value.type) : settle(value),
    );
    return write(elements, typeOf(elements), true);
  };
  const fitting = (target: Type): TupleType | undefined => {
    const type = nonNull(target);
    return type.kind === "tuple" && type.elements.length === values.length ? type : undefined;
  };
  const meaning = {
    hasType: values.every(hasType),
    cost(target: Type): number | undefined {
      const type = fitting(target);
      if (!type) return conversionCost(site.catalog, typeOf(values), target);
      return sumOfCosts(
        values.map((value, index) => costOf(site.catalog, value, type.elements[index].type)),
      );
    },
    adapt(target: Type, isInferred: boolean): Operand {
      const type = fitting(target);
      if (!type) return convert(site, node, natural(), target);
      return write(
        values.map((value, index) => convert(site, node, value, type.elements[index].type)),
        type,
        isInferred,
      );
    },
    settle: natural,
  };
  return pending(meaning, typeOf(values));
}

export function anonymous(site: Site, node: Syntax.AnonymousObject): Operand {
  const values = node.members.map(({ value }) => site.value(value));
  const keys = node.members.map(({ name }) => site.memberName(name));
  if (new Set(keys).size < keys.length) {
    site.fail(
      node,
      "Two of these names differ only in their first letter's case. Rename one, or keep the C# names.",
    );
  }
  const properties = node.members.map(({ name }, index) => ({ name, type: values[index].type }));
  const texts = node.members.map((member, i) => withComments(member, property(keys[i], values[i])));
  return typed(objectLiteral(texts), { kind: "anonymous", properties });
}
