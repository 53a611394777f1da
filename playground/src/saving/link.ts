// A shared link's fragment is `link/2/`, then JSON that is deflated and written in base64url. It is
// a stored format: to change it, add a version. Nothing here uses the DOM, so Node can make links.
import { deflateSync, Inflate } from "fflate";
import * as v from "valibot";
import { CHOICES } from "../data/choices.js";
import { choicesOfVersion1 } from "../data/version-1.js";

const PREFIX = "link/";
const VERSION = "2";
/** A short link can inflate a thousandfold. */
const MAX_BYTES = 20_000_000;
const SLICE = 4096;

const SHARED = v.object({
  language: v.optional(v.picklist(["typescript", "csharp"]), "typescript"),
  code: v.string(),
  /** The text of the Data pane: JSON, NDJSON, CSV or TSV. */
  data: v.optional(v.string(), ""),
  /** How to read it. Version 1 had none. */
  choices: v.optional(CHOICES, {}),
});

export type Shared = v.InferOutput<typeof SHARED>;
export type Language = Shared["language"];

/** What follows the `#` in a link that opens `code`. It needs no escaping in a URL or in HTML. */
export function toFragment(shared: v.InferInput<typeof SHARED>): string {
  const json = new TextEncoder().encode(JSON.stringify(v.parse(SHARED, shared)));
  if (json.length > MAX_BYTES) throw new Error("The code and data are too large for a link.");
  const binary = Array.from(deflateSync(json), (byte) => String.fromCharCode(byte)).join("");
  const base64url = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${PREFIX}${VERSION}/${base64url}`;
}

export function isLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Throws an error that says why, if the link cannot be opened. */
export function fromFragment(fragment: string): Shared {
  // What follows it, such as a sentence's full stop, is no part of it.
  const [, version, base64url = ""] = /^(\d+)\/([\w-]*)/.exec(fragment.slice(PREFIX.length)) ?? [];
  if (Number(version) > Number(VERSION)) {
    throw new Error(`It is of version ${version}, and this playground reads up to ${VERSION}.`);
  }
  const shared = unpack(base64url);
  return version === "1" ? { ...shared, choices: choicesOfVersion1(shared.data) } : shared;
}

function unpack(base64url: string): Shared {
  try {
    const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
    const json = inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    if (json !== undefined) return v.parse(SHARED, JSON.parse(json));
  } catch (cause) {
    throw new Error("It is cut short or damaged. Check that all of it was copied.", { cause });
  }
  throw new Error(`It holds more than ${MAX_BYTES / 1e6} MB.`);
}

/** Gives nothing if the text is too large. */
function inflate(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const stream = new Inflate((chunk, isLast) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length && size <= MAX_BYTES; at += SLICE) {
    stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  }
  return size <= MAX_BYTES ? text : undefined;
}
