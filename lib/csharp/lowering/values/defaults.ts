// `default(T)`.
import { accessorsOf, capturedBy, stateOf } from "../../analysis/hierarchy.js";
import type { MemberSymbol, NamedType, Type } from "../../bound/symbols.js";
import { declarationOf, isNumber, nonNull, partsOf } from "../../bound/types.js";
import type { Located } from "../../diagnostics.js";
import type { Value } from "../../library/contract.js";
import { helper, isLong, typed } from "../../library/entries.js";
import * as make from "../../tree/build.js";
import { imported } from "../../tree/imports.js";
import type * as Tree from "../../tree/nodes.js";
import { fillTemplate, js } from "../../tree/template.js";
import { classReference } from "../names.js";
import type { Site } from "../site.js";
import { constantValue } from "./numbers.js";
import { fitted, heldType, hinted, typeArgumentNodes } from "./types.js";

/** A struct that holds itself does not compile, but may be pasted all the same. */
const MAX_DEPTH = 8;

function emptyStruct(site: Site, at: Located, type: NamedType, depth: number): Value {
  const { keys, shapes } = site.world;
  const declared = type.declared!;
  const fields = make.object(
    [...stateOf(declared), ...capturedBy(declared)].map((symbol) => {
      const own = heldType(site, symbol, {
        symbol: symbol as MemberSymbol,
        owner: type,
        typeArguments: [],
        ...(symbol.kind === "variable" && { symbol: declared.members[0] }),
      });
      const key = symbol.kind === "variable" ? keys.keyOf(symbol) : keys.innerKeyOf(symbol);
      return make.property(key, fitted(site, defaultOf(site, at, own, depth + 1), own));
    }),
  );
  if (shapes.isPlain(declared)) return hinted(site, fields, type);
  const args = type.args.length > 0 ? typeArgumentNodes(site, [type]) : [];
  return typed(
    make.call(imported("blank"), [js`${classReference(site, declared)}.prototype`, fields], args),
    type,
  );
}

/** For a reference, and for a type that cannot be told, it is `undefined`. */
export function defaultOf(site: Site, at: Located, type: Type, depth = 0): Value {
  const { catalog, erasures } = site.world;
  erasures.need(type, "default");
  if (
    type.kind === "nullable" ||
    type.kind === "parameter" ||
    !catalog.isValueType(type) ||
    depth > MAX_DEPTH
  ) {
    return constantValue(site, at, null, type);
  }
  const own = nonNull(type);
  const table = catalog.tableOf(own);
  if (own.kind === "tuple" || table?.positions) {
    return hinted(
      site,
      make.array(
        partsOf(own).map((part) => fitted(site, defaultOf(site, at, part, depth + 1), part)),
      ),
      own,
    );
  }
  const declared = declarationOf(own);
  if (declared?.form === "struct") return emptyStruct(site, at, own as NamedType, depth);
  if (declared || isNumber(own))
    return constantValue(site, at, isLong(catalog.underlyingOf(own)) ? 0n : 0, own);
  return typed(
    fillTemplate(table!.default!, { values: () => [], type: () => undefined, key: (hole) => hole }),
    own,
  );
}

/** A struct is shared by all its copies until one is changed. That one is copied first. */
export function copyOf(site: Site, value: Value, changes: readonly Tree.Property[] = []): Value {
  const declared = declarationOf(value.type);
  const isPlain =
    value.type.kind === "anonymous" || (declared && site.world.shapes.isPlain(declared));
  const code = isPlain
    ? make.object([make.spread(value), ...changes])
    : helper("copyWith", value, changes.length > 0 ? make.object(changes) : undefined);
  return typed(code, value.type);
}

/** Whether it is a struct with methods that change it, which they do in place. */
export function changesItself({ world }: Site, type: Type): boolean {
  const members = declarationOf(type)?.form === "struct" ? declarationOf(type)!.members : [];
  return members.some((each) =>
    (each.kind === "property" ? accessorsOf(each) : [each]).some((run) =>
      world.usage.mutators.has(run),
    ),
  );
}
