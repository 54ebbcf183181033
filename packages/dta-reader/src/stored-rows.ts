import { type Field, type FieldArray, ReadError, unpackRows } from "@statakit/binary-io";
import { isNumericType, NUMERIC_TYPES, type Warning } from "@statakit/stata-types";
import type { StoredFile } from "./stored-file.js";
import { StrlCells, type StrlValues } from "./strl-cells.js";
import type { StrlKeys } from "./strl-keys.js";
import { MOST_STRL_BYTES, StrlPass } from "./strl-pass.js";

/** Rows from `start` up to `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Some columns of a stretch of rows, as the file stores them. */
export interface StoredCells extends Stretch {
  /** One for each column asked for. That of a strL holds its keys. */
  readonly arrays: readonly FieldArray[];
  /** The values of the strL columns, for one run of rows after another. */
  readonly strls: readonly StrlValues[];
}

interface RowOptions {
  readonly signal?: AbortSignal;
  readonly batchRows?: number;
  readonly reuse?: boolean;
  readonly onRows?: (rowsDone: number) => void;
}

const BLOCK_BYTES = 1 << 20;
// A block of very wide rows grows, or each column would get only a few cells from it.
const FEWEST_BLOCK_ROWS = 256;
const LARGEST_BLOCK_BYTES = 1 << 23;
const BATCH_BYTES = 1 << 22;
/** Even a narrow row costs its consumer about this much, so it limits the rows in a batch. */
const LEAST_ROW_BYTES = 16;
/** About what a strL value takes in memory besides its contents: a view, a key and a string. */
const STRL_OVERHEAD_BYTES = 200;

/** Reads cells without interpreting them. */
export class StoredRows {
  readonly #file: StoredFile;
  readonly #strls: StrlCells;
  /** Read buffers that are not in use. Reads may overlap, so each takes its own. */
  readonly #spareBuffers: Uint8Array[] = [];

  constructor(file: StoredFile, warn: (warning: Warning) => void) {
    this.#file = file;
    this.#strls = new StrlCells(file, warn);
  }

  async read(
    positions: readonly number[],
    rows: Stretch,
    options: RowOptions,
  ): Promise<StoredCells> {
    const arrays = this.#allocate(positions, rows.end - rows.start);
    await this.#fill(positions, arrays, rows, options);
    const pass = this.#strlPass(positions, rows, options.signal);
    const strls = await pass.resolve(this.#keysIn(positions, arrays, rows.start), Infinity);
    return { start: rows.start, end: rows.end, arrays, strls: strls! };
  }

  async *batches(
    positions: readonly number[],
    rows: Stretch,
    { signal, batchRows, reuse }: RowOptions,
  ): AsyncGenerator<StoredCells> {
    const pass = this.#strlPass(positions, rows, signal);
    const usualSize = batchRows ?? this.#defaultBatchRows(positions);
    let size = usualSize;
    let arrays: FieldArray[] = [];
    let allocatedRows = 0;
    for (let start = rows.start; start < rows.end;) {
      const end = Math.min(start + size, rows.end);
      if (!reuse || allocatedRows !== end - start) {
        allocatedRows = end - start;
        arrays = this.#allocate(positions, allocatedRows);
      }
      await this.#fill(positions, arrays, { start, end }, { signal });
      const mayShrink = batchRows === undefined && end - start > 1;
      const keys = this.#keysIn(positions, arrays, start);
      const strls = await pass.resolve(keys, mayShrink ? MOST_STRL_BYTES : Infinity);
      if (strls === undefined) {
        // Long strLs crowd together here. Try far fewer rows, and grow back slowly.
        size = Math.ceil((end - start) / 8);
        continue;
      }
      size = Math.min(usualSize, Math.ceil(size * 1.25));
      yield { start, end, arrays, strls };
      start = end;
    }
  }

  /** About `BATCH_BYTES` of rows, if their strLs are of the average length. */
  #defaultBatchRows(positions: readonly number[]): number {
    const { variables, strlsStart, strlsEnd, rowCount } = this.#file;
    const width = positions.reduce((sum, position) => sum + variables[position]!.width, 0);
    const hasStrl = positions.some((position) => this.#isStrl(position));
    const strlBytes = hasStrl ? STRL_OVERHEAD_BYTES + (strlsEnd - strlsStart) / rowCount : 0;
    return Math.ceil(BATCH_BYTES / Math.max(LEAST_ROW_BYTES, width + strlBytes));
  }

  #isStrl(position: number): boolean {
    return this.#file.variables[position]!.type === "strL";
  }

