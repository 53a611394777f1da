// Types do not exist at run time. An enum in an `object` is a number there, and a `char` in a `T` is
// a string. This finds where a program depends on the difference.
import { ensure } from "../../analysis/hierarchy.js";
import type { Catalog } from "../../bound/catalog.js";
import type { Constant, Type, TypeParameterSymbol } from "../../bound/symbols.js";
import {
  areSame,
  contains,
  declarationOf,
  describe,
  is,
  isNumber,
  nonNull,
  partsOf,
} from "../../bound/types.js";
import type { RunTimeUse } from "../../library/contract.js";
import { isLong } from "../../library/entries.js";
import { isHeldAsArray } from "../../library/values/comparison.js";

/** Where a value loses its type. */
type Slot = TypeParameterSymbol | "object";
type Need = RunTimeUse | "default";
type Warn = (message: string) => void;

function slotOf(type: Type): Slot | undefined {
  return type.kind === "parameter" ? type.symbol : is(type, "object") ? "object" : undefined;
}

export class Erasures {
  readonly #stored: { slot: Slot; type: Type; constant?: Constant; warn: Warn }[] = [];
  readonly #needs = new Map<Slot, Set<Need>>();
  readonly #tests: { type: Type; warn: Warn }[] = [];
  readonly #comparisons: Warn[] = [];

  constructor(
    readonly catalog: Catalog,
    readonly isExact: boolean,
  ) {}

  /** A value is put in an `object`, or a type is given for a type parameter. */
  store(slot: Slot, type: Type, warn: Warn, constant?: Constant): void {
    if (type.kind !== "null" && type.kind !== "unknown")
      this.#stored.push({ slot, type, constant, warn });
  }

  need(type: Type, need: Need): void {
    const slot = slotOf(type);
    // The default of an `object` is null, whatever it holds.
    if (slot && !(slot === "object" && need === "default"))
      ensure(this.#needs, slot, () => new Set()).add(need);
  }

  /** An `object` is tested for a type. */
  test(type: Type, warn: Warn): void {
    this.#tests.push({ type, warn });
  }

  /** Two `object`s are compared by reference. */
  compare(warn: Warn): void {
    this.#comparisons.push(warn);
  }

  check(): void {
    this.#handOn();
    for (const { slot, type, warn } of this.#stored) {
      for (const need of this.#needs.get(slot) ?? []) {
        if (!this.#isLost(type, need, slot)) continue;
        const place = slot === "object" ? "an object" : `the type parameter ${slot.name}`;
        warn(
          `Held in ${place}, ${describe(type)} cannot be told at run time, so its ${need} may differ from .NET's. Use the type itself there.`,
        );
      }
    }
    const boxed = new Map<string, { type: Type; form?: string }>();
    for (const { slot, type: given, constant } of this.#stored) {
      const type = nonNull(given);
      const form = this.#formOf(type, constant);
      if (slot === "object") boxed.set(`${form} ${describe(type)}`, { type, form });
    }
    for (const { type, warn } of this.#tests) {
      const own = this.#formOf(type);
      const passes = (form?: string): boolean =>
        form !== undefined &&
        (form === own ||
          (form === "fraction" && is(type, "double", "float")) ||
          (form === "text" && is(type, "string")));
      const other = [...boxed.values()].find(
        (each) =>
          passes(each.form) &&
          !this.catalog
            .ancestorsOf(each.type)
            .concat(each.type as never)
            .some((base) => areSame(base, type)),
      );
      if (other)
        warn(
          `At run time ${describe(type)} cannot be told from ${describe(other.type)}, which this program also puts in an object. Keep them apart by another means.`,
        );
    }
    if (![...boxed.values()].some(({ type }) => this.catalog.isValueType(type))) return;
    for (const warn of this.#comparisons)
      warn(
        "Two boxed values are never == in .NET, and here they are if they are equal. Use Equals.",
      );
  }

  /** What is needed of a type parameter is needed of one that is given for it. */
  #handOn(): void {
    const handed = this.#stored.filter(({ type }) => slotOf(type));
    const count = (): number =>
      [...this.#needs.values()].reduce((sum, needs) => sum + needs.size, 0);
    for (let known = -1; known < count();) {
      known = count();
      for (const { slot, type } of handed)
        for (const need of this.#needs.get(slot) ?? []) this.need(type, need);
    }
  }

  /** What a value looks like at run time, if values of another type may look the same. */
  #formOf(type: Type, constant?: Constant): string | undefined {
    if (is(type, "BigInteger") || (this.isExact && isLong(type))) return "bigint";
    if (isNumber(type) || this.catalog.isEnum(type))
      return typeof constant === "number" && !Number.isInteger(constant) ? "fraction" : "whole";
    if (
      is(type, "Guid") ||
      (is(type, "string") && typeof constant === "string" && constant.length !== 1)
    )
      return "text";
    if (is(type, "string", "char")) return "letter";
    if (is(type, "DateTime", "DateOnly", "TimeOnly")) return "date";
    if (type.kind === "tuple" || isHeldAsArray(type) || is(type, "KeyValuePair", "IEnumerable"))
      return "array";
    return type.kind === "named" && type.args.length > 0 ? type.name : undefined;
  }

  #isLost(given: Type, need: Need, slot: Slot): boolean {
    const { catalog } = this;
    const type = nonNull(given);
    switch (need) {
      case "text": {
        const isCollection =
          !is(type, "string") && !declarationOf(type) && catalog.elementOf(type) !== undefined;
        const isComposite = type.kind === "tuple" || type.kind === "anonymous";
        const hasLostPart =
          isComposite && partsOf(type).some((part) => this.#isLost(part, need, slot));
        return (
          catalog.isEnum(type) ||
          isCollection ||
          hasLostPart ||
          is(type, "float", "KeyValuePair", "DateOnly", "TimeOnly")
        );
      }
      case "order":
        return contains(type, (part) => is(part, "char"));
      case "equality":
        return (
          isHeldAsArray(type) ||
          (slot === "object" &&
            (catalog.isEnum(type) || is(type, "char") || (isNumber(type) && !is(type, "int"))))
        );
      case "default":
        return given.kind !== "nullable" && type.kind !== "parameter" && catalog.isValueType(type);
    }
  }
}
