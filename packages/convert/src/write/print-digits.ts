import type { ByteBuffer } from "./byte-buffer.js";

const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** The four ASCII digits of each number below 10,000, as one little-endian word. */
const QUADS = /* @__PURE__ */ digitQuads();

function digitQuads(): Int32Array {
  const quads = new Int32Array(10_000);
  for (let high = 0; high < 100; high++) {
    const first = 0x30303030 | (high / 10) | ((high % 10) << 8);
    for (let low = 0; low < 100; low++) quads[high * 100 + low] = first | ((low / 10) << 16) | ((low % 10) << 24);
  }
  return quads;
}

/** Prints any 32-bit integer. */
export function printInteger(out: ByteBuffer, value: number): void {
  out.reserve(16);
  const { view } = out;
  // The sign is stored either way and kept only if needed, since a branch on it is a coin toss.
  view.setUint8(out.length, MINUS);
  let at = out.length + (value >>> 31);
  const size = Math.abs(value) >>> 0;
  const upper = (size / 10_000) | 0;
  const top = (upper / 10_000) | 0;
  const first = top || upper || size;
  const zeros = ((first - 10) >>> 31) + ((first - 100) >>> 31) + ((first - 1000) >>> 31);
  view.setInt32(at, QUADS[first]! >>> (8 * zeros), true);
  at += 4 - zeros;
  if (top > 0) {
    view.setInt32(at, QUADS[upper - top * 10_000]!, true);
    at += 4;
  }
  if (upper > 0) {
    view.setInt32(at, QUADS[size - upper * 10_000]!, true);
    at += 4;
  }
  out.length = at;
}

/** Prints nine digits (`head`) and eight more (`tail`), the first worth 10^`exponent`, without needless zeros. */
export function printDigits(out: ByteBuffer, negative: boolean, head: number, tail: number, exponent: number): void {
  out.reserve(32);
  const { bytes, view } = out;
  bytes[out.length] = MINUS;
  const start = out.length + Number(negative);
  // Below 1 the digits follow "0.00...". Otherwise they start one place late, and the whole part moves back.
  const at = start + (exponent < 0 ? 1 - exponent : 1);
  view.setInt32(start, 0x30302e30, true);
  view.setInt32(start + 4, 0x30303030, true);

  const first = (head / 100_000_000) | 0;
  const rest = head - first * 100_000_000;
  const restUpper = (rest / 10_000) | 0;
  const tailUpper = (tail / 10_000) | 0;
  bytes[at] = ZERO + first;
  view.setInt32(at + 1, QUADS[restUpper]!, true);
  view.setInt32(at + 5, QUADS[rest - restUpper * 10_000]!, true);
  view.setInt32(at + 9, QUADS[tailUpper]!, true);
  view.setInt32(at + 13, QUADS[tail - tailUpper * 10_000]!, true);

  if (exponent >= 0) {
    for (let i = start; i <= start + exponent; i++) bytes[i] = bytes[i + 1]!;
    bytes[start + exponent + 1] = POINT;
  }
  let end = at + (tail === 0 && exponent < 9 ? 9 : 17);
  while (bytes[end - 1] === ZERO) end--;
  out.length = bytes[end - 1] === POINT ? end - 1 : end;
}
