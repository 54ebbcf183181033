import { type ArrowPlan, METADATA_KEY } from "@statakit/arrow";
import { WriteSurvey } from "@statakit/arrow/internal";
import { type Dataset, type LazyDataset, storageWidth, WriteError } from "@statakit/stata-types";
import type { KeyValue, RowGroup } from "hyparquet";
import { ByteWriter } from "hyparquet-writer";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { toBase64 } from "../../common/base64.js";
import type { WriteOptions } from "../../common/write-options.js";
import { encodeGroups } from "./encode-groups.js";
import { ARROW_SCHEMA_KEY, WRITER_NAME } from "./names.js";
import { elementOf, placeGroup } from "./row-group.js";

const MAGIC = "PAR1";
const GROUP_ROWS = 65_536;
const GROUP_BYTES = 1 << 24;
/** What a strL, whose size is not known, is assumed to take. */
const STRL_CELL_BYTES = 2048;

export async function* writeParquet(
  dataset: LazyDataset,
  { labels, keepNumeric, reuse, threads, signal, onProgress, onWarning }: WriteOptions,
): AsyncGenerator<Uint8Array> {
  if (dataset.variables.length === 0)
    throw new WriteError("unrepresentable", "Parquet cannot hold a dataset that has no variables.");
  // The metadata comes last in the file, so only the types have to be settled before the rows.
  const survey = new WriteSurvey(dataset, { labels, keepNumeric });
  const columns = await survey.readTypes(dataset, signal);
  const groups: RowGroup[] = [];
  const magic = new TextEncoder().encode(MAGIC);
  let offset = magic.length;
  yield magic.slice();

  async function* batches(): AsyncGenerator<Dataset> {
    const batchRows = groupRows(dataset);
    for await (const batch of dataset.batches({ batchRows, signal, onProgress, reuse: true })) {
      survey.addTags(batch);
      yield batch;
    }
  }
  for await (const group of encodeGroups(dataset, columns, batches(), threads)) {
    groups.push(placeGroup(group, offset));
    offset += group.bytes.length;
    yield reuse ? group.bytes : group.bytes.slice();
  }

  await survey.readSums(dataset, signal);
  const { metadata, warnings } = survey.plan();
  warnings.forEach((warning) => onWarning?.(warning));
  const footer = new ByteWriter();
  writeMetadata(footer, {
    version: 2,
    schema: [{ name: "schema", num_children: columns.length }, ...columns.map(elementOf)],
    num_rows: groups.reduce((sum, group) => sum + group.num_rows, 0n),
    row_groups: groups,
    key_value_metadata: [
      { key: METADATA_KEY, value: metadata },
      ...(await arrowSchema(dataset, columns, metadata)),
    ],
    created_by: WRITER_NAME,
    metadata_length: 0,
  });
  footer.appendBytes(magic);
  yield footer.getBytes();
}

function groupRows({ variables }: LazyDataset): number {
  const rowBytes = variables.reduce(
    (sum, { type }) => sum + (type === "strL" ? STRL_CELL_BYTES : Math.max(4, storageWidth(type))),
    0,
  );
  return Math.min(GROUP_ROWS, Math.ceil(GROUP_BYTES / rowBytes));
}

/**
 * Parquet has no type for categories, so pandas and R learn of them from an Arrow schema. Arrow's
 * readers then take the table's metadata from that schema too.
 */
async function arrowSchema(
  dataset: LazyDataset,
  columns: ArrowPlan["columns"],
  metadata: string,
): Promise<KeyValue[]> {
  if (!columns.some(({ categories }) => categories)) return [];
  const { schemaMessage } = await import("../arrow/write.js");
  const message = await schemaMessage(dataset, { columns, metadata });
  return [{ key: ARROW_SCHEMA_KEY, value: toBase64(message) }];
}
