// Gives each member its key. Two members share one only if one overrides or implements the other.
import type { Catalog } from "../bound/catalog.js";
import { addTo, ensure } from "../bound/maps.js";
import { lineageOf, parentOf, rootOf } from "../bound/members.js";
import type {
  Implementation,
  MemberSymbol,
  MethodSymbol,
  Type,
  TypeSymbol,
  VariableSymbol,
} from "../bound/symbols.js";
import { areSame, declarationOf, is, nonNull } from "../bound/types.js";
import { accessorsOf, capturedBy, collectionBaseOf, type Hierarchy } from "./hierarchy.js";
import type { Shapes } from "./shapes.js";

/** The library's interfaces whose members truelinq and the helpers call by name. */
const PROTOCOLS =
  /^I(?:Async)?(?:Comparable|Comparer|Disposable|Enumerable|Enumerator|EqualityComparer|Equatable)$/;
/** What JavaScript, JSON or truelinq's default equality would give a meaning to. */
const RESERVED = ["constructor", "prototype", "__proto__", "then", "valueOf"];
const LOOKED_FOR = ["eq", "equals", "getHashCode", "hashCode", "isEqual", "toJSON", "toString"];
const ERROR_MEMBERS = ["cause", "message", "name", "stack"];

/** What a class inherits from one of the collections. */
const COLLECTION_MEMBERS =
  `add addAfter addBefore addFirst addLast at clear comparer concat delete dequeue difference
  enqueue entries every fill filter find findIndex first flat forEach get getOrThrow has includes indexOf
  intersection join keys last lastIndexOf length map max min peek pop push reduce remove reverse set
  shift size slice some sort splice toArray tryAdd union unshift values`.split(/\s+/);

const OPERATORS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "==": "areEqual",
  "!=": "areUnequal",
  "<": "isLess",
  "<=": "isAtMost",
  ">": "isGreater",
  ">=": "isAtLeast",
  "++": "increment",
  "--": "decrement",
  "&": "and",
  "|": "or",
  "^": "xor",
  "!": "not",
  "~": "complement",
  "<<": "shiftLeft",
  ">>": "shiftRight",
  true: "isTrue",
  false: "isFalse",
};

