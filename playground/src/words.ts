import type { Item } from "./running/protocol.js";

/** "1 element", "2,000 elements". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A label with its quotes if it is a string, which could otherwise pass for the row it names. */
export function quoted({ label, detail }: Item): string {
  return detail === `"${label}"` ? detail : label;
}

export function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
