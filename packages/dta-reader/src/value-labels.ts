import { type ByteCursor, damaged, ReadError } from "@statakit/binary-io";
import type { Release } from "./releases.js";
import type { SourceWindow } from "./source-window.js";

export interface StoredTable {
  readonly name: Uint8Array;
  readonly codes: readonly number[];
  /** One for each code. Codes that share their text share the object. */
  readonly labels: readonly Uint8Array[];
}

export interface StoredTables {
  readonly tables: StoredTable[];
  /** Where the tables end. */
  readonly end: number;
  /** Why what follows is not a table, in a format whose tables simply run to the end of the file. */
  readonly fault?: ReadError;
}

/** Enough for a table's tags, name and counts. */
const HEAD_BYTES = 256;

/** Reads the tables that start at `offset`. */
export async function readValueLabels(window: SourceWindow, offset: number, release: Release): Promise<StoredTables> {
  const tables: StoredTable[] = [];
  for (let end = offset; ;) {
    const head = await window.at(end, HEAD_BYTES);
    if (release.tagged ? !head.accept("<lbl>") : head.remaining === 0) return { tables, end };
    try {
      const read = await (release.shortLabels ? readShortTable : readTable)(window, head, release);
      tables.push(read.table);
      end = read.end;
    } catch (fault) {
      if (release.tagged || !(fault instanceof ReadError) || fault.code !== "damaged") throw fault;
      return { tables, end, fault };
    }
  }
}

interface TableAndEnd {
  readonly table: StoredTable;
  readonly end: number;
}

const WHAT = "a table of value labels";

async function readShortTable(window: SourceWindow, head: ByteCursor, release: Release): Promise<TableAndEnd> {
  const length = head.uint(2, WHAT);
  const name = readName(head, release, 1);
  window.require(head.offset, 10 * length, WHAT);
  const body = await window.at(head.offset, 10 * length);
  const codes = Array.from({ length }, () => body.int16(WHAT));
  return { table: { name, codes, labels: codes.map(() => body.field(8, WHAT)) }, end: body.offset };
}

async function readTable(window: SourceWindow, head: ByteCursor, release: Release): Promise<TableAndEnd> {
  const statedSize = head.uint(4, WHAT);
  const name = readName(head, release, 3);
  const length = head.uint(4, WHAT);
  const textSize = head.uint(4, WHAT);
  const size = 8 * length + textSize;
  // A closing tag confirms the counts. Without one, only the table's stated size does.
  if (!release.tagged && statedSize !== 8 + size && (length === 0 || textSize < length)) {
    throw damaged(`${WHAT} has a size that disagrees with its counts`, head.offset);
  }
  window.require(head.offset, size, WHAT);
  const body = await window.at(head.offset, size + HEAD_BYTES);
  const starts = Array.from({ length }, () => body.uint(4, WHAT));
  const codes = Array.from({ length }, () => body.int32(WHAT));
  const labels = cutLabels(body.bytes(textSize, WHAT), starts, head.offset);
  if (release.tagged) body.expect("</lbl>");
  return { table: { name, codes, labels }, end: body.offset };
}

function readName(head: ByteCursor, release: Release, padding: number): Uint8Array {
  const name = head.field(release.name, WHAT);
  if (!release.tagged && (name.length === 0 || name.some((byte) => byte < 0x20))) {
    throw damaged(`${WHAT} should be here, and has no name`, head.offset - release.name);
  }
  head.bytes(padding, WHAT);
  return name;
}

function cutLabels(text: Uint8Array, starts: readonly number[], offset: number): Uint8Array[] {
  const cut = new Map<number, Uint8Array>();
  // Labels that overlap could otherwise multiply a small table into gigabytes of text.
  let allowance = 4 * text.length;
  return starts.map((start) => {
    let label = cut.get(start);
    if (label === undefined) {
      if (start > text.length) throw damaged("a value label lies outside its table", offset);
      const end = text.indexOf(0, start);
      label = text.subarray(start, end < 0 ? text.length : end);
      if ((allowance -= label.length) < 0) throw damaged("the labels of a table overlap", offset);
      cut.set(start, label);
    }
    return label;
  });
}
