/** The value of an entry that has just been added. */
export const NEW: unique symbol = Symbol();

/** A stored key, and what the hash table keeps for it. */
export interface Entry {
  readonly key: unknown;
  value: unknown;
}

/** What to do with a key: "add" makes an entry when there is none. */
export type Action = "find" | "add" | "remove";

/** Looks up the entry whose key equals `key`, and acts on it. */
export type KeyIndex = (key: unknown, action: Action) => Entry | undefined;

/** Acts on a key that was `found` at `position` in `entries`, or that would belong there. */
export function act(
  entries: Entry[],
  position: number,
  found: boolean,
  key: unknown,
  action: Action,
): Entry | undefined {
  if (found) return action === "remove" ? entries.splice(position, 1)[0] : entries[position];
  if (action !== "add") return undefined;
  const entry = { key, value: NEW };
  entries.splice(position, 0, entry);
  return entry;
}

/** Acts on a key that is at `position` in the bucket for `hash`, or is missing if that is -1. */
export function actInBucket(
  buckets: Map<unknown, unknown>,
  hash: unknown,
  bucket: Entry[],
  position: number,
  key: unknown,
  action: Action,
): Entry | undefined {
  // Newest first, as .NET searches: it decides the answer if `equals` is not transitive.
  const entry = act(bucket, Math.max(position, 0), position >= 0, key, action);
  if (bucket.length === 0) buckets.delete(hash);
  else if (position < 0) buckets.set(hash, bucket);
  return entry;
}
