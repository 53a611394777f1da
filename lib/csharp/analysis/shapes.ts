// What each type, property and constructor becomes.
import type { Catalog } from "../bound/catalog.js";
import type {
  MemberSymbol,
  MethodSymbol,
  PropertySymbol,
  Type,
  TypeSymbol,
} from "../bound/symbols.js";
import { contains, declarationOf, is } from "../bound/types.js";
import {
  accessorsOf,
  constructorsOf,
  type DataSymbol,
  ensure,
  has,
  type Hierarchy,
  isCopyConstructor,
  isStored,
  parentOf,
  stateOf,
} from "./hierarchy.js";
import { unconverted } from "./trees.js";
import { isInitOnly, type Usage } from "./usage.js";

/**
 * - `real`: the class's own constructor.
 * - `factory`: a static method.
 * - `forwarding`: it only passes its arguments on, so the inherited constructor stands for it.
 */
export type ConstructorForm = "real" | "factory" | "forwarding";

export function isMain(member: MemberSymbol): member is MethodSymbol {
  return (
    member.kind === "method" &&
    member.name === "Main" &&
    (member.isStatic || member.form === "local")
  );
}

export function isReferenced(symbol: TypeSymbol | MemberSymbol): boolean {
  return symbol.file?.isReferenced === true;
}

export class Shapes {
  readonly #plain = new Map<TypeSymbol, boolean>();
  readonly #flattened = new Map<TypeSymbol, boolean>();
  readonly #real = new Map<TypeSymbol, MethodSymbol | undefined>();
  /** Constructors that a derived class runs, directly or through another. */
  readonly #inherited = new Set<MethodSymbol>();
  /** The types that a class tells apart, to choose among its methods for one generic interface. */
  readonly #dispatched = new Set<TypeSymbol | undefined>();

  constructor(
    readonly hierarchy: Hierarchy,
    readonly usage: Usage,
    readonly catalog: Catalog,
  ) {
    for (const type of hierarchy.types) {
      for (const constructor of constructorsOf(type)) {
        let next = this.chainedTo(constructor);
        if (next?.owner === type) continue;
        for (; next && !this.#inherited.has(next); next = this.chainedTo(next))
          this.#inherited.add(next);
      }
      const all = hierarchy.implementationsOf(type);
      for (const { member } of all) {
        if (!all.some((other) => other.member !== member && other.member.symbol === member.symbol))
          continue;
        for (const argument of member.owner!.args) this.#dispatched.add(declarationOf(argument));
      }
    }
  }

  chainedTo(constructor: MethodSymbol): MethodSymbol | undefined {
    const chained = this.hierarchy.program.bodies.get(constructor)?.chained;
    return chained?.kind === "call" ? chained.method.symbol : undefined;
  }

  /** Whether it only holds static members, which become the module's own. */
  isFlattened(type: TypeSymbol): boolean {
    return ensure(this.#flattened, type, () => {
      const isHome = has(type, "static") || (type.members.some(isMain) && this.#isNeverMade(type));
      if (!isHome || type.form !== "class" || type.typeParameters.length > 0 || type.mapped)
        return false;
      return !isReferenced(type) && type.members.every((member) => this.#canStandAlone(member));
    });
  }

  #isNeverMade(type: TypeSymbol): boolean {
    const [constructor] = constructorsOf(type);
    const isUsed = [...this.usage.needs.values()].some((needs) => needs.has(constructor));
    return !type.base && type.interfaces.length === 0 && !isUsed;
  }

  /** A module's variable can be assigned to only from that module. */
  #canStandAlone(member: MemberSymbol): boolean {
    if (member.kind === "method") return member.isStatic || member.isImplicit === true;
    if (!member.isStatic || this.hierarchy.program.bodies.get(member)?.errors.length) return false;
    if (member.kind === "field")
      return member.access === "private" || has(member, "const") || has(member, "readonly");
    const { getter, setter } = member;
    if (!member.isStored) return !setter;
    return (
      !this.hierarchy.hasCode(getter) &&
      !this.hierarchy.hasCode(setter) &&
      (setter?.access ?? "private") === "private"
    );
  }

  /** Whether its values are plain objects, and so it is written as an interface. */
  isPlain(type: TypeSymbol): boolean {
    const known = this.#plain.get(type);
    if (known !== undefined) return known;
    // The text of a record is written out where it is needed, which could not end if it held itself.
    this.#plain.set(type, false);
    const isPlain = this.#holdsOnlyData(type) && (isReferenced(type) || this.#needsNoClass(type));
    this.#plain.set(type, isPlain);
    return isPlain;
  }

