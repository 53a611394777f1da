// Encrypts and signs text, for a URL. It is the SIV construction over HMAC: the signature of the
// text is also the nonce of its key stream, so sealing needs no randomness.
import { hmac, joinBytes } from "./hmac.js";

/** What every runtime has, though ECMAScript does not define it. */
interface Host {
  readonly atob: (text: string) => string;
  readonly btoa: (text: string) => string;
  readonly crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };
}

const host = globalThis as unknown as Host;

const SIGNATURE_LENGTH = 16;
const DIGEST_LENGTH = 32;

/** `context` is signed with the text, but is not sent. The length shows only in steps of 32 bytes. */
export function seal(text: string, key: Uint8Array, context: string): string {
  const bytes = toBytes(text);
  const padded = new Uint8Array(Math.ceil(bytes.length / DIGEST_LENGTH) * DIGEST_LENGTH);
  padded.set(bytes);
  const signature = sign(padded, key, context);
  return toBase64Url(joinBytes(signature, mask(padded, key, signature)));
}

export function toBase64Url(bytes: Uint8Array): string {
  return host.btoa(toLatin1(bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The text, unless `sealed` was made with another key or context, or has been changed. */
export function unseal(sealed: string, key: Uint8Array, context: string): string | undefined {
  if (!/^[\w-]+$/.test(sealed) || sealed.length % 4 === 1) return undefined;
  const bytes = fromLatin1(host.atob(sealed.replaceAll("-", "+").replaceAll("_", "/")));
  if (bytes.length <= SIGNATURE_LENGTH) return undefined;
  const signature = bytes.subarray(0, SIGNATURE_LENGTH);
  const padded = mask(bytes.subarray(SIGNATURE_LENGTH), key, signature);
  // Every byte is compared, so that the time taken tells nothing.
  const expected = sign(padded, key, context);
  const difference = expected.reduce((bits, byte, index) => bits | (byte ^ signature[index]), 0);
  return difference === 0 ? fromBytes(padded.filter((byte) => byte !== 0)) : undefined;
}

export function randomKey(): Uint8Array {
  return host.crypto.getRandomValues(new Uint8Array(DIGEST_LENGTH));
}

/** UTF-8, for text that is well formed, as all that `JSON.stringify` writes is. */
export function toBytes(text: string): Uint8Array {
  const toCharacter = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return fromLatin1(encodeURIComponent(text).replace(/%(..)/g, toCharacter));
}

function fromBytes(bytes: Uint8Array): string | undefined {
  const toEscape = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;
  try {
    return decodeURIComponent(toLatin1(bytes).replace(/[%\x80-\xff]/g, toEscape));
  } catch {
    return undefined;
  }
}

/** The first byte of each message keeps signatures and key streams apart. */
function sign(padded: Uint8Array, key: Uint8Array, context: string): Uint8Array {
  return hmac(key, joinBytes(toBytes(`S${context}\0`), padded)).subarray(0, SIGNATURE_LENGTH);
}

function mask(bytes: Uint8Array, key: Uint8Array, signature: Uint8Array): Uint8Array {
  let stream: Uint8Array;
  return bytes.map((byte, index) => {
    const place = index % DIGEST_LENGTH;
    if (place === 0) stream = hmac(key, joinBytes(fromLatin1(`M${index}\0`), signature));
    return byte ^ stream[place];
  });
}

function toLatin1(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + String.fromCharCode(byte), "");
}

function fromLatin1(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
