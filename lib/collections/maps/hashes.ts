// 32-bit hashes of primitives.

/** Random, so that colliding keys are hard to prepare. No result depends on it. */
export const SEED = Math.floor(Math.random() * 2 ** 30);

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);

export function hashOfPrimitive(value: unknown): number {
  if (typeof value === "number") return hashOfNumber(value);
  return hashOfText(typeof value === "string" ? value : String(value));
}

export function hashOfNumber(number: number): number {
  // One round would leave the low bits blind to the highest. -0 goes with 0.
  if ((number | 0) === number) return mix(mix(SEED, number), 0);
  if (Number.isNaN(number)) return SEED; // Its bits vary.
  double[0] = number;
  return mix(mix(mix(SEED, doubleWords[0]), doubleWords[1]), 0);
}

export function hashOfText(text: string): number {
  let hash = SEED;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** The product carries each bit upwards, and the shift brings the high bits back down. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
