import { equalsDefault, isContainer } from "../../comparers/default-equality.js";
import { isValueObject } from "../../comparers/value-classes.js";
import { isObject, type Members } from "../../values.js";
import { hashedMap } from "./hashed-map.js";
import type { KeyMap } from "./key-map.js";
import { keyTree } from "./key-tree.js";
import { nativeMap } from "./native-map.js";
import { arraysEqual, hashOfArray, hashOfKey, hashOfRecord, recordsEqual } from "./small-keys.js";

/** For the default equality. Each kind of key has its own map, which is made on first use. */
export function defaultMap<V>(): KeyMap<V> {
  let identical: KeyMap<V> | undefined;
  let values: KeyMap<V> | undefined;
  let arrays: KeyMap<V> | undefined;
  let records: KeyMap<V> | undefined;
  return (key, action) => {
    if (isContainer(key)) {
      if (Array.isArray(key)) {
        arrays ??= mapForArraysLike(key);
        return arrays(key, action);
      }
      records ??= mapForRecordsLike(key);
      return records(key, action);
    }
    if (equalsOnlyItself(key)) {
      identical ??= nativeMap();
      return identical(key, action);
    }
    values ??= hashedMap(hashOfKey, equalsDefault, keyTree());
    return values(key, action);
  };
}

// Either kind of map is right for every key. The keys of one query are alike, so the first decides
// which is the faster.

function mapForArraysLike<V>(first: readonly unknown[]): KeyMap<V> {
  const isSmall = hashOfArray(first) !== undefined;
  return isSmall ? hashedMap(hashOfArray, arraysEqual, keyTree()) : keyTree();
}

/** A record that holds another is most often a whole row, which its id tells from the others. */
function mapForRecordsLike<V>(first: Members): KeyMap<V> {
  const isSmall = hashOfRecord(first) !== undefined && !Object.values(first).some(isContainer);
  return isSmall ? hashedMap(hashOfRecord, recordsEqual, keyTree()) : keyTree();
}

/** Whether a `Map` compares `key` as the default equality does. Null has two spellings. */
export function equalsOnlyItself(key: unknown): boolean {
  if (typeof key !== "object") return key !== undefined;
  return isObject(key) && !isContainer(key) && !isValueObject(key);
}
