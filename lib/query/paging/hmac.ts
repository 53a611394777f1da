// HMAC-SHA-256, by FIPS 180-4 and RFC 2104. WebCrypto's is asynchronous, and `runPage` is not.

const BLOCK = 64;

let constants: { start: Int32Array; rounds: Int32Array } | undefined;

export function hmac(key: Uint8Array, message: Uint8Array): Uint8Array {
  const block = new Uint8Array(BLOCK);
  block.set(key.length > BLOCK ? sha256(key) : key);
  const masked = (mask: number): Uint8Array => block.map((byte) => byte ^ mask);
  return sha256(joinBytes(masked(0x5c), sha256(joinBytes(masked(0x36), message))));
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

function sha256(message: Uint8Array): Uint8Array {
  const { start, rounds } = (constants ??= makeConstants());
  const padded = new Uint8Array(Math.ceil((message.length + 9) / BLOCK) * BLOCK);
  padded.set(message);
  padded[message.length] = 0x80;
  const input = new DataView(padded.buffer);
  input.setBigUint64(padded.length - 8, BigInt(message.length * 8));

  const state = start.slice();
  const words = new Int32Array(rounds.length);
  for (let offset = 0; offset < padded.length; offset += BLOCK) {
    for (let index = 0; index < 16; index++) words[index] = input.getInt32(offset + index * 4);
    compress(state, words, rounds);
  }
  state.forEach((word, index) => input.setInt32(index * 4, word));
  return padded.subarray(0, state.byteLength);
}

/** Mixes a block, which is the first 16 of `words`, into `state`. The letters are the standard's. */
function compress(state: Int32Array, words: Int32Array, rounds: Int32Array): void {
  for (let index = 16; index < words.length; index++) {
    const early = words[index - 15];
    const late = words[index - 2];
    const ofEarly = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
    const ofLate = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
    words[index] = words[index - 16] + ofEarly + words[index - 7] + ofLate;
  }
  let [a, b, c, d, e, f, g, h] = state;
  for (let index = 0; index < words.length; index++) {
    const choice = (e & f) ^ (~e & g);
    const majority = (a & b) ^ (a & c) ^ (b & c);
    const ofE = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice;
    const ofA = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority;
    const mixed = (h + ofE + rounds[index] + words[index]) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + mixed) | 0;
    d = c;
    c = b;
    b = a;
    a = (mixed + ofA) | 0;
  }
  [a, b, c, d, e, f, g, h].forEach((word, index) => (state[index] += word));
}

function rotate(word: number, bits: number): number {
  return (word >>> bits) | (word << (32 - bits));
}

/** The first 32 bits after the point, of the square and cube roots of the first primes. */
function makeConstants(): NonNullable<typeof constants> {
  const primes: number[] = [];
  for (let number = 2; primes.length < 64; number++) {
    if (primes.every((prime) => number % prime !== 0)) primes.push(number);
  }
  const bitsOf = (root: number): number => (root % 1) * 2 ** 32;
  return {
    start: Int32Array.from(primes.slice(0, 8), (prime) => bitsOf(Math.sqrt(prime))),
    rounds: Int32Array.from(primes, (prime) => bitsOf(Math.cbrt(prime))),
  };
}
