import type { Equality } from "../comparers/equality.js";
import { isNull } from "../values.js";
import { KeyNumbers, NOT_FOUND } from "./key-numbers.js";

/** The rows of a key that has more than one. A class, so that no row can be taken for it. */
class Several<T> {
  constructor(readonly rows: T[]) {}
}

/**
 * The inner side of a join, by key. All its rows are added before any is matched. A row whose key
 * is null matches nothing, and no comparer sees that key.
 */
export class JoinTable<T> {
  /** Each key's position in `#groups`. */
  readonly #positions: KeyNumbers;
  #nullPosition: number | undefined;
  /** Most keys have one row, which is kept bare: a list would cost more than the rest together. */
  readonly #groups: (T | Several<T>)[] = [];
  #matched: Uint8Array | undefined;

  constructor(equality: Equality) {
    this.#positions = new KeyNumbers(equality);
  }

  /** Whether any row has a key. */
  get canMatch(): boolean {
    return this.#groups.length > (this.#nullPosition === undefined ? 0 : 1);
  }

  add(key: unknown, row: T): void {
    const groups = this.#groups;
    const position = this.#positionFor(key);
    if (position === groups.length) {
      groups.push(row);
      return;
    }
    const group = groups[position];
    if (group instanceof Several) group.rows.push(row);
    else groups[position] = new Several([group, row]);
  }

  /** The rows whose key equals `key`, if there are any. */
  find(key: unknown): readonly T[] | undefined {
    const position = this.#positionOf(key);
    return position === NOT_FOUND ? undefined : rowsOf(this.#groups[position]);
  }

  /** The same, and they count as matched from now on. */
  match(key: unknown): readonly T[] | undefined {
    const position = this.#positionOf(key);
    if (position === NOT_FOUND) return undefined;
    this.#matched ??= new Uint8Array(this.#groups.length);
    this.#matched[position] = 1;
    return rowsOf(this.#groups[position]);
  }

  /** The rows that nothing has matched, key by key. */
  unmatched(): T[] {
    return this.#groups.flatMap((group, at) => (this.#matched?.[at] ? [] : rowsOf(group)));
  }

  #positionOf(key: unknown): number {
    return isNull(key) ? NOT_FOUND : this.#positions.find(key);
  }

  #positionFor(key: unknown): number {
    if (!isNull(key)) return this.#positions.findOrAdd(key);
    this.#nullPosition ??= this.#positions.reserve();
    return this.#nullPosition;
  }
}

function rowsOf<T>(group: T | Several<T>): T[] {
  return group instanceof Several ? group.rows : [group];
}
