import type { ArrowPlan } from "@statakit/arrow";
import type { Dataset, DatasetInfo, VariableInfo } from "@statakit/stata-types";
import type { RowGroup } from "hyparquet";
import {
  canShareBatches,
  type ColumnData,
  packBatches,
  plainInfo,
  storedBytes,
  unpackVariables,
} from "../../common/threads/column-parcels.js";
import { crewFor, type Job, type Threads } from "../../common/threads/job.js";
import { type EncodedGroup, RowGroupEncoder } from "./row-group.js";

interface Setup {
  readonly variables: readonly VariableInfo[];
  readonly columns: ArrowPlan["columns"];
}

export const ENCODE_PARQUET: Job<Setup, ColumnData, RowGroup> = {
  name: "encode-parquet",
  start({ variables, columns }) {
    const encoder = new RowGroupEncoder(columns);
    return (batch) => {
      const { bytes, entry } = encoder.encode({
        variables: unpackVariables(variables, batch),
        rowCount: batch.data.rowCount,
      });
      return { data: entry, arrays: [bytes] };
    };
  },
};

/** A row group for each batch. Its bytes are good until two more have been asked for. */
export async function* encodeGroups(
  dataset: DatasetInfo,
  columns: ArrowPlan["columns"],
  batches: AsyncIterable<Dataset>,
  threads: Threads | undefined,
): AsyncGenerator<EncodedGroup> {
  const crew = canShareBatches(dataset.variables)
    ? crewFor(threads, storedBytes(dataset))
    : undefined;
  if (!crew) {
    const encoder = new RowGroupEncoder(columns);
    for await (const batch of batches) yield encoder.encode(batch);
    return;
  }
  const setup = { variables: dataset.variables.map(plainInfo), columns };
  for await (const { data, arrays } of crew.map(ENCODE_PARQUET, setup, packBatches(batches)))
    yield { entry: data, bytes: arrays![0] as Uint8Array };
}
