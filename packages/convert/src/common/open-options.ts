import type { ByteInput, ByteSource } from "@statakit/binary-io";
import type { Threads } from "./threads/job.js";

/** Each option names the formats that it applies to. The others ignore it. */
export interface OpenOptions {
  /**
   * The file's name. It never chooses the format, but one column of text is not taken for CSV under
   * a Stata name.
   */
  readonly name?: string;
  /**
   * A WHATWG label for text that is not Unicode. Without one, the encoding is detected and a
   * warning says so.
   */
  readonly encoding?: string;
  /** .dta: which of the file's label languages to use. */
  readonly language?: string;
  /**
   * Lets any file open at once. .dta: the encoding is detected from a sample of the cells. Arrow,
   * Parquet: a large file's types are judged from its footer and its first rows.
   */
  readonly quick?: boolean;
  /**
   * Arrow, Parquet: picks the variables that will be read, so that the cells of the others are left
   * alone. Those are still listed, but their types are only estimates.
   */
  readonly willRead?: (names: readonly string[]) => readonly string[];
  /** gzip, zip, xlsx, .dtas: the most bytes to unpack. */
  readonly maxUnpackedBytes?: number;
  /** zip: the file in it to read, by its name, or by its number among the files of data. */
  readonly member?: string;
  /** xlsx: the one sheet to read, by its name or by its number from 1. It may be a hidden one. */
  readonly sheet?: string;
  /** xlsx: give every cell of a merged range its value, which only the first has otherwise. */
  readonly fillMerged?: boolean;
  /** CSV: what separates the fields. */
  readonly delimiter?: string;
  /** CSV, xlsx: the decimal mark. */
  readonly decimal?: "." | ",";
  /** CSV, xlsx, JSON rows: whether 01/02/2020 is in February (`dmy`) or in January (`mdy`). */
  readonly dateOrder?: "dmy" | "mdy";
  /** CSV, xlsx: the row that holds the names, counted from 1, or 0 for none. */
  readonly headerRow?: number;
  /** CSV, xlsx: the row that holds the variable labels, counted from 1, or 0 for none. */
  readonly labelRow?: number;
  /** CSV, xlsx: the first row of data, counted from 1. By default, the one after the names and labels. */
  readonly firstRow?: number;
  /** CSV, xlsx, JSON rows: columns to keep as text, by name, by heading, or with `*` and `?`. */
  readonly asText?: readonly string[];
  /** CSV, xlsx: columns to read as numbers, though they look like codes. They are chosen as in `asText`. */
  readonly asNumber?: readonly string[];
  /** CSV, xlsx, JSON rows: more cells that stand for a missing value, in a column of any kind. */
  readonly na?: readonly string[];
  /** CSV: with `false`, a quotation mark is a character like any other. */
  readonly quotes?: boolean;
  /** CSV, xlsx: take a row with nothing in it as a row of missing values. */
  readonly keepEmptyRows?: boolean;
  /**
   * Arrow, Parquet: what to do with +Infinity and other numbers above Stata's range. "refuse" by
   * default.
   */
  readonly infinity?: "refuse" | "missing";
  /**
   * A file of names, types, formats and labels to apply: the JSON of `statakit describe --json`, or
   * a CSV or a workbook shaped like our Variables sheet.
   */
  readonly metadata?: ByteInput;
  /**
   * gzip, zip: where to keep what is unpacked, in place of memory. `@statakit/convert/node` has one that
   * uses a temporary file.
   */
  readonly spill?: (pieces: AsyncIterable<Uint8Array>) => Promise<ByteSource>;
  /** From `workerThreads`, in `@statakit/convert/node`. They share the work of reading a large CSV or Parquet file. */
  readonly threads?: Threads;
  readonly signal?: AbortSignal;
}

/** What `openFile` tells a reader, beyond the caller's options. */
export interface ReaderOptions extends OpenOptions {
  /** Whether the metadata needs a column's cells as they were typed. `table` is a sheet's name. */
  readonly needsText?: (name: string, heading: string, table?: string) => boolean;
  readonly isInZip?: boolean;
}
