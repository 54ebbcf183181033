import { createDataset, createVariable, type Dataset, ReadError } from "@statakit/stata-types";
import { type Batch, type Column, type DataType, type Table, Type } from "@uwdata/flechette";
import { fieldFromArrow, layoutOf } from "./read/arrow-field.js";
import { type ArrowArray, arrowPage } from "./read/arrow-page.js";
import type { ColumnOptions } from "./read/column-plan.js";
import { rangeCells } from "./read/pandas.js";
import { OrderCheck } from "./read/sort-order.js";
import type { TableColumn } from "./read/table-column.js";
import { TablePlan } from "./read/table-plan.js";
import { TagCheck } from "./read/tags.js";
import { type Cells, joinDictionary, SLICE_ROWS, wholePage } from "./read/values.js";

/**
 * Any flat Arrow table as a dataset, with Stata's metadata if the schema has it. Changes are in its
 * `warnings`.
 */
export function datasetFromArrow(table: Table, options: ColumnOptions = {}): Dataset {
  const fields = table.schema.fields.map((field, position) =>
    fieldFromArrow({ ...field, type: table.getChildAt(position).type }),
  );
  const metadata = table.schema.metadata ?? new Map<string, string>();
  const plan = new TablePlan({ fields, metadata, rowCount: table.numRows }, options);
  const { columns, rowCount } = plan;

  const built = columns.map((column) => {
    column.reveal();
    if (column.survey.needsCells)
      for (const cells of slices(table, column)) column.survey.add(cells);
    const columnPlan = column.decide("all");
    const builder = column.start(columnPlan, { length: rowCount, firstRow: 0 });
    let row = 0;
    for (const cells of slices(table, column)) {
      builder.add(cells, row);
      row += cells.index.length;
    }
    return { columnPlan, variable: createVariable(columnPlan.info, builder.finish()) };
  });
  const variables = built.map(({ variable }) => variable);

  if (plan.checkedForTags.length > 0) {
    const check = new TagCheck(plan.checkedForTags.map(({ stored }) => stored!));
    check.add({ variables, rowCount });
    const tags = plan.tagsFrom(check);
    for (const variable of variables)
      if (variable.kind === "numeric") tags.get(variable.name)?.apply(variable, 0);
  }
  const order = new OrderCheck();
  order.add(plan.sortKeys.map((position) => variables[position]!));
  const plans = built.map(({ columnPlan }) => columnPlan);
  return createDataset({ ...plan.info(plans, order.isSorted), variables });
}

function* slices(table: Table, { origin, field }: TableColumn): Generator<Cells> {
  const { numRows } = table;
  if (typeof origin !== "number") {
    for (let row = 0; row < numRows; row += SLICE_ROWS)
      yield rangeCells(origin, row, Math.min(SLICE_ROWS, numRows - row));
    return;
  }
  const { type, data, length } = table.getChildAt(origin);
  if (length !== numRows)
    throw new ReadError("damaged", `"${field.name}" has ${length} rows, not ${numRows}.`);
  const dictionaries = new Map<Column<unknown>, Cells>();
  for (const batch of data) {
    const page = arrowPage(type, arrayOf(type, batch, dictionaries));
    for (let row = 0; row < page.length; row += SLICE_ROWS) {
      const index = new Int32Array(Math.min(SLICE_ROWS, page.length - row));
      page.take(index);
      yield { values: page.values, index };
    }
  }
}

/**
 * A batch's buffers, since what its `at` gives depends on the options that it was decoded with.
 * They are flechette's insides, so package.json pins its exact version.
 */
function arrayOf(
  type: DataType,
  batch: Batch<unknown> & { data?: Uint8Array[]; dictionary?: Column<unknown> },
  dictionaries: Map<Column<unknown>, Cells>,
): ArrowArray {
  const { length, nullCount, validity, offsets, values, data = [], dictionary } = batch;
  const buffers = [validity ?? new Uint8Array(0), offsets, values, ...data]
    .filter((buffer) => buffer !== undefined)
    .map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  const children =
    type.typeId === Type.RunEndEncoded
      ? type.children.map((child, i) => arrayOf(child.type, batch.children[i]!, dictionaries))
      : [];
  if (dictionary && !dictionaries.has(dictionary)) {
    const parts = dictionary.data.map((part) =>
      wholePage(arrowPage(dictionary.type, arrayOf(dictionary.type, part, dictionaries))),
    );
    dictionaries.set(dictionary, joinDictionary(parts, layoutOf(type).storage));
  }
  const entries = dictionary && dictionaries.get(dictionary);
  return { length, nullCount, buffers, children, dictionary: entries };
}
