// Keeps what is not ported from stopping a module as it loads, or a class from compiling.
import { has, isStored } from "../../analysis/hierarchy.js";
import type { MemberSymbol, TypeSymbol } from "../../bound/symbols.js";
import { is, isFailed, OBJECT } from "../../bound/types.js";
import * as make from "../../tree/build.js";
import type * as Tree from "../../tree/nodes.js";
import { js } from "../../tree/template.js";
import { storageOf } from "../expressions/members.js";
import type { Site, World } from "../site.js";
import { methodGiving } from "./bridges.js";

/** The static fields that an initializer or a static constructor gives their values. */
function setBy(initializer: MemberSymbol): MemberSymbol[] {
  if (initializer.kind !== "method") return [initializer];
  return initializer.owner!.members.filter(
    (each) => isStored(each) && each.isStatic && !has(each, "const"),
  );
}

/** Fills `atRisk` with the static initializers that may reach a spoiled member, and gives their types. */
export function findAtRisk({
  hierarchy,
  loading,
  purity,
  spoiled,
  atRisk,
}: World): Set<TypeSymbol> {
  const throwing = new Set<MemberSymbol | TypeSymbol>(spoiled.keys());
  const throws = (reached: Iterable<MemberSymbol | TypeSymbol>): boolean =>
    [...reached].some((each) => throwing.has(each));
  for (let known = 0; known < throwing.size;) {
    known = throwing.size;
    for (const type of hierarchy.types) {
      const reachesSome = throws(loading.reachedOnLoad(type));
      for (const member of loading.initializersOf(type)) {
        if (!spoiled.has(member) && !(reachesSome && throws(purity.reachedFrom([member]))))
          continue;
        atRisk.add(member);
        for (const field of setBy(member)) throwing.add(field);
      }
    }
  }
  return new Set([...atRisk].map(({ owner }) => owner!));
}

/** If the steps throw, each field that they were to set throws when it is used. */
export function guarded(
  site: Site,
  initializer: MemberSymbol,
  steps: Tree.Statement[],
): Tree.Statement[] {
  const { atRisk, spoiled } = site.world;
  if (!atRisk.has(initializer)) return steps;
  if (!spoiled.has(initializer)) {
    site.warn(
      initializer.syntax!,
      "This may run code that is not ported. What it sets then throws when it is used.",
      "static-order",
    );
  }
  const error = make.reference(make.temporary("error"));
  const failures = setBy(initializer)
    .filter(isStored)
    .map((field) => make.statement(make.assign(storageOf(site, field), js`@unusable(${error})`)));
  return [
    {
      kind: "try",
      body: make.block(steps),
      handler: { kind: "handler", target: error, body: make.block(failures) },
    },
  ];
}

/** What an interface needs, and a base class or a generated part that is not translated would supply. */
export function unsupplied(site: Site, type: TypeSymbol): Tree.Method[] {
  const { catalog, hierarchy, keys } = site.world;
  if (!catalog.unknownBasesOf(type.type).every(isFailed)) return [];
  const inherited = new Set(
    catalog.ancestorsOf(type.base ?? OBJECT).map((each) => catalog.symbolOf(each)),
  );
  const supplied = new Set(hierarchy.implementationsOf(type).map(({ member }) => member.symbol));
  const needed = catalog.ancestorsOf(type.type).flatMap((each) => {
    const symbol = catalog.symbolOf(each);
    if (symbol?.form !== "interface" || inherited.has(symbol)) return [];
    return is(each, "IDisposable") ? catalog.declaredIn(symbol, "Dispose") : symbol.members;
  });
  const own = new Set(type.members.map((member) => keys.keyOf(member)));
  return needed
    .filter(
      (member) =>
        !member.isStatic && (!member.file || has(member, "abstract")) && member.name !== "this[]",
    )
    .filter((member) => !supplied.has(member) && !own.has(keys.keyOf(member)))
    .map((member) => {
      const reason = `${type.name} has its ${member.name} from code that is not translated.`;
      return methodGiving(
        keys.keyOf(member),
        make.typeName("never"),
        js`@untranslated(${reason})`,
        ["get"],
      );
    });
}
