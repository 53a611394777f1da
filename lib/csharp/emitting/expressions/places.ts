import type { Located } from "../../diagnostics.js";
import { type Code, list } from "../../output/code.js";
import { js } from "../../output/template.js";
import type * as Syntax from "../../syntax/nodes.js";
import { substitute } from "../../types/algebra.js";
import { declarationIn } from "../../types/declaration.js";
import { type Operand, settle, typed } from "../../types/operand.js";
import { type Argument, resolve } from "../../types/overloads.js";
import { describe, is, isInteger, type TupleType, type Type, UNKNOWN } from "../../types/type.js";
import { isPure } from "../state/mentions.js";
import type { Site } from "../state/site.js";
import { elementsOf } from "../values/conversion.js";
import { objectLiteral, property } from "../values/defaults.js";
import { invoke, sample } from "../values/invocation.js";
import { emit } from "../values/templates.js";
import { held, once, present } from "../values/temporaries.js";
import { elementOf, indicesFor, isGrid, offsetIn } from "./indexing.js";
import {
  groupNamed,
  readLocal,
  readProperty,
  staticMembersOf,
  typeNamedBy,
  undeclared,
} from "./lookup.js";
import { memberOf, positionOf, receiverOf } from "./members.js";

/** Something that can be assigned to. */
export interface Place {
  readonly type: Type;
  /** Its code, if JavaScript can assign to that. */
  readonly target?: Code;
  get(): Operand;
  set(value: Operand): Code;
}

type Use = (place: Place) => Code;

function direct(
  site: Site,
  target: Code,
  type: Type,
  get = (): Operand => typed(target, type),
): Place {
  return {
    type,
    target,
    get,
    set(value) {
      site.forget(target);
      return js`${target} = ${value}`;
    },
  };
}

/** A place whose setter may turn out to be a plain assignment. */
function withSetter(site: Site, type: Type, get: () => Operand, set: Place["set"]): Place {
  const probe = sample(type);
  const { text } = set(probe);
  const suffix = ` = ${probe.text}`;
  return text.endsWith(suffix)
    ? direct(site, js`${text.slice(0, -suffix.length)}`, type, get)
    : { type, get, set };
}

function propertyPlace(
  site: Site,
  at: Located,
  type: Type,
  name: string,
  receiver: Operand | undefined,
  get: () => Operand,
): Place {
  const setter = site.catalog.membersOf(type, `set ${name}`).at(0);
  if (!setter) {
    return direct(
      site,
      site.fail(
        at,
        `Assigning to ${describe(type)}.${name} is not translated. Write this part by hand.`,
      ),
      UNKNOWN,
    );
  }
  const { signature, bindings } = setter;
  const isOwnField = receiver?.text === site.around.self && !signature.isStatic;
  if (isOwnField && declarationIn(type)?.isStruct && !site.around.frame.isConstructor) {
    site.warn(
      at,
      "A struct is not copied when it is assigned here, so its copies will see this change too. Return a new value instead.",
    );
  }
  const set = (value: Operand): Code =>
    emit(site, at, signature.emit, { receiver, args: [value], types: bindings, isStatement: true });
  return withSetter(site, substitute(signature.parameters[0].type, bindings), get, set);
}

/** A copy of a record, a struct or an anonymous object, with some properties changed. */
export function copyWith(site: Site, original: Operand, changes: readonly string[]): Code {
  const isClass =
    declarationIn(original.type)?.isPlain === false || original.type.kind === "unknown";
  if (isClass) return js`${site.use("copyWith")}(${original}, ${objectLiteral(changes)})`;
  return objectLiteral([js`...${original}`.text, ...changes]);
}

export function fieldNamed(type: Type, name: string): { outputName: string } | undefined {
  return declarationIn(type)
    ?.lineage.flatMap(({ fields }) => fields)
    .reverse()
    .find((field) => field.name === name);
}

/** A tuple or a struct is never changed in place, since its copies share it. It is replaced. */
function partPlace(site: Site, at: Located, whole: Place, name: string): Place {
  const original = present(whole.get());
  const part = memberOf(site, at, original, name);
  const replaced = (value: Operand): Code => {
    if (original.type.kind !== "tuple") {
      return copyWith(site, original, [
        property(fieldNamed(original.type, name)?.outputName ?? name, value),
      ]);
    }
    const position = positionOf(site, original.type, name);
    const type: TupleType = original.type;
    return js`[${list(elementsOf(original, type).map((element, index) => (index === position ? value : element)))}]`;
  };
  return {
    type: part.type,
    get: () => part,
    set: (value) => whole.set(typed(replaced(value), whole.type)),
  };
}

