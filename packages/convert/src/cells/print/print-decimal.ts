// Prints what `doubleText` and `floatText` give, several times faster. A number is scaled to 17
// digits before the point, or 9 for a float. Any integer within half a unit in the last place (the
// "reach") reads back as that number, and the one with the most zeros at its end is taken. Close
// calls and extreme sizes are left to a fallback. Finding the digits and storing them are separate
// loops, each small enough for the compiler to keep its values in registers.
import { DIGIT_QUADS } from "./digits.js";
import type { Tile } from "./row-tile.js";

/** 10^0 to 10^22, which are all exact. */
const POWERS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));
/** 10^-6 to 10^17. */
const DECADES = /* @__PURE__ */ Float64Array.from({ length: 24 }, (_, n) => Number(`1e${n - 6}`));
/** 2^-20 to 2^53. */
const BINADES = /* @__PURE__ */ Float64Array.from({ length: 74 }, (_, n) => 2 ** (n - 20));

const AT_ONCE = 1024;
/**
 * Three entries for each number: its sign and first nine digits, its next eight digits, and the
 * power of ten of its first digit. If no digits were found they are 0 and one of the reasons below.
 */
const FOUND = /* @__PURE__ */ new Int32Array(3 * AT_ONCE);
const GAVE_UP = 0;
/** The cell is `.`, the plain missing value. */
const DOT = 1;
const ZERO = 2;

/** log10(2), times 2^18. */
const LOG10_OF_2 = 78_913;
/** 2^27 + 1, by which Dekker's method splits a double into halves whose products are exact. */
const SPLITTER = 134_217_729;
/**
 * A margin smaller than this is left to the fallback. Rounding errors here are far smaller still.
 */
const TOO_CLOSE = 1e-5;

const BITS = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

/** What a format puts in a numeric column, other than digits. */
export interface NumberStyle {
  /** The text of `.`, at most four ASCII characters, as a little-endian word and its length. */
  readonly dotWord: number;
  readonly dotLength: number;
  /** The byte that follows each cell, if `afterLength` is 1. */
  readonly afterByte: number;
  readonly afterLength: number;
  /** The fallback. It stores any cell at `at`, and gives where it ends. */
  putSlowly(bytes: Uint8Array, at: number, row: number): number;
}

export function printDecimals(
  tile: Tile,
  raw: Float32Array | Float64Array,
  from: number,
  to: number,
  style: NumberStyle,
): void {
  for (let start = from; start < to; start += AT_ONCE) {
    const end = Math.min(start + AT_ONCE, to);
    if (raw instanceof Float32Array) findFloatDigits(raw, start, end, FOUND, BITS);
    else findDoubleDigits(raw, start, end, FOUND, BITS);
    storeDigits(tile, start, end, FOUND, style);
  }
}

function findDoubleDigits(
  raw: Float64Array,
  from: number,
  to: number,
  found: Int32Array,
  bits: DataView,
): void {
  const [powers, decades, binades] = [POWERS, DECADES, BINADES];
  for (let row = from, at = 0; row < to; row++, at += 3) {
    const size = Math.abs(raw[row]!);
    found[at] = 0;
    found[at + 1] = GAVE_UP;
    if (!(size >= 1e-6 && size < 2 ** 53)) {
      if (raw[row] === 2 ** 1023) found[at + 1] = DOT;
      else if (Object.is(raw[row], 0)) found[at + 1] = ZERO;
      continue;
    }
    bits.setFloat64(0, raw[row]!, true);
    const top = bits.getInt32(4, true);
    const binary = ((top >> 20) & 0x7ff) - 1023;
    // The power of ten that the binary exponent implies is right, or one too low.
    const estimate = (binary * LOG10_OF_2) >> 18;
    const exponent = estimate + Number(size >= decades[estimate + 7]!);
    const scale = powers[16 - exponent]!;

    // size * scale has 17 digits, and is exactly product + error (Dekker).
    const product = size * scale;
    const sizeHigh = SPLITTER * size - (SPLITTER * size - size);
    const scaleHigh = SPLITTER * scale - (SPLITTER * scale - scale);
    const sizeLow = size - sizeHigh;
    const scaleLow = scale - scaleHigh;
    const error =
      sizeHigh * scaleHigh -
      product +
      sizeHigh * scaleLow +
      sizeLow * scaleHigh +
      sizeLow * scaleLow;
    const head = Math.floor(product * 1e-8 + 1e-6);
    const exact = product - head * 1e8 + error;

    const reach = binades[binary + 20]! * scale * 2 ** -53;
    const by100 = Math.floor(exact * 0.01 + 0.5) * 100;
    const by10 = Math.floor(exact * 0.1 + 0.5) * 10;
    const by1 = Math.floor(exact + 0.5);
    const off100 = Math.abs(by100 - exact) - reach;
    const off10 = Math.abs(by10 - exact) - reach;
    const tail = off100 < 0 ? by100 : by1 + Number(off10 < 0) * (by10 - by1);
    const off = Math.abs(tail - exact);
    const isAtReach = Math.abs(off100) < TOO_CLOSE || Math.abs(off10) < TOO_CLOSE;
    const isTie = Math.abs(off - 5) < TOO_CLOSE || Math.abs(off - 0.5) < TOO_CLOSE;
    if (isAtReach || isTie) continue;
    // Below a power of two, the reach is only half as far.
    if (size === binades[binary + 20] && off !== 0) continue;
    // Rounding carried into, or borrowed from, the digits before.
    if (tail < 0 || tail >= 1e8 || head < 1e8 || head >= 1e9) continue;
    found[at] = head | (top & (1 << 31));
    found[at + 1] = tail;
    found[at + 2] = exponent;
  }
}

