import type { Equality } from "../comparers/equality.js";
import { act, type Entry, type KeyIndex } from "./key-index.js";

/** The index for a user's comparer. With no hash, all keys share one bucket. */
export function hashedIndex({ equals, hash }: Equality): KeyIndex {
  const buckets = new Map<unknown, Entry[]>();
  return (key, action) => {
    const code = hash?.(key);
    const bucket = buckets.get(code) ?? [];
    // Newest first, as .NET searches: it decides the answer if `equals` is not transitive.
    const position = bucket.findIndex((entry) => equals(entry.key, key));
    const entry = act(bucket, Math.max(position, 0), position >= 0, key, action);
    if (bucket.length === 0) buckets.delete(code);
    else if (position < 0) buckets.set(code, bucket);
    return entry;
  };
}