function hold(
  site: Site,
  node: Syntax.Expression,
  value: Operand,
  isReadToo: boolean,
  build: (value: Operand) => Code,
): Code {
  return isReadToo && !isPure(node) ? held(site, value, build) : build(value);
}

function withMember(site: Site, node: Syntax.MemberAccess, isReadToo: boolean, use: Use): Code {
  const { name, target } = node;
  const owner = typeNamedBy(site, target, name);
  if (owner) {
    const get = (): Operand =>
      readProperty(site, node, { candidates: staticMembersOf(site, owner, name), type: owner });
    return use(
      staticMembersOf(site, owner, name).length > 0 || owner.kind === "named"
        ? propertyPlace(site, node, owner, name, undefined, get)
        : direct(site, site.placeholder(name), owner),
    );
  }
  const value = present(receiverOf(site, node));
  const { type } = value;
  if ((type.kind === "tuple" || declarationIn(type)?.isStruct) && target.kind !== "this") {
    return withPlace(site, target, true, (whole) => use(partPlace(site, node, whole, name)));
  }
  return hold(site, target, value, isReadToo, (receiver) => {
    const get = (): Operand => memberOf(site, node, receiver, name);
    const isGuessed =
      type.kind === "unknown" ||
      (site.catalog.hasUnknownBase(type) && site.catalog.membersOf(type, name).length === 0);
    return use(
      isGuessed
        ? direct(site, get(), UNKNOWN)
        : propertyPlace(site, node, type, name, receiver, get),
    );
  });
}

export function elementPlace(
  site: Site,
  at: Located,
  receiver: Operand,
  args: readonly Argument[],
): Place {
  const get = (): Operand => elementOf(site, at, receiver, args);
  const { type } = receiver;
  const index = args[0].value;
  if (type.kind === "unknown" && !isInteger(index.type) && index.type.kind !== "unknown") {
    return {
      type: get().type,
      get,
      set: (value) => js`${receiver}.set(${settle(index)}, ${value})`,
    };
  }
  if (type.kind === "unknown" || isGrid(type)) return direct(site, get(), get().type);
  const match = resolve(site.catalog, site.catalog.membersOf(type, "set this[]"), [
    ...indicesFor(type, args),
    { value: sample(UNKNOWN) },
  ]);
  if (!match)
    return direct(
      site,
      site.fail(
        at,
        `Assigning through this indexer of ${describe(type)} is not translated. Write this part by hand.`,
      ),
      UNKNOWN,
    );
  const set = (value: Operand): Code =>
    invoke(
      site,
      at,
      { ...match, isGuess: false, slots: [...match.slots.slice(0, -1), [{ value }]] },
      { receiver, isStatement: true },
    );
  return withSetter(
    site,
    substitute(match.signature.parameters[args.length].type, match.bindings),
    get,
    set,
  );
}

function withElement(site: Site, node: Syntax.ElementAccess, isReadToo: boolean, use: Use): Code {
  const sequence = present(receiverOf(site, node));
  const indices = node.arguments.map(({ value }) => site.value(value));
  const withIndices = (receiver: Operand, done: readonly Argument[]): Code => {
    const next = node.arguments.at(done.length);
    if (!next) return use(elementPlace(site, node, receiver, done));
    const index = offsetIn(site, node, receiver, indices[done.length]);
    return hold(site, next.value, index, isReadToo, (value) =>
      withIndices(receiver, [...done, { value }]),
    );
  };
  if (is(indices[0].type, "Index") && !isPure(node.target))
    return once(site, sequence, (receiver) => withIndices(receiver, []));
  return hold(site, node.target, sequence, isReadToo, (receiver) => withIndices(receiver, []));
}

function namedPlace(site: Site, node: Syntax.Name): Place {
  const local = site.lookUp(node.name);
  if (local) {
    local.isAssigned = true;
    if (local.frame !== site.around.frame) local.isCaptured = true;
    return direct(site, local.value, local.value.type, () => readLocal(site, local, node.name));
  }
  const group = groupNamed(site, node.name);
  if (!group?.type) return direct(site, undeclared(site, node.name), UNKNOWN);
  return propertyPlace(site, node, group.type, node.name, group.receiver, () =>
    readProperty(site, node, group),
  );
}

/** With `isReadToo`, the parts of the place that have effects are evaluated only once. */
export function withPlace(site: Site, node: Syntax.Expression, isReadToo: boolean, use: Use): Code {
  switch (node.kind) {
    case "name":
      return use(namedPlace(site, node));
    case "member":
      return withMember(site, node, isReadToo, use);
    case "element":
      return withElement(site, node, isReadToo, use);
    case "parenthesized":
      return withPlace(site, node.value, isReadToo, use);
    default:
      return site.fail(
        node,
        "Assigning to this is not translated. Assign to a variable, a member or an element.",
      );
  }
}
