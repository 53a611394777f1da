import type { Equality } from "../comparers/equality.js";
import { mapFor } from "./maps/map-for.js";

/** The keys that a set operator has seen, or is still looking for. */
export interface KeySet {
  /** False if the key was there already. */
  add(key: unknown): boolean;
  /** False if the key was not there. */
  delete(key: unknown): boolean;
}

export function keySet(equality: Equality): KeySet {
  const map = mapFor<number>(equality);
  let additions = 0;
  const countAddition = (): number => additions++;
  return {
    add(key) {
      const before = additions;
      return map(key, countAddition) === before;
    },
    delete: (key) => map(key, "remove") !== undefined,
  };
}
