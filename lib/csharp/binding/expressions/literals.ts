import type { Constant, Origin, Type } from "../../bound/symbols.js";
import type { Expression, Hole } from "../../bound/tree.js";
import { INT, is, named, STRING } from "../../bound/types.js";
import type * as Syntax from "../../syntax/nodes.js";
import { foldConversion } from "../rules/constants.js";
import { valueAs } from "../rules/convert.js";
import { fail, type Site, valueOf } from "../state/site.js";

function numberOf({ type, text, value }: Syntax.NumberLiteral): Constant {
  const digits = text.replaceAll("_", "");
  if (type === "long" || type === "ulong") return BigInt(digits);
  if (type === "decimal") return digits.startsWith(".") ? `0${digits}` : digits;
  return type === "float" ? Math.fround(value) : value;
}

export function bindNumber(syntax: Syntax.NumberLiteral): Expression {
  const type = syntax.type === "int" ? INT : named(syntax.type);
  return { kind: "literal", syntax, type, constant: numberOf(syntax), text: syntax.text };
}

export function defaultOf({ catalog }: Site, syntax: Origin, type: Type): Expression {
  const constant = catalog.isReferenceType(type)
    ? null
    : is(type, "bool")
      ? false
      : foldConversion(0, INT, catalog.underlyingOf(type));
  return { kind: "default", syntax, type, constant };
}

/** A value that is to become text. */
export function shown(site: Site, value: Expression): Expression {
  if (value.kind === "methodGroup") {
    const { name } = value.method.symbol;
    return fail(site, value.syntax, "invalid", `${name} is a method. To call it, write ${name}().`);
  }
  return is(value.type, "void") || value.kind === "lambda"
    ? fail(site, value.syntax, "invalid", "This gives no value to show.")
    : value;
}

export function bindInterpolated(site: Site, syntax: Syntax.InterpolatedString): Expression {
  const parts = syntax.parts.map((part): string | Hole => {
    if (typeof part === "string") return part;
    const value = shown(site, valueOf(site, part.value));
    const alignment = part.alignment && valueAs(site, part.alignment, INT);
    return { kind: "hole", syntax: part, value, alignment, format: part.format };
  });
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    return is(part.value.type, "string") && !part.alignment ? part.value.constant : undefined;
  });
  const constant = texts.includes(undefined) ? undefined : texts.join("");
  return { kind: "interpolated", syntax, type: STRING, constant, parts };
}