function findFloatDigits(
  raw: Float32Array,
  from: number,
  to: number,
  found: Int32Array,
  bits: DataView,
): void {
  const [powers, decades, binades] = [POWERS, DECADES, BINADES];
  for (let row = from, at = 0; row < to; row++, at += 3) {
    const size = Math.abs(raw[row]!);
    found[at] = 0;
    found[at + 1] = GAVE_UP;
    if (!(size >= 1e-6 && size < 2 ** 24)) {
      if (raw[row] === 2 ** 127) found[at + 1] = DOT;
      else if (Object.is(raw[row], 0)) found[at + 1] = ZERO;
      continue;
    }
    bits.setFloat32(0, raw[row]!, true);
    const top = bits.getInt32(0, true);
    const binary = ((top >> 23) & 0xff) - 127;
    const estimate = (binary * LOG10_OF_2) >> 18;
    const exponent = estimate + Number(size >= decades[estimate + 7]!);
    const exact = size * powers[8 - exponent]!;

    // With nine digits the reach is between 2 and 60, so it holds some integer, and at most one
    // multiple of 1,000.
    const reach = binades[binary + 20]! * powers[8 - exponent]! * 2 ** -24;
    const by1000 = Math.floor(exact * 0.001 + 0.5) * 1000;
    const by100 = Math.floor(exact * 0.01 + 0.5) * 100;
    const by10 = Math.floor(exact * 0.1 + 0.5) * 10;
    const by1 = Math.floor(exact + 0.5);
    const off1000 = Math.abs(by1000 - exact) - reach;
    const off100 = Math.abs(by100 - exact) - reach;
    const off10 = Math.abs(by10 - exact) - reach;
    const digits =
      by1 +
      Number(off10 < 0) * (by10 - by1) +
      Number(off100 < 0) * (by100 - by10) +
      Number(off1000 < 0) * (by1000 - by100);
    const isAtReach =
      Math.abs(off1000) < TOO_CLOSE || Math.abs(off100) < TOO_CLOSE || Math.abs(off10) < TOO_CLOSE;
    if (isAtReach) continue;
    if (size === binades[binary + 20] && digits !== exact) continue;
    if (digits < 1e8 || digits >= 1e9) continue;
    found[at] = digits | (top & (1 << 31));
    found[at + 1] = 0;
    found[at + 2] = exponent;
  }
}

function storeDigits(
  tile: Tile,
  from: number,
  to: number,
  found: Int32Array,
  style: NumberStyle,
): void {
  const { bytes, view, ends, first } = tile;
  const { dotWord, dotLength, afterByte, afterLength } = style;
  const quads = DIGIT_QUADS;
  for (let row = from, next = 0; row < to; row++, next += 3) {
    const head = found[next]! & 0x7fffffff;
    const tail = found[next + 1]!;
    const cell = ends[row - first]!;
    if (head === 0) {
      view.setInt32(cell, tail === DOT ? dotWord : 0x30, true);
      const length = tail === DOT ? dotLength : 1;
      const end = tail === GAVE_UP ? style.putSlowly(bytes, cell, row) | 0 : cell + length;
      view.setUint8(end, afterByte);
      ends[row - first] = end + afterLength;
      continue;
    }
    const exponent = found[next + 2]!;
    // A minus sign, which the digits overwrite if the number is positive.
    view.setUint8(cell, 0x2d);
    const start = cell + (found[next]! >>> 31);
    // Below 1 the digits follow "0.00...". Otherwise they start one place late, and the whole part
    // moves back.
    let at = start + 1;
    if (exponent < 0) {
      view.setInt32(start, 0x30302e30, true);
      view.setInt32(start + 4, 0x30303030, true);
      at -= exponent;
    }
    const upper = (head / 10_000) | 0;
    const leading = (upper / 10_000) | 0;
    const tailUpper = (tail / 10_000) | 0;
    const first4 = quads[upper - leading * 10_000]!;
    const second4 = quads[head - upper * 10_000]!;
    const third4 = quads[tailUpper]!;
    const fourth4 = quads[tail - tailUpper * 10_000]!;
    view.setUint8(at, 0x30 + leading);
    view.setInt32(at + 1, first4, true);
    view.setInt32(at + 5, second4, true);
    view.setInt32(at + 9, third4, true);
    view.setInt32(at + 13, fourth4, true);

    // Drop the zeros at the end. With "0000" taken out of a word, they are its leading zero bytes.
    let end = at + 17 - (Math.clz32(fourth4 ^ 0x30303030) >> 3);
    if (end === at + 13) end -= Math.clz32(third4 ^ 0x30303030) >> 3;
    if (end === at + 9) end -= Math.clz32(second4 ^ 0x30303030) >> 3;
    if (end === at + 5) end -= Math.clz32(first4 ^ 0x30303030) >> 3;
    if (exponent >= 0) {
      for (let i = start; i <= start + exponent; i++) view.setUint8(i, view.getUint8(i + 1));
      view.setUint8(start + exponent + 1, 0x2e);
      if (end <= start + exponent + 2) end = start + exponent + 1;
    }
    view.setUint8(end, afterByte);
    ends[row - first] = end + afterLength;
  }
}