  #strlPass(positions: readonly number[], rows: Stretch, signal?: AbortSignal): StrlPass {
    const strlPositions = positions.filter((position) => this.#isStrl(position));
    const readKeys = async (start: number, end: number): Promise<StrlKeys[]> => {
      const arrays = this.#allocate(strlPositions, end - start);
      await this.#fill(strlPositions, arrays, { start, end }, { signal });
      return this.#keysIn(strlPositions, arrays, start);
    };
    return new StrlPass(this.#strls, { end: rows.end, readKeys, signal });
  }

  #keysIn(
    positions: readonly number[],
    arrays: readonly FieldArray[],
    firstRow: number,
  ): StrlKeys[] {
    const keys: StrlKeys[] = [];
    positions.forEach((position, i) => {
      if (this.#isStrl(position)) keys.push({ position, firstRow, cells: arrays[i] as Uint8Array });
    });
    return keys;
  }

  #allocate(positions: readonly number[], length: number): FieldArray[] {
    try {
      return positions.map((position) => {
        const { type, width } = this.#file.variables[position]!;
        return isNumericType(type)
          ? new NUMERIC_TYPES[type].array(length)
          : new Uint8Array(length * width);
      });
    } catch (cause) {
      const message = `${length} rows do not fit in memory. Read fewer rows or columns, or read in batches.`;
      throw new ReadError("limit", message, this.#file.rowsStart, { cause });
    }
  }

  async #fill(
    positions: readonly number[],
    arrays: readonly FieldArray[],
    rows: Stretch,
    options: RowOptions,
  ): Promise<void> {
    options.signal?.throwIfAborted();
    const chosen = positions.map((position, i) => {
      const { offset, width } = this.#file.variables[position]!;
      return { offset, width, array: arrays[i]! };
    });
    // An alias takes no bytes in a row.
    const fields = chosen.filter(({ width }) => width > 0);
    if (fields.length > 0) await this.#unpack(fields, rows, options);
    else options.onRows?.(rows.end - rows.start);
  }

  async #unpack(
    fields: readonly Field[],
    { start, end }: Stretch,
    { signal, onRows }: RowOptions,
  ): Promise<void> {
    const { source, rowsStart, rowWidth, littleEndian } = this.#file;
    const blockBytes = Math.min(
      Math.max(BLOCK_BYTES, FEWEST_BLOCK_ROWS * rowWidth),
      LARGEST_BLOCK_BYTES,
    );
    const blockRows = Math.ceil(blockBytes / rowWidth);
    const fetchBlock = async (row: number): Promise<{ into: Uint8Array; block: Uint8Array }> => {
      const length = Math.min(blockRows, end - row) * rowWidth;
      const spare = this.#spareBuffers.pop();
      const into = spare && spare.length >= length ? spare : new Uint8Array(length);
      return {
        into,
        block: await source.read(rowsStart + row * rowWidth, length, { into, signal }),
      };
    };
    let next = start < end ? fetchBlock(start) : undefined;
    for (let row = start; next !== undefined; row += blockRows) {
      const { into, block } = await next;
      signal?.throwIfAborted();
      // The next block arrives while this one is unpacked. A failure is thrown when it is awaited.
      next = row + blockRows < end ? fetchBlock(row + blockRows) : undefined;
      next?.catch(() => undefined);
      const count = Math.min(blockRows, end - row);
      unpackRows(block, count, { rowWidth, littleEndian, fields }, row - start);
      this.#spareBuffers.push(into);
      onRows?.(row + count - start);
    }
  }
}
