// Text formats go row by row, but printing is fastest column by column, in a tight loop over one
// array. So each of a few hundred rows gets a slot wide enough for anything, every column adds its
// cell to every slot, and then the slots are closed up.
import type { ByteBuffer } from "./byte-buffer.js";

export interface Tile {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Where each row's text ends so far. */
  readonly ends: Int32Array;
  /** The row of the batch that `ends[0]` belongs to. */
  readonly first: number;
}

export interface ColumnPrinter {
  /** The most bytes that a cell can take. */
  readonly width: number;
  /**
   * Adds its cell to each row from `from` up to `to`. It may overwrite up to `SLACK` bytes after a
   * cell.
   */
  print(tile: Tile, from: number, to: number): void;
  /** The same printer with one ASCII character after each cell, if that saves a pass over the rows. */
  followedBy?(character: string): ColumnPrinter;
}

const SLACK = 32;
/**
 * A tile should fit the processor's cache, but with too few rows the calls cost more than the
 * loops.
 */
const USUAL_BYTES = 1 << 17;
const FEWEST_ROWS = 64;
const MOST_BYTES = 1 << 24;

/** Prints the same text in every row. */
export function literal(text: string): ColumnPrinter {
  const source = new TextEncoder().encode(`${text}\0\0\0`);
  const length = source.length - 3;
  const padded = new DataView(source.buffer, source.byteOffset);
  const words = Int32Array.from({ length: Math.ceil(length / 4) }, (_, i) =>
    padded.getInt32(4 * i, true),
  );
  return {
    width: length,
    print({ view, ends, first }, from, to) {
      for (let slot = from - first; slot < to - first; slot++) {
        const at = ends[slot]!;
        // This may write past the text, which a later cell then overwrites.
        for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i]!, true);
        ends[slot] = at + length;
      }
    },
  };
}

/** Printers that put one ASCII character between the cells. */
export function joined(printers: readonly ColumnPrinter[], between: string): ColumnPrinter[] {
  const separator = literal(between);
  const line: ColumnPrinter[] = [];
  for (const printer of printers.slice(0, -1)) {
    if (printer.followedBy) line.push(printer.followedBy(between));
    else line.push(printer, separator);
  }
  return [...line, ...printers.slice(-1)];
}

/** Prints rows into a buffer, each as its printers' cells one after another. */
export class RowPrinter {
  readonly #out: ByteBuffer;
  #bytes = new Uint8Array(0);

  constructor(out: ByteBuffer) {
    this.#out = out;
  }

  /** Gives a piece of the output each time that the buffer fills. */
  *print(printers: readonly ColumnPrinter[], rowCount: number): Generator<Uint8Array> {
    const stride = printers.reduce((sum, { width }) => sum + width, SLACK);
    const wanted = Math.min(
      Math.max(USUAL_BYTES / stride, FEWEST_ROWS),
      MOST_BYTES / stride,
      rowCount,
    );
    const ends = new Int32Array(Math.ceil(wanted));
    if (this.#bytes.length < ends.length * stride)
      this.#bytes = new Uint8Array(ends.length * stride);
    const bytes = this.#bytes;
    const view = new DataView(bytes.buffer);
    for (let first = 0; first < rowCount; first += ends.length) {
      const count = Math.min(ends.length, rowCount - first);
      this.#out.append(printTile({ bytes, view, ends, first }, count, stride, printers));
      if (this.#out.full) yield this.#out.take();
    }
  }
}

function printTile(
  tile: Tile,
  count: number,
  stride: number,
  printers: readonly ColumnPrinter[],
): Uint8Array {
  const { bytes, ends, first } = tile;
  for (let slot = 0; slot < count; slot++) ends[slot] = slot * stride;
  for (const printer of printers) printer.print(tile, first, first + count);
  let length = 0;
  for (let slot = 0; slot < count; slot++) {
    bytes.copyWithin(length, slot * stride, ends[slot]);
    length += ends[slot]! - slot * stride;
  }
  return bytes.subarray(0, length);
}
