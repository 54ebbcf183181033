// A numeric variable can come out as numbers among text: "89 or older" and ".n" among the ages.
// A spreadsheet then leaves those cells out of a sum or a filter, and pandas reads all as text.
import {
  type BatchOptions,
  createVariable,
  type Dataset,
  type LazyDataset,
  type Missing,
  NUMERIC_TYPES,
  type NumericColumn,
  type NumericType,
  rawNumericColumn,
  type ValueLabels,
  valueFromRaw,
  type Variable,
} from "@statakit/stata-types";
import { counted } from "@statakit/stata-types/internal";
import type { WriteOptions } from "../../common/write-options.js";

const NO_LABELS: ValueLabels = new Map();
const NAMES_LISTED = 3;

/** Values that were looked up lately, each at the place of its low bits. */
const RECENT = 256;
let recent: Float64Array | undefined;
/** A run of any type's values. A loop that meets all five kinds of array is several times slower. */
const RUN = 4096;
let run: Float64Array | undefined;

/** Each variable's labels that are printed. With `keepNumeric`, those that leave no column a mix. */
export async function labelsThatApply(
  dataset: LazyDataset,
  { labels: isWanted, keepNumeric, signal }: WriteOptions & { labels: boolean },
): Promise<ValueLabels[]> {
  const labels = dataset.variables.map((each) => (isWanted ? each.valueLabels : NO_LABELS));
  return keepNumeric ? labelsOfEveryValue(dataset, labels, signal) : labels;
}

/**
 * The batches that a text format or a sheet is to print, with `labels` in place of their own.
 * Unless `keepNumeric` prevents it, a warning names the columns that were a mix.
 */
export async function* printedBatches(
  dataset: LazyDataset,
  labels: readonly ValueLabels[],
  options: WriteOptions & Pick<BatchOptions, "batchRows">,
): AsyncGenerator<Dataset> {
  const { keepNumeric, batchRows, signal, onProgress, onWarning } = options;
  const surveys = labels.map((table) => new CellKinds(table));
  const printed = (variable: Variable, i: number): Variable => {
    if (variable.kind !== "numeric") return variable;
    if (!keepNumeric) surveys[i]!.add(variable);
    const isUnchanged = !keepNumeric && (labels[i]!.size > 0 || variable.valueLabels.size === 0);
    if (isUnchanged) return variable;
    const cells = keepNumeric ? withPlainMissing(variable) : variable;
    return createVariable({ ...variable, valueLabels: labels[i]! }, cells);
  };
  for await (const batch of dataset.batches({ batchRows, signal, onProgress, reuse: true })) {
    yield { ...batch, variables: batch.variables.map(printed) };
  }

  const mixed = dataset.variables.flatMap(({ name }, i) => {
    const { hasNumber, text } = surveys[i]!;
    return hasNumber && text !== undefined ? `${name} (${JSON.stringify(text)})` : [];
  });
  if (mixed.length === 0) return;
  const named = mixed.slice(0, NAMES_LISTED).join(", ");
  const message =
    `Text was written among the numbers of ${counted(mixed.length, "variable")}: ` +
    `${named}${mixed.length > NAMES_LISTED ? " and others" : ""}. ` +
    "Other programs will miscount such a column, or read it as text.";
  onWarning?.({ code: "numbers-among-text", message });
}

/** Each variable's labels of numbers if they cover all its values, and otherwise none. */
async function labelsOfEveryValue(
  dataset: LazyDataset,
  labels: readonly ValueLabels[],
  signal: AbortSignal | undefined,
): Promise<ValueLabels[]> {
  const surveys = labels.map((table) => new CellKinds(table));
  const columns = [...labels.keys()].filter((i) => labels[i]!.size > 0);
  if (columns.length > 0) {
    for await (const { variables } of dataset.batches({ columns, signal, reuse: true })) {
      variables.forEach((each, at) => each.kind === "numeric" && surveys[columns[at]!]!.add(each));
    }
  }
  return labels.map((table, i) => {
    if (surveys[i]!.hasNumber) return NO_LABELS;
    return table.has(".") ? new Map([...table].filter(([code]) => code !== ".")) : table;
  });
}

function withPlainMissing({ raw, type }: NumericColumn): NumericColumn {
  const { missing } = NUMERIC_TYPES[type];
  const copy = raw.slice();
  for (let row = 0; row < copy.length; row++) if (copy[row]! > missing) copy[row] = missing;
  return rawNumericColumn(type, copy);
}

/** Whether a column has cells that are printed as numbers, and cells that are printed as text. */
class CellKinds {
  hasNumber = false;
  /** The first such text. */
  text: string | undefined;
  readonly #labels: ValueLabels;

  constructor(labels: ValueLabels) {
    this.#labels = labels;
  }

  add({ raw, type }: NumericColumn): void {
    run ??= new Float64Array(RUN);
    const { missing } = NUMERIC_TYPES[type];
    for (let start = 0; start < raw.length; start += RUN) {
      if (this.hasNumber && this.text !== undefined) return;
      const count = Math.min(RUN, raw.length - start);
      run.set(count === raw.length ? raw : raw.subarray(start, start + count));
      // Without labels, only `.a` to `.z` can tell anything new after the first number.
      const seeksText = this.hasNumber && this.#labels.size === 0;
      if (!seeksText || hasAbove(run, count, missing)) this.#addRun(run.subarray(0, count), type);
    }
  }

  #addRun(raw: Float64Array, type: NumericType): void {
    recent ??= new Float64Array(RECENT);
    const seen = recent.fill(NaN);
    // Without labels, no number after the first can tell anything new.
    const hasLabels = this.#labels.size > 0;
    const { missing } = NUMERIC_TYPES[type];
    let skipsUpTo = this.hasNumber && !hasLabels ? missing : NaN;
    for (let row = 0; row < raw.length; row++) {
      const stored = raw[row]!;
      if (stored <= skipsUpTo || seen[stored & (RECENT - 1)] === stored) continue;
      seen[stored & (RECENT - 1)] = stored;
      this.#addValue(valueFromRaw(stored, type));
      if (this.hasNumber && !hasLabels) skipsUpTo = missing;
    }
  }

  #addValue(value: number | Missing): void {
    const label = this.#labels.get(value);
    if (label) this.text ??= label;
    else if (typeof value === "number") this.hasNumber = true;
    else if (value !== ".") this.text ??= value;
  }
}

function hasAbove(values: Float64Array, count: number, limit: number): boolean {
  for (let row = 0; row < count; row++) if (!(values[row]! <= limit)) return true;
  return false;
}
