// The two long jobs on a table's columns. No column needs another, so threads can divide them.
import { type Column, ReadError } from "@statakit/stata-types";
import { grouped } from "@statakit/stata-types/internal";
import type { ColumnBuilder, ColumnPlan } from "./column-plan.js";
import type { Decision, TableColumn } from "./table-column.js";
import { type PlanOptions, TablePlan } from "./table-plan.js";
import { RowWalker, type TableSource } from "./table-source.js";

/** A column's position in the table, and its plan. */
export interface Planned {
  readonly position: number;
  readonly plan: ColumnPlan;
}

export interface Batching {
  readonly start: number;
  readonly end: number;
  readonly batchRows: number;
  readonly reuse?: boolean;
}

export interface ColumnWork {
  /** Surveys every row of these columns. */
  decide(positions: readonly number[], signal?: AbortSignal): Promise<Decision[]>;
  /** The columns of each batch. It gives no warning, so the plans must come from every row. */
  build(
    planned: readonly Planned[],
    batching: Batching,
    signal?: AbortSignal,
  ): AsyncGenerator<Column[]>;
}

/** Does the work on this thread, with nothing but the file to go on. */
export function columnWork(source: TableSource, options: PlanOptions): ColumnWork {
  const { columns, rowCount } = planOf(source, options);
  return {
    async decide(positions, signal) {
      const chosen = positions.map((at) => columns[at]!);
      await surveyRows(source, chosen, rowCount, signal);
      return chosen.map((column) => column.decision());
    },
    build: (planned, batching, signal) => buildBatches(source, columns, planned, batching, signal),
  };
}

export function planOf(source: TableSource, options: PlanOptions): TablePlan {
  const rowCount = source.groupRows.reduce((sum, rows) => sum + rows, 0);
  return new TablePlan({ ...source, rowCount }, options);
}

/** Shows each column's survey its first `rows` cells. */
export async function surveyRows(
  source: TableSource,
  columns: readonly TableColumn[],
  rows: number,
  signal?: AbortSignal,
): Promise<void> {
  const walker = new RowWalker(source, columns, 0, signal);
  await walker.walk(rows, (column, cells) => columns[column]!.survey.add(cells));
}

/** `columns` are all those of the table. */
export async function* buildBatches(
  source: TableSource,
  columns: readonly TableColumn[],
  planned: readonly Planned[],
  { start, end, batchRows, reuse }: Batching,
  signal?: AbortSignal,
): AsyncGenerator<Column[]> {
  const chosen = planned.map(({ position }) => columns[position]!);
  const walker = new RowWalker(source, chosen, start, signal);
  let built: Column[] = [];
  for (let row = start; row < end; row += batchRows) {
    signal?.throwIfAborted();
    const length = Math.min(batchRows, end - row);
    const builders = startBuilders(columns, planned, length, row, reuse ? built : []);
    await walker.walk(length, (column, cells, at) => builders[column]!.add(cells, at));
    built = builders.map((builder) => builder.finish());
    yield built;
  }
}

export function startBuilders(
  columns: readonly TableColumn[],
  planned: readonly Planned[],
  length: number,
  firstRow: number,
  spent: readonly Column[] = [],
): ColumnBuilder[] {
  try {
    return planned.map(({ position, plan }, i) =>
      columns[position]!.start(plan, { length, firstRow, spent: spent[i] }),
    );
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const message = `${grouped(length)} rows do not fit in memory. Read them in batches.`;
    throw new ReadError("limit", message, 0, { cause });
  }
}