/** `Name` gives `name`, `ID` gives `id` and `URLPath` gives `urlPath`, as .NET's JSON does. */
export function camelCase(name: string): string {
  if (/^[A-Z][a-z]/.test(name)) return name[0].toLowerCase() + name.slice(1);
  if (/^[a-z_]/.test(name) || /^[\p{Lu}\d]+(?:_[\p{Lu}\d]+)+$/u.test(name)) return name;
  return name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function wordFor(type: Type): string {
  if (type.kind === "array") return `${wordFor(type.element)}Array`;
  return type.kind === "nullable"
    ? wordFor(type.inner)
    : capitalized(("name" in type && type.name) || type.kind);
}

/** For each key that an interface needs of a class, the members that it must lead to. */
type Claims = Map<string, Set<MemberSymbol>>;

/** The keys of one type. `next` is the number to try after each. */
interface Pool {
  readonly taken: Set<string>;
  readonly next: Map<string, number>;
}

export class MemberNames {
  readonly #keys = new Map<MemberSymbol | VariableSymbol, string>();
  /** A property's field, or the method that holds a constructor's steps. */
  readonly #inner = new Map<MemberSymbol, string>();
  /** The first of each name. */
  readonly #interfaces = new Map<string, TypeSymbol>();
  readonly #contracts = new Map<TypeSymbol, readonly Implementation[]>();
  readonly #pools = new Map<TypeSymbol, Pool>();
  readonly #claims = new Map<TypeSymbol, Claims>();
  readonly #claimsBelow = new Map<TypeSymbol, Claims>();
  readonly #implementers = new Map<MemberSymbol, { type: TypeSymbol; by: MemberSymbol }[]>();

  constructor(
    readonly hierarchy: Hierarchy,
    readonly shapes: Shapes,
    readonly catalog: Catalog,
    readonly keepNames: boolean,
  ) {
    for (const type of hierarchy.types) {
      if (type.form === "interface") ensure(this.#interfaces, type.name, () => type);
      for (const { member, by } of this.contractOf(type)) {
        addTo(this.#implementers, member.symbol, { type, by: rootOf(by.symbol) });
        if (!member.symbol.file)
          this.#claim(type, camelCase(member.symbol.name), rootOf(by.symbol));
      }
    }
    for (const member of this.#implementers.keys()) if (member.file) this.#name(member.owner!);
  }

  /** The key of a member of an anonymous or an undeclared type. */
  plain(name: string): string {
    const wanted = this.keepNames ? name : camelCase(name);
    return RESERVED.includes(wanted) ? `${wanted}_` : wanted;
  }

  /** An indexer's keys are those of its accessors. */
  keyOf(symbol: MemberSymbol | VariableSymbol): string {
    if (symbol.kind !== "variable" && !symbol.file) return camelCase(symbol.name);
    this.#name(symbol.kind === "variable" ? symbol.primaryOf! : symbol.owner!);
    return this.#keys.get(symbol)!;
  }

  /** The key under which a field's or a property's value is kept, or a constructor's steps. */
  innerKeyOf(member: MemberSymbol): string {
    const key = this.keyOf(member);
    return this.#inner.get(member) ?? key;
  }

  /** The property by which an interface's classes are told at run time. */
  markOf(type: TypeSymbol): string {
    const { name, namespace, typeParameters } = type;
    const isFirst = (this.#interfaces.get(name) ?? type) === type;
    return `is${name}${isFirst ? "" : `_${namespace.replaceAll(".", "_")}${typeParameters.length}`}`;
  }

  /** The implementations that a class must have under their interfaces' keys. */
  contractOf(type: TypeSymbol): readonly Implementation[] {
    return ensure(this.#contracts, type, () =>
      type.form === "interface" ? [] : this.#findContract(type),
    );
  }

  #findContract(type: TypeSymbol): Implementation[] {
    const all = this.hierarchy
      .implementationsOf(type)
      .filter(({ member }) => !member.symbol.isStatic);
    const overridesEquals = lineageOf(type).some(({ members }) =>
      members.some(
        ({ name, overrides }) => name === "Equals" && overrides && !overrides.symbol.file,
      ),
    );
    // Of two for one key, as for `IComparable<T>` and `IComparable`, the more exact is taken.
    const rank = ({ member: { owner } }: Implementation): number =>
      owner!.args.length === 0 || is(owner!.args[0], "object")
        ? 2
        : areSame(owner!.args[0], type.type)
          ? 0
          : 1;
    const chosen = new Map<string, Implementation>();
    for (const each of all
      .filter(({ member }) => !member.symbol.file)
      .sort((a, b) => rank(b) - rank(a))) {
      const { name, owner } = each.member.symbol;
      const isNeeded = PROTOCOLS.test(owner!.name) && !(name === "Equals" && overridesEquals);
      if (isNeeded && each.by.symbol.file) chosen.set(name, each);
    }
    return [...chosen.values(), ...all.filter(({ member }) => member.symbol.file)];
  }

  #claim(type: TypeSymbol, key: string, by: MemberSymbol): void {
    ensure(
      ensure(this.#claims, type, (): Claims => new Map()),
      key,
      () => new Set(),
    ).add(by);
  }

  /** The claims on a class and on all that derive from it. */
  #claimsOn(type: TypeSymbol): Claims {
    return ensure(this.#claimsBelow, type, () => {
      const all: Claims = new Map();
      for (const claims of [
        this.#claims.get(type),
        ...this.hierarchy.heirsOf(type).map((heir) => this.#claimsOn(heir)),
      ]) {
        claims?.forEach((members, key) =>
          members.forEach((member) => ensure(all, key, () => new Set()).add(member)),
        );
      }
      return all;
    });
  }

  #wanted(member: MemberSymbol, isAccessor: boolean): string {
    if (member.kind !== "method" || member.form === "method") {
      return this.shapes.isFlattened(member.owner!) && !this.keepNames
        ? camelCase(member.name)
        : this.plain(member.name);
    }
    const { form, parameters, name } = member;
    if (isAccessor) return form === "get" ? "get" : "set";
    if (form === "operator") {
      const symbol = name.slice("operator ".length);
      if (symbol === "implicit" || symbol === "explicit") {
        const isMade = declarationOf(nonNull(member.returns)) === member.owner;
        return isMade ? `from${wordFor(parameters[0].type)}` : `to${wordFor(member.returns)}`;
      }
      return symbol === "-" && parameters.length === 1
        ? "negate"
        : (OPERATORS[symbol] ?? "operator");
    }
    const isShort = parameters.length === 1 || parameters.length === 2;
    return isShort
      ? `from${parameters.map((each) => capitalized(each.name)).join("And")}`
      : "create";
  }

  #name(type: TypeSymbol): void {
    if (this.#pools.has(type)) return;
    const pool: Pool = { taken: new Set(), next: new Map() };
    this.#pools.set(type, pool);
    const isInterface = type.form === "interface";
    const bases = isInterface
      ? this.catalog.ancestorsOf(type.type).flatMap((each) => declarationOf(each) ?? [])
      : [parentOf(type)];
    for (const base of bases) {
      if (!base || base === type) continue;
      this.#name(base);
      for (const key of this.#pools.get(base)!.taken) pool.taken.add(key);
    }
    if (this.catalog.argumentsAs(type.type, "Exception"))
      for (const key of ERROR_MEMBERS) pool.taken.add(key);
    if (collectionBaseOf(this.catalog, type))
      for (const key of COLLECTION_MEMBERS) pool.taken.add(key);
    for (const { member } of isInterface ? [] : type.implementations)
      if (member.symbol.file) this.#name(member.symbol.owner!);
    // What is public has the first choice, as `Name` has over `name`.
    const members = [...type.members].sort(
      (a, b) => Number(a.access !== "public") - Number(b.access !== "public"),
    );
    for (const member of members) {
      if (type.form === "enum") this.#keys.set(member, member.name);
      else if (member.kind === "property" && member.parameters.length > 0) {
        for (const accessor of accessorsOf(member)) this.#nameMember(pool, accessor, member);
      } else this.#nameMember(pool, member, member);
    }
    const isFree = (key: string): boolean => !this.#claimsOn(type).has(key);
    for (const parameter of capturedBy(type))
      this.#keys.set(
        parameter,
        take(pool, this.plain(parameter.name), isFree, `_${parameter.name}`),
      );
    for (const member of members) {
      const key = this.#keys.get(member)!;
      if (member.kind === "property" && this.shapes.isBacked(member))
        this.#inner.set(member, take(pool, `_${key}`, isFree));
      if (
        member.kind === "method" &&
        member.form === "constructor" &&
        this.shapes.hasInitializer(member)
      ) {
        this.#inner.set(
          member,
          take(
            pool,
            key.replace(/^create|^from/, (word) =>
              word === "from" ? "initializeFrom" : "initialize",
            ),
            isFree,
          ),
        );
      }
    }
  }

  /** `whole` is the member itself, or an accessor's indexer. */
  #nameMember(pool: Pool, member: MemberSymbol, whole: MemberSymbol): void {
    const type = whole.owner!;
    const isNameless =
      member.kind === "method" &&
      (member.form === "staticConstructor" ||
        (member.form === "constructor" && this.shapes.formOf(member) !== "factory"));
    const inherited = isNameless ? "constructor" : this.#inheritedKey(member, whole);
    if (inherited !== undefined) {
      pool.taken.add(inherited);
      this.#keys.set(member, inherited);
      return;
    }
    const root = rootOf(whole);
    const leadsHere = (members: Set<MemberSymbol> | undefined): boolean =>
      members?.size === 1 && members.has(root);
    const wanted = this.#wanted(member, member !== whole);
    const isBarred = (key: string): boolean =>
      whole.isStatic
        ? ["name", "toString"].includes(key) && !this.shapes.isFlattened(type)
        : member.kind === "method" && LOOKED_FOR.includes(key);
    const variant =
      member === whole && member.kind === "method" ? this.#variantOf(member, wanted) : undefined;
    let key: string | undefined;
    if (type.form === "interface") {
      const implementers = this.#implementers.get(whole) ?? [];
      const suits = (candidate: string): boolean =>
        !isBarred(candidate) &&
        implementers.every(
          ({ type: own, by }) => this.#claims.get(own)?.get(candidate)?.has(by) ?? true,
        );
      key = take(pool, wanted, suits, variant);
      for (const each of implementers) this.#claim(each.type, key, each.by);
    } else {
      const claims = this.#claimsOn(type);
      const isMine = (candidate: string): boolean =>
        leadsHere(claims.get(candidate)) &&
        (member === whole || candidate.startsWith(wanted)) &&
        !pool.taken.has(candidate);
      key = [wanted, ...claims.keys()].find(isMine);
      const isContested = claims.has(wanted) && !key;
      const own =
        isContested && !variant
          ? `${wanted}Of${wordFor(whole.explicitInterface ?? type.type)}`
          : wanted;
      const suits = (each: string): boolean => !claims.has(each) && !isBarred(each);
      key ??= take(pool, own, suits, member.kind === "method" ? variant : `_${wanted}`);
      pool.taken.add(key);
    }
    this.#keys.set(member, key);
  }

  /** The key of an overload, from what sets it apart: `findWithLimit`, `findString`. */
  #variantOf(method: MethodSymbol, wanted: string): string | undefined {
    const { parameters, owner, name } = method;
    const [first, second] = this.catalog.declaredIn(owner!, name);
    const other = first === method ? second : first;
    if (other?.kind !== "method" || name === "new" || method.explicitInterface) return undefined;
    const differing = parameters.findIndex(
      ({ type }, index) => !other.parameters[index] || !areSame(type, other.parameters[index].type),
    );
    if (differing < 0) return undefined;
    if (differing < other.parameters.length) return wanted + wordFor(parameters[differing].type);
    return `${wanted}With${parameters
      .slice(differing)
      .map((each) => capitalized(each.name))
      .join("And")}`;
  }

  #inheritedKey(member: MemberSymbol, whole: MemberSymbol): string | undefined {
    const isRecordEquality =
      whole.owner!.isRecord &&
      member.name === "Equals" &&
      (member as MethodSymbol).parameters?.length === 1 &&
      !member.isStatic;
    if (isRecordEquality) return "equals";
    // Of the library's members only these are overridden in the output. An error's `message` is no getter.
    const overridden = whole.overrides?.symbol;
    const isOpen =
      overridden?.kind === "method" &&
      /^(?:object|(?:Equality)?Comparer)$/.test(overridden.owner!.name);
    if (overridden && !overridden.file && !isOpen && !PROTOCOLS.test(overridden.owner!.name))
      return undefined;
    for (let base = whole.overrides?.symbol; base; base = base.overrides?.symbol) {
      const twin =
        member === whole || base.kind !== "property"
          ? base
          : (member as MethodSymbol).form === "get"
            ? base.getter
            : base.setter;
      if (twin) return this.keyOf(twin);
    }
    return undefined;
  }
}

/** Takes the first free key of `wanted`, `wanted2`, `wanted3`… Any `variant` is tried second. */
function take(
  pool: Pool,
  wanted: string,
  suits: (key: string) => boolean,
  variant?: string,
): string {
  const isFree = (key: string): boolean => !pool.taken.has(key) && suits(key);
  let key = [wanted, variant ?? wanted].find(isFree);
  for (let suffix = pool.next.get(wanted) ?? 2; key === undefined; suffix++) {
    if (isFree(wanted + suffix)) key = wanted + suffix;
    pool.next.set(wanted, suffix);
  }
  pool.taken.add(key);
  return key;
}
