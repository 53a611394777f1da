import type { Located } from "../../diagnostics.js";
import { type Code, templateLiteral } from "../../output/code.js";
import { js } from "../../output/template.js";
import { substitute } from "../../types/algebra.js";
import { type Declaration, declarationIn, type Field } from "../../types/declaration.js";
import { type Operand, typed } from "../../types/operand.js";
import { nonNull, partsOf, type Type } from "../../types/type.js";
import type { Site } from "../state/site.js";
import { mayBeNull, once, tested } from "./temporaries.js";

function printedFields({ lineage }: Declaration): Field[] {
  const fields = lineage
    .flatMap((owner) => owner.fields)
    .filter((field) => !field.isStatic && field.modifiers.includes("public"));
  return fields.filter(
    (field, index) => fields.findIndex(({ name }) => name === field.name) === index,
  );
}

/** `Person { Name = Ada, Age = 36 }`. The record may be mentioned any number of times. */
export function recordText(site: Site, record: Operand, at?: Located): Code {
  const declaration = declarationIn(record.type)!;
  const parts = printedFields(declaration).flatMap((field, index) => {
    const [{ signature, bindings }] = site.catalog.membersOf(record.type, field.name);
    const value = typed(js`${record}.${field.outputName}`, substitute(signature.returns, bindings));
    return [
      `${index > 0 ? "," : ""} ${field.name} = `,
      site.catalog.library.embedded(site.context(at ?? field.node), value),
    ];
  });
  return templateLiteral([`${declaration.node.name} {`, ...parts, " }"]);
}

/** Whether the records within records come to an end soon enough to be written out. */
function isShallow(type: Type, depth = 0): boolean {
  const inner = [
    ...partsOf(type),
    ...(declarationIn(type)?.fields.map((field) => field.type) ?? []),
  ];
  return depth < 6 && inner.every((part) => isShallow(part, depth + 1));
}

/** The text of a record that is declared elsewhere, and so is a plain object whatever is done with it. */
export function inlineText(site: Site, at: Located, value: Operand): Code | undefined {
  const declaration = declarationIn(nonNull(value.type));
  if (!declaration?.isAmbient || !declaration.isRecord || !isShallow(value.type)) return undefined;
  return once(site, value, (record) => {
    const text = recordText(site, tested(record), at);
    return mayBeNull(record) ? js`${record} == null ? "" : ${text}` : text;
  });
}
