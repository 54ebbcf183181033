import type { Column } from "./column.js";
import type { Missing } from "./missing.js";
import { defaultFormat, type StorageType } from "./storage-type.js";

/**
 * Something that a reader guessed or repaired, or that a writer changed. `code` is stable; the
 * message is not.
 */
export interface Warning {
  readonly code: string;
  readonly message: string;
  /** The name of the variable that it is about, where a reader was in doubt about just one. */
  readonly column?: string;
  /** The cell that kept that column from being numbers or dates. It may stand for a missing value. */
  readonly cell?: string;
}

/** The text for each labelled code. Codes with no label are ordinary values. */
export type ValueLabels = ReadonlyMap<number | Missing, string>;

/** All that is known of a variable without its cells. */
export interface VariableInfo {
  readonly name: string;
  readonly type: StorageType;
  readonly format: string;
  readonly label: string;
  readonly valueLabels: ValueLabels;
  /**
   * The name of the table that `valueLabels` came from, or "". A file may name a table that it
   * lacks.
   */
  readonly valueLabelName: string;
  readonly notes: readonly string[];
  /** Stata's characteristics, other than the notes. */
  readonly characteristics: ReadonlyMap<string, string>;
  /** The name in the file, where `name` had to differ from it to be distinct. */
  readonly storedName?: string;
  /**
   * No cell takes more bytes than this in UTF-8, where a reader has measured them all. It spares a
   * writer a reading of the column. `createVariable` does not copy it, since the cells may be others.
   */
  readonly longestUtf8?: number;
  /** The least and the greatest value, where the file records them, as a serset does. */
  readonly storedRange?: { readonly min: number | Missing; readonly max: number | Missing };
}

export type Variable = VariableInfo & Column;

/** All that is known of a dataset without its cells. */
export interface DatasetInfo {
  /** Its name among the datasets of one file ("serset2", or a frame's name), or "". */
  readonly name: string;
  readonly label: string;
  readonly rowCount: number;
  readonly variables: readonly VariableInfo[];
  readonly notes: readonly string[];
  /** Stata's characteristics of `_dta`, other than the notes. */
  readonly characteristics: ReadonlyMap<string, string>;
  /**
   * Every named table of value labels, with those that no variable uses or that belong to another
   * language.
   */
  readonly valueLabelTables: ReadonlyMap<string, ValueLabels>;
  /** The names of the variables that the rows are sorted by. */
  readonly sortedBy: readonly string[];
  /** When it was saved, as Stata writes it ("25 Mar 2020 14:05", with no time zone), or "". */
  readonly timestamp: string;
  readonly warnings: readonly Warning[];
}

export interface Dataset extends DatasetInfo {
  readonly variables: readonly Variable[];
}

/** A name, and any other facts about a variable. */
export type VariableInit = Pick<VariableInfo, "name"> & Partial<Omit<VariableInfo, "type">>;

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A variable's metadata alone, with Stata's defaults for what `init` leaves out. */
export function createVariableInfo(init: VariableInit, type: StorageType): VariableInfo {
  const info: Writable<VariableInfo> = {
    name: init.name,
    type,
    format: init.format ?? defaultFormat(type),
    label: init.label ?? "",
    valueLabels: init.valueLabels ?? new Map(),
    valueLabelName: init.valueLabelName ?? "",
    notes: init.notes ?? [],
    characteristics: init.characteristics ?? new Map(),
  };
  if (init.storedName !== undefined) info.storedName = init.storedName;
  if (init.storedRange !== undefined) info.storedRange = init.storedRange;
  return info;
}

/**
 * Joins metadata to cells. Either argument may be another variable: only its metadata, or its
 * cells, are taken.
 */
export function createVariable(init: VariableInit, column: Column): Variable {
  // A wide table makes millions of these, and `Object.assign` would take several times as long.
  const variable = createVariableInfo(init, column.type) as VariableInfo & Record<string, unknown>;
  variable.kind = column.kind;
  variable.length = column.length;
  variable.get = column.get;
  variable.toArray = column.toArray;
  if (column.kind === "numeric") {
    variable.raw = column.raw;
    variable.toFloat64Array = column.toFloat64Array;
  }
  if (column.kind === "string" && column.rawUtf8) variable.rawUtf8 = column.rawUtf8;
  return variable as VariableInfo as Variable;
}

/** A dataset's metadata alone, with defaults for what `init` leaves out. */
export function createDatasetInfo(
  init: Pick<DatasetInfo, "rowCount" | "variables"> & Partial<DatasetInfo>,
): DatasetInfo {
  return {
    name: init.name ?? "",
    label: init.label ?? "",
    rowCount: init.rowCount,
    variables: init.variables,
    notes: init.notes ?? [],
    characteristics: init.characteristics ?? new Map(),
    valueLabelTables: init.valueLabelTables ?? new Map(),
    sortedBy: init.sortedBy ?? [],
    timestamp: init.timestamp ?? "",
    warnings: init.warnings ?? [],
  };
}

/** A dataset of `variables`, which must have distinct names and one length. */
export function createDataset(init: Pick<Dataset, "variables"> & Partial<Dataset>): Dataset {
  const { variables, rowCount = variables[0]?.length ?? 0 } = init;
  const names = new Set<string>();
  for (const { name, length } of variables) {
    if (names.has(name)) throw new RangeError(`Two variables are named "${name}".`);
    if (length !== rowCount)
      throw new RangeError(`"${name}" has ${length} rows, but the dataset has ${rowCount}.`);
    names.add(name);
  }
  return { ...createDatasetInfo({ ...init, rowCount }), variables };
}

/** One object for each row, with `null` for all 27 missing values. Value labels are not applied. */
export function toRows(dataset: Dataset): Record<string, number | string | Uint8Array | null>[] {
  const columns = dataset.variables.map((variable) => [variable.name, variable.toArray()] as const);
  // fromEntries defines its keys, where an assignment to "__proto__" would set the prototype.
  return Array.from({ length: dataset.rowCount }, (_, row) =>
    Object.fromEntries(columns.map(([name, cells]) => [name, cells[row] ?? null])),
  );
}
