import { type ArrowPlan, batchToArrow, planArrow } from "@statakit/arrow";
import { toByteSource } from "@statakit/binary-io";
import { batchSize, type Dataset, type LazyDataset } from "@statakit/stata-types";
import { tableToIPC } from "@uwdata/flechette";
import type { WriteOptions } from "../../common/write-options.js";
import { type Block, footerWithBlocks } from "./footer.js";
import { type Message, readMessage } from "./messages.js";

const MAGIC_BYTES = 8;
/** With fewer rows in a batch, starting on each column costs more than its cells, for readers too. */
const FEWEST_ROWS = 1024;
const MOST_GROWTH = 3;

type Plan = Parameters<typeof batchToArrow>[1];

/**
 * The IPC file format. flechette encodes only whole tables, so each batch is encoded as a stream of
 * its own and its record is cut out. The schema, the dictionaries and the footer come from a file
 * with no rows. This relies on how flechette lays out its messages, so package.json pins its exact
 * version.
 */
export async function* writeArrow(
  dataset: LazyDataset,
  { labels, keepNumeric, signal, onProgress, onWarning }: WriteOptions,
): AsyncGenerator<Uint8Array> {
  const plan = await planArrow(dataset, { labels, keepNumeric, signal });
  plan.warnings.forEach((warning) => onWarning?.(warning));
  const empty = encode(await dataset.read({ rows: { end: 0 }, signal }), plan, "file");
  if (dataset.variables.length === 0) {
    yield empty;
    return;
  }

  let offset = (await findRecord(empty, MAGIC_BYTES)).start;
  yield empty.slice(0, offset);
  const blocks: Block[] = [];
  const batchRows = recordRows(dataset);
  for await (const batch of dataset.batches({ batchRows, signal, onProgress, reuse: true })) {
    const stream = encode(batch, { columns: plan.columns }, "stream");
    const { start, bodyStart, end } = await findRecord(stream, 0);
    blocks.push({ offset, headerLength: bodyStart - start, bodyLength: end - bodyStart });
    offset += end - start;
    yield stream.subarray(start, end);
  }
  yield Uint8Array.of(0xff, 0xff, 0xff, 0xff, 0, 0, 0, 0);
  yield footerWithBlocks(empty, blocks);
}

/** A very wide table gets larger batches. Any other keeps its reader's, which allow for strLs. */
function recordRows(dataset: LazyDataset): number | undefined {
  const usual = batchSize(dataset);
  const hasStrL = dataset.variables.some(({ type }) => type === "strL");
  return hasStrL || usual >= FEWEST_ROWS ? undefined : Math.min(FEWEST_ROWS, MOST_GROWTH * usual);
}

/** The first message of a stream of this dataset. */
export async function schemaMessage(
  dataset: LazyDataset,
  plan: Pick<ArrowPlan, "columns" | "metadata">,
): Promise<Uint8Array> {
  const stream = encode(await dataset.read({ rows: { end: 0 } }), plan, "stream");
  return stream.subarray(0, (await readMessage(toByteSource(stream), 0))!.end);
}

function encode(batch: Dataset, plan: Plan, format: "file" | "stream"): Uint8Array {
  return tableToIPC(batchToArrow(batch, plan), { format })!;
}

/** The first record batch from `start` on. */
async function findRecord(bytes: Uint8Array, start: number): Promise<Message & { start: number }> {
  const message = (await readMessage(toByteSource(bytes), start))!;
  return message.kind === "batch" ? { ...message, start } : findRecord(bytes, message.end);
}
