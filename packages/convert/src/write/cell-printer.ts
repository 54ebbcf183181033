import {
  type Missing,
  missingCode,
  NUMERIC_TYPES,
  type NumericColumn,
  storageWidth,
  type StringColumn,
  type ValueLabels,
  valueFromRaw,
  type Variable,
} from "@statakit/stata-types";
import type { ByteBuffer } from "./byte-buffer.js";
import type { DateColumn } from "./date-columns.js";
import { printDouble, printFloat } from "./print-decimal.js";
import { printInteger } from "./print-digits.js";

/** How a text format spells what is not a plain number. */
export interface CellSyntax {
  /** What stands around text that needs no escaping: a quotation mark, or nothing. */
  readonly quote: string;
  /** For each byte, 1 if text that holds it must go through `text`, and 2 if only text that starts with it must. */
  readonly special: Uint8Array;
  text(text: string): string;
  binary(bytes: Uint8Array): string;
  /** Anything in a numeric column that is not a finite number. */
  nonNumber(value: Missing | "-Infinity"): string;
}

/** What replaces a variable's numbers. A label wins over a date. */
export interface CellView {
  readonly labels?: ValueLabels;
  readonly date?: DateColumn;
}

export type CellPrinter = (row: number) => void;

/** Gives a function that prints one of the variable's cells into `out`. */
export function cellPrinter(out: ByteBuffer, variable: Variable, syntax: CellSyntax, view: CellView = {}): CellPrinter {
  if (variable.kind === "alias") return () => out.text(syntax.nonNumber("."));
  if (variable.kind === "numeric") {
    let print = numberPrinter(out, variable, syntax);
    if (view.date) print = datePrinter(out, variable, syntax, view.date, print);
    return view.labels?.size ? labelPrinter(out, variable, syntax, view.labels, print) : print;
  }
  const print: CellPrinter = (row) => {
    const cell = variable.get(row);
    out.text(typeof cell === "string" ? syntax.text(cell) : syntax.binary(cell));
  };
  return variable.kind === "string" && variable.rawUtf8 ? utf8Printer(out, variable, syntax, print) : print;
}

function numberPrinter(out: ByteBuffer, { raw, type }: NumericColumn, syntax: CellSyntax): CellPrinter {
  const { missing } = NUMERIC_TYPES[type];
  const other: CellPrinter = (row) => {
    const value = valueFromRaw(raw[row]!, type);
    out.text(syntax.nonNumber(typeof value === "number" ? "-Infinity" : value));
  };
  // One function for each class of array, so that each is compiled for that class alone.
  if (raw instanceof Int8Array) return (row) => (raw[row]! < missing ? printInteger(out, raw[row]!) : other(row));
  if (raw instanceof Int16Array) return (row) => (raw[row]! < missing ? printInteger(out, raw[row]!) : other(row));
  if (raw instanceof Int32Array) return (row) => (raw[row]! < missing ? printInteger(out, raw[row]!) : other(row));
  if (raw instanceof Float32Array) {
    return (row) => (raw[row]! < missing && raw[row]! > -Infinity ? printFloat(out, raw, row) : other(row));
  }
  return (row) => (raw[row]! < missing && raw[row]! > -Infinity ? printDouble(out, raw, row) : other(row));
}

function datePrinter(
  out: ByteBuffer,
  { raw, type }: NumericColumn,
  { quote }: CellSyntax,
  date: DateColumn,
  otherwise: CellPrinter,
): CellPrinter {
  const { missing } = NUMERIC_TYPES[type];
  return (row) => {
    const text = raw[row]! < missing ? date.text(raw[row]!) : undefined;
    if (text === undefined) otherwise(row);
    else out.text(quote + text + quote);
  };
}

function labelPrinter(
  out: ByteBuffer,
  column: NumericColumn,
  syntax: CellSyntax,
  labels: ValueLabels,
  otherwise: CellPrinter,
): CellPrinter {
  const { raw, type } = column;
  const encoder = new TextEncoder();
  const printed = new Map<number, Uint8Array>();
  return (row) => {
    let bytes = printed.get(raw[row]!);
    if (bytes === undefined) {
      const value = valueFromRaw(raw[row]!, type);
      const label = labels.get(value);
      // An empty label would make a value look missing.
      if (!label) return otherwise(row);
      bytes = encoder.encode(syntax.text(label));
      printed.set(typeof value === "number" ? value : missingCode(value, type), bytes);
    }
    out.append(bytes);
  };
}

/** Copies a cell's stored bytes, unless it turns out to need escaping. */
function utf8Printer(
  out: ByteBuffer,
  column: StringColumn,
  { quote, special }: CellSyntax,
  otherwise: CellPrinter,
): CellPrinter {
  const cells = column.rawUtf8!;
  const width = storageWidth(column.type);
  const mark = quote === "" ? 0 : quote.charCodeAt(0);
  return (row) => {
    out.reserve(width + 2);
    const { bytes } = out;
    const start = row * width;
    let at = out.length;
    if (mark) bytes[at++] = mark;
    let found = special[cells[start]!]! >> 1;
    for (let i = start, byte; i < start + width && (byte = cells[i]!) !== 0; i++) {
      found |= special[byte]! & 1;
      bytes[at++] = byte;
    }
    if (mark) bytes[at++] = mark;
    if (found) otherwise(row);
    else out.length = at;
  };
}

/** The table for `CellSyntax.special`. */
export function specialBytes(anywhere: string, atStart = ""): Uint8Array {
  const table = new Uint8Array(256);
  for (const character of atStart) table[character.charCodeAt(0)] = 2;
  for (const character of anywhere) table[character.charCodeAt(0)] = 1;
  return table;
}
