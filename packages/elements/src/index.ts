export { ReadError, WriteError } from "@statakit/stata-types";
export type { ColumnDescription, ColumnType } from "./column-types.js";
export { type ExportData, exportDta, type ExportValue } from "./export/export-dta.js";
export type { ExportOptions } from "./export/options.js";
export type {
  Cell,
  ElementName,
  ElementRequest,
  Elements,
  FileSummary,
  ImportOptions,
  ImportResult,
  MetaInformation,
} from "./import/elements.js";
export { importDta } from "./import/import-dta.js";
export type { ImportSource } from "./import/source.js";
