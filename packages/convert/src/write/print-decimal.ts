// Prints what number-text.ts gives, several times faster. A number is scaled to a whole count of digits; then the
// roundest integer within half a unit in the last place is taken. Close calls and extreme sizes go the slow way.
import type { ByteBuffer } from "./byte-buffer.js";
import { doubleText, floatText } from "./number-text.js";
import { printDigits, printInteger } from "./print-digits.js";

/** 10^0 to 10^22, which are all exact. */
const POWERS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));
/** 10^-6 to 10^17. */
const DECADES = /* @__PURE__ */ Float64Array.from({ length: 24 }, (_, n) => Number(`1e${n - 6}`));
/** 2^-20 to 2^53. */
const BINADES = /* @__PURE__ */ Float64Array.from({ length: 74 }, (_, n) => 2 ** (n - 20));
const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** Far more than the arithmetic below can be out by, in units of the last digit. */
const MARGIN = 1e-5;
/** Splits a double into two halves whose products are exact (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;

function binaryExponent(size: number): number {
  bits.setFloat64(0, size, true);
  return (bits.getUint16(6, true) >>> 4) - 1023;
}

function decimalExponent(size: number, binary: number): number {
  const atLeast = (binary * 78913) >> 18;
  return size >= DECADES[atLeast + 7]! ? atLeast + 1 : atLeast;
}

/** Takes the array and a row, since a double that is passed to a function is boxed. */
export function printDouble(out: ByteBuffer, raw: Float64Array, row: number): void {
  const value = raw[row]!;
  const size = Math.abs(value);
  if (size === (size | 0) && !Object.is(value, -0)) return printInteger(out, value | 0);
  if (!(size >= 1e-6 && size < 2 ** 53)) return out.text(doubleText(value));
  const binary = binaryExponent(size);
  const exponent = decimalExponent(size, binary);
  const scale = POWERS[16 - exponent]!;

  // size * scale has 17 digits, and is exactly product + error (Dekker).
  const product = size * scale;
  const sizeHigh = SPLITTER * size - (SPLITTER * size - size);
  const scaleHigh = SPLITTER * scale - (SPLITTER * scale - scale);
  const sizeLow = size - sizeHigh;
  const scaleLow = scale - scaleHigh;
  const error = sizeHigh * scaleHigh - product + sizeHigh * scaleLow + sizeLow * scaleHigh + sizeLow * scaleLow;
  let head = Math.floor(product * 1e-8);
  const exact = product - head * 1e8 + error;

  const reach = BINADES[binary + 20]! * scale * 2 ** -53;
  const by100 = Math.floor(exact * 0.01 + 0.5) * 100;
  const by10 = Math.floor(exact * 0.1 + 0.5) * 10;
  const off100 = Math.abs(by100 - exact);
  const off10 = Math.abs(by10 - exact);
  let tail = off100 < reach ? by100 : off10 < reach ? by10 : Math.floor(exact + 0.5);
  const off = Math.abs(tail - exact);
  const closeCall =
    Math.abs(off100 - reach) < MARGIN ||
    Math.abs(off10 - reach) < MARGIN ||
    Math.abs(off - 5) < MARGIN ||
    Math.abs(off - 0.5) < MARGIN ||
    (size === BINADES[binary + 20] && off !== 0);

  if (tail < 0) {
    tail += 1e8;
    head--;
  } else if (tail >= 1e8) {
    tail -= 1e8;
    head++;
  }
  if (closeCall || head < 1e8 || head >= 1e9) out.text(doubleText(value));
  else printDigits(out, value < 0, head | 0, tail | 0, exponent);
}

export function printFloat(out: ByteBuffer, raw: Float32Array, row: number): void {
  const value = raw[row]!;
  const size = Math.abs(value);
  if (size === (size | 0) && !Object.is(value, -0)) return printInteger(out, value | 0);
  if (!(size >= 1e-6 && size < 2 ** 24)) return out.text(floatText(value));
  const binary = binaryExponent(size);
  const exponent = decimalExponent(size, binary);
  const scale = POWERS[8 - exponent]!;
  const exact = size * scale;
  const reach = BINADES[binary + 20]! * scale * 2 ** -24;

  // With nine digits the reach is between 2 and 60: one multiple of 1,000 at most is within it, and some integer is.
  const by1000 = Math.floor(exact * 0.001 + 0.5) * 1000;
  const by100 = Math.floor(exact * 0.01 + 0.5) * 100;
  const by10 = Math.floor(exact * 0.1 + 0.5) * 10;
  const off1000 = Math.abs(by1000 - exact);
  const off100 = Math.abs(by100 - exact);
  const off10 = Math.abs(by10 - exact);
  const digits = off1000 < reach ? by1000 : off100 < reach ? by100 : off10 < reach ? by10 : Math.floor(exact + 0.5);
  const closeCall =
    Math.abs(off1000 - reach) < MARGIN ||
    Math.abs(off100 - reach) < MARGIN ||
    Math.abs(off10 - reach) < MARGIN ||
    (size === BINADES[binary + 20] && digits !== exact);

  if (closeCall || digits < 1e8 || digits >= 1e9) out.text(floatText(value));
  else printDigits(out, value < 0, digits | 0, 0, exponent);
}
