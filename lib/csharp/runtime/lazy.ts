/** .NET's `Lazy`: a value that is made when it is first read. */
export class Lazy<T> {
  readonly #create: () => T;
  #made: { readonly value: T } | undefined;

  constructor(create: () => T) {
    this.#create = create;
  }

  get isValueCreated(): boolean {
    return this.#made !== undefined;
  }

  get value(): T {
    this.#made ??= { value: this.#create() };
    return this.#made.value;
  }
}
