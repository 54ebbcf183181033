import type { GroupReader, TableSource } from "@statakit/arrow/internal";
import type { ByteSource } from "@statakit/binary-io";
import { reportingDamage } from "../../common/library-errors.js";
import { checkRange, readRanges } from "../columnar/read-ranges.js";
import { Scratch } from "../columnar/scratch.js";
import { ChunkReader } from "./chunk-pages.js";
import { chunkOf, type Footer, readFooter } from "./footer.js";
import { WRITER_NAME } from "./names.js";

/** The chunks of a row group are read whole, with few reads, while they fit in about this much. */
const GROUP_BYTES = 1 << 24;

export async function parquetSource(
  source: ByteSource,
  signal?: AbortSignal,
): Promise<TableSource> {
  const footer = await reportingDamage("Parquet", signal, () => readFooter(source, signal));
  return {
    fields: footer.columns.map(({ field }) => field),
    metadata: footer.metadata,
    groupRows: footer.stored.row_groups.map(({ num_rows: rows }) => Number(rows)),
    isOurs: footer.stored.created_by === WRITER_NAME,
    reader: (fields, signal) => groupReader(source, footer, fields, signal),
  };
}

function groupReader(
  source: ByteSource,
  footer: Footer,
  fields: readonly number[],
  signal?: AbortSignal,
): GroupReader {
  const columns = fields.map((position) => footer.columns[position]!);
  const readers = columns.map(({ element }) => new ChunkReader(source, element, signal));
  const scratch = new Scratch();
  return async (group) => {
    const chunks = columns.map((column) => chunkOf(footer, group, column));
    for (const chunk of chunks) checkRange(source, chunk);
    const small = chunks.filter(({ start, end }) => end - start <= GROUP_BYTES / chunks.length);
    const pieces = await readRanges(source, small, scratch, signal);
    const loaded = new Map(small.map((chunk, i) => [chunk, pieces[i]!]));
    return chunks.map((chunk, i) => readers[i]!.pages(chunk, loaded.get(chunk)));
  };
}
