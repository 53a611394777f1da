// Values as short text. Showing a value never runs a query or a getter.
import { Enumerable, Grouping, Lookup } from "../enumerable/enumerable.js";
import { isDate, isFunction, isObject, isPlainObject, tagOf, typeName } from "../values.js";

/** `value` on one line of at most `width` characters. */
export function preview(value: unknown, width: number): string {
  return shorten(describe(value, width), width);
}

/** Makes `text` fit, and harmless to a terminal. */
export function shorten(text: string, width: number): string {
  const characters = [...text.replace(/[\p{Cc}\u2028\u2029]/gu, escape)];
  return characters.length > width
    ? `${characters.slice(0, width - 1).join("")}…`
    : characters.join("");
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** It gives up once it has filled `room`, which also ends a cycle. */
function describe(value: unknown, room: number): string {
  if (room < 0) return "…";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 2 * room));
  if (typeof value === "bigint") return `${value}n`;
  if (isFunction(value)) return `function ${value.name}`.trim();
  if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
  return describeObject(value, room);
}

function describeObject(value: object, room: number): string {
  if (Array.isArray(value)) return list("[", value, "]", room, describe);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Grouping) {
    return list(`${describe(value.key, room - 1)}: [`, value, "]", room, describe);
  }
  if (value instanceof Lookup || value instanceof Set) {
    return list(`${typeName(value)} {`, value as Iterable<unknown>, "}", room, describe);
  }
  if (value instanceof Enumerable) return "a query";
  if (value instanceof Map) {
    return list(`${typeName(value)} {`, value, "}", room, ([key, item], left) => {
      const label = `${describe(key, left)} => `;
      return label + describe(item, left - label.length);
    });
  }
  if (ArrayBuffer.isView(value) || tagOf(value) !== "Object") return typeName(value);

  const opening = isPlainObject(value) ? "{" : `${typeName(value)} {`;
  return list(opening, Object.keys(value), "}", room, (key, left) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return `${key}: ${property.get ? "(getter)" : describe(property.value, left - key.length)}`;
  });
}

function list<T>(
  opening: string,
  items: Iterable<T>,
  closing: string,
  room: number,
  describeItem: (item: T, room: number) => string,
): string {
  let text = opening;
  let separator = "";
  for (const item of items) {
    if (text.length > room) return `${text}…`;
    text += separator + describeItem(item, room - text.length);
    separator = ", ";
  }
  return text + closing;
}
