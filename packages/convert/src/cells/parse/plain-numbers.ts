import { Ascii } from "../../common/ascii.js";
import type { Cells } from "./cells.js";
import { DECIMALS_TOLD_APART, type DecimalMark } from "./number-cells.js";
import { NoShape, type PlainCells, plainCellsFor } from "./plain-cells.js";

/** A number's shape holds all that `NumberEvidence` learns from a cell, other than its value. */
const enum Shape {
  // Its family. An integer that is in none of these is in family 0.
  ZeroFraction = 1, // 12.00
  MayBeThousands = 2, // 1.234, and with the bit above 1.000
  Fraction = 4, // 12.5
  WholeWithExponent = 5, // 1e+05
  FractionWithExponent = 6, // 1.5e-07
  LeadingZero = 7, // 007
  // Bits that are added to the family.
  Negative = 8,
  StartsWithZero = 16,
  EndsInZero = 32,
  FractionStartsWithZero = 64,
  Comma = 128,
}

/** A shape's count of decimals is in the bits from here up. */
const DECIMALS_SHIFT = 8;

/** Whether a cell has the other mark than `decimalMark`, which then sets off its thousands. */
export function hasThousands(shape: number, decimalMark: DecimalMark): boolean {
  const hasComma = (shape & Shape.Comma) !== 0;
  return hasComma !== (decimalMark === ",") && shape >> DECIMALS_SHIFT !== 0;
}

/** The powers of ten that a double holds exactly. */
const POWERS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

const enum Limit {
  /** From here up, digits may be more than a double holds. */
  FirstDoubtful = 1e15,
  SureDigits = 15,
  /** The least number of 18 digits. */
  TooManyDigits = 1e17,
  GreatestPower = 22,
}

/** Reads cells such as `-12`, `0.5`, `0,5` and `1.5e-07`, of up to 17 digits. */
export function readPlainNumbers(cells: Cells): PlainCells {
  const { bytes, count, starts, ends } = cells;
  const plain = plainCellsFor(count);
  const { values, shapes } = plain;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Local copies, which the loop reads faster than variables of an outer scope.
  const powers = POWERS;
  const mostDecimals = DECIMALS_TOLD_APART;
  for (let i = readIntegers(cells, view, plain); i < count; i++) {
    let at = starts[i]!;
    const end = ends[i]!;
    while (at < end && bytes[at] === Ascii.Blank) at++;
    if (at === end) {
      shapes[i] = NoShape.Empty;
      continue;
    }
    shapes[i] = NoShape.NotPlain;
    // Avoids a branch: the sign is unpredictable.
    const negative = isByte(bytes[at]!, Ascii.Minus);
    at += negative;

    // `digits` is rounded once it passes 2^53. `lowBits` has its last 32 bits exactly.
    const first = at;
    let digits = 0;
    let lowBits = 0;
    let markAt = -1;
    for (;;) {
      // Four digits at a time, and then one.
      for (; at + 4 <= end; at += 4) {
        const word = view.getInt32(at, true) ^ 0x30303030;
        if (nonDigits(word) !== 0) break;
        const number = fourDigits(word);
        digits = digits * 10_000 + number;
        lowBits = (Math.imul(lowBits, 10_000) + number) | 0;
      }
      for (; at < end; at++) {
        const digit = bytes[at]! ^ Ascii.Zero;
        if (digit > 9) break;
        digits = digits * 10 + digit;
        lowBits = (Math.imul(lowBits, 10) + digit) | 0;
      }
      if (at === end || markAt >= 0 || (bytes[at] !== Ascii.Point && bytes[at] !== Ascii.Comma))
        break;
      markAt = at++;
    }
    if (at === first || markAt === at - 1 || digits >= Limit.TooManyDigits) continue;
    const integerDigits = (markAt < 0 ? at : markAt) - first;
    const startsWithZero = integerDigits === 0 ? 1 : isByte(bytes[first]!, Ascii.Zero);
    const isPadded = startsWithZero === 1 && integerDigits > 1;
    const hasExponent = at < end;
    let shape = negative * Shape.Negative + startsWithZero * Shape.StartsWithZero;
    if (markAt < 0 && !hasExponent) {
      if (digits >= Limit.FirstDoubtful) continue;
      values[i] = digits * (1 - 2 * negative);
      shapes[i] = isPadded ? shape + Shape.LeadingZero : shape;
      continue;
    }

    const decimals = markAt < 0 ? 0 : at - markAt - 1;
    const scale = hasExponent ? readExponent(bytes, at, end) - decimals : -decimals;
    if (isPadded || Math.abs(scale) > Limit.GreatestPower) continue;
    let value = scale < 0 ? digits / powers[-scale]! : digits * powers[scale]!;
    if (digits >= Limit.FirstDoubtful) {
      if (scale >= 0 || (value >= Limit.FirstDoubtful && !hasExponent)) continue;
      const correction = correctionOf(value, digits, (lowBits - (digits | 0)) | 0, powers[-scale]!);
      const above = value + correction * (1 + MARGIN);
      value += correction * (1 - MARGIN);
      // It is too near a tie to be sure of.
      if (value !== above) continue;
    }
    values[i] = value * (1 - 2 * negative);

    if (markAt >= 0) {
      shape |=
        (Math.min(decimals, mostDecimals) << DECIMALS_SHIFT) |
        (isByte(bytes[markAt]!, Ascii.Comma) * Shape.Comma) |
        (isByte(bytes[at - 1]!, Ascii.Zero) * Shape.EndsInZero) |
        (isByte(bytes[markAt + 1]!, Ascii.Zero) * Shape.FractionStartsWithZero);
    }
    const isWhole = Math.floor(value) === value;
    if (hasExponent) shape |= isWhole ? Shape.WholeWithExponent : Shape.FractionWithExponent;
    else if (decimals === 3 && integerDigits <= 3 && startsWithZero === 0)
      shape |= isWhole ? Shape.MayBeThousands | Shape.ZeroFraction : Shape.MayBeThousands;
    else shape |= isWhole ? Shape.ZeroFraction : Shape.Fraction;
    shapes[i] = shape;
  }
  return plain;
}

