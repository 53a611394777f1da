// Edits and progress. The keys are a stored format: each is `truelinq:` and one of these.
//   <lesson>/<example's number, or exercise's id>   the TypeScript, and with a suffix:
//     /csharp   the C#      /language   "csharp", if that ran last      /solved   "yes"
//   <lesson>/data   see saved-data.ts
//   <the key of some code or data>/others         a JSON list of other tabs' versions of it
//   <the key of some code or data>/before-reset   what it was, until the next edit
//   language   "csharp", if that ran last anywhere
//   theme

type Backing = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** Keeps values in the browser's storage if it takes them, and else until a reload. */
export class Store {
  readonly #backing: (() => Backing) | undefined;
  readonly #held = new Map<string, string | undefined>();

  /** Merely naming `localStorage` can throw, so it comes as a function. With none, nothing lasts. */
  constructor(backing?: () => Backing) {
    this.#backing = backing;
  }

  recall(key: string): string | undefined {
    if (this.#held.has(key)) return this.#held.get(key);
    try {
      return this.#backing?.().getItem(`truelinq:${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  }

  remember(key: string, value: string | undefined): void {
    if (!this.#backing) return this.hold(key, value);
    try {
      if (value === undefined) this.#backing().removeItem(`truelinq:${key}`);
      else this.#backing().setItem(`truelinq:${key}`, value);
      this.#held.delete(key);
    } catch {
      // Storage is off or full. What it held before is still there.
      this.hold(key, value);
    }
  }

  /** Keeps a value until a reload, and leaves the storage as it is. */
  hold(key: string, value: string | undefined): void {
    this.#held.set(key, value);
  }

  /** Whether a reload would lose what `key` holds, though it was meant to last. */
  isUnsaved(key: string): boolean {
    return this.#backing !== undefined && this.#held.get(key) !== undefined;
  }
}

export const saved = new Store(() => localStorage);
