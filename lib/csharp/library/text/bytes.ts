import type { Emit, LibraryType, Members } from "../contract.js";
import { each, forBigints } from "../entries.js";

const ENCODINGS = {
  UTF8: "utf-8",
  Default: "utf-8",
  Unicode: "utf-16le",
  ASCII: "ascii",
  Latin1: "latin1",
};

const LAYOUTS = [
  ["short", "Int16", "Int16"],
  ["ushort", "UInt16", "Uint16"],
  ["int", "Int32", "Int32"],
  ["uint", "UInt32", "Uint32"],
  ["long", "Int64", "BigInt64"],
  ["ulong", "UInt64", "BigUint64"],
  ["float", "Single", "Float32"],
  ["double", "Double", "Float64"],
];

function reading(bytes: string, layout: string, rest = ""): Emit {
  const template = `@Bytes.read(${bytes}, "${layout}"${rest})`;
  return layout.startsWith("Big") ? forBigints(template, `@exact(Number(${template}))`) : template;
}

/** The members of `Convert` that are about bytes. */
export const byteConversions: Members = {
  "static string ToBase64String(byte[] inArray)": "@Bytes.toBase64($0)",
  "static byte[] FromBase64String(string s)": "@Bytes.fromBase64($0)",
  "static string ToHexString(byte[] inArray)": "@Bytes.toHex($0)",
  "static string ToHexString(byte[] inArray, int offset, int length)":
    "@Bytes.toHex(@getRange($0, $1, $2))",
  "static string ToHexStringLower(byte[] inArray)": "@Bytes.toHex($0).toLowerCase()",
  "static byte[] FromHexString(string s)": "@Bytes.fromHex($0)",
};

export const byteTypes: readonly LibraryType[] = [
  {
    name: "Encoding",
    typescript: "@Encoding",
    members: {
      ...each(Object.entries(ENCODINGS), ([name, label]) => ({
        [`static Encoding ${name}`]: `"${label}" as @Encoding`,
      })),
      "byte[] GetBytes(string s)": "@Bytes.encode($0, $this)",
      "byte[] GetBytes(char[] chars)": '@Bytes.encode($0.join(""), $this)',
      "int GetByteCount(string s)": "@Bytes.encode($0, $this).length",
      "string GetString(byte[] bytes)": "@Bytes.decode($0, $this)",
      "string GetString(byte[] bytes, int index, int count)":
        "@Bytes.decode(@getRange($0, $1, $2), $this)",
    },
  },
  {
    name: "BitConverter",
    members: {
      "static bool IsLittleEndian": "true",
      "static string ToString(byte[] value)": '@Bytes.toHex($0, "-")',
      ...each(LAYOUTS, ([type, name, layout]) => ({
        [`static byte[] GetBytes(${type} value)`]: forBigints(`@Bytes.of($0, "${layout}")`),
        [`static ${type} To${name}(byte[] value)`]: reading("$0", layout),
        [`static ${type} To${name}(byte[] value, int startIndex)`]: reading("$0", layout, ", $1"),
      })),
    },
  },
  {
    name: "BinaryPrimitives",
    members: each(LAYOUTS, ([type, name, layout]) =>
      each(Object.entries({ LittleEndian: "", BigEndian: ".reverse()" }), ([order, turned]) => ({
        [`static ${type} Read${name}${order}(ReadOnlySpan<byte> source)`]: reading(
          `[...$0.slice(0, ${Number(layout.slice(-2)) / 8})]${turned}`,
          layout,
        ),
        [`static void Write${name}${order}(Span<byte> destination, ${type} value)`]: forBigints(
          `$0.slice(0, ${Number(layout.slice(-2)) / 8}).write(@Bytes.of($1, "${layout}")${turned})`,
        ),
      })),
    ),
  },
];
