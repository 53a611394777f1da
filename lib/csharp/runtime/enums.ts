import { ArgumentError } from "../../errors.js";

/** The object of a TypeScript numeric `enum`, which maps both ways. */
export type EnumObject = Readonly<Record<string, string | number>>;

/** `Enum.GetNames`: in the order of their values, negative ones last. */
export function enumNames(type: EnumObject): string[] {
  const rank = (name: string): number => {
    const value = type[name] as number;
    return value < 0 ? value + 2 ** 53 : value;
  };
  return Object.keys(type)
    .filter((name) => typeof type[name] === "number")
    .sort((left, right) => rank(left) - rank(right));
}

/** `Enum.GetValues`. */
export function enumValues<E extends EnumObject>(type: E): E[keyof E & string][] {
  return enumNames(type).map((name) => type[name as keyof E & string]);
}

/** An enum's value as text: its name, or its number if it has none. Null is empty text. */
export function formatEnum(type: EnumObject, value: number | null | undefined): string {
  return value == null
    ? ""
    : (Object.keys(type).find((name) => type[name] === value) ?? `${value}`);
}

/** As `formatEnum`, for one marked `[Flags]`: "Read, Write". */
export function formatFlags(type: EnumObject, value: number | null | undefined): string {
  if (!value || value in type) return formatEnum(type, value);
  const names: string[] = [];
  let rest = BigInt(value);
  for (const name of enumNames(type).reverse()) {
    const flag = BigInt(type[name]);
    if (flag === 0n || (rest & flag) !== flag) continue;
    names.unshift(name);
    rest -= flag;
  }
  return rest === 0n ? names.join(", ") : `${value}`;
}

/** `Enum.Parse`: of a name, a list of names or a number. */
export function parseEnum<E extends EnumObject>(
  type: E,
  text: string,
  ignoreCase = false,
): E[keyof E & string] {
  const value = tryParseEnum(type, text, ignoreCase);
  if (value !== undefined) return value;
  throw new ArgumentError(`Requested value '${text}' was not found.`);
}

/** `Enum.TryParse`: the value, or `undefined`. */
export function tryParseEnum<E extends EnumObject>(
  type: E,
  text: string | null | undefined,
  ignoreCase = false,
): E[keyof E & string] | undefined {
  if (text == null) return undefined;
  if (/^\s*[+-]?\d+\s*$/.test(text)) return Number(text) as E[keyof E & string];
  const fold = (name: string): string => (ignoreCase ? name.toUpperCase() : name);
  let value = 0n;
  for (const word of text.split(",")) {
    const name = enumNames(type).find((name) => fold(name) === fold(word.trim()));
    if (name === undefined) return undefined;
    value |= BigInt(type[name]);
  }
  return Number(value) as E[keyof E & string];
}
