import {
  aliasColumn,
  type Column,
  createVariable,
  createVariableInfo,
  type Dataset,
  type DatasetInfo,
  isNumericType,
  type NumericArray,
  rawNumericColumn,
  rawStringColumn,
  storageWidth,
  stringColumn,
  type Variable,
  type VariableInfo,
} from "@statakit/stata-types";
import { MOST_SHARED_COLUMNS, type Parcel } from "./job.js";

/** Goes with an array for each column, which is empty for one that is among `texts`. */
export interface ColumnData {
  readonly rowCount: number;
  /** By position, the columns whose cells are not packed in an array. */
  readonly texts: ReadonlyMap<number, readonly (string | Uint8Array)[]>;
}

const EMPTY = /* @__PURE__ */ new Uint8Array(0);

export function packColumns(columns: readonly Column[], rowCount: number): Parcel<ColumnData> {
  const texts = new Map<number, (string | Uint8Array)[]>();
  const arrays = columns.map((column, position) => {
    if (column.kind === "numeric") return column.raw;
    if (column.kind === "string" && column.rawUtf8) return column.rawUtf8;
    if (column.kind !== "alias") texts.set(position, column.toArray());
    return EMPTY;
  });
  return { data: { rowCount, texts }, arrays };
}

/** With `copy` the columns have memory of their own, and otherwise the parcel's. */
export function unpackColumns(
  variables: readonly VariableInfo[],
  { data: { rowCount, texts }, arrays = [] }: Parcel<ColumnData>,
  copy = false,
): Column[] {
  return variables.map(({ type }, position) => {
    const array = copy ? arrays[position]!.slice() : arrays[position]!;
    if (type === "alias") return aliasColumn(rowCount);
    if (isNumericType(type)) return rawNumericColumn(type, array as NumericArray);
    const cells = texts.get(position);
    if (cells || type === "strL") return stringColumn(cells!, type);
    return rawStringColumn(type, array as Uint8Array);
  });
}

export function unpackVariables(
  variables: readonly VariableInfo[],
  parcel: Parcel<ColumnData>,
  copy = false,
): Variable[] {
  return unpackColumns(variables, parcel, copy).map((column, i) =>
    createVariable(variables[i]!, column),
  );
}

export async function* packBatches(
  batches: AsyncIterable<Dataset>,
): AsyncGenerator<Parcel<ColumnData>> {
  for await (const batch of batches) yield packColumns(batch.variables, batch.rowCount);
}

/** A variable's description without its cells, which is plain data. */
export function plainInfo(variable: VariableInfo): VariableInfo {
  return createVariableInfo(variable, variable.type);
}

/** About how many bytes these rows take in a .dta. */
export function storedBytes({
  variables,
  rowCount,
}: Pick<DatasetInfo, "variables" | "rowCount">): number {
  return rowCount * variables.reduce((sum, { type }) => sum + storageWidth(type), 0);
}

/** Whether threads gain by passing batches of these variables. */
export function canShareBatches(variables: readonly VariableInfo[]): boolean {
  // The size of a batch with a strL is not known, and its strings would have to be cloned.
  return variables.length <= MOST_SHARED_COLUMNS && variables.every(({ type }) => type !== "strL");
}