  #holdsOnlyData(type: TypeSymbol): boolean {
    if (
      (!type.isRecord && type.form !== "struct") ||
      type.mapped ||
      type.base ||
      has(type, "abstract")
    )
      return false;
    const { hierarchy } = this;
    const isData = (member: MemberSymbol): boolean => {
      if (member.kind === "method") {
        const isPositional =
          member.isPrimary &&
          type.isRecord &&
          member.parameters.every((each) =>
            stateOf(type).some((data) => data.kind === "property" && data.positional === each),
          );
        return member.isImplicit === true || isPositional === true;
      }
      const parts = member.kind === "property" ? accessorsOf(member) : [];
      return (
        isStored(member) &&
        !member.isStatic &&
        [member, ...parts].every(
          (each) =>
            !hierarchy.hasCode(each) && each.access !== "private" && each.access !== "protected",
        )
      );
    };
    return (
      type.interfaces.length === 0 &&
      hierarchy.heirsOf(type).length === 0 &&
      type.members.every(isData)
    );
  }

  #needsNoClass(type: TypeSymbol): boolean {
    // truelinq compares the contents of a plain object's arrays, and .NET does not.
    const isUnlike = (part: Type): boolean =>
      is(part, "object") ||
      (!is(part, "string") && !declarationOf(part) && this.catalog.elementOf(part) !== undefined);
    const held = new Set([type]);
    const holdsItself = (part: Type): boolean => {
      const inner = declarationOf(part);
      if (!inner || held.has(inner) || !this.#holdsOnlyData(inner)) return inner === type;
      return stateOf(held.add(inner) && inner).some((member) => contains(member.type, holdsItself));
    };
    if (this.usage.toldAtRunTime.has(type) || this.#dispatched.has(type)) return false;
    return !stateOf(type).some(
      (member) => contains(member.type, isUnlike) || contains(member.type, holdsItself),
    );
  }

  /** The one constructor that all the others of its class lead to, if there is just one. */
  realConstructorOf(type: TypeSymbol): MethodSymbol | undefined {
    return ensure(this.#real, type, () => {
      const roots = constructorsOf(type).filter(
        (each) => this.chainedTo(each)?.owner !== type && !isCopyConstructor(each),
      );
      return roots.length === 1 ? roots[0] : undefined;
    });
  }

  formOf(constructor: MethodSymbol): ConstructorForm {
    const type = constructor.owner!;
    if (isReferenced(type) || type.mapped || this.realConstructorOf(type) === constructor)
      return "real";
    if (isCopyConstructor(constructor)) return "factory";
    const args = this.hierarchy.program.bodies.get(constructor)?.chained?.arguments ?? [];
    const forwards =
      args.length === constructor.parameters.length &&
      args.every(({ value, index }) => {
        const passed = unconverted(value);
        return passed.kind === "variable" && passed.symbol === constructor.parameters[index];
      });
    const isBare =
      !this.hasSteps(constructor) && !parentOf(type) && this.chainedTo(constructor)?.owner !== type;
    return forwards && isBare && constructor.access !== "private" ? "forwarding" : "factory";
  }

  /** Whether a constructor does anything after its call of another. */
  hasSteps(constructor: MethodSymbol): boolean {
    const { code, errors = [] } = this.hierarchy.program.bodies.get(constructor) ?? {};
    return (
      errors.length > 0 ||
      (code !== undefined && (code.kind !== "block" || code.statements.length > 0))
    );
  }

  /** Whether its steps are a method, so that a derived class can run them too. */
  hasInitializer(constructor: MethodSymbol): boolean {
    return (
      this.#inherited.has(constructor) &&
      this.formOf(constructor) === "factory" &&
      this.hasSteps(constructor)
    );
  }

  /** Whether TypeScript's `readonly` would allow each assignment to it. */
  isSetOnlyByConstructor(member: DataSymbol): boolean {
    const real = member.isStatic ? undefined : this.realConstructorOf(member.owner!);
    return (this.usage.writes.get(member) ?? []).every(
      ({ directlyIn }) => real !== undefined && directlyIn === real,
    );
  }

  /** Whether a stored property needs accessors, with a field behind them. */
  isBacked(property: PropertySymbol): boolean {
    const { getter, setter, overrides, owner } = property;
    if (!property.isStored || this.isPlain(owner!) || this.isFlattened(owner!)) return false;
    if (
      this.hierarchy.hasCode(getter) ||
      this.hierarchy.hasCode(setter) ||
      has(property, "virtual")
    )
      return true;
    if (
      overrides &&
      (!has(overrides.symbol, "abstract") || this.hierarchy.overridersOf(property).length > 0)
    )
      return true;
    if (setter?.access === property.access && !isInitOnly(property)) return false;
    return (
      (setter?.form === "set" && setter.access === "protected") ||
      !this.isSetOnlyByConstructor(property)
    );
  }
}
