import type { Equality } from "../comparers/equality.js";
import { actInBucket, type Entry, type KeyIndex } from "./key-index.js";

/** The index for a user's comparer. With no hash, all keys share one bucket. */
export function hashedIndex({ equals, hash }: Equality): KeyIndex {
  const buckets = new Map<unknown, Entry[]>();
  return (key, action) => {
    const code = hash?.(key);
    const bucket = buckets.get(code) ?? [];
    const position = bucket.findIndex((entry) => equals(entry.key, key));
    return actInBucket(buckets, code, bucket, position, key, action);
  };
}
