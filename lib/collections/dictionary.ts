import { requireFunction } from "../arguments.js";
import { dictionaryKey } from "../callbacks.js";
import { isContainer } from "../comparers/default-equality.js";
import { toEquality, type EqualityComparerLike } from "../comparers/equality.js";
import { ArgumentError, InvalidOperationError, KeyNotFoundError } from "../errors.js";
import { readOnce } from "../one-shot.js";
import { typeName } from "../values.js";
import { CONTENTS } from "./contents.js";
import { Spellings } from "./spellings.js";
import { prepareForVue } from "./vue.js";

/**
 * A `Map` that compares keys as queries do, by the default equality or a given one.
 * The first spelling of a key is the one kept. A null key throws `ArgumentNullError`.
 *
 * @example
 * const board = new Dictionary([[[0, 1], "pawn"]]);
 * board.get([0, 1]); // => "pawn"
 */
export class Dictionary<K, V> extends Map<K, V> {
  readonly #spellings: Spellings;

  /** As for a `Map`, the last value given for a key is the one kept. */
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    comparer?: EqualityComparerLike<K> | null,
  ) {
    super();
    this.#spellings = new Spellings(toEquality(comparer));
    for (const entry of readOnce(entries ?? [], "entries")) {
      this.set(keyOfPair(entry) as K, entry[1]);
    }
  }

  /** The value of `key`, or `undefined` when it is missing. */
  override get(key: K): V | undefined {
    return super.get(this.#spellings.of(dictionaryKey(key), "find"));
  }

  override has(key: K): boolean {
    return super.has(this.#spellings.of(dictionaryKey(key), "find"));
  }

  override set(key: K, value: V): this {
    const spelling = this.#spellings.of(dictionaryKey(key), "add");
    try {
      return super.set(spelling, value);
    } catch (error) {
      throw this.#spellings.refuse(key, this.size, error);
    }
  }

  override delete(key: K): boolean {
    return super.delete(this.#spellings.of(dictionaryKey(key), "remove"));
  }

  override clear(): void {
    super.clear();
    this.#spellings.clear();
  }

  /**
   * The value of `key`, as C#'s `dictionary[key]` gives it.
   *
   * @throws `KeyNotFoundError` if the key is missing.
   * @example
   * new Dictionary([["a", 1]]).getOrThrow("b"); // throws KeyNotFoundError
   */
  getOrThrow(key: K): V {
    const value = this.get(key);
    if (value !== undefined || this.has(key)) return value as V;
    throw new KeyNotFoundError(
      `The given key '${describeKey(key)}' was not present in the dictionary.`,
    );
  }

  /**
   * Adds an entry whose key must be new.
   *
   * @throws `ArgumentError` if the key is there already. Its value then stays as it was.
   * @example
   * new Dictionary([["a", 1]]).add("a", 2); // throws ArgumentError
   */
  add(key: K, value: V): void {
    // What takes this for a Set's `add`, as a second kind of Vue proxy may, has lost the value.
    if (arguments.length < 2) throw new ArgumentError("Expected a key and a value.", "value");
    if (!this.tryAdd(key, value)) throw duplicateKey(key);
  }

  /**
   * Adds an entry unless its key is there already, and tells whether it did.
   *
   * @example
   * new Dictionary([["a", 1]]).tryAdd("a", 2); // => false
   */
  tryAdd(key: K, value: V): boolean {
    if (this.has(key)) return false;
    this.set(key, value);
    return true;
  }

  /** The value of `key`, which is set to `value` first if it is missing. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of `key`, which is set to what `create` gives first if it is missing. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    requireFunction(create, "create");
    if (!this.has(key)) this.set(key, create(key));
    return this.get(key) as V;
  }

  /**
   * For `JSON.stringify`: an object if every key is a string, and otherwise the entries.
   *
   * @example
   * JSON.stringify(new Dictionary([["a", 1]])); // => '{"a":1}'
   * JSON.stringify(new Dictionary([[7, "a"]])); // => '[[7,"a"]]'
   */
  toJSON(): Record<string, V> | [K, V][] {
    const entries = this[CONTENTS];
    const isRecord = entries.every(([key]) => typeof key === "string");
    return isRecord ? (Object.fromEntries(entries) as Record<string, V>) : entries;
  }

  /** @internal */
  get [CONTENTS](): [K, V][] {
    return [...this];
  }

  /** @internal */
  get __v_skip(): undefined {
    if (#spellings in this) prepareForVue(this, this.#spellings);
    return undefined;
  }
}

export function keyOfPair(pair: unknown): unknown {
  if (Array.isArray(pair)) return pair[0];
  throw new InvalidOperationError(`Expected a [key, value] pair, but got ${typeName(pair)}.`);
}

/** `add` in a single lookup, for a dictionary that is thrown away if a key comes twice. */
export function addUnique<K, V>(dictionary: Dictionary<K, V>, key: K, value: V): void {
  const { size } = dictionary;
  dictionary.set(key, value);
  if (dictionary.size === size) throw duplicateKey(key);
}

export function duplicateKey(key: unknown): ArgumentError {
  return new ArgumentError(
    `An item with the same key has already been added. Key: ${describeKey(key)}`,
  );
}

function describeKey(key: unknown): string {
  try {
    return isContainer(key) ? JSON.stringify(key) : String(key);
  } catch {
    return typeName(key); // It is cyclic, or holds a bigint.
  }
}
