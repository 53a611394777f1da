/** What JavaScript reserves, and the globals and imports that the output relies on. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield console exports from globalThis require self Array BigInt Boolean
  Date Error Generator Infinity Intl Iterable Iterator JSON Map Math NaN Number Object Partial
  Promise RangeError RegExp Set String Symbol TypeError __proto__`.split(/\s+/),
);

/** Members that JavaScript itself, or truelinq's default equality, would give a meaning to. */
const RESERVED_MEMBERS = new Set(["constructor", "prototype", "__proto__", "then", "valueOf"]);

/** `Name` gives `name`, `ID` gives `id` and `URLPath` gives `urlPath`, as .NET's JSON does. */
export function camelCase(name: string): string {
  if (/^[A-Z][a-z]/.test(name)) return name[0].toLowerCase() + name.slice(1);
  if (/^[a-z_]/.test(name)) return name;
  if (/^[\p{Lu}\d]+(?:_[\p{Lu}\d]+)+$/u.test(name)) return name;
  return name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
}

export function variableName(name: string): string {
  return RESERVED.has(name) ? `${name}_` : name;
}

export function memberName(name: string, keepNames: boolean): string {
  const wanted = keepNames ? name : camelCase(name);
  return RESERVED_MEMBERS.has(wanted) ? `${wanted}_` : wanted;
}

/** The first of `name`, `name2`, `name3`… that is free. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let suffix = 2; isTaken(candidate); suffix++) candidate = name + suffix;
  return candidate;
}
