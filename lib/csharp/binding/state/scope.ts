import type { MethodSymbol, TypeParameterSymbol, VariableSymbol } from "../../bound/symbols.js";

/** The names that one block, function or lambda declares. */
export class Scope {
  // Most scopes declare nothing, so each map is made when it is first needed.
  #variables: Map<string, VariableSymbol> | undefined;
  /** Methods that were pasted without their class may be overloaded. */
  #functions: Map<string, MethodSymbol[]> | undefined;

  /** The variables that later statements of its block declare. */
  #upcoming: Set<string> | undefined;

  constructor(
    readonly parent?: Scope,
    readonly typeParameters: readonly TypeParameterSymbol[] = [],
    /** Whether it is that of a function, whose variables may hide those outside. */
    readonly isFunction = false,
  ) {}

  /** Gives whether the name was free. */
  declare(variable: VariableSymbol): boolean {
    this.#variables ??= new Map();
    const isFree = !this.#variables.has(variable.name);
    this.#variables.set(variable.name, variable);
    this.#upcoming?.delete(variable.name);
    return isFree;
  }

  announce(name: string): void {
    (this.#upcoming ??= new Set()).add(name);
  }

  /** Whether the name means a variable whose declaration is still to come. */
  isUpcoming(name: string): boolean {
    if (this.#variables?.has(name) || this.#functions?.has(name)) return false;
    return this.#upcoming?.has(name) || (this.parent?.isUpcoming(name) ?? false);
  }

  /** Whether a block around this one, in the same function, has a variable of that name. */
  isTakenOutside(name: string): boolean {
    const { parent } = this;
    if (this.isFunction || !parent) return false;
    const variable = parent.#variables?.get(name);
    return (
      (variable && !variable.primaryOf) ||
      parent.#upcoming?.has(name) ||
      parent.isTakenOutside(name)
    );
  }

  declareFunction(symbol: MethodSymbol): void {
    this.#functions ??= new Map();
    const namesakes = this.#functions.get(symbol.name);
    if (namesakes) namesakes.push(symbol);
    else this.#functions.set(symbol.name, [symbol]);
  }

  find(name: string): VariableSymbol | MethodSymbol[] | undefined {
    return this.#variables?.get(name) ?? this.#functions?.get(name) ?? this.parent?.find(name);
  }

  /** Up to `limit` of the names that it sees, the nearest first. */
  names(limit: number): string[] {
    const names: string[] = [];
    for (const declared of [this.#variables, this.#functions])
      for (const name of declared?.keys() ?? []) if (names.push(name) >= limit) return names;
    return [...names, ...(this.parent?.names(limit - names.length) ?? [])];
  }

  findTypeParameter(name: string): TypeParameterSymbol | undefined {
    return (
      this.typeParameters.find((each) => each.name === name) ?? this.parent?.findTypeParameter(name)
    );
  }
}
