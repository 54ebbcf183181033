import {
  missingCode,
  NUMERIC_TYPES,
  type NumericType,
  rawNumericColumn,
  rawStringColumn,
  storageWidth,
  stringColumn,
  type StringType,
  type VariableInfo,
} from "@statakit/stata-types";
import { type Codes, type ColumnBuilder, type NewColumn, outgrown } from "./column-plan.js";
import type { Field } from "./field.js";
import { CellDecoder, isPlainText } from "./text-cells.js";
import { type Cells, NULL, viewOf } from "./values.js";

/** Beyond this, padding every cell to the longest could take far more memory than strings do. */
const MOST_PACKED_BYTES = 2 ** 28;

/**
 * Builds a `str#` as packed bytes, which makes no string for a cell. It changes to strings if a
 * cell takes more bytes than the type has. `isSure` is whether all cells are known to be text.
 */
export function textBuilder(
  field: Field,
  info: VariableInfo,
  isSure: boolean,
  { length, spent }: NewColumn,
): ColumnBuilder {
  const width = storageWidth(info.type);
  const canPack = info.type !== "strL" && field.meaning.kind === "bytes";
  if (!canPack || width * length > MOST_PACKED_BYTES) return stringsBuilder(field, info, length);
  const type = info.type as StringType;
  const memory = spent?.kind === "string" ? spent.rawUtf8 : undefined;
  const packed = memory?.subarray(0, width * length).fill(0) ?? new Uint8Array(width * length);
  let strings: ColumnBuilder | undefined;
  return {
    add(cells, at) {
      if (!strings && pack(cells, packed.subarray(at * width), width, isSure)) return;
      const before = (): string[] =>
        rawStringColumn(type, packed.subarray(0, at * width)).toArray();
      strings ??= stringsBuilder(field, info, length, before());
      strings.add(cells, at);
    },
    finish: () => strings?.finish() ?? rawStringColumn(type, packed),
  };
}

/** By the count of bytes to keep of a little-endian word. */
const MASKS = /* @__PURE__ */ Int32Array.of(0, 0xff, 0xffff, 0xffffff);

/** Copies cells into zeroed memory, four bytes at a time. False if a cell does not fit. */
function pack({ values, index }: Cells, out: Uint8Array, width: number, isSure: boolean): boolean {
  const { bytes, starts, ends } = values;
  const source = viewOf(bytes);
  const target = viewOf(out);
  const lastSource = bytes.length - 4;
  const lastTarget = out.length - 4;
  for (let row = 0; row < index.length; row++) {
    const at = index[row]!;
    if (at === NULL) continue;
    const end = ends[at]!;
    let from = starts[at]!;
    if (end - from > width || !(isSure || isPlainText(bytes, from, end))) return false;
    let to = row * width;
    for (; from + 4 <= end; from += 4, to += 4)
      target.setInt32(to, source.getInt32(from, true), true);
    // The last word may spill zeros into the next rows, which have not been written yet.
    if (from <= lastSource && to <= lastTarget)
      target.setInt32(to, source.getInt32(from, true) & MASKS[end - from]!, true);
    else while (from < end) out[to++] = bytes[from++]!;
  }
  return true;
}

function stringsBuilder(
  field: Field,
  info: VariableInfo,
  length: number,
  first: readonly string[] = [],
): ColumnBuilder {
  const decoder = new CellDecoder(field);
  const texts = new Array<string | Uint8Array>(length).fill("");
  for (const [row, text] of first.entries()) texts[row] = text;
  return {
    add({ values, index }, at) {
      for (let row = 0; row < index.length; row++) {
        if (index[row] === NULL) continue;
        const cell = decoder.cell(values, index[row]!);
        const isBinary = typeof cell !== "string" || cell.includes("\0");
        if (isBinary && info.type !== "strL") throw outgrown(info);
        texts[at + row] = cell;
      }
    },
    finish: () => stringColumn(texts, info.type as StringType | "strL"),
  };
}

/** For text that becomes labelled codes. */
export function codesBuilder(
  field: Field,
  info: VariableInfo,
  codes: Codes,
  length: number,
): ColumnBuilder {
  const type = info.type as NumericType;
  const decoder = new CellDecoder(field);
  const raw = new NUMERIC_TYPES[type].array(length);
  return {
    add({ values, index }, at) {
      for (let row = 0; row < index.length; row++) {
        const code =
          index[row] === NULL ? "." : codes.get(decoder.cell(values, index[row]!) as string);
        if (code === undefined) throw outgrown(info);
        raw[at + row] = typeof code === "number" ? code : missingCode(code, type);
      }
    },
    finish: () => rawNumericColumn<NumericType>(type, raw),
  };
}
