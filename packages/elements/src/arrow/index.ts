export type { ArrowType, PlainType } from "./column-type.js";
export { datasetFromArrow } from "./from-arrow.js";
export { datasetFromColumns, type FromColumnsOptions } from "./from-columns.js";
export { METADATA_KEY } from "./metadata.js";
export type { ColumnOptions, PlainColumn, PlainValue } from "./plain-column.js";
export { type ArrowPlan, planArrow } from "./plan.js";
export { batchToArrow, datasetToArrow } from "./to-arrow.js";
