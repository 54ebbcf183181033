import {
  aliasColumn,
  type DateUnit,
  NUMERIC_TYPES,
  type NumericType,
  rawNumericColumn,
  ReadError,
  stringColumn,
  type StringType,
  type VariableInfo,
} from "@statakit/stata-types";
import { fitsDouble, MISSING } from "@statakit/stata-types/internal";
import { type ColumnBuilder, type ColumnContext, type NewColumn, outgrown } from "./column-plan.js";
import { inUnit, TypeChoice } from "./type-choice.js";
import type { Observer, Scale } from "./scale.js";
import { storedInteger } from "./stored-numbers.js";
import { NULL, sliceOf } from "./values.js";

interface NumberTarget {
  readonly info: VariableInfo;
  /** What the variable counts, if it is a date or a time. */
  readonly unit: DateUnit | undefined;
  /** Whether every cell is known to fit. */
  readonly isSure: boolean;
}

export function numberBuilder(
  context: ColumnContext,
  scale: Scale,
  { info, unit, isSure }: NumberTarget,
  { length, firstRow, spent }: NewColumn,
): ColumnBuilder {
  const type = info.type as NumericType;
  const { array, missing } = NUMERIC_TYPES[type];
  const raw = spent?.kind === "numeric" ? spent.raw.subarray(0, length) : new array(length);
  let sliceStart = firstRow;
  const observer: Observer = {
    note: context.note,
    tooLarge: (value, row) => tooLarge(context, value, sliceStart + row),
    longInteger(value) {
      if (!isSure && !fitsDouble(value)) throw outgrown(info);
    },
  };
  return {
    add(cells, at) {
      const read = sliceOf(cells.index.length);
      sliceStart = firstRow + at;
      scale.read(cells, read, observer);
      const numbers = inUnit(read, scale.unit, unit);
      if (!numbers || !(isSure || fits(numbers, type, scale))) throw outgrown(info);
      for (let row = 0; row < numbers.length; row++)
        if (!(numbers[row]! < MISSING)) numbers[row] = missing;
      raw.set(numbers, at);
    },
    finish: () => rawNumericColumn<NumericType>(type, raw),
  };
}

function fits(numbers: Float64Array, type: NumericType, scale: Scale): boolean {
  const choice = new TypeChoice(type, scale);
  choice.add(numbers);
  return choice.type === type;
}

function tooLarge({ field, infinity, note }: ColumnContext, value: number, row: number): void {
  if (infinity === "missing")
    return note("made-missing", "holds numbers too large for Stata. They became missing");
  throw new ReadError(
    "unsupported",
    `Row ${row + 1} of "${field.name}" holds ${value}, which Stata cannot hold. ` +
      'To read it as missing, set the infinity option to "missing".',
  );
}

/** For integers that are kept as text. */
export function digitsBuilder(
  { field }: ColumnContext,
  { type }: VariableInfo,
  length: number,
): ColumnBuilder {
  const texts = new Array<string>(length).fill("");
  return {
    add({ values, index }, at) {
      for (let row = 0; row < index.length; row++) {
        if (index[row] === NULL) continue;
        texts[at + row] = String(storedInteger(values, index[row]!, field.storage));
      }
    },
    finish: () => stringColumn(texts, type as StringType),
  };
}

export function aliasBuilder(info: VariableInfo, length: number): ColumnBuilder {
  return {
    add({ index }) {
      if (index.some((at) => at !== NULL)) throw outgrown(info);
    },
    finish: () => aliasColumn(length),
  };
}
