import { ReadError } from "@statakit/stata-types";
import { rangeCells } from "./pandas.js";
import type { TableColumn } from "./table-column.js";
import type { TableSchema } from "./table-plan.js";
import { type Cells, type Page, SLICE_ROWS } from "./values.js";

/** A page that has been found but not decoded, so that passing over it costs little. */
export interface ClosedPage {
  readonly length: number;
  /** The page is good until the column's next one is asked for. */
  open(): Promise<Page>;
}

/** Gives the pages of each chosen field in one group. They are good until it is called again. */
export type GroupReader = (group: number) => Promise<AsyncIterator<ClosedPage, void>[]>;

/** A file of columns that is cut into groups of rows: Parquet's row groups, or Arrow's batches. */
export interface TableSource extends Omit<TableSchema, "rowCount"> {
  /** The rows in each group. */
  readonly groupRows: readonly number[];
  /** Whether the file names this project as its writer, so that no other tool has changed it. */
  readonly isOurs?: boolean;
  /** A reader of these fields. Readers share no state, and a group depends on no other. */
  reader(fields: readonly number[], signal?: AbortSignal): GroupReader;
}

interface Cursor {
  readonly pages: AsyncIterator<ClosedPage, void>;
  page?: Page;
  /** The rows of `page` that have not been taken. */
  left: number;
}

/** Walks down some columns of a table, and hands out their cells a slice at a time. */
export class RowWalker {
  readonly #source: TableSource;
  readonly #columns: readonly TableColumn[];
  readonly #readGroup: GroupReader;
  readonly #index = new Int32Array(SLICE_ROWS);
  readonly #signal: AbortSignal | undefined;
  #cursors: (Cursor | undefined)[] = [];
  #nextGroup = 0;
  /** The row at which the open group ends, and the next row to hand out. */
  #groupEnd = 0;
  #row: number;

  constructor(
    source: TableSource,
    columns: readonly TableColumn[],
    firstRow: number,
    signal?: AbortSignal,
  ) {
    this.#source = source;
    this.#columns = columns;
    this.#row = firstRow;
    this.#signal = signal;
    const fields = columns.map(({ origin }) => origin).filter((at) => typeof at === "number");
    this.#readGroup = source.reader(fields, signal);
  }

  /** Visits the next `count` rows. `at` counts from the first of them. */
  async walk(
    count: number,
    visit: (column: number, cells: Cells, at: number) => void,
  ): Promise<void> {
    for (let done = 0; done < count && this.#columns.length > 0;) {
      if (this.#row >= this.#groupEnd) await this.#openGroup();
      const length = Math.min(count - done, this.#groupEnd - this.#row);
      for (let column = 0; column < this.#columns.length; column++) {
        this.#signal?.throwIfAborted();
        await this.#take(column, length, (cells, at) => visit(column, cells, done + at));
      }
      done += length;
      this.#row += length;
    }
  }

  async #openGroup(): Promise<void> {
    const { groupRows } = this.#source;
    while (this.#groupEnd <= this.#row) this.#groupEnd += groupRows[this.#nextGroup++]!;
    const group = this.#nextGroup - 1;
    const pages = await this.#readGroup(group);
    let next = 0;
    this.#cursors = this.#columns.map(({ origin }) =>
      typeof origin === "number" ? { pages: pages[next++]!, left: 0 } : undefined,
    );
    const passed = this.#row - (this.#groupEnd - groupRows[group]!);
    if (passed === 0) return;
    for (let column = 0; column < this.#columns.length; column++) await this.#take(column, passed);
  }

  /** Takes a column's next rows, all in the open group. Without `visit`, it passes over them. */
  async #take(
    column: number,
    count: number,
    visit?: (cells: Cells, at: number) => void,
  ): Promise<void> {
    const { origin, field } = this.#columns[column]!;
    if (typeof origin !== "number") {
      for (let at = 0; at < count; at += SLICE_ROWS)
        visit?.(rangeCells(origin, this.#row + at, Math.min(SLICE_ROWS, count - at)), at);
      return;
    }
    const cursor = this.#cursors[column]!;
    for (let at = 0; at < count;) {
      if (cursor.left === 0) {
        const { done, value: closed } = await cursor.pages.next();
        if (done)
          throw new ReadError("damaged", `The file is damaged: "${field.name}" lacks some rows.`);
        const isPassed = closed.length === 0 || (!visit && closed.length <= count - at);
        if (isPassed) {
          at += closed.length;
          continue;
        }
        cursor.page = await closed.open();
        cursor.left = closed.length;
      }
      const index = this.#index.subarray(0, Math.min(SLICE_ROWS, cursor.left, count - at));
      cursor.page!.take(index);
      visit?.({ values: cursor.page!.values, index }, at);
      cursor.left -= index.length;
      at += index.length;
    }
  }
}
