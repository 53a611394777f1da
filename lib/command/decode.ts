import { Refusal } from "./refusal.js";

export interface Decoded {
  readonly text: string;
  /** Whether the bytes were not Unicode, so that their code page had to be guessed. */
  readonly guessed: boolean;
}

/** Reads the bytes of a source file in any of the encodings that Visual Studio saves by default. */
export function decode(bytes: Uint8Array, name: string): Decoded {
  const encoding = unicodeEncodingOf(bytes);
  const unicode = tryDecode(bytes, encoding);
  const text = unicode ?? (encoding === "utf-8" ? decodeWindows1252(bytes) : undefined);
  if (text === undefined || text.includes("\0")) {
    throw new Refusal(`Cannot read ${name}. It is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  }
  return { text, guessed: unicode === undefined };
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
function unicodeEncodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  // Unless it streams, Node may read this as Latin-1, which has no € or curly quotes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
