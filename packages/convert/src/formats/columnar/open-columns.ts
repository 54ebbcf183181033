import { type ColumnWork, openTable, type TableSource } from "@statakit/arrow/internal";
import { legalNames } from "@statakit/dta-writer";
import type { LazyDataset } from "@statakit/stata-types";
import type { OpenOptions } from "../../common/open-options.js";

/** An Arrow or Parquet file as a dataset. */
export function openColumns(
  source: TableSource,
  options: OpenOptions,
  shared?: ColumnWork,
): Promise<LazyDataset> {
  return openTable(source, { ...options, labelOf, shared });
}

/** A .dta must change a name that is not legal in Stata, so the name is also the label. */
export function labelOf(name: string): string {
  return legalNames([name])[0] === name ? "" : name;
}
