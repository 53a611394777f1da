// A typed array of over 64 bytes has a buffer outside the heap, which takes as long to make as
// sorting twenty numbers does. So short ones are cut from a shared buffer, as Node's Buffers are.
const MAX_HEAP_LENGTH = 16;
const MAX_SHARED_LENGTH = 1024;
const BUFFER_BYTES = 16_384;

let buffer: ArrayBuffer | undefined;
let usedBytes = 0;

/** A new array of `length` zeros. */
export function newInts(length: number): Int32Array {
  if (length <= MAX_HEAP_LENGTH || length > MAX_SHARED_LENGTH) return new Int32Array(length);
  const bytes = length * Int32Array.BYTES_PER_ELEMENT;
  if (buffer === undefined || usedBytes + bytes > BUFFER_BYTES) {
    buffer = new ArrayBuffer(BUFFER_BYTES);
    usedBytes = 0;
  }
  const ints = new Int32Array(buffer, usedBytes, length);
  usedBytes += bytes;
  return ints;
}
