/** Gives `row` back if a column of this length has it. */
export function checkRow(row: number, length: number): number {
  if (Number.isInteger(row) && row >= 0 && row < length) return row;
  throw new RangeError(`There is no row ${row}: the column has ${length}, counted from 0.`);
}
