import { equalsDefault, isContainer } from "../../comparers/default-equality.js";
import { isValueObject } from "../../comparers/value-classes.js";
import { isObject } from "../../values.js";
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
        arrays ??= hashedMap(hashOfArray, arraysEqual, keyTree());
        return arrays(key, action);
      }
      records ??= hashedMap(hashOfRecord, recordsEqual, keyTree());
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

/** Whether a `Map` compares `key` as the default equality does. Null has two spellings. */
export function equalsOnlyItself(key: unknown): boolean {
  if (typeof key !== "object") return key !== undefined;
  return isObject(key) && !isContainer(key) && !isValueObject(key);
}
