import type { AnyNode } from "../../syntax/walk.js";
import type { Operand } from "../../types/operand.js";
import type { Signature } from "../../types/signatures.js";
import type { Type } from "../../types/type.js";
import { mentionsOf } from "./mentions.js";
import { variableName } from "./names.js";

/** A variable or a parameter, and what has been done with it so far. */
export interface Local {
  readonly value: Operand;
  readonly scope: Scope;
  /** The function that it belongs to. */
  readonly frame: object;
  isUsed?: boolean;
  isAssigned?: boolean;
  isCaptured?: boolean;
  isCompared?: boolean;
}

/** In place of a C# name, for an output name that nothing inside the scope may hide. */
const PINNED = "";

/** What the names of one block or function mean, and the names that it takes in the output. */
export class Scope {
  readonly locals = new Map<string, Local>();
  readonly functions = new Map<string, Signature[]>();
  readonly types = new Map<string, Type>();
  /** For each output name, the C# name that it stands for. */
  readonly #outputs: Map<string, string>;
  readonly #nextSuffix = new Map<string, number>();

  /** `isInline` says that it has no block of its own in the output. */
  constructor(
    readonly region: AnyNode,
    readonly parent?: Scope,
    isInline = false,
  ) {
    this.#outputs = isInline && parent ? parent.#outputs : new Map<string, string>();
  }

  find<T>(read: (scope: Scope) => T | undefined): T | undefined {
    return read(this) ?? this.parent?.find(read);
  }

  isVisible(outputName: string): boolean {
    return this.#outputs.has(outputName) || this.parent?.isVisible(outputName) === true;
  }

  /** Whether taking `candidate` for `name` would hide something that this scope uses. */
  #wouldHide(candidate: string, name: string): boolean {
    for (let outer = this.parent; outer; outer = outer.parent) {
      const hidden = outer.#outputs.get(candidate);
      if (hidden === undefined) continue;
      if (hidden === PINNED) return true;
      const isMember = !outer.parent;
      if (hidden === name && !isMember) continue;
      const { names, members } = mentionsOf(this.region);
      if ((hidden !== name && names.has(hidden)) || (isMember && members.has(hidden))) return true;
    }
    return false;
  }

  /** Takes an output name for the C# name, as near to `wanted` as it can. */
  take(name: string, wanted = name): string {
    const base = variableName(wanted);
    const isTaken = (candidate: string): boolean =>
      this.#outputs.has(candidate) ||
      this.#wouldHide(candidate, name) ||
      (candidate !== name &&
        this.parent !== undefined &&
        mentionsOf(this.region).names.has(candidate));
    const outputName = isTaken(base) ? this.#numbered(base, isTaken) : base;
    this.#outputs.set(outputName, name);
    return outputName;
  }

  /** A name that nothing in or around the scope uses. */
  suggest(wanted: string): string {
    const { names } = mentionsOf(this.region);
    const base = variableName(wanted);
    const isTaken = (name: string): boolean => this.isVisible(name) || names.has(name);
    return isTaken(base) ? this.#numbered(base, isTaken) : base;
  }

  /** Takes a name for something that has none in the C#, and that must never be hidden. */
  reserve(wanted: string): string {
    const outputName = this.suggest(wanted);
    this.pin(outputName);
    return outputName;
  }

  #numbered(base: string, isTaken: (name: string) => boolean): string {
    let suffix = this.#nextSuffix.get(base) ?? 2;
    while (isTaken(base + suffix)) suffix++;
    this.#nextSuffix.set(base, suffix);
    return base + suffix;
  }

  pin(outputName: string): void {
    this.#outputs.set(outputName, PINNED);
  }
}
