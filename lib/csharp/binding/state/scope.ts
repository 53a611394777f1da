import type { MethodSymbol, TypeParameterSymbol, VariableSymbol } from "../../bound/symbols.js";

/** The names that one block, function or lambda declares. */
export class Scope {
  // Most scopes declare nothing, so each map is made when it is first needed.
  #variables: Map<string, VariableSymbol> | undefined;
  /** Methods that were pasted without their class may be overloaded. */
  #functions: Map<string, MethodSymbol[]> | undefined;

  constructor(
    readonly parent?: Scope,
    readonly typeParameters: readonly TypeParameterSymbol[] = [],
  ) {}

  /** Gives whether the name was free. */
  declare(variable: VariableSymbol): boolean {
    this.#variables ??= new Map();
    const isFree = !this.#variables.has(variable.name);
    this.#variables.set(variable.name, variable);
    return isFree;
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

  names(): string[] {
    return [
      ...(this.#variables?.keys() ?? []),
      ...(this.#functions?.keys() ?? []),
      ...(this.parent?.names() ?? []),
    ];
  }

  findTypeParameter(name: string): TypeParameterSymbol | undefined {
    return (
      this.typeParameters.find((each) => each.name === name) ?? this.parent?.findTypeParameter(name)
    );
  }
}
