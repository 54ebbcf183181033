// The batches of a table whose pieces can each be read alone, made by several threads.
import { batchSize, type LazyDataset, resolveSelection } from "@statakit/stata-types";
import { type PiecedTable, rowReader } from "../pieced-dataset.js";
import {
  canShareBatches,
  type ColumnData,
  packColumns,
  unpackVariables,
} from "./column-parcels.js";
import { type Crew, crewFor, type Job, type JobContext, type Parcel } from "./job.js";

interface Rows {
  readonly start: number;
  readonly end: number;
}

/** `Recipe` is the plain data from which a thread opens the table. */
export type FillJob<Recipe> = Job<{ recipe: Recipe; columns: readonly number[] }, Rows, ColumnData>;

export function fillJob<Recipe, Cells>(
  name: string,
  open: (recipe: Recipe, context: JobContext) => Promise<PiecedTable<Cells>>,
): FillJob<Recipe> {
  return {
    name,
    async start({ recipe, columns }, context) {
      const table = await open(recipe, context);
      const chosen = resolveSelection(table.info, { columns });
      const readRows = rowReader(table, chosen, { signal: context.signal, reuse: true });
      return async ({ data: { start, end } }) =>
        packColumns((await readRows(start, end)).variables, end - start);
    },
  };
}

/** The dataset, with its batches shared out whenever they come from enough of its `bytes`. */
export function filledTogether<Recipe>(
  dataset: LazyDataset,
  crew: Crew,
  job: FillJob<Recipe>,
  recipe: Recipe,
  bytes: number,
): LazyDataset {
  return {
    ...dataset,
    async *batches(options = {}) {
      const { signal, onProgress, reuse } = options;
      const { info, columns, start, end } = resolveSelection(dataset, options);
      const chosenBytes = (bytes * info.rowCount) / dataset.rowCount;
      if (!canShareBatches(info.variables) || !crewFor(crew, chosenBytes)) {
        yield* dataset.batches(options);
        return;
      }
      const size = batchSize(info, options.batchRows);
      function* tasks(): Generator<Parcel<Rows>> {
        for (let row = start; row < end; row += size)
          yield { data: { start: row, end: Math.min(row + size, end) } };
      }
      let rowsDone = 0;
      signal?.throwIfAborted();
      for await (const batch of crew.map(job, { recipe, columns }, tasks())) {
        signal?.throwIfAborted();
        const { rowCount } = batch.data;
        rowsDone += rowCount;
        onProgress?.({ rowsDone, rowCount: info.rowCount });
        yield { ...info, rowCount, variables: unpackVariables(info.variables, batch, !reuse) };
      }
    },
  };
}
