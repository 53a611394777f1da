import { FormatError, outOfRange } from "../errors.js";

/** What Node and every browser have. */
interface Host {
  readonly TextEncoder: new () => { encode(text: string): Uint8Array };
  readonly TextDecoder: new (
    name: string,
    options: { ignoreBOM: boolean },
  ) => { decode(bytes: Uint8Array): string };
  atob(text: string): string;
  btoa(text: string): string;
}

const host = globalThis as unknown as Host;

export type Encoding = "utf-8" | "utf-16le" | "ascii" | "latin1";

type Layout = `${"Int" | "Uint"}${16 | 32}` | `Big${"Int" | "Uint"}64` | `Float${32 | 64}`;

const unitsOf = (text: string): number[] => text.split("").map((unit) => unit.charCodeAt(0));
const textOf = (units: readonly number[]): string =>
  units.map((unit) => String.fromCharCode(unit)).join("");
const sizeOf = (layout: Layout): number => Number(layout.slice(-2)) / 8;
const QUESTION_MARK = 63;

/** `Encoding`, `BitConverter` and `Convert`, for bytes that are held in an array of numbers. */
export const Bytes = {
  encode(text: string, encoding: Encoding): number[] {
    if (encoding === "utf-8") return [...new host.TextEncoder().encode(text)];
    if (encoding === "utf-16le") return unitsOf(text).flatMap((unit) => [unit & 255, unit >> 8]);
    const limit = encoding === "ascii" ? 128 : 256;
    return unitsOf(text).map((unit) => (unit < limit ? unit : QUESTION_MARK));
  },

  decode(bytes: readonly number[], encoding: Encoding): string {
    if (encoding === "latin1") return textOf(bytes);
    if (encoding === "ascii")
      return textOf(bytes.map((byte) => (byte < 128 ? byte : QUESTION_MARK)));
    return new host.TextDecoder(encoding, { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  },

  toHex(bytes: readonly number[], separator = ""): string {
    return bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(separator);
  },

  fromHex(text: string): number[] {
    if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) {
      throw new FormatError("The input is not a valid hex string.");
    }
    return (text.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  },

  toBase64(bytes: readonly number[]): string {
    return host.btoa(textOf(bytes));
  },

  fromBase64(text: string): number[] {
    const digits = text.replace(/[ \t\r\n]/g, "");
    if (digits.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(digits)) {
      throw new FormatError("The input is not a valid Base-64 string.");
    }
    return unitsOf(host.atob(digits));
  },

  /** The least significant byte comes first. */
  of(value: number | bigint, layout: Layout): number[] {
    const bytes = new Uint8Array(sizeOf(layout));
    const held = layout.startsWith("Big") ? BigInt(value) : value;
    new DataView(bytes.buffer)[`set${layout}`](0, held as never, true);
    return [...bytes];
  },

  read<L extends Layout>(
    bytes: readonly number[],
    layout: L,
    start = 0,
  ): L extends `Big${string}` ? bigint : number {
    const end = start + sizeOf(layout);
    if (start < 0 || end > bytes.length) throw outOfRange("startIndex");
    const view = new DataView(Uint8Array.from(bytes.slice(start, end)).buffer);
    return view[`get${layout}`](0, true) as never;
  },
};
