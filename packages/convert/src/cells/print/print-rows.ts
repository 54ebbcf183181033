// Prints a dataset's rows as lines of text, on one thread or several. Both cut the rows into the
// same batches, so a warning quotes the same cell.
import {
  batchSize,
  type DatasetInfo,
  type LazyDataset,
  storageWidth,
  type Variable,
  type VariableInfo,
  type Warning,
} from "@statakit/stata-types";
import {
  type ColumnData,
  packBatches,
  plainInfo,
  storedBytes,
  unpackVariables,
} from "../../common/threads/column-parcels.js";
import { crewFor, type Job } from "../../common/threads/job.js";
import { type WarnOnce, warningOnce } from "../../common/warn-once.js";
import type { WriteOptions } from "../../common/write-options.js";
import { ByteBuffer } from "./byte-buffer.js";
import { type DateColumn, dateColumns, findDateColumns } from "./date-columns.js";
import { labelsThatApply, printedBatches } from "./printed-batches.js";
import { type ColumnPrinter, RowPrinter } from "./row-tile.js";

/** About the most that a number or a date takes. */
const NUMBER_BYTES = 25;
/** The most text that a batch should make. */
const BATCH_TEXT_BYTES = 1 << 22;
/** Each batch needs its printers made anew, which for fewer rows is the main cost. */
const FEWEST_ROWS = 192;
/** A thread gives a batch's text whole, so one that could make more than this is not shared. */
const MOST_SHARED_BYTES = 1 << 25;
/** A thread takes this many batches at once, unless their rows are so long that they are large. */
const BATCHES_AT_HAND = 4;

interface LineContext {
  readonly dates: ReadonlyMap<string, DateColumn>;
  readonly calendars: WriteOptions["calendars"];
  readonly warn: WarnOnce;
}

/** Given a format's own settings, it gives what makes the printers of a batch's lines. */
export type Lines<Style> = (
  style: Style,
  context: LineContext,
) => (variables: readonly Variable[]) => ColumnPrinter[];

interface Setup<Style> {
  readonly style: Style;
  readonly variables: readonly VariableInfo[];
  /** Those that are written as dates. */
  readonly dates: readonly VariableInfo[];
}

type Warnings = Parameters<WarnOnce>[];

export interface LineJob<Style> extends Job<Setup<Style>, ColumnData, Warnings> {
  readonly lines: Lines<Style>;
}

export function lineJob<Style>(name: string, lines: Lines<Style>): LineJob<Style> {
  return {
    name,
    lines,
    start(setup) {
      const warnings: Warnings = [];
      const warn = warningOnce((warning, key) => warnings.push([key, warning]));
      const out = new ByteBuffer(true, Infinity);
      const print = batchPrinter(lines, setup, out, undefined, warn);
      return (batch) => {
        // The buffer is never full, so this runs to the end and gives no piece.
        print(unpackVariables(setup.variables, batch), batch.data.rowCount).next();
        return { data: warnings.splice(0), arrays: [out.drain()] };
      };
    },
  };
}

function batchPrinter<Style>(
  lines: Lines<Style>,
  setup: Setup<Style>,
  out: ByteBuffer,
  calendars: WriteOptions["calendars"],
  warn: WarnOnce,
): (variables: readonly Variable[], rowCount: number) => Generator<Uint8Array> {
  const dates = dateColumns(setup.dates, calendars, warn);
  const printersOf = lines(setup.style, { dates, calendars, warn });
  const rows = new RowPrinter(out);
  return (variables, rowCount) => rows.print(printersOf(variables), rowCount);
}

interface RowOptions extends WriteOptions {
  readonly labels: boolean;
  /** The text before the rows. It is asked for once the dates have had their warnings. */
  readonly heading?: (warn: WarnOnce) => string;
}

export async function* printRows<Style>(
  dataset: LazyDataset,
  job: LineJob<Style>,
  style: Style,
  options: RowOptions,
): AsyncGenerator<Uint8Array> {
  const { calendars = {}, reuse, onWarning } = options;
  const warn = warningOnce((warning: Warning) => onWarning?.(warning));
  const dates = await findDateColumns(dataset, options);
  const labels = await labelsThatApply(dataset, options);
  const variables = dataset.variables.map((variable, i) =>
    plainInfo({ ...variable, valueLabels: labels[i]! }),
  );
  const setup = { style, variables, dates: variables.filter(({ name }) => dates.has(name)) };
  const { batchRows, textBytes } = batching({ ...dataset, variables });
  // The batches end before the threads have printed them, so what is said of them waits.
  const closing: Warning[] = [];
  const keep = (warning: Warning): void => void closing.push(warning);
  const batches = printedBatches(dataset, labels, { ...options, batchRows, onWarning: keep });
  const out = new ByteBuffer(reuse);
  out.text(options.heading?.(warn) ?? "");

  // A calendar is not plain data, so it cannot go to another thread.
  const canShare = textBytes <= MOST_SHARED_BYTES && Object.keys(calendars).length === 0;
  const crew = canShare ? crewFor(options.threads, storedBytes(dataset)) : undefined;
  if (crew) {
    yield out.take();
    const tasksAtHand = textBytes <= 2 * BATCH_TEXT_BYTES ? BATCHES_AT_HAND : undefined;
    const printed = crew.map({ ...job, tasksAtHand }, setup, packBatches(batches));
    for await (const { data: warnings, arrays } of printed) {
      for (const [key, warning] of warnings) warn(key, warning);
      const text = arrays![0] as Uint8Array;
      yield reuse ? text : text.slice();
    }
  } else {
    const print = batchPrinter(job.lines, setup, out, calendars, warn);
    for await (const batch of batches) yield* print(batch.variables, batch.rowCount);
    yield out.take();
  }
  for (const warning of closing) onWarning?.(warning);
}

/** The rows in a batch, and about the most text that they make. A strL's length is not known. */
function batching(dataset: DatasetInfo): { batchRows?: number; textBytes: number } {
  if (dataset.variables.some(({ type }) => type === "strL")) return { textBytes: Infinity };
  const longestIn = new Map<VariableInfo["valueLabels"], number>();
  let rowBytes = 0;
  for (const { type, valueLabels } of dataset.variables) {
    if (!longestIn.has(valueLabels)) {
      const lengths = [...valueLabels.values()].map(({ length }) => length);
      longestIn.set(
        valueLabels,
        lengths.reduce((most, length) => Math.max(most, length), NUMBER_BYTES),
      );
    }
    rowBytes += Math.max(storageWidth(type), longestIn.get(valueLabels)!);
  }
  const wanted = Math.max(Math.ceil(BATCH_TEXT_BYTES / rowBytes), FEWEST_ROWS);
  const batchRows = Math.min(wanted, 4 * batchSize(dataset));
  return { batchRows, textBytes: batchRows * rowBytes };
}
