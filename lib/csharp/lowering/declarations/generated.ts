// The members that the C# does not spell out.
import { capturedBy, has, lineageOf, parentOf, stateOf } from "../../analysis/hierarchy.js";
import { isReferenced } from "../../analysis/shapes.js";
import type { TypeSymbol } from "../../bound/symbols.js";
import { INT } from "../../bound/types.js";
import { typed } from "../../library/entries.js";
import { equals, hash, isHeldAsArray } from "../../library/values/comparison.js";
import * as make from "../../tree/build.js";
import { type Code, SUPER, THIS, TRUE } from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { storageOf } from "../expressions/members.js";
import { classReference } from "../names.js";
import type { Site } from "../site.js";
import { declaresToString, recordText } from "../values/context.js";
import { annotation, heldType } from "../values/types.js";
import { bridges, methodGiving } from "./bridges.js";
import { unsupplied } from "./unported.js";

/** A record's and a struct's equality, and a record's text. */
function valueMembers(site: Site, type: TypeSymbol): Tree.Method[] {
  const { keys, hierarchy, catalog } = site.world;
  const context = site.context(type.syntax!);
  const parent = parentOf(type);
  const modifiers = parent ? ["override"] : [];
  const declares = (key: string): boolean =>
    type.members.some(
      (each) => each.kind === "method" && !each.isStatic && keys.keyOf(each) === key,
    );
  const other = make.temporary("other");
  const [mine, theirs] = [THIS, make.reference(other)].map((owner) => [
    ...stateOf(type).map((member) => typed(storageOf(site, member, owner), heldType(site, member))),
    ...capturedBy(type).map((each) => typed(make.access(owner, keys.keyOf(each)), each.type)),
  ]);
  const tests = [
    js`${make.reference(other)} instanceof ${classReference(site, type)}`,
    parent
      ? js`super.equals(${make.reference(other)})`
      : hierarchy.heirsOf(type).length > 0
        ? js`${make.reference(other)}.constructor === this.constructor`
        : TRUE,
    ...mine.map((value, index) => equals(context, value, theirs[index])),
  ];
  const inherited = parent ? [typed(make.method(SUPER, "getHashCode"), INT)] : [];
  const isTextSealed = lineageOf(type).some(({ members }) =>
    members.some((each) => each.name === "ToString" && has(each, "sealed")),
  );
  const hasText = type.isRecord && !declaresToString(type) && !isTextSealed;
  if (hasText && catalog.declaredIn(type, "PrintMembers").length > 0)
    site.warn(
      type.syntax!,
      `PrintMembers is not called for the text of ${type.name}. Override ToString.`,
    );
  // A record's text is written whether or not it is used, so its parts' warnings would be noise.
  const text = (): Code =>
    recordText(site.with({ isQuiet: true }), type.syntax!, typed(THIS, type.type));
  return [
    ...(declares("equals")
      ? []
      : [
          methodGiving("equals", make.typeName("boolean"), make.allOf(tests), modifiers, [
            make.parameter(other, make.typeName("unknown")),
          ]),
        ]),
    ...(declares("getHashCode")
      ? []
      : [
          methodGiving(
            "getHashCode",
            make.typeName("number"),
            hash([...inherited, ...mine]),
            modifiers,
          ),
        ]),
    ...(hasText ? [methodGiving("toString", make.typeName("string"), text(), modifiers)] : []),
  ];
}

/** The properties by which the interfaces that the program tests for are told. */
export function marksOf(site: Site, type: TypeSymbol): Tree.Member[] {
  const { usage, keys, catalog } = site.world;
  const testedIn = (own: TypeSymbol | undefined): TypeSymbol[] =>
    (own ? catalog.ancestorsOf(own.type) : [])
      .flatMap((each) => each.declared ?? [])
      .filter((each) => each.form === "interface" && usage.tested.has(each) && !isReferenced(each));
  if (type.form === "interface")
    return usage.tested.has(type)
      ? [
          {
            kind: "field",
            modifiers: ["readonly"],
            key: keys.markOf(type),
            type: make.typeName("true"),
          },
        ]
      : [];
  const inherited = testedIn(parentOf(type));
  return [...new Set(testedIn(type))]
    .filter((each) => !inherited.includes(each))
    .map((each) => methodGiving(keys.markOf(each), make.typeName("true"), TRUE, ["get"]));
}

function iterators(site: Site, type: TypeSymbol): Tree.Method[] {
  const { catalog } = site;
  if (type.base && isHeldAsArray(type.base)) {
    // Otherwise `map` and `slice` would run this class's constructor.
    return [
      methodGiving(js`Symbol.species`, make.typeName("ArrayConstructor"), js`Array`, [
        "static",
        "override",
        "get",
      ]),
    ];
  }
  const element = catalog.elementOf(type.type);
  const isSupplied = (own: TypeSymbol | undefined): boolean =>
    own !== undefined &&
    site.world.keys
      .contractOf(own)
      .some(({ member }) => !member.symbol.file && member.symbol.name === "GetEnumerator");
  if (!element || !isSupplied(type) || isSupplied(parentOf(type))) return [];
  return [
    methodGiving(
      js`Symbol.iterator`,
      make.typeName("Iterator", [annotation(site, element)]),
      js`@iterate(this.getEnumerator())`,
      [],
    ),
  ];
}

export function generatedMembers(site: Site, type: TypeSymbol): Tree.Member[] {
  return [
    ...bridges(site, type),
    ...unsupplied(site, type),
    ...iterators(site, type),
    ...marksOf(site, type),
    ...(type.isRecord || type.form === "struct" ? valueMembers(site, type) : []),
  ];
}
