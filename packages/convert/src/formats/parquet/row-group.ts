import { viewOf } from "@statakit/arrow/internal";
import type { ArrowPlan, ArrowType } from "@statakit/arrow";
import type { Dataset } from "@statakit/stata-types";
import type { ColumnChunk, Encoding, RowGroup, SchemaElement, Statistics } from "hyparquet";
import { Encodings, PageTypes } from "hyparquet/src/constants.js";
import { ByteWriter } from "hyparquet-writer";
import { serializeTCompactProtocol } from "hyparquet-writer/src/thrift.js";
import { Scratch } from "../columnar/scratch.js";
import { type ColumnValues, ValueEncoder } from "./column-values.js";
import { packSnappy } from "./pack-snappy.js";
import { hybridBytes, putHybrid } from "./write-bits.js";

const ELEMENTS: Readonly<Record<ArrowType, Omit<SchemaElement, "name">>> = {
  // No `logical_type`: hyparquet-writer encodes it for integers in a way that DuckDB refuses.
  int8: { type: "INT32", converted_type: "INT_8" },
  int16: { type: "INT32", converted_type: "INT_16" },
  int32: { type: "INT32" },
  float32: { type: "FLOAT" },
  float64: { type: "DOUBLE" },
  date32: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
  // Stata's times are wall-clock times. A `converted_type` would say that they are in UTC.
  timestamp: {
    type: "INT64",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: false, unit: "MILLIS" },
  },
  utf8: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  binary: { type: "BYTE_ARRAY" },
};

/** The footer is held in memory, so it does not get the range of text that is longer than this. */
const LONGEST_BOUND = 256;

export function elementOf({ name, type, categories }: ArrowPlan["columns"][number]): SchemaElement {
  return { name, repetition_type: "OPTIONAL", ...ELEMENTS[categories ? "utf8" : type] };
}

/** A row group's bytes, and its entry for the footer, whose offsets count from their start. */
export interface EncodedGroup {
  readonly bytes: Uint8Array;
  readonly entry: RowGroup;
}

/** Encodes row groups. It keeps only memory from one to the next, so their order is free. */
export class RowGroupEncoder {
  readonly #columns: ArrowPlan["columns"];
  readonly #values = new ValueEncoder();
  readonly #page = new Scratch();
  readonly #packed = new Scratch();
  #out = new ByteWriter();
  #spare = new ByteWriter();

  constructor(columns: ArrowPlan["columns"]) {
    this.#columns = columns;
  }

  /** The bytes are good until the call after the next. */
  encode({ variables, rowCount }: Pick<Dataset, "variables" | "rowCount">): EncodedGroup {
    [this.#out, this.#spare] = [this.#spare, this.#out];
    // Emptying the writer like this is not documented, so package.json pins its exact version.
    this.#out.index = 0;
    const columns = this.#columns.map((column, position) =>
      this.#putChunk(elementOf(column), this.#values.encode(variables[position]!, column)),
    );
    const bytes = this.#out.getBytes();
    const unpacked = columns.reduce(
      (sum, chunk) => sum + chunk.meta_data!.total_uncompressed_size,
      0n,
    );
    return { bytes, entry: { columns, num_rows: BigInt(rowCount), total_byte_size: unpacked } };
  }

  /** Any dictionary, and then one data page of version 1, which every reader knows. */
  #putChunk({ name, type }: SchemaElement, values: ColumnValues): ColumnChunk {
    const { levels, plain, count, keys } = values;
    const start = this.#out.index;
    const encoding: Encoding = keys ? "RLE_DICTIONARY" : "PLAIN";
    let unpacked = 0;
    // The numbers of fields are those of PageHeader and its parts in parquet.thrift.
    if (keys) {
      const details = { field_1: count, field_2: Encodings.indexOf("PLAIN") };
      unpacked += this.#putPage("DICTIONARY_PAGE", plain, { field_7: details });
    }
    const dataStart = this.#out.index;
    const rle = Encodings.indexOf("RLE");
    unpacked += this.#putPage("DATA_PAGE", this.#dataPage(values), {
      field_5: {
        field_1: levels.length,
        field_2: Encodings.indexOf(encoding),
        field_3: rle,
        field_4: rle,
      },
    });
    return {
      file_offset: 0n,
      meta_data: {
        type: type!,
        encodings: keys ? ["PLAIN", "RLE", encoding] : ["PLAIN", "RLE"],
        path_in_schema: [name],
        codec: "SNAPPY",
        num_values: BigInt(levels.length),
        total_uncompressed_size: BigInt(unpacked),
        total_compressed_size: BigInt(this.#out.index - start),
        data_page_offset: BigInt(dataStart),
        dictionary_page_offset: keys && BigInt(start),
        statistics: statisticsOf(values),
      },
    };
  }

  #dataPage({ levels, plain, count, keys }: ColumnValues): Uint8Array {
    const keyBits = Math.max(1, 32 - Math.clz32(Math.max(0, count - 1)));
    const valueBytes = keys ? hybridBytes(keys.length, keyBits) : plain.length;
    const page = this.#page.bytes(hybridBytes(levels.length, 1) + valueBytes);
    const levelsEnd = putHybrid(levels, 1, page, 4);
    viewOf(page).setInt32(0, levelsEnd - 4, true);
    if (!keys) {
      page.set(plain, levelsEnd);
      return page.subarray(0, levelsEnd + plain.length);
    }
    page[levelsEnd] = keyBits;
    return page.subarray(0, putHybrid(keys, keyBits, page, levelsEnd + 1));
  }

  /** Gives the bytes that the page would take if it were not packed. */
  #putPage(type: (typeof PageTypes)[number], body: Uint8Array, details: object): number {
    const out = this.#out;
    const start = out.index;
    const packed = packSnappy(body, this.#packed);
    const sizes = {
      field_1: PageTypes.indexOf(type),
      field_2: body.length,
      field_3: packed.length,
    };
    serializeTCompactProtocol(out, { ...sizes, ...details });
    const headerBytes = out.index - start;
    out.appendBytes(packed);
    return headerBytes + body.length;
  }
}

function statisticsOf({ levels, count, keys, range }: ColumnValues): Statistics {
  const nulls = BigInt(levels.length - (keys?.length ?? count));
  const isLong = (bound: number | Uint8Array): boolean =>
    typeof bound !== "number" && bound.length > LONGEST_BOUND;
  if (!range || range.some(isLong)) return { null_count: nulls };
  return { null_count: nulls, min_value: range[0], max_value: range[1] };
}

/** An entry as it reads once its bytes have been put at `offset` in the file. */
export function placeGroup({ bytes, entry }: EncodedGroup, offset: number): RowGroup {
  const shift = BigInt(offset);
  const columns = entry.columns.map(({ file_offset, meta_data: facts }) => {
    const { data_page_offset: data, dictionary_page_offset: dictionary } = facts!;
    const offsets = {
      data_page_offset: data + shift,
      dictionary_page_offset: dictionary === undefined ? undefined : dictionary + shift,
    };
    return { file_offset, meta_data: { ...facts!, ...offsets } };
  });
  return { ...entry, columns, file_offset: shift, total_compressed_size: BigInt(bytes.length) };
}
