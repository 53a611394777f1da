// Takes a URL apart into its options, and writes the link to its next page.
import { wrongArgument } from "../../arguments.js";
import { ArgumentError } from "../../errors.js";
import { quote } from "../../paths/segments.js";
import { LIMITS } from "../../query/model/limits.js";
import { isObject } from "../../values.js";
import { fault, type Place } from "./place.js";

const OPTIONS = [
  "$apply",
  "$count",
  "$expand",
  "$filter",
  "$format",
  "$orderby",
  "$search",
  "$select",
  "$skip",
  "$skiptoken",
  "$top",
] as const;

/** One of OData's options, or an alias such as `@city`. */
export type OptionName = (typeof OPTIONS)[number] | `@${string}`;

export interface Option {
  readonly text: string;
  readonly start: Place;
}

export interface Request {
  /** All that stands before the question mark. */
  readonly address: string;
  /** Each parameter as it was written, with the option that it is. The application's own have none. */
  readonly parameters: readonly { readonly written: string; readonly name?: OptionName }[];
  readonly options: ReadonlyMap<OptionName, Option>;
}

export const LONGEST_URL = LIMITS["characters of JSON"];

/** A query on its own, with no path: `$top=1`. */
const BARE_QUERY = /^(?:\$|%24|[^/?#]*=)/;

export function readRequest(url: unknown): Request {
  const [address, query] = split(textOf(url));
  const options = new Map<OptionName, Option>();
  const parameters = query
    .split("&")
    .filter(Boolean)
    .map((written) => {
      const [key] = written.split("=", 1);
      const name = optionNamed(decode(key) ?? key);
      if (name === undefined) return { written };
      const start = { option: name, position: 0 };
      const text = decode(written.slice(key.length + 1));
      if (text === undefined)
        throw fault(start, 'The text is not percent-encoded UTF-8. Write "%" as "%25".');
      if (options.has(name)) throw fault(start, "The option is given twice.");
      options.set(name, { text, start });
      return { written, name };
    });
  return { address, parameters, options };
}

/** The same request, from another row on. */
export function nextLink(
  { address, parameters }: Request,
  option: "$skip" | "$skiptoken",
  value: string | number,
): string {
  const kept = parameters.filter(({ name }) => name !== "$skip" && name !== "$skiptoken");
  return `${address}?${[...kept.map(({ written }) => written), `${option}=${value}`].join("&")}`;
}

function textOf(url: unknown): string {
  const text = isObject(url) ? url.href : url;
  if (typeof text !== "string") throw wrongArgument(url, "url", "a URL, or its text");
  if (text.length <= LONGEST_URL) return text;
  throw new ArgumentError(`A request is limited to ${LONGEST_URL} characters.`);
}

function split(url: string): [address: string, query: string] {
  if (BARE_QUERY.test(url)) return ["", url];
  const [, address, query] = /^([^?#]*)\??([^#]*)/.exec(url)!;
  return [address, query];
}

/** As forms and ASP.NET Core have it, a plus is a space. */
function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return undefined;
  }
}

/** Since version 4.01, a name may be in any case, and may lack its dollar sign. */
function optionNamed(key: string): OptionName | undefined {
  if (/^@[\p{L}\p{N}_]{1,128}$/u.test(key)) return key as OptionName;
  const name = key.trim().toLowerCase().replace(/^\$?/, "$");
  const option = OPTIONS.find((known) => known === name);
  if (option || !(key.trim().startsWith("$") || name === "$compute")) return option;
  const message = `The option ${quote(key)} is not supported. Expected one of: ${OPTIONS.join(", ")}.`;
  throw new ArgumentError(message);
}
