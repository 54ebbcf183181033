import {
  type BatchOptions,
  batchSize,
  type Column,
  createDatasetInfo,
  createVariable,
  type Dataset,
  type DatasetInfo,
  type LazyDataset,
  type ReadOptions,
  type ResolvedSelection,
  resolveSelection,
  type Variable,
} from "@statakit/stata-types";
import type { ColumnBuilder, ColumnPlan } from "./column-plan.js";
import {
  type Batching,
  buildBatches,
  type ColumnWork,
  type Planned,
  startBuilders,
} from "./column-work.js";
import { OrderCheck } from "./sort-order.js";
import type { TablePlan } from "./table-plan.js";
import { RowWalker, type TableSource } from "./table-source.js";
import { TagCheck, type Tags } from "./tags.js";

/** About how much long text a batch may hold. */
const BATCH_TEXT_BYTES = 1 << 22;
/** The rows between two reports of progress, when all are read at once. */
const PROGRESS_ROWS = 65_536;

/** Reads the rows of a table whose columns have been planned. */
export class TableReader {
  readonly #source: TableSource;
  readonly #table: TablePlan;
  readonly #plans: readonly ColumnPlan[];
  readonly #shared: ColumnWork | undefined;
  #tags: Map<string, Tags> | undefined;

  constructor(
    source: TableSource,
    table: TablePlan,
    plans: readonly ColumnPlan[],
    shared: ColumnWork | undefined,
  ) {
    this.#source = source;
    this.#table = table;
    this.#plans = plans;
    this.#shared = shared;
  }

  /** Finds where `.a` to `.z` belong, if one of these columns has any. That takes every row. */
  async findTags(positions: readonly number[], signal?: AbortSignal): Promise<void> {
    const { columns, checkedForTags } = this.#table;
    const hasTags = (at: number): boolean => Boolean(columns[at]!.stored?.missing);
    if (this.#tags || checkedForTags.length === 0 || !positions.some(hasTags)) return;
    // In a file that we wrote no row has moved, so the other columns have nothing to add.
    const checked = new Set(
      checkedForTags.filter(({ stored }) => !this.#source.isOurs || stored!.missing),
    );
    const check = new TagCheck([...checked].map(({ stored }) => stored!));
    const read = columns.flatMap((column, at) => (checked.has(column) ? [at] : []));
    for await (const variables of this.#everyRow(read, signal))
      check.add({ variables, rowCount: variables[0]!.length });
    this.#tags ??= this.#table.tagsFrom(check);
  }

  async isSorted(signal?: AbortSignal): Promise<boolean> {
    const keys = this.#table.sortKeys;
    if (keys.length === 0) return true;
    await this.findTags(keys, signal);
    const order = new OrderCheck();
    for await (const variables of this.#everyRow(keys, signal)) {
      order.add(variables);
      if (!order.isSorted) return false;
    }
    return true;
  }

  #everyRow(positions: readonly number[], signal?: AbortSignal): AsyncGenerator<Variable[]> {
    const variables = positions.map((at) => this.#plans[at]!.info);
    const { rowCount } = this.#table;
    const batchRows = this.#batchRows(createDatasetInfo({ rowCount, variables }), positions);
    return this.#variables(positions, { start: 0, end: rowCount, batchRows, reuse: true }, signal);
  }

  #batchRows(info: DatasetInfo, positions: readonly number[]): number {
    const textBytes = positions.reduce((sum, at) => sum + (this.#plans[at]!.cellBytes ?? 0), 0);
    return Math.min(batchSize(info), Math.ceil(BATCH_TEXT_BYTES / textBytes));
  }

  async *#variables(
    positions: readonly number[],
    batching: Batching,
    signal?: AbortSignal,
  ): AsyncGenerator<Variable[]> {
    const planned = this.#planned(positions);
    const shared = planned.every(({ plan }) => isSure(plan)) ? this.#shared : undefined;
    const batches = shared
      ? shared.build(planned, batching, signal)
      : buildBatches(this.#source, this.#table.columns, planned, batching, signal);
    let row = batching.start;
    for await (const columns of batches) {
      yield this.#finish(positions, columns, row);
      row += batching.batchRows;
    }
  }

  #planned(positions: readonly number[]): Planned[] {
    return positions.map((position) => ({ position, plan: this.#plans[position]! }));
  }

  #start(positions: readonly number[], length: number, firstRow: number): ColumnBuilder[] {
    return startBuilders(this.#table.columns, this.#planned(positions), length, firstRow);
  }

  #finish(positions: readonly number[], columns: readonly Column[], firstRow: number): Variable[] {
    return positions.map((at, i) => {
      const variable = createVariable(this.#plans[at]!.info, columns[i]!);
      if (variable.kind === "numeric") this.#tags?.get(variable.name)?.apply(variable, firstRow);
      return variable;
    });
  }

  async #prepare(info: DatasetInfo, options: ReadOptions): Promise<ResolvedSelection> {
    options.signal?.throwIfAborted();
    const chosen = resolveSelection(info, options);
    // A column that cannot be read is refused here, even if no row is chosen.
    this.#start(chosen.columns, 0, 0);
    for (const at of chosen.columns) this.#table.columns[at]!.reveal();
    if (chosen.end > chosen.start) await this.findTags(chosen.columns, options.signal);
    return chosen;
  }

  async #read(info: DatasetInfo, options: ReadOptions): Promise<Dataset> {
    const { columns, start, end, info: part } = await this.#prepare(info, options);
    const { signal, onProgress } = options;
    const builders = this.#start(columns, end - start, start);
    const chosen = columns.map((at) => this.#table.columns[at]!);
    const walker = new RowWalker(this.#source, chosen, start, signal);
    const { rowCount } = part;
    for (let done = 0; done < rowCount;) {
      const count = Math.min(PROGRESS_ROWS, rowCount - done);
      await walker.walk(count, (column, cells, at) => builders[column]!.add(cells, done + at));
      done += count;
      onProgress?.({ rowsDone: done, rowCount });
    }
    const built = builders.map((builder) => builder.finish());
    return { ...part, variables: this.#finish(columns, built, start) };
  }

  async *#batches(info: DatasetInfo, options: BatchOptions): AsyncGenerator<Dataset> {
    const { columns, start, end, info: part } = await this.#prepare(info, options);
    const { reuse, signal, onProgress } = options;
    const batchRows =
      options.batchRows === undefined
        ? this.#batchRows(part, columns)
        : batchSize(part, options.batchRows);
    let rowsDone = 0;
    for await (const variables of this.#variables(
      columns,
      { start, end, batchRows, reuse },
      signal,
    )) {
      const rowCount = Math.min(batchRows, part.rowCount - rowsDone);
      yield { ...part, rowCount, variables };
      rowsDone += rowCount;
      onProgress?.({ rowsDone, rowCount: part.rowCount });
    }
  }

  dataset(info: DatasetInfo): LazyDataset {
    return {
      ...info,
      read: (options = {}) => this.#read(info, options),
      batches: (options = {}) => this.#batches(info, options),
    };
  }
}

/** Otherwise the cells have not all been surveyed, and building them may give a warning. */
function isSure({ method }: ColumnPlan): boolean {
  return "isSure" in method ? method.isSure : true;
}