/**
 * A shorter way for the commonest column, in which every cell is an integer. It stops at any other
 * cell, and says how many it has read.
 */
function readIntegers(
  { bytes, count, starts, ends }: Cells,
  view: DataView,
  { values, shapes }: PlainCells,
): number {
  for (let i = 0; i < count; i++) {
    const end = ends[i]!;
    let at = starts[i]!;
    if (at === end) {
      shapes[i] = NoShape.Empty;
      continue;
    }
    const negative = isByte(bytes[at]!, Ascii.Minus);
    at += negative;
    const length = end - at;
    if (length < 1 || length > Limit.SureDigits || at + 4 > bytes.length) return i;
    // The first word takes the one to four digits that leave whole words after them.
    const leading = ((length - 1) & 3) + 1;
    const first = view.getInt32(at, true) ^ 0x30303030;
    let word = first << (32 - 8 * leading);
    let flaws = nonDigits(word);
    let digits = fourDigits(word);
    for (at += leading; at < end; at += 4) {
      word = view.getInt32(at, true) ^ 0x30303030;
      flaws |= nonDigits(word);
      digits = digits * 10_000 + fourDigits(word);
    }
    if (flaws !== 0) return i;
    const startsWithZero = isByte(first & 0xff, 0);
    const shape = negative * Shape.Negative + startsWithZero * Shape.StartsWithZero;
    values[i] = digits * (1 - 2 * negative);
    shapes[i] = startsWithZero === 1 && length > 1 ? shape + Shape.LeadingZero : shape;
  }
  return count;
}

/** A word has four characters, each with "0" taken out. Adding 0x76 sets the top bit of any above 9. */
function nonDigits(word: number): number {
  return ((word + 0x76767676) | word) & 0x80808080;
}

function fourDigits(word: number): number {
  const pairs = (Math.imul(word, 10) + (word >> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >> 16)) & 0xffff;
}

/** 1 or 0, without a branch. */
function isByte(byte: number, wanted: number): number {
  return ((byte ^ wanted) - 1) >>> 31;
}

const NO_EXPONENT = 9999;

/** An exponent is plain only with its sign, since `12E3` may be a code. */
function readExponent(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start + 1];
  const isE = bytes[start] === Ascii.SmallE || bytes[start] === Ascii.CapitalE;
  const isSigned = isE && (sign === Ascii.Plus || sign === Ascii.Minus);
  if (!isSigned || end - start < 3 || end - start > 5) return NO_EXPONENT;
  let exponent = 0;
  for (let at = start + 2; at < end; at++) {
    const digit = bytes[at]! - Ascii.Zero;
    if (digit >>> 0 > 9) return NO_EXPONENT;
    exponent = exponent * 10 + digit;
  }
  return sign === Ascii.Minus ? -exponent : exponent;
}

/** Splits a double into two halves whose products are exact (Dekker, 1971). */
const SPLITTER = 2 ** 27 + 1;
/** Far more than the relative error of the correction below, which is about 2^-50. */
const MARGIN = 2 ** -30;

/** What must be added to `quotient`, which is `large / power`, to give `(large + small) / power`. */
function correctionOf(quotient: number, large: number, small: number, power: number): number {
  const quotientHigh = SPLITTER * quotient - (SPLITTER * quotient - quotient);
  const quotientLow = quotient - quotientHigh;
  const powerHigh = SPLITTER * power - (SPLITTER * power - power);
  const powerLow = power - powerHigh;
  const product = quotient * power;
  const productError =
    quotientHigh * powerHigh -
    product +
    quotientHigh * powerLow +
    quotientLow * powerHigh +
    quotientLow * powerLow;
  return (large - product - productError + small) / power;
}
