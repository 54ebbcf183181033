import {
  NUMERIC_TYPES,
  type NumericColumn,
  type NumericType,
  valueFromRaw,
} from "@statakit/stata-types";
import { doubleText, floatText } from "@statakit/stata-types/internal";
import type { CellSyntax } from "./cell-syntax.js";
import { DIGIT_QUADS, putInteger } from "./digits.js";
import { type NumberStyle, printDecimals } from "./print-decimal.js";
import { putText } from "./put-text.js";
import type { ColumnPrinter, Tile } from "./row-tile.js";

/** "-0.0000012345678901234567" and "-2147483648" are the longest. */
const DECIMAL_WIDTH = 25;
const INTEGER_WIDTH = 11;

/** Prints numbers so that they read back exactly. */
export function numberPrinter(column: NumericColumn, syntax: CellSyntax): ColumnPrinter {
  return new NumberPrinter(column, syntax, "");
}

// A class, since a wide table makes thousands for each batch, and closures would cost far more.
class NumberPrinter implements ColumnPrinter, NumberStyle {
  readonly width: number;
  readonly dotWord: number;
  readonly dotLength: number;
  readonly afterByte: number;
  readonly afterLength: number;
  readonly #column: NumericColumn;
  readonly #syntax: CellSyntax;

  /** `after` is one ASCII character, or none. */
  constructor(column: NumericColumn, syntax: CellSyntax, after: string) {
    const dot = syntax.nonNumber(".");
    let dotWord = 0;
    for (let i = 0; i < dot.length; i++) dotWord |= dot.charCodeAt(i) << (8 * i);
    const isDecimal = column.type === "float" || column.type === "double";
    this.width = (isDecimal ? DECIMAL_WIDTH : INTEGER_WIDTH) + after.length;
    this.dotWord = dotWord;
    this.dotLength = dot.length;
    this.afterByte = after === "" ? 0 : after.charCodeAt(0);
    this.afterLength = after.length;
    this.#column = column;
    this.#syntax = syntax;
  }

  followedBy(character: string): ColumnPrinter {
    return new NumberPrinter(this.#column, this.#syntax, character);
  }

  print(tile: Tile, from: number, to: number): void {
    const { raw, type } = this.#column;
    if (raw instanceof Float32Array || raw instanceof Float64Array)
      printDecimals(tile, raw, from, to, this);
    else printIntegers(tile, raw, from, to, NUMERIC_TYPES[type].missing | 0, this);
  }

  putSlowly(bytes: Uint8Array, at: number, row: number): number {
    const { raw, type } = this.#column;
    return putText(bytes, at, cellText(raw[row]!, type, this.#syntax));
  }
}

function cellText(stored: number, type: NumericType, syntax: CellSyntax): string {
  const value = valueFromRaw(stored, type);
  if (typeof value === "string") return syntax.nonNumber(value);
  if (value === -Infinity) return syntax.nonNumber("-Infinity");
  return type === "float" ? floatText(value) : doubleText(value);
}

function printIntegers(
  { bytes, view, ends, first }: Tile,
  raw: Int8Array | Int16Array | Int32Array,
  from: number,
  to: number,
  missing: number,
  style: NumberStyle,
): void {
  const { dotWord, dotLength, afterByte, afterLength } = style;
  const quads = DIGIT_QUADS;
  for (let row = from; row < to; row++) {
    const value = raw[row]!;
    let at = ends[row - first]!;
    if (value < missing) at = putInteger(view, at, value, quads);
    else if (value > missing) at = style.putSlowly(bytes, at, row) | 0;
    else {
      view.setInt32(at, dotWord, true);
      at += dotLength;
    }
    view.setUint8(at, afterByte);
    ends[row - first] = at + afterLength;
  }
}
