import { isObject } from "../../../lib/values.js";

export const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

/** The whole of the data is `data`. Each property of an object is a variable too, if it can be. */
export function variablesOf(data: unknown): Record<string, unknown> {
  if (data === undefined) return {};
  const properties = isObject(data) && !Array.isArray(data) ? Object.entries(data) : [];
  const named = properties.filter(([name]) => IDENTIFIER.test(name) && !RESERVED.has(name));
  return { ...Object.fromEntries(named), data };
}
