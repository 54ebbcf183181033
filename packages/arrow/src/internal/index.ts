// What statakit's packages share among themselves. None of it is promised to other programs.
export {
  anyObject,
  count,
  isObject,
  type JsonObject,
  list,
  object,
  parseShape,
  ShapeError,
  storageType,
  text,
} from "../json-shape.js";
export { fieldFromArrow, layoutOf } from "../read/arrow-field.js";
export { type ArrowArray, arrowPage } from "../read/arrow-page.js";
export { type Batching, type ColumnWork, columnWork, type Planned } from "../read/column-work.js";
export type { Decision } from "../read/table-column.js";
export { type Field, integerField, type Meaning, type TimeUnit } from "../read/field.js";
export { openTable } from "../read/open-table.js";
export type { ClosedPage, GroupReader, TableSource } from "../read/table-source.js";
export {
  bitValues,
  type Cells,
  checkSize,
  equalValues,
  fixedValues,
  joinDictionary,
  NULL,
  type Page,
  type Values,
  valuesAt,
  viewOf,
  wholePage,
} from "../read/values.js";
export { categoryKeys } from "../label-categories.js";
export { plainNumbers } from "../plain-numbers.js";
export { WriteSurvey } from "../plan.js";
export { type TextBuffers, textBuffers } from "../text-buffers.js";
export { rangeOf } from "../read/scale.js";
