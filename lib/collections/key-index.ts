/** A stored key, and what the hash table keeps for it. */
export interface Entry {
  readonly key: unknown;
  value: unknown;
}

/** What to do with a key: "add" makes an entry, with no value yet, when there is none. */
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
  const entry = { key, value: undefined };
  entries.splice(position, 0, entry);
  return entry;
}
